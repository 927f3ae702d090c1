<script setup lang="ts">
import { useResource } from 'restweave/pinia'
import { notes } from '#shared/api'

const route = useRoute()
// Navigation waits here, so the page never shows without its note.
const note = await useResource(() => notes.item(String(route.params.id)))

const event = useRequestEvent()
if (event && note.value.error) setResponseStatus(event, note.value.error.status ?? 500)
</script>

<template>
  <main>
    <h2 v-if="note.data">{{ note.data.title }}</h2>
    <p v-else role="alert">{{ note.error?.message }}</p>
  </main>
</template>

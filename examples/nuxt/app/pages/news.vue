<script setup lang="ts">
// Prerendered. The browser shows the news of the build at once, and then reads today's.
import { useResource } from 'restweave/pinia'
import { news } from '#shared/api'

const headlines = useResource(news.list())
</script>

<template>
  <main :aria-busy="headlines.isFetching">
    <h2 v-for="{ id, title } in headlines.data" :key="id">{{ title }}</h2>
  </main>
</template>

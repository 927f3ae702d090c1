<script setup lang="ts">
import { useResource } from 'restweave/pinia'
import { news, notes } from '#shared/api'

definePageMeta({ middleware: 'news' })

const headlines = useResource(news.list())
const own = useResource(notes.list())
</script>

<template>
  <h2>{{ headlines.data?.[0].title }}</h2>
  <p>{{ own.data?.[0].title }}</p>
</template>

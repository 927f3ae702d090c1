<script setup lang="ts">
import { loadTitles } from '../shared/titles'

const { data } = await useAsyncData('titles', () => loadTitles(useRuntimeConfig().apiUrl))
</script>

<template>
  <h2>{{ data?.[0] }}</h2>
</template>

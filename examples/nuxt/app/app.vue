<script setup lang="ts">
import { mountDevtools } from 'restweave/devtools'
import { useCache } from 'restweave/pinia'

// It does nothing on the server, or in a production build.
onUnmounted(mountDevtools(useCache()))
</script>

<template>
  <nav><NuxtLink to="/news">News</NuxtLink> <NuxtLink to="/notes">Notes</NuxtLink></nav>
  <NuxtPage />
</template>

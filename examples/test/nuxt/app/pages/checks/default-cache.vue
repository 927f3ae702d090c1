<script setup lang="ts">
import { readAll } from '#shared/read'

const text = await readAll(useCookie('user').value)
</script>

<template>
  <p>{{ text }}</p>
</template>

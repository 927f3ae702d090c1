<script setup lang="ts">
definePageMeta({ middleware: 'poll' })
</script>

<template><p>Polled</p></template>

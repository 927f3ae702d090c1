<script setup lang="ts">
import { useResource } from '@restweave/pinia'
import { count } from '../../format.ts'
import { routes, type Route } from '../../resources.ts'
import { useAirportStore } from './store.ts'

const { route, most } = defineProps<{ route: Route; most: number }>()
const store = useAirportStore()
const meta = useResource(() => routes.meta(route.id))
</script>

<template>
  <li :data-write="meta.write.status" :style="{ '--share': route.flights / most }">
    <b class="code">{{ route.destinationId }}</b>
    <span :data-airport="route.destinationId">{{ route.destination?.name }}</span>
    <small :data-route="route.id">{{ count(route.flights) }}</small>
    <button
      class="delete"
      :aria-label="`Delete ${route.originId} to ${route.destinationId}`"
      @click="store.removeAction(route.id)"
    />
  </li>
</template>

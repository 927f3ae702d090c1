<script setup lang="ts">
import { useResource } from '@restweave/pinia'
import { computed, ref, watch } from 'vue'
import { filters } from '../../filters.ts'
import { place, plural, rolledBack, unread } from '../../format.ts'
import { airports, routes } from '../../resources.ts'
import AddRoute from './AddRoute.vue'
import RouteBar from './RouteBar.vue'
import { useAirportStore } from './store.ts'

const store = useAirportStore()
const id = useResource(filters.at('selected'))
watch(
  id,
  (id) => {
    store.$reset() // The last airport's errors go with it.
    store.airportAction(id)
  },
  { immediate: true },
)

const airport = computed(() => store.airport.data)
const busiest = computed(() => {
  const { data, isLoading, hasError } = store.airport
  // An included list is empty until it has loaded.
  if (!data?.routes?.length && (isLoading || hasError)) return undefined
  return data?.routes?.toSorted((a, b) => b.flights - a.flights)
})
const meta = useResource(() => airports.meta(id.value))

const name = ref('')
watch(
  () => airport.value?.name,
  (saved = '') => (name.value = saved),
  { immediate: true },
)
</script>

<template>
  <p role="alert">{{ store.airport.error && !busiest ? unread(store.airport.error) : '' }}</p>
  <template v-if="airport">
    <div class="identity" :data-write="meta.write.status">
      <b class="code">{{ id }}</b>
      <h3 :data-airport="id">{{ airport.name }}</h3>
      <small>{{ place(airport) }}</small>
    </div>
    <form class="fields" @submit.prevent="store.renameAction({ id, name })">
      <label>Name <input id="name" v-model.trim="name" required maxlength="80" autocomplete="off" /></label>
      <button class="primary">Rename</button>
    </form>
    <p role="alert">{{ store.rename.error && meta.write.error && rolledBack(store.rename.error) }}</p>
    <AddRoute :origin-id="id" />
    <div class="subhead">
      <h3>{{ busiest ? plural(busiest.length, 'route') : 'Routes' }}</h3>
      <a class="skip" href="#network">Skip the routes</a>
      <span class="muted">Flights a year</span>
    </div>
    <p role="alert">{{ store.remove.error && rolledBack(store.remove.error) }}</p>
    <ol class="bars scroll" :aria-busy="store.airport.isLoading">
      <RouteBar v-for="route in busiest" :key="routes.keyOf(route)" :route :most="busiest![0]!.flights" />
      <li v-if="busiest?.length === 0" class="empty">No routes from {{ id }} yet. Add the first above.</li>
    </ol>
  </template>
</template>

<script setup lang="ts">
import { useResource } from '@restweave/pinia'
import { ref } from 'vue'
import { rolledBack } from '../../format.ts'
import { airports } from '../../resources.ts'
import { useAirportStore } from './store.ts'

const { originId } = defineProps<{ originId: string }>()
const store = useAirportStore()
const to = ref('')
const flights = ref(12_000)

const suggestions = useResource(
  () => (to.value ? airports.list({ q: to.value, _sort: 'departures', _order: 'desc', _limit: 8 }) : null),
  { keepPrevious: true },
)

function add() {
  store.addAction({ originId, destinationId: to.value.toUpperCase(), flights: flights.value })
  to.value = ''
}
</script>

<template>
  <form class="fields" @submit.prevent="add">
    <label>
      New route to
      <input
        v-model.trim="to"
        list="codes"
        placeholder="Try FAR"
        required
        pattern="\w{3,4}"
        title="An airport's code"
        autocomplete="off"
      />
    </label>
    <datalist id="codes">
      <option v-for="{ id, name, city } in suggestions.data" :key="id" :value="id">
        {{ name }}, {{ city }}
      </option>
    </datalist>
    <label class="narrow"
      >Flights <input v-model="flights" type="number" required min="1" max="99999"
    /></label>
    <button>Add</button>
  </form>
  <p role="alert">{{ store.add.error && rolledBack(store.add.error) }}</p>
</template>

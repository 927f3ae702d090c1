<script setup lang="ts">
import { RestError } from 'restweave'
import { createFetchStore, useResource } from 'restweave/pinia'
import { notes } from '#shared/api'

class Refusal {
  message = 'refused'
  retry = () => {}
}

const store = defineStore(
  'errors',
  createFetchStore({
    endpoints: (builder) => ({
      view: builder.view((id: number) => notes.item(id)),
      rest: builder.create({ requestFn: (_: void, { cache }) => notes.in(cache).getApiHandlers().get(97) }),
      fetched: builder.create({
        requestFn: () => $fetch('/api/profile/x', { headers: { 'x-key': 'SECRET' }, method: 'PUT' }),
      }),
      plain: builder.create({ requestFn: () => Promise.reject(new TypeError('mistyped')) }),
      other: builder.create({ requestFn: () => Promise.reject(new Refusal()) }),
    }),
  }),
)()
const missing = useResource(notes.item(99))
await callOnce(() =>
  Promise.all([
    store.viewAction(98),
    store.restAction(),
    store.fetchedAction(),
    store.plainAction(),
    store.otherAction(),
  ]),
)
</script>

<template>
  <ul>
    <li>{{ missing.status }} {{ missing.error?.status }}</li>
    <li>{{ store.view.error instanceof RestError }} {{ store.view.error?.status }}</li>
    <li>{{ store.rest.error instanceof RestError }} {{ store.rest.error.body.message }}</li>
    <li>{{ store.fetched.error.statusCode }} {{ store.fetched.error.data.message }}</li>
    <li>{{ store.plain.error.name }} {{ store.plain.error.message }}</li>
    <li>{{ store.other.error.message }}</li>
  </ul>
</template>

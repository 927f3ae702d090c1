import { createFetchStore, useCache, useResource } from 'restweave/pinia'
import { news, notes } from '#shared/api'

const usePolled = defineStore(
  'polled',
  createFetchStore({ endpoints: (builder) => ({ list: builder.view(() => notes.list({}, { poll: 50 })) }) }),
)

export default defineNuxtRouteMiddleware(async () => {
  const item = notes.item(1, { poll: 50 }).in(useCache())
  item.subscribe(() => {})
  await Promise.all([usePolled().listAction(), useResource(news.list({}, { poll: 50 })), item.load()])
})

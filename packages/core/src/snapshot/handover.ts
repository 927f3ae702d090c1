// What a server's cache tells the browser's, beyond a plain snapshot.

import type { Cache, Snapshot } from '../config/cache.ts'
import type { RestError } from '../error.ts'
import { runtimeOf } from '../requests/runtime.ts'
import { currentRequest } from '../server.ts'
import { confirmGone } from '../store/confirm.ts'
import type { Entry } from '../store/entry.ts'
import { expireDependents, HYDRATED, isAfter } from '../store/graph.ts'
import { List } from '../store/list.ts'
import { ItemQuery, Query } from '../store/query.ts'
import { settle } from '../store/settle.ts'
import { isEqual } from '../values.ts'
import { codecsOf, decode, encode } from './codec.ts'
import { dehydrate, tablesOf } from './snapshot.ts'
import { openQuery, restore, type QueryName } from './tables.ts'

/** Returns the function that gives a snapshot of what the cache has fetched since that was last called. */
export function dehydrateNews(cache: Cache): () => Snapshot {
  const runtime = runtimeOf(cache)
  // The stream calls for news from outside the request.
  const request = currentRequest()
  const sent = new WeakMap<Entry | Query, unknown>()
  return () =>
    dehydrate(runtime, request, (one) => {
      // An entity that is gone has an error, which only the browser's own request can give it.
      const isFetched = one instanceof Query ? isAfter(one.stamp, HYDRATED) : one.live && one.base
      const version = one instanceof Query ? one.stamp : [one.base, !one.stamp]
      if (!isFetched || isEqual(sent.get(one), version)) return false
      sent.set(one, version)
      return true
    })
}

/** All that a page was rendered from, failures included. */
export interface Handover {
  /** As JSON, since the serializer of Nuxt's payload refuses a field named `__proto__`. */
  readonly snapshot: string
  readonly failures: readonly (readonly [table: string, query: unknown, error: RestError])[]
}

const nameOf = (query: Query): QueryName => ({
  key: query.key,
  ...(query instanceof ItemQuery && { item: [query.id] }),
  ...(query instanceof List && { list: { params: query.params } }),
})

export function handOver(cache: Cache): Handover {
  const runtime = runtimeOf(cache)
  const failures = [...runtime.store.tables.values()].flatMap(({ name, queries }) =>
    [...queries.values()].flatMap((query) => {
      const error = query.failure()
      return error ? [[name, encode(nameOf(query), codecsOf(runtime)), error] as const] : []
    }),
  )
  return { snapshot: JSON.stringify(dehydrate(runtime)), failures }
}

/** Puts a cache's views in the states that the server's were in at `takenAt` (now), below any live data. */
export function takeOver(cache: Cache, { snapshot, failures }: Handover, takenAt?: number): void {
  const runtime = runtimeOf(cache)
  const { store, clock } = runtime
  takenAt ??= clock.now()
  store.batch(() => {
    restore(store, tablesOf(runtime, JSON.parse(snapshot) as Snapshot), takenAt)
    for (const [table, name, error] of failures) {
      const query = openQuery(store.table(table), decode(name, codecsOf(runtime)) as QueryName)
      query.fail(error, HYDRATED)
      // An entity that a read found gone is asked for again once that is stale.
      if (query instanceof ItemQuery && query.entry.base === null)
        confirmGone(query.entry, { rank: HYDRATED, time: takenAt })
      expireDependents(query)
    }
    settle(store)
  })
}

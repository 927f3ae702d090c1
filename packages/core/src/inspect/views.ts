// Building a view's state may add the queries of what it includes, so a state is worked out from its query here.
import type { RestError } from '../error.ts'
import type { Entry } from '../store/entry.ts'
import { dependentsOf, type Vertex } from '../store/graph.ts'
import { List } from '../store/list.ts'
import { ItemQuery, Observer, type Query } from '../store/query.ts'
import { Fetching } from '../views/fetching.ts'
import type { InspectedView, ViewName } from './types.ts'

export const watchesOf = (query: Query): Fetching[] =>
  query.observers.filter((observer) => observer instanceof Fetching)

const subscriptionsOf = (query: Query) => watchesOf(query).flatMap((watch) => [...watch.subscriptions])

export const nameViews = (queries: Iterable<Query>): ViewName[] =>
  [...queries]
    .filter((query) => watchesOf(query).length)
    .map((query) => ({
      resource: query.table.name,
      key: query.key,
      subscribers: watchesOf(query).reduce((sum, watch) => sum + watch.subscriptions.size, 0),
    }))
    .sort((a, b) => Number(!a.subscribers) - Number(!b.subscribers))

export function queriesHolding(entry: Entry): Set<Query> {
  const queries = new Set<Query>()
  const holders = new Set<Vertex>([entry])
  for (const holder of holders)
    for (const dependent of dependentsOf(holder))
      if (dependent instanceof Observer) queries.add(dependent.query)
      else holders.add(dependent)
  return queries
}

/** `query.entry` would add one. */
export const entryBehind = (query: Query): Entry | undefined =>
  query instanceof ItemQuery ? (query.target ?? query.table.get(query.id)) : undefined

function statusOf(query: Query, error: RestError | undefined): InspectedView['status'] {
  const data = query instanceof ItemQuery ? entryBehind(query)?.heldRow : query.stamp
  if (data === null) return 'deleted'
  if (!data && query.loading) return 'loading'
  return error ? 'error' : data ? 'success' : 'idle'
}

export function describeView(query: Query): InspectedView {
  const isBlank = query instanceof ItemQuery && !entryBehind(query)
  const error = isBlank ? query.error : query.failure()
  const time = isBlank ? undefined : query.basis()?.time
  const updatedAt = time === Infinity ? undefined : time
  const age = query.table.store.host.clock.now() - (updatedAt ?? Infinity)
  const isOld = subscriptionsOf(query).some(
    ({ options: { staleTime } }) => typeof staleTime === 'number' && age >= staleTime,
  )
  return {
    status: statusOf(query, error),
    isFetching: !!query.loading,
    isStale: updatedAt !== undefined && (isOld || query.isInvalidated()),
    size: query instanceof List && query.stamp ? query.confirmed.length : undefined,
    error,
    updatedAt,
  }
}

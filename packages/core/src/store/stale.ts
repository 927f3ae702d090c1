import { Entry, extraOf } from './entry.ts'
import type { Cause } from './events.ts'
import { isLinked } from './graph.ts'
import type { List } from './list.ts'
import type { Query } from './query.ts'
import type { Table } from './table.ts'

/** Marks data as not to be trusted until a read that starts after rank `since` (now), without asking for one. */
export function markStale(vertex: Entry | Query, since?: number, cause?: Cause): void {
  const now = vertex.table.store.raiseBarrier()
  const holder = vertex instanceof Entry ? extraOf(vertex) : vertex
  holder.staleAt = Math.max(holder.staleAt ?? 0, since ?? now)
  holder.staleBy = vertex.table.store.culprit ?? cause
}

/** Marks data stale, and has it read again if anything observes it. */
export function doubt(vertex: Entry | Query, since?: number): void {
  markStale(vertex, since, { reason: 'doubt' })
  const { table } = vertex
  if (vertex instanceof Entry) table.store.noteDoubt({ table: table.name, id: vertex.id })
  table.store.host.onStale(table, vertex)
}

/** What last made a query's data stale, unless that was the app. `entry` is an item's. */
export function causeOf(query: Query & { entry?: Entry }): Cause | undefined {
  const marks = query.isInvalidated() ? [query, query.table, query.entry?.extra] : []
  return marks.find((mark) => mark?.staleAt === query.invalidatedAt())?.staleBy
}

export const isDoubted = (entry: Entry): boolean =>
  (entry.extra?.staleAt ?? -Infinity) > (entry.stamp?.rank ?? -1)

/** Whether a doubted row is in the cache, or a read from before the doubt may yet bring one. */
export const needsCheck = (entry: Entry): boolean =>
  isDoubted(entry) && (!!entry.base || entry.extra!.staleAt! > entry.table.store.oldestRead)

export const listsHolding = (entry: Entry): List[] =>
  [...entry.table.lists].filter((list) => isLinked(entry, list))

/** Marks everything in a table stale, and has what is observed read again. */
export function doubtTable(table: Table): void {
  const { store, queries, entries } = table
  table.invalidate(store.raiseBarrier())
  store.noteDoubt({ table: table.name })
  for (const vertex of [...queries.values(), ...entries.values()])
    if (vertex.dependents) store.host.onStale(table, vertex)
}

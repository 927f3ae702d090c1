import { Entry, extraOf } from './entry.ts'
import type { Query } from './query.ts'

/** Marks data as not to be trusted, without asking for it again. */
export function markStale(vertex: Entry | Query): void {
  const rank = vertex.table.store.raiseBarrier()
  ;(vertex instanceof Entry ? extraOf(vertex) : vertex).staleAt = rank
}

/** Marks data stale, and has it read again if anything observes it. */
export function doubt(vertex: Entry | Query): void {
  markStale(vertex)
  vertex.table.store.host.onStale(vertex.table, vertex)
}

export const isDoubted = (entry: Entry): boolean =>
  (entry.extra?.staleAt ?? -Infinity) > (entry.stamp?.rank ?? -1)

import { Entry, extraOf } from './entry.ts'
import { dependentsOf, type Vertex } from './graph.ts'
import { toKey } from './ids.ts'
import { List } from './list.ts'
import { Observer, Query } from './query.ts'
import { show } from './settle.ts'
import { doubt, isDoubted } from './stale.ts'
import type { Store } from './store.ts'
import { removeTemp } from './temp-ids.ts'

/** How much weight of idle queries is kept. A list weighs more, since every write consults it. */
export const MAX_IDLE_QUERIES = 10_000
const weightOf = (query: Query): number => (query instanceof List ? 10 + query.confirmed.length / 100 : 1)

/** How many temporary ids of a table outlive the entities that they became. */
const MAX_ORPHANED_TEMPS = 1000

const PASSED_OVER = -1

/** Forgets a query or a view's record, and those that were built on it. */
function drop(vertex: Vertex): void {
  if (vertex instanceof Observer) vertex.drop()
  else if (vertex instanceof Query) {
    for (const dependent of [...dependentsOf(vertex), ...vertex.observers.values()]) drop(dependent)
    vertex.reset()
    // One that is being loaded stays in its table, for the answer to find.
    if (!vertex.loading) vertex.table.queries.delete(vertex.key)
  }
}

export interface Collected {
  readonly idleRows: number
  /** When the longest idle of what remains was last used. */
  readonly oldest: number
}

/**
 * Keeps what is in use, then idle data from the most recently used down, until `budget` rows are kept or the
 * rest was last used by `cutoff`. The newest response is kept whatever its size, and whatever else is kept keeps
 * what it refers to, as far as the budget goes.
 */
export function collect(store: Store, budget: number, cutoff: number): Collected {
  const now = store.stamp()
  const mark = now.rank
  let idleRows = 0
  let oldest = Infinity

  // With room for every row, there is no need to find out which are idle.
  const hasRoom = store.size <= budget && cutoff === -Infinity
  const stack: Vertex[] = []
  const keep = (root: Vertex, live: boolean): void => {
    for (let vertex: Vertex | undefined = root; vertex; vertex = stack.pop()) {
      if (vertex.mark === mark) continue
      if (live) vertex.used = now
      else if (vertex instanceof Entry && vertex.base) {
        if (idleRows >= budget) continue
        idleRows++
      }
      vertex.mark = mark
      if (!(vertex instanceof Entry) || vertex.table.links.length)
        for (const input of vertex.inputs()) stack.push(input)
    }
  }

  const newest: Entry[] = []
  const idle: (Entry | Query)[] = []
  for (const table of store.tables.values()) {
    const held = table.listeners.size || table.retained
    for (const entry of table.entries.values()) {
      const { extra, base } = entry
      if (base && hasRoom) {
        entry.mark = mark
        idleRows++
      } else if ((held && base) || extra?.writes || extra?.retained || extra?.meta?.read.pending)
        keep(entry, true)
      else if (base && entry.response === store.newest) newest.push(entry)
      else if (base || extra?.meta?.data !== undefined) idle.push(entry)
    }
    for (const query of table.queries.values()) {
      if (query.loading || table.retained) keep(query, true)
      for (const observer of query.observers.values()) if (observer.isLive) keep(observer, true)
      idle.push(query)
    }
  }

  for (const entry of newest)
    if (entry.mark !== mark && entry.used.time > cutoff) {
      entry.mark = mark
      idleRows++
      oldest = Math.min(oldest, entry.used.time)
    }

  let weight = 0
  for (const vertex of idle.sort((a, b) => b.used.time - a.used.time || b.used.rank - a.used.rank)) {
    const { used } = vertex
    if (vertex.mark === mark || used.time <= cutoff) continue
    if (vertex instanceof Query && (weight += weightOf(vertex)) > MAX_IDLE_QUERIES) continue
    if (vertex instanceof Entry && idleRows >= budget) continue
    oldest = Math.min(oldest, used.time)
    keep(vertex, false)
  }

  for (const table of store.tables.values())
    for (const query of table.queries.values()) if (query.mark !== mark) drop(query)

  const unkept: Entry[] = []
  for (const table of store.tables.values())
    for (const entry of table.entries.values()) {
      // An older read that is still in flight needs the entry's clock, and a tombstone above all.
      const isRacing = store.races.has(entry) || (entry.extra?.staleAt ?? 0) > store.oldestRead
      if (entry.mark === mark) continue
      entry.mark = PASSED_OVER
      if (isRacing) continue
      unkept.push(entry)
      // It will not be read again, so the lists that may be wrong about it are.
      if (entry.base && entry.extra?.reread && isDoubted(entry))
        for (const list of table.lists) if (list.filtered) doubt(list, entry.extra.staleAt)
      for (const dependent of [...dependentsOf(entry)])
        if (!(dependent instanceof Entry)) drop(dependent)
        else if (dependent.mark === mark && entry.base) extraOf(dependent).staleAt = mark
    }
  for (const entry of unkept) {
    if (entry.base) show(entry, (entry.base = undefined))
    entry.stamp = entry.extra = undefined
  }
  for (const entry of unkept) if (!entry.dependents) entry.table.drop(entry)

  for (const table of store.tables.values())
    for (const temp of table.temps.values())
      if (
        table.temps.size > MAX_ORPHANED_TEMPS &&
        temp.real !== undefined &&
        !table.entries.has(toKey(temp.real))
      )
        removeTemp(temp)

  store.addedEntries = store.addedQueries = 0
  store.released = false
  return { idleRows, oldest }
}

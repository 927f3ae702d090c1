// Mark and sweep, since relations form cycles. Invariant: nothing that a view, a pending write or `retain`
// reaches is collected, and nothing that a read in flight must still lose to.

import { Entry, extraOf } from './entry.ts'
import { dependentsOf, type Stamp, type Vertex } from './graph.ts'
import { toKey } from './ids.ts'
import { List } from './list.ts'
import { Observer, Query } from './query.ts'
import { show } from './settle.ts'
import { doubt, isDoubted } from './stale.ts'
import type { Store } from './store.ts'
import type { Table } from './table.ts'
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
    for (const dependent of [...dependentsOf(vertex), ...vertex.observers]) drop(dependent)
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

const isInUse = ({ table, heldBase: base, extra }: Entry): boolean =>
  !!(
    (base && (table.listeners.size || table.retained)) ||
    extra?.writes ||
    extra?.retained ||
    extra?.meta?.read.pending
  )

/** Decides what stays, by giving it the mark of this collection. */
class Marker implements Collected {
  idleRows = 0
  oldest = Infinity
  readonly mark: number
  private readonly now: Stamp
  private readonly stack: Vertex[] = []
  /** What is not in use: the rows of the newest response, and the rest. */
  private readonly newest: Entry[] = []
  private readonly idle: (Entry | Query)[] = []

  constructor(
    private readonly store: Store,
    private readonly budget: number,
    private readonly cutoff: number,
  ) {
    this.now = store.stamp()
    this.mark = this.now.rank
  }

  markInUse(table: Table): void {
    const { store } = this
    // With room for every row, there is no need to find out which are idle.
    const hasRoom = store.size <= this.budget && this.cutoff === -Infinity
    for (const entry of table.entries.values()) {
      const base = entry.heldBase
      if (base && hasRoom) this.keepAlone(entry)
      else if (isInUse(entry)) this.keep(entry, 'in use')
      else if (base && entry.response === store.newest) this.newest.push(entry)
      else if (base || entry.extra?.meta?.data !== undefined) this.idle.push(entry)
    }
    for (const query of table.queries.values()) {
      if (query.loading || table.retained) this.keep(query, 'in use')
      for (const observer of query.observers.values()) if (observer.isLive) this.keep(observer, 'in use')
      this.idle.push(query)
    }
  }

  /** The newest response is kept whatever its size. */
  markNewest(): void {
    for (const entry of this.newest)
      if (this.isCandidate(entry)) {
        this.keepAlone(entry)
        this.oldest = Math.min(this.oldest, entry.used.time)
      }
  }

  /** From the most recently used down, while there is room. */
  markIdle(): void {
    let weight = 0
    for (const vertex of this.idle.sort((a, b) => b.used.time - a.used.time || b.used.rank - a.used.rank)) {
      if (!this.isCandidate(vertex)) continue
      const fits =
        vertex instanceof Query
          ? (weight += weightOf(vertex)) <= MAX_IDLE_QUERIES
          : this.idleRows < this.budget
      if (!fits) continue
      this.oldest = Math.min(this.oldest, vertex.used.time)
      this.keep(vertex, 'idle')
    }
  }

  private isCandidate({ mark, used }: Vertex): boolean {
    return mark !== this.mark && used.time > this.cutoff
  }

  private keepAlone(entry: Entry): void {
    entry.mark = this.mark
    this.idleRows++
  }

  /** Keeps a vertex and what it is built from: for an idle one, as far as the budget goes. */
  private keep(root: Vertex, as: 'in use' | 'idle'): void {
    const { stack, mark } = this
    for (let vertex: Vertex | undefined = root; vertex; vertex = stack.pop()) {
      if (vertex.mark === mark) continue
      if (as === 'in use') vertex.used = this.now
      else if (vertex instanceof Entry && vertex.heldBase) {
        if (this.idleRows >= this.budget) continue
        this.idleRows++
      }
      vertex.mark = mark
      if (!(vertex instanceof Entry) || vertex.table.links.length)
        for (const input of vertex.inputs()) stack.push(input)
    }
  }
}

/** An older read that is still in flight needs the entry's clock, and a tombstone above all. */
function isRacing(entry: Entry): boolean {
  const { races, oldestRead } = entry.table.store
  return races.has(entry) || (entry.extra?.staleAt ?? 0) > oldestRead
}

/** Prepares what was built from an entry for its going. */
function detach(entry: Entry, mark: number): void {
  const { heldBase: base, extra, table } = entry
  // It will not be read again, so the lists that may be wrong about it are.
  if (base && extra?.reread && isDoubted(entry))
    for (const list of table.lists) if (list.filtered) doubt(list, extra.staleAt)
  for (const dependent of [...dependentsOf(entry)])
    if (!(dependent instanceof Entry)) drop(dependent)
    else if (dependent.mark === mark && base) extraOf(dependent).staleAt = mark
}

function sweepEntries(tables: readonly Table[], mark: number): void {
  const unkept: Entry[] = []
  for (const table of tables)
    for (const entry of table.entries.values()) {
      if (entry.mark === mark) continue
      entry.mark = PASSED_OVER
      if (isRacing(entry)) continue
      unkept.push(entry)
      detach(entry, mark)
    }
  // All are emptied before any is dropped, since that is what frees the ones that they refer to.
  for (const entry of unkept) {
    if (entry.heldBase) show(entry, (entry.heldBase = undefined))
    entry.stamp = entry.extra = undefined
    entry.isUnflattened = false
  }
  for (const entry of unkept) if (!entry.dependents) entry.table.drop(entry)
}

function sweepTemps({ temps, entries }: Table): void {
  for (const temp of temps.values())
    if (temps.size > MAX_ORPHANED_TEMPS && temp.real !== undefined && !entries.has(toKey(temp.real)))
      removeTemp(temp)
}

/** Keeps what is in use, and up to `budget` idle rows that were last used after `cutoff`. The rest goes. */
export function collect(store: Store, budget: number, cutoff: number): Collected {
  const tables = [...store.tables.values()]
  const marker = new Marker(store, budget, cutoff)
  for (const table of tables) marker.markInUse(table)
  marker.markNewest()
  marker.markIdle()

  for (const { queries } of tables)
    for (const query of queries.values()) if (query.mark !== marker.mark) drop(query)
  sweepEntries(tables, marker.mark)
  tables.forEach(sweepTemps)
  store.addedEntries = store.addedQueries = 0
  store.released = false
  return marker
}

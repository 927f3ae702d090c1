// Takes a server's snapshots into a cache that is in use. Each row and query of a snapshot enters as a read would
// that started when the server's did. The invariant: it replaces something different only if it is provably newer.
// Where neither side is, what is shown stays, and is doubted, so that a read settles it.

import type { Cache, Snapshot } from '../config/cache.ts'
import type { Clock } from '../host.ts'
import { runtimeOf, type Runtime } from '../requests/runtime.ts'
import { confirm, confirmGone } from '../store/confirm.ts'
import { HYDRATED, type Stamp } from '../store/graph.ts'
import { List } from '../store/list.ts'
import type { MaybeRow, Row } from '../store/model.ts'
import type { Query } from '../store/query.ts'
import { settle } from '../store/settle.ts'
import { doubt, markStale } from '../store/stale.ts'
import type { Table } from '../store/table.ts'
import { isEqual, onePer, own } from '../values.ts'
import { History, type Origin } from './history.ts'
import { takenOf, tablesOf, type Taken } from './snapshot.ts'
import {
  fillQuery,
  openQuery,
  restore,
  saveQuery,
  timeOf,
  type SavedQuery,
  type SavedRow,
  type SavedTable,
} from './tables.ts'

/** Where a snapshot stands on the clock of the cache that receives it. */
export interface Timing {
  /** A time that is sure to be before any of its reads began, or `-Infinity`. */
  readonly readAfter: number
  /** When it was taken, as nearly as is known. Its ages count back from here. */
  readonly takenAt: number
}

/** How a snapshot's version of something stands to the cache's. */
type Order = 'newer' | 'older' | 'unknown'

function orderOf(held: Origin | undefined, taken: Taken | undefined, { readAfter }: Timing): Order {
  if (held === undefined) return 'newer'
  if (typeof held === 'number') return readAfter > held ? 'newer' : 'unknown'
  if (!taken) return 'unknown'
  // Two snapshots of one cache, such as a layout's and a page's.
  if (taken.from === held.from) return taken.to >= held.to ? 'newer' : 'older'
  return taken.from >= held.to ? 'newer' : taken.to <= held.from ? 'older' : 'unknown'
}

function isSameRow(held: MaybeRow, row: Row | null): boolean {
  if (!held || !row) return held === row
  return Object.keys(row).every((field) => own(held, field) === undefined || isEqual(held[field], row[field]))
}

const answerOf = ({ item, list, value }: Partial<SavedQuery> = {}): unknown => [
  item?.[1],
  list?.ids,
  list?.total,
  value,
]

/** Whether the user has loaded, or is loading, pages beyond those of a snapshot. They must not vanish. */
function hasMorePages(query: Query, { list }: SavedQuery): query is List {
  if (!(query instanceof List && query.pages && list?.pages)) return false
  const isLonger = query.pages.length > list.pages.length || !!query.loading
  return isLonger && query.pages[0]?.number === list.pages[0]?.number
}

/** One snapshot on its way in. */
class Delivery {
  agrees = true
  private readonly rank: number

  constructor(
    private readonly history: History,
    private readonly taken: Taken | undefined,
    private readonly timing: Timing,
  ) {
    this.rank = history.rankAt(timing.readAfter)
  }

  row(table: Table, [id, row, age, nested]: SavedRow): void {
    const entry = table.exact(id)
    const origin = this.history.originOfEntry(entry)
    const order = orderOf(origin, this.taken, this.timing)
    const isNewer = order === 'newer'
    if (!isNewer && !isSameRow(entry.base, row)) return this.refuse(entry, order)

    const stamp = this.stampOf(age ?? 0, entry.stamp, isNewer, entry.live ? table.clearedAt + 1 : HYDRATED)
    const whole = age !== null
    if (!row) confirmGone(entry, stamp)
    else confirm({ table, id, row, nested, present: -1 }, { stamp, whole, replace: isNewer && undefined })
    entry.touch(table.store.stamp())
    if (isNewer && whole && age < 0) markStale(entry)
    this.history.setOrigin(entry, isNewer ? this.taken : origin)
  }

  query(table: Table, saved: SavedQuery): void {
    const query = openQuery(table, saved)
    const origin = this.history.originOfQuery(query)
    let order = orderOf(origin, this.taken, this.timing)
    // A list that was read before a write here may lack its effect.
    if (order === 'newer' && saved.list && this.history.isWrittenSince(table, this.timing.readAfter))
      order = 'unknown'
    const isNewer = order === 'newer'

    if (hasMorePages(query, saved)) {
      const { ids, total } = saved.list!
      const agrees = total === query.total && ids.every((id, at) => query.confirmed[at] === table.get(id))
      return agrees ? undefined : this.refuse(query, order)
    }
    const isSame = isEqual(answerOf(saveQuery(query, 0)), answerOf(saved))
    if (query.stamp && !isNewer && !isSame) return this.refuse(query, order)

    const stamp = this.stampOf(saved.age, query.stamp, isNewer, HYDRATED)
    this.history.setOrigin(stamp, isNewer || !origin ? this.taken : origin)
    fillQuery(query, saved, stamp)
    if (isNewer && saved.age < 0) markStale(query)
    if (!isNewer && !isSame) this.refuse(query, order)
  }

  /** What may be from before a clear may be another user's. Views that the clear left idle read for themselves. */
  drop(table: Table, { queries }: SavedTable): void {
    this.agrees = false
    for (const { key } of queries) {
      const query = table.queries.get(key)
      if (query && !query.basis()) doubt(query)
    }
  }

  private refuse(held: Parameters<typeof doubt>[0], order: Order): void {
    this.agrees = false
    if (order !== 'older') doubt(held)
  }

  /** Never below what it replaces. Data that only agrees with the cache's makes that no older. */
  private stampOf(age: number, held: Stamp | undefined, isNewer: boolean, leastRank: number): Stamp {
    return {
      rank: Math.max(this.rank, held?.rank ?? HYDRATED, leastRank),
      time: Math.max(timeOf(age, this.timing.takenAt), isNewer || !held ? 0 : held.time),
    }
  }
}

const isLocalState = ({ name }: SavedTable): boolean => name.startsWith('state:')

export class Receiver {
  readonly clock: Clock
  private readonly history: History

  constructor(private readonly runtime: Runtime) {
    this.clock = runtime.clock
    this.history = new History(runtime.store)
  }

  /** Whether the cache has learned or forgotten anything by itself since the receiver was made. */
  get hasOwnData(): boolean {
    return this.history.hasOwnData
  }

  /** Takes a snapshot in, and says whether the cache now agrees with it. */
  receive(snapshot: Snapshot, timing: Timing): boolean {
    const { history, runtime } = this
    const { store } = runtime
    const tables = tablesOf(runtime, snapshot)
    const delivery = new Delivery(history, takenOf(snapshot), timing)
    const deliver = (): void => {
      const kept: [Table, SavedTable][] = []
      for (const saved of tables) {
        const table = store.table(saved.name)
        if (history.isClearedSince(table, timing.readAfter)) delivery.drop(table, saved)
        // No read could settle the app's own state, so what was set here stays.
        else if (isLocalState(saved)) restore(store, [saved])
        else kept.push([table, saved])
      }
      for (const [table, { rows }] of kept) for (const row of rows) delivery.row(table, row)
      settle(store)
      for (const [table, { queries }] of kept) for (const query of queries) delivery.query(table, query)
    }
    store.batch(() => history.without(deliver))
    return delivery.agrees
  }
}

const receivers = /* @__PURE__ */ onePer((runtime: Runtime) => new Receiver(runtime))

/** Call it as soon as the cache is made: it can order snapshots only against what it has seen happen. */
export const receiverOf = (cache: Cache): Receiver => receivers(runtimeOf(cache))

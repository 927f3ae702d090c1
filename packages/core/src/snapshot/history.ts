import { HYDRATED, type Stamp } from '../store/graph.ts'
import type { Entry } from '../store/entry.ts'
import type { Query } from '../store/query.ts'
import type { Store } from '../store/store.ts'
import type { Table } from '../store/table.ts'
import type { Taken } from './snapshot.ts'

/** Where something in the cache last came from: the time at which the cache itself learned it, or a snapshot. */
export type Origin = number | Taken

/** How many ranks, and how many deletes, are remembered. A snapshot from before those ranks below everything. */
const KEPT = 1000

const keyOf = ({ table, id }: Entry): string => `${table.name} ${id}`

/** When things happened in one cache, by its own clock. The store keeps only their order. */
export class History {
  /** Whether the cache has learned or forgotten anything by itself. */
  hasOwnData = false
  private readonly ranks: Stamp[] = []
  private readonly origins = new WeakMap<Entry | Stamp, Origin | undefined>()
  /** A tombstone is soon collected, and an old snapshot must still not bring its entity back. */
  private readonly deletes = new Map<string, number>()
  private readonly writes = new WeakMap<Table, number>()
  /** By the name of the table, or under `undefined` for the whole cache. */
  private readonly clears = new Map<string | undefined, number>()
  private isPaused = false

  constructor(private readonly store: Store) {
    let arrival: Stamp | undefined
    let now = 0
    store.mirrors.add((entry, _before, _offered, stamp, change) => {
      if (this.isPaused || stamp.rank <= HYDRATED) return
      if (stamp !== arrival) [arrival, now] = [stamp, this.note()]
      this.origins.set(entry, now)
      if (change) this.writes.set(entry.table, now)
      if (entry.base !== null) return
      this.deletes.set(keyOf(entry), now)
      if (this.deletes.size > KEPT) this.deletes.delete(this.deletes.keys().next().value!)
    })
    store.listeners.add((event) => {
      if (event.type === 'change') return
      const time = this.note()
      if (event.type === 'clear') this.clears.set(event.resource, time)
    })
  }

  /** Runs a change that is not the cache's own. */
  without(change: () => void): void {
    this.isPaused = true
    try {
      change()
    } finally {
      this.isPaused = false
    }
    this.sample()
  }

  /** A rank that a read would have outranked, had it started at `time`. */
  rankAt(time: number): number {
    return this.ranks.findLast((sample) => sample.time < time)?.rank ?? HYDRATED
  }

  originOfEntry(entry: Entry): Origin | undefined {
    if (this.origins.has(entry)) return this.origins.get(entry)
    // Live data with no record came before the history began.
    return entry.live ? Infinity : this.deletes.get(keyOf(entry))
  }

  originOfQuery({ stamp }: Query): Origin | undefined {
    if (!stamp || this.origins.has(stamp)) return stamp && this.origins.get(stamp)
    return stamp.rank > HYDRATED ? stamp.time : undefined
  }

  /** A query's origin goes with its stamp, which its next answer replaces. */
  setOrigin(of: Entry | Stamp, origin: Origin | undefined): void {
    this.origins.set(of, origin)
  }

  isWrittenSince(table: Table, time: number): boolean {
    return (this.writes.get(table) ?? (table.written ? Infinity : NaN)) >= time
  }

  isClearedSince({ name }: Table, time: number): boolean {
    // The table of a scoped resource goes when it is empty, and its name starts with the resource's.
    return [undefined, name, name.split('.at(')[0]].some((key) => (this.clears.get(key) ?? NaN) >= time)
  }

  private note(): number {
    this.hasOwnData = true
    return this.sample()
  }

  private sample(): number {
    const { ranks } = this
    const stamp = this.store.stamp()
    if (ranks.at(-1)?.time === stamp.time) ranks.pop()
    if (ranks.push(stamp) > KEPT) ranks.shift()
    return stamp.time
  }
}

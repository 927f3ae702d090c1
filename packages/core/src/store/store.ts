// The store is synchronous, and starts no request and no timer. Every change happens inside `batch`, and
// listeners run only when the outermost batch ends, so none of them sees half of a change.

import type { Clock, Toggle } from '../host.ts'
import type { Entry } from './entry.ts'
import type { CacheEvent, Cause, ResourceChange } from './events.ts'
import type { Stamp, Vertex } from './graph.ts'
import type { Id } from './ids.ts'
import type { Change } from './membership.ts'
import type { MaybeRow, RelationSupport } from './model.ts'
import type { Query } from './query.ts'
import type { Race } from './race.ts'
import { Table } from './table.ts'
import type { Temp } from './temp-ids.ts'

/** What the store's owner supplies. The store itself starts no timer and no request. */
export interface Host {
  readonly clock: Clock
  readonly online: Toggle
  readonly focus: Toggle
  onError(error: unknown): void
  /** Something went stale, and what observes it should read it again. */
  onStale(table: Table, vertex: Entry | Query): void
  /** A view has begun, resumed or been given new rows. */
  onShown(): void
  /** There may be idle data to collect. Only after a batch is it safe to do so at once. */
  onQuiet(afterBatch?: boolean): void
}

/** Told of each row that an answer or a push offers, once `entry.base` has taken what it will of it. */
export type Mirror = (
  entry: Entry,
  before: MaybeRow,
  offered: MaybeRow,
  stamp: Stamp,
  change?: Change,
  replace?: boolean,
) => void

/** What has been put in doubt in a table: one entity, its lists, the queries whose keys start with `key`, or all. */
export interface Doubt {
  readonly table: string
  readonly id?: Id
  readonly lists?: true
  readonly key?: string | undefined
}

const NONE: readonly never[] = []

const take = <T>(queue: T[]): readonly T[] => (queue.length ? queue.splice(0) : NONE)

/** The tables of one cache, its logical clock, and the batching of its notifications. */
export class Store {
  readonly tables = new Map<string, Table>()
  readonly listeners = new Set<(event: CacheEvent) => void>()
  readonly mirrors = new Set<Mirror>()
  readonly doubtMirrors = new Set<(doubt: Doubt) => void>()
  /** Temporary ids that are long enough to be recognized in any field. */
  readonly temps = new Map<string, Temp>()

  rank = 0
  /** The rank of the last write or invalidation. No read joins a request from before it. */
  barrier = 0
  /** The rank and start time of each read in flight, oldest first. */
  readonly reads = new Map<number, number>()
  oldestRead = Infinity
  /** What was confirmed while an older read was in flight, kept until that read has landed. */
  readonly races = new Map<Entry, Race>()
  readonly changes = new Map<Entry, Change>()

  /** Entries whose visible row must be worked out again, and those that lists must judge again. */
  unsettled: Entry[] = []
  unjudged: [Entry, Change | undefined][] = []

  /** Set once any table has relations, with the entities that have gone since the last `settle`. */
  relations: RelationSupport | undefined
  readonly removed: [entry: Entry, quiet: boolean | undefined][] = []

  /** For the collector: how many entries there are, what has happened since it ran, and the last response's number. */
  size = 0
  addedEntries = 0
  addedQueries = 0
  released = false
  newest = 0
  /** How many entries the last response holds. */
  inNewest = 0
  private newestIsOld = true

  /** What to tell listeners when the outermost batch ends. */
  private notices: { notify(): void }[] = []
  readonly changedTables: Table[] = []
  private events: CacheEvent[] = []
  private depth = 0
  /** Set while a write settles, to answer for whatever goes stale. */
  culprit: Cause | undefined

  constructor(readonly host: Host) {}

  table(name: string): Table {
    let table = this.tables.get(name)
    if (!table) this.tables.set(name, (table = new Table(this, name)))
    return table
  }

  /** Does nothing if the name is taken. */
  renameTable(table: Table, name: string): void {
    if (this.tables.has(name)) return
    this.tables.delete(table.name)
    this.tables.set((table.name = name), table)
  }

  /** The next rank, and above `least`. */
  tick(least = 0): number {
    return (this.rank = Math.max(this.rank, least) + 1)
  }

  /** Starts the idle time of what was being held. */
  release(vertices: Iterable<Vertex>): void {
    const used = this.stamp()
    for (const vertex of vertices) vertex.used = used
    this.released = true
    this.host.onQuiet()
  }

  stamp(): Stamp {
    return { rank: ++this.rank, time: this.host.clock.now() }
  }

  /** Notes that an entry is part of a response. All that one batch stores counts as one. */
  received(entry: Entry, stamp: Stamp): void {
    if (this.newestIsOld) {
      this.newest++
      this.inNewest = 0
      this.newestIsOld = false
    }
    if (entry.response !== this.newest) this.inNewest++
    entry.response = this.newest
    entry.used = stamp
  }

  raiseBarrier(): number {
    return (this.barrier = ++this.rank)
  }

  openRead(): Stamp {
    const stamp = this.stamp()
    this.reads.set(stamp.rank, stamp.time)
    this.oldestRead = Math.min(this.oldestRead, stamp.rank)
    return stamp
  }

  /** Call inside a batch: the clock data that this read needed lasts until the batch ends. */
  closeRead({ rank }: Stamp): void {
    this.reads.delete(rank)
    // What was kept for the sake of this read may now be idle.
    this.released = true
    if (rank === this.oldestRead) this.oldestRead = this.reads.keys().next().value ?? Infinity
  }

  noteDoubt(doubt: Doubt): void {
    for (const mirror of this.doubtMirrors) mirror(doubt)
  }

  emit(event: CacheEvent): void {
    if (this.listeners.size) this.events.push(event)
  }

  /** Runs the app's own code, whose failure must leave the store whole. */
  guard<T, Args extends unknown[]>(run: (...args: Args) => T, ...args: Args): T | undefined {
    try {
      return run(...args)
    } catch (error) {
      this.host.onError(error)
    }
  }

  batch<T>(run: () => T, culprit = this.culprit): T {
    const outer = this.culprit
    this.culprit = culprit
    this.depth++
    try {
      return run()
    } finally {
      this.culprit = outer
      try {
        // Listeners run inside the batch, so that what they change is queued behind the current round.
        if (this.depth === 1) this.flush()
      } finally {
        if (!--this.depth) {
          this.newestIsOld = true
          this.host.onQuiet(true)
        }
      }
    }
  }

  /** Has `notice` told when the current batch ends. */
  queue(notice: { notify(): void }): void {
    this.notices.push(notice)
  }

  afterBatch(callback: () => void): void {
    this.batch(() => this.notices.push({ notify: () => this.guard(callback) }))
  }

  get isBatching(): boolean {
    return this.depth > 0
  }

  private flush(): void {
    while (this.notices.length || this.changedTables.length || this.events.length) {
      const { notices } = this
      const changedTables = take(this.changedTables)
      const events = take(this.events)
      this.notices = []
      for (const notice of notices) notice.notify()
      if (changedTables.length) {
        const changes: ResourceChange[] = []
        for (const table of changedTables) table.notify(changes)
        this.tell(this.listeners, (listener) => listener({ type: 'change', changes }))
      }
      for (const event of events) this.tell(this.listeners, (listener) => listener(event))
    }
    if (this.races.size) this.prune(this.races)
    if (this.changes.size) this.prune(this.changes)
  }

  /** Records are in the order of their last use, so the first that is still needed ends the search. */
  private prune(clocks: Map<Entry, { rank: number }>): void {
    for (const [entry, { rank }] of clocks) {
      if (rank > this.oldestRead) break
      clocks.delete(entry)
    }
  }

  /** Calls each listener that was there at the start and has not left since. */
  tell<Listener>(listeners: Set<Listener>, call: (listener: Listener) => void): void {
    for (const listener of [...listeners]) if (listeners.has(listener)) this.guard(call, listener)
  }
}

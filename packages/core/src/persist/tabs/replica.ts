// A cache as one of several copies of the same data, whether `persist` or `syncTabs` links them. It hands the rows
// that it confirms to its followers, and takes in those of other tabs. Invariant: what it takes in is not passed on.

import { keyOf } from '../../keys.ts'
import type { Runtime } from '../../requests/runtime.ts'
import type { CacheEvent } from '../../store/events.ts'
import { HYDRATED, type Stamp } from '../../store/graph.ts'
import { randomText } from '../../store/ids.ts'
import { settle } from '../../store/settle.ts'
import type { Doubt, Mirror } from '../../store/store.ts'
import type { Table } from '../../store/table.ts'
import { onePer } from '../../values.ts'
import type { RowUpdate } from '../format.ts'
import { withoutUnset } from '../records.ts'
import { Clears } from './clears.ts'
import { Recent } from './recent.ts'
import { applyDoubt, applyRowUpdate, timeOf, type ArrivedRow } from './row-update.ts'

export interface Follower {
  arrived?(row: ArrivedRow): void
  /** A write has settled, and made these stale. */
  doubted?(doubts: readonly Doubt[]): void
  cleared(isOwn: boolean): void
}

export class Replica {
  readonly tab = randomText()
  readonly clears: Clears
  /** The app's version, if `persist` has given one. */
  version: number | undefined
  private captured: ArrivedRow[] | undefined
  /** What has been put in doubt just now. It is passed on only if a write turns out to be the cause. */
  private readonly doubts = new Map<string, Doubt>()
  private readonly followers = new Set<Follower>()
  private readonly recent: Recent
  private readonly openedAt: number
  private isReceiving = false

  constructor(private readonly runtime: Runtime) {
    this.clears = new Clears(runtime)
    this.recent = new Recent(runtime.clock)
    this.openedAt = runtime.clock.now()
  }

  setVersion(version: number): void {
    this.version = version
  }

  follow(follower: Follower): () => void {
    const { mirrors, doubtMirrors, listeners } = this.runtime.store
    this.followers.add(follower)
    mirrors.add(this.mirror)
    doubtMirrors.add(this.noteDoubt)
    listeners.add(this.listen)
    return () => {
      if (!this.followers.delete(follower) || this.followers.size) return
      mirrors.delete(this.mirror)
      doubtMirrors.delete(this.noteDoubt)
      listeners.delete(this.listen)
      this.recent.clear()
    }
  }

  /** Keeps the rows that arrive from the followers, since they will travel with a write's receipt. */
  startCapture(): void {
    this.captured ??= []
  }

  endCapture(): ArrivedRow[] {
    const { captured = [] } = this
    this.captured = undefined
    return captured
  }

  takeDoubts(): Doubt[] {
    const doubts = [...this.doubts.values()]
    this.doubts.clear()
    return doubts
  }

  /** Takes another tab's changes in, each ranked by when it happened there. Call inside a batch. */
  receive(updates: readonly RowUpdate[], doubts: readonly Doubt[], tab: string): void {
    const { store, clock } = this.runtime
    // Setting a table up may store rows of its own, so it comes first.
    const tables = updates.map(({ table }) => this.tableOf(table))
    let last: { update: RowUpdate; stamp: Stamp } | undefined
    this.isReceiving = true
    try {
      updates.forEach((update, index) => {
        const { at, rank, row, replace = false } = update
        if (at !== last?.update.at || rank !== last.update.rank)
          last = { update, stamp: this.stampOf(update) }
        // This tab has missed whatever outranks a read from before it opened, so it cannot weigh one.
        const isTooOld = !update.change && at < this.openedAt && this.openedAt <= clock.now()
        const entry = !isTooOld && tables[index]?.exact(update.id)
        if (!entry) return
        const mark = { at, rank, tab, row, replace }
        const later = this.recent.after(entry, mark)
        this.recent.add(entry, mark)
        applyRowUpdate(this.runtime, entry, update, last.stamp, later)
      })
      settle(store)
      for (const doubt of doubts) applyDoubt(store, doubt)
    } finally {
      this.isReceiving = false
    }
    store.host.onShown()
  }

  private tableOf(name: string): Table | undefined {
    const { names, store } = this.runtime
    return names.get(name)?.table ?? store.tables.get(name)
  }

  /** Just below the first read in flight that started later, and otherwise as of now. */
  private stampOf({ at, rank, change }: RowUpdate): Stamp {
    const { store, clock } = this.runtime
    // What happens here from now on must outrank this in the other tab too, even within its millisecond.
    store.tick(Math.ceil(rank) - 1)
    const next = change ? store.raiseBarrier() : store.tick()
    const now = clock.now()
    for (const [read, start] of store.reads)
      if (start > at && start <= now) return { rank: read - 0.5, time: at }
    return { rank: next, time: at }
  }

  private readonly mirror: Mirror = (entry, before, offered, stamp, change, isReplacement) => {
    if (this.isReceiving || offered === undefined || stamp.rank <= HYDRATED) return
    const base = entry.base ?? null
    // With `partialUpdate: false` a read replaces too, which shows in the fields that it dropped.
    let replace = !!isReplacement
    if (before && base && before !== base) for (const field in before) replace ||= !(field in base)
    // An edit of an entity that was not here may have given it a new key, which lists have yet to hold.
    if (change?.kind === 'edit' && !before) change = { ...change, kind: 'upsert' }
    const arrived = { entry, offered, before, base, stamp, replace, change }
    let isShared = !!this.captured?.push(arrived)
    if (!isShared)
      for (const follower of this.followers) {
        follower.arrived?.(arrived)
        isShared ||= !!follower.arrived
      }
    if (isShared || entry.extra?.writes)
      this.recent.add(entry, { at: timeOf(stamp), rank: stamp.rank, tab: this.tab, row: offered, replace })
  }

  private readonly noteDoubt = (doubt: Doubt): void => {
    if (this.isReceiving) return
    if (!this.doubts.size) queueMicrotask(() => this.doubts.clear())
    this.doubts.set(keyOf(doubt), withoutUnset(doubt))
  }

  private readonly listen = (event: CacheEvent): void => {
    if ('kind' in event && event.kind === 'write' && event.type !== 'pending' && this.doubts.size) {
      const doubts = this.takeDoubts()
      for (const follower of this.followers) follower.doubted?.(doubts)
    }
    if (event.type !== 'clear' || event.resource !== undefined) return
    const isOwn = this.clears.note() === 'own'
    this.recent.clear()
    for (const follower of this.followers) follower.cleared(isOwn)
  }
}

export const replicaOf = /* @__PURE__ */ onePer((runtime: Runtime) => new Replica(runtime))

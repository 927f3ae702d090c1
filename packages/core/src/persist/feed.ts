import type { Runtime } from '../requests/runtime.ts'
import { clear } from '../resource/local.ts'
import { confirm, confirmRemoval } from '../store/confirm.ts'
import type { Entry } from '../store/entry.ts'
import type { CacheEvent } from '../store/events.ts'
import { HYDRATED, type Stamp } from '../store/graph.ts'
import { randomText } from '../store/ids.ts'
import type { Change } from '../store/membership.ts'
import type { Row } from '../store/model.ts'
import { settle } from '../store/settle.ts'
import type { Mirror } from '../store/store.ts'
import type { Table } from '../store/table.ts'
import { isEqual, own, setField } from '../values.ts'
import { withoutUnset, type Offer } from './format.ts'
import { Recent } from './recent.ts'

/** A row as it entered this cache. It becomes an `Offer` once its batch is over. */
export interface Arrived {
  readonly entry: Entry
  readonly offered: Row | null
  readonly base: Row | null
  readonly stamp: Stamp
  readonly replace: boolean
  readonly change: Change | undefined
}

export interface Follower {
  arrived?(row: Arrived): void
  cleared(isOwn: boolean): void
}

/** When an event ranks, on the clock that tabs share. */
export const timeOf = (stamp: Stamp): number => stamp.start ?? stamp.time

/** Leaves out the fields that lost to newer data here, since another tab may not know that they did. */
export function toOffer({ entry, offered, base, stamp, replace, change }: Arrived): Offer {
  let row = offered
  if (offered && offered !== base)
    for (const field in offered)
      if (!isEqual(offered[field], own(base!, field)))
        delete (row = row === offered ? { ...row } : row)![field]
  const whole = entry.stamp === stamp && row === offered
  return withoutUnset({
    table: entry.table.name,
    id: entry.id,
    at: timeOf(stamp),
    rank: stamp.rank,
    row,
    whole,
    nested: entry.nested,
    etag: entry.base === base ? entry.extra?.etag : undefined,
    replace: (replace && row === offered) || undefined,
    change: change && withoutUnset({ kind: change.kind, parent: change.parent, quiet: change.quiet }),
  })
}

/** What one cache tells other tabs and hears from them, whether through `persist` or `syncTabs`. */
export class Feed {
  readonly tab = randomText()
  /** The app's version, if `persist` has given one. */
  version: number | undefined
  /** The time that names the last clear in every tab, and how many clears this cache has seen. */
  cleared = 0
  clears = 0
  /** While set, takes the rows that arrive, in place of the followers. */
  diverted: Arrived[] | undefined
  private readonly followers = new Set<Follower>()
  private readonly knownClears = new Set<number>()
  private readonly recent: Recent
  private readonly openedAt: number
  private isReceiving = false
  private isTold = false

  constructor(private readonly runtime: Runtime) {
    this.recent = new Recent(runtime.clock)
    this.openedAt = runtime.clock.now()
  }

  follow(follower: Follower): () => void {
    const { mirrors, listeners } = this.runtime.store
    this.followers.add(follower)
    mirrors.add(this.mirror)
    listeners.add(this.listen)
    return () => {
      if (!this.followers.delete(follower) || this.followers.size) return
      mirrors.delete(this.mirror)
      listeners.delete(this.listen)
      this.recent.clear()
    }
  }

  /** Clears the cache because another tab did. The news may come by several ways. */
  clearAsTold(time: number): void {
    this.cleared = Math.max(this.cleared, time)
    if (this.knownClears.has(time)) return
    this.knownClears.add(time)
    this.isTold = true
    clear(this.runtime, [...this.runtime.store.tables.values()])
  }

  /** Takes another tab's changes in, each ranked by when it happened there. Call inside a batch. */
  receive(offers: readonly Offer[], tab: string): void {
    const { store, clock } = this.runtime
    // Setting a table up may store rows of its own, so it comes first.
    const tables = offers.map(({ table }) => this.tableOf(table))
    let last: Offer | undefined
    let stamp!: Stamp
    this.isReceiving = true
    try {
      offers.forEach((offer, index) => {
        if (offer.at !== last?.at || offer.rank !== last.rank) stamp = this.stampOf((last = offer))
        const table = tables[index]
        // This tab has missed whatever outranks a read from before it opened, so it cannot weigh one.
        const isTooOld = !offer.change && offer.at < this.openedAt && this.openedAt <= clock.now()
        if (table && !isTooOld) this.take(table.exact(offer.id), offer, stamp, tab)
      })
      settle(store)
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
  private stampOf({ at, rank, change }: Offer): Stamp {
    const { store, clock } = this.runtime
    // What happens here from now on must outrank this in the other tab too, even within its millisecond.
    store.tick(Math.ceil(rank) - 1)
    const next = change ? store.raiseBarrier() : store.tick()
    const now = clock.now()
    for (const [read, start] of store.reads)
      if (start > at && start <= now) return { rank: read - 0.5, time: at }
    return { rank: next, time: at }
  }

  private take(entry: Entry, offer: Offer, stamp: Stamp, tab: string): void {
    const { table, base } = entry
    const { at, rank, id, nested, etag } = offer
    const mark = { at, rank, tab, row: offer.row, replace: !!offer.replace }
    const later = this.recent.after(entry, mark)
    this.recent.add(entry, mark)
    const read = entry.stamp && entry.stamp.rank > HYDRATED ? timeOf(entry.stamp) : -Infinity
    const isReadLater = read > at && read <= this.runtime.clock.now()
    let { row, change } = offer
    if (!row) {
      if (!later.length && !isReadLater) confirmRemoval(entry, stamp, change)
      return
    }

    const [offered, held] = [row, base].map((one) => (one ? table.model.version?.(one) : undefined))
    const isNewer = offered! > held!
    const isContested = !isNewer && (later.length > 0 || isReadLater)
    if (isContested) {
      if (!base) return
      const kept: Row = {}
      for (const field in offer.replace ? { ...base, ...row } : row) {
        const isLost = later.length
          ? later.some((one) => !one.row || one.replace || field in one.row)
          : field in base
        const value = own(isLost || (isReadLater && field in row && field in base) ? base : row, field)
        if (value !== undefined && (offer.replace || value !== base[field])) setField(kept, field, value)
      }
      row = kept
    }
    // A read here may have brought the new entity first, and counted it.
    if (change?.kind === 'create' && base) change = { ...change, kind: 'upsert' }
    confirm(
      { table, id, row, nested, present: base ? nested : -1 },
      {
        stamp,
        change,
        whole: offer.whole && !isReadLater,
        replace: offer.replace ?? (isContested ? false : undefined),
      },
    )
    if (etag !== undefined && !isContested && entry.base) entry.setEtag(etag)
  }

  private readonly mirror: Mirror = (entry, before, offered, stamp, change, isReplacement) => {
    if (this.isReceiving || offered === undefined || stamp.rank <= HYDRATED) return
    const base = entry.base ?? null
    // With `partialUpdate: false` a read replaces too, which shows in the fields that it dropped.
    let replace = !!isReplacement
    if (before && base && before !== base) for (const field in before) replace ||= !(field in base)
    // An edit of an entity that was not here may have given it a new key, which lists have yet to hold.
    if (change?.kind === 'edit' && !before) change = { ...change, kind: 'upsert' }
    const arrived = { entry, offered, base, stamp, replace, change }
    let isShared = !!this.diverted?.push(arrived)
    if (!isShared)
      for (const follower of this.followers) {
        follower.arrived?.(arrived)
        isShared ||= !!follower.arrived
      }
    if (isShared || entry.extra?.writes)
      this.recent.add(entry, { at: timeOf(stamp), rank: stamp.rank, tab: this.tab, row: offered, replace })
  }

  private readonly listen = (event: CacheEvent): void => {
    if (event.type !== 'clear' || event.resource !== undefined) return
    const isOwn = !this.isTold
    this.isTold = false
    this.clears++
    if (isOwn) this.knownClears.add((this.cleared = Math.max(this.cleared + 1, this.runtime.clock.now())))
    this.recent.clear()
    for (const follower of this.followers) follower.cleared(isOwn)
  }
}

const feeds = new WeakMap<Runtime, Feed>()

export function feedOf(runtime: Runtime): Feed {
  if (!feeds.has(runtime)) feeds.set(runtime, new Feed(runtime))
  return feeds.get(runtime)!
}

import { reuse, sameItems, type Fields } from '../values.ts'
import type { Entry } from './entry.ts'
import { expireDependents, isAfter, isLinked, relink, type Stamp, type Vertex } from './graph.ts'
import { arrange, judge, type Change, type Verdict } from './membership.ts'
import type { Path } from './paths.ts'
import { Query } from './query.ts'
import { resolve } from './resolve.ts'
import { doubt, markStale } from './stale.ts'
import type { Table } from './table.ts'

/** What the server said of a list. */
export interface Listing<Members = Entry[]> {
  readonly members: Members
  readonly total?: number | undefined
  /** Whether the members are the whole result. */
  readonly complete: boolean
}

/** One loaded page of a paged list. */
export interface Page {
  readonly number: number
  /** The query params that asked for it, and those that ask for the one after. */
  readonly params: Fields
  readonly next?: Fields | undefined
  /** How many rows of the whole result come before it and in it. */
  readonly end: number
  /** How many members it supplied. */
  readonly size: number
  /** Enough of its rows to know the page if it is sent again. */
  readonly digest: string
}

/** Past this many changed members, the list resolves them all rather than keep count of each. */
const MAX_PATCHED = 32

const changesTotal = ({ kind }: Pick<Change, 'kind'>): boolean => kind === 'create' || kind === 'remove'

/** A list's confirmed members, and what the pending writes make of them. */
export class List extends Query {
  confirmed: Entry[] = []
  total: number | undefined
  complete = false
  pages: readonly Page[] | undefined
  /** The current page, the one that was last asked for, and the one that is being fetched. */
  page = 0
  asked = 0
  wanted = 0
  /** How often it has been emptied, by which a long load knows to stop. */
  resets = 0
  /** Set where the params are a parent's id in this field of each member. */
  foreignKey: Path | undefined
  /** Set where the params mean nothing to the resource, as for an endpoint. */
  opaque = false
  /** The pending writes that make a difference here. */
  readonly pending = new Map<Entry, Verdict>()
  /** For pages, the entries that had pending writes when the last answer came. */
  private overlapped: WeakSet<Entry> | undefined
  private visible: Listing | undefined
  private resolved: unknown[] | undefined
  /** Each shown member's index, from the first time that one changes. */
  private places: Map<Entry, number> | undefined
  /** The members that have changed since `resolved` was built. */
  private readonly outdated: Entry[] = []

  constructor(
    table: Table,
    key: string,
    public params: Fields,
  ) {
    super(table, key)
  }

  get filtered(): boolean {
    const { params } = this
    for (const name in params)
      if (params[name] !== undefined && !this.table.model.urlParams.includes(name)) return true
    return this.opaque
  }

  comparator(): ((a: Fields, b: Fields) => number) | undefined {
    return this.opaque ? undefined : this.table.model.compare?.(this.params)
  }

  override expire(member?: Vertex): boolean {
    if (member && this.resolved && this.outdated.push(member as Entry) > MAX_PATCHED)
      this.resolved = undefined
    return true
  }

  /** The shared objects of the members that are shown. After a small change, only those that changed are visited. */
  entities(): readonly unknown[] {
    const { members } = this.shown()
    const { outdated } = this
    // A row that a pending write adds has no edge to the list, and so cannot report its changes.
    if (!this.resolved || this.pending.size) this.resolved = members.map(resolve)
    else if (outdated.length) {
      const places = (this.places ??= new Map(members.map((member, index) => [member, index])))
      const patched = (this.resolved = this.resolved.slice())
      for (const member of outdated) patched[places.get(member)!] = resolve(member)
    }
    outdated.length = 0
    return this.resolved
  }

  override inputs(): readonly Entry[] {
    return this.confirmed
  }

  /** The list as readers see it. */
  shown(): Listing {
    const { pending, complete } = this
    if (this.visible) return this.visible
    const members = pending.size ? arrange(this, pending, 'row') : this.confirmed
    return (this.visible = { members, complete, total: complete ? members.length : this.totalAfter(pending) })
  }

  /** Takes an answer, with each row once, unless a later one is here. */
  receive({ members, total, complete }: Listing<readonly Entry[]>, stamp: Stamp): void {
    if (!this.accept(stamp)) return
    const { confirmed } = this
    const unique = sameItems(confirmed, members) ? confirmed : [...new Set(members)]
    this.replace({ members: unique, total, complete }, stamp.rank)
  }

  /**
   * Takes members that were read at `rank`, and replays over them the writes that the read may have missed.
   * `isPieced` says that they came from more than one request.
   */
  replace({ members, total, complete }: Listing, rank: number, isPieced?: boolean): void {
    const { table } = this
    this.set(members, total, complete)
    table.lists.add(this)
    this.overlapped = this.pages && table.pending.size ? new WeakSet(table.pending) : undefined

    const missed: [Entry, Change | undefined][] = []
    let counted = false
    for (const [entry, change] of table.store.changes)
      if (entry.table === table && change.rank > rank) {
        const kind = (change.kindAt ?? change.rank) > rank ? change.kind : 'edit'
        counted ||= changesTotal({ kind })
        // The answer may be from before or after the change, so nothing is known of the row before it.
        missed.push([entry, { ...change, kind, before: undefined }])
      }
    for (const entry of members) if (entry.base === null) missed.push([entry, { kind: 'remove', rank }])
    for (const entry of table.pending) {
      counted ||= entry.extra!.writes!.some(changesTotal)
      missed.push([entry, undefined])
    }
    if (this.pending.size) this.changed()
    this.pending.clear()
    const disturbed = this.follow(missed, true)
    // The total, or the boundary between two pages, may be from either side of those writes.
    if ((counted && total !== undefined) || (disturbed && (!complete || isPieced))) doubt(this)
  }

  /** Applies confirmed changes, and judges again the pending writes of the same entries. */
  follow(items: readonly [Entry, Change | undefined][], replayed?: boolean): boolean {
    let verdicts: Map<Entry, Verdict> | undefined
    let disturbed = false
    for (const [entry, change] of items) {
      if (!change || (!replayed && isAfter(this.stamp, change.rank))) continue
      const kind = replayed && change.kind === 'create' ? 'upsert' : change.kind
      const verdict = judge(this, entry, entry.base, kind === change.kind ? change : { ...change, kind })
      const { was, now, member, moves } = verdict
      const differs = was !== now || moves
      // A read may have brought the new value first, so a sorted member is always placed again.
      if (differs || (member && now && this.comparator())) (verdicts ??= new Map()).set(entry, verdict)
      if (differs && !change.quiet) disturbed = true
      // Rows that leave pages loaded from the start leave them a true prefix of the result.
      const isPrefix = was && !now && this.pages && this.pages.at(-1)?.number === this.pages.length
      // The total may have been read on either side of a write that was under way.
      const isCounted = member || !this.overlapped?.has(entry)
      if (now === undefined || (differs && !this.complete && !(isPrefix && isCounted)))
        (change.quiet ? markStale : doubt)(this, replayed ? undefined : change.rank)
    }
    if (verdicts) this.set(arrange(this, verdicts, 'base'), this.totalAfter(verdicts), this.complete)
    // A page that rows have left stays short until the next is loaded, but it does not stay empty.
    if (disturbed && !this.complete && this.pages && !replayed) {
      const beforeLast = this.pages.slice(0, -1).reduce((sum, page) => sum + page.size, 0)
      if (this.confirmed.length <= beforeLast) doubt(this)
    }

    for (const [entry] of items) {
      const writes = entry.extra?.writes
      const verdict =
        writes &&
        judge(this, entry, entry.row, {
          kind: writes[0]!.kind,
          parent: writes[0]!.parent,
          before: entry.extra!.before,
        })
      if (verdict && verdict.now !== undefined && (verdict.was !== verdict.now || verdict.moves)) {
        this.pending.set(entry, verdict)
        disturbed = true
      } else if (!this.pending.delete(entry)) continue
      this.changed()
    }
    return disturbed
  }

  /** Gives an entity's place to the one that it has become. */
  swap(from: Entry, to: Entry): void {
    if (isLinked(from, this) && !isLinked(to, this))
      this.set(
        this.confirmed.map((entry) => (entry === from ? to : entry)),
        this.total,
        this.complete,
      )
  }

  override reset(): void {
    super.reset()
    this.table.lists.delete(this)
    this.pending.clear()
    this.resets++
    this.confirmed = []
    this.total = this.pages = this.visible = this.resolved = this.places = undefined
    this.page = this.asked = this.wanted = 0
  }

  private totalAfter(verdicts: Map<Entry, Verdict>): number | undefined {
    let { total } = this
    if (total !== undefined)
      for (const { was, now } of verdicts.values())
        if (was !== undefined && now !== undefined) total += Number(now) - Number(was)
    return total && Math.max(total, 0)
  }

  private set(members: Entry[], total: number | undefined, complete: boolean): void {
    members = reuse(this.confirmed, members)
    if (members === this.confirmed && total === this.total && complete === this.complete) return
    relink(this, this.confirmed, members)
    this.confirmed = members
    this.total = total
    this.complete = complete
    this.changed()
  }

  private changed(): void {
    this.visible = this.resolved = this.places = undefined
    this.table.changed()
    expireDependents(this)
  }
}

// A list keeps the members that the server confirmed, and shows them with the pending writes on top. It follows
// each write by itself where it can, and otherwise goes stale. Invariant: it never holds a row twice.

import { keyOf } from '../keys.ts'
import { isEqual, reuse, sameItems, type Fields } from '../values.ts'
import type { Entry } from './entry.ts'
import {
  expireDependents,
  isAfter,
  isLinked,
  link,
  relink,
  unlink,
  type Stamp,
  type Vertex,
} from './graph.ts'
import { ListObjects } from './list-objects.ts'
import { arrange, differs, judge, needsRead, type Change, type Verdict } from './membership.ts'
import { missedBy } from './missed.ts'
import type { Model } from './model.ts'
import type { Path } from './paths.ts'
import { Query } from './query.ts'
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
  /** Set if its answer linked to the next page. */
  readonly linksOn?: boolean
}

export type Rules = Pick<Model, 'matches' | 'compare'>

/** A list's confirmed members, and what the pending writes make of them. */
export class List extends Query {
  confirmed: Entry[] = []
  total: number | undefined
  complete = false
  pages: readonly Page[] | undefined
  /** The number of the current page. */
  page = 0
  /** Told when the list is emptied. */
  onReset: (() => void) | undefined
  /** The params as each view gave them. `7` and `'7'` are one list, but not the same to `matches`. */
  readonly spellings: Fields[] = []
  /** Set where the params are a parent's id in this field of each member. */
  foreignKey: Path | undefined
  /** Set where the params mean nothing to the resource, as for an endpoint. */
  opaque = false
  /** What an opaque list has in place of the resource's `matches` and `compare`. */
  rules: Rules | undefined
  /** The pending writes that make a difference here. */
  readonly pending = new Map<Entry, Verdict>()
  /** For pages, the entries that had pending writes when the last answer came. */
  private overlapped: WeakSet<Entry> | undefined
  private visible: Listing | undefined
  private readonly objects = new ListObjects()

  constructor(
    table: Table,
    key: string,
    public params: Fields,
  ) {
    super(table, key)
    link(this.objects, this)
  }

  get filtered(): boolean {
    const { params } = this
    for (const name in params)
      if (params[name] !== undefined && !this.table.model.urlParams.includes(name)) return true
    return this.opaque
  }

  get judges(): Rules | undefined {
    return this.opaque ? this.rules : this.table.model
  }

  comparator(): ((a: Fields, b: Fields) => number) | undefined {
    return this.judges?.compare?.(this.params)
  }

  /** Notes a view's own params. The first view's take the place of a handler's, or of those that were saved. */
  spell(params: Fields): this {
    const { spellings } = this
    if (spellings.some((known) => isEqual(known, params))) return this
    // The writes so far were judged without them.
    if (this.stamp && this.table.written && this.judges?.matches && !isEqual(this.params, params))
      markStale(this)
    if (spellings.push(params) === 1) this.params = params
    return this
  }

  /** Takes the params that were sent, if a temporary id in them has given way to the real one. */
  takeRealIds(sent: Fields): this {
    if (keyOf(sent, true) !== keyOf(this.params, true)) this.params = sent
    return this
  }

  override expire(member?: Vertex): boolean {
    return this.objects.expire(member)
  }

  /** The shared objects of the members that are shown. */
  entities(): readonly unknown[] {
    return this.objects.of(this.shown().members)
  }

  override inputs(): readonly Entry[] {
    return this.confirmed
  }

  /** The list as readers see it. */
  shown(): Listing {
    const { pending } = this
    return this.visible ?? this.show(pending.size ? arrange(this, pending, 'row') : this.confirmed)
  }

  private show(members: Entry[]): Listing {
    const { pending, complete } = this
    return (this.visible = { members, complete, total: complete ? members.length : this.totalAfter(pending) })
  }

  /** Takes an answer, with each row once, unless a later one is here. */
  receive({ members, total, complete }: Listing<readonly Entry[]>, stamp: Stamp, isPieced?: boolean): void {
    if (!this.accept(stamp)) return
    const { confirmed } = this
    const unique = sameItems(confirmed, members) ? confirmed : [...new Set(members)]
    this.replace({ members: unique, total, complete }, stamp.rank, isPieced)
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

    const { missed, parked, isCounted } = missedBy(table, members, rank)
    if (this.pending.size) this.changed()
    this.clearPending()
    const disturbed = this.follow(missed, true)
    this.followPending(parked)
    // The total, or the boundary between two pages, may be from either side of those writes.
    if ((isCounted && total !== undefined) || (disturbed && (!complete || isPieced))) doubt(this)
  }

  /**
   * Follows changes to some entries, and says whether they made a difference. `replayed` changes are those that
   * an answer which has just landed may or may not reflect.
   */
  follow(items: readonly [Entry, Change | undefined][], replayed?: boolean): boolean {
    const isDisturbed = this.followConfirmed(items, replayed)
    // A page that rows have left stays short until the next is loaded, but it does not stay empty.
    if (isDisturbed && !replayed && this.hasEmptiedLastPage()) doubt(this)
    return this.followPending(items) || isDisturbed
  }

  private followConfirmed(items: readonly [Entry, Change | undefined][], replayed?: boolean): boolean {
    let verdicts: Map<Entry, Verdict> | undefined
    let isDisturbed = false
    for (const [entry, change] of items) {
      if (!change || (!replayed && isAfter(this.stamp, change.rank))) continue
      const verdict = judge(this, entry, entry.believed, change)
      // A read may have brought the new value first, so a sorted member is always placed again.
      if (differs(verdict) || (verdict.member && verdict.now && this.comparator()))
        (verdicts ??= new Map()).set(entry, verdict)
      isDisturbed ||= differs(verdict) && !change.quiet
      if (needsRead(this, verdict, !!this.overlapped?.has(entry)))
        (change.quiet ? markStale : doubt)(this, replayed ? undefined : change.rank)
    }
    if (verdicts) this.set(arrange(this, verdicts, 'believed'), this.totalAfter(verdicts), this.complete)
    return isDisturbed
  }

  private followPending(items: readonly [Entry, unknown][]): boolean {
    let isDisturbed = false
    for (const [entry] of items) {
      const first = entry.extra?.writes?.[0]
      const verdict =
        first &&
        judge(this, entry, entry.row, { kind: first.kind, parent: first.parent, before: entry.extra?.before })
      if (verdict && verdict.now !== undefined && differs(verdict)) {
        this.addPending(entry, verdict, items.length === 1)
        isDisturbed = true
      } else if (this.dropPending(entry)) this.changed()
    }
    return isDisturbed
  }

  private addPending(entry: Entry, verdict: Verdict, isAlone: boolean): void {
    const { visible, pending } = this
    const isJoining = isAlone && !verdict.member && !pending.has(entry)
    pending.set(entry, verdict)
    link(entry, this.objects)
    this.changed()
    // Rows join in the order of their writes, so those that are there need not be placed again.
    if (visible && isJoining) this.show(arrange(this, new Map([[entry, verdict]]), 'row', visible.members))
  }

  private dropPending(entry: Entry): boolean {
    if (!this.pending.delete(entry)) return false
    unlink(entry, this.objects)
    this.objects.expire(entry)
    return true
  }

  private clearPending(): void {
    for (const entry of this.pending.keys()) this.dropPending(entry)
  }

  private hasEmptiedLastPage(): boolean {
    const { complete, pages, confirmed } = this
    return (
      !complete && !!pages && confirmed.length <= pages.slice(0, -1).reduce((sum, page) => sum + page.size, 0)
    )
  }

  setPages(pages: readonly Page[] | undefined, current = this.page): void {
    this.pages = pages
    this.page = current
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
    this.clearPending()
    this.objects.forget()
    this.onReset?.()
    this.confirmed = []
    this.total = this.pages = this.visible = undefined
    this.page = 0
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
    // A member that has lost its edge could change unnoticed, and then come back.
    if (relink(this, this.confirmed, members)) this.objects.forget()
    this.confirmed = members
    this.total = total
    this.complete = complete
    this.changed()
  }

  private changed(): void {
    this.visible = undefined
    this.table.changed()
    expireDependents(this)
  }
}

/** Marks every list of a table stale, even those whose first answer is on its way. */
export function doubtLists(table: Table): void {
  table.store.noteDoubt({ table: table.name, lists: true })
  for (const query of table.queries.values()) if (query instanceof List) doubt(query)
}

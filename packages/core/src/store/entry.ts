import type { Fields } from '../values.ts'
import type { Cause } from './events.ts'
import { dependentsOf, expireDependents, Vertex, type Stamp } from './graph.ts'
import type { Id } from './ids.ts'
import type { Change } from './membership.ts'
import { mergeRow } from './merge.ts'
import type { MetaState } from './meta.ts'
import type { MaybeRow, Row, Version } from './model.ts'
import type { Table } from './table.ts'

/** A write that the server has not confirmed, as one entity sees it. */
export interface PendingWrite {
  apply(row: MaybeRow): MaybeRow
  /** The fields that `apply` sets, for a write that does no more than that. */
  overwrites?(): string[] | 'all' | undefined
  readonly kind: Change['kind']
  readonly parent?: string | undefined
  /** Whether it will settle without the app's help, and is not waiting for a delay or a connection. */
  readonly isUnderWay?: boolean
  /** Told, while it is first in the queue, of each row that arrives from elsewhere. */
  witness?(row: Row, source: 'read' | 'change'): void
}

/** What only a few entities need, kept off the entry so that the rest do not pay for it. */
export interface Extra {
  writes?: PendingWrite[] | undefined
  /** Of a queue of writes, at least those that no later one hides. */
  showing?: PendingWrite[] | undefined
  /** What was sent and acknowledged, but that no answer has shown. It lasts until a whole read after `rank`. */
  guess?: { readonly fields: Row; readonly rank: number } | undefined
  /** The believed row from which the first pending write starts. */
  before?: MaybeRow
  /** The rank at which a put ended that may or may not have been applied. The first whole read after it replaces the row. */
  putAt?: number
  staleAt?: number
  staleBy?: Cause | undefined
  /** Reads the entity again, the way that the code which last wrote it would. */
  reread?: (() => Promise<unknown>) | undefined
  /** The versions of fields that are older than the row's own, which a partial entity leaves behind. */
  behind?: Map<string, Version> | undefined
  deletedVersion?: Version | undefined
  /** For a tombstone, the key that an edit gave the entity. */
  renamedTo?: Id | undefined
  /** The temporary id that the entity started with. */
  renderKey?: string
  /** The rank of the call that created it here, by which new rows keep their order in a list. */
  createdAt?: number | undefined
  retained?: number
  /** The ETag of the last answer that had one, or `''` if those that should have had none. */
  etag?: string | undefined
  meta?: MetaState
}

/** Related objects and arrays that the cache built, apart from each entry's current one. In a body they are no edit. */
export const handedOut = new WeakSet<object>()

/** The one record of an entity. */
export class Entry extends Vertex {
  /**
   * `base` and `row`, in whichever form they are held. An entity that nothing has changed needs no row with ids,
   * so until someone asks for one, its own object stands in. Use these to tell whether there is a row at all.
   */
  heldBase: MaybeRow
  heldRow: MaybeRow
  /** Whether those two may have entities where a row has ids. */
  isUnflattened = false
  resolved: Fields | null | undefined
  expired = true
  /** The last answer that held the whole entity. */
  stamp: Stamp | undefined
  /** The number of the last response that held any of it. */
  response = 0
  /** Whether anything but hydration has supplied it. */
  live = false
  /** One bit for each relation that the server sent nested rather than as ids. */
  nested = 0
  extra: Extra | undefined

  constructor(
    readonly table: Table,
    public id: Id,
  ) {
    super()
  }

  /** What the server has confirmed. */
  get base(): MaybeRow {
    if (this.isUnflattened) this.flatten()
    return this.heldBase
  }

  /** What readers see: `believed` with the pending writes applied. */
  get row(): MaybeRow {
    if (this.isUnflattened) this.flatten()
    return this.heldRow
  }

  private flatten(): void {
    const { table, heldBase } = this
    this.isUnflattened = false
    this.heldBase = heldBase && table.relations?.toRow(table, heldBase)
    if (this.heldRow === heldBase) this.heldRow = this.heldBase
  }

  /** Takes its first data in the form of its shared object. Its edges must be drawn already. */
  adopt(id: Id, entity: Fields): void {
    const { table } = this
    this.id = id
    this.heldBase = this.heldRow = this.setResolved(entity)
    this.isUnflattened = table.links.length > 0
    // The last collection saw no row here, so it did not count one.
    if (this.mark) table.store.addedEntries++
    if (this.dependents) expireDependents(this)
    table.changed(this)
  }

  /** The confirmed row with the guesses on top. Only `base` is ever saved. */
  get believed(): MaybeRow {
    const guess = this.extra?.guess
    return guess && this.base ? mergeRow(this.base, guess.fields) : this.base
  }

  expire(): boolean {
    // Resolving a dependent resolves this entry, so one that is still expired has no fresh dependents.
    return !this.expired && (this.expired = true)
  }

  inputs(): Entry[] {
    const { heldBase, heldRow } = this
    const related = this.relatedBy(heldRow)
    return heldBase === heldRow ? related : related.concat(this.relatedBy(heldBase))
  }

  /** The entries that a row of this entity refers to. */
  relatedBy(row: MaybeRow): Entry[] {
    return this.table.relations?.relatedTo(this.table, row) ?? []
  }

  /** Adds to, or takes from, the count of holders that keep it from being collected. */
  retain(step: number): void {
    const extra = extraOf(this)
    extra.retained = (extra.retained ?? 0) + step
  }

  setEtag(etag: string | undefined): void {
    const extra = extraOf(this)
    // An old ETag makes the next write fail loudly, where none would let it overwrite anything.
    extra.etag = etag || (extra.etag ?? '')
  }

  setReread(reread: Extra['reread']): void {
    extraOf(this).reread = reread
  }

  /** Learns how the server spells its id: `7` or `'7'`. */
  respell(id: Id): void {
    this.id = id
    this.expired = true
  }

  /** Replaces its object, which whoever builds it may go on to fill. */
  setResolved<Entity extends Fields | null>(entity: Entity): Entity {
    this.expired = false
    if (this.resolved && this.table.isRelated) handedOut.add(this.resolved)
    this.resolved = entity
    return entity
  }

  /** Holds data that is the app's own, with no clock, list or relation to mind. */
  setLocal(row: Row): void {
    this.heldBase = this.heldRow = row
    this.live = true
  }

  /** Tells the views of this entry that something other than its row has changed. */
  wake(): void {
    for (const dependent of dependentsOf(this)) if (!(dependent instanceof Entry)) dependent.expire()
  }
}

/** For `store/` alone: other folders read `extra`, and change it through methods. */
export const extraOf = (entry: Entry): Extra => (entry.extra ??= {})

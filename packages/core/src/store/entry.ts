import type { Fields } from '../values.ts'
import { dependentsOf, Vertex, type Stamp } from './graph.ts'
import type { Id } from './ids.ts'
import type { Change } from './membership.ts'
import type { MaybeRow, Row, Version } from './model.ts'
import type { MetaState } from './meta.ts'
import type { Table } from './table.ts'

/** A write that the server has not confirmed, shown on top of the confirmed row. */
export interface PendingWrite {
  apply(row: MaybeRow): MaybeRow
  /** The fields that `apply` sets, for a write that does no more than that. */
  overwrites?(): string[] | 'all' | undefined
  readonly kind: Change['kind']
  readonly parent?: string | undefined
  /** Sends the write, if its turn has come. */
  advance?(): void
  /** What reads have said of the entity since the write was sent. */
  seen?: Row[] | undefined
  pushed?: boolean
}

/** What only a few entities need, kept off the entry so that the rest do not pay for it. */
export interface Extra {
  writes?: PendingWrite[] | undefined
  /** Of a queue of writes, at least those that no later one hides. */
  showing?: PendingWrite[] | undefined
  /** The confirmed row from which the first pending write starts. */
  before?: MaybeRow
  staleAt?: number
  /** Reads the entity again, the way that the code which last wrote it would. */
  reread?: (() => Promise<unknown>) | undefined
  /** The versions of fields that are older than the row's own, which a partial entity leaves behind. */
  behind?: Map<string, Version> | undefined
  deletedVersion?: Version | undefined
  /** The temporary id that the entity started with. */
  renderKey?: string
  /** The rank of the call that created it here, by which new rows keep their order in a list. */
  createdAt?: number | undefined
  retained?: number
  etag?: string | undefined
  meta?: MetaState
}

/** The one record of an entity. */
export class Entry extends Vertex {
  /** What the server has confirmed. */
  base: MaybeRow
  /** What readers see: `base` with the pending writes applied. */
  row: MaybeRow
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

  expire(): boolean {
    // Resolving a dependent resolves this entry, so one that is still expired has no fresh dependents.
    return !this.expired && (this.expired = true)
  }

  inputs(): Entry[] {
    const related = this.relatedBy(this.row)
    return this.base === this.row ? related : related.concat(this.relatedBy(this.base))
  }

  /** The entries that a row of this entity refers to. */
  relatedBy(row: MaybeRow): Entry[] {
    return this.table.relations?.relatedTo(this.table, row) ?? []
  }

  /** Tells the views of this entry that something other than its row has changed. */
  wake(): void {
    for (const dependent of dependentsOf(this)) if (!(dependent instanceof Entry)) dependent.expire()
  }
}

export const extraOf = (entry: Entry): Extra => (entry.extra ??= {})

/** Adds to, or takes from, the count of holders that keep an entry from being collected. */
export function countRetained(entry: Entry, step: number): void {
  const extra = extraOf(entry)
  extra.retained = (extra.retained ?? 0) + step
}

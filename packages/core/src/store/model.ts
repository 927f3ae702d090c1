import type { Fields } from '../values.ts'
import type { Entry } from './entry.ts'
import type { Id } from './ids.ts'
import type { List } from './list.ts'
import type { Incoming, Normalized, NormalizeOptions } from './normalize.ts'
import type { Path } from './paths.ts'
import type { ItemQuery } from './query.ts'
import type { Arrival } from './race.ts'
import type { Table } from './table.ts'

/** An entity with its relations as ids. */
export type Row = Fields

/** A row, `null` for a deleted entity, or `undefined` for one that is not loaded. */
export type MaybeRow = Row | null | undefined

export type Version = number | string | Date

/** What the store needs to know about a resource. */
export interface Model {
  /** Unset where the id is a function of the entity. */
  readonly idField?: string | undefined
  idOf(entity: Fields): unknown
  readonly urlParams: readonly string[]
  /** Whether the table serves one parent of a scoped resource. */
  readonly isScoped?: boolean
  readonly partialUpdate: boolean
  /** Whether lists may hold partial rows. */
  readonly summaries?: boolean
  readonly insert?: 'first' | 'last' | undefined
  transformData?: ((wire: unknown) => unknown) | undefined
  version?: ((row: Row) => Version | undefined) | undefined
  matches?: ((entity: Fields, params: Fields) => boolean | undefined) | undefined
  compare?: ((params: Fields) => ((a: Fields, b: Fields) => number) | undefined) | undefined
}

/** A relation, bound to the tables of one cache. */
export interface Link {
  readonly key: string
  /** Where an entity shows the relation. */
  readonly path: Path
  /** Where a row holds its ids: `path` itself, the foreign key of a `hasOne`, or the `idsKey` of a `hasMany`. */
  readonly idPath: Path
  /** This relation's place in `Entry.nested`. */
  readonly bit: number
  readonly table: Table
  /** Its form and its field in a body, where the app has chosen them. */
  readonly send?: 'id' | 'nested' | false | undefined
  readonly sendAs?: string | undefined
  /** Equal for links that read a row in the same way. */
  readonly signature: string
  /** The query that fetches one related entity whole. */
  item(id: Id): ItemQuery
  /** For a `hasMany` by foreign key, which rows do not hold: the list of one owner's children. */
  readonly children: ((owner: Id) => List) | undefined
  /** Whether so many children that came nested in their owner are all that its list would have. */
  isAll(count: number): boolean
}

export interface Intake {
  /** Like `confirm`, for an entity and all that is nested in it. */
  take(item: Incoming, arrival: Arrival): Entry
}

/** What the store needs of `relations/`. It comes with `hasOne` and `hasMany`, so other apps do not ship it. */
export interface RelationSupport {
  /** Flattens the roots of a response, and adds what is nested in them. */
  takeApart(response: Normalized, options: NormalizeOptions): void
  /** Starts on the roots that were left unflattened. What is nested in them arrives `asNested`. */
  intake(asNested: Arrival): Intake
  relatedTo(table: Table, row: MaybeRow): Entry[]
  /** Moves an entry's edges from what its `old` row referred to, to what its row does now. */
  reconnect(entry: Entry, old: MaybeRow): void
  /** Builds the shared object of an expired entry. */
  join(entry: Entry): Fields | null
  /** The rows that name one of these by a foreign key, directly or through others, and the lists that may count them. */
  descendantsOf(parents: Entry[]): (Entry | List)[]
  /** What an entity says, as a row. `current` is the row that the app started from. */
  toRow(table: Table, entity: Fields, current?: MaybeRow): Row
  joinRow(table: Table, row: Row): Fields
}

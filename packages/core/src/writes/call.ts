import type { Call } from '../requests/call.ts'
import type { Entry } from '../store/entry.ts'
import type { Id } from '../store/ids.ts'
import type { List } from '../store/list.ts'
import type { MaybeRow, RelationSupport, Row } from '../store/model.ts'
import type { Table } from '../store/table.ts'
import { isRecord, type Fields } from '../values.ts'

/** A write as plain data, so that it can be stored and made again. */
export interface WriteCall extends Call {
  /** What it does to its entity. The last three are extra routes, whose body need not be the entity's fields. */
  readonly effect: 'create' | 'put' | 'patch' | 'delete' | 'item' | 'list' | 'none'
  /** For a create, the id that the entity shows under meanwhile. */
  readonly tempId?: Id | undefined
}

/** Whether the body is the entity's fields, where it is a plain object. */
export const sendsEntity = ({ effect }: WriteCall): boolean =>
  effect === 'create' || effect === 'put' || effect === 'patch'

/** Whether the body stands for the whole entity. */
export const replaces = ({ effect }: WriteCall): boolean => effect === 'create' || effect === 'put'

/** What writes need of `relations/`. */
export interface BodySupport extends RelationSupport {
  /** An entity with its relations in the form that the server wants. A `put` leaves out children that are unchanged. */
  toBody(table: Table, entity: Fields, id?: Id, isPut?: boolean): Fields
  /** A body with its relations in the fields that `sendAs` names. */
  toWire(table: Table, body: Fields): Fields
  /** What a body's nested entities and children may have changed on the server, and the cache does not show. */
  nestedIn(table: Table, body: Fields, id: Id | undefined): (Entry | List)[]
  /** A body with `renamed` wherever a relation names `old`. */
  withRenamed(table: Table, body: Fields, old: Entry, renamed: Entry): Fields
}

export const bodySupportOf = (table: Table) => table.relations as BodySupport | undefined

export const asRow = (table: Table, entity: Fields, current?: MaybeRow): Row =>
  table.relations?.toRow(table, entity, current) ?? entity

/** The app's body as a write's own, which later changes to the app's objects do not reach. */
export function copyBody(table: Table, { body, id, effect }: WriteCall): unknown {
  const convert = (value: unknown, id?: Id): unknown =>
    isRecord(value)
      ? (bodySupportOf(table)?.toBody(table, { ...value }, id, effect === 'put') ?? { ...value })
      : value
  return Array.isArray(body) ? body.map((item) => convert(item)) : convert(body, id)
}

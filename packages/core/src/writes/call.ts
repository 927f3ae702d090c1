import type { Call } from '../requests/call.ts'
import type { Id } from '../store/ids.ts'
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
  /** What a body or a guess says of an entity, as a row. `current` is the row that the app started from. */
  toRow(table: Table, entity: Fields, current?: MaybeRow): Row
  /** An entity with its relations in the form that the server wants. */
  toBody(table: Table, entity: Fields, id?: Id): Fields
}

const relationsOf = (table: Table) => table.relations as BodySupport | undefined

export const asRow = (table: Table, entity: Fields, current?: MaybeRow): Row =>
  relationsOf(table)?.toRow(table, entity, current) ?? entity

/** The app's body as a write's own, which later changes to the app's objects do not reach. */
export function copyBody(table: Table, { body, id }: Call): unknown {
  const convert = (value: unknown, id?: Id): unknown =>
    isRecord(value) ? (relationsOf(table)?.toBody(table, { ...value }, id) ?? { ...value }) : value
  return Array.isArray(body) ? body.map((item) => convert(item)) : convert(body, id)
}

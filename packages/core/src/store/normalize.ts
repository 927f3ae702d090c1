import { DEV } from '../dev.ts'
import { invalid, toRestError } from '../error.ts'
import { copy, isObject } from '../values.ts'
import type { Entry } from './entry.ts'
import { checkId, isId, type Id } from './ids.ts'
import type { List } from './list.ts'
import type { Row } from './model.ts'
import type { Table } from './table.ts'

/** One entity of a response, checked but not yet in the cache. */
export interface Incoming {
  readonly table: Table
  readonly id: Id
  /** Its row, unless it `isUnflattened`: it is then as it came, with the entities that are nested in it. */
  row: Row
  isUnflattened?: boolean
  /** The relations that came nested, and all those that came at all. */
  nested: number
  present: number
  /** Its entry when the response was taken apart, which may have been collected since. */
  known?: Entry | undefined
}

/** A response taken apart. Making one can fail; putting it in the cache cannot. */
export interface Normalized {
  readonly roots: Incoming[]
  readonly related: Incoming[]
  /** Each `hasMany` by foreign key that came with its owner. */
  readonly lists: [List, Id[]][]
}

export const incoming = (table: Table, id: Id, row: Row): Incoming => ({
  table,
  id,
  row,
  isUnflattened: false,
  nested: 0,
  present: 0,
  known: undefined,
})

export function transform(
  table: Table,
  wire: unknown,
  label: () => string,
  using = table.model.transformData,
): unknown {
  try {
    return using && isObject(wire) ? using(wire) : wire
  } catch (error) {
    throw toRestError(error, 'invalid', `${label()}: transformData failed`)
  }
}

export function identify(table: Table, entity: unknown, describe: () => string): Id {
  if (!isObject(entity) || Array.isArray(entity))
    throw invalid(
      `${describe()} is not an object, but ${Array.isArray(entity) ? 'an array' : String(entity)}`,
    )
  let id: unknown
  try {
    id = table.model.idOf(entity)
  } catch (error) {
    throw toRestError(error, 'invalid', `${describe()} made primaryKey fail`)
  }
  if (isId(id)) return id
  if (id != null) checkId(id, describe())
  throw invalid(
    `${describe()} has no id. Its fields are: ${Object.keys(entity).join(', ')}`,
    DEV && 'Name the id with `primaryKey`, or unwrap an envelope with `parseItem`',
  )
}

export interface NormalizeOptions {
  /** Starts each error message. */
  label(): string
  /** Whether nested entities still need their resource's `transformData`. */
  readonly wire?: boolean
  /** Whether the app made the entities, and so may change them later. */
  readonly borrowed?: boolean
  /** Whether only `commit` will read the result, so that nested entities need only be checked, and may stay where they are. */
  readonly isForCommit?: boolean
}

/** Takes entities apart into rows. It changes neither its input nor any row in the cache. */
export function normalize(table: Table, entities: readonly unknown[], options: NormalizeOptions): Normalized {
  const roots: Incoming[] = []
  const related: Incoming[] = []
  const normalized: Normalized = { roots, related, lists: [] }
  const describe = (): string =>
    `${options.label()}: ${entities.length > 1 ? `the row at index ${roots.length}` : 'the row'}`
  for (let index = 0; index < entities.length; index++) {
    const entity = entities[index] as Row
    roots.push(incoming(table, identify(table, entity, describe), entity))
  }
  table.relations?.takeApart(normalized, options)
  if (options.borrowed)
    for (const item of related.length ? related.concat(roots) : roots) item.row = copy(item.row)
  return normalized
}

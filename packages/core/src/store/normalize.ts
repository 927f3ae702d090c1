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
  readonly row: Row
  /** Stands in for `row` until that is asked for, with entities where a row has ids. */
  readonly unflattened?: Row | undefined
  /** The relations that came nested, and all those that came at all. */
  readonly nested: number
  readonly present: number
  /** Its entry when the response was taken apart, which may have been collected since. */
  readonly known?: Entry | undefined
}

/** An `Incoming` while its response is being taken apart. */
export class Part implements Incoming {
  nested = 0
  present = 0
  known: Entry | undefined
  isUnflattened = false

  constructor(
    readonly table: Table,
    readonly id: Id,
    public held: Row,
  ) {}

  get row(): Row {
    if (this.isUnflattened) this.held = this.table.relations!.toRow(this.table, this.held)
    this.isUnflattened = false
    return this.held
  }

  get unflattened(): Row | undefined {
    return this.isUnflattened ? this.held : undefined
  }
}

/** A response taken apart. Making one can fail; putting it in the cache cannot. */
export interface Normalized<Item = Incoming> {
  readonly roots: Item[]
  readonly related: Item[]
  /** Each `hasMany` by foreign key that came with its owner. */
  readonly lists: [List, Id[]][]
}

export const incoming = (table: Table, id: Id, row: Row): Part => new Part(table, id, row)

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
}

/** Takes entities apart into rows. It changes neither its input nor any row in the cache. */
export function normalize(table: Table, entities: readonly unknown[], options: NormalizeOptions): Normalized {
  const roots: Part[] = []
  const related: Part[] = []
  const normalized: Normalized<Part> = { roots, related, lists: [] }
  const describe = (): string =>
    `${options.label()}: ${entities.length > 1 ? `the row at index ${roots.length}` : 'the row'}`
  for (let index = 0; index < entities.length; index++) {
    const entity = entities[index] as Row
    roots.push(incoming(table, identify(table, entity, describe), entity))
  }
  table.relations?.takeApart(normalized, options)
  if (options.borrowed)
    for (const item of related.length ? related.concat(roots) : roots) item.held = copy(item.row)
  return normalized
}

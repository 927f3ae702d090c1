import { invalid, toRestError } from '../error.ts'
import { clone, copy, isEqual, isObject, type Fields } from '../values.ts'
import { checkId, isId, sameId, type Id } from './ids.ts'
import type { List } from './list.ts'
import type { Link, MaybeRow, Row } from './model.ts'
import { getPath, omitPath, setPath } from './paths.ts'
import { stubIds } from './resolve.ts'
import type { Table } from './table.ts'

/** One entity of a response, checked but not yet in the cache. */
export interface Incoming {
  readonly table: Table
  readonly id: Id
  row: Row
  /** The relations that came nested, and all those that came at all. */
  nested: number
  present: number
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
  nested: 0,
  present: 0,
})

type ToId = (value: unknown, link: Link, owner: Incoming) => unknown

const toIds = (values: unknown[], toId: ToId, link: Link, owner: Incoming): unknown[] =>
  values.map((value) => toId(value, link, owner))

/**
 * Replaces the relations in `item.row` by what `toId` makes of each related value. `current` is the row that
 * the app started from: where a relation and its foreign key disagree, the one that was edited counts.
 */
export function flatten(item: Incoming, toId: ToId, current?: MaybeRow, lists?: Normalized['lists']): void {
  const entity = item.row
  let row = entity
  for (const link of item.table.links) {
    const value = getPath(entity, link.path)
    const key = link.idPath === link.path ? undefined : getPath(entity, link.idPath)
    if (key != null) toId(key, link, item)
    if (value == null && key != null) item.present |= link.bit
    if (value === undefined) continue
    const isArray = Array.isArray(value)
    const ids = isArray ? toIds(value, toId, link, item) : toId(value, link, item)
    if (link.children) {
      if (isArray) lists?.push([link.children(item.id), (ids as Id[]).filter(isId)])
      row = omitPath(row, link.path)
      continue
    }
    const sample: unknown = isArray ? value[0] : value
    if (sample != null) item.present |= link.bit
    if (isObject(sample) && key === undefined) item.nested |= link.bit
    if (link.idPath !== link.path) {
      row = omitPath(row, link.path)
      // A deleted entity reads as `null`, which is no edit.
      const isDerived = value === null && isId(key) && link.table.get(key)?.row === null
      if (isDerived || (key !== undefined && !(current && sameId(key, getPath(current, link.idPath)))))
        continue
    } else if (ids === value) continue
    else if (row === entity) row = clone(entity)
    setPath(row, link.idPath, ids)
  }
  item.row = row
}

function isReference(table: Table, value: Fields): boolean {
  for (const field in value) if (field !== table.model.idField) return stubIds.has(value)
  return true
}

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
    `${describe()} has no id. Its fields are: ${Object.keys(entity).join(', ')}. Name the id with \`primaryKey\`, or unwrap an envelope with \`parseItem\``,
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

class Normalizer implements Normalized {
  readonly roots: Incoming[] = []
  readonly related: Incoming[] = []
  readonly lists: Normalized['lists'] = []
  /** Where the walk is, kept here so that no entity pays for an error message that it does not need. */
  private owner: Incoming | undefined
  private link: Link | undefined
  /** The entities met so far that could be part of a cycle. */
  private seen: Map<object, Id> | undefined
  private copies: Map<Table, Map<Id, Row>> | undefined

  constructor(
    table: Table,
    entities: readonly unknown[],
    private readonly options: NormalizeOptions,
  ) {
    const { roots, related, lists } = this
    const { label, borrowed } = options
    const describe = (): string =>
      `${label()}: ${entities.length > 1 ? `the row at index ${roots.length}` : 'the row'}`
    for (const entity of entities)
      roots.push(incoming(table, identify(table, entity, describe), entity as Row))
    if (table.links.length) {
      // JSON has no cycles, so the first level of an answer, which is most of it, is not watched for them.
      if (borrowed) this.seen = new Map()
      for (const item of roots)
        flatten(item, this.toId, borrowed ? table.get(item.id)?.row : undefined, lists)
      this.seen ??= new Map()
      // The loop sees what it appends, so depth costs no stack.
      for (const item of related) flatten(item, this.toId, undefined, lists)
    }
    if (borrowed) for (const item of related.length ? related.concat(roots) : roots) item.row = copy(item.row)
  }

  /** An entity that many rows share, such as an author, is taken once unless its copies differ. */
  private isNews(table: Table, id: Id, entity: Row): boolean {
    let copies = (this.copies ??= new Map()).get(table)
    if (!copies) this.copies.set(table, (copies = new Map()))
    if (isEqual(copies.get(id), entity)) return false
    copies.set(id, entity)
    return true
  }

  private readonly describe = (): string =>
    `${this.options.label()}: "${this.link!.key}" of ${this.owner!.table.name} ${this.owner!.id}`

  private readonly toId = (value: unknown, link: Link, owner: Incoming): unknown => {
    if (value == null || isId(value)) return value
    const { describe } = this
    this.link = link
    this.owner = owner
    if (!isObject(value)) return checkId(value, describe())
    const children = link.children?.(owner.id)
    const target = children?.table ?? link.table
    if (isReference(target, value)) return identify(target, value, describe)
    const seen = target.links.length ? this.seen : undefined
    let id = seen?.get(value)
    if (id !== undefined) return id
    let entity = (this.options.wire ? transform(target, value, describe) : value) as Row
    id = identify(target, entity, describe)
    seen?.set(value, id)
    if (children?.foreignKey && getPath(entity, children.foreignKey) === undefined)
      setPath((entity = clone(entity)), children.foreignKey, owner.id)
    if (target.links.length || this.isNews(target, id, entity))
      this.related.push(incoming(target, id, entity))
    return id
  }
}

/** Takes entities apart into rows. It changes neither its input nor any row in the cache. */
export const normalize = (
  table: Table,
  entities: readonly unknown[],
  options: NormalizeOptions,
): Normalized => new Normalizer(table, entities, options)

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

type ToId<Context> = (value: unknown, link: Link, owner: Incoming, context: Context) => unknown

/**
 * Replaces the relations in `item.row` by what `toId` makes of each related value. `current` is the row that
 * the app started from: where a relation and its foreign key disagree, the one that was edited counts.
 */
export function flatten<Context extends Partial<Normalized>>(
  item: Incoming,
  toId: ToId<Context>,
  context: Context,
  current?: MaybeRow,
): void {
  const entity = item.row
  let row = entity
  for (const link of item.table.links) {
    const value = getPath(entity, link.path)
    const key = link.idPath === link.path ? undefined : getPath(entity, link.idPath)
    if (key != null) toId(key, link, item, context)
    if (value == null && key != null) item.present |= link.bit
    if (value === undefined) continue
    const isArray = Array.isArray(value)
    const ids = isArray ? value.slice() : toId(value, link, item, context)
    if (isArray)
      for (let index = 0; index < value.length; index++)
        (ids as unknown[])[index] = toId(value[index], link, item, context)
    if (link.children) {
      if (isArray) context.lists?.push([link.children(item.id), (ids as Id[]).filter(isId)])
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

/** The state of one `normalize`. */
interface Walk extends Normalized {
  readonly wire: boolean | undefined
  /** Where the walk is, kept here so that no entity pays for an error message that it does not need. */
  owner: Incoming | undefined
  link: Link | undefined
  describe(): string
  /** The entities met so far that could be part of a cycle. */
  seen: Map<object, Id> | undefined
  /** The last copy of each entity that has no relations. */
  readonly copies: Map<Table, Map<Id, Row>>
}

/** An entity that many rows share, such as an author, is taken once unless its copies differ. */
function isNews({ copies }: Walk, table: Table, id: Id, entity: Row): boolean {
  let known = copies.get(table)
  if (!known) copies.set(table, (known = new Map<Id, Row>()))
  if (isEqual(known.get(id), entity)) return false
  known.set(id, entity)
  return true
}

/** Queues a nested entity, and returns its id. */
function visit(value: unknown, link: Link, owner: Incoming, walk: Walk): unknown {
  if (value == null || isId(value)) return value
  const { describe } = walk
  walk.link = link
  walk.owner = owner
  if (!isObject(value)) return checkId(value, describe())
  const children = link.children?.(owner.id)
  const target = children?.table ?? link.table
  if (isReference(target, value)) return identify(target, value, describe)
  const seen = target.links.length ? walk.seen : undefined
  let id = seen?.get(value)
  if (id !== undefined) return id
  let entity = (walk.wire ? transform(target, value, describe) : value) as Row
  id = identify(target, entity, describe)
  seen?.set(value, id)
  if (children?.foreignKey && getPath(entity, children.foreignKey) === undefined)
    setPath((entity = clone(entity)), children.foreignKey, owner.id)
  if (target.links.length || isNews(walk, target, id, entity)) walk.related.push(incoming(target, id, entity))
  return id
}

/** Takes entities apart into rows. It changes neither its input nor any row in the cache. */
export function normalize(table: Table, entities: readonly unknown[], options: NormalizeOptions): Normalized {
  const { label, wire, borrowed } = options
  const roots: Incoming[] = []
  const related: Incoming[] = []
  const lists: Normalized['lists'] = []
  const describe = (): string =>
    `${label()}: ${entities.length > 1 ? `the row at index ${roots.length}` : 'the row'}`
  for (const entity of entities) roots.push(incoming(table, identify(table, entity, describe), entity as Row))
  if (table.links.length) {
    const walk: Walk = {
      roots,
      related,
      lists,
      wire,
      owner: undefined,
      link: undefined,
      describe: () => `${label()}: "${walk.link!.key}" of ${walk.owner!.table.name} ${walk.owner!.id}`,
      // JSON has no cycles, so the first level of an answer, which is most of it, is not watched for them.
      seen: borrowed ? new Map() : undefined,
      copies: new Map(),
    }
    for (const item of roots) flatten(item, visit, walk, borrowed ? table.get(item.id)?.row : undefined)
    walk.seen ??= new Map()
    // The loop sees what it appends, so depth costs no stack.
    for (const item of related) flatten(item, visit, walk)
  }
  if (borrowed) for (const item of related.length ? related.concat(roots) : roots) item.row = copy(item.row)
  return { roots, related, lists }
}

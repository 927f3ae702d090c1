import { clone, isObject, reuse, sameFields, type Fields } from '../values.ts'
import type { Entry } from './entry.ts'
import type { Id } from './ids.ts'
import type { Link, Row } from './model.ts'
import { getPath, setPath } from './paths.ts'
import type { Table } from './table.ts'

/** The ids of stubs, which a `primaryKey` function could not work out. */
export const stubIds = new WeakMap<object, Id>()

/** How an entity that is not loaded reads: its id alone. */
export function stubOf({ table, id }: Entry): Fields {
  const { idField } = table.model
  const stub = { [idField ?? 'id']: id }
  if (!idField) stubIds.set(stub, id)
  return stub
}

/** The value of one relation of a row, with each related entry passed through `show`. */
export function relationOf(row: Row, link: Link, show: (entry: Entry) => Fields | null): unknown {
  const ids = getPath(row, link.idPath)
  if (!Array.isArray(ids)) return ids == null || isObject(ids) ? ids : show(link.table.entry(ids as Id))
  // A copy has the exact size. An array that is grown by `push` would hold room for 17.
  const entities: unknown[] = ids.slice()
  for (let index = 0; index < ids.length; index++) {
    const id: unknown = ids[index]
    if (id != null && !isObject(id)) entities[index] = show(link.table.entry(id as Id))
  }
  return entities.includes(null) ? entities.filter(Boolean) : entities
}

/** Puts a relation into a new entity, keeping the containers of the `previous` one that are unchanged. */
export function attach(entity: Fields, { path }: Link, value: unknown, previous?: Fields | null): void {
  if (value === undefined) return
  if (previous && Array.isArray(value)) value = reuse(getPath(previous, path) as unknown[], value)
  setPath(entity, path, value)
  const field = path[0]!
  const old = path.length > 1 && previous?.[field]
  if (isObject(old) && sameFields(old, entity[field] as Fields)) entity[field] = old
}

/** Entries whose new object lacks its relations, each with the object that it replaces. */
const unfinished: Entry[] = []
const replaced: (Fields | null | undefined)[] = []

/** Gives an entry its object before its relations are filled in, which is what lets cycles close. */
function begin(entry: Entry): Fields | null {
  if (entry.expired) {
    const { row } = entry
    entry.expired = false
    if (row && entry.table.links.length) {
      unfinished.push(entry)
      replaced.push(entry.resolved)
      entry.resolved = clone(row)
    } else entry.resolved = row === undefined ? stubOf(entry) : row
  }
  return entry.resolved as Fields | null
}

/** The one shared object of an entity, built on demand. */
export function resolve(entry: Entry): Fields | null {
  if (!entry.expired) return entry.resolved as Fields | null
  const resolved = begin(entry)
  for (let next; (next = unfinished.pop());) {
    const previous = replaced.pop()
    for (const link of next.table.links)
      attach(next.resolved!, link, relationOf(next.row!, link, begin), previous)
  }
  return resolved
}

/** Resolves any row against the cache. The result is not shared. */
export function denormalize(table: Table, row: Row): Fields {
  if (!table.links.length) return row
  const entity = clone(row)
  for (const link of table.links) attach(entity, link, relationOf(row, link, resolve))
  return entity
}

export const entityOf = (entry: Entry, row: Row): Fields =>
  row === entry.row ? resolve(entry)! : denormalize(entry.table, row)

import type { Entry } from '../store/entry.ts'
import type { Link, Row } from '../store/model.ts'
import { getPath, setPath } from '../store/paths.ts'
import { resolve } from '../store/resolve.ts'
import type { Table } from '../store/table.ts'
import { clone, isObject, reuse, sameFields, withClassOf, type Fields } from '../values.ts'
import { isKey } from './edges.ts'

type Show = (entry: Entry) => Fields | null

function showOne({ table }: Link, id: unknown, show: Show): unknown {
  return isKey(id) ? show(table.entry(id)) : id === '' ? null : id
}

/** The value of one relation of a row, with each related entry passed through `show`. */
export function relationOf(row: Row, link: Link, show: Show): unknown {
  const ids = getPath(row, link.idPath)
  if (!Array.isArray(ids)) return showOne(link, ids, show)
  // A copy has the exact size. An array that is grown by `push` would hold room for 17.
  const entities: unknown[] = ids.slice()
  for (let index = 0; index < ids.length; index++) entities[index] = showOne(link, ids[index], show)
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
  // Its object may be one of the unfinished, which nothing else may see.
  if (!entry.expired) return entry.resolved as Fields | null
  const { row } = entry
  if (!row || !entry.table.relations) return resolve(entry)
  unfinished.push(entry)
  replaced.push(entry.resolved)
  return entry.setResolved(withClassOf(row, { ...row }))
}

/** Builds the object of an expired entry that has relations, and those of the expired entries that it reaches. */
export function join(entry: Entry): Fields | null {
  const entity = begin(entry)
  for (let next; (next = unfinished.pop());) {
    const previous = replaced.pop()
    const row = next.heldRow!
    for (const link of next.table.links) attach(next.resolved!, link, relationOf(row, link, begin), previous)
  }
  return entity
}

/** A copy of any row, with the shared objects of its relations. */
export function joinRow(table: Table, row: Row): Fields {
  const entity = clone(row)
  for (const link of table.links) attach(entity, link, relationOf(row, link, resolve))
  return entity
}

import type { Entry } from '../store/entry.ts'
import type { Link, Row } from '../store/model.ts'
import { getPath, setPath } from '../store/paths.ts'
import { resolve } from '../store/resolve.ts'
import type { Table } from '../store/table.ts'
import { clone, isObject, reuse, sameFields, withClassOf, type Fields } from '../values.ts'
import { isKey } from './edges.ts'

/** The value of one relation of a row, with each related entry passed through `show`. */
export function relationOf(row: Row, link: Link, show: (entry: Entry) => Fields | null): unknown {
  const ids = getPath(row, link.idPath)
  if (!Array.isArray(ids)) return isKey(ids) ? show(link.table.entry(ids)) : ids === '' ? null : ids
  // A copy has the exact size. An array that is grown by `push` would hold room for 17.
  const entities: unknown[] = ids.slice()
  for (let index = 0; index < ids.length; index++) {
    const id: unknown = ids[index]
    if (isKey(id)) entities[index] = show(link.table.entry(id))
    else if (id === '') entities[index] = null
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
  const { row } = entry
  if (!entry.expired || !row || !entry.table.relations) return resolve(entry)
  unfinished.push(entry)
  replaced.push(entry.resolved)
  return entry.setResolved(withClassOf(row, { ...row }))
}

/** Builds the object of an expired entry that has relations, and those of the expired entries that it reaches. */
export function join(entry: Entry): Fields | null {
  const entity = begin(entry)
  for (let next; (next = unfinished.pop());) {
    const previous = replaced.pop()
    for (const link of next.table.links)
      attach(next.resolved!, link, relationOf(next.row!, link, begin), previous)
  }
  return entity
}

/** A copy of any row, with the shared objects of its relations. */
export function joinRow(table: Table, row: Row): Fields {
  const entity = clone(row)
  for (const link of table.links) attach(entity, link, relationOf(row, link, resolve))
  return entity
}

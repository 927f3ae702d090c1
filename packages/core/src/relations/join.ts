import type { Entry } from '../store/entry.ts'
import type { Link, Row } from '../store/model.ts'
import { getPath, setPath } from '../store/paths.ts'
import { resolve } from '../store/resolve.ts'
import type { Table } from '../store/table.ts'
import { clone, isObject, reuse, sameFields, withClassOf, type Fields } from '../values.ts'
import { isKey, keyIn } from './edges.ts'

type Show = (entry: Entry) => Fields | null

function showOne(link: Link, value: unknown, show: Show): unknown {
  const id = keyIn(link, value)
  return isKey(id) ? show(link.table.entry(id)) : id === '' ? null : value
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

/** Whether a row's ids can be read off a relation's value, which they cannot where an entity is deleted. */
function showsIds(link: Link, ids: unknown, value: unknown): boolean {
  if (!Array.isArray(ids)) return keyIn(link, ids) === keyIn(link, value)
  for (let index = 0; index < ids.length; index++)
    if (!showsIds(link, ids[index], (value as unknown[])[index])) return false
  return true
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
  const row = entry.heldRow
  // Its object may be one of the unfinished, which nothing else may see.
  if (!entry.expired) return entry.resolved as Fields | null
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
    let showsEveryId = next.isUnflattened
    for (const link of next.table.links) {
      const value = relationOf(row, link, begin)
      attach(next.resolved!, link, value, previous)
      showsEveryId &&= showsIds(link, getPath(row, link.idPath), value)
    }
    next.joined(showsEveryId)
  }
  return entity
}

/** A copy of any row, with the shared objects of its relations. */
export function joinRow(table: Table, row: Row): Fields {
  const entity = clone(row)
  for (const link of table.links) attach(entity, link, relationOf(row, link, resolve))
  return entity
}

import { isId, sameId, type Id } from '../store/ids.ts'
import type { MaybeRow, Row } from '../store/model.ts'
import { incoming } from '../store/normalize.ts'
import { getPath, omitPath, setPath } from '../store/paths.ts'
import type { Table } from '../store/table.ts'
import { isObject, isPlain, isRecord, type Fields } from '../values.ts'
import { flatten, type Flattener } from './flatten.ts'

/** The id of a related value, where it has one. */
function idIn(table: Table, value: unknown): Id | undefined {
  const id = isObject(value) ? table.model.idOf(value) : value
  return isId(id) ? id : undefined
}

const byIds: Flattener = { toId: (value, link) => idIn(link.table, value) ?? value }

/** What a body or an optimistic guess says of an entity, as a row. A related object with no id stays as it is. */
export function toRow(table: Table, entity: Fields, current?: MaybeRow): Row {
  const item = incoming(table, '', entity)
  flatten(item, byIds, current)
  return item.row
}

/**
 * Puts an entity back in the form that the server sent it in. Relations that came as ids go as ids, what the
 * cache derived is left out, and an entity that would close a cycle goes as its id.
 */
export function toBody(
  table: Table,
  entity: Fields,
  id = idIn(table, entity),
  above: readonly unknown[] = [],
): Fields {
  if (!table.links.length) return entity
  const entry = id === undefined ? undefined : table.get(id)
  const nested = entry?.base ? entry.nested : table.nested
  const path = [...above, entry ?? entity]
  let body = { ...entity }
  for (const link of table.links) {
    const value = getPath(entity, link.path)
    if (value === undefined) continue
    const target = (id !== undefined && link.children?.(id).table) || link.table
    const entryOf = (one: unknown) => {
      const otherId = idIn(target, one)
      return otherId === undefined ? undefined : target.get(otherId)
    }
    const isNested = !!(nested & link.bit)
    const convert = (one: unknown): unknown => {
      if (!isRecord(one)) return one
      const other = entryOf(one)
      // An object that the cache has never seen is the app's own, and goes as it is.
      if (other && (!isNested || path.includes(other))) return other.id
      return path.includes(one) ? undefined : toBody(target, one, undefined, path)
    }

    if (link.children && Array.isArray(value) && value.every(entryOf)) body = omitPath(body, link.path)
    else if (link.idPath === link.path)
      setPath(body, link.path, Array.isArray(value) ? value.map(convert) : convert(value))
    else {
      const key = getPath(entity, link.idPath)
      const keyWasEdited = key !== undefined && !sameId(key, getPath(entry?.row, link.idPath))
      // A deleted entity reads as `null`, which the cache derived: the key still holds its id.
      const isDerived = value === null && isId(key) && target.get(key)?.row === null
      const sent = keyWasEdited || isDerived ? key : convert(value)
      if (isPlain(sent)) {
        setPath(body, link.path, sent)
        if (key !== undefined) body = omitPath(body, link.idPath)
      } else setPath((body = omitPath(body, link.path)), link.idPath, sent)
    }
  }
  return body
}

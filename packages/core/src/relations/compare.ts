// Whether an entity in a response says anything new. Nothing here allocates, since most of a refetch is spent here.

import type { Row } from '../store/model.ts'
import { getPath } from '../store/paths.ts'
import { stubIds } from '../store/resolve.ts'
import type { Table } from '../store/table.ts'
import { isEqual, own, type Fields } from '../values.ts'
import { keyIn } from './edges.ts'

function isRelation({ links }: Table, field: string): boolean {
  for (const { path } of links) if (path[0] === field && path.length === 1) return true
  return false
}

/** Whether a row has the fields of an entity and no others, and only their relations may differ. */
export function isTwin(table: Table, row: Row, entity: Fields): boolean {
  let size = 0
  for (const field in entity) {
    const value = entity[field]
    if (value === undefined) return false
    size++
    const held = row[field]
    if (value === held) continue
    if (held === undefined || !(isRelation(table, field) || isEqual(value, own(row, field)))) return false
  }
  for (const _ in row) size--
  return !size && row.constructor === entity.constructor
}

/** Whether two values of a relation, each with ids or with entities, have the same ids. */
function sameKeys(table: Table, a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return keyIn(table, a) === keyIn(table, b)
  for (let index = 0; index < a.length; index++)
    if (keyIn(table, a[index]) !== keyIn(table, b[index])) return false
  return a.length === b.length
}

/** Whether an entity would flatten to the same row as `held`, which may be flattened or not. */
export function isUnchanged(table: Table, held: Row, entity: Fields): boolean {
  const { links } = table
  for (let index = 0; index < links.length; index++) {
    const { path, table: target } = links[index]!
    if (!sameKeys(target, getPath(held, path), getPath(entity, path))) return false
  }
  return isTwin(table, held, entity)
}

/** Whether a nested object only names an entity, and says nothing of it. */
export function isReference(table: Table, value: Fields): boolean {
  for (const field in value) if (field !== table.model.idField) return stubIds.has(value)
  return true
}

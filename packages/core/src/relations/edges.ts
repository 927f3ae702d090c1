import type { Entry } from '../store/entry.ts'
import { linkNew, relink } from '../store/graph.ts'
import { sameId, type Id } from '../store/ids.ts'
import type { MaybeRow } from '../store/model.ts'
import { getPath } from '../store/paths.ts'
import type { Table } from '../store/table.ts'
import { isObject } from '../values.ts'

/** Whether a row's value names an entity. A blank names none, and a pending write may hold an object with no id yet. */
export const isKey = (value: unknown): value is Id => value != null && value !== '' && !isObject(value)

/** The id in a relation's value. A row that is not flattened yet has the entity there. */
export function keyIn(table: Table, value: unknown): unknown {
  if (!isObject(value)) return value
  const { idField } = table.model
  return (idField && value[idField]) ?? value
}

export function referTo(table: Table, id: Id): Entry {
  const entry = table.entry(id)
  // Until the entity itself arrives, a row is the best witness of how the server spells its id.
  if (entry.heldBase === undefined && entry.id !== id && sameId(entry.id, id)) entry.respell(id)
  return entry
}

type Visit<Context> = (related: Entry, context: Context) => unknown

function visitOne<Context>(table: Table, value: unknown, visit: Visit<Context>, context: Context): void {
  const id = keyIn(table, value)
  if (isKey(id)) visit(referTo(table, id), context)
}

/** Visits the entries that a row refers to. `context` saves the caller a closure for each row. */
function forEachRelated<Context>(table: Table, row: MaybeRow, visit: Visit<Context>, context: Context): void {
  if (row)
    for (const link of table.links) {
      const value = getPath(row, link.idPath)
      if (Array.isArray(value)) for (const one of value) visitOne(link.table, one, visit, context)
      else if (value != null) visitOne(link.table, value, visit, context)
    }
}

export function relatedTo(table: Table, row: MaybeRow): Entry[] {
  const related: Entry[] = []
  forEachRelated(table, row, (entry) => related.push(entry), undefined)
  return related
}

/** Moves an entry's edges from what its `old` row referred to, to what its row does now. */
export function reconnect(entry: Entry, old: MaybeRow): void {
  const { table, heldRow: row } = entry
  if (old) relink(entry, relatedTo(table, old), relatedTo(table, row))
  else forEachRelated(table, row, linkNew, entry)
}

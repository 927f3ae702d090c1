import type { Entry } from '../store/entry.ts'
import { link, relink } from '../store/graph.ts'
import { sameId, type Id } from '../store/ids.ts'
import type { MaybeRow } from '../store/model.ts'
import { getPath } from '../store/paths.ts'
import type { Table } from '../store/table.ts'
import { isObject } from '../values.ts'

/** Whether a row's value names an entity. A blank names none, and a pending write may hold an object with no id yet. */
export const isKey = (value: unknown): value is Id => value != null && value !== '' && !isObject(value)

function referTo(table: Table, id: Id): Entry {
  const entry = table.entry(id)
  // Until the entity itself arrives, a row is the best witness of how the server spells its id.
  if (entry.base === undefined && entry.id !== id && sameId(entry.id, id)) entry.respell(id)
  return entry
}

/** Visits the entries that a row refers to. `context` saves the caller a closure for each row. */
function forEachRelated<Context>(
  table: Table,
  row: MaybeRow,
  visit: (related: Entry, context: Context) => unknown,
  context: Context,
): void {
  if (row)
    for (const link of table.links) {
      const ids = getPath(row, link.idPath)
      if (Array.isArray(ids)) {
        for (const id of ids) if (isKey(id)) visit(referTo(link.table, id), context)
      } else if (isKey(ids)) visit(referTo(link.table, ids), context)
    }
}

export function relatedTo(table: Table, row: MaybeRow): Entry[] {
  const related: Entry[] = []
  forEachRelated(table, row, (entry) => related.push(entry), undefined)
  return related
}

/** Moves an entry's edges from what its `old` row referred to, to what its row does now. */
export function reconnect(entry: Entry, old: MaybeRow): void {
  const { table, row } = entry
  if (old) relink(entry, relatedTo(table, old), relatedTo(table, row))
  else forEachRelated(table, row, link, entry)
}

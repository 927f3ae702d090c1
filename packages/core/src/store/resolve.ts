import { DEV } from '../dev.ts'
import type { Fields } from '../values.ts'
import type { Entry } from './entry.ts'
import type { Id } from './ids.ts'
import { watchInPlace } from './in-place.ts'
import type { Row } from './model.ts'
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

/** The one shared object of an entity, built on demand. */
export function resolve(entry: Entry): Fields | null {
  const { expired, heldRow: row, table } = entry
  if (expired && row && table.relations) table.relations.join(entry)
  else if (expired) entry.setResolved(row === undefined ? stubOf(entry) : row)
  if (DEV) watchInPlace(entry)
  return entry.resolved as Fields | null
}

/** Resolves any row against the cache. The result is not shared. */
export const denormalize = (table: Table, row: Row): Fields => table.relations?.joinRow(table, row) ?? row

export const entityOf = (entry: Entry, row: Row): Fields =>
  row === entry.row ? resolve(entry)! : denormalize(entry.table, row)

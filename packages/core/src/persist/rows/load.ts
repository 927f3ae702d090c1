// What a page does with stored rows and queries when it starts. Invariant: they replace nothing that is newer.

import { restore, type SavedTable } from '../../snapshot/tables.ts'
import type { Entry } from '../../store/entry.ts'
import { HYDRATED } from '../../store/graph.ts'
import { keyIn, QUERIES, ROWS, type QueryRecord, type RowRecord } from '../format.ts'
import { migrateQuery, migrateRow } from '../migrate.ts'
import type { Database } from '../storages/database.ts'
import type { Saver } from './saver.ts'

const MAX_QUERIES = 1000

type DataRecord = RowRecord | QueryRecord

const isRow = (record: DataRecord): record is RowRecord => 'row' in record

const keyOf = (record: DataRecord): string =>
  isRow(record) ? keyIn(ROWS, record.table, record.id) : keyIn(QUERIES, record.table, record.key)

/** The rows and queries among `found`, in this version's shape. `changes` gets what must be stored differently. */
function readAll(database: Database, found: Map<string, string>, changes: Map<string, string | undefined>) {
  const { version, migrate } = database
  const rows: RowRecord[] = []
  const queries: QueryRecord[] = []
  const unread: [key: string, cause: unknown][] = []
  for (const [key, text] of found) {
    if (!key.startsWith(ROWS) && !key.startsWith(QUERIES)) continue
    try {
      let record: DataRecord | null = database.parse<DataRecord>(key, text)
      if (record.v > version) throw new Error(`version ${record.v} of the app wrote it`)
      if (record.v < version) {
        record = isRow(record) ? migrateRow(record, version, migrate) : migrateQuery(record, version, migrate)
        // The new record comes first, for a storage that has no transactions.
        if (record) changes.set(keyOf(record), database.toText(record))
        if (!changes.has(key)) changes.set(key, undefined)
      }
      if (record && isRow(record)) rows.push(record)
      else if (record) queries.push(record)
    } catch (cause) {
      unread.push([key, cause])
    }
  }
  if (unread[0]) {
    const others = unread.length > 1 ? ` and ${unread.length - 1} more` : ''
    database.complain(
      'parse',
      `the record "${unread[0][0]}"${others} cannot be read, and will be left intact`,
      unread[0][1],
    )
  }
  return { rows, queries }
}

/** Cuts `records` down to the newest `limit`, and returns the rest. */
function trim<T extends DataRecord>(records: T[], limit: number, timeOf: (record: T) => number): T[] {
  if (records.length <= limit) return []
  const times = new Map(records.map((record) => [record, timeOf(record)]))
  return records.sort((a, b) => times.get(b)! - times.get(a)!).splice(limit)
}

/** Whether the app declared the row in `initialData`, which is older than anything stored. */
const isInitial = (database: Database, { table, id, live }: Entry): boolean =>
  !live && Object.hasOwn(database.runtime.names.get(table.name)?.config.initialData ?? {}, id)

/** Whether the cache has the entity from later than the storage does. */
function hasNewer(database: Database, saver: Saver, entry: Entry | undefined, { at }: RowRecord): boolean {
  if (entry?.base === undefined || isInitial(database, entry)) return false
  // A live row that is partial keeps its own fields and gains the rest, unless a put has just taken them away.
  return entry.live
    ? !entry.base || !!entry.stamp || saver.isReplaced(entry)
    : (entry.stamp ?? entry.used).time >= at
}

/** Puts stored rows and queries in the cache, as stale data. Call inside a batch. */
function show(database: Database, saver: Saver, rows: RowRecord[], queries: QueryRecord[]): void {
  const { store, clock } = database.runtime
  const now = clock.now()
  const ageOf = (at: number): number => -1 - Math.max(now - at, 0)
  const tables = new Map<string, SavedTable>()
  const tableOf = (name: string): SavedTable => {
    if (!tables.has(name)) tables.set(name, { name, rows: [], queries: [] })
    return tables.get(name)!
  }

  const taken = rows.filter(
    (record) => !hasNewer(database, saver, store.tables.get(record.table)?.get(record.id), record),
  )
  for (const { table, id, row, at, whole, nested } of taken)
    tableOf(table).rows.push([id, row, whole ? ageOf(at) : null, nested | 0])
  restore(store, [...tables.values()])
  for (const { table, id, etag } of taken) {
    const entry = etag && store.table(table).exact(id)
    if (entry && !entry.live) entry.setEtag(etag)
  }

  tables.clear()
  for (const { table: name, key, at, item, list, value } of queries) {
    const table = store.table(name)
    const stamp = table.queries.get(key)?.stamp
    if (stamp && (stamp.rank > HYDRATED || stamp.time >= at)) continue
    // Another tab may have deleted a member, without knowing of this list.
    const ids = list?.ids.filter((id) => table.get(id)?.base)
    tableOf(name).queries.push({ key, age: ageOf(at), item, value, list: list && { ...list, ids: ids! } })
  }
  restore(store, [...tables.values()])
  for (const { name, queries } of tables.values())
    for (const { key } of queries) saver.know(store.table(name).queries.get(key)!)
}

/** Shows what was stored, and returns the changes that migration and the limits ask of the storage. */
export function load(
  database: Database,
  saver: Saver,
  found: Map<string, string>,
  maxRows: number,
): Map<string, string | undefined> {
  const changes = new Map<string, string | undefined>()
  const { rows, queries } = readAll(database, found, changes)

  const dropped: DataRecord[] = trim(queries, MAX_QUERIES, ({ at }) => at)
  // A row that never changes is as recent as the last list that held it.
  const listed = new Map<string, number>()
  if (rows.length > maxRows)
    for (const { table, list, at } of queries)
      for (const key of list?.ids.map((id) => keyIn(ROWS, table, id)) ?? [])
        listed.set(key, Math.max(at, listed.get(key) ?? at))
  const recency = (row: RowRecord): number => Math.max(row.at, listed.get(keyOf(row)) ?? row.at)
  for (const record of dropped.concat(trim(rows, maxRows, recency))) changes.set(keyOf(record), undefined)

  const isCovered = ({ table }: DataRecord): boolean => saver.covers(table)
  saver.restoring(() => show(database, saver, rows.filter(isCovered), queries.filter(isCovered)))
  return changes
}

/** Has the rows stored that were in the cache before `persist` was called. */
export function addExisting(database: Database, saver: Saver): void {
  for (const table of database.runtime.store.tables.values())
    if (saver.covers(table.name))
      for (const entry of table.entries.values())
        if (!isInitial(database, entry)) saver.add(entry, entry.stamp ?? entry.used)
}

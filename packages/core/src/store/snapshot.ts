import { invalid } from '../error.ts'
import { isObject, isPlain, share, type Fields } from '../values.ts'
import { confirm } from './confirm.ts'
import { expireDependents, HYDRATED, isAfter, type Stamp } from './graph.ts'
import type { Entry } from './entry.ts'
import { isId, isTempId, type Id } from './ids.ts'
import { List, type Page } from './list.ts'
import type { Row } from './model.ts'
import { ItemQuery, Query } from './query.ts'
import { settle } from './settle.ts'
import type { Store } from './store.ts'
import type { Table } from './table.ts'

/** Milliseconds since the data was read, or `-1 - age` for data that was invalidated. */
type Age = number

/** A row (`null` if deleted), its age (`null` if partial), and which of its relations came nested. */
export type SavedRow = [id: Id, row: Row | null, age: Age | null, nested: number]

export interface SavedQuery {
  key: string
  age: Age
  /** An item: the id asked for, and the id that answered. */
  item?: [asked: Id, answered: Id]
  list?: {
    params: Fields
    ids: Id[]
    total?: number | undefined
    complete: boolean
    pages?: readonly Page[] | undefined
    page?: number | undefined
    foreignKey?: readonly string[] | undefined
    opaque?: boolean | undefined
  }
  /** An endpoint's answer. */
  value?: unknown
}

export interface SavedTable {
  name: string
  rows: SavedRow[]
  queries: SavedQuery[]
}

function ageOf(stamp: Stamp, staleAt: number, now: number): Age {
  const age = Math.max(Math.round(now - stamp.time), 0)
  return stamp.rank < staleAt ? -1 - age : age
}

function saveRow({ id, base, stamp, nested, extra, table }: Entry, now: number): SavedRow | undefined {
  if (base === undefined || isTempId(id)) return
  return [
    id,
    base,
    stamp ? ageOf(stamp, Math.max(table.staleAt, extra?.staleAt ?? HYDRATED), now) : null,
    nested,
  ]
}

export function saveQuery(query: Query, now: number): SavedQuery | undefined {
  const { key, stamp, value } = query
  if (!stamp) return
  const age = ageOf(stamp, query.invalidatedAt(), now)
  if (query instanceof ItemQuery) return query.target && { key, age, item: [query.id, query.target.id] }
  if (!(query instanceof List)) return { key, age, value }
  const { params, confirmed, total, complete, pages, page, foreignKey, opaque } = query
  const ids = confirmed.map((entry) => entry.id)
  return { key, age, list: { params, ids, total, complete, pages, page, foreignKey, opaque } }
}

/** The confirmed data of a store, with ages in place of times. */
export function save(store: Store): SavedTable[] {
  const now = store.host.clock.now()
  return [...store.tables.values()]
    .map(({ name, entries, queries }) => ({
      name,
      rows: [...entries.values()].map((entry) => saveRow(entry, now)).filter((row) => !!row),
      queries: [...queries.values()].map((query) => saveQuery(query, now)).filter((query) => !!query),
    }))
    .filter(({ rows, queries }) => rows.length || queries.length)
}

const all = (items: unknown, test: (item: never) => unknown): boolean =>
  Array.isArray(items) && (items as never[]).every(test)

const isRow = (row: SavedRow): boolean =>
  Array.isArray(row) &&
  isId(row[0]) &&
  (row[1] === null || isPlain(row[1])) &&
  (row[2] === null || Number.isFinite(row[2]))

const isCount = (value: number): boolean => Number.isSafeInteger(value) && value >= 0

const isPage = (page: Page): boolean =>
  isPlain(page) && all([page.number - 1, 1e6 - page.number, page.size], isCount)

const isList = ({ params, ids, total, page, pages, foreignKey }: NonNullable<SavedQuery['list']>): boolean =>
  isPlain(params) &&
  all(ids, isId) &&
  all([total ?? 0, page ?? 0], isCount) &&
  all(pages ?? [], isPage) &&
  all(foreignKey ?? [], isId)

const isQuery = (query: SavedQuery): boolean =>
  isObject(query) &&
  typeof query.key === 'string' &&
  Number.isFinite(query.age) &&
  (!query.item || (all(query.item, isId) && query.item.length === 2)) &&
  (!query.list || isList(query.list))

export function checkTables(tables: unknown): asserts tables is SavedTable[] {
  if (!Array.isArray(tables)) throw invalid('The snapshot is malformed: it has no tables')
  for (const table of tables as (SavedTable | null)[])
    if (typeof table?.name !== 'string' || !all(table.rows, isRow) || !all(table.queries, isQuery))
      throw invalid(`The snapshot is malformed in its table "${table?.name}"`)
}

function restoreQuery(table: Table, { key, item, list, value }: SavedQuery, stamp: Stamp): void {
  const query = table.query(key, () =>
    list
      ? new List(table, key, list.params)
      : item
        ? new ItemQuery(table, key, item[0])
        : new Query(table, key),
  )
  // Hydrated data gives way to newer hydrated data, stale or not, and to nothing else.
  if (isAfter(query.stamp, HYDRATED)) return
  query.stamp = undefined
  if (item && query instanceof ItemQuery) query.receive(table.exact(item[1]), stamp)
  else if (list && query instanceof List) {
    const members = list.ids.map((id) => table.exact(id))
    if (members.some((member) => member.base === undefined)) return query.reset()
    query.pages = list.pages
    query.page = list.page ?? 0
    query.foreignKey = list.foreignKey
    query.opaque = !!list.opaque
    // The list cannot know of writes that were made here before it came.
    query.receive({ ...list, members }, table.written ? { ...stamp, rank: HYDRATED - 1 } : stamp)
  } else if (query.accept(stamp)) query.value = share(query.value, value)
  query.used = table.store.stamp()
  expireDependents(query)
}

/** Puts saved data below whatever is live. Call inside a batch. */
export function restore(store: Store, tables: readonly SavedTable[]): void {
  const used = store.stamp()
  const stamps = new Map<Age, Stamp>()
  const stampOf = (age: Age): Stamp => {
    if (!stamps.has(age))
      stamps.set(age, {
        rank: age < 0 ? HYDRATED - 1 : HYDRATED,
        time: used.time - (age < 0 ? -1 - age : age),
      })
    return stamps.get(age)!
  }
  for (const { name, rows } of tables) {
    const table = store.table(name)
    for (const [id, row, age, nested] of rows) {
      const entry = table.exact(id)
      if (!entry.live && age !== null) entry.stamp = undefined
      if (row)
        confirm(
          { table, id, row, nested, present: entry.live ? 0 : -1 },
          { stamp: stampOf(age ?? 0), whole: age !== null && !entry.stamp },
        )
      else if (!entry.live) {
        entry.base = null
        store.unsettled.push(entry)
      }
      entry.used = used
    }
  }
  settle(store)
  for (const { name, queries } of tables)
    for (const query of queries) restoreQuery(store.table(name), query, stampOf(query.age))
}

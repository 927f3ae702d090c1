import { invalid } from '../error.ts'
import { confirmSaved } from '../store/confirm.ts'
import type { Entry } from '../store/entry.ts'
import { expireDependents, HYDRATED, type Stamp } from '../store/graph.ts'
import { isId, isTempId, type Id } from '../store/ids.ts'
import { List, type Page } from '../store/list.ts'
import type { Row } from '../store/model.ts'
import { ItemQuery, Query } from '../store/query.ts'
import { settle } from '../store/settle.ts'
import type { Store } from '../store/store.ts'
import type { Table } from '../store/table.ts'
import { isObject, isPlain, type Fields } from '../values.ts'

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

/** Enough to make a query that has no answer yet. */
export interface QueryName {
  key: string
  item?: [asked: Id, ...Id[]]
  list?: { params: Fields }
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

/** Chooses what goes into a snapshot. */
export type Filter = (one: Entry | Query) => boolean

/** The confirmed data of a store, with ages in place of times. */
export function save(store: Store, now: number, filter: Filter = () => true): SavedTable[] {
  return [...store.tables.values()]
    .map(({ name, entries, queries }) => ({
      name,
      rows: [...entries.values()]
        .filter(filter)
        .map((entry) => saveRow(entry, now))
        .filter((row) => !!row),
      queries: [...queries.values()]
        .filter(filter)
        .map((query) => saveQuery(query, now))
        .filter((query) => !!query),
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

export const openQuery = (table: Table, { key, item, list }: QueryName): Query =>
  table.query(key, () =>
    list
      ? new List(table, key, list.params)
      : item
        ? new ItemQuery(table, key, item[0])
        : new Query(table, key),
  )

/** Gives a query its saved answer. Without all of that answer's rows, it is left to ask for itself. */
export function fillQuery(query: Query, { item, list, value }: SavedQuery, stamp: Stamp): void {
  const { table } = query
  const members = (list?.ids ?? item?.slice(1) ?? []).map((id) => table.exact(id))
  if (members.some((member) => member.base === undefined)) return query.reset()
  if (item && query instanceof ItemQuery) query.receive(members[0]!, stamp)
  else if (list && query instanceof List) {
    query.setPages(list.pages, list.page ?? 0)
    query.define({ foreignKey: list.foreignKey, opaque: !!list.opaque })
    query.receive({ ...list, members }, stamp)
  } else query.receiveValue(value, stamp)
  query.touch(table.store.stamp())
  expireDependents(query)
}

export const timeOf = (age: Age, takenAt: number): number => takenAt - (age < 0 ? -1 - age : age)

/** Puts saved data below whatever is live, with its ages counted back from `takenAt` (now). Call inside a batch. */
export function restore(store: Store, tables: readonly SavedTable[], takenAt?: number): void {
  const used = store.stamp()
  const stamps = new Map<Age, Stamp>()
  const stampOf = (age: Age): Stamp => {
    if (!stamps.has(age))
      stamps.set(age, { rank: age < 0 ? HYDRATED - 1 : HYDRATED, time: timeOf(age, takenAt ?? used.time) })
    return stamps.get(age)!
  }
  for (const { name, rows } of tables) {
    const table = store.table(name)
    for (const [id, row, age, nested] of rows)
      confirmSaved(table, id, row, nested, { stamp: stampOf(age ?? 0), whole: age !== null }).touch(used)
  }
  settle(store)
  for (const { name, queries } of tables) {
    const table = store.table(name)
    for (const saved of queries) {
      const query = openQuery(table, saved)
      const stamp = stampOf(saved.age)
      // Hydrated data gives way to newer hydrated data, stale or not, and to nothing else.
      if (!query.yieldToSaved()) continue
      // A list cannot know of writes that were made here before it came.
      fillQuery(query, saved, saved.list && table.written ? { ...stamp, rank: HYDRATED - 1 } : stamp)
    }
  }
}

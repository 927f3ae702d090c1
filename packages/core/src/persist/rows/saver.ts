// The saver notes each confirmed row that changes, and stores those rows and the changed queries soon after.
// Invariant: a record is reconciled with the stored one inside the transaction, since another tab may have written it.

import { saveQuery } from '../../snapshot/tables.ts'
import type { Entry } from '../../store/entry.ts'
import type { Stamp } from '../../store/graph.ts'
import { isTempId, sameId, TEMP_PREFIX } from '../../store/ids.ts'
import { List } from '../../store/list.ts'
import type { MaybeRow, Row } from '../../store/model.ts'
import { ItemQuery, type Query } from '../../store/query.ts'
import type { Mirror } from '../../store/store.ts'
import type { Table } from '../../store/table.ts'
import { isEqual, sameItems } from '../../values.ts'
import { CORRUPT, keyIn, QUERIES, resourceOf, ROWS, type QueryRecord, type RowRecord } from '../format.ts'
import { withoutUnset } from '../records.ts'
import type { Database, Step } from '../storages/database.ts'
import { timeOf } from '../tabs/row-update.ts'
import { reconcile } from './reconcile.ts'

/** The most rows in one transaction, so that a large response does not keep a write waiting to be stored. */
const CHUNK = 5000

/** A record to store, and how to reconcile it with the one that is there. */
type RecordChange = [key: string, reconcile: (old: never) => RowRecord | QueryRecord]

/** A key that holds a temporary id, or an object's identity, would mean something else to the next page. */
const isLasting = (key: string): boolean => !key.includes(TEMP_PREFIX) && !/[(,:[]#\d+[,)\]}]/.test(key)

const contentOf = (query: Query): unknown[] =>
  query instanceof List
    ? [query.confirmed, query.total, query.complete, query.pages, query.page]
    : [query.value, (query as ItemQuery).target]

/** A row that has changed, from what, and when. It is kept here, since the cache may evict it before it is stored. */
interface Dirty {
  readonly before: MaybeRow
  readonly row: Row | null
  readonly at: number
  /** When a put replaced it, if that is among the changes. */
  readonly replacedAt: number | undefined
}

export class Saver {
  private isRestoring = false
  private readonly dirty = new Map<Entry, Dirty>()
  private readonly saved = new WeakMap<Query, { stamp: Stamp; content: unknown[] }>()
  /** When each table last took a write or a push, which the answers that land afterwards are made to follow. */
  private readonly writtenAt = new WeakMap<Table, number>()
  private readonly emptied = new Set<string>()
  private isScheduled = false

  constructor(
    private readonly database: Database,
    private readonly names: ReadonlySet<string>,
  ) {}

  /** Whether a table is one of the persisted resources, or one parent's share of one. */
  covers(table: string): boolean {
    return this.names.has(table) || (this.names.has(resourceOf(table)) && !table.includes(TEMP_PREFIX))
  }

  readonly mirror: Mirror = (entry, before, offered, stamp, change, replace) => {
    if (this.isRestoring || !this.covers(entry.table.name)) return
    if (change) this.writtenAt.set(entry.table, stamp.time)
    if (offered === undefined) this.dirty.delete(entry)
    // A partial row may be turning whole, with no field changed, and a replacement may drop what only the storage has.
    else if (replace || entry.base !== before || (entry.base && !entry.stamp))
      this.add(entry, stamp, before, replace)
  }

  /** Runs what puts stored rows in the cache, which need not be stored again. */
  restoring(run: () => void): void {
    this.isRestoring = true
    try {
      run()
    } finally {
      this.isRestoring = false
    }
  }

  add(entry: Entry, stamp: Stamp, before?: MaybeRow, replace = false): void {
    if (isTempId(entry.id) || entry.base === undefined) return
    const earlier = this.dirty.get(entry) ?? { before, at: -Infinity, replacedAt: undefined }
    this.dirty.set(entry, {
      before: earlier.before,
      row: entry.base,
      at: Math.max(timeOf(stamp), earlier.at),
      replacedAt: replace ? timeOf(stamp) : earlier.replacedAt,
    })
    this.schedule()
  }

  /** Whether a put has replaced the row since it was last stored. */
  isReplaced(entry: Entry): boolean {
    return this.dirty.get(entry)?.replacedAt !== undefined
  }

  /** Notes that a query is as the storage has it. */
  know(query: Query): void {
    if (query.stamp) this.saved.set(query, { stamp: query.stamp, content: contentOf(query) })
  }

  /** Forgets what was waiting to be stored for a resource and has its records removed, or does the first for all. */
  cleared(resource?: string): void {
    for (const [entry] of this.dirty)
      if (entry.base === undefined && (!resource || entry.table.name.startsWith(resource)))
        this.dirty.delete(entry)
    if (resource && this.covers(resource)) this.emptied.add(resource)
    this.schedule()
  }

  schedule(): void {
    if (this.isScheduled) return
    this.isScheduled = true
    const job = async (): Promise<void> => {
      this.isScheduled = false
      if ((await this.save()) && this.dirty.size) this.schedule()
    }
    // After the batch, so that a write which settles in it goes first, and takes its rows along.
    queueMicrotask(() => void this.database.run(job))
  }

  /** One transaction, which `keys` and `last` join. What cannot be stored is tried again with the next change. */
  async save(keys: readonly string[] = [], last?: Step): Promise<boolean> {
    const { database, dirty } = this
    await this.empty()
    const rows: [Entry, Dirty][] = []
    for (const item of dirty) if (rows.push(item) === CHUNK) break
    const queries = rows.length < dirty.size ? [] : this.changedQueries()
    const marks = queries.map((query) => ({ stamp: query.stamp!, content: contentOf(query) }))
    const changes = [
      ...rows.map(([entry, item]) => this.rowChange(entry, item)),
      ...queries.map((query) => this.queryChange(query)),
    ]
    if (!changes.length && !last) return true

    const { count } = database.clears
    const isStored = await database.update([...changes.map(([key]) => key), ...keys], (found, records) => {
      if (count === database.clears.count) for (const change of changes) this.apply(change, found, records)
      last?.(found, records)
    })
    if (isStored) queries.forEach((query, index) => this.saved.set(query, marks[index]!))
    // What the cache has evicted is not held on to for a storage that may never work.
    for (const [entry, item] of isStored ? rows : dirty)
      if (isStored ? dirty.get(entry) === item : entry.base === undefined) dirty.delete(entry)
    return isStored
  }

  private apply([key, merge]: RecordChange, found: Map<string, string>, records: Parameters<Step>[1]): void {
    const { database } = this
    const text = records.get(key) ?? found.get(key)
    let old: RowRecord | QueryRecord | undefined
    try {
      old = text === undefined ? undefined : database.parse<RowRecord>(key, text)
    } catch {
      records.set(CORRUPT + key, text)
    }
    if (old && old.v !== database.version) old = undefined
    const next = withoutUnset(merge(old as never))
    if (old && isEqual(old, { ...next, at: old.at })) return
    try {
      records.set(key, database.toText(next))
    } catch (cause) {
      database.complain('invalid', `data of "${next.table}" is not stored`, cause)
    }
  }

  private rowChange(entry: Entry, dirty: Dirty): RecordChange {
    const { table, id, nested, stamp, extra, base: row = dirty.row } = entry
    const { at, before, replacedAt } = dirty
    const { version: v } = this.database
    const whole = !!row && !!stamp
    const putAt = row && !whole ? replacedAt : undefined
    const next = { v, table: table.name, id, at, row, whole, replacedAt: putAt, nested, etag: extra?.etag }
    return [
      keyIn(ROWS, table.name, id),
      (old?: RowRecord) => (old ? reconcile(old, next, entry, before, replacedAt) : next),
    ]
  }

  private queryChange(query: Query): RecordChange {
    const { version: v, runtime } = this.database
    const now = runtime.clock.now()
    const { key, item, list, value } = saveQuery(query, now)!
    const at = timeOf(query.stamp!)
    // An answer gives way to a later one that another tab has stored, but a list that has followed a write does not.
    const isAnswer = this.saved.get(query)?.stamp !== query.stamp
    const knownAt = Math.max(at, (list && this.writtenAt.get(query.table)) ?? at)
    const next = { v, table: query.table.name, key, at, item, list: list && withoutUnset(list), value }
    return [
      keyIn(QUERIES, next.table, key),
      (old?: QueryRecord) => (isAnswer && old && old.at > knownAt && old.at <= now ? old : next),
    ]
  }

  private changedQueries(): Query[] {
    const changed: Query[] = []
    for (const table of this.database.runtime.store.tables.values())
      if (this.covers(table.name))
        for (const query of table.queries.values()) {
          if (!query.stamp || !isLasting(query.key)) continue
          // The row says all there is to say of an item that was asked for by its own id.
          if (
            query instanceof ItemQuery &&
            (!query.target || (!query.hasParams && sameId(query.id, query.target.id)))
          )
            continue
          const saved = this.saved.get(query)
          if (saved?.stamp !== query.stamp || !sameItems(saved.content, contentOf(query))) changed.push(query)
        }
    return changed
  }

  private async empty(): Promise<void> {
    for (const name of this.emptied) {
      const keys: string[] = []
      for (const kind of [ROWS, QUERIES]) {
        const start = kind + encodeURIComponent(name)
        const found = await this.database.read(start)
        if (!found) return
        for (const key of found.keys())
          if (key.startsWith(`${start}/`) || key.startsWith(`${start}.at(`)) keys.push(key)
      }
      const isDone = await this.database.update([], (_, records) =>
        keys.forEach((key) => records.set(key, undefined)),
      )
      if (isDone) this.emptied.delete(name)
    }
  }
}

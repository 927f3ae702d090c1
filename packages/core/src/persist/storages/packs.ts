// IndexedDB takes far longer over a record than over its bytes, so rows that are stored in bulk share a few records.
// Invariant: a row's own record, if it has one, is newer than what its pack holds. docs/storage-format.md has the layout.

import { unwrap, type IDBPObjectStore } from 'idb'
import { ROWS } from '../format.ts'

export const RECORDS = 'records'
export const PACKS = 'pack/'

/** Part of the stored format, as is the hash. */
const PACK_COUNT = 512

/** From this many rows on, it is quicker to write the packs than a record for each. */
export const BULK = 1000

type Pack = Map<string, string>

export const isRowKey = (key: string): boolean => key.startsWith(ROWS)

/** The key of the pack that may hold a row, by the 32-bit FNV-1a hash of the row's key. */
function packKeyOf(key: string): string {
  let hash = 0x811c9dc5
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193)
  return PACKS + ((hash >>> 0) % PACK_COUNT)
}

export const rangeOf = (prefix: string): IDBKeyRange | undefined =>
  prefix
    ? IDBKeyRange.bound(
        prefix,
        prefix.slice(0, -1) + String.fromCharCode(prefix.charCodeAt(prefix.length - 1) + 1),
        false,
        true,
      )
    : undefined

export interface StoredRecord {
  readonly key: IDBValidKey
  readonly value: unknown
}

/** The texts under `prefix`, and the keys of the rows among them that had better move into their packs. */
export function unpack(
  records: readonly StoredRecord[],
  prefix: string,
): { found: Map<string, string>; toPack: string[] } {
  const found = new Map<string, string>()
  const loose: [key: string, text: string][] = []
  for (const { key, value } of records)
    if (!(value instanceof Map)) loose.push([String(key), String(value)])
    else for (const [inner, text] of value as Pack) if (inner.startsWith(prefix)) found.set(inner, text)

  const rows = loose.map(([key]) => key).filter(isRowKey)
  // What an edit or a delete has outdated is not to stay in a pack for good.
  const toPack = rows.length < BULK ? rows.filter((key) => found.has(key)) : rows
  for (const [key, text] of loose) found.set(key, text)
  return { found, toPack }
}

/** The texts by key, as one transaction sees them. */
export class PackedRecords {
  private readonly packs = new Map<string, Pack>()
  /** The keys of all the rows that have a record of their own, if those were few enough to ask for. */
  private loose: Set<IDBValidKey> | undefined
  /** The transaction reports any failure, so writes need no promises of their own. */
  private readonly writer: IDBObjectStore

  constructor(
    private readonly store: IDBPObjectStore<unknown, [typeof RECORDS], typeof RECORDS, 'readwrite'>,
  ) {
    this.writer = unwrap(store) as IDBObjectStore
  }

  async read(keys: readonly string[]): Promise<Map<string, string>> {
    if (keys.length >= BULK) {
      const loose = await this.store.getAllKeys(rangeOf(ROWS), BULK)
      if (loose.length < BULK) this.loose = new Set(loose)
    }
    const reading = keys.map((key) => (this.mayBeLoose(key) ? this.store.get(key) : undefined))
    const [values] = await Promise.all([Promise.all(reading), this.open(keys)])
    const found = new Map<string, string>()
    keys.forEach((key, index) => {
      const value: unknown = values[index] ?? this.packOf(key)?.get(key)
      if (value !== undefined) found.set(key, String(value))
    })
    return found
  }

  clear(): void {
    this.writer.clear()
    this.packs.clear()
  }

  async write(records: ReadonlyMap<string, string | undefined>, isBulk: boolean): Promise<void> {
    const { writer } = this
    const toOpen = [...records.keys()].filter((key) => isBulk || records.get(key) === undefined)
    if (this.unopened(toOpen).length) await this.open(toOpen)
    const changed = new Map<string, Pack>()
    for (const [key, text] of records) {
      const pack = isBulk || text === undefined ? this.packOf(key) : undefined
      if (pack && (text === undefined ? pack.delete(key) : pack.set(key, text)))
        changed.set(packKeyOf(key), pack)
      if (!pack && text !== undefined) writer.put(text, key)
      else if (this.mayBeLoose(key)) writer.delete(key)
    }
    for (const [key, pack] of changed)
      if (pack.size) writer.put(pack, key)
      else writer.delete(key)
  }

  private mayBeLoose(key: string): boolean {
    return !this.loose || !isRowKey(key) || this.loose.has(key)
  }

  private packOf(key: string): Pack | undefined {
    return isRowKey(key) ? this.packs.get(packKeyOf(key)) : undefined
  }

  private unopened(keys: readonly string[]): string[] {
    return [...new Set(keys.filter(isRowKey).map(packKeyOf))].filter((key) => !this.packs.has(key))
  }

  private async open(keys: readonly string[]): Promise<void> {
    const open = async (key: string): Promise<unknown> => {
      const value: unknown = await this.store.get(key)
      return this.packs.set(key, value instanceof Map ? (value as Pack) : new Map<string, string>())
    }
    await Promise.all(this.unopened(keys).map(open))
  }
}

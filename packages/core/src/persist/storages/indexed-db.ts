import { openDB, type IDBPDatabase, type IDBPObjectStore } from 'idb'
import { ROWS } from '../format.ts'
import { BULK, isRowKey, PackedRecords, PACKS, rangeOf, RECORDS, unpack, type StoredRecord } from './packs.ts'
import type { PersistStorage } from './storage.ts'

/** Some browsers never answer a request to open, and the app must start all the same. */
const OPEN_TIMEOUT = 10_000

/** The most rows that one transaction moves into packs, so that no write waits long to be stored. */
const PACKED_AT_ONCE = 2000
const PACK_DELAY = 1000

/** `onLost` is called if the browser says that the connection has ended, which it does not always do. */
async function open(name: string, onLost: () => void): Promise<IDBPDatabase> {
  const opening = openDB(`restweave:${name}`, 1, {
    upgrade: (database) => void database.createObjectStore(RECORDS),
    // Whoever deletes or upgrades the database must not have to wait for this tab.
    blocking: () => void opening.then((database) => (database.close(), onLost())),
    terminated: onLost,
  })
  let timer: ReturnType<typeof setTimeout> | undefined
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error('IndexedDB did not open in 10 s')), OPEN_TIMEOUT)
  })
  return Promise.race([opening, late]).finally(() => clearTimeout(timer))
}

type RecordStore = IDBPObjectStore<unknown, [typeof RECORDS], typeof RECORDS> & {
  getAllRecords?(): Promise<StoredRecord[]>
}

/** The whole store is read in one pass where the browser can. Otherwise keys and values take one each. */
async function recordsIn(store: RecordStore, range: IDBKeyRange | undefined): Promise<StoredRecord[]> {
  if (!range && store.getAllRecords) return store.getAllRecords()
  const [keys, values] = await Promise.all([store.getAllKeys(range), store.getAll(range)])
  return keys.map((key, index) => ({ key, value: values[index] }))
}

async function read(database: IDBPDatabase, prefix: string): Promise<ReturnType<typeof unpack>> {
  const transaction = database.transaction(RECORDS)
  const needsPacks = prefix && (isRowKey(prefix) || ROWS.startsWith(prefix))
  const ranges = needsPacks ? [prefix, PACKS] : [prefix]
  const reading = Promise.all(ranges.map((start) => recordsIn(transaction.store, rangeOf(start))))
  // It then ends without this page's help, should that be frozen now.
  transaction.commit?.()
  const [records] = await Promise.all([reading, transaction.done])
  return unpack(records.flat(), prefix)
}

/** With at least `bulk` rows, it stores them in packs. */
async function update(
  database: IDBPDatabase,
  [keys, change]: Parameters<PersistStorage['update']>,
  bulk = BULK,
): Promise<void> {
  // With the default durability, a power cut could forget that a write had left.
  const transaction = database.transaction(RECORDS, 'readwrite', { durability: 'strict' })
  const stored = new PackedRecords(transaction.store)
  const apply = async (): Promise<void> => {
    const found = await stored.read(keys)
    try {
      const { wipe, records } = change(found)
      if (wipe) stored.clear()
      await stored.write(records, [...records.keys()].filter(isRowKey).length >= bulk)
    } catch (error) {
      if (!transaction.error) transaction.abort()
      throw error
    }
  }
  await Promise.all([apply(), transaction.done]).catch((error: unknown) => {
    throw transaction.error ?? error
  })
}

/** Moves rows into their packs, which changes no text. A failure leaves them as they are, for the next start. */
async function pack(database: IDBPDatabase, keys: string[]): Promise<void> {
  while (keys.length) await update(database, [keys.splice(0, PACKED_AT_ONCE), (records) => ({ records })], 0)
}

/** Keeps records in the IndexedDB database `restweave:<name>`. The one to use in a browser. */
export function indexedDbStorage(name: string): PersistStorage {
  let connection: Promise<IDBPDatabase> | undefined

  /** A failure may mean that the connection is lost, so it is closed, and the call is made again on a new one. */
  async function use<T>(run: (database: IDBPDatabase) => Promise<T>, mayRepeat: () => boolean): Promise<T> {
    const forget = (): void => void (connection === current && (connection = undefined))
    const current = (connection ??= open(name, forget))
    let database: IDBPDatabase | undefined
    try {
      return await run((database = await current))
    } catch (error) {
      forget()
      database?.close()
      if (!database || !mayRepeat()) throw error
      return use(run, () => false)
    }
  }

  return {
    name: `indexeddb:${name}`,
    read: (prefix) =>
      use(
        async (database) => {
          const { found, toPack } = await read(database, prefix)
          // Later, so that what the app does as it starts goes first.
          if (!prefix && toPack.length)
            setTimeout(() => void pack(database, toPack).catch(() => {}), PACK_DELAY)
          return found
        },
        () => true,
      ),
    update(keys, change) {
      let isCalled = false
      const once: typeof change = (found) => {
        isCalled = true
        return change(found)
      }
      return use(
        (database) => update(database, [keys, once]),
        () => !isCalled,
      )
    },
  }
}

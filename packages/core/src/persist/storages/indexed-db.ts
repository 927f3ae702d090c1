import { openDB, unwrap, type IDBPDatabase, type IDBPObjectStore } from 'idb'
import type { PersistStorage } from './storage.ts'

const RECORDS = 'records'

/** Some browsers never answer a request to open, and the app must start all the same. */
const OPEN_TIMEOUT = 10_000

const rangeOf = (prefix: string): IDBKeyRange | undefined =>
  prefix
    ? IDBKeyRange.bound(
        prefix,
        prefix.slice(0, -1) + String.fromCharCode(prefix.charCodeAt(prefix.length - 1) + 1),
        false,
        true,
      )
    : undefined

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

interface StoredRecord {
  readonly key: IDBValidKey
  readonly value: unknown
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

async function read(database: IDBPDatabase, prefix: string): Promise<Map<string, string>> {
  const transaction = database.transaction(RECORDS)
  const reading = recordsIn(transaction.store, rangeOf(prefix))
  // It then ends without this page's help, should that be frozen now.
  transaction.commit?.()
  const [records] = await Promise.all([reading, transaction.done])
  const found = new Map<string, string>()
  for (const { key, value } of records) found.set(String(key), String(value))
  return found
}

async function update(
  database: IDBPDatabase,
  ...[keys, change]: Parameters<PersistStorage['update']>
): Promise<void> {
  // With the default durability, a power cut could forget that a write had left.
  const transaction = database.transaction(RECORDS, 'readwrite', { durability: 'strict' })
  const apply = async (): Promise<void> => {
    const values = await Promise.all(keys.map((key) => transaction.store.get(key)))
    const found = new Map<string, string>()
    keys.forEach((key, index) => values[index] !== undefined && found.set(key, String(values[index])))
    // The transaction reports any failure, so these need no promises of their own.
    const store = unwrap(transaction.store) as IDBObjectStore
    try {
      const { wipe, records } = change(found)
      if (wipe) store.clear()
      for (const [key, value] of records)
        if (value === undefined) store.delete(key)
        else store.put(value, key)
    } catch (error) {
      transaction.abort()
      throw error
    }
  }
  await Promise.all([apply(), transaction.done]).catch((error: unknown) => {
    throw transaction.error ?? error
  })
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
        (database) => read(database, prefix),
        () => true,
      ),
    update(keys, change) {
      let isCalled = false
      const once: typeof change = (found) => {
        isCalled = true
        return change(found)
      }
      return use(
        (database) => update(database, keys, once),
        () => !isCalled,
      )
    },
  }
}

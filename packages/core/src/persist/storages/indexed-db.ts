import { openDB, unwrap, type IDBPDatabase } from 'idb'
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

/** Keeps records in the IndexedDB database `restweave:<name>`. The one to use in a browser. */
export function indexedDbStorage(name: string): PersistStorage {
  let connection: Promise<IDBPDatabase> | undefined
  const forget = (): void => void (connection = undefined)

  async function open(): Promise<IDBPDatabase> {
    const opening = openDB(`restweave:${name}`, 1, {
      upgrade: (database) => void database.createObjectStore(RECORDS),
      // Whoever deletes or upgrades the database must not have to wait for this tab.
      blocking: () => void opening.then((database) => (database.close(), forget())),
      terminated: forget,
    })
    let timer: ReturnType<typeof setTimeout> | undefined
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error('IndexedDB did not open in 10 s')), OPEN_TIMEOUT)
    })
    return Promise.race([opening, late]).finally(() => clearTimeout(timer))
  }

  const connect = (): Promise<IDBPDatabase> =>
    (connection ??= open().catch((error: unknown) => {
      forget()
      throw error
    }))

  return {
    name: `indexeddb:${name}`,
    async read(prefix) {
      const { store, done } = (await connect()).transaction(RECORDS)
      const range = rangeOf(prefix)
      const [keys, values] = await Promise.all([store.getAllKeys(range), store.getAll(range), done])
      return new Map(keys.map((key, index) => [String(key), String(values[index])]))
    },
    async update(keys, change) {
      // With the default durability, a power cut could forget that a write had left.
      const transaction = (await connect()).transaction(RECORDS, 'readwrite', { durability: 'strict' })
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
    },
  }
}

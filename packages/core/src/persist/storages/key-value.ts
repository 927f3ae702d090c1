import type { PersistStorage } from './storage.ts'

const prefixOf = (name: string): string => `restweave:${encodeURIComponent(name)}:`

function byKey(own: string, keys: readonly string[], values: (string | null)[]): Map<string, string> {
  const found = new Map<string, string>()
  keys.forEach((key, index) => values[index] != null && found.set(key.slice(own.length), values[index]))
  return found
}

/** Keeps records in `area` (`localStorage`), under keys that start with `restweave:<name>:`. */
export function webStorage(name: string, area?: Storage): PersistStorage {
  const own = prefixOf(name)
  // Merely naming `localStorage` throws where it is blocked.
  const open = (): Storage => area ?? localStorage
  const keysOf = (storage: Storage, prefix: string): string[] =>
    Array.from({ length: storage.length }, (_, index) => storage.key(index)!).filter((key) =>
      key.startsWith(own + prefix),
    )
  const get = (storage: Storage, keys: string[]): Map<string, string> =>
    byKey(
      own,
      keys,
      keys.map((key) => storage.getItem(key)),
    )

  return {
    name: area && area === globalThis.sessionStorage ? undefined : `web:${name}`,
    read: async (prefix) => get(open(), keysOf(open(), prefix)),
    async update(keys, change) {
      const storage = open()
      const set = (key: string, value: string | null | undefined): void =>
        value == null ? storage.removeItem(key) : storage.setItem(key, value)
      const { wipe, records } = change(
        get(
          storage,
          keys.map((key) => own + key),
        ),
      )
      if (wipe) for (const key of keysOf(storage, '')) storage.removeItem(key)
      const undo: [string, string | null][] = []
      try {
        for (const [key, value] of records) {
          const old = storage.getItem(own + key)
          set(own + key, value)
          undo.push([own + key, old])
        }
      } catch (error) {
        for (const [key, old] of undo.reverse()) set(key, old)
        throw error
      }
    },
  }
}

/** What {@link asyncStorage} needs of a store. React Native's AsyncStorage is one. */
export interface AsyncKeyValueStore {
  getAllKeys(): Promise<readonly string[]>
  getItem(key: string): Promise<string | null>
  setItem(key: string, value: string): Promise<unknown>
  removeItem(key: string): Promise<unknown>
}

/** Keeps records in React Native's AsyncStorage, or anything like it, for one cache at a time. */
export function asyncStorage(name: string, store: AsyncKeyValueStore): PersistStorage {
  const own = prefixOf(name)
  const keysOf = async (prefix: string): Promise<string[]> =>
    (await store.getAllKeys()).filter((key) => key.startsWith(own + prefix))
  const get = async (keys: string[]): Promise<Map<string, string>> =>
    byKey(own, keys, await Promise.all(keys.map((key) => store.getItem(key))))

  return {
    read: async (prefix) => get(await keysOf(prefix)),
    async update(keys, change) {
      const { wipe, records } = change(await get(keys.map((key) => own + key)))
      if (wipe) await Promise.all((await keysOf('')).map((key) => store.removeItem(key)))
      for (const [key, value] of records)
        await (value === undefined ? store.removeItem(own + key) : store.setItem(own + key, value))
    },
  }
}

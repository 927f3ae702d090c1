import type { Cache } from '../config/cache.ts'
import { runtimeOf } from '../requests/runtime.ts'
import { defaultCache } from '../resource/cache.ts'
import type { Table } from '../store/table.ts'

/** One state's value in one cache. `guard` runs the app's own code, and reports what it throws or rejects with. */
export type Cell = [
  get: () => unknown,
  set: (value: unknown) => void,
  listeners: Set<() => void>,
  guard: (run: () => unknown) => Promise<void>,
]

/**
 * In a cache, the value is the one row of a table of its own. That is how it joins batches, travels in snapshots
 * and is cleared. An app with no cache at all keeps it here, and ships none of the cache's code.
 */
export const createCell = (name: string, initial: unknown, cache: Cache | undefined): Cell => {
  const listeners = new Set<() => void>()
  let table: Table | undefined
  let value = initial

  const notify = (): void => listeners.forEach(guard)

  const get = (): unknown => {
    cache ??= defaultCache
    // A server's default cache has another store in each request.
    const store = cache && runtimeOf(cache).store
    if (store && store !== table?.store) {
      const early = table ? initial : value
      table = store.table(`state:${name}`)
      table.listeners.add(notify)
      if (early !== initial) set(early)
    }
    return table ? (table.get(0)?.row ?? { value: initial }).value : value
  }

  /** Follows a `get`, which has found the table if there is one. */
  const set = (next: unknown): void => {
    value = next
    if (!table) return notify()
    const { store } = table
    table.entry(0).setLocal({ value })
    store.afterBatch(notify)
  }

  const guard = async (run: () => unknown): Promise<void> => {
    try {
      await run()
    } catch (error) {
      ;(table?.store.host.onError ?? console.error)(error)
    }
  }

  return [get, set, listeners, guard]
}

import { defaultCache, runtimeOf, type Cache } from '../resource/cache.ts'
import type { Table } from '../store/table.ts'

/** One state's value in one cache, and its listeners. */
export interface Cell {
  readonly listeners: Set<() => void>
  get(): unknown
  set(value: unknown): void
  /** Runs the app's own code, and reports what it throws or rejects with. */
  guard(run: () => unknown): Promise<void>
}

/**
 * In a cache, the value is the one row of a table of its own. That is how it joins batches, travels in snapshots
 * and is cleared. An app with no cache at all keeps it here, and ships none of the cache's code.
 */
export function createCell(name: string, initial: unknown, cache: Cache | undefined): Cell {
  const listeners = new Set<() => void>()
  let table: Table | undefined
  let value = initial

  function notify(): void {
    for (const listener of listeners) void guard(listener)
  }

  function attach(): Table | undefined {
    cache ??= defaultCache
    if (cache && !table) {
      table = runtimeOf(cache).store.table(`state:${name}`)
      table.listeners.add(notify)
      if (value !== initial) set(value)
    }
    return table
  }

  function set(next: unknown): void {
    const entry = attach()?.entry(0)
    value = next
    if (!entry) return notify()
    entry.base = entry.row = { value }
    entry.live = true
    table!.store.batch(() => table!.store.notices.push({ notify }))
  }

  async function guard(run: () => unknown): Promise<void> {
    try {
      await run()
    } catch (error) {
      ;(table?.store.host.onError ?? console.error)(error)
    }
  }

  return {
    listeners,
    set,
    guard,
    get: () => (attach() ? (table!.get(0)?.row ?? { value: initial }).value : value),
  }
}

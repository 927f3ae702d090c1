import { pruneDoubts } from '../reads/revalidate.ts'
import type { Runtime } from '../requests/runtime.ts'
import { collect, MAX_IDLE_QUERIES } from '../store/collect.ts'
import type { Host } from '../store/store.ts'

/** A cache of fewer entries than this is cheap enough to go through whenever it is over its limit. */
const SMALL = 1000

/**
 * Decides when to collect idle data. A collection visits the whole cache, so it runs at once only when the
 * growth since the last has paid for it, and otherwise on a timer whose delay grows with the cache.
 */
export function upkeep(runtime: Runtime): Host['onQuiet'] {
  const { maxIdle = 100_000, gcTime = Infinity } = runtime.options
  // The slack lets a full cache grow for a while before the next collection.
  const budget = maxIdle < SMALL ? maxIdle : maxIdle * 0.875
  let room = maxIdle
  let stopTimer: (() => void) | undefined
  let due = Infinity
  let dirty = false
  let newest = 0

  const upkeeper = {
    run(): void {
      const { store, clock } = runtime
      stopTimer?.()
      due = Infinity
      dirty = false
      store.batch(() => {
        const { idleRows, oldest } = collect(
          store,
          room < store.addedEntries ? budget : maxIdle,
          clock.now() - gcTime,
        )
        room = maxIdle - idleRows
        newest = store.newest
        pruneDoubts(runtime)
        for (const [name, table] of store.tables) {
          const used = table.entries.size + table.queries.size + table.listeners.size + table.retained
          if (table.disposable && !used && !runtime.requests.of(table).size) store.tables.delete(name)
        }
        schedule(Math.max(oldest + gcTime - clock.now(), Math.floor(store.size / 100)))
      })
    },
  }

  function schedule(delay: number): void {
    const at = runtime.clock.now() + delay
    if (!(at < due)) return
    stopTimer?.()
    due = at
    stopTimer = runtime.clock.setTimer(weakly(upkeeper), delay, true)
  }

  return (afterBatch) => {
    const { store } = runtime
    const { size, addedEntries, addedQueries, released } = store
    // What was kept only for being the newest response is fair game once there is another.
    const isOutdated = room < 0 && store.newest !== newest
    if (store.isBatching || !(addedEntries || addedQueries || released || isOutdated)) return
    // How much of what was released is now idle is unknown, so all of it may be.
    if (released) room = Math.min(room, maxIdle - size + addedEntries)
    // The newest response is kept whatever its size, so with nothing else in the cache no row could go.
    const isOver =
      (size > store.inNewest && (isOutdated || addedEntries > Math.max(room, 0))) ||
      addedQueries > MAX_IDLE_QUERIES
    const isPaidFor = size < SMALL || (addedEntries + addedQueries) * 10 > size
    if (isOver && isPaidFor && afterBatch) return upkeeper.run()
    // Views that are only read end no batch, and may pile up faster than the usual delay allows for.
    if (addedQueries > MAX_IDLE_QUERIES && isPaidFor) schedule(0)
    if (!dirty) {
      dirty = true
      schedule(Math.min(1000 + size / 10, gcTime))
    }
  }
}

/** Made out here, so that the timer's closure does not keep a dropped cache alive. */
function weakly(upkeeper: { run(): void }): () => void {
  // Some builds of Hermes have no `WeakRef`. A closure over `upkeeper` here would hold it on every engine.
  if (typeof WeakRef === 'undefined') return upkeeper.run
  const reference = new WeakRef(upkeeper)
  return () => reference.deref()?.run()
}

import { HYDRATED } from './graph.ts'
import { pauseObservers } from './query.ts'
import { show } from './settle.ts'
import type { Table } from './table.ts'
import { removeTemp } from './temp-ids.ts'

/** Empties a table. Entries stay, with nothing in them, for as long as views or other rows point at them. */
export function clearTable(table: Table): void {
  const { store } = table
  table.clearedAt = store.raiseBarrier()
  table.staleAt = HYDRATED
  table.written = false
  table.pending.clear()
  table.temps.forEach(removeTemp)
  for (const query of table.queries.values()) {
    pauseObservers(query)
    query.reset()
    // An idle view's record would go on holding what it last showed.
    for (const observer of query.observers) if (!observer.isLive) observer.drop()
  }
  const stamp = store.stamp()
  for (const entry of table.entries.values()) {
    const { base, extra } = entry
    pauseObservers(entry)
    show(entry, (entry.heldBase = undefined))
    entry.stamp = undefined
    entry.live = false
    entry.extra = extra?.retained ? { retained: extra.retained } : undefined
    store.races.delete(entry)
    store.changes.delete(entry)
    if (base) for (const mirror of store.mirrors) mirror(entry, base, undefined, stamp)
  }
  store.released = true
}

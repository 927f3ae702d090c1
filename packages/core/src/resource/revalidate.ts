import { Entry } from '../store/entry.ts'
import { dependentsOf, type Vertex } from '../store/graph.ts'
import { List } from '../store/list.ts'
import { Observer } from '../store/query.ts'
import { doubt, isDoubted, markStale } from '../store/stale.ts'
import type { Table } from '../store/table.ts'
import { ignore } from '../views/fetch-query.ts'
import type { Runtime } from './runtime.ts'

/** Whether a table has writes that will settle without the app's help. */
export function isWriting(runtime: Runtime, table: Table): boolean {
  for (const write of runtime.trafficOf(table).writes) if (!write.parked) return true
  return false
}

export function noteStale(runtime: Runtime, table: Table, vertex: Vertex): void {
  if (!vertex.dependents && !(vertex instanceof Entry && table.listeners.size)) return
  const traffic = runtime.trafficOf(table)
  traffic.stale.add(vertex)
  if (!traffic.stopTimer) checkDrained(runtime, table)
}

/** Once a table's writes have drained, lets paging go on, and starts the debounce for what they left stale. */
export function checkDrained(runtime: Runtime, table: Table): void {
  if (isWriting(runtime, table)) return
  const traffic = runtime.trafficOf(table)
  for (const resume of traffic.waiting.splice(0)) resume()
  if (!traffic.stale.size) return
  traffic.stopTimer?.()
  traffic.stopTimer = runtime.clock.setTimer(() => {
    traffic.stopTimer = undefined
    if (isWriting(runtime, table)) return
    const stale = [...traffic.stale]
    traffic.stale.clear()
    revalidate(table, stale)
  }, runtime.options.debounce ?? 50)
}

/** Marks every list of a table stale, even those whose first answer is on its way. */
export function doubtLists(table: Table): void {
  for (const query of table.queries.values()) if (query instanceof List) doubt(query)
}

/** Has the views of stale vertices refetch, and then rereads each stale entity that none of them brought. */
export function revalidate(table: Table, stale: readonly Vertex[]): void {
  const observers = new Set<Observer>()
  for (const vertex of stale)
    for (const dependent of dependentsOf(vertex)) if (dependent instanceof Observer) observers.add(dependent)
  const refetches = table.store.batch(() =>
    [...observers].filter((observer) => observer.isLive).map((observer) => observer.revalidate?.()),
  )
  const reread = (): void => {
    for (const vertex of stale) if (vertex instanceof Entry && vertex.base && isDoubted(vertex)) check(vertex)
  }
  if (refetches.length) void Promise.allSettled(refetches).then(reread)
  else reread()
}

/** Rereads an entity that some view shows. If none does, or that fails, whatever holds it goes stale instead. */
function check(entry: Entry): void {
  const holders = new Set<Vertex>([entry])
  let observed = entry.table.listeners.size > 0
  for (const holder of holders)
    for (const dependent of dependentsOf(holder))
      if (dependent instanceof Observer) observed ||= dependent.isActive
      else holders.add(dependent)
  holders.delete(entry)

  const spread = (): void => {
    if (!entry.base || !isDoubted(entry)) return
    for (const holder of holders) if (holder instanceof Entry || holder instanceof List) markStale(holder)
    // With no way to get the entity alone, its lists have to bring it.
    if (observed && !entry.extra!.reread)
      for (const holder of holders) if (holder instanceof List) doubt(holder)
  }
  const reread = observed && entry.extra!.reread
  if (reread) void reread().catch(ignore).then(spread)
  else spread()
}

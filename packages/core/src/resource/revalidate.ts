import { Entry } from '../store/entry.ts'
import { dependentsOf, type Vertex } from '../store/graph.ts'
import { List } from '../store/list.ts'
import { Observer, type Query } from '../store/query.ts'
import { doubt, needsCheck } from '../store/stale.ts'
import type { Table } from '../store/table.ts'
import { ignore } from '../views/fetch-query.ts'
import { hasAudience } from '../views/presence.ts'
import type { Runtime } from './runtime.ts'

/** Whether a table has writes that will settle without the app's help. */
export function isWriting(runtime: Runtime, table: Table): boolean {
  for (const write of runtime.trafficOf(table).writes) if (!write.parked) return true
  return false
}

export function noteStale(runtime: Runtime, table: Table, vertex: Entry | Query): void {
  if (!vertex.dependents && !(vertex instanceof Entry && table.listeners.size + table.lists.size)) {
    if (vertex instanceof Entry) runtime.doubted.add(vertex)
    return
  }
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
  traffic.stopTimer = runtime.clock.setTimer(
    () => {
      traffic.stopTimer = undefined
      if (isWriting(runtime, table)) return
      const stale = [...traffic.stale]
      traffic.stale.clear()
      revalidate(runtime, stale)
    },
    runtime.debounce,
    !hasAudience(runtime.store),
  )
}

/** Marks every list of a table stale, even those whose first answer is on its way. */
export function doubtLists(table: Table): void {
  for (const query of table.queries.values()) if (query instanceof List) doubt(query)
}

/** Has the views of stale vertices refetch, and then rereads each stale entity that none of them brought. */
export function revalidate(runtime: Runtime, stale: readonly (Entry | Query)[]): void {
  // At the end of the batch, so that invalidating twice in one costs one request.
  const { store } = runtime
  const { rank } = store
  store.afterBatch(() =>
    refetch(
      runtime,
      stale.filter(({ table }) => table.clearedAt <= rank),
    ),
  )
}

function refetch(runtime: Runtime, stale: readonly (Entry | Query)[]): void {
  const observers = new Set<Observer>()
  for (const vertex of stale)
    for (const dependent of dependentsOf(vertex)) if (dependent instanceof Observer) observers.add(dependent)
  const refetches = [...observers].map((observer) => observer.revalidate?.())
  void Promise.allSettled(refetches).then(() => {
    for (const vertex of stale) if (vertex instanceof Entry) check(runtime, vertex)
  })
}

/** Rereads a doubted entity if some view shows it. Until that has worked, it stays on the cache's list. */
function check(runtime: Runtime, entry: Entry): void {
  if (!needsCheck(entry)) return void runtime.doubted.delete(entry)
  runtime.doubted.add(entry)
  if (!entry.base) return
  // A filtered list that does not hold the entity may be wrong about that.
  const holders = new Set<Vertex>([entry, ...[...entry.table.lists].filter((list) => list.filtered)])
  let observed = entry.table.listeners.size > 0
  for (const holder of holders)
    for (const dependent of dependentsOf(holder))
      if (dependent instanceof Observer) observed ||= dependent.isActive
      else holders.add(dependent)
  if (!observed) return

  const { reread } = entry.extra!
  if (reread) return void reread().catch(ignore)
  // With no way to get the entity alone, its lists have to bring it.
  runtime.doubted.delete(entry)
  for (const holder of holders)
    if (holder instanceof List && holder.stamp!.rank < entry.extra!.staleAt!) doubt(holder)
}

/** Something new is being shown, which may hold an entity that was doubted while nothing did. */
export function recheck(runtime: Runtime): void {
  const { doubted } = runtime
  if (!doubted.size || runtime.rechecking) return
  runtime.rechecking = true
  runtime.clock.setTimer(
    () => {
      runtime.rechecking = false
      for (const entry of doubted) if (!entry.extra?.writes) check(runtime, entry)
    },
    runtime.debounce,
    !hasAudience(runtime.store),
  )
}

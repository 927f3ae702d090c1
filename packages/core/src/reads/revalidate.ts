// What goes stale is read again only if something shows it, and only once: when its table's writes have drained
// and the debounce has passed. Views refetch first, and then each doubted entity that none of them brought.

import type { Runtime } from '../requests/runtime.ts'
import { Entry, type Extra } from '../store/entry.ts'
import { dependentsOf, isAfter, type Vertex } from '../store/graph.ts'
import { List } from '../store/list.ts'
import { Observer, type Query } from '../store/query.ts'
import { doubt, needsCheck } from '../store/stale.ts'
import type { Table } from '../store/table.ts'
import { onePer } from '../values.ts'
import { ignore } from '../views/fetch-query.ts'
import { hasAudience } from '../views/presence.ts'
import { rereader } from './get.ts'

/** What waits for one table's writes to drain. */
interface Backlog {
  readonly callbacks: (() => void)[]
  readonly stale: Set<Entry | Query>
  stopTimer?: (() => void) | undefined
}

export const backlogOf = /* @__PURE__ */ onePer((_: Table): Backlog => ({ callbacks: [], stale: new Set() }))

/** The entities of a cache that are not to be trusted, and that nothing has read again yet. */
const doubtsOf = /* @__PURE__ */ onePer((_: Runtime) => ({ entries: new Set<Entry>(), isDue: false }))

const afterDebounce = ({ clock, options, store }: Runtime, run: () => void): (() => void) =>
  clock.setTimer(run, options.debounce ?? 50, !hasAudience(store))

export function noteStale(runtime: Runtime, table: Table, vertex: Entry | Query): void {
  if (!vertex.dependents && !(vertex instanceof Entry && table.listeners.size + table.lists.size)) {
    if (vertex instanceof Entry) doubtsOf(runtime).entries.add(vertex)
    return
  }
  const backlog = backlogOf(table)
  backlog.stale.add(vertex)
  if (!backlog.stopTimer) checkDrained(runtime, table)
}

/** Nothing if the table has no writes to wait for. */
export const whenDrained = ({ requests }: Runtime, table: Table): Promise<void> | undefined =>
  requests.isWriting(table) ? new Promise((resolve) => backlogOf(table).callbacks.push(resolve)) : undefined

/** Once a table's writes have drained, lets paging go on, and starts the debounce for what they left stale. */
export function checkDrained(runtime: Runtime, table: Table): void {
  if (runtime.requests.isWriting(table)) return
  const backlog = backlogOf(table)
  for (const callback of backlog.callbacks.splice(0)) callback()
  if (!backlog.stale.size) return
  backlog.stopTimer?.()
  backlog.stopTimer = afterDebounce(runtime, () => {
    backlog.stopTimer = undefined
    if (runtime.requests.isWriting(table)) return
    const stale = [...backlog.stale]
    backlog.stale.clear()
    revalidate(runtime, stale)
  })
}

/** For a table that is being cleared. */
export function forgetStale(table: Table): void {
  const backlog = backlogOf(table)
  backlog.stale.clear()
  backlog.stopTimer?.()
  backlog.stopTimer = undefined
}

/** Lets go of the entities that need no check any more, so that they can be collected. */
export function pruneDoubts(runtime: Runtime): void {
  const { entries } = doubtsOf(runtime)
  for (const entry of entries) if (!needsCheck(entry)) entries.delete(entry)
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

function rereaderOf({ names }: Runtime, entry: Entry): Extra['reread'] {
  const scope = names.get(entry.table.name)
  return scope && rereader(scope, entry)
}

/** Rereads a doubted entity if some view shows it. Until that has worked, it stays on the cache's list. */
function check(runtime: Runtime, entry: Entry): void {
  const doubted = doubtsOf(runtime).entries
  if (!needsCheck(entry)) return void doubted.delete(entry)
  doubted.add(entry)
  if (!entry.base) return
  const { table, extra: { staleAt = 0, reread = rereaderOf(runtime, entry) } = {} } = entry
  // A filtered list that does not hold the entity may be wrong about that.
  const holders = new Set<Vertex>([entry, ...[...table.lists].filter((list) => list.filtered)])
  let observed = table.listeners.size > 0
  for (const holder of holders) {
    // A list that was read since has all that it shows of the entity.
    if (holder instanceof List && holder.table === table && isAfter(holder.stamp, staleAt)) continue
    for (const dependent of dependentsOf(holder))
      if (dependent instanceof Observer) observed ||= dependent.isActive
      else holders.add(dependent)
  }
  if (!observed) return

  if (reread) return void reread().catch(ignore)
  // With no way to get the entity alone, its lists have to bring it.
  doubted.delete(entry)
  for (const holder of holders) if (holder instanceof List && !isAfter(holder.stamp, staleAt)) doubt(holder)
}

/** Something new is being shown, which may hold an entity that was doubted while nothing did. */
export function recheck(runtime: Runtime): void {
  const doubts = doubtsOf(runtime)
  if (!doubts.entries.size || doubts.isDue) return
  doubts.isDue = true
  afterDebounce(runtime, () => {
    doubts.isDue = false
    for (const entry of doubts.entries) if (!entry.extra?.writes) check(runtime, entry)
  })
}

import type { Cache } from '../config/cache.ts'
import { invalid } from '../error.ts'
import { revalidate } from '../reads/revalidate.ts'
import { runtimeOf, type Runtime } from '../requests/runtime.ts'
import { simulationOf } from '../requests/simulation.ts'
import { invalidateTables, push } from '../resource/local.ts'
import { Entry } from '../store/entry.ts'
import { sameId, type Id } from '../store/ids.ts'
import { lateListenersOf, type LateListener } from '../store/late.ts'
import type { Query } from '../store/query.ts'
import { markStale } from '../store/stale.ts'
import type { Store } from '../store/store.ts'
import { onePer, withClassOf, type Fields } from '../values.ts'
import { describeEntity, listResources, rowsOf } from './entities.ts'
import { interceptorFor } from './network.ts'
import type { Inspector, LateAnswer, NetworkCondition, ViewName } from './types.ts'
import { describeView, entryBehind, nameViews, queriesHolding, watchesOf } from './views.ts'

const networkOf = /* @__PURE__ */ onePer((_: Runtime) => ({ condition: 'normal' as NetworkCondition }))

function edit(entry: Entry | undefined, fields: Fields): void {
  if (!entry?.base) throw invalid('Only an entity that is confirmed and cached can be edited')
  const { table, base, id, stamp } = entry
  const kept = Object.entries({ ...base, ...fields }).filter(([, value]) => value !== undefined)
  const row = withClassOf(base, Object.fromEntries(kept))
  if (!sameId(table.model.idOf(row), id)) throw invalid(`${table.name}: an edit cannot change the id`)
  table.store.batch(push(table, [row], { replace: true, partial: !stamp }))
}

/** Passes on the refusals of each batch together. */
function onLateAnswers(store: Store, listener: (answers: readonly LateAnswer[]) => void): () => void {
  const answers: LateAnswer[] = []
  const own: LateListener = (vertex, fields) => {
    const resource = vertex.table.name
    const answer =
      vertex instanceof Entry ? { resource, id: vertex.id, fields } : { resource, key: vertex.key }
    if (answers.push(answer) === 1) store.afterBatch(() => listener(answers.splice(0)))
  }
  lateListenersOf(store).add(own)
  return () => void lateListenersOf(store).delete(own)
}

/**
 * Opens a cache to tools such as the devtools.
 *
 * @example inspect(cache).entity('posts', 7)?.pendingWrites
 */
export function inspect(cache: Cache): Inspector {
  const runtime = runtimeOf(cache)
  const { store, clock } = runtime
  const { tables } = store
  const entryOf = (resource: string, id: Id): Entry | undefined => tables.get(resource)?.get(id)
  const queryOf = ({ resource, key }: ViewName): Query | undefined => tables.get(resource)?.queries.get(key)

  function invalidate(vertices: (Entry | Query | undefined)[]): void {
    const stale = vertices.filter((vertex) => !!vertex)
    for (const vertex of stale) markStale(vertex)
    revalidate(runtime, stale)
  }

  return {
    now: () => clock.now(),
    resources: () => listResources(runtime),
    rowsOf: (resource) => rowsOf(tables.get(resource)),
    entity(resource, id) {
      const entry = entryOf(resource, id)
      return entry && describeEntity(entry)
    },
    views: () => nameViews([...tables.values()].flatMap((table) => [...table.queries.values()])),
    viewsHolding(resource, id) {
      const entry = entryOf(resource, id)
      return entry ? nameViews(queriesHolding(entry)) : []
    },
    view(name) {
      const query = queryOf(name)
      return query && describeView(query)
    },
    onLateAnswers: (listener) => onLateAnswers(store, listener),
    invalidate(resource, id) {
      const table = tables.get(resource)
      if (id !== undefined) invalidate([table?.get(id)])
      else if (table) invalidateTables(runtime, [table])
    },
    invalidateView(name) {
      const query = queryOf(name)
      invalidate([query, query && entryBehind(query)])
    },
    refetch(name) {
      const query = queryOf(name)
      if (query) for (const watch of watchesOf(query)) void watch.load()
    },
    edit: (resource, id, fields) => edit(entryOf(resource, id), fields),
    getNetwork: () => networkOf(runtime).condition,
    setNetwork(condition) {
      networkOf(runtime).condition = condition
      simulationOf(runtime).set(interceptorFor(condition, clock), condition === 'offline')
    },
  }
}

import type { Cache, CacheOptions, EntitiesByName } from '../config/cache.ts'
import { DEV } from '../dev.ts'
import { invalid } from '../error.ts'
import { NEVER_VISIBLE } from '../host.ts'
import { noteStale, recheck } from '../reads/revalidate.ts'
import { Runtime, runtimeOf } from '../requests/runtime.ts'
import { isSharedServer, onePerRequest, outsideRequest } from '../server.ts'
import { dehydrate, hydrate } from '../snapshot/snapshot.ts'
import { confirm } from '../store/confirm.ts'
import type { CacheEvent, ReportedEvent } from '../store/events.ts'
import { incoming } from '../store/normalize.ts'
import { settle } from '../store/settle.ts'
import { copy, isPlain, type Fields } from '../values.ts'
import { followRequests } from './follow-requests.ts'
import { clear, invalidateTables, push } from './local.ts'
import { checkCacheNames } from './option-names.ts'
import { upkeep } from './upkeep.ts'

function merge({ store, names }: Runtime, entities: EntitiesByName): void {
  const steps = Object.entries(entities).map(([name, rows = {}]) => {
    if (!isPlain(rows) || !Object.values(rows).every(isPlain))
      throw invalid(`merge: "${name}" must hold rows by id`)
    const table = names.get(name)?.table ?? store.table(name)
    if (table.isDefined) return push(table, Object.values(rows), { partial: false })
    // The resource is not in this cache yet, so only the keys say what the ids are.
    const items = Object.entries(rows).map(([id, row]) => incoming(table, id, copy(row as Fields)))
    return () => {
      const stamp = store.stamp()
      for (const item of items) confirm(item, { stamp, whole: true })
      settle(store)
    }
  })
  store.batch(() => {
    for (const step of steps) step()
  })
}

function checkOptions(options: CacheOptions): void {
  checkCacheNames(options)
  for (const name of ['maxIdle', 'gcTime', 'maxParallel', 'debounce'] as const) {
    const least = name === 'maxParallel' ? 1 : 0
    if (!((options[name] ?? least) >= least))
      throw invalid(`createCache: ${name} must be a number of at least ${least}, not ${options[name]}`)
  }
}

/** Makes a cache. A browser needs one for each signed-in identity, and a server one for each request. */
export function createCache(options: CacheOptions = {}): Cache {
  if (DEV) checkOptions(options)
  const cache: Cache = {
    batch: (run) => store.batch(run),
    afterBatch: (callback) => store.afterBatch(callback),
    invalidate: () => invalidateTables(runtime, [...store.tables.values()]),
    clear: () =>
      store.batch(() => {
        // A resource that has not been used yet would load its first rows after the clear.
        for (const scope of runtime.names.values()) store.guard(() => scope.table)
        clear(runtime, [...store.tables.values()])
      }),
    subscribe(listener) {
      const own = (event: CacheEvent): void => listener(event as ReportedEvent)
      store.listeners.add(own)
      return () => void store.listeners.delete(own)
    },
    merge: (entities) => merge(runtime, entities),
    dehydrate: () => dehydrate(runtime),
    hydrate: (snapshot) => hydrate(runtime, snapshot),
  }
  const runtime = new Runtime(cache, options, (runtime) => ({
    onStale: (table, vertex) => noteStale(runtime, table, vertex),
    onShown: () => recheck(runtime),
    onQuiet: upkeep(runtime),
  }))
  const { store } = runtime
  return cache
}

export let defaultCache: Cache | undefined

function createDefaultCache(): Cache {
  const cache = createCache()
  if (!isSharedServer()) return cache
  const requestCache = onePerRequest(() => createCache({ focus: NEVER_VISIBLE }))
  runtimeOf(cache).requestCache = requestCache
  return followRequests(cache, (twin) => twin, requestCache)
}

/** The cache of every resource that names none. On a server of Next.js or Nuxt, each request has its own. */
export const getDefaultCache = (): Cache => (defaultCache ??= createDefaultCache())

/** Declares a resource or endpoint in `cache`, and for every request if that is a server's default cache. */
export function declareIn(cache: Cache, create: (runtime: Runtime) => object): object {
  const runtime = outsideRequest(() => runtimeOf(cache))
  const declared = create(runtime) as { in(cache: Cache): object; config: { customStore?: unknown } }
  // A store of the app's own belongs to one cache.
  return runtime.requestCache && !declared.config.customStore
    ? followRequests(declared, declared.in, runtime.requestCache)
    : declared
}

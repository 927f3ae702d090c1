import { invalid, toRestError } from '../error.ts'
import type { Clock, Toggle } from '../host.ts'
import { decode, encode, type ValueCodec } from '../store/codec.ts'
import { confirm } from '../store/confirm.ts'
import type { CacheEvent } from '../store/events.ts'
import { incoming } from '../store/normalize.ts'
import { settle } from '../store/settle.ts'
import { checkTables, restore, save } from '../store/snapshot.ts'
import { copy, isPlain, type Fields } from '../values.ts'
import { clear, invalidateTables, push } from './local.ts'
import { Runtime } from './runtime.ts'
import type { EntitiesByName } from './types.ts'

/** Options of {@link createCache}. */
export interface CacheOptions {
  /** What views pass to a client, unless their resource has its own. */
  clientArgs?: readonly unknown[] | undefined
  /** How many rows that nothing uses are kept (100,000). The least recently used go first. */
  maxIdle?: number | undefined
  /** How long data that nothing uses is kept, in milliseconds (as long as there is room). */
  gcTime?: number | undefined
  /** How many requests for related entities run at once (6). */
  maxParallel?: number | undefined
  /** How long after the last write a stale list waits before it refetches, in milliseconds (50). */
  debounce?: number | undefined
  /** Kinds of value that snapshots and storage should know, beside dates, URLs, maps, sets and bigints. */
  codecs?: Readonly<Record<string, ValueCodec>> | undefined
  /** Told of what a listener or another of the app's callbacks threw (`console.error`). */
  onError?: ((error: unknown) => void) | undefined
  /** The source of time (the system's). */
  clock?: Clock | undefined
  /** Whether there is a connection (`navigator.onLine`). */
  online?: Toggle | undefined
  /** Whether the page is visible (`document.visibilityState`). */
  focus?: Toggle | undefined
}

/** A cache's confirmed data as plain JSON, from `dehydrate`. */
export interface Snapshot {
  readonly format: 'restweave'
  readonly version: number
  readonly tables: readonly unknown[]
}

/** One copy of every entity, for one signed-in identity. */
export interface Cache {
  /** Runs `run`, and calls listeners once, at its end. */
  batch<T>(run: () => T): T
  /** From a listener: calls `callback` once every listener has heard of the current batch. */
  afterBatch(callback: () => void): void
  /** Marks everything stale. What is observed refetches, views that `clear` left idle included. */
  invalidate(): void
  /** Forgets everything and aborts every request: for signing out. */
  clear(): void
  /** Calls `listener` with each change and each step of each request, until the returned function is called. */
  subscribe(listener: (event: CacheEvent) => void): () => void
  /** Stores rows by resource name and id, which is what normalizr gives. They rank as of now. */
  merge(entities: EntitiesByName): void
  /** The confirmed data, for `hydrate` in another process. */
  dehydrate(): Snapshot
  /** Takes a snapshot in, below any live data. One that is malformed or too new is refused, and changes nothing. */
  hydrate(snapshot: Snapshot): void
}

const SNAPSHOT_VERSION = 1

const runtimes = new WeakMap<Cache, Runtime>()

export function runtimeOf(cache: Cache): Runtime {
  const runtime = runtimes.get(cache)
  if (!runtime) throw invalid('Expected a cache from createCache, and from this copy of Restweave')
  return runtime
}

function merge({ store, names }: Runtime, entities: EntitiesByName): void {
  const steps = Object.entries(entities).map(([name, rows = {}]) => {
    if (!isPlain(rows) || !Object.values(rows).every(isPlain))
      throw invalid(`merge: "${name}" must hold rows by id`)
    const table = names.get(name)?.table ?? store.table(name)
    if (table.model.prepared) return push(table, Object.values(rows), { partial: false })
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

function hydrate({ store, codecs }: Runtime, snapshot: Snapshot): void {
  if (snapshot?.format !== 'restweave' || !(snapshot.version >= 1))
    throw invalid('The snapshot is malformed: pass what cache.dehydrate() returned')
  if (snapshot.version > SNAPSHOT_VERSION)
    throw invalid(
      `The snapshot has format version ${snapshot.version}, and this release reads up to ${SNAPSHOT_VERSION}. Upgrade Restweave`,
    )
  let tables: unknown
  try {
    tables = decode(snapshot.tables, codecs)
  } catch (error) {
    throw toRestError(error, 'invalid', 'The snapshot is malformed')
  }
  checkTables(tables)
  store.batch(() => restore(store, tables))
}

/** Makes a cache. A browser needs one for each signed-in identity, and a server one for each request. */
export function createCache(options: CacheOptions = {}): Cache {
  for (const name of ['maxIdle', 'gcTime', 'maxParallel', 'debounce'] as const) {
    const least = name === 'maxParallel' ? 1 : 0
    if (!((options[name] ?? least) >= least))
      throw invalid(`createCache: ${name} must be a number of at least ${least}, not ${options[name]}`)
  }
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
      const own = (event: CacheEvent): void => listener(event)
      store.listeners.add(own)
      return () => void store.listeners.delete(own)
    },
    merge: (entities) => merge(runtime, entities),
    dehydrate: () => ({
      format: 'restweave',
      version: SNAPSHOT_VERSION,
      tables: encode(save(store), runtime.codecs) as unknown[],
    }),
    hydrate: (snapshot) => hydrate(runtime, snapshot),
  }
  const runtime = new Runtime(cache, options)
  const { store } = runtime
  runtimes.set(cache, runtime)
  return cache
}

export let defaultCache: Cache | undefined

/** The cache of every resource that names none. */
export const getDefaultCache = (): Cache => (defaultCache ??= createCache())

/** A snapshot as JSON that is safe inside a `<script>` element, whatever text it holds. */
export const serializeSnapshot = (snapshot: Snapshot): string =>
  JSON.stringify(snapshot).replace(
    /[<>&\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

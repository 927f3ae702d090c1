import type { Cache } from '../config/cache.ts'
import { DEV } from '../dev.ts'
import { invalid, type RestError } from '../error.ts'
import { runtimeOf } from '../requests/runtime.ts'
import { scopes, type Scope } from '../requests/scope.ts'
import type { Endpoint } from '../resource/endpoint-types.ts'
import { checkNames, type Names } from '../warn.ts'
import { outboxes } from '../writes/outbox.ts'
import { resourceOf } from './format.ts'
import type { StoredData } from './migrate.ts'
import { controlsOf } from './outbox/controls.ts'
import { Queue } from './outbox/queue.ts'
import { watchOf } from './outbox/view.ts'
import { addExisting, load } from './rows/load.ts'
import { Saver } from './rows/saver.ts'
import { Database } from './storages/database.ts'
import type { PersistStorage } from './storages/storage.ts'
import { replicaOf } from './tabs/replica.ts'
import { alone, systemTabs, type TabHost } from './tabs/tab-host.ts'

/** Options of {@link persist}. */
export interface PersistOptions {
  storage: PersistStorage
  /** The resources and endpoints whose data is stored. List related resources too, and every `offline` one. */
  resources: readonly object[]
  /** The version of the app's data (1). Raise it when the shape of an entity changes. */
  version?: number | undefined
  /**
   * Brings one thing that version `from` stored up to date, or drops it by returning `null`. With no `migrate`,
   * older rows are dropped and older writes are sent as they are.
   */
  migrate?: ((data: StoredData, from: number) => StoredData | null) | undefined
  /** How many rows stay stored (100,000). The oldest beyond that go when the app starts. */
  maxRows?: number | undefined
  /** Told of trouble with the storage, of held writes, and of failed ones with no caller (the cache's `onError`). */
  onError?: ((error: RestError) => void) | undefined
  /** How tabs reach each other (`BroadcastChannel` and Web Locks). */
  tabs?: TabHost | undefined
}

/** A cache's link to its storage. */
export interface Persistence {
  /** Resolves once every change and write so far is stored, or has been reported as not stored. */
  flush(): Promise<void>
  /** Flushes, then lets go of the storage. Queued writes stay in it, and their calls here reject as `aborted`. */
  stop(): Promise<void>
}

function scopeIn(cache: Cache, given: object): Scope | undefined {
  const runtime = runtimeOf(cache)
  const endpoint = given as Partial<Endpoint<unknown>> | undefined
  return scopes.get(given)?.in(runtime) ?? runtime.names.get(endpoint?.in?.(cache).config.name ?? '')
}

function checkOptions(cache: Cache, options: PersistOptions): void {
  const known: Names<PersistOptions> = {
    storage: 1,
    resources: 1,
    version: 1,
    migrate: 1,
    maxRows: 1,
    onError: 1,
    tabs: 1,
  }
  checkNames('persist', options, known)
  const { storage, resources, version = 1, maxRows = 0 } = options ?? {}
  if (typeof storage?.update !== 'function')
    throw invalid("persist needs a storage, such as indexedDbStorage('app')")
  if (!Array.isArray(resources) || !resources.every((resource: object) => scopeIn(cache, resource)))
    throw invalid('persist needs `resources`: an array of what createResource and createEndpoint return')
  if (!Number.isSafeInteger(version))
    throw invalid(`persist needs an integer as its version, not ${String(version)}`)
  if (!(maxRows >= 0)) throw invalid(`persist needs a maxRows of at least 0, not ${maxRows}`)
}

/** Keeps the saver and the outbox in step with the cache and the connection. Returns what ends each of those. */
function connect(queue: Queue, saver: Saver): (() => void)[] {
  const { database, replica, sender } = queue
  const { store, cache } = database.runtime
  const { online, focus } = store.host
  store.mirrors.add(saver.mirror)

  return [
    () => store.mirrors.delete(saver.mirror),
    cache.subscribe((event) => {
      if (event.type === 'clear' && event.resource) saver.cleared(event.resource)
      else if (event.type === 'change' || event.type === 'succeeded') saver.schedule()
      if (queue.adopter.canStartDeferred) queue.refresh()
    }),
    online.subscribe(() => {
      if (!online.get()) return queue.wake()
      queue.refresh()
      sender.resume()
    }),
    focus.subscribe(() => focus.get() && queue.refresh()),
    replica.follow({
      cleared(isOwn) {
        saver.cleared()
        queue.cleared(isOwn)
        if (isOwn) database.wipe()
      },
    }),
  ]
}

/** Shows what the storage holds, in one batch. */
function restore(queue: Queue, saver: Saver, maxRows: number): Promise<void> {
  const { database } = queue
  const { store } = database.runtime
  // Loading is a read like any other, so what is deleted meanwhile is remembered until it lands.
  const read = store.openRead()
  return database.run(async () => {
    const found = await database.read('')
    store.batch(() => {
      store.closeRead(read)
      if (!found) return
      const changes = load(database, saver, found, maxRows)
      queue.adopter.adopt(found)
      if (changes.size)
        void database.run(() =>
          database.update([...changes.keys()], (now, records) => {
            for (const [key, text] of changes) if (now.get(key) === found.get(key)) records.set(key, text)
          }),
        )
    })
  })
}

/**
 * Keeps a cache's data in a storage, and gives its `offline` resources an outbox. Resolves once the stored data
 * and writes show. Trouble with the storage goes to `onError`, and the app goes on in memory.
 *
 * @example
 * await persist(cache, { storage: indexedDbStorage('app'), resources: [posts] })
 */
export async function persist(cache: Cache, options: PersistOptions): Promise<Persistence> {
  const runtime = runtimeOf(cache)
  if (DEV) checkOptions(cache, options)
  if (outboxes.has(runtime))
    throw invalid('persist was already called for this cache', DEV && 'Call stop() on its result first')
  const { storage, version = 1, migrate, maxRows = 100_000, onError = runtime.store.host.onError } = options
  const listed = options.resources.map((resource) => scopeIn(cache, resource)!)

  const replica = replicaOf(runtime)
  const watch = watchOf(runtime)
  const database = new Database(storage, runtime, replica.clears, version, migrate, onError)
  const saver = new Saver(database, new Set(listed.map(({ table }) => resourceOf(table.name))))
  const tabs = storage.name === undefined ? alone : (options.tabs ?? systemTabs)
  const queue = new Queue(database, saver, watch, tabs, `restweave:storage:${storage.name}`)
  const stops = connect(queue, saver)
  replica.setVersion(version)
  outboxes.set(runtime, queue.accept)
  watch.connect(controlsOf(queue))

  const restoring = restore(queue, saver, maxRows)
  addExisting(database, saver)
  await restoring
  queue.open(listed.filter(({ config }) => config.offline).map(({ config }) => config.name))

  async function flush(): Promise<void> {
    saver.schedule()
    await database.idle()
  }
  return {
    flush,
    async stop() {
      await flush()
      if (database.isStopped) return
      database.stop()
      outboxes.delete(runtime)
      watch.connect(undefined)
      for (const stop of stops) stop()
      queue.close()
    },
  }
}

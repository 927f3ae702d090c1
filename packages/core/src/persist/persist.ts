import type { Cache } from '../config/cache.ts'
import { invalid, type RestError } from '../error.ts'
import { runtimeOf } from '../requests/runtime.ts'
import { scopes, type Scope } from '../requests/scope.ts'
import type { Endpoint } from '../resource/endpoint-types.ts'
import { outboxes } from '../writes/outbox.ts'
import { adopt } from './adopt.ts'
import { controlsOf } from './controls.ts'
import { Database } from './database.ts'
import { feedOf } from './feed.ts'
import { Line } from './line.ts'
import { addExisting, load } from './load.ts'
import type { StoredData } from './migrate.ts'
import { watchOf } from './outbox-view.ts'
import { Queue } from './queue.ts'
import { Saver } from './saver.ts'
import type { PersistStorage } from './storage.ts'
import { alone, systemTabs, type TabHost } from './tab-host.ts'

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

function check(cache: Cache, options: PersistOptions): Scope[] {
  const { storage, resources, version = 1, maxRows = 0 } = options ?? {}
  const problem =
    typeof storage?.update !== 'function'
      ? "needs a storage, such as indexedDbStorage('app')"
      : !Array.isArray(resources) || !resources.every((resource: object) => scopeIn(cache, resource))
        ? 'needs `resources`: an array of what createResource and createEndpoint return'
        : !Number.isSafeInteger(version)
          ? `needs an integer as its version, not ${String(version)}`
          : !(maxRows >= 0)
            ? `needs a maxRows of at least 0, not ${maxRows}`
            : outboxes.has(runtimeOf(cache)) &&
              'was already called for this cache. Call stop() on its result first'
  if (problem) throw invalid(`persist ${problem}`)
  return resources.map((resource) => scopeIn(cache, resource)!)
}

/** Keeps the queue in step with clears, other tabs and the connection. Returns what ends each of those. */
function connect(queue: Queue, saver: Saver): (() => void)[] {
  const { database, line, sender } = queue
  const { store, names } = database.runtime
  const { online, focus } = store.host

  line.listener = {
    changed: () => queue.refresh(),
    resume: () => sender.resume(),
    sending(id) {
      const parcel = queue.parcels.get(id)
      if (parcel) parcel.state = 'sending'
      queue.wake()
    },
    settled: (...told) => queue.hear(...told),
  }
  database.onForeign = () =>
    queue.letGo(
      queue.inOrder().filter(({ stored, progress }) => stored === 'yes' && progress !== 'leaving'),
      'a newer version of the app has taken the write over',
    )
  const listener: Parameters<Cache['subscribe']>[0] = (event) => {
    if (event.type === 'clear' && event.resource) saver.cleared(event.resource)
    else if (event.type === 'change' || event.type === 'succeeded') saver.schedule()
    for (const { resource, after } of queue.strays.values())
      if (names.has(resource) && !after.length) queue.refresh()
  }
  store.listeners.add(listener)
  store.mirrors.add(saver.mirror)

  return [
    () => store.listeners.delete(listener),
    () => store.mirrors.delete(saver.mirror),
    () => line.close(),
    () => queue.callers.close(),
    online.subscribe(() => (online.get() ? (queue.refresh(), sender.resume()) : queue.wake())),
    focus.subscribe(() => focus.get() && queue.refresh()),
    database.feed.follow({
      cleared(isOwn) {
        saver.cleared()
        queue.receipts.clear()
        queue.strays.clear()
        sender.resume()
        if (isOwn) line.post({ isClear: true })
        if (isOwn) database.wipe()
        else queue.refresh()
      },
    }),
  ]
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
  const { store } = runtime
  const listed = check(cache, options)
  const { storage, version = 1, migrate, maxRows = 100_000, onError = store.host.onError } = options
  const names = new Set(listed.map(({ table }) => table.name.split('.at(')[0]!))

  const feed = feedOf(runtime)
  const watch = watchOf(runtime)
  const database = new Database(storage, runtime, feed, version, migrate, onError)
  const tabs = storage.name === undefined ? alone : (options.tabs ?? systemTabs)
  const line = new Line(database, tabs, `restweave:storage:${storage.name}`)
  const saver = new Saver(database, names)
  const queue = new Queue(database, saver, line, watch)
  const stops = connect(queue, saver)
  feed.version = version
  outboxes.set(runtime, queue.accept)
  watch.source = controlsOf(queue)

  // Loading is a read like any other, so what is deleted meanwhile is remembered until it lands.
  const read = store.openRead()
  const loading = database.run(async () => {
    const found = await database.read('')
    store.batch(() => {
      store.closeRead(read)
      const changes = found && load(database, saver, found, maxRows)
      if (found) adopt(queue, found)
      if (changes?.size)
        void database.run(() =>
          database.update([...changes.keys()], (now, records) => {
            for (const [key, text] of changes) if (now.get(key) === found!.get(key)) records.set(key, text)
          }),
        )
    })
  })
  addExisting(database, saver)
  await loading
  queue.isOpen = true
  queue.record()
  queue.wake()
  // A tab of an older version learns from this that it must let go.
  line.post({ changed: true })
  if (!database.isForeign)
    for (const { config } of listed) if (config.offline) queue.sender.isLeading(config.name)

  async function flush(): Promise<void> {
    saver.schedule()
    await database.idle()
  }
  return {
    flush,
    async stop() {
      await flush()
      if (database.stopped) return
      database.stopped = true
      outboxes.delete(runtime)
      watch.source = undefined
      for (const stop of stops) stop()
      queue.sender.resume()
      queue.letGo(queue.inOrder(), 'persist was stopped, and left the write in the storage')
    },
  }
}

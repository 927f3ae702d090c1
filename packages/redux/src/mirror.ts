import {
  showRows,
  type Cache,
  type CacheEvent,
  type Id,
  type RequestEvent,
  type RestError,
} from '@restweave/core'
import type { Action } from 'redux'
import { toAction } from './lifecycle.ts'
import { preloadRows } from './preload.ts'
import { Requests, type Subject } from './requests.ts'
import type { Sources } from './sources.ts'
import {
  applyDelta,
  outcomes,
  own,
  SYNC,
  type Delta,
  type Mirrored,
  type SyncAction,
  type Table,
} from './state.ts'

/** Compares content too: taking time travel's rows away can leave equal ones that are new objects. */
const differingIds = (a: Table, b: Table): string[] =>
  Object.keys({ ...a, ...b }).filter((id) => !isEqual(own(a, id), own(b, id)))

function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false
  if (!Array.isArray(a) && Object.getPrototypeOf(a) !== Object.prototype) return false
  const keys = Object.keys({ ...a, ...b })
  return keys.every((key) => isEqual(own(a as Table, key), own(b as Table, key)))
}

/** Keeps a Redux store in step with a cache: one sync action a batch, then an action for each request event. */
export class Mirror {
  readonly initial: Mirrored
  private readonly requests: Requests
  /** The failures that an action has told of. */
  private readonly reported = new WeakSet<RestError>()
  /** What the store's newest state holds. */
  private readonly tables = new Map<string, Table>()
  private lastRequests: Mirrored['restRequests']

  private readonly changed = new Map<string, Set<Id>>()
  private readonly actions: Action[] = []
  private readonly stops: (() => void)[] = []
  private isScheduled = false
  private isSyncing = false
  /** The tables of the earlier state that a debugger shows, and how to take them away. */
  private past: [name: string, rows: Table][] = []
  private readonly undos: (() => void)[] = []
  private hasTravelled = false
  /** How many of time travel's own changes are still being told to listeners. */
  private echoes = 0

  constructor(
    private readonly cache: Cache,
    private readonly sources: Sources,
    preloaded: Partial<Mirrored>,
    maxRequests: number,
    private readonly dispatch: (action: Action) => unknown,
  ) {
    if (preloaded.restResources) preloadRows(cache, sources.resources.values(), preloaded.restResources)
    this.requests = new Requests(sources, maxRequests, () => this.noteChange())
    for (const [name, resource] of sources.resources) this.tables.set(name, resource.getState())
    this.lastRequests = this.requests.preload(preloaded.restRequests ?? {})
    this.initial = { restResources: Object.fromEntries(this.tables), restRequests: this.lastRequests }
  }

  start(): void {
    for (const [name, resource] of this.sources.resources) {
      const subscription = resource.subscribe((_, { updated, removed }) => {
        const ids = this.changed.get(name) ?? new Set()
        for (const id of updated.concat(removed)) ids.add(id)
        this.changed.set(name, ids)
        this.noteChange()
      })
      this.stops.push(() => resource.unsubscribe(subscription))
    }
    this.stops.push(this.cache.subscribe((event) => this.receive(event)))
  }

  stop(): void {
    for (const stop of this.stops.splice(0)) stop()
    this.requests.clear()
    this.hidePast()
  }

  /** Mirrors a query that may be answered from the cache, with no request to tell of it. */
  follow(subject: Subject): void {
    this.requests.follow(subject)
    this.schedule()
  }

  /** Tells of a command that failed before it became a request. */
  refuse(event: RequestEvent): void {
    if (this.reported.has(event.error!)) return
    this.actions.push(toAction(event, event.key))
    this.schedule()
  }

  private receive(event: CacheEvent): void {
    if (event.type === 'change') return
    const { resources, endpoints } = this.sources
    const name = event.resource
    if (name !== undefined && !resources.has(name) && !endpoints.has(name)) return
    if (event.type === 'clear') this.requests.clear(name)
    else {
      this.requests.record(event)
      this.actions.push(toAction(event, this.requests.keyOf(event)))
      if (event.error) this.reported.add(event.error)
    }
    this.schedule()
  }

  /** Has views show the store's rows wherever they are not the newest, which is what time travel does. */
  travelTo({ restResources }: Mirrored): void {
    if (this.isSyncing) return
    const past = [...this.tables].flatMap(([name, newest]): Mirror['past'] => {
      const rows = own(restResources, name) ?? {}
      return rows === newest ? [] : [[name, rows]]
    })
    const isSame = ([name, rows]: [string, Table], at: number): boolean =>
      this.past[at]![0] === name && this.past[at]![1] === rows
    if (past.length === this.past.length && past.every(isSame)) return
    this.past = past
    this.hasTravelled = true
    this.withPresent(() => {})
    if (!past.length) this.schedule()
  }

  private noteChange(): void {
    if (!this.echoes) this.schedule()
  }

  private schedule(): void {
    if (this.isScheduled) return
    this.isScheduled = true
    this.cache.afterBatch(() => this.flush())
  }

  private flush(): void {
    this.isScheduled = false
    if (!this.stops.length) return
    const sync = this.past.length ? this.withPresent(() => this.takeSync()) : this.takeSync()
    const actions = this.actions.splice(0)
    // Each on its own, so that a reducer or a listener that throws loses no other action.
    for (const action of actions) this.cache.afterBatch(() => this.dispatch(action))
    if (!sync) return
    this.isSyncing = true
    try {
      this.dispatch(sync)
    } finally {
      this.isSyncing = false
    }
  }

  private takeSync(): SyncAction | undefined {
    const deltas: [string, Delta][] = []
    for (const [name, resource] of this.sources.resources) {
      if (!this.hasTravelled && !this.changed.has(name)) continue
      const [from, to] = [this.tables.get(name)!, resource.getState()]
      const ids = this.hasTravelled
        ? differingIds(from, to)
        : [...this.changed.get(name)!].filter((id) => own(from, id) !== own(to, id))
      if (!ids.length) continue
      const delta = Object.fromEntries(ids.map((id) => [id, own(to, id) ?? null]))
      outcomes.set(delta, { from, to })
      this.tables.set(name, to)
      deltas.push([name, delta])
    }
    this.changed.clear()
    this.hasTravelled = this.past.length > 0
    const requests = this.requests.takeDelta(this.lastRequests)
    if (requests) {
      const from = this.lastRequests
      outcomes.set(requests, { from, to: (this.lastRequests = applyDelta(from, requests)) })
    }
    if (deltas.length || requests)
      return { type: SYNC, payload: { resources: Object.fromEntries(deltas), ...(requests && { requests }) } }
  }

  /** Runs `read` on the cache's own rows, and then shows the past again. */
  private withPresent<T>(read: () => T): T {
    const { cache } = this
    this.echoes++
    return cache.batch(() => {
      // The first call comes before this batch's resource listeners, and the second after them.
      cache.afterBatch(() => cache.afterBatch(() => this.echoes--))
      this.hidePast()
      const result = read()
      for (const [name, rows] of this.past) this.undos.push(showRows(this.sources.resources.get(name)!, rows))
      return result
    })
  }

  private hidePast(): void {
    for (const undo of this.undos.splice(0)) undo()
  }
}

import type { Cache, CacheEvent, Id, RequestEvent, RestError } from '@restweave/core'
import type { Action } from 'redux'
import { toAction } from './lifecycle.ts'
import { preloadRows } from './preload.ts'
import { differingIds, TimeTravel } from './time-travel.ts'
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

/** Keeps a Redux store in step with a cache: one sync action a batch, then an action for each request event. */
export class Mirror {
  readonly initial: Mirrored
  private readonly requests: Requests
  /** The failures that an action has told of. */
  private readonly reported = new WeakSet<RestError>()
  /** What the store's newest state holds. */
  private tables = new Map<string, Table>()
  private lastRequests: Mirrored['restRequests']

  private readonly changed = new Map<string, Set<Id>>()
  private readonly actions: Action[] = []
  private readonly stops: (() => void)[] = []
  private isScheduled = false
  private readonly travel: TimeTravel
  /** Set where `changed` may be incomplete, so that whole tables must be compared. */
  private mustCompare = false
  /** While a sync action is on its way, the store's state is behind but not in the past. */
  private syncing: { reached?: Mirrored } | undefined

  constructor(
    private readonly cache: Cache,
    private readonly sources: Sources,
    preloaded: Partial<Mirrored>,
    maxRequests: number,
    private readonly dispatch: (action: Action) => unknown,
  ) {
    if (preloaded.restResources) preloadRows(cache, sources.resources.values(), preloaded.restResources)
    this.travel = new TimeTravel(cache, sources.resources)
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
    this.travel.show([])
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
  travelTo(state: Mirrored): void {
    if (this.syncing) return void (this.syncing.reached = state)
    const past = [...this.tables].flatMap(([name, newest]): [string, Table][] => {
      const rows = own(state.restResources, name) ?? newest
      return rows === newest ? [] : [[name, rows]]
    })
    if (!this.travel.show(past)) return
    this.mustCompare = true
    if (!past.length) this.schedule()
  }

  private noteChange(): void {
    if (!this.travel.isEchoing) this.schedule()
  }

  private schedule(): void {
    if (this.isScheduled) return
    this.isScheduled = true
    this.cache.afterBatch(() => this.flush())
  }

  private flush(): void {
    this.isScheduled = false
    if (!this.stops.length) return
    const { tables, lastRequests } = this
    const sync = this.travel.inPresent(() => this.takeSync())
    // Each on its own, so that a reducer or a listener that throws loses no other action.
    for (const action of this.actions.splice(0)) this.cache.afterBatch(() => this.dispatch(action))
    if (!sync) return
    const syncing: Mirror['syncing'] = (this.syncing = {})
    try {
      this.dispatch(sync)
    } catch (error) {
      // If the store never took the action, the next one must carry its changes too.
      if (!syncing.reached) {
        this.tables = tables
        this.lastRequests = lastRequests
        this.mustCompare = true
        this.requests.putBack(sync.payload.requests)
      }
      throw error
    } finally {
      this.syncing = undefined
      if (syncing.reached) this.travelTo(syncing.reached)
    }
  }

  private takeSync(): SyncAction | undefined {
    const deltas: [string, Delta][] = []
    for (const [name, resource] of this.sources.resources) {
      if (!this.mustCompare && !this.changed.has(name)) continue
      const [from, to] = [this.tables.get(name)!, resource.getState()]
      const ids = this.mustCompare
        ? differingIds(from, to)
        : [...this.changed.get(name)!].filter((id) => own(from, id) !== own(to, id))
      if (!ids.length) continue
      const delta = Object.fromEntries(ids.map((id) => [id, own(to, id) ?? null]))
      outcomes.set(delta, { from, to })
      this.tables = new Map(this.tables).set(name, to)
      deltas.push([name, delta])
    }
    this.changed.clear()
    this.mustCompare = this.travel.isAway
    const requests = this.requests.takeDelta(this.lastRequests)
    if (requests) {
      const from = this.lastRequests
      outcomes.set(requests, { from, to: (this.lastRequests = applyDelta(from, requests)) })
    }
    if (deltas.length || requests)
      return { type: SYNC, payload: { resources: Object.fromEntries(deltas), ...(requests && { requests }) } }
  }
}

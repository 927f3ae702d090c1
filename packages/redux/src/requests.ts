import { getRequestKey, type QueryParams, type RequestEvent } from '@restweave/core'
import { serializeError, withoutUndefined } from './lifecycle.ts'
import type { AnyView, Sources } from './sources.ts'
import type { Delta, RequestState, Table } from './state.ts'

/** What names a request. */
export type Subject = Pick<RequestEvent, 'key' | 'resource' | 'handler' | 'kind' | 'params' | 'window'>

type Answer = Omit<RequestState, 'status' | 'isFetching' | 'error'>

interface Tracked {
  /** The requests that have not settled, and the latest that has. */
  readonly open: Set<number>
  settled: number
  error?: RequestState['error']
  answer?: Answer | undefined
  isWrite?: boolean
  /** A passive view, from which the answer is read: lists change without a request. */
  view?: AnyView | undefined
  unsubscribe?: (() => void) | undefined
}

const sameItems = <T>(a: readonly T[] | undefined, b: readonly T[]): boolean =>
  a === b || (a?.length === b.length && b.every((item, index) => item === a[index]))

export const reuse = <T>(last: readonly T[] | undefined, next: readonly T[]): readonly T[] =>
  sameItems(last, next) ? last! : next

function answerOf(view: AnyView, last: Answer | undefined): Answer | undefined {
  const state = view.getState()
  const { data, ids, total, page, hasNext } = state
  if (data === undefined) return
  if (!ids) return 'isPartial' in state ? last : { data }
  let start = 0
  const pages = state.pages?.map(({ length }, at) =>
    reuse(last?.pages?.[at], ids.slice(start, (start += length))),
  )
  return { ids: reuse(last?.ids, ids), total, pages: pages && reuse(last?.pages, pages), page, hasNext }
}

/** Works out `state.restRequests`: statuses from the cache's events, and answers from its views. */
export class Requests {
  private readonly tracked = new Map<string, Tracked>()
  /** The keys of each resource's handler, least recently asked first. */
  private readonly groups = new Map<string, Set<string>>()
  private readonly dirty = new Set<string>()

  constructor(
    private readonly sources: Sources,
    private readonly limit: number,
    private readonly onChange: () => void,
  ) {}

  /** Keys are made of what a selector can know: no temporary id, and an endpoint's argument as it was given. */
  keyOf({ key, resource, handler, kind, params }: Subject): string {
    if (!this.sources.endpoints.has(resource))
      return handler === 'create' && kind === 'write' ? getRequestKey(resource, handler, params) : key
    return getRequestKey(resource, handler, kind === 'read' ? params : undefined)
  }

  /** Takes the answers of a preloaded state, which stand until the cache has its own. */
  preload(requests: Table<RequestState>): Table<RequestState> {
    const kept = Object.entries(requests).filter(([, request]) => request?.status === 'success')
    for (const [key, { status: _status, isFetching: _isFetching, error: _error, ...answer }] of kept)
      this.track(key).answer = answer
    return Object.fromEntries(kept.map(([key, request]) => [key, { ...request, isFetching: false }]))
  }

  follow(subject: Subject): Tracked {
    const key = this.keyOf(subject)
    const tracked = this.track(key)
    tracked.isWrite = subject.kind === 'write'
    if (!tracked.isWrite && !tracked.view) {
      tracked.view = this.viewOf(subject)
      tracked.unsubscribe = tracked.view?.subscribe(() => {
        this.dirty.add(key)
        this.onChange()
      })
    }
    this.dirty.add(key)
    return tracked
  }

  record(event: RequestEvent): void {
    const { type, requestId, error, ids, data } = event
    const tracked = this.follow(event)
    if (type === 'pending') {
      tracked.open.add(requestId)
      tracked.error = undefined
      if (tracked.isWrite) tracked.answer = undefined
      return
    }
    tracked.open.delete(requestId)
    if (type === 'aborted' || requestId < tracked.settled) return
    tracked.settled = requestId
    tracked.error = error && serializeError(error)
    if (!error)
      tracked.answer = { ...tracked.answer, ...(ids && { ids: reuse(tracked.answer?.ids, ids) }), data }
  }

  /** Forgets the requests of one resource, or all of them. */
  clear(resource?: string): void {
    for (const [group, keys] of this.groups)
      if (resource === undefined || group.slice(0, group.lastIndexOf('.')) === resource)
        for (const key of keys) this.drop(key, keys)
  }

  /** What has changed since `last`. */
  takeDelta(last: Table<RequestState>): Delta<RequestState> | undefined {
    let delta: Record<string, RequestState | null> | undefined
    for (const key of this.dirty) {
      const [before, after] = [last[key], this.stateOf(key)]
      const fields = Object.keys({ ...before, ...after }) as (keyof RequestState)[]
      if (fields.some((field) => before?.[field] !== after?.[field])) (delta ??= {})[key] = after ?? null
    }
    this.dirty.clear()
    return delta
  }

  /** Has the next delta cover the keys of one that did not reach the store. */
  putBack(delta: Delta<RequestState> = {}): void {
    for (const key in delta) this.dirty.add(key)
  }

  private stateOf(key: string): RequestState | undefined {
    const tracked = this.tracked.get(key)
    if (!tracked) return
    const { view, open, error, isWrite, settled } = tracked
    if (view) {
      const live = answerOf(view, tracked.answer)
      // An answer from before any request here was preloaded.
      if (live || settled) tracked.answer = live
      if (live) tracked.settled ||= -1
    }
    const { answer } = tracked
    const isFetching = open.size > 0
    const status =
      isFetching && (isWrite || !answer) ? 'loading' : error ? 'error' : answer ? 'success' : 'idle'
    return withoutUndefined<RequestState>({ status, isFetching, error, ...answer })
  }

  private viewOf({ resource: name, handler, params, window }: Subject): AnyView | undefined {
    const resource = this.sources.resources.get(name)
    if (!resource) return this.sources.endpoints.get(name)?.view(params, { passive: true })
    if (handler === 'pages') return resource.pages(params as QueryParams, { key: window, passive: true })
    if (handler === 'list' && !('list' in resource.config.routes))
      return resource.list(params as QueryParams, { passive: true })
  }

  private track(key: string): Tracked {
    const tracked = this.tracked.get(key) ?? { open: new Set<number>(), settled: 0 }
    this.tracked.set(key, tracked)
    const group = key.slice(0, key.indexOf('('))
    const keys = this.groups.get(group) ?? new Set()
    keys.delete(key)
    for (const old of keys) {
      if (keys.size < this.limit) break
      if (!this.tracked.get(old)!.open.size) this.drop(old, keys)
    }
    this.groups.set(group, keys.add(key))
    return tracked
  }

  private drop(key: string, group: Set<string>): void {
    this.tracked.get(key)?.unsubscribe?.()
    this.tracked.delete(key)
    group.delete(key)
    this.dirty.add(key)
  }
}

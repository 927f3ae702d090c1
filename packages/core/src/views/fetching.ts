// A view that fetches has its own query, and the related ones that its last build met: included entities and lists.
// A query is *due* if it is missing, failed or stale, and is then asked for when a subscriber arrives or returns.
// It is *wanted* if the view cannot do without it, and is then asked for as soon as it turns up.
// Invariant: `isFetching` counts what is wanted, so it does not flicker between one request and the next.

import { aborted, invalid, type RestError } from '../error.ts'
import type { RequestReason } from '../store/events.ts'
import { isLinked, type Vertex } from '../store/graph.ts'
import { List } from '../store/list.ts'
import type { Query } from '../store/query.ts'
import type { Fields } from '../values.ts'
import { cancelQuery, fetchQuery, handled, ignore } from './fetch-query.ts'
import { Poll, retryAtOf, type Polled } from './poll.ts'
import { enter, leave, type Return } from './presence.ts'
import type { Scan } from './scan.ts'
import type { FetchOptions } from './types.ts'
import { Watch } from './watch.ts'

/** A view's state while it is being built. A reader sets `data`, its own fields, and `status` if it has data. */
export interface State extends Fields {
  status: 'idle' | 'loading' | 'success' | 'error' | 'deleted'
  data: unknown
  error: RestError | undefined
  isFetching: boolean
  updatedAt: number | undefined
}

export type Reader = (state: State, scan: Scan, previous: State | undefined) => void

/** A newer time alone is no news: a refetch of equal data must wake nobody. */
function isSame(a: State | undefined, b: State): a is State {
  if (!a) return false
  for (const field in b) if (a[field] !== b[field] && field !== 'updatedAt') return false
  return true
}

/** The record of views that fetch: it decides when to ask the server, and adds the request's state to the data. */
export class Fetching extends Watch<State> implements Polled {
  private related: Query[] = []
  /** The included lists that went stale while the view did not show them. */
  private owed: WeakSet<Query> | undefined
  /** The rank at which the view last began to renew itself. Included entities from before it are read again. */
  private renewedAt = -Infinity
  private previewed: State | undefined
  private polling: Poll | undefined

  constructor(
    query: Query,
    private readonly read: Reader,
  ) {
    super(query)
  }

  protected build(sources: Vertex[]): State {
    const { query, previewed } = this
    const state: State = {
      status: 'idle',
      data: undefined,
      error: query.failure(),
      isFetching: this.isFetching(query),
      updatedAt: undefined,
    }
    // The view's own answer comes first, since it says what is still included.
    const since = query.loading || state.error ? -Infinity : this.renewedAt
    const scan: Scan = { sources, related: [], since }
    this.read(state, scan, this.state)
    state.error ??= scan.error
    for (const related of (this.related = scan.related)) {
      if ((this.isActive || this.holds) && !isLinked(related, this)) this.welcome(related)
      sources.push(related)
      state.isFetching ||= this.isFetching(related)
      if (!related.loading) state.error ??= related.failure()
    }
    settleStatus(state)
    return isSame(this.state, state) ? this.state : isSame(previewed, state) ? previewed : state
  }

  /** What failed or went stale while the view did not show it is asked for as it comes back. */
  private welcome(related: Query): void {
    related.fail(undefined)
    if (related.isInvalidated()) (this.owed ??= new WeakSet()).add(related)
  }

  private isWanted(query: Query): boolean {
    const basis = query.basis()
    if (query.failure()) return false
    if (!basis || query === this.query) return !basis
    // A list that goes stale in view waits for the writes to drain.
    if (query instanceof List) return query.isInvalidated() && !!this.owed?.has(query)
    return query.isInvalidated() || basis.rank <= this.renewedAt
  }

  private wanted(): Query[] {
    return this.queries().filter((query) => this.isWanted(query))
  }

  /** Counts a request that is about to start, so that the state does not flicker between the two. */
  private isFetching(query: Query): boolean {
    return !!query.loading || (this.isActive && this.isWanted(query))
  }

  override notify(): void {
    if (this.isActive && this.getState().isFetching)
      void this.fetch(this.wanted(), this.query.basis() ? 'include' : 'subscribe')
    super.notify()
  }

  private queries(): Query[] {
    this.getState()
    return [this.query, ...this.related]
  }

  /** What a refetch starts with: the view's query, its included lists, and related entities that did not come. */
  ownQueries(): Query[] {
    return this.queries().filter(
      (one) => one === this.query || one instanceof List || !one.basis() || one.failure(),
    )
  }

  /** Fetches `queries`. If that reads the view's own data again, what it includes follows, but not for a mere subscriber. */
  private renew(queries: Query[], reason: RequestReason, since?: number): Promise<unknown> | undefined {
    const { query } = this
    if (!queries.length) return
    if (reason !== 'subscribe' && queries[0] === query && query.basis())
      this.renewedAt = query.table.store.rank
    return this.fetch(queries, reason, since)
  }

  private fetch(queries: Query[], reason: RequestReason, since?: number): Promise<unknown> {
    if (queries.length) this.resume()
    return this.query.table.store.batch(() =>
      handled(
        Promise.all(
          queries.map((query) => {
            const related = query !== this.query
            this.owed?.delete(query)
            const promise = fetchQuery(query, since ?? query.invalidatedAt(), reason, related)
            // A related entity that is gone is no failure of the view.
            return related ? promise.catch(ignore) : promise
          }),
        ),
      ),
    )
  }

  private due({ staleTime }: FetchOptions<never>): Query[] {
    const { store } = this.query.table
    const { status, data } = this.getState()
    const limit =
      typeof staleTime !== 'function'
        ? staleTime
        : (data !== undefined || status === 'success') && store.guard(() => staleTime(data as never))
    const now = store.host.clock.now()
    return this.queries().filter((query) => {
      const basis = query.basis()
      const failed = query.failure() && status !== 'deleted'
      return !basis || failed || query.isInvalidated() || now - basis.time >= (limit || 0)
    })
  }

  /** What a subscriber asks for as it arrives or returns. One that polls will try again when the server allows. */
  private dueFor(options: FetchOptions<never>): Query[] {
    if (options.passive) return []
    const due = this.due(options)
    return options.poll ? due.filter((query) => retryAtOf(query) <= query.table.store.host.clock.now()) : due
  }

  preview(options: FetchOptions<never>): State {
    const state = this.getState()
    if (state.isFetching || !this.dueFor(options).length) return state
    const next = { ...state, isFetching: true }
    if (state.status === 'error' && state.data === undefined) next.status = 'idle'
    settleStatus(next)
    return isSame(this.previewed, next) ? this.previewed : (this.previewed = next)
  }

  /** Fetches what is due, or with no options everything, and then whatever that turns out to include. */
  load(options?: FetchOptions<never>): Promise<unknown> {
    const { query } = this
    return handled(
      this.hold(async () => {
        this.resume()
        await (options
          ? this.renew(this.due(options), 'load')
          : this.renew(this.ownQueries(), 'refetch', query.table.store.barrier))
        return this.complete()
      }),
    )
  }

  /** Fetches what is still missing, level by level, and resolves to the data. */
  async complete(): Promise<unknown> {
    for (let missing; (missing = this.wanted()).length;) {
      if (this.paused) throw aborted(this.query.key, 'the load was aborted')
      await this.fetch(missing, 'include')
    }
    const { status, data, error } = this.getState()
    if (error && (status === 'deleted' || !this.query.failure())) throw error
    if (status === 'deleted') throw invalid(`${this.query.key}: the entity was deleted`)
    return data
  }

  cancel(): void {
    this.query.table.store.batch(() => {
      // Other views may be waiting for the same related entity.
      for (const query of this.queries())
        if (query === this.query || query.dependents === this) cancelQuery(query)
    })
  }

  override revalidate(): Promise<unknown> {
    if (!this.active) return Promise.resolve()
    this.expire()
    return this.fetch(
      this.queries().filter((query) => query.isInvalidated()),
      'invalidate',
    )
  }

  protected override joined(options: FetchOptions<never>): void {
    this.resume()
    enter(this.query.table.store, this)
    this.query.table.store.host.onShown()
    void this.renew(this.dueFor(options), 'subscribe')
    this.countPoll(options, 1)
  }

  protected override left(options: FetchOptions<never>): void {
    if (!this.active) leave(this.query.table.store, this)
    this.countPoll(options, -1)
  }

  returned(option: Return, reason: RequestReason): void {
    this.query.table.store.host.onShown()
    this.polling?.catchUp()
    if (!this.paused)
      for (const { options } of this.subscriptions)
        if (options[option] !== false) void this.renew(this.dueFor(options), reason)
  }

  private countPoll({ poll = 0 }: FetchOptions<never>, step: 1 | -1): void {
    if (poll > 0) (this.polling ??= new Poll(this, this.query.table.store.host)).count(poll, step)
  }

  async poll(): Promise<void> {
    // An entity that is deleted, or not yet created, has nothing to ask for.
    if (!this.paused && this.query.basis()?.rank !== Infinity) await this.renew(this.ownQueries(), 'poll', -1)
  }
}

function settleStatus(state: State): void {
  if (state.status === 'deleted') return
  if (state.status === 'idle' && state.isFetching) {
    state.status = 'loading'
    state.error = undefined
  } else if (state.error) state.status = 'error'
}

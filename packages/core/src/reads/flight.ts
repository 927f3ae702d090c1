// Identical reads share one request. Invariant: a caller never joins a request that started before the last write
// or invalidation, so what it gets is at least as new as what it has done.

import { aborted, toRestError, type RestError } from '../error.ts'
import { keyOf, secretKeyOf } from '../keys.ts'
import type { Outcome } from '../requests/answer.ts'
import { clientArgsOf, parentFailed, withRealIds, type Call, type CallOptions } from '../requests/call.ts'
import { announce, conclude, type Announcement } from '../requests/events.ts'
import type { OpenRequest } from '../requests/open-requests.ts'
import type { Scope } from '../requests/scope.ts'
import type { Stamp } from '../store/graph.ts'
import type { Caller } from '../store/query.ts'
import { RealIds } from '../store/real-ids.ts'
import type { Table } from '../store/table.ts'
import type { Temp } from '../store/temp-ids.ts'
import { onePer } from '../values.ts'
import { placesOf } from './places.ts'

/** Puts an answer in the cache. It may throw, once it has recorded what the failure says. */
export type Landing = (stamp: Stamp) => Outcome

export interface Read {
  readonly scope: Scope
  readonly call: Call
  readonly options: CallOptions
  /** The table whose clearing aborts the read, if not the scope's. */
  readonly table?: Table | undefined
  /** What makes two reads the same, if not the call. */
  readonly key?: string | undefined
  /** Overrides for the read's events, or `false` for none. */
  readonly event?: Partial<Announcement> | false | undefined
  /** What must come first. The read ranks from when it really starts. */
  wait?(): Promise<unknown> | undefined
  run(call: Call, signal: AbortSignal): Promise<Landing>
}

/** The reads of a table that a new caller may join, by what they ask. */
export const flightsOf = /* @__PURE__ */ onePer((_: Table) => new Map<string, Flight>())

/** One read on its way, and the callers that share it. */
class Flight implements OpenRequest {
  readonly kind = 'read'
  readonly tables: readonly Table[]
  /** Until it is sent, a read is newer than anything. */
  private stamp: Stamp | undefined
  private readonly controller = new AbortController()
  private readonly callers = new Set<(error: RestError | undefined, outcome?: Outcome) => void>()
  private readonly events: Announcement[] = []
  private freePlace: (() => void) | undefined
  /** Set once a caller has joined that does not wait its turn among the related reads. */
  private isUrgent = false
  private hurry: (() => void) | undefined
  private over = false

  constructor(
    private readonly read: Read,
    private readonly table: Table,
    private readonly key: string,
  ) {
    this.tables = [table]
  }

  get isJoinable(): boolean {
    return !this.over && (!this.stamp || this.stamp.rank > this.table.store.barrier)
  }

  join<Result>({ scope, call, options, event }: Read, caller: Caller<Outcome, Result>): Promise<Result> {
    const { store } = this.table
    const { signal } = caller
    if (!caller.related) {
      this.isUrgent = true
      this.hurry?.()
    }
    if (event !== false && !this.events.some(({ tag }) => tag === options.tag || options.tag === undefined)) {
      const announced = { ...announce(scope, call, 'read', options.tag), ...caller.why, ...event }
      this.events.push(announced)
      store.emit({ ...announced, type: 'pending' })
    }
    return new Promise((resolve, reject) => {
      const finish = (error: RestError | undefined, outcome?: Outcome): void => {
        signal?.removeEventListener('abort', leave)
        this.callers.delete(finish)
        if (!error) return resolve(caller.done(outcome!))
        caller.failed?.(error)
        reject(error)
      }
      const leave = (): void =>
        store.batch(() => {
          const error = aborted(scope.config.name, 'the read was aborted', signal!.reason)
          finish(error)
          if (!this.callers.size) this.fail(error)
        })
      this.callers.add(finish)
      signal?.addEventListener('abort', leave)
    })
  }

  async start(): Promise<void> {
    const { read, table } = this
    const { runtime, config } = read.scope
    try {
      const ids = new RealIds(table)
      let call = withRealIds(read.call, ids)
      const settled = (temp: Temp): Promise<void> =>
        new Promise((resolve, reject) =>
          temp.waiters.add((error) => {
            if (error) return reject(parentFailed(config.name, error))
            call = withRealIds(call, new RealIds(table, true))
            resolve()
          }),
        )
      if (ids.waiting.size) await Promise.all([...ids.waiting].map(settled))
      const turn = read.wait?.()
      if (turn) await turn
      if (!this.isUrgent)
        await new Promise<void>((resolve) => {
          this.hurry = resolve
          void placesOf(runtime)
            .take()
            .then((free) => {
              if (this.over) return free()
              this.freePlace = free
              resolve()
            })
        })
      if (this.over) return
      const { rank, time: start } = (this.stamp = table.store.openRead())
      const land = await read.run(call, this.controller.signal)
      this.finish(() => land({ rank, time: runtime.clock.now(), start }))
    } catch (error) {
      // A failure before the first await must not settle callers before they have their promise.
      await undefined
      this.fail(error)
    }
  }

  abort(reason: string): void {
    this.fail(aborted(this.read.scope.config.name, reason))
  }

  private fail(error: unknown): void {
    this.finish(() => {
      this.controller.abort()
      throw error
    })
  }

  private finish(land: () => Outcome): void {
    if (this.over) return
    this.over = true
    const { table, key } = this
    const { store } = table
    const { runtime, config } = this.read.scope
    const flights = flightsOf(table)
    if (flights.get(key) === this) flights.delete(key)
    runtime.requests.delete(this)
    this.freePlace?.()
    store.batch(() => {
      if (this.stamp) store.closeRead(this.stamp)
      let outcome: Outcome | undefined
      let error: RestError | undefined
      try {
        outcome = land()
      } catch (thrown) {
        error = toRestError(thrown, 'invalid', config.name)
      }
      for (const event of this.events) conclude(store, event, error, outcome)
      for (const finish of [...this.callers]) finish(error, outcome)
    })
  }
}

/** Calls with different client arguments or headers share no request. */
export const audienceOf = (scope: Scope, options: CallOptions): string =>
  secretKeyOf([clientArgsOf(scope, options), options.headers ?? {}, options.store !== false])

/** Joins an identical read that is in flight, or starts one. */
export function fly<Result>(read: Read, caller: Caller<Outcome, Result>): Promise<Result> {
  const { scope, call, options, table = scope.table } = read
  if (caller.signal?.aborted) throw aborted(scope.config.name, 'the read was aborted', caller.signal.reason)
  const flights = flightsOf(table)
  const asked =
    read.key ??
    options.requestKey ??
    keyOf([call.id, call.resource, call.routeParams, call.params], true) + keyOf(call.body)
  const key = `${scope.config.name} ${call.handler} ${asked} ${audienceOf(scope, options)}`
  return table.store.batch(() => {
    const existing = flights.get(key)
    if (existing?.isJoinable) return existing.join(read, caller)
    const flight = new Flight(read, table, key)
    flights.set(key, flight)
    scope.runtime.requests.add(flight)
    const promise = flight.join(read, caller)
    void flight.start()
    return promise
  })
}

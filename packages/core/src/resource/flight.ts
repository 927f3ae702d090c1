import { aborted, RestError, toRestError } from '../error.ts'
import { keyOf, secretKeyOf } from '../keys.ts'
import type { Stamp } from '../store/graph.ts'
import type { Caller } from '../store/query.ts'
import type { Store } from '../store/store.ts'
import type { Table } from '../store/table.ts'
import { RealIds, type Temp } from '../store/temp-ids.ts'
import { entriesOf, type Outcome } from './answer.ts'
import {
  announce,
  clientArgsOf,
  withRealIds,
  type Announcement,
  type Call,
  type CallOptions,
} from './call.ts'
import type { Scope } from './scope.ts'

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

export const parentFailed = (name: string, cause: RestError): RestError =>
  new RestError(
    cause.code === 'aborted' ? 'aborted' : 'invalid',
    `${name}: the request was not sent, since it refers to an entity whose create failed: ${cause.message}`,
    { cause },
  )

/** Reports how a request ended. */
export function conclude(store: Store, event: Announcement, error?: RestError, outcome: Outcome = {}): void {
  if (!store.listeners.size) return
  const ids = entriesOf(outcome)?.map((entry) => entry.id)
  store.emit(
    error
      ? { ...event, type: error.code === 'aborted' ? 'aborted' : 'failed', error }
      : { ...event, type: 'succeeded', ids, data: outcome.data },
  )
}

/** One read on its way, and the callers that share it. */
export class Flight {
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
  ) {}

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
      const announced = { ...announce(scope, call, 'read', options.tag), ...event }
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
          void runtime.takePlace().then((free) => {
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
    const { flights, open } = runtime.trafficOf(table)
    if (flights.get(key) === this) flights.delete(key)
    open.delete(this)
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
  const { flights, open } = scope.runtime.trafficOf(table)
  const asked =
    read.key ?? options.requestKey ?? keyOf([call.id, call.routeParams, call.params], true) + keyOf(call.body)
  const key = `${scope.config.name} ${call.handler} ${asked} ${audienceOf(scope, options)}`
  return table.store.batch(() => {
    const existing = flights.get(key)
    if (existing?.isJoinable) return existing.join(read, caller)
    const flight = new Flight(read, table, key)
    flights.set(key, flight)
    open.add(flight)
    const promise = flight.join(read, caller)
    void flight.start()
    return promise
  })
}

/** Turns a throw into a rejection that the caller hears of, as it would of any other failure. */
export function attemptCall<Result>(
  scope: Scope,
  caller: Pick<Caller<never, Result>, 'failed'>,
  run: () => Promise<Result>,
): Promise<Result> {
  try {
    return run()
  } catch (thrown) {
    const error = toRestError(thrown, 'invalid', scope.config.name)
    scope.runtime.store.batch(() => caller.failed?.(error))
    return Promise.reject(error)
  }
}

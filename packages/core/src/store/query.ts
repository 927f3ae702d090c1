import { DEV } from '../dev.ts'
import type { RestError } from '../error.ts'
import { share } from '../values.ts'
import type { Entry } from './entry.ts'
import type { Cause } from './events.ts'
import { dependentsOf, expireDependents, HYDRATED, isAfter, relink, Vertex, type Stamp } from './graph.ts'
import { isId, toKey, type Id } from './ids.ts'
import { noteLate } from './late.ts'
import type { Table } from './table.ts'

/** One party waiting for a read. Its callbacks run in the batch in which the answer lands. */
export interface Caller<Value, Result> {
  readonly signal?: AbortSignal | undefined
  /** Set for reads that fill in relations, of which only so many run at once. */
  readonly related?: boolean | undefined
  /** The options of the handler call that includes this read, if one does. */
  readonly origin?: unknown
  /** Unset for the app's own call. */
  readonly why?: Cause | undefined
  done(value: Value): Result
  failed?(error: RestError): void
}

/** A view's record, as far as the store needs to know it. */
export abstract class Observer extends Vertex {
  abstract readonly query: Query
  /** Whether it has subscribers, or is being awaited. */
  abstract readonly isLive: boolean
  /** Whether it has subscribers that want it kept fresh. */
  abstract readonly isActive: boolean
  /** Set by `cancel` and `clear`: it fetches nothing until it is invalidated or subscribed to again. */
  paused = false
  /** Tells it from the other observers of its query. */
  shape = ''
  dropped = false

  resume(): void {
    this.paused = false
  }

  drop(): void {
    this.dropped = true
    relink(this, [...this.inputs()], [])
    this.query.observers = this.query.observers.filter((observer) => observer !== this)
  }

  /** Reads again what was invalidated. */
  revalidate?(): Promise<unknown>
}

/** The request that a query's views are waiting for. */
export interface Loading {
  /** A view that needs an answer from after this rank starts another request. */
  readonly rank: number
  readonly related: boolean | undefined
  readonly controller: AbortController
  promise: Promise<unknown>
}

/** What a query's owner tells it of itself. */
export type QueryTraits<Q extends Query> = Partial<
  Pick<Q, keyof Q & ('request' | 'hasParams' | 'foreignKey' | 'opaque' | 'rules' | 'onReset')>
>

const NO_OBSERVERS: readonly Observer[] = []

/** One question to the server, with the state of its request and its last answer. */
export class Query extends Vertex {
  stamp: Stamp | undefined
  staleAt = HYDRATED
  staleBy: Cause | undefined
  error: RestError | undefined
  /** The rank at which the request that failed started, and the time at which it ended. */
  errorAt = 0
  failedAt = 0
  loading: Loading | undefined
  /** Asks the server. The resource supplies it. */
  request!: (caller: Caller<unknown, void>) => Promise<unknown>
  /** An endpoint's answer. */
  value: unknown
  /** The last response that had an ETag, which a 304 stands for. */
  validated: unknown
  /** Most queries have one, for which a map would be several times the size. */
  observers = NO_OBSERVERS

  constructor(
    readonly table: Table,
    readonly key: string,
  ) {
    super()
    this.used = table.store.stamp()
  }

  define(traits: QueryTraits<this>): this {
    return Object.assign(this, traits)
  }

  /** The record that the views with this `shape` share. */
  observe<O extends Observer>(shape: string, create: (query: never) => O): O {
    const known = this.observers.find((observer) => observer.shape === shape)
    if (known) return known as O
    const observer = create(this as never)
    observer.shape = shape
    this.observers = this.observers.length ? [...this.observers, observer] : [observer]
    return observer
  }

  /** Sends `request` for the views. One that it supersedes runs on, and is cancelled along with it. */
  load(
    request: Query['request'],
    why: Cause,
    related?: boolean,
    rank = this.table.store.tick(),
  ): Promise<unknown> {
    const controller = this.loading?.controller ?? new AbortController()
    const loading = { rank, related, controller } as Loading
    const startedAt = this.table.store.rank
    const finish = (error?: RestError): void => {
      if (this.loading !== loading) return
      this.loading = undefined
      if (error?.code === 'aborted') pauseObservers(this)
      else this.fail(error, startedAt)
      expireDependents(this)
    }
    this.loading = loading
    expireDependents(this)
    return (loading.promise = request({
      signal: controller.signal,
      related,
      why,
      done: () => finish(),
      failed: finish,
    }))
  }

  /** Notes how the request that started at `rank` ended. With no error, it forgets the last. */
  fail(error: RestError | undefined, rank = this.errorAt): void {
    this.error = error
    this.errorAt = rank
    if (error) this.failedAt = this.table.store.host.clock.now()
  }

  /** Takes an answer that is no entity, unless a later one is here. */
  receiveValue(value: unknown, stamp: Stamp): boolean {
    if (!this.accept(stamp)) return false
    this.value = share(this.value, value)
    expireDependents(this)
    return true
  }

  /** Keeps the response that a later 304 stands for. */
  setValidated(response: unknown): void {
    this.validated = response
  }

  /** Lets saved data take the place of older saved data, and says no if live data is here. */
  yieldToSaved(): boolean {
    if (isAfter(this.stamp, HYDRATED)) return false
    this.stamp = undefined
    return true
  }

  /** The answer on which the data rests. Without one, the data is missing or partial. */
  basis(): Stamp | undefined {
    return this.stamp
  }

  invalidatedAt(): number {
    return Math.max(this.staleAt, this.table.staleAt)
  }

  isInvalidated(): boolean {
    return (this.basis()?.rank ?? -Infinity) < this.invalidatedAt()
  }

  /** The last error, unless a later answer has made it moot. */
  failure(): RestError | undefined {
    return isAfter(this.basis(), this.errorAt) ? undefined : this.error
  }

  expire(): boolean {
    return false
  }

  inputs(): readonly Entry[] {
    return []
  }

  /** Takes an answer's stamp, unless a later answer is already here. */
  accept(stamp: Stamp): boolean {
    const { rank } = stamp
    if (isAfter(this.stamp, rank) || (rank > HYDRATED && rank < this.table.clearedAt)) {
      if (DEV) noteLate(this, stamp)
      return false
    }
    if (!this.stamp || this.error) expireDependents(this)
    if (rank > this.errorAt) this.error = undefined
    this.stamp = this.used = stamp
    return true
  }

  reset(): void {
    relink(this, this.inputs(), [])
    this.stamp = this.error = this.value = this.validated = undefined
    this.staleAt = HYDRATED
    expireDependents(this)
  }
}

/** Its fields are in another order than other stamps', whose ranks V8 would otherwise store as boxed floats too. */
const NOTHING_TO_ASK: Stamp = { time: Infinity, rank: Infinity }

/** Stands for a bad id, whose text (`undefined`) could be a real one. The request says what is wrong. */
const NO_ID = '\0'

export class ItemQuery extends Query {
  /** The entity that answered, which for an alias such as `me` has another id. */
  target: Entry | undefined
  /** With query params, the same entity from another answer will not do. */
  hasParams = false

  constructor(
    table: Table,
    key: string,
    readonly id: Id,
  ) {
    super(table, key)
  }

  get entry(): Entry {
    return this.target ?? this.table.entry(isId(this.id) ? this.id : NO_ID)
  }

  override basis(): Stamp | undefined {
    const { row, base, stamp } = this.entry
    // A tombstone has a stamp only if a read found the entity gone, which a later read may not.
    if (row === null) return (base === null && stamp) || NOTHING_TO_ASK
    if (!row) return undefined
    if (!base) return NOTHING_TO_ASK
    return this.hasParams ? this.stamp : (stamp ?? this.stamp)
  }

  override failure(): RestError | undefined {
    return this.entry.row === null ? this.error : super.failure()
  }

  override invalidatedAt(): number {
    return Math.max(super.invalidatedAt(), this.entry.extra?.staleAt ?? HYDRATED)
  }

  override inputs(): readonly Entry[] {
    return this.target ? [this.target] : []
  }

  receive(entry: Entry, stamp: Stamp): void {
    if (!this.accept(stamp) || entry === this.target) return
    // A temporary id needs no target: the table follows its entity, through renames too.
    if (this.table.temps.has(toKey(this.id)) && this.entry.row !== undefined) return
    relink(this, this.inputs(), [entry])
    this.target = entry
    expireDependents(this)
  }

  override reset(): void {
    super.reset()
    this.target = undefined
  }
}

export function pauseObservers(vertex: Vertex): void {
  // A view that is only being awaited may have no edges yet.
  for (const dependent of [...dependentsOf(vertex), ...(vertex instanceof Query ? vertex.observers : [])])
    if (dependent instanceof Observer) {
      dependent.paused = true
      dependent.expire()
    }
}

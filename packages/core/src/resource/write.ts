import { aborted, RestError, toRestError, withOutcome } from '../error.ts'
import type { NetworkResponse } from '../http/client.ts'
import { confirmRemoval } from '../store/confirm.ts'
import { extraOf, type Entry, type PendingWrite } from '../store/entry.ts'
import type { Stamp } from '../store/graph.ts'
import { isTempId, toKey, type Id } from '../store/ids.ts'
import { parentOf, type Change } from '../store/membership.ts'
import { track } from '../store/meta.ts'
import type { MaybeRow, Row } from '../store/model.ts'
import { addWrite, removeWrite, settle, unsettle } from '../store/settle.ts'
import { doubt } from '../store/stale.ts'
import type { Table } from '../store/table.ts'
import { addTemp, RealIds, removeTemp, type Temp } from '../store/temp-ids.ts'
import { isPlain, type Fields } from '../values.ts'
import type { Outcome } from './answer.ts'
import {
  announce,
  checkUrl,
  transmit,
  withRealIds,
  type Announcement,
  type Call,
  type CallOptions,
} from './call.ts'
import { conclude, parentFailed } from './flight.ts'
import { expectedRow, overwrittenBy } from './optimistic.ts'
import { findItemQuery } from './queries.ts'
import { isGone, rereader } from './reads.ts'
import { checkDrained, doubtLists } from './revalidate.ts'
import type { Courier } from './runtime.ts'
import type { Scope } from './scope.ts'
import { readAnswer } from './write-answer.ts'
import { confirmWrite } from './write-confirm.ts'

/** A write as plain data, so that it can be stored and made again. */
export interface WriteCall extends Call {
  /** What it does to its entity. The last three are extra routes, whose body need not be the entity's fields. */
  readonly effect: 'create' | 'put' | 'patch' | 'delete' | 'item' | 'list' | 'none'
  /** For a create, the id that the entity shows under meanwhile. */
  readonly tempId?: Id | undefined
}

/** What a write is to the lists. A put of an entity that is not there may make it. */
function kindOf({ effect }: WriteCall, isKnown: boolean): Change['kind'] {
  if (effect === 'create') return effect
  if (effect === 'delete') return 'remove'
  return effect === 'put' && !isKnown ? 'upsert' : 'edit'
}

/** One write, from the moment it shows to the moment it is confirmed or rolled back. */
export class Write implements PendingWrite {
  readonly table: Table
  readonly kind: Change['kind']
  readonly parent: string | undefined
  call: WriteCall
  /** The body as a row, where the body is an entity's fields. */
  fields: Row | undefined
  temp: Temp | undefined
  /** Set while the write is with the server. */
  sent: Stamp | undefined
  /** Whether its entity was known to be deleted when it was sent. */
  wasDeleted = false
  seen: Row[] | undefined
  pushed = false
  /** Set by the outbox while the write cannot move, so that lists do not wait for it. */
  parked = false

  private readonly aliased: Id | undefined
  private readonly waiting: Set<Temp>
  private readonly event: Announcement | undefined
  private controller: AbortController | undefined
  private courier: Courier | undefined
  private over = false

  constructor(
    readonly scope: Scope,
    call: WriteCall,
    readonly options: CallOptions,
    private readonly settled: (error: RestError | undefined, outcome?: Outcome) => void,
  ) {
    const { table, definition } = scope
    const ids = new RealIds(table)
    this.table = table
    this.call = withRealIds(call, ids)
    this.waiting = ids.waiting
    const { id } = this.call
    const isKnown = id !== undefined && !!table.get(id)?.row
    // An alias such as `me` stands for the entity that last answered to it.
    this.aliased = id === undefined || isKnown ? undefined : findItemQuery(scope, id)?.target?.id
    this.kind = kindOf(call, isKnown)
    this.parent = parentOf(definition.urlParams, this.call.params)
    checkUrl(scope, this.call)
    if (options.signal?.aborted) throw this.abortError()
    this.readBody()
    if (table.store.listeners.size)
      this.event = announce(scope, { ...this.call, id: call.tempId ?? this.call.id }, 'write', options.tag)
  }

  /** Looked up each time, since a temporary entry gives way to the real one. */
  get entry(): Entry | undefined {
    const id = this.call.tempId ?? this.aliased ?? this.call.id
    return id === undefined ? undefined : this.table.entry(id)
  }

  private get isShown(): boolean {
    return this.options.optimistic !== false && this.options.store !== false
  }

  apply(row: MaybeRow): MaybeRow {
    return this.isShown ? expectedRow(this, row) : row
  }

  overwrites(): ReturnType<typeof overwrittenBy> {
    return this.isShown ? overwrittenBy(this) : []
  }

  /** Shows the write, and queues it behind the entity's others. Call inside a batch. */
  start(): void {
    const { scope, table, call, options, event } = this
    const { store } = table
    const { runtime } = scope
    const { open, writes } = runtime.trafficOf(table)
    const { tempId } = call
    if (
      tempId !== undefined &&
      options.store !== false &&
      !table.temps.has(toKey(tempId)) &&
      !table.get(tempId)?.row
    )
      this.temp = addTemp(table, tempId)
    open.add(this)
    writes.add(this)
    const rank = store.raiseBarrier()
    const { entry } = this
    if (entry) {
      if (this.temp) extraOf(entry).createdAt = rank
      addWrite(entry, this)
      track(entry, 'write', 1)
      settle(store)
    }
    for (const temp of this.waiting) temp.waiters.add((error) => this.parentSettled(temp, error))
    options.signal?.addEventListener('abort', this)
    if (event) store.emit({ ...event, type: 'pending' })
    try {
      if (scope.config.offline) this.courier = runtime.outbox?.(this)
    } catch (error) {
      return this.fail(error)
    }
    this.advance()
  }

  advance(): void {
    if (this.sent || this.over || this.waiting.size || this.options.signal?.aborted) return
    const { entry, table } = this
    if (entry && entry.extra!.writes!.find((write) => write.advance) !== this) return
    if (this.courier?.isReady() === false) return
    this.sent = table.store.openRead()
    this.seen = []
    this.pushed = false
    this.wasDeleted = entry?.base === null
    void this.send((this.controller = new AbortController()).signal)
  }

  handleEvent(): void {
    this.fail(this.abortError())
  }

  abort(reason: string): void {
    this.fail(aborted(this.scope.config.name, reason), true)
  }

  fail(thrown: unknown, cleared?: boolean): void {
    if (this.over) return
    const failure = toRestError(thrown, 'invalid', this.scope.config.name)
    const { code, outcome = this.sent || this.courier?.attempted ? 'unknown' : 'unsent' } = failure
    const error = failure.outcome ? failure : withOutcome(failure, outcome)
    this.finish(error, () => {
      const { entry, table, temp } = this
      if (entry) removeWrite(entry, this)
      const neverExisted = temp && (isTempId(temp.id) || (entry!.base === undefined && outcome !== 'unknown'))
      if (neverExisted && entry!.base) confirmRemoval(entry!, table.store.stamp())
      else if (neverExisted) entry!.base = null
      if (temp) {
        removeTemp(temp)
        for (const waiter of temp.waiters) waiter(error)
      }
      settle(table.store)
      if (cleared || this.options.store === false) return
      // A conflict or a 404 shows that the cached entity is out of date.
      if (entry && entry.base !== null && (outcome === 'unknown' || code === 'conflict' || isGone(error)))
        doubt(entry)
      if (outcome === 'unknown') doubtLists(table)
    })
    this.controller?.abort()
  }

  private abortError(): RestError {
    return aborted(this.scope.config.name, 'the write was aborted', this.options.signal!.reason)
  }

  private readBody(): void {
    const { effect, body } = this.call
    const isEntity =
      effect === 'create' || effect === 'put' || effect === 'patch' || this.options.optimistic === true
    this.fields =
      isEntity && isPlain(body) ? (this.table.relations?.toRow(this.table, body) ?? body) : undefined
  }

  private parentSettled(temp: Temp, error: RestError | undefined): void {
    if (this.over) return
    if (error) return this.fail(parentFailed(this.scope.config.name, error))
    this.waiting.delete(temp)
    this.call = withRealIds(this.call, new RealIds(this.table, true))
    this.readBody()
    const { entry } = this
    if (entry) unsettle(entry)
    // Sent after the batch, when the real entity is in place.
    this.table.store.afterBatch(() => this.advance())
  }

  private async send(signal: AbortSignal): Promise<void> {
    const { scope, options, call } = this
    const { serialize, etag } = scope.config
    const send = async (): Promise<NetworkResponse> => {
      let { body } = call
      try {
        if (serialize && isPlain(body) && /create|put|patch/.test(call.effect))
          body = serialize(body as Fields)
      } catch (cause) {
        const message = `${scope.config.name}: serialize failed: ${String(cause)}`
        throw new RestError('invalid', message, { cause, outcome: 'unsent' })
      }
      const known = etag && call.id !== undefined && this.entry!.extra!.etag
      return transmit(
        scope,
        { ...call, body },
        options,
        'write',
        signal,
        known ? { 'if-match': known } : undefined,
      ).catch((error: RestError) => {
        if (call.effect !== 'delete' || !isGone(error)) throw error
        return { status: 204, headers: {}, body: undefined }
      })
    }
    try {
      const answer = await readAnswer(this, await (this.courier?.deliver(send, signal) ?? send()), signal)
      if (!this.over) this.finish(undefined, () => confirmWrite(this, answer))
    } catch (error) {
      this.fail(error)
    }
  }

  finish(error: RestError | undefined, land: () => Outcome | void): void {
    const { scope, table, options, event } = this
    const { store } = table
    const { open, writes } = scope.runtime.trafficOf(table)
    this.over = true
    options.signal?.removeEventListener('abort', this)
    store.batch(() => {
      if (this.sent) store.closeRead(this.sent)
      store.raiseBarrier()
      this.courier?.settling()
      const outcome = land() ?? undefined
      open.delete(this)
      writes.delete(this)
      const { entry } = this
      if (entry) {
        track(entry, 'write', -1, error)
        extraOf(entry).reread = rereader(scope, entry, options)
      }
      // An id that the app merely put in a body may be another entity's, so it does not go on standing for this one.
      if (this.temp && !isTempId(this.temp.id) && !scope.config.generateId) removeTemp(this.temp)
      if (event) conclude(store, event, error, outcome)
      this.courier?.settled(error, outcome)
      this.settled(error, outcome)
      // Not before the batch ends: a failed create may yet take the next write down with it.
      if (entry?.extra?.writes)
        store.afterBatch(() => entry.extra?.writes?.find((write) => write.advance)?.advance!())
      checkDrained(scope.runtime, table)
    })
  }
}

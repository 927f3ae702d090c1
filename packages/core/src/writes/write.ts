// A write shows on every entity that it touches, waits for its turn on each, is sent, and is then confirmed or
// rolled back in one batch. Invariant: an entity has one write with the server at a time, in the order of the calls.

import { aborted, toRestError, withOutcome, type RestError } from '../error.ts'
import type { NetworkResponse } from '../http/client.ts'
import { rereader } from '../reads/get.ts'
import { checkDrained } from '../reads/revalidate.ts'
import type { Outcome } from '../requests/answer.ts'
import { checkUrl, parentFailed, withRealIds, type CallOptions } from '../requests/call.ts'
import { announce, conclude, type Announcement } from '../requests/events.ts'
import type { OpenRequest } from '../requests/open-requests.ts'
import type { Scope } from '../requests/scope.ts'
import type { Stamp } from '../store/graph.ts'
import { isTempId, toKey } from '../store/ids.ts'
import { parentOf } from '../store/membership.ts'
import { track } from '../store/meta.ts'
import type { Row } from '../store/model.ts'
import { RealIds } from '../store/real-ids.ts'
import { addWrite, settle, unsettle } from '../store/settle.ts'
import type { Table } from '../store/table.ts'
import { addTemp, removeTemp, type Temp } from '../store/temp-ids.ts'
import { readAnswer } from './answer.ts'
import type { WriteCall } from './call.ts'
import { confirmWrite } from './confirm.ts'
import { outboxes, type OutboxSlot } from './outbox.ts'
import { fieldsOf, ownSteps, ownTarget } from './plan.ts'
import { rollBack, rollBackAndDoubt } from './roll-back.ts'
import { sendWrite } from './send.ts'
import { firstWrite, type Target } from './target.ts'

/**
 * - `queued`: it waits for its turn, for a temporary id, or for the outbox.
 * - `sent`: it is with the server. The outbox may put it back in the queue.
 * - `settled`: it is confirmed or rolled back.
 */
export type WriteState =
  | { readonly name: 'queued' | 'settled' }
  | { readonly name: 'sent'; readonly stamp: Stamp; readonly controller: AbortController }

/** One write, from the moment it shows to the moment it is confirmed or rolled back. */
export class Write implements OpenRequest {
  readonly kind = 'write'
  readonly table: Table
  readonly tables: readonly Table[]
  readonly parent: string | undefined
  /** The entity that its URL names, or that it creates. */
  readonly own: Target | undefined
  /** Every entity that it touches. */
  readonly targets: readonly Target[]
  state: WriteState = { name: 'queued' }
  call: WriteCall
  /** The body as a row, where the body is an entity's fields. */
  fields: Row | undefined
  temp: Temp | undefined

  /** The creates whose real ids it needs. */
  private readonly waiting: Set<Temp>
  private readonly event: Announcement | undefined
  private slot: OutboxSlot | undefined

  constructor(
    readonly scope: Scope,
    call: WriteCall,
    readonly options: CallOptions,
    private readonly settled: (error: RestError | undefined, outcome?: Outcome) => void,
  ) {
    const { table, definition } = scope
    const ids = new RealIds(table)
    this.table = table
    this.tables = [table]
    this.call = withRealIds(call, ids)
    this.waiting = ids.waiting
    this.parent = parentOf(definition.urlParams, this.call.params)
    checkUrl(scope, this.call)
    if (options.signal?.aborted) throw this.abortError()
    this.own = ownTarget(this)
    this.targets = this.own ? [this.own] : []
    this.plan()
    if (table.store.listeners.size)
      this.event = announce(scope, { ...this.call, id: call.tempId ?? this.call.id }, 'write', options.tag)
  }

  get isShown(): boolean {
    return this.options.optimistic !== false && this.options.store !== false
  }

  get isParked(): boolean {
    return !!this.slot?.isParked
  }

  /** Whether it waits for no create, and for no earlier write to any of its entities. */
  get hasTurn(): boolean {
    return !this.waiting.size && this.targets.every(({ entry }) => firstWrite(entry) === this)
  }

  /** Shows the write, and queues it behind its entities' others. Call inside a batch. */
  start(): void {
    const { scope, table, call, options, event } = this
    const { store } = table
    const { tempId } = call
    const isFree = tempId !== undefined && !table.temps.has(toKey(tempId)) && !table.get(tempId)?.row
    if (isFree && options.store !== false) this.temp = addTemp(table, tempId)
    scope.runtime.requests.add(this)
    store.raiseBarrier()
    for (const target of this.targets) {
      addWrite(target.entry, target)
      track(target.entry, 'write', 1)
    }
    settle(store)
    for (const temp of this.waiting) temp.waiters.add((error) => this.parentSettled(temp, error))
    options.signal?.addEventListener('abort', this)
    if (event) store.emit({ ...event, type: 'pending' })
    try {
      if (scope.config.offline) this.slot = outboxes.get(scope.runtime)?.(this)
    } catch (error) {
      return this.fail(error)
    }
    this.advance()
  }

  /** Sends the write, if nothing holds it back. */
  advance(): void {
    if (this.state.name !== 'queued' || this.options.signal?.aborted || !this.hasTurn) return
    if (this.slot?.isReady() === false) return
    const stamp = this.table.store.openRead()
    const controller = new AbortController()
    this.state = { name: 'sent', stamp, controller }
    for (const target of this.targets) target.markSent()
    void this.send(stamp, controller.signal)
  }

  /** For the outbox: the attempt has failed, and there will be another. */
  requeue(): void {
    if (this.state.name === 'sent') this.table.store.batch(() => this.enter('queued'))
  }

  handleEvent(): void {
    this.fail(this.abortError())
  }

  /** The cache is being cleared, so nothing is left to doubt. */
  abort(reason: string): void {
    this.fail(aborted(this.scope.config.name, reason), rollBack)
  }

  fail(thrown: unknown, undo = rollBackAndDoubt): void {
    const { state } = this
    if (state.name === 'settled') return
    const failure = toRestError(thrown, 'invalid', this.scope.config.name)
    const hasLeft = state.name === 'sent' || this.slot?.attempted
    const error = failure.outcome ? failure : withOutcome(failure, hasLeft ? 'unknown' : 'unsent')
    this.finish(error, () => undo(this, error))
    if (state.name === 'sent') state.controller.abort()
  }

  /** Settles the write in one batch. `land` takes it out of its entities' queues, and stores what became of it. */
  finish(error: RestError | undefined, land: () => Outcome | void): void {
    const { scope, options, event, temp } = this
    const { runtime } = scope
    const { store } = runtime
    options.signal?.removeEventListener('abort', this)
    store.batch(() => {
      this.enter('settled')
      store.raiseBarrier()
      this.slot?.settling()
      const outcome = land() ?? undefined
      runtime.requests.delete(this)
      const entries = this.targets.map(({ entry, scope }) => {
        track(entry, 'write', -1, error)
        entry.setReread(rereader(scope, entry, options))
        return entry
      })
      // An id that the app merely put in a body may be another entity's, so it does not go on standing for this one.
      if (temp && !isTempId(temp.id) && !scope.config.generateId) removeTemp(temp)
      if (event) conclude(store, event, error, outcome)
      this.slot?.settled(error, outcome)
      this.settled(error, outcome)
      // Not before the batch ends: a failed create may yet take the next write down with it.
      for (const entry of entries)
        if (entry.extra?.writes) store.afterBatch(() => firstWrite(entry)?.advance())
      for (const table of this.tables) checkDrained(runtime, table)
    })
  }

  private enter(name: 'queued' | 'settled'): void {
    if (this.state.name === 'sent') this.table.store.closeRead(this.state.stamp)
    this.state = { name }
  }

  private abortError(): RestError {
    return aborted(this.scope.config.name, 'the write was aborted', this.options.signal?.reason)
  }

  private plan(): void {
    this.fields = fieldsOf(this)
    if (this.own) this.own.steps = ownSteps(this)
  }

  private parentSettled(temp: Temp, error: RestError | undefined): void {
    if (this.state.name === 'settled') return
    if (error) return this.fail(parentFailed(this.scope.config.name, error))
    this.waiting.delete(temp)
    const ids = new RealIds(this.table, true)
    this.call = withRealIds(this.call, ids)
    this.plan()
    for (const target of this.targets) {
      if (target.kind !== 'create') target.id = ids.id(target.id, target.table)
      unsettle(target.entry)
    }
    // Sent after the batch, when the real entity is in place.
    this.table.store.afterBatch(() => this.advance())
  }

  private async send(stamp: Stamp, signal: AbortSignal): Promise<void> {
    const send = (): Promise<NetworkResponse> => sendWrite(this, signal)
    try {
      const answer = await readAnswer(this, await (this.slot?.deliver(send) ?? send()), signal)
      if (this.state.name === 'sent') this.finish(undefined, () => confirmWrite(this, answer, stamp))
    } catch (error) {
      this.fail(error)
    }
  }
}

// A write shows on every entity that it touches, waits for its turn on each, is sent, and is then confirmed or
// rolled back in one batch. Invariant: an entity has one write with the server at a time, in the order of the calls.

import { aborted, toRestError, withOutcome, type RestError } from '../error.ts'
import type { NetworkResponse } from '../http/client.ts'
import { checkDrained } from '../reads/revalidate.ts'
import type { Outcome } from '../requests/answer.ts'
import { checkUrl, parentFailed, withRealIds, type CallOptions } from '../requests/call.ts'
import { announce, conclude, type Announcement } from '../requests/events.ts'
import type { OpenRequest } from '../requests/open-requests.ts'
import type { Scope } from '../requests/scope.ts'
import type { Entry } from '../store/entry.ts'
import type { Stamp } from '../store/graph.ts'
import { isTempId, toKey } from '../store/ids.ts'
import { parentOf } from '../store/membership.ts'
import { mergeRow } from '../store/merge.ts'
import type { Row } from '../store/model.ts'
import { RealIds } from '../store/real-ids.ts'
import { settle, unsettle } from '../store/settle.ts'
import type { Table } from '../store/table.ts'
import { addTemp, removeTemp, type Temp } from '../store/temp-ids.ts'
import type { Fields } from '../values.ts'
import { readAnswer } from './answer.ts'
import type { WriteCall } from './call.ts'
import { confirmWrite } from './confirm.ts'
import { reschedule, toMerge, type Delay } from './debounce.ts'
import { invalidateAfter } from './invalidate.ts'
import { outboxes, type OutboxSlot } from './outbox.ts'
import {
  changesOf,
  changeStep,
  changeTarget,
  fieldsOf,
  ownStep,
  ownTarget,
  type ExpectedChange,
} from './plan.ts'
import { rollBack, rollBackAndDoubt } from './roll-back.ts'
import { sendWrite } from './send.ts'
import { firstWrite, type Target } from './target.ts'

/**
 * - `delayed`: it waits for its `debounce` to pass.
 * - `queued`: it waits for its turn, for a temporary id, or for the outbox.
 * - `merged`: an earlier write carries its fields, and it settles with that one.
 * - `sent`: it is with the server. The outbox may put it back in the queue.
 * - `settled`: it is confirmed or rolled back.
 */
export type WriteState =
  | { readonly name: 'queued' | 'settled' }
  | { readonly name: 'delayed'; readonly delay: Delay }
  | { readonly name: 'merged'; readonly into: Write }
  | { readonly name: 'sent'; readonly stamp: Stamp; readonly controller: AbortController }

/** One write, from the moment it shows to the moment it is confirmed or rolled back. */
export class Write implements OpenRequest {
  readonly kind = 'write'
  readonly table: Table
  readonly tables: readonly Table[]
  readonly parent: string | undefined
  /** The entity that its URL names, or that it creates. */
  readonly own: Target | undefined
  /** Every entity that it touches: one for each of `changes`, after its own. */
  readonly targets: readonly Target[]
  /** Itself, and the writes that were merged into it. */
  readonly parts: Write[] = [this]
  /** The creates whose real ids it needs. */
  readonly waiting: Set<Temp>
  state: WriteState = { name: 'queued' }
  call: WriteCall
  changes: readonly ExpectedChange[]
  /** The body as a row, where the body is an entity's fields. */
  fields: Row | undefined
  temp: Temp | undefined
  /** The rank of its call. */
  calledAt = 0

  private readonly event: Announcement | undefined
  private slot: OutboxSlot | undefined

  constructor(
    readonly scope: Scope,
    call: WriteCall,
    readonly options: CallOptions,
    private readonly settled: (error: RestError | undefined, outcome?: Outcome) => void,
  ) {
    const { table, definition, runtime } = scope
    const ids = new RealIds(table)
    this.table = table
    this.call = withRealIds(call, ids)
    this.changes = changesOf(options).map((change) => change.resolve(runtime, ids))
    this.waiting = ids.waiting
    this.parent = parentOf(definition.urlParams, this.call.params)
    checkUrl(scope, this.call)
    if (options.signal?.aborted) throw this.abortError()
    this.own = ownTarget(this)
    this.targets = [
      ...(this.own ? [this.own] : []),
      ...this.changes.map((change) => changeTarget(this, change)),
    ]
    this.tables = [...new Set([table, ...this.targets.map((target) => target.table)])]
    this.plan()
    if (table.store.listeners.size)
      this.event = announce(scope, { ...this.call, id: call.tempId ?? this.call.id }, 'write', options.tag)
  }

  get isShown(): boolean {
    return this.options.optimistic !== false && this.options.store !== false
  }

  /** The write whose request this one goes in. */
  get carrier(): Write {
    return this.state.name === 'merged' ? this.state.into : this
  }

  get isParked(): boolean {
    return this.state.name === 'delayed' || this.state.name === 'merged' || !!this.slot?.isParked
  }

  /** Whether the server may have it. */
  get wasAttempted(): boolean {
    return this.state.name === 'sent' || !!this.slot?.attempted
  }

  /** Whether it waits for no delay, no create, and no earlier write to any of its entities. */
  get hasTurn(): boolean {
    return (
      this.state.name !== 'delayed' &&
      !this.waiting.size &&
      this.targets.every(({ entry }) => firstWrite(entry) === this)
    )
  }

  /** Shows the write, and queues it behind its entities' others. Call inside a batch. */
  start(): void {
    const { scope, table, call, options, event } = this
    const { store } = table
    const { tempId } = call
    const isFree = tempId !== undefined && !table.temps.has(toKey(tempId)) && !table.get(tempId)?.row
    if (isFree && options.store !== false) this.temp = addTemp(table, tempId)
    scope.runtime.requests.add(this)
    this.calledAt = store.raiseBarrier()
    for (const target of this.targets) target.join()
    settle(store)
    for (const temp of this.waiting) temp.waiters.add((error) => this.parentSettled(temp, error))
    options.signal?.addEventListener('abort', this)
    if (event) store.emit({ ...event, type: 'pending' })
    try {
      if (scope.config.offline) this.slot = outboxes.get(scope.runtime)?.(this)
    } catch (error) {
      return this.fail(error)
    }
    reschedule(this)
    this.advance()
  }

  /** Sends the write, if nothing holds it back. */
  advance(): void {
    if (this.state.name !== 'queued' || this.isAbandoned || !this.hasTurn) return
    // An outbox merges for itself, since it must store the result first.
    if (!this.slot) for (const later of toMerge(this)) this.merge(later)
    else if (!this.slot.isReady()) return
    const stamp = this.table.store.openRead()
    const controller = new AbortController()
    this.enter({ name: 'sent', stamp, controller })
    for (const { targets } of this.parts) for (const target of targets) target.markSent()
    void this.send(stamp, controller.signal)
  }

  /** Takes a later patch's fields into this one's request. */
  merge(later: Write): void {
    const body = mergeRow(this.call.body as Fields, later.call.body as Fields)
    this.call = { ...this.call, body }
    this.fields = fieldsOf(this)
    this.parts.push(later)
    later.enter({ name: 'merged', into: this })
  }

  /** Follows an entity to its new key. */
  redirect(call: WriteCall, targets: readonly Target[], from: Entry, to: Entry): void {
    this.call = call
    for (const target of targets) target.moveTo(to)
    this.replan()
    this.slot?.redirected(from, to)
  }

  /** The only place where the state changes. The outbox goes back to `queued` after an attempt has failed. */
  enter(next: WriteState): void {
    const { state } = this
    if (state.name === 'sent') this.table.store.closeRead(state.stamp)
    if (state.name === 'delayed') state.delay.leave(this)
    this.state = next
  }

  requeue(): void {
    if (this.state.name === 'sent') this.table.store.batch(() => this.enter({ name: 'queued' }))
  }

  /** Its signal has aborted. A request that others share goes on for them. */
  handleEvent(): void {
    if (this.carrier.isAbandoned) this.fail(this.abortError())
  }

  /** The cache is being cleared, so nothing is left to doubt. */
  abort(reason: string): void {
    this.fail(aborted(this.scope.config.name, reason), rollBack)
  }

  fail(thrown: unknown, undo = rollBackAndDoubt): void {
    const { state } = this
    if (state.name === 'settled') return
    if (state.name === 'merged') return state.into.fail(thrown, undo)
    const failure = toRestError(thrown, 'invalid', this.scope.config.name)
    const error = failure.outcome ? failure : withOutcome(failure, this.wasAttempted ? 'unknown' : 'unsent')
    this.finish(error, () => undo(this, error), undo === rollBackAndDoubt && error.outcome === 'unknown')
    if (state.name === 'sent') state.controller.abort()
  }

  /** Settles the write in one batch. `land` takes it out of its entities' queues, and stores what became of it. */
  finish(error: RestError | undefined, land: () => Outcome | void, mayBeApplied = !error): void {
    const { store } = this.table
    const cause = { reason: 'write', causedBy: this.event?.requestId } as const
    store.batch(() => {
      const before = this.own?.entry.believed
      for (const part of this.parts) part.enter({ name: 'settled' })
      store.raiseBarrier()
      this.slot?.settling()
      const outcome = land() ?? undefined
      for (const part of this.parts) {
        if (mayBeApplied) invalidateAfter(part, outcome, before)
        part.conclude(error, outcome)
      }
    }, cause)
  }

  private conclude(error: RestError | undefined, outcome: Outcome | undefined): void {
    const { scope, options, event, temp } = this
    const { runtime } = scope
    options.signal?.removeEventListener('abort', this)
    runtime.requests.delete(this)
    for (const target of this.targets) target.conclude(error)
    // An id that the app merely put in a body may be another entity's, so it does not go on standing for this one.
    if (temp && !isTempId(temp.id) && !scope.config.generateId) removeTemp(temp)
    if (event) conclude(runtime.store, event, error, outcome)
    this.slot?.settled(error, outcome)
    this.settled(error, outcome)
    for (const table of this.tables) checkDrained(runtime, table)
  }

  private get isAbandoned(): boolean {
    return this.parts.every(({ options }) => options.signal?.aborted)
  }

  private abortError(): RestError {
    return aborted(this.scope.config.name, 'the write was aborted', this.options.signal?.reason)
  }

  private plan(): void {
    const { own, targets, changes } = this
    this.fields = fieldsOf(this)
    if (own) own.step = ownStep(this)
    changes.forEach((change, index) => (targets[own ? index + 1 : index]!.step = changeStep(change)))
  }

  /** Shows the write again, after an id in it has changed. It is sent after the batch, when the entity is in place. */
  private replan(): void {
    const { store } = this.table
    store.guard(() => this.plan())
    for (const { entry } of this.targets) unsettle(entry)
    store.afterBatch(() => this.advance())
  }

  private parentSettled(temp: Temp, error: RestError | undefined): void {
    if (this.state.name === 'settled') return
    if (error) return this.fail(parentFailed(this.scope.config.name, error))
    this.waiting.delete(temp)
    const ids = new RealIds(this.table, true)
    this.call = withRealIds(this.call, ids)
    this.changes = this.changes.map((change) => change.resolve(this.scope.runtime, ids))
    for (const target of this.targets)
      if (target.kind !== 'create') target.id = ids.id(target.id, target.table)
    this.replan()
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

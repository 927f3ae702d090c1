// Which writes this tab sends, and when. Those that had to wait are the backlog, and go one at a time in order.
// Invariant: a stored write is marked in the storage before it leaves, so a page that closes leaves a trace of it.

import { DEV } from '../../dev.ts'
import { RestError, withOutcome } from '../../error.ts'
import { retryAfterOf } from '../../http/attempt.ts'
import type { NetworkResponse } from '../../http/client.ts'
import { checkDrained } from '../../reads/revalidate.ts'
import type { Table } from '../../store/table.ts'
import type { WriteRecord } from '../format.ts'
import { toStoredError } from '../records.ts'
import type { OutboxEntry } from './entry.ts'
import { doubtTouched } from './land.ts'
import type { Queue } from './queue.ts'
import { judgeFailure } from './setback.ts'
import { hasCredentials, isRepeatable } from './stored-write.ts'

const MAX_PAUSE = 60_000

interface Lock {
  isHeld: boolean
  release(): void
}

export class Sender {
  /** By resource, since a tab cannot send for one that it has not declared. The oldest tab gets them all. */
  private readonly leads = new Map<string, Lock>()
  private readonly locks = new WeakMap<OutboxEntry, Lock>()
  private readonly backlog = new WeakSet<OutboxEntry>()
  private readonly parked = new WeakSet<OutboxEntry>()
  private pauses = 0
  private endPause: (() => void) | undefined

  constructor(private readonly queue: Queue) {}

  /** Whether this tab sends a resource's writes. It asks to, the first time. */
  isLeading(resource: string): boolean {
    const lead = this.leads.get(resource) ?? this.ask(`send:${resource}`, () => this.queue.refresh())
    this.leads.set(resource, lead)
    return lead.isHeld
  }

  /** Whoever has this lock and finds the write marked as being sent knows that its sender has gone. */
  reserve(entry: OutboxEntry): Lock {
    const lock = this.locks.get(entry) ?? this.ask(`write:${entry.id}`, () => this.queue.wake())
    this.locks.set(entry, lock)
    return lock
  }

  release(entry: OutboxEntry): void {
    this.locks.get(entry)?.release()
  }

  resign(): void {
    for (const { release } of this.leads.values()) release()
    this.leads.clear()
  }

  resume(): void {
    this.endPause = void this.endPause?.()
    this.pauses = 0
    this.queue.wake()
  }

  addToBacklog(entry: OutboxEntry): void {
    this.backlog.add(entry)
  }

  /** Whether the write cannot move for now, so that lists should not wait for it. */
  isParked(entry: OutboxEntry): boolean {
    return this.parked.has(entry)
  }

  pump(entries: readonly OutboxEntry[]): void {
    const isStopped = !!this.endPause || !this.isOnline
    const movable = new Set(entries.filter(({ hasTurn, status }) => hasTurn && status !== 'held'))
    if (isStopped) for (const entry of entries) if (!entry.isActive) this.backlog.add(entry)
    this.park(entries, isStopped ? new Set() : movable, isStopped)
    if (isStopped) return
    let isFirst = true
    for (const entry of movable) {
      const isBacklog = this.backlog.has(entry)
      if ((isFirst || !isBacklog) && !entry.isActive && this.isMine(entry)) this.dispatch(entry)
      if (isBacklog) return
      isFirst = false
    }
  }

  async deliver(entry: OutboxEntry, send: () => Promise<NetworkResponse>): Promise<NetworkResponse> {
    try {
      const response = await send()
      this.pauses = 0
      return response
    } catch (error) {
      if (entry.isSettled || !(error instanceof RestError)) throw error
      const setback = judgeFailure(entry, error, this.isOnline)
      if (!setback) throw entry.inDoubt ? withOutcome(error, 'unknown') : error
      entry.noteFailure(error, setback)
      this.putBack(entry, setback.next)
      if (setback.next === 'held') this.reportHeld(entry, error)
      // With the connection down, each write that is tried is one more in doubt.
      if (setback.next === 'waiting' || !error.status) this.pause(error)
      // The next attempt starts afresh from `advance`, so nothing is to come of this one.
      return new Promise(() => {})
    }
  }

  private get isOnline(): boolean {
    return this.queue.database.runtime.store.host.online.get()
  }

  private ask(name: string, granted: () => void): Lock {
    const lock = {
      isHeld: false,
      release: this.queue.channel.lock(name, () => {
        lock.isHeld = true
        granted()
      }),
    }
    return lock
  }

  private park(entries: readonly OutboxEntry[], movable: Set<OutboxEntry>, isStopped: boolean): void {
    const isStuck =
      isStopped || entries.some(({ status, error }) => status === 'held' || (error && status === 'waiting'))
    const drained = new Set<Table>()
    for (const entry of entries)
      if (!isStuck || entry.isActive || (movable.has(entry) && !entry.error)) this.parked.delete(entry)
      else if (!this.parked.has(entry)) {
        this.parked.add(entry)
        for (const table of entry.write.tables) drained.add(table)
      }
    for (const table of drained) checkDrained(this.queue.database.runtime, table)
  }

  private isMine(entry: OutboxEntry): boolean {
    if (entry.home !== 'storage') return entry.home === 'memory'
    const isSender = hasCredentials(entry.write.options) || this.isLeading(entry.stored.resource)
    return isSender && this.reserve(entry).isHeld
  }

  private dispatch(entry: OutboxEntry): void {
    if (entry.home === 'memory') return this.leave(entry)
    entry.beginClaim()
    void this.queue.database.run(async () => {
      const mayLeave = await this.claim(entry)
      entry.endClaim()
      if (mayLeave && !entry.isSettled) this.leave(entry)
      this.queue.wake()
    })
  }

  private leave(entry: OutboxEntry): void {
    const { write } = entry
    entry.beginSending()
    // The connection may have gone while the mark was being stored.
    if (this.isOnline) write.table.store.batch(() => write.advance())
    if (write.state.name === 'queued') this.putBack(entry, 'waiting')
  }

  /** Marks the write in the storage as being sent, and resolves to whether it may leave. */
  private async claim(entry: OutboxEntry): Promise<boolean> {
    const { resource, call } = entry.stored
    const isSafe = isRepeatable(entry.stored)
    let next: WriteRecord['state'] | undefined
    const isStored = await this.queue.amend(entry, ({ state }) => {
      if (state === 'held' || !entry.hasTurn) return
      if (state === 'waiting') return { state: (next = 'sending') }
      const message = `${resource}: the page closed while ${call.handler} was being sent`
      next = isSafe ? 'sending' : 'held'
      return { state: next, attempted: true, error: { code: 'network', message, outcome: 'unknown' } }
    })
    if (isStored && next === 'held' && entry.error) this.reportHeld(entry, entry.error)
    if (isStored || entry.isSettled) return next === 'sending'
    // With no mark a later page would send it again, which only some writes can bear.
    if (isSafe && entry.hasTurn) return true
    this.pause()
    return false
  }

  private putBack(entry: OutboxEntry, state: 'waiting' | 'held'): void {
    const { queue } = this
    const changes = { state, attempted: entry.inDoubt, error: entry.error && toStoredError(entry.error) }
    entry.putBack(state)
    if (entry.home === 'storage')
      void queue.database.run(() => queue.amend(entry, () => changes).then(() => queue.wake()))
    queue.wake()
  }

  private reportHeld({ write }: OutboxEntry, error: RestError): void {
    // Reading again shows the app whether the server has it.
    write.table.store.batch(() => doubtTouched(write))
    const remedy = DEV && " until the outbox's retry or discard is called"
    const message = `${error.message}. The server may have the write, so it is held${remedy || ''}`
    this.queue.database.report(new RestError(error.code, message, { ...error, outcome: 'unknown' }))
  }

  private pause(error?: RestError): void {
    const { clock } = this.queue.database.runtime
    const asked = retryAfterOf(error, clock)
    if (this.endPause && !asked) return
    this.endPause?.()
    this.endPause = clock.setTimer(
      () => {
        this.endPause = undefined
        this.queue.wake()
      },
      Math.max(asked, Math.min(1000 * 2 ** this.pauses++, MAX_PAUSE)),
    )
  }
}

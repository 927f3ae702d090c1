// Which writes this tab sends, and when. Those that had to wait are the backlog, and go one at a time in order.
// Invariant: a stored write is marked in the storage before it leaves, so a page that closes leaves a trace of it.

import { DEV } from '../../dev.ts'
import { RestError, withOutcome } from '../../error.ts'
import { retryAfterOf } from '../../http/attempt.ts'
import type { NetworkResponse } from '../../http/client.ts'
import { checkDrained } from '../../reads/revalidate.ts'
import type { Table } from '../../store/table.ts'
import { toStoredError } from '../records.ts'
import type { OutboxEntry } from './entry.ts'
import { doubtTouched } from './land.ts'
import type { Queue } from './queue.ts'
import { judgeFailure } from './setback.ts'
import { isRepeatable } from './stored-write.ts'

const MAX_PAUSE = 60_000

/** For an attempt of which nothing is to come. The next one starts afresh from the write's `advance`. */
const never = (): Promise<never> => new Promise(() => {})

export class Sender {
  private readonly backlog = new WeakSet<OutboxEntry>()
  private readonly parked = new WeakSet<OutboxEntry>()
  private pauses = 0
  private endPause: (() => void) | undefined

  constructor(private readonly queue: Queue) {}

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

  /** Sends what may leave now, and says whether any write waits for another tab. */
  pump(entries: readonly OutboxEntry[]): boolean {
    if (this.endPause || !this.isOnline) {
      for (const entry of entries) if (!entry.isActive) this.backlog.add(entry)
      this.park(entries, () => true)
      return false
    }
    const movable = new Set(entries.filter(({ hasTurn, status }) => hasTurn && status !== 'held'))
    let isStuck = entries.some(({ status, error }) => status === 'held' || (error && status === 'waiting'))
    let isFirst = true
    let isWaiting = false
    for (const entry of movable) {
      const isBacklog = this.backlog.has(entry)
      if (isBacklog && !isFirst) break
      const standing = this.queue.claims.standingOf(entry)
      isWaiting ||= standing !== 'mine'
      if (standing === 'stalled') {
        isStuck = true
        movable.delete(entry)
        continue
      }
      if (standing === 'mine' && !entry.isActive) this.dispatch(entry)
      if (isBacklog) break
      isFirst = false
    }
    this.park(entries, (entry) => isStuck && (!movable.has(entry) || !!entry.error))
    return isWaiting
  }

  async deliver(entry: OutboxEntry, send: () => Promise<NetworkResponse>): Promise<NetworkResponse> {
    const { queue } = this
    const { state } = entry
    const [result] = await Promise.allSettled([send()])
    if (state.name === 'sending' && state.hasLapsed() && entry.home === 'storage')
      await queue.database.run(() => queue.read())
    // The write has settled, or another tab has taken it over.
    if (entry.state !== state) return never()
    if (result.status === 'fulfilled') {
      this.pauses = 0
      return result.value
    }

    const error: unknown = result.reason
    if (!(error instanceof RestError)) throw error
    const setback = judgeFailure(entry, error, this.isOnline)
    if (!setback) throw entry.inDoubt ? withOutcome(error, 'unknown') : error
    entry.noteFailure(error, setback)
    this.putBack(entry, setback.next)
    if (setback.next === 'held') this.reportHeld(entry, error)
    // With the connection down, each write that is tried is one more in doubt.
    if (setback.next === 'waiting' || !error.status) this.pause(error)
    return never()
  }

  private get isOnline(): boolean {
    return this.queue.database.runtime.store.host.online.get()
  }

  private park(entries: readonly OutboxEntry[], isStuck: (entry: OutboxEntry) => boolean): void {
    const drained = new Set<Table>()
    for (const entry of entries)
      if (entry.isActive || !isStuck(entry)) this.parked.delete(entry)
      else if (!this.parked.has(entry)) {
        this.parked.add(entry)
        for (const table of entry.write.tables) drained.add(table)
      }
    for (const table of drained) checkDrained(this.queue.database.runtime, table)
  }

  private dispatch(entry: OutboxEntry): void {
    const { database, claims } = this.queue
    if (entry.home === 'memory') return this.leave(entry, () => false, claims.partsOf(entry))
    entry.beginClaim()
    void database.run(async () => {
      // An earlier job may have ended this claim, or sent the write under it.
      if (entry.state.name !== 'claiming') return
      const hasLapsed = claims.watchForLapse()
      let claim = await claims.claim(entry)
      if (claim === 'marked' && hasLapsed()) claim = await claims.claim(entry)
      entry.endClaim()
      this.queue.wake()
      if (entry.isSettled || claim === 'refused') return
      if (claim === 'held') return entry.error && this.reportHeld(entry, entry.error)
      // With no mark a later page would send it again, which only some writes can bear.
      if (claim === 'marked' || (isRepeatable(entry.stored) && entry.hasTurn)) this.leave(entry, hasLapsed)
      else this.pause()
    })
  }

  private leave(entry: OutboxEntry, hasLapsed: () => boolean, parts = entry.merged): void {
    const { write } = entry
    // The connection may have gone, or another call put the write off, while the mark was being stored.
    if (!this.isOnline || !entry.hasTurn) return this.putBack(entry, 'waiting')
    entry.merge(parts)
    entry.beginSending(hasLapsed)
    write.table.store.batch(() => write.advance())
  }

  private putBack(entry: OutboxEntry, state: 'waiting' | 'held'): void {
    const { queue } = this
    const changes = { state, attempted: entry.inDoubt, error: entry.error && toStoredError(entry.error) }
    entry.putBack(state)
    if (entry.home === 'storage') void queue.database.run(() => queue.claims.unmark(entry, changes))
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

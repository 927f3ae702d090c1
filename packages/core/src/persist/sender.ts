import { RestError, withOutcome } from '../error.ts'
import type { NetworkResponse } from '../http/client.ts'
import { checkDrained } from '../reads/revalidate.ts'
import { doubtLists } from '../store/list.ts'
import { doubt } from '../store/stale.ts'
import type { Table } from '../store/table.ts'
import { hasCredentials, hasIdempotencyKey, isRepeatable } from './order.ts'
import type { Parcel } from './parcel.ts'
import type { Queue } from './queue.ts'
import type { TabHost } from './tab-host.ts'

/** How often a write may fail at the server before the app is asked what to do. */
const MAX_FAILURES = 5

const MAX_PAUSE = 60_000

/** Answers that refuse the moment or the credentials, and not the write. */
const NOT_NOW = [401, 408, 425, 429]

/** Outside a browser, the client can tell that no connection was ever made. */
const neverLeft = ({ code, message }: RestError): boolean =>
  code === 'network' && /\((ECONNREFUSED|ENOTFOUND|EAI_AGAIN)\)$/.test(message)

/** Decides which writes this tab sends and when, and what becomes of one whose attempt fails. */
export class Sender {
  /** By resource, since a tab cannot send for one that it has not declared. The oldest tab gets them all. */
  private readonly leads = new Map<string, { isHeld: boolean; unlock(): void }>()
  private pauses = 0
  private endPause: (() => void) | undefined

  constructor(
    private readonly queue: Queue,
    private readonly lock: TabHost['lock'],
  ) {}

  /** Whether this tab sends a resource's writes. It asks to, the first time. */
  isLeading(resource: string): boolean {
    if (!this.leads.has(resource)) {
      const lead = {
        isHeld: false,
        unlock: this.lock(`send:${resource}`, () => {
          lead.isHeld = true
          this.queue.refresh()
        }),
      }
      this.leads.set(resource, lead)
    }
    return this.leads.get(resource)!.isHeld
  }

  /** Whoever has this lock and finds the write marked as being sent knows that its sender has gone. */
  reserve(parcel: Parcel): void {
    parcel.unlock ??= this.lock(`write:${parcel.id}`, () => {
      parcel.hasLock = true
      this.queue.wake()
    })
  }

  resign(): void {
    for (const { unlock } of this.leads.values()) unlock()
    this.leads.clear()
  }

  resume(): void {
    this.endPause = void this.endPause?.()
    this.pauses = 0
    this.queue.wake()
  }

  pump(parcels: readonly Parcel[]): void {
    const { runtime } = this.queue.database
    const isStopped = !!this.endPause || !runtime.store.host.online.get()
    const isStuck =
      isStopped || parcels.some(({ state, error }) => state === 'held' || (error && state === 'waiting'))
    const drained = new Set<Table>()
    let isAnyMoving = false
    let isBacklogMoving = false
    for (const parcel of parcels) {
      const { write } = parcel
      const isMoving = parcel.isNext && parcel.state !== 'held'
      if (isStopped && !parcel.progress) parcel.isBacklog = true
      const parked = isStuck && !parcel.progress && (isStopped || !isMoving || !!parcel.error)
      if (parked && !parcel.isParked) drained.add(write.table)
      parcel.isParked = parked
      if (!isMoving) continue
      const mustWait = parcel.isBacklog ? isAnyMoving : isBacklogMoving
      if (!isStopped && !mustWait && !parcel.progress && this.isMine(parcel)) this.dispatch(parcel)
      isAnyMoving = true
      isBacklogMoving ||= parcel.isBacklog
    }
    for (const table of drained) checkDrained(runtime, table)
  }

  async deliver(parcel: Parcel, send: () => Promise<NetworkResponse>): Promise<NetworkResponse> {
    try {
      const response = await send()
      this.pauses = 0
      return response
    } catch (thrown) {
      if (parcel.isOver || !(thrown instanceof RestError)) throw thrown
      if (!this.keep(parcel, thrown)) throw parcel.inDoubt ? withOutcome(thrown, 'unknown') : thrown
      // The next attempt starts afresh from `advance`, so nothing is to come of this one.
      return new Promise(() => {})
    }
  }

  private isMine(parcel: Parcel): boolean {
    if (parcel.stored !== 'yes') return parcel.stored === 'never'
    if (!hasCredentials(parcel.write.options) && !this.isLeading(parcel.order.resource)) return false
    this.reserve(parcel)
    return parcel.hasLock
  }

  private dispatch(parcel: Parcel): void {
    const { database } = this.queue
    const { store } = database.runtime
    parcel.progress = 'claiming'
    const leave = (): void => {
      parcel.state = 'sending'
      parcel.progress = 'leaving'
      // The connection may have gone while the mark was being stored.
      if (store.host.online.get()) store.batch(() => parcel.write.advance())
      if (parcel.write.state.name !== 'sent') this.putBack(parcel, 'waiting')
    }
    if (parcel.stored === 'never') return leave()
    void database.run(async () => {
      const mayLeave = await this.claim(parcel)
      parcel.progress = undefined
      if (mayLeave && !parcel.isOver) leave()
      this.queue.wake()
    })
  }

  /** Marks the write in the storage as being sent, so that a page that closes leaves a trace of it. */
  private async claim(parcel: Parcel): Promise<boolean> {
    const isSafe = isRepeatable(parcel.order)
    let verdict: 'go' | 'hold' | undefined
    const isStored = await this.queue.amend(parcel, ({ state }) => {
      if (state === 'held' || !parcel.isNext) return
      if (state === 'waiting') return ((verdict = 'go'), { state: 'sending' })
      verdict = isSafe ? 'go' : 'hold'
      const error = {
        code: 'network',
        message: `${parcel.order.resource}: the page closed while ${parcel.order.call.handler} was being sent`,
        outcome: 'unknown',
      } as const
      return { state: isSafe ? 'sending' : 'held', attempted: true, error }
    })
    if (isStored && verdict === 'hold') this.reportHeld(parcel)
    if (isStored || parcel.isOver) return verdict === 'go'
    // With no mark a later page would send it again, which only some writes can bear.
    if (isSafe && parcel.isNext) return true
    this.pause()
    return false
  }

  /** Keeps a write whose attempt failed in the outbox, unless it has failed for good. */
  private keep(parcel: Parcel, error: RestError): boolean {
    const { order } = parcel
    const { code, status = 0, outcome } = error
    const isUnknown = outcome === 'unknown' && !neverLeft(error)
    // A server answers 409 while it is still at work on an earlier attempt with the same key.
    const isBusy = status === 409 && parcel.inDoubt && hasIdempotencyKey(order)
    const isOffline = outcome === 'unsent' && !this.queue.database.runtime.store.host.online.get()
    if (outcome !== 'unknown' && !isBusy && !isOffline && !NOT_NOW.includes(status)) return false

    const isServerAtFault = isBusy || (isUnknown && code !== 'network' && !NOT_NOW.includes(status))
    const isHeld =
      (isUnknown && !isRepeatable(order)) || (isServerAtFault && ++parcel.failures >= MAX_FAILURES)
    parcel.inDoubt ||= isUnknown
    parcel.error = error
    this.putBack(parcel, isHeld ? 'held' : 'waiting')
    if (isHeld) this.reportHeld(parcel)
    // With the connection down, each write that is tried is one more in doubt.
    if (!isHeld || !status) this.pause(error.headers?.['retry-after'])
    return true
  }

  private putBack(parcel: Parcel, state: 'waiting' | 'held'): void {
    parcel.write.requeue()
    parcel.progress = undefined
    this.queue.setState(parcel, state)
  }

  private reportHeld({ write, error }: Parcel): void {
    const { table } = write
    const entry = write.own?.entry
    // Reading again shows the app whether the server has it.
    table.store.batch(() => {
      if (entry?.base) doubt(entry)
      doubtLists(table)
    })
    const message = `${error!.message}. The server may have the write, so it is held until the outbox's retry or discard is called`
    this.queue.database.report(new RestError(error!.code, message, { ...error, outcome: 'unknown' }))
  }

  private pause(retryAfter = ''): void {
    const { clock } = this.queue.database.runtime
    if (this.endPause && !retryAfter) return
    const asked = Number(retryAfter) * 1000 || Date.parse(retryAfter) - clock.now() || 0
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

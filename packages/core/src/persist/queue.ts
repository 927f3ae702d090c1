import { RestError } from '../error.ts'
import type { NetworkResponse } from '../http/client.ts'
import type { Outcome } from '../requests/answer.ts'
import type { Scope } from '../requests/scope.ts'
import { randomText } from '../store/ids.ts'
import { doubt } from '../store/stale.ts'
import type { Write } from '../writes/write.ts'
import { adopt } from './adopt.ts'
import { Callers } from './callers.ts'
import type { Database } from './database.ts'
import {
  fromStoredError,
  OUTBOX,
  toStoredError,
  withoutUnset,
  type OutboxRecord,
  type Receipt,
  type WriteRecord,
} from './format.ts'
import type { Line } from './line.ts'
import { hasCredentials, hasIdempotencyKey, startOrder, toOrder } from './order.ts'
import type { OutboxWatch } from './outbox-view.ts'
import { Parcel, type Depot } from './parcel.ts'
import { land, Receipts, toReceipt } from './receipts.ts'
import type { Saver } from './saver.ts'
import { Sender } from './sender.ts'
import { shelve, storable } from './shelve.ts'

/** This tab's copy of the outbox. The storage is the truth, and messages only bring it sooner. */
export class Queue implements Depot {
  readonly parcels = new Map<string, Parcel>()
  /** Stored writes that this tab cannot make yet, as their resource is not declared. */
  readonly strays = new Map<string, WriteRecord>()
  readonly receipts: Receipts
  readonly sender: Sender
  readonly callers: Callers
  /** The records as last read, of which few have changed by the next time. */
  parsed = new Map<string, { text: string; record: OutboxRecord }>()
  lastSeq = 0
  hasUnread = false
  /** Whether the writes of earlier pages have been looked for, which go before any of this one's. */
  isOpen = false
  private readonly parents = new Map<string, string[]>()
  /** The failures that this tab is to report, should their callers turn out to have gone. */
  private readonly unreported = new Map<string, RestError>()
  private adopting: WriteRecord | undefined
  /** The receipt that is landing, or `true` while writes are let go of without a trace. */
  private told: Receipt | true | undefined
  private readonly due = { pump: false, shelve: false, refresh: false }

  constructor(
    readonly database: Database,
    saver: Saver,
    readonly line: Line,
    private readonly watch: OutboxWatch,
  ) {
    this.callers = new Callers(line.lock, () => this.reportUnheard())
    this.sender = new Sender(this, line.lock)
    this.receipts = new Receipts(database, saver, () =>
      this.hasUnread
        ? undefined
        : new Set([...this.parents.values(), ...[...this.strays.values()].map(({ after }) => after)].flat()),
    )
  }

  readonly accept = (write: Write): Parcel => {
    const record = this.adopting
    this.adopting = undefined
    const parcel = new Parcel(
      this,
      record?.id ?? randomText(),
      write,
      record ?? toOrder(write, this.callers.own),
      !record,
    )
    this.parcels.set(parcel.id, parcel)
    parcel.isBacklog = !this.isOpen
    if (record) this.follow(parcel, record)
    else if (hasCredentials(write.options)) this.sender.reserve(parcel)
    this.wake()
    return parcel
  }

  inOrder(): Parcel[] {
    return [...this.parcels.values()].sort((a, b) => a.seq - b.seq || 0)
  }

  /** Something has changed that may let a write be stored or sent. */
  wake(): void {
    const { due, database } = this
    this.watch.expire()
    if (due.pump) return
    due.pump = true
    queueMicrotask(() => {
      due.pump = false
      if (!this.isOpen || database.stopped) return
      const parcels = this.inOrder()
      if (!due.shelve && storable(parcels).size) this.shelve()
      this.sender.pump(parcels)
      this.watch.expire()
    })
  }

  /** Reads the outbox again, for what other tabs have done to it. */
  refresh(): void {
    if (this.due.refresh) return
    this.due.refresh = true
    void this.database.run(() => ((this.due.refresh = false), this.read()))
  }

  async read(): Promise<void> {
    const found = await this.database.read(OUTBOX)
    if (found && !this.database.stopped) this.database.runtime.store.batch(() => adopt(this, found))
    this.record()
    this.wake()
  }

  start(scope: Scope, record: WriteRecord): void {
    this.adopting = record
    const started = startOrder(scope, record)
    const isRefused = this.adopting === record
    this.adopting = undefined
    if (isRefused) this.strays.set(record.id, record)
    started.catch((error: RestError) => isRefused && this.abandon(record, error))
  }

  follow(parcel: Parcel, { seq, state, attempted, error, after }: WriteRecord): void {
    this.parents.set(parcel.id, after)
    if (parcel.progress === 'leaving') return
    if (parcel.state === 'held' && state === 'waiting') parcel.failures = 0
    Object.assign(parcel, { stored: 'yes', seq, state, inDoubt: parcel.inDoubt || !!attempted })
    if (error?.message !== parcel.error?.message) parcel.error = error && fromStoredError(error)
  }

  /** Changes a stored write, as far as `change` says. Resolves to whether the storage could be used. */
  async amend(
    parcel: Parcel,
    change: (record: WriteRecord) => Partial<WriteRecord> | undefined,
  ): Promise<boolean> {
    const { database } = this
    const key = OUTBOX + parcel.id
    let next: WriteRecord | undefined
    const isStored = await database.update([key], (found, records) => {
      const record = found.has(key) ? database.parse<OutboxRecord>(key, found.get(key)!) : undefined
      const changes = record && record.state !== 'done' && change(record)
      if (changes) records.set(key, database.toText((next = { ...(record as WriteRecord), ...changes })))
    })
    if (!isStored || parcel.isOver) return isStored
    if (next) {
      this.follow(parcel, next)
      this.line.post(next.state === 'sending' ? { sending: parcel.id } : { changed: true })
    } else {
      // The storage knows something that this tab does not.
      parcel.progress = undefined
      await this.read()
    }
    return true
  }

  setState(parcel: Parcel, state: 'waiting' | 'held'): void {
    const { inDoubt, error } = parcel
    parcel.state = state
    const changes = { state, attempted: inDoubt, error: error && toStoredError(error) }
    if (parcel.stored === 'yes')
      void this.database.run(() => this.amend(parcel, () => changes).then(() => this.wake()))
    this.wake()
  }

  deliver(parcel: Parcel, send: () => Promise<NetworkResponse>): Promise<NetworkResponse> {
    return this.sender.deliver(parcel, send)
  }

  settling(): void {
    this.database.feed.diverted ??= []
  }

  settled(parcel: Parcel, error: RestError | undefined, outcome: Outcome | undefined): void {
    const { database, told } = this
    const arrived = database.feed.diverted ?? []
    database.feed.diverted = undefined
    this.parcels.delete(parcel.id)
    this.parents.delete(parcel.id)
    this.wake()
    if (told === true) return parcel.unlock?.()
    // A server answers a key that it knows as it did the first time, which may be long ago.
    const entry = parcel.write.own?.entry
    if (!error && parcel.inDoubt && hasIdempotencyKey(parcel.order) && entry?.base) doubt(entry)
    const isTold = told?.id === parcel.id
    const receipt = isTold ? told : toReceipt(database, parcel, arrived, error, outcome)
    this.receipts.add(parcel.isOwn ? withoutUnset({ ...receipt, unheard: undefined }) : receipt)
    if (!told && receipt.unheard) this.reportUnheard([parcel.id, error!])
    if (!isTold) this.line.postReceipt(receipt, outcome?.data)
    this.record(parcel.unlock)
  }

  /** Fails a stored write that has not been started here. */
  abandon(record: WriteRecord, error: RestError): void {
    const { database } = this
    const isNews = error.code !== 'aborted'
    const receipt = withoutUnset<Receipt>({
      v: database.version,
      id: record.id,
      state: 'done',
      at: database.runtime.clock.now(),
      table: record.resource,
      error: toStoredError(error),
      unheard: isNews ? record : undefined,
    })
    this.strays.delete(record.id)
    this.receipts.add(receipt)
    if (isNews) this.reportUnheard([record.id, error])
    this.record()
    this.wake()
  }

  /** Another tab has settled a write. */
  hear(receipt: Receipt, tab: string, data: unknown): void {
    const { database, receipts } = this
    const parcel = this.parcels.get(receipt.id)
    database.runtime.store.batch(() => {
      if (parcel) return this.asTold(receipt, () => land(database, parcel, receipt, tab, data))
      if (receipts.known.get(receipt.id)?.unheard && !receipt.unheard) this.refresh()
      if (receipts.known.has(receipt.id)) return
      receipts.add(receipt)
      this.strays.delete(receipt.id)
      if (receipt.v === database.version) database.feed.receive(receipt.offers ?? [], tab)
      this.record()
      this.wake()
    })
  }

  asTold(told: Receipt | true, run: () => void): void {
    const outer = this.told
    this.told = told
    try {
      run()
    } finally {
      this.told = outer
    }
  }

  /** Rolls writes back in this tab, and leaves them in the storage for another. */
  letGo(parcels: Parcel[], reason: string): void {
    this.sender.resign()
    this.strays.clear()
    this.database.runtime.store.batch(() => {
      for (const { write, order } of parcels)
        this.asTold(true, () =>
          write.fail(new RestError('aborted', `${order.resource}: ${reason}`, { outcome: 'unknown' })),
        )
    })
    this.wake()
  }

  /** `then` runs once the receipts are stored, and not before: until then, the write's lock must be held. */
  record(then?: () => void): void {
    void this.database.run(async () => {
      // A tab that opened meanwhile has read the write, and missed the first message.
      for (const receipt of await this.receipts.record()) this.line.postReceipt(receipt)
      then?.()
      this.watch.expire()
    })
  }

  private reportUnheard(failure?: [id: string, error: RestError]): void {
    if (failure) this.unreported.set(...failure)
    for (const [id, error] of this.unreported) {
      const unheard = this.receipts.known.get(id)?.unheard
      if (unheard && !this.callers.isGone(unheard.page)) continue
      this.unreported.delete(id)
      if (unheard) this.database.report(error)
    }
    this.watch.expire()
  }

  private shelve(): void {
    const { database, due } = this
    due.shelve = true
    void database.run(async () => {
      const due = this.inOrder().filter(({ stored }) => stored === 'due')
      for (const [parcel, after] of storable(this.inOrder())) this.parents.set(parcel.id, after)
      await shelve(
        database,
        () => this.inOrder(),
        this.lastSeq,
        () => this.line.post({ changed: true }),
      )
      const places = due.map(({ seq }) => seq).filter(Number.isFinite)
      // A gap is another tab's write, which may have to go first.
      if (places[0]! > this.lastSeq + 1) await this.read()
      for (const seq of places) this.lastSeq = Math.max(this.lastSeq, seq)
      this.due.shelve = false
      this.wake()
    })
  }
}

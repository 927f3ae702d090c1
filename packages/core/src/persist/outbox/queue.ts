// This tab's copy of the outbox. `intake` stores its new writes, `adopter` starts those of other pages, `sender` sends
// them, and `settler` ends them in every tab. Invariant: the storage is the truth, and messages only bring it sooner.

import { randomText } from '../../store/ids.ts'
import type { Write } from '../../writes/write.ts'
import { OUTBOX, type WriteRecord } from '../format.ts'
import type { Saver } from '../rows/saver.ts'
import type { Database } from '../storages/database.ts'
import { Peers } from '../tabs/peers.ts'
import { replicaOf, type Replica } from '../tabs/replica.ts'
import { alone, type TabHost } from '../tabs/tab-host.ts'
import { Adopter } from './adopt.ts'
import { Channel } from './channel.ts'
import { Claims } from './claim.ts'
import { OutboxEntry } from './entry.ts'
import { Intake } from './intake.ts'
import { writeIn } from './reader.ts'
import { Receipts } from './receipts.ts'
import { Renames } from './renames.ts'
import { Sender } from './sender.ts'
import { Settler } from './settler.ts'
import { toStoredWrite } from './stored-write.ts'
import type { OutboxWatch } from './view.ts'

export class Queue {
  readonly entries = new Map<string, OutboxEntry>()
  readonly replica: Replica
  readonly channel: Channel
  readonly peers: Peers
  readonly receipts: Receipts
  readonly intake = new Intake(this)
  readonly adopter = new Adopter(this)
  readonly claims = new Claims(this)
  readonly renames = new Renames(this)
  readonly sender = new Sender(this)
  readonly settler = new Settler(this)
  /** Whether the writes of earlier pages have been looked for, which go before any of this one's. */
  isOpen = false
  private readonly due = { pump: false, refresh: false }

  constructor(
    readonly database: Database,
    saver: Saver,
    readonly watch: OutboxWatch,
    tabs: TabHost,
    name: string,
  ) {
    this.replica = replicaOf(database.runtime)
    this.channel = new Channel(this, tabs, name)
    this.peers = new Peers(this.channel, database.runtime.clock, tabs !== alone, (mayHaveMissedNews) => {
      if (mayHaveMissedNews) this.refresh()
      this.settler.reportUnheard()
      this.wake()
    })
    this.receipts = new Receipts(database, saver, this.peers.own, () => this.adopter.neededReceipts())
    database.onForeign(() =>
      this.letGo(
        this.inOrder().filter(({ home, write }) => home === 'storage' && write.carrier.state.name !== 'sent'),
        'a newer version of the app has taken the write over',
      ),
    )
  }

  /** Starts to store and send, once what earlier pages left is known. */
  open(resources: readonly string[]): void {
    this.isOpen = true
    this.settler.record()
    this.wake()
    // A tab of an older version learns from this that it must let go.
    this.channel.post({ changed: true })
    if (!this.database.isForeign) for (const resource of resources) this.peers.stand(resource)
  }

  close(): void {
    this.peers.close()
    this.channel.close()
    this.sender.resume()
    this.letGo(this.inOrder(), 'persist was stopped, and left the write in the storage')
  }

  cleared(isOwn: boolean): void {
    this.receipts.clear()
    this.adopter.forgetDeferred()
    this.sender.resume()
    if (isOwn) this.channel.post({ isClear: true })
    else this.refresh()
  }

  /** Takes in a write that has just started: one that the app has made, or one from the storage. */
  readonly accept = (write: Write): OutboxEntry => {
    const record = this.adopter.takeStarting()
    const stored = record ?? toStoredWrite(write, this.peers.own)
    const entry = new OutboxEntry(this, record?.id ?? randomText(), write, stored, !record)
    this.entries.set(entry.id, entry)
    if (!this.isOpen) this.sender.addToBacklog(entry)
    if (record) entry.follow(record)
    else if (!this.database.isForeign) this.peers.stand(stored.resource)
    if (stored.pinned && !record) this.claims.reserve(entry)
    this.wake()
    return entry
  }

  remove({ id }: OutboxEntry): void {
    this.entries.delete(id)
    this.wake()
  }

  inOrder(): OutboxEntry[] {
    return [...this.entries.values()].sort((a, b) => a.seq - b.seq || 0)
  }

  /** Something has changed that may let a write be stored or sent. */
  wake(): void {
    const { due, database } = this
    this.watch.expire()
    if (due.pump) return
    due.pump = true
    queueMicrotask(() => {
      due.pump = false
      if (!this.isOpen || database.isStopped) return
      const entries = this.inOrder()
      this.intake.pump(entries)
      this.peers.callRoll(this.sender.pump(entries) || this.settler.needsRollCall)
      this.watch.expire()
    })
  }

  /** Has the outbox read again, for what other tabs have done to it. */
  refresh(): void {
    if (this.due.refresh) return
    this.due.refresh = true
    void this.database.run(() => {
      this.due.refresh = false
      return this.read()
    })
  }

  /** Only a job of the database may call this, or `amend`. */
  async read(): Promise<void> {
    const { database } = this
    const found = await database.read(OUTBOX)
    if (found && !database.isStopped) database.runtime.store.batch(() => this.adopter.adopt(found))
    this.settler.record()
    this.wake()
  }

  /** Changes a stored write as `change` says, which may read `others`. Resolves to whether the storage could be used. */
  async amend(
    entry: OutboxEntry,
    change: (record: WriteRecord, found: Map<string, string>) => Partial<WriteRecord> | undefined,
    others: readonly string[] = [],
  ): Promise<boolean> {
    const { database } = this
    const key = OUTBOX + entry.id
    let next: WriteRecord | undefined
    const isStored = await database.update([key, ...others.map((id) => OUTBOX + id)], (found, records) => {
      const record = writeIn(database, found, key)
      const changes = record && change(record, found)
      if (changes) records.set(key, database.toText((next = { ...record, ...changes })))
    })
    if (!isStored || entry.isSettled) return isStored
    if (next) {
      entry.follow(next)
      this.channel.post(next.state === 'sending' && !next.merged ? { sending: entry.id } : { changed: true })
    } else {
      // The storage knows something that this tab does not.
      entry.endClaim()
      await this.read()
    }
    return true
  }

  /** Rolls writes back in this tab, and leaves them in the storage for another. */
  private letGo(entries: OutboxEntry[], reason: string): void {
    this.peers.resign()
    this.adopter.forgetDeferred()
    this.settler.dropLocally(entries, reason)
    this.wake()
  }
}

// How a write ends in every tab. The tab that has the answer makes a receipt, and the others land it, whether a message
// or the storage brings it. Invariant: a failure reaches its caller, or is reported once the caller's page has gone.

import { RestError } from '../../error.ts'
import type { Outcome } from '../../requests/answer.ts'
import { doubt } from '../../store/stale.ts'
import type { Receipt, WriteRecord } from '../format.ts'
import { unlessEmpty, withoutUnset } from '../records.ts'
import { toRowUpdate } from '../tabs/row-update.ts'
import type { OutboxEntry } from './entry.ts'
import { failureReceipt, landNews, landReceipt, toReceipt } from './land.ts'
import type { Queue } from './queue.ts'
import { hasIdempotencyKey } from './stored-write.ts'

/** Why writes are settling now. The reason also covers those that fail because they needed one of them. */
type Reason =
  | { readonly kind: 'here' }
  | { readonly kind: 'receipt'; readonly receipt: Receipt }
  /** They stay in the storage, and this tab leaves no trace. */
  | { readonly kind: 'dropped' }

export class Settler {
  private reason: Reason = { kind: 'here' }
  /** The failures that this tab is to report, should their callers turn out to have gone. */
  private readonly unreported = new Map<string, RestError>()

  constructor(private readonly queue: Queue) {}

  /** Called in the batch in which the write is confirmed or rolled back. */
  settled(entry: OutboxEntry, error: RestError | undefined, outcome: Outcome | undefined): void {
    const { queue, reason } = this
    const arrived = queue.replica.endCapture()
    // A server answers a key that it knows as it did the first time, which may be long ago.
    if (!error && entry.inDoubt && hasIdempotencyKey(entry.stored))
      for (const row of arrived) if (row.entry.base) doubt(row.entry)
    const updates = arrived.map(toRowUpdate)
    const news = {
      offers: unlessEmpty(updates),
      stale: unlessEmpty(queue.replica.takeDoubts()),
      renamed: error ? undefined : queue.renames.take(updates),
    }
    const release = (): void => queue.claims.release(entry)
    queue.remove(entry)
    if (reason.kind === 'dropped') return release()

    const told = reason.kind === 'receipt' && reason.receipt.id === entry.id ? reason.receipt : undefined
    const receipt = told ?? { ...toReceipt(queue, entry, error, outcome), ...withoutUnset(news) }
    queue.receipts.add(entry.isOwn ? withoutUnset({ ...receipt, unheard: undefined }) : receipt)
    if (reason.kind === 'here' && error && receipt.unheard) this.reportIfUnheard(entry.id, error)
    if (!told) queue.channel.postReceipt(receipt, outcome?.data)
    this.record(release)
  }

  /** Settles an entry as its receipt says. Call inside a batch. */
  follow(entry: OutboxEntry, receipt: Receipt, tab: string, data?: unknown): void {
    // One that is merged here settles with the write that carries it.
    if (entry.write.state.name === 'merged') return
    this.because({ kind: 'receipt', receipt }, () => landReceipt(this.queue, entry, receipt, tab, data))
  }

  /** Stores, and tells the other tabs of, a receipt that has no write. */
  announce(receipt: Receipt): void {
    this.queue.channel.postReceipt(receipt)
    this.endUnstarted(receipt)
  }

  /** Another tab says that it has settled a write. */
  hear(receipt: Receipt, tab: string, data?: unknown): void {
    const { queue } = this
    const { database, receipts } = queue
    const entry = queue.entries.get(receipt.id)
    database.runtime.store.batch(() => {
      // Only the storage can tell whether this tab's own attempt still counts.
      if (receipt.sender && entry?.state.name === 'sending') return queue.refresh()
      if (entry) return this.follow(entry, receipt, tab, data)
      if (receipts.known.get(receipt.id)?.unheard && !receipt.unheard) queue.refresh()
      if (receipts.known.has(receipt.id)) return
      landNews(queue, receipt, tab)
      this.endUnstarted(receipt)
      // A deferred write may have been waiting for this one.
      if (queue.adopter.deferred.size) queue.refresh()
    })
  }

  /** Fails a stored write that cannot be started here. */
  abandon(record: WriteRecord, error: RestError): void {
    const receipt = failureReceipt(this.queue.database, record.id, record, error)
    if (error.code === 'aborted') return this.endUnstarted(receipt)
    this.endUnstarted({ ...receipt, unheard: record })
    this.reportIfUnheard(record.id, error)
  }

  /** Rolls writes back in this tab alone. */
  dropLocally(entries: readonly OutboxEntry[], why: string): void {
    this.queue.database.runtime.store.batch(() =>
      this.because({ kind: 'dropped' }, () => {
        for (const { write, stored } of entries)
          write.fail(new RestError('aborted', `${stored.resource}: ${why}`, { outcome: 'unknown' }))
      }),
    )
  }

  /** `then` runs once the receipts are stored, and not before: until then, the write's lock must be held. */
  record(then?: () => void): void {
    const { database, receipts, channel, watch } = this.queue
    void database.run(async () => {
      const { stored, superseded } = await receipts.record()
      // Their writes are taken up again, before any later one can be claimed.
      if (superseded.length) await this.queue.read()
      // A tab that opened meanwhile has read the write, and missed the first message.
      for (const receipt of stored) channel.postReceipt(receipt)
      then?.()
      watch.expire()
    })
  }

  /** Whether a failure waits for word of its caller's page, which only a roll call can bring. */
  get needsRollCall(): boolean {
    const { receipts, peers } = this.queue
    return [...receipts.known.values()].some(({ unheard }) => unheard && peers.needsRollCall(unheard.page))
  }

  /** Reports the failures whose callers have gone. */
  reportUnheard(): void {
    const { database, receipts, peers, watch } = this.queue
    for (const [id, error] of this.unreported) {
      const unheard = receipts.known.get(id)?.unheard
      if (unheard && !peers.isGone(unheard.page)) continue
      this.unreported.delete(id)
      if (unheard) database.report(error)
    }
    watch.expire()
  }

  private reportIfUnheard(id: string, error: RestError): void {
    this.unreported.set(id, error)
    this.reportUnheard()
  }

  private endUnstarted(receipt: Receipt): void {
    this.queue.adopter.forgetDeferred(receipt.id)
    this.queue.receipts.add(receipt)
    this.record()
    this.queue.wake()
  }

  private because(reason: Reason, run: () => void): void {
    const outer = this.reason
    this.reason = reason
    try {
      run()
    } finally {
      this.reason = outer
    }
  }
}

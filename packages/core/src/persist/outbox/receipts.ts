// A receipt takes the place of a write that has settled, so that tabs which missed the message learn what became of
// it. Invariant: it is stored in the same transaction as the rows of its answer.

import { OUTBOX, type OutboxRecord, type Receipt } from '../format.ts'
import type { Saver } from '../rows/saver.ts'
import type { Database, Step } from '../storages/database.ts'
import { pack } from './body.ts'

/** How long a receipt is kept for tabs that have yet to hear of it. */
const RECEIPT_TIME = 5 * 60_000

const MAX_UNHEARD = 100

const NONE = { stored: [], superseded: [] }

/** Oldest first, and a write before those that were merged into it. */
export const byAge = (a: Receipt, b: Receipt): number => a.at - b.at || (a.seq ?? 0) - (b.seq ?? 0)

/** Any tab may be first to record a receipt. After that, the only news is that its caller has heard. */
function isNews(receipt: Receipt, old: OutboxRecord | undefined): boolean {
  if (!old) return !!receipt.renamed
  return old.state !== 'done' || (!!old.unheard && !receipt.unheard)
}

/**
 * Whether a page closed before it could store its receipt, and another is now sending the write again. That attempt has
 * to end the write, or it might reach the server after the next one.
 */
const isSuperseded = ({ sender }: Receipt, old: OutboxRecord | undefined, own: string): boolean =>
  !!sender && old?.state === 'sending' && ![undefined, sender, own].includes(old.sender)

export class Receipts {
  readonly known = new Map<string, Receipt>()
  /** Those that the storage does not have yet. They are tried again, or their writes would be sent again. */
  private readonly unrecorded = new Map<string, Receipt>()

  constructor(
    private readonly database: Database,
    private readonly saver: Saver,
    private readonly page: string,
    /** The receipts that stored writes may still need, unless some cannot be read. */
    private readonly needed: () => Set<string> | undefined,
  ) {}

  add(receipt: Receipt): void {
    this.known.set(receipt.id, receipt)
    this.unrecorded.set(receipt.id, receipt)
  }

  /** Takes what the storage holds as the truth. */
  reset(stored: readonly Receipt[]): void {
    this.known.clear()
    for (const receipt of [...stored, ...this.unrecorded.values()]) this.known.set(receipt.id, receipt)
  }

  clear(): void {
    this.known.clear()
    this.unrecorded.clear()
  }

  /** Replaces writes by their receipts, in the transaction that stores their rows. */
  async record(): Promise<{ stored: Receipt[]; superseded: Receipt[] }> {
    const { database, saver, unrecorded } = this
    const due = [...unrecorded.values()]
    const expired = this.expired()
    if (!due.length && !expired.length) return NONE
    const unheard = await Promise.all(due.map(({ unheard }) => unheard && pack(unheard)))
    let stored: Receipt[] = []
    const superseded: Receipt[] = []

    const step =
      (isBrief: boolean): Step =>
      (found, records) => {
        for (const id of expired) records.set(OUTBOX + id, undefined)
        stored = due.filter((receipt, index) => {
          const key = OUTBOX + receipt.id
          const old = this.peek(key, found.get(key))
          if (!unrecorded.has(receipt.id) || !isNews(receipt, old)) return false
          if (isSuperseded(receipt, old, this.page)) {
            superseded.push(receipt)
            return false
          }
          const offers = receipt.offers
            ?.filter(({ table }) => table === receipt.table || saver.covers(table))
            .map(({ guess: _, ...update }) => update)
          const brief = { ...receipt, offers: undefined, unheard: unheard[index] }
          return records.set(key, (!isBrief && this.tryText({ ...brief, offers })) || database.toText(brief))
        })
      }
    const keys = due.map(({ id }) => OUTBOX + id)
    // On a full disk there may still be room for the receipts alone, which are smaller than their writes.
    const isStored = (await saver.save(keys, step(false))) || (await database.update(keys, step(true)))
    if (!isStored && !database.isForeign) return NONE
    for (const id of [...expired, ...superseded.map((receipt) => receipt.id)]) this.known.delete(id)
    for (const receipt of due) if (unrecorded.get(receipt.id) === receipt) unrecorded.delete(receipt.id)
    return { stored, superseded }
  }

  private peek(key: string, text: string | undefined): OutboxRecord | undefined {
    try {
      return text === undefined ? undefined : this.database.parse<OutboxRecord>(key, text)
    } catch {
      // It is reported when the outbox is next read.
    }
  }

  private tryText(receipt: Receipt): string | undefined {
    try {
      return this.database.toText(receipt)
    } catch {
      // The saver reports rows that cannot be stored.
    }
  }

  private expired(): string[] {
    const cutoff = this.database.runtime.clock.now() - RECEIPT_TIME
    const all = [...this.known.values()].filter(({ id }) => !this.unrecorded.has(id))
    const unheard = all.filter((receipt) => receipt.unheard).sort((a, b) => b.at - a.at)
    const old = [...all.filter(({ at, unheard }) => !unheard && at < cutoff), ...unheard.slice(MAX_UNHEARD)]
    const needed = old.length ? this.needed() : undefined
    return needed ? old.map(({ id }) => id).filter((id) => !needed.has(id)) : []
  }
}

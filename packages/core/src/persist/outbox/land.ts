import { withOutcome, type RestError } from '../../error.ts'
import type { Outcome } from '../../requests/answer.ts'
import { doubtLists } from '../../store/list.ts'
import { doubt } from '../../store/stale.ts'
import { settleTemp } from '../../store/temp-ids.ts'
import { withdraw } from '../../writes/roll-back.ts'
import type { Write } from '../../writes/write.ts'
import type { Receipt, StoredWrite } from '../format.ts'
import { fromStoredError, toStoredError, withoutUnset } from '../records.ts'
import type { Database } from '../storages/database.ts'
import type { OutboxEntry } from './entry.ts'
import type { Queue } from './queue.ts'

/** Has what a write touches read again. */
export function doubtTouched({ parts }: Write): void {
  for (const { targets, tables } of parts) {
    for (const { entry } of targets) if (entry.base) doubt(entry)
    tables.forEach(doubtLists)
  }
}

export const newReceipt = ({ version, runtime }: Database, id: string) =>
  ({ v: version, id, state: 'done', at: runtime.clock.now() }) as const

/** What other tabs need to know of a write that has settled here. */
export function toReceipt(
  { database, peers }: Queue,
  { id, seq, write, stored, merged, isOwn }: OutboxEntry,
  error: RestError | undefined,
  outcome: Outcome | undefined,
): Receipt {
  const { tempId } = write.call
  const ids = outcome?.entries?.map((entry) => entry.id)
  const real = write.temp?.real ?? ids?.[0]
  return withoutUnset<Receipt>({
    ...newReceipt(database, id),
    table: write.table.name,
    sender: (!error || error.status) && tempId === undefined ? peers.own : undefined,
    seq: Number.isFinite(seq) ? seq : undefined,
    merged: write.parts.length > 1 ? [...merged] : undefined,
    created: tempId !== undefined && real !== undefined ? [tempId, real] : undefined,
    ids,
    error: error && toStoredError(error),
    unheard: error && error.code !== 'aborted' && !isOwn ? stored : undefined,
  })
}

/** The receipt of a write that has failed without being started, or sent, here. */
export const failureReceipt = (
  database: Database,
  id: string,
  { resource }: StoredWrite,
  error: RestError,
): Receipt => ({ ...newReceipt(database, id), table: resource, error: toStoredError(error) })

/** Takes in what a write from another tab has done to the cache, and says whether that held any rows. */
export function landNews({ replica, renames }: Queue, receipt: Receipt, tab: string): boolean {
  // Rows from another version of the app may have another shape.
  const updates = (receipt.v === replica.version && receipt.offers) || []
  renames.follow(receipt)
  replica.receive(updates, receipt.stale ?? [], tab)
  return updates.length > 0
}

/** Settles this tab's copy of a write as the tab that sent it did. */
export function landReceipt(
  queue: Queue,
  entry: OutboxEntry,
  receipt: Receipt,
  tab: string,
  data?: unknown,
): void {
  const { write } = entry
  entry.merge(receipt.merged ?? [])
  if (receipt.error) {
    const error = fromStoredError(receipt.error)
    // Its caller may have aborted it just as this tab sent it.
    return write.fail(write.state.name === 'sent' ? withOutcome(error, 'unknown') : error)
  }
  const { table, temp, options, state } = write
  write.finish(undefined, () => {
    withdraw(write)
    if (temp && receipt.created) settleTemp(temp, receipt.created[1])
    if (!landNews(queue, receipt, tab) && options.store !== false) doubtTouched(write)
    return { data, entries: receipt.ids?.map((id) => table.exact(id)) }
  })
  // This tab was frozen in the middle of an attempt.
  if (state.name === 'sent') state.controller.abort()
}

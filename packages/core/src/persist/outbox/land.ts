import type { RestError } from '../../error.ts'
import type { Outcome } from '../../requests/answer.ts'
import { doubtLists } from '../../store/list.ts'
import { doubt } from '../../store/stale.ts'
import { settleTemp } from '../../store/temp-ids.ts'
import { withdraw } from '../../writes/roll-back.ts'
import type { Write } from '../../writes/write.ts'
import type { Receipt, StoredWrite } from '../format.ts'
import { fromStoredError, toStoredError, withoutUnset } from '../records.ts'
import type { Database } from '../storages/database.ts'
import type { Replica } from '../tabs/replica.ts'
import { toRowUpdate, type ArrivedRow } from '../tabs/row-update.ts'
import type { OutboxEntry } from './entry.ts'

/** Has what a write touches read again. */
export function doubtTouched({ targets, tables }: Write): void {
  for (const { entry } of targets) if (entry.base) doubt(entry)
  tables.forEach(doubtLists)
}

/** What other tabs need to know of a write that has settled here. */
export function toReceipt(
  { version, runtime }: Database,
  { id, write, stored, isOwn }: OutboxEntry,
  arrived: readonly ArrivedRow[],
  error: RestError | undefined,
  outcome: Outcome | undefined,
): Receipt {
  const { tempId } = write.call
  const ids = outcome?.entries?.map((entry) => entry.id)
  const real = write.temp?.real ?? ids?.[0]
  return withoutUnset<Receipt>({
    v: version,
    id,
    state: 'done',
    at: runtime.clock.now(),
    table: write.table.name,
    created: tempId !== undefined && real !== undefined ? [tempId, real] : undefined,
    ids,
    offers: arrived.length ? arrived.map(toRowUpdate) : undefined,
    error: error && toStoredError(error),
    unheard: error && error.code !== 'aborted' && !isOwn ? stored : undefined,
  })
}

/** The receipt of a write that has failed without being started, or sent, here. */
export const failureReceipt = (
  { version, runtime }: Database,
  id: string,
  { resource }: StoredWrite,
  error: RestError,
): Receipt => ({
  v: version,
  id,
  state: 'done',
  at: runtime.clock.now(),
  table: resource,
  error: toStoredError(error),
})

/** Settles this tab's copy of a write as the tab that sent it did. */
export function landReceipt(
  replica: Replica,
  write: Write,
  receipt: Receipt,
  tab: string,
  data?: unknown,
): void {
  if (receipt.error) return write.fail(fromStoredError(receipt.error))
  const { table, temp, options, state } = write
  const updates = (receipt.v === replica.version && receipt.offers) || []
  write.finish(undefined, () => {
    withdraw(write)
    if (temp && receipt.created) settleTemp(temp, receipt.created[1])
    replica.receive(updates, tab)
    if (!updates.length && options.store !== false) doubtTouched(write)
    return { data, entries: receipt.ids?.map((id) => table.exact(id)) }
  })
  // This tab was frozen in the middle of an attempt.
  if (state.name === 'sent') state.controller.abort()
}

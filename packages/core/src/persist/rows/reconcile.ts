import type { Entry } from '../../store/entry.ts'
import type { MaybeRow } from '../../store/model.ts'
import { clone, isEqual, own, setField } from '../../values.ts'
import type { RowRecord } from '../format.ts'
import { timeOf } from '../tabs/row-update.ts'

/**
 * What to store of a row that changed here from `before` to `next`. Another tab may have stored newer data
 * meanwhile, or the storage may hold fields that this tab has evicted.
 */
export function reconcile(
  old: RowRecord,
  next: RowRecord,
  { table, stamp }: Entry,
  before: MaybeRow,
  replacedAt: number | undefined,
): RowRecord {
  const [held, offered] = [old, next].map(({ row }) => (row ? table.model.version?.(row) : undefined))
  // A time in the future means that the clock was set back.
  const isSince = (time: number): boolean => old.at > time && old.at <= table.store.host.clock.now()
  const isOlder = offered! < held! || (!(offered! > held!) && isSince(next.at))
  if (!old.row || !next.row) return isOlder ? old : next
  // A put speaks for every field, even if its answer has left the row partial.
  const completeAt = stamp ? timeOf(stamp) : replacedAt
  if (!isOlder && completeAt !== undefined && !isSince(completeAt)) return next
  // Only a whole row from after a put can tell what that has left.
  const putAt = old.replacedAt !== undefined && !(completeAt! > old.replacedAt) ? old.replacedAt : undefined
  if (isOlder && putAt !== undefined) return old

  // Only what changed here is news, and an older change only for a field that the storage has not moved on from.
  const row = clone(old.row)
  for (const field in { ...before, ...next.row }) {
    const [was, now, stored] = [before ?? {}, next.row, old.row].map((one) => own(one, field))
    // A newer whole row that lacks the field may be a put that removed it.
    if (isOlder && old.whole && stored === undefined) continue
    const isMissing = stored === undefined && !old.whole && putAt === undefined
    if (!isMissing && (was === now || (isOlder && (offered! < held! || !isEqual(was, stored))))) continue
    if (now === undefined) delete row[field]
    else setField(row, field, now)
  }
  const whole = putAt === undefined && (next.whole || old.whole)
  return { ...(isOlder ? old : next), row, whole, replacedAt: putAt }
}

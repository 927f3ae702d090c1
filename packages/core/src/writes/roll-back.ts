import type { RestError } from '../error.ts'
import { isGone } from '../http/failure.ts'
import { suspectPut } from '../store/confirm.ts'
import { namesRemoved, noteRemoved } from '../store/descendants.ts'
import { doubtLists } from '../store/list.ts'
import { removeWrite, settle } from '../store/settle.ts'
import { doubt, doubtTable } from '../store/stale.ts'
import { failTemp } from '../store/temp-ids.ts'
import { doubtNested } from './invalidate.ts'
import type { Write } from './write.ts'

/** Takes a write, and those merged into it, out of their entities' queues. Call `settle` afterwards. */
export function withdraw({ parts }: Write): void {
  for (const { targets } of parts) for (const target of targets) removeWrite(target.entry, target)
}

export function rollBack(write: Write, error: RestError): void {
  withdraw(write)
  if (write.temp) failTemp(write.temp, error)
  settle(write.table.store)
}

/** Rolls a write back, and has read again whatever its failure leaves in doubt. */
export function rollBackAndDoubt(write: Write, error: RestError): void {
  if (write.options.store === false) return rollBack(write, error)
  const targets = write.parts.flatMap((part) => part.targets)
  const entries = targets.map(({ entry }) => entry)
  const isUnknown = error.outcome === 'unknown'
  if (isUnknown) for (const { kind, entry } of targets) if (kind === 'remove') noteRemoved(entry)
  rollBack(write, error)
  // A conflict or a 404 shows that what is cached is out of date.
  const isOutOfDate = isUnknown || error.code === 'conflict' || isGone(error)
  for (const entry of entries) if (entry.base !== null && (isOutOfDate || namesRemoved(entry))) doubt(entry)
  if (!isUnknown) return
  if (write.call.effect === 'put' && write.own) suspectPut(write.own.entry)
  if (!entries.length) doubtTable(write.table)
  for (const { tables } of write.parts) tables.forEach(doubtLists)
  doubtNested(write, write.call.id)
}

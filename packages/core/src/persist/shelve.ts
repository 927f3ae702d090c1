import { withRealIds } from '../requests/call.ts'
import { RealIds } from '../store/real-ids.ts'
import type { Database } from './database.ts'
import { OUTBOX, SEQUENCE, type WriteRecord } from './format.ts'
import { pack } from './order.ts'
import type { Parcel } from './parcel.ts'

/**
 * The writes that can be stored now, each with the creates that it waits for. One that must follow a write which
 * is not stored would make no sense to another page, so it is stored once that write has settled.
 */
export function storable(parcels: readonly Parcel[]): Map<Parcel, string[]> {
  const ready = new Map<Parcel, string[]>()
  const blocked = new Set<unknown>()
  const creators = new Map<unknown, Parcel>()
  for (const parcel of parcels) {
    const { write } = parcel
    if (parcel.stored === 'due' && !blocked.has(write.own?.entry)) {
      const ids = new RealIds(write.table)
      withRealIds(write.call, ids)
      ids.waiting.delete(write.temp!)
      const parents = [...ids.waiting].map((temp) => creators.get(temp)?.id)
      if (!parents.includes(undefined)) ready.set(parcel, parents as string[])
    }
    if (parcel.stored !== 'yes' && !ready.has(parcel)) blocked.add(write.own?.entry ?? write)
    else if (write.temp) creators.set(write.temp, parcel)
  }
  return ready
}

/** Stores new writes in one transaction, which gives each its place in the order that all tabs share. */
export async function shelve(
  database: Database,
  parcels: () => Parcel[],
  lastSeq: number,
  announce: () => void,
): Promise<void> {
  const drafts = new Map<Parcel, WriteRecord>()
  const ready = [...storable(parcels())].map(([parcel, after]) => ({
    parcel,
    after,
    call: parcel.write.call,
  }))
  for (const { parcel, after, call } of ready)
    try {
      const order = await pack({ ...parcel.order, call })
      const record = {
        v: database.version,
        id: parcel.id,
        seq: 0,
        state: 'waiting',
        after,
        ...order,
      } as const
      database.toText(record)
      drafts.set(parcel, record)
    } catch (cause) {
      parcel.stored = 'never'
      database.complain(
        'invalid',
        `a ${call.handler} of "${parcel.order.resource}" is not stored, and ends with the page`,
        cause,
      )
      // Those that follow may depend on this one, so they are judged again.
      break
    }
  if (!drafts.size) return

  const isStored = await database.update([SEQUENCE], (found, records) => {
    let seq = Math.max(Number(found.get(SEQUENCE)) || 0, lastSeq)
    records.set(SEQUENCE, String(seq + drafts.size))
    for (const [parcel, record] of drafts)
      if (!parcel.isOver)
        records.set(OUTBOX + parcel.id, database.toText(Object.assign(record, { seq: ++seq })))
    // Said now as well as afterwards, since the page may close the moment that this is stored.
    announce()
  })
  for (const [parcel, { seq }] of drafts) {
    parcel.stored = isStored ? 'yes' : 'never'
    if (isStored) parcel.seq = seq
  }
  if (isStored) announce()
}

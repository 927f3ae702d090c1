import { RestError } from '../error.ts'
import { parentFailed } from '../requests/call.ts'
import { isTempId, sameId, toKey } from '../store/ids.ts'
import { settle, sortWrites } from '../store/settle.ts'
import { addTemp } from '../store/temp-ids.ts'
import { firstWrite } from '../writes/target.ts'
import type { Database } from './database.ts'
import { fromStoredError, OUTBOX, type OutboxRecord, type Receipt, type WriteRecord } from './format.ts'
import { migrateWrite } from './migrate.ts'
import type { Queue } from './queue.ts'
import { land } from './receipts.ts'

const unsent = (message: string): RestError => new RestError('invalid', message, { outcome: 'unsent' })

/** The outbox's records among `found`. What cannot be read is reported and left intact. */
function readOutbox(queue: Queue, found: Map<string, string>) {
  const { database, parsed } = queue
  queue.parsed = new Map()
  const receipts: Receipt[] = []
  const writes: WriteRecord[] = []
  const unread = new Set<string>()
  const dropped = new Set<string>()
  for (const [key, text] of found)
    if (key.startsWith(OUTBOX))
      try {
        const last = parsed.get(key)
        const record = last?.text === text ? last.record : database.parse<OutboxRecord>(key, text)
        queue.parsed.set(key, { text, record })
        if (record.state === 'done') receipts.push(record)
        else if (record.v > database.version) throw new Error(`version ${record.v} of the app wrote it`)
        else {
          const migrated =
            record.v < database.version ? migrateWrite(record, database.version, database.migrate) : record
          writes.push(migrated ?? record)
          if (!migrated) dropped.add(record.id)
        }
      } catch (cause) {
        unread.add(key.slice(OUTBOX.length))
        database.complain(
          'parse',
          `the queued write "${key}" cannot be read. It is left intact, and is not sent`,
          cause,
        )
      }
  return { receipts, writes: writes.sort((a, b) => a.seq - b.seq), unread, dropped }
}

/** Makes a temporary id from another page resolve here too. */
function restoreTemp({ runtime }: Database, { table: name, created }: Receipt): void {
  if (!created || sameId(...created)) return
  const table = runtime.names.get(name)?.table ?? runtime.store.table(name)
  if (!table.temps.has(toKey(created[0]))) addTemp(table, ...created)
}

/** Starts a stored write in this tab, unless it must wait for something that this tab lacks. */
function adoptOne(queue: Queue, record: WriteRecord, unread: Set<string>): void {
  const { database, parcels, receipts, strays } = queue
  const scope = database.runtime.names.get(record.resource)
  if (!scope || record.after.some((id) => strays.has(id) || unread.has(id)))
    return void strays.set(record.id, record)
  for (const id of record.after) {
    const receipt = receipts.known.get(id)
    if (parcels.has(id)) continue
    if (!receipt || receipt.error) {
      const cause = receipt ? fromStoredError(receipt.error!) : unsent('it is no longer in the storage')
      const { code, message } = parentFailed(record.resource, cause)
      return queue.abandon(record, new RestError(code, message, { outcome: 'unsent' }))
    }
    restoreTemp(database, receipt)
  }
  queue.start(scope, record)
}

/** Puts each entity's writes in the order of the storage, which two tabs may have seen differently. */
function reorder(queue: Queue): void {
  const parcels = [...queue.parcels.values()]
  const places = new Map<unknown, number>()
  for (const { write, seq } of parcels)
    for (const target of write.targets) places.set(target, write.state.name === 'sent' ? -1 : seq)
  for (const entry of new Set(parcels.flatMap(({ write }) => write.targets.map(({ entry }) => entry))))
    if (sortWrites(entry, (write) => places.get(write) ?? -1)) firstWrite(entry)?.advance()
  settle(queue.database.runtime.store)
}

/** Brings this tab's outbox in line with the storage. Call inside a batch. */
export function adopt(queue: Queue, found: Map<string, string>): void {
  const { database, parcels, receipts, strays } = queue
  const { writes, unread, dropped, ...stored } = readOutbox(queue, found)
  receipts.reset(stored.receipts)
  queue.hasUnread = unread.size > 0
  strays.clear()

  for (const receipt of stored.receipts.sort((a, b) => a.at - b.at)) {
    // Asked now, so that the answer is there when the view is read.
    if (receipt.unheard) queue.callers.isGone(receipt.unheard.page)
    const parcel = parcels.get(receipt.id)
    if (parcel) queue.asTold(receipt, () => land(database, parcel, receipt, ''))
    else if (isTempId(receipt.created?.[0])) restoreTemp(database, receipt)
  }
  for (const parcel of parcels.values())
    if (parcel.stored === 'yes' && !parcel.progress && !found.has(OUTBOX + parcel.id)) {
      const message = `${parcel.order.resource}: a queued ${parcel.order.call.handler} has vanished from the storage`
      parcel.write.fail(new RestError('invalid', message, { outcome: 'unknown' }))
    }
  for (const record of writes) {
    queue.lastSeq = Math.max(queue.lastSeq, record.seq)
    if (receipts.known.has(record.id)) continue
    const parcel = parcels.get(record.id)
    if (parcel) queue.follow(parcel, record)
    else if (!dropped.has(record.id)) adoptOne(queue, record, unread)
    else queue.abandon(record, unsent(`${record.resource}: migrate dropped a queued ${record.call.handler}`))
  }
  reorder(queue)
}

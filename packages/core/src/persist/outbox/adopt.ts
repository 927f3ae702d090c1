// A tab adopts a stored write by making it again, so that it shows and takes its turn like one of the tab's own.
// Invariant: afterwards each stored write is an entry or is deferred, and each entity's writes are in stored order.

import { RestError } from '../../error.ts'
import { parentFailed } from '../../requests/call.ts'
import type { PendingWrite } from '../../store/entry.ts'
import { isTempId, sameId, toKey } from '../../store/ids.ts'
import { settle, sortWrites } from '../../store/settle.ts'
import { addTemp } from '../../store/temp-ids.ts'
import { firstWrite, Target } from '../../writes/target.ts'
import type { Write } from '../../writes/write.ts'
import { OUTBOX, type Receipt, type WriteRecord } from '../format.ts'
import { fromStoredError, withoutUnset } from '../records.ts'
import type { Database } from '../storages/database.ts'
import { landNews } from './land.ts'
import type { Queue } from './queue.ts'
import { OutboxReader } from './reader.ts'
import { startStoredWrite } from './stored-write.ts'

const unsent = (message: string): RestError => new RestError('invalid', message, { outcome: 'unsent' })

/** Makes a temporary id from another page resolve here too. */
function restoreTemp({ runtime }: Database, { table: name, created }: Receipt): void {
  if (!created || sameId(...created)) return
  const table = runtime.names.get(name)?.table ?? runtime.store.table(name)
  if (!table.temps.has(toKey(created[0]))) addTemp(table, ...created)
}

/**
 * Puts each entity's writes in the order of the storage, which two tabs may have seen differently. A write that is in
 * no outbox stays behind all that it was behind. One order serves every entity, so no two writes wait for each other.
 */
function reorder({ entries, database }: Queue): void {
  const places = new Map<Write, number>()
  for (const { write, seq } of entries.values())
    places.set(write, write.carrier.state.name === 'sent' ? -1 : seq)
  const entities = new Set([...places.keys()].flatMap(({ targets }) => targets.map(({ entry }) => entry)))

  function placeOf(pending: PendingWrite): number {
    if (!(pending instanceof Target)) return -1
    const { write } = pending
    let place = places.get(write)
    if (place !== undefined) return place
    places.set(write, (place = -1))
    for (const target of write.targets) {
      const queue = target.entry.extra?.writes ?? []
      for (const ahead of queue.slice(0, queue.indexOf(target))) place = Math.max(place, placeOf(ahead))
    }
    places.set(write, place)
    return place
  }
  for (const entity of entities) entity.extra?.writes?.forEach(placeOf)
  const moved = [...entities].filter((entity) => sortWrites(entity, placeOf))
  settle(database.runtime.store)
  for (const entity of moved) firstWrite(entity)?.advance()
}

export class Adopter {
  /** Stored writes that this tab cannot make yet, as it lacks their resource or a create that they need. */
  readonly deferred = new Map<string, WriteRecord>()
  private readonly reader = new OutboxReader()
  private unread = new Set<string>()
  private starting: WriteRecord | undefined

  constructor(private readonly queue: Queue) {}

  /** Whether a resource that a deferred write was waiting for has been declared. */
  get canStartDeferred(): boolean {
    const { names } = this.queue.database.runtime
    return [...this.deferred.values()].some(({ resource, after }) => names.has(resource) && !after.length)
  }

  /** With no id, all of them. */
  forgetDeferred(id?: string): void {
    if (id === undefined) this.deferred.clear()
    else this.deferred.delete(id)
  }

  /** The record of the write that is starting now, if it is one from the storage. */
  takeStarting(): WriteRecord | undefined {
    const { starting } = this
    this.starting = undefined
    return starting
  }

  /** The receipts that stored writes still refer to, unless some cannot be read. */
  neededReceipts(): Set<string> | undefined {
    if (this.unread.size) return
    const writes = [...this.queue.entries.values(), ...this.deferred.values()]
    const renames = writes.length ? this.queue.renames.known.map(({ id }) => id) : []
    return new Set([...writes.flatMap(({ after }) => after), ...renames])
  }

  /** Brings this tab's outbox in line with the storage. Call inside a batch. */
  adopt(found: Map<string, string>): void {
    const { database, entries, receipts, settler, intake, peers, isOpen } = this.queue
    const stored = this.reader.read(database, found)
    const heard = new Set(receipts.known.keys())
    receipts.reset(stored.receipts)
    this.unread = stored.unread
    this.deferred.clear()

    for (const receipt of stored.receipts) {
      // Asked now, so that the answer is there when the view is read.
      if (receipt.unheard) peers.isGone(receipt.unheard.page)
      const entry = entries.get(receipt.id)
      if (entry) settler.follow(entry, receipt, '')
      // It may have come and gone while this tab was frozen.
      else if (isOpen && !heard.has(receipt.id)) landNews(this.queue, receipt, '')
      if (isTempId(receipt.created?.[0])) restoreTemp(database, receipt)
    }
    this.endMerged(stored.writes)
    for (const { id, home, isActive, write } of entries.values())
      if (home === 'storage' && !isActive && !found.has(OUTBOX + id)) {
        const message = `${write.scope.config.name}: a queued ${write.call.handler} has vanished from the storage`
        write.fail(new RestError('invalid', message, { outcome: 'unknown' }))
      }
    for (const record of stored.writes) {
      intake.seen(record.seq)
      if (receipts.known.has(record.id)) continue
      const entry = entries.get(record.id)
      if (entry) entry.follow(record)
      else if (!stored.dropped.has(record.id)) this.adoptOne(record)
      else
        settler.abandon(record, unsent(`${record.resource}: migrate dropped a queued ${record.call.handler}`))
    }
    reorder(this.queue)
  }

  /** In a storage with no transactions, a page may have closed between a write's receipt and those of its parts. */
  private endMerged(writes: readonly WriteRecord[]): void {
    const { receipts, settler } = this.queue
    const stored = new Set(writes.map(({ id }) => id))
    for (const { v, state, at, table, ids, error, merged = [] } of [...receipts.known.values()])
      for (const id of merged)
        if (stored.has(id) && !receipts.known.has(id))
          settler.hear(withoutUnset({ v, id, state, at, table, ids, error }), '')
  }

  private adoptOne(record: WriteRecord): void {
    const { database, entries, receipts, settler, renames } = this.queue
    const scope = database.runtime.names.get(record.resource)
    if (!scope || record.after.some((id) => this.deferred.has(id) || this.unread.has(id)))
      return void this.deferred.set(record.id, record)
    for (const id of record.after.filter((id) => !entries.has(id))) {
      const receipt = receipts.known.get(id)
      if (!receipt || receipt.error) {
        const cause = receipt?.error
          ? fromStoredError(receipt.error)
          : unsent('it is no longer in the storage')
        const { code, message } = parentFailed(record.resource, cause)
        return settler.abandon(record, new RestError(code, message, { outcome: 'unsent' }))
      }
      restoreTemp(database, receipt)
    }

    this.starting = record
    const started = startStoredWrite(scope, record)
    // A write that is refused at once never reaches the queue, and only its promise says why.
    const isRefused = !!this.takeStarting()
    const entry = entries.get(record.id)
    if (entry) renames.catchUp(entry.write, record)
    if (isRefused) this.deferred.set(record.id, record)
    started.catch((error: RestError) => isRefused && settler.abandon(record, error))
  }
}

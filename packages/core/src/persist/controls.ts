import { RestError } from '../error.ts'
import {
  fromStoredError,
  OUTBOX,
  toStoredError,
  withoutUnset,
  type Order,
  type OutboxRecord,
  type Receipt,
} from './format.ts'
import { bodyOf } from './order.ts'
import type { OutboxSource, OutboxWrite } from './outbox-view.ts'
import type { Queue } from './queue.ts'
import { land } from './receipts.ts'

/** What the view of the outbox shows of a queue, and does to it. */
export function controlsOf(queue: Queue): OutboxSource {
  const { database, parcels, strays, receipts, sender } = queue
  const { store, clock } = database.runtime
  /** So that a write whose record is read again keeps its object. */
  let shown = new Map<string, OutboxWrite>()

  const describe = (
    key: string,
    order: Order,
    status: OutboxWrite['status'],
    error?: RestError,
    isStored = true,
  ): OutboxWrite => {
    const { resource, call, tag, at } = order
    const old = shown.get(key)
    return {
      key,
      resource,
      handler: call.handler,
      id: call.tempId ?? call.id,
      body: old ? old.body : bodyOf(order),
      tag,
      createdAt: at,
      status,
      error: old?.error?.message === error?.message ? old?.error : error,
      isStored,
    }
  }

  /** Leaves a receipt in place of a stored write, unless a tab is sending it. */
  async function withdraw(receipt: Receipt): Promise<boolean> {
    const key = OUTBOX + receipt.id
    let isWithdrawn = false
    const isStored = await database.update([key], (found, records) => {
      const state = found.has(key) && database.parse<OutboxRecord>(key, found.get(key)!).state
      if ((isWithdrawn = state === 'waiting' || state === 'held')) records.set(key, database.toText(receipt))
    })
    return isStored && isWithdrawn
  }

  async function discard(id: string): Promise<boolean> {
    const failed = receipts.known.get(id)
    if (failed?.unheard) {
      receipts.add(withoutUnset({ ...failed, unheard: undefined }))
      queue.record()
      return true
    }
    const parcel = parcels.get(id)
    const order = parcel?.order ?? strays.get(id)
    if (!order || parcel?.progress === 'leaving') return false
    const outcome = (parcel?.inDoubt ?? strays.get(id)!.attempted) ? 'unknown' : 'unsent'
    const error = toStoredError(
      new RestError('aborted', `${order.resource}: the write was discarded`, { outcome }),
    )
    const receipt: Receipt = {
      v: database.version,
      id,
      state: 'done',
      at: clock.now(),
      table: order.resource,
      error,
    }
    if ((!parcel || parcel.stored === 'yes') && !(await withdraw(receipt))) return false
    if (parcel) store.batch(() => land(database, parcel, receipt, ''))
    else {
      queue.line.post({ changed: true })
      await queue.read()
    }
    return true
  }

  return {
    list() {
      const isOnline = store.host.online.get()
      const all = queue.inOrder().map(({ id, order, state, error, stored, progress }) => {
        // A page that closed may have left the mark behind.
        const status = state === 'sending' && !progress && !isOnline ? 'waiting' : state
        return describe(id, order, status, error, stored === 'yes')
      })
      for (const [id, record] of strays) all.push(describe(id, record, 'waiting'))
      for (const { id, unheard, error } of receipts.known.values())
        if (unheard && queue.callers.isGone(unheard.page))
          all.push(describe(id, unheard, 'failed', error && fromStoredError(error)))
      shown = new Map(all.map((write) => [write.key, write]))
      return all
    },
    retry: (key) =>
      database.run(async () => {
        const parcel = parcels.get(key!)
        if (parcel?.state === 'held') {
          parcel.failures = 0
          if (parcel.stored !== 'yes') parcel.state = 'waiting'
          else await queue.amend(parcel, ({ state }) => (state === 'held' ? { state: 'waiting' } : undefined))
        }
        queue.line.post({ resume: true })
        sender.resume()
      }),
    async discard(key) {
      let isDone = false
      await database.run(async () => (isDone = await discard(key)))
      queue.wake()
      return isDone
    },
  }
}

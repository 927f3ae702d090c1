import { RestError } from '../../error.ts'
import { OUTBOX, type Receipt, type StoredWrite } from '../format.ts'
import { fromStoredError, withoutUnset } from '../records.ts'
import { bodyOf } from './body.ts'
import type { OutboxEntry } from './entry.ts'
import { failureReceipt } from './land.ts'
import type { Queue } from './queue.ts'
import { writeIn } from './reader.ts'
import type { OutboxSource, OutboxWrite } from './view.ts'

/** What the view of the outbox shows of a queue, and does to it. */
export function controlsOf(queue: Queue): OutboxSource {
  const { database, entries, receipts, channel } = queue
  const { deferred } = queue.adopter
  const { store } = database.runtime
  /** So that a write whose record is read again keeps its object. */
  let shown = new Map<string, OutboxWrite>()

  const describe = (
    key: string,
    stored: StoredWrite,
    status: OutboxWrite['status'],
    error?: RestError,
    isStored = true,
  ): OutboxWrite => {
    const { resource, call, tag, at } = stored
    const old = shown.get(key)
    return {
      key,
      resource,
      handler: call.handler,
      id: call.tempId ?? call.id,
      body: old ? old.body : bodyOf(stored),
      tag,
      createdAt: at,
      status,
      error: old?.error?.message === error?.message ? old?.error : error,
      isStored,
    }
  }

  /** The write whose request each merged one goes in. */
  const carriers = (): Map<string, OutboxEntry> =>
    new Map([...entries.values()].flatMap((entry) => entry.merged.map((id) => [id, entry])))

  /** Leaves a receipt in place of a stored write, unless a tab is sending it or has just merged it. */
  async function replaceWith(receipt: Receipt): Promise<boolean> {
    const key = OUTBOX + receipt.id
    const debounced = [...entries.values()]
      .filter(({ stored }) => stored.due !== undefined)
      .map(({ id }) => OUTBOX + id)
    let isReplaced = false
    const isStored = await database.update([key, ...debounced], (found, records) => {
      const record = writeIn(database, found, key)
      if (!record || record.state === 'sending') return
      if (debounced.some((other) => writeIn(database, found, other)?.merged?.includes(receipt.id))) return
      records.set(key, database.toText({ ...receipt, merged: record.merged }))
      isReplaced = true
    })
    return isStored && isReplaced
  }

  async function discard(id: string): Promise<boolean> {
    const failed = receipts.known.get(id)
    if (failed?.unheard) {
      receipts.add(withoutUnset({ ...failed, unheard: undefined }))
      queue.settler.record()
      return true
    }
    const entry = entries.get(id)
    const stored = entry?.stored ?? deferred.get(id)
    if (!stored || entry?.state.name === 'sending') return false
    const outcome = (entry?.inDoubt ?? deferred.get(id)?.attempted) ? 'unknown' : 'unsent'
    const error = new RestError('aborted', `${stored.resource}: the write was discarded`, { outcome })
    const isStored = !entry || entry.home === 'storage'
    if (isStored && !(await replaceWith(failureReceipt(database, id, stored, error)))) return false
    if (entry) {
      entry.merge()
      entry.write.fail(error)
    } else {
      channel.post({ changed: true })
      await queue.read()
    }
    return true
  }

  async function retry(entry: OutboxEntry | undefined): Promise<void> {
    if (entry?.status === 'held') {
      if (entry.home !== 'storage') entry.observe({ name: 'waiting' })
      else await queue.amend(entry, ({ state }) => (state === 'held' ? { state: 'waiting' } : undefined))
    }
    channel.post({ resume: true })
    queue.sender.resume()
  }

  return {
    list() {
      const isOnline = store.host.online.get()
      const carried = carriers()
      const all = queue.inOrder().map((entry) => {
        const { state, status, error } = carried.get(entry.id) ?? entry
        // A page that closed may have left the mark behind.
        const isLeftOver = state.name === 'sendingElsewhere' && !isOnline
        return describe(
          entry.id,
          entry.stored,
          isLeftOver ? 'waiting' : status,
          error,
          entry.home === 'storage',
        )
      })
      for (const [id, record] of deferred) all.push(describe(id, record, 'waiting'))
      for (const { id, unheard, error } of receipts.known.values())
        if (unheard && queue.peers.isGone(unheard.page))
          all.push(describe(id, unheard, 'failed', error && fromStoredError(error)))
      shown = new Map(all.map((write) => [write.key, write]))
      return all
    },
    retry: (key = '') => database.run(() => retry(carriers().get(key) ?? entries.get(key))),
    async discard(key) {
      let isDone = false
      await database.run(async () => (isDone = await discard(carriers().get(key)?.id ?? key)))
      queue.wake()
      return isDone
    },
  }
}

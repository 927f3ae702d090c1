// New writes are stored in one transaction, which gives each its place in the order that all tabs share.
// Invariant: a stored write makes sense to any page, so it follows no write that only this page has.

import type { Entry } from '../../store/entry.ts'
import type { Temp } from '../../store/temp-ids.ts'
import { OUTBOX, SEQUENCE, type WriteRecord } from '../format.ts'
import { unlessEmpty } from '../records.ts'
import { pack } from './body.ts'
import type { OutboxEntry } from './entry.ts'
import type { Queue } from './queue.ts'
import { completeStoredWrite } from './stored-write.ts'

/** The writes that can be stored now, each with the creates that it waits for. */
function storable(entries: readonly OutboxEntry[]): Map<OutboxEntry, string[]> {
  const ready = new Map<OutboxEntry, string[]>()
  const blocked = new Set<Entry>()
  const creators = new Map<Temp, string>()
  for (const entry of entries) {
    const { write, home } = entry
    if (home === 'unsaved' && !write.targets.some((target) => blocked.has(target.entry))) {
      const after = [...write.waiting].map((temp) => creators.get(temp))
      if (after.every((id) => id !== undefined)) ready.set(entry, after)
    }
    if (home !== 'storage' && !ready.has(entry)) for (const target of write.targets) blocked.add(target.entry)
    else if (write.temp) creators.set(write.temp, entry.id)
  }
  return ready
}

export class Intake {
  private lastSeq = 0
  private isSaving = false

  constructor(private readonly queue: Queue) {}

  /** Notes a place that some write has taken. */
  seen(seq: number): void {
    this.lastSeq = Math.max(this.lastSeq, seq)
  }

  pump(entries: readonly OutboxEntry[]): void {
    const { queue } = this
    if (this.isSaving || !storable(entries).size) return
    this.isSaving = true
    void queue.database.run(async () => {
      const places = await this.save(await this.draft())
      // A gap is another tab's write, which may have to go first.
      if (places[0]! > this.lastSeq + 1) await queue.read()
      for (const seq of places) this.seen(seq)
      this.isSaving = false
      queue.wake()
    })
  }

  private async draft(): Promise<Map<OutboxEntry, WriteRecord>> {
    const { database, renames } = this.queue
    const drafts = new Map<OutboxEntry, WriteRecord>()
    // The calls are taken now, since a create may settle while a file is being read.
    const ready = [...storable(this.queue.inOrder())].map(([entry, after]) => {
      entry.dependOn(after)
      const stored = completeStoredWrite(entry.stored, entry.write)
      return { entry, after, stored, passed: unlessEmpty(renames.passedBy(stored)) }
    })
    for (const { entry, after, stored, passed } of ready)
      try {
        const { version: v } = database
        const record: WriteRecord = {
          v,
          id: entry.id,
          seq: 0,
          state: 'waiting',
          after,
          renames: passed,
          ...(await pack(stored)),
        }
        database.toText(record)
        drafts.set(entry, record)
      } catch (cause) {
        entry.saved(undefined)
        const problem = `a ${stored.call.handler} of "${stored.resource}" is not stored, and ends with the page`
        database.complain('invalid', problem, cause)
        // Those that follow may depend on this one, so they are judged again.
        break
      }
    return drafts
  }

  /** Resolves to the places that the writes have taken. */
  private async save(drafts: Map<OutboxEntry, WriteRecord>): Promise<number[]> {
    const { database, channel } = this.queue
    if (!drafts.size) return []
    const places = new Map<OutboxEntry, number>()
    const isStored = await database.update([SEQUENCE], (found, records) => {
      let seq = Math.max(Number(found.get(SEQUENCE)) || 0, this.lastSeq)
      records.set(SEQUENCE, String(seq + drafts.size))
      for (const [entry, record] of drafts) {
        if (entry.isSettled) continue
        places.set(entry, ++seq)
        records.set(OUTBOX + entry.id, database.toText({ ...record, seq }))
      }
      // Said now as well as afterwards, since the page may close the moment that this is stored.
      channel.post({ changed: true })
    })
    for (const entry of drafts.keys()) entry.saved(isStored ? places.get(entry) : undefined)
    if (!isStored) return []
    channel.post({ changed: true })
    return [...places.values()]
  }
}

// A tab claims a stored write by marking it in the storage, in one transaction, as being sent by its page.
// Invariant: no write leaves over another page's mark, unless that page has closed or has long stopped answering.

import { sameItems } from '../../values.ts'
import { toMerge } from '../../writes/debounce.ts'
import type { Write } from '../../writes/write.ts'
import { OUTBOX, type WriteRecord } from '../format.ts'
import { unlessEmpty } from '../records.ts'
import { ROUND } from '../tabs/peers.ts'
import type { OutboxEntry } from './entry.ts'
import type { Queue } from './queue.ts'
import { writeIn } from './reader.ts'
import { isRepeatable } from './stored-write.ts'

/** A mark that is younger than this cannot have been taken over, since its page is not lost yet. */
const SAFE_AGE = 3 * ROUND

/**
 * - `mine`: this tab may claim it now.
 * - `theirs`: it waits for a tab that is answering.
 * - `stalled`: it waits for a tab that is not, so other writes should pass it.
 */
export type Standing = 'mine' | 'theirs' | 'stalled'

interface WriteLock {
  isHeld: boolean
  readonly askedIn: number
  release(): void
}

/** Whether a later write to one of its entities, or one that needs its id, waits for it. */
const isBlocking = ({ write, merged }: OutboxEntry): boolean =>
  !!write.temp?.waiters.size ||
  write.targets.some(({ entry }) => (entry.extra?.writes?.length ?? 0) > 1 + merged.length)

export class Claims {
  private readonly locks = new WeakMap<OutboxEntry, WriteLock>()

  constructor(private readonly queue: Queue) {}

  standingOf(entry: OutboxEntry): Standing {
    const { peers } = this.queue
    const { state, stored } = entry
    if (entry.isActive || entry.home === 'memory') return 'mine'
    if (entry.home === 'unsaved' || peers.hasLeft) return 'theirs'
    const waitFor = (page: string | undefined) => (peers.presenceOf(page) === 'open' ? 'theirs' : 'stalled')
    const sender = state.name === 'sendingElsewhere' ? state.page : undefined
    if (sender && !this.isAbandoned(entry, sender)) return waitFor(sender)
    const sentBy = this.whoSends(entry)
    if (sentBy === 'its page') return waitFor(stored.page)
    if (sentBy === 'the leader' && !peers.isLeader(stored.resource)) return 'theirs'

    const { isHeld, askedIn } = this.reserve(entry)
    // A lock that is not let go of in two rounds is a frozen tab's.
    const isOverdue = state.name === 'waiting' && peers.round - askedIn >= 2
    return isHeld || isOverdue || sender ? 'mine' : 'theirs'
  }

  /**
   * Asks for the write's own lock. It stands in for a transaction in Web Storage, and it is all that a tab of the
   * first release goes by: such a tab leaves no name in its mark, and reads none.
   */
  reserve(entry: OutboxEntry): WriteLock {
    const { queue } = this
    const lock: WriteLock = this.locks.get(entry) ?? {
      isHeld: false,
      askedIn: queue.peers.round,
      release: queue.channel.lock(`write:${entry.id}`, () => {
        lock.isHeld = true
        queue.wake()
      }),
    }
    this.locks.set(entry, lock)
    return lock
  }

  release(entry: OutboxEntry): void {
    this.locks.get(entry)?.release()
  }

  /** Starts a watch that says whether this page may since have been frozen for long enough to lose a mark. */
  watchForLapse(): () => boolean {
    const { clock } = this.queue.database.runtime
    const start = clock.now()
    return () => Math.abs(clock.now() - start) > SAFE_AGE
  }

  /** Marks the write as being sent by this page, or as held if an earlier attempt may have reached the server. */
  async claim(entry: OutboxEntry): Promise<'marked' | 'held' | 'refused' | 'unstored'> {
    // Since it was picked it may have been put off, or its page may have answered. So with those that would go with it.
    if (entry.write.state.name === 'delayed' || this.whoSends(entry) === 'its page') return 'refused'
    let next: Partial<WriteRecord> | undefined
    const { database } = this.queue
    const parts = this.partsOf(entry)
    const change = (record: WriteRecord, found: Map<string, string>): typeof next => {
      const mark = this.markOf(entry, record)
      // Once a request may have left, its body is fixed. This tab must then know the writes that made it.
      if (entry.error || record.error || mark?.error)
        return (next = sameItems(record.merged ?? [], entry.merged) ? mark : undefined)
      const areWaiting = parts.every((id) => writeIn(database, found, OUTBOX + id)?.state === 'waiting')
      return (next = mark && areWaiting ? { ...mark, merged: unlessEmpty(parts) } : undefined)
    }
    const isStored = await this.queue.amend(entry, change, parts)
    if (!isStored) return 'unstored'
    return !next ? 'refused' : next.state === 'held' ? 'held' : 'marked'
  }

  /** The later writes that can go in one request with this one, if it has not been tried yet. */
  partsOf({ write, stored, home, error }: OutboxEntry): string[] {
    if (stored.due === undefined || error) return []
    const free = new Map<Write, string>()
    for (const later of this.queue.entries.values())
      if ((later.home === 'storage') === (home === 'storage') && this.whoSends(later) !== 'its page')
        free.set(later.write, later.id)
    return toMerge(write, (later) => free.has(later)).flatMap((later) => free.get(later) ?? [])
  }

  /** Stores how an attempt has ended, unless another page has taken the write over. */
  async unmark(entry: OutboxEntry, changes: Partial<WriteRecord>): Promise<void> {
    const { queue } = this
    await queue.amend(entry, ({ state, sender }) =>
      state === 'sending' && sender !== queue.peers.own
        ? undefined
        : { ...changes, sender: undefined, ...(!changes.error && { merged: undefined }) },
    )
    queue.wake()
  }

  /** A debounced write is its own page's to send while that answers, since only there can it be put off or undone. */
  private whoSends({
    stored: { pinned, due, page },
    isOwn,
  }: OutboxEntry): 'this page' | 'its page' | 'the leader' {
    const { peers } = this.queue
    if (!pinned && due === undefined) return 'the leader'
    if (isOwn) return 'this page'
    const isThere = pinned ? !peers.isGone(page) : peers.presenceOf(page) === 'open'
    return isThere && !peers.hasResigned(page) ? 'its page' : 'the leader'
  }

  /** A page that is frozen, and known not to have closed, keeps its write for as long as that holds up no other. */
  private isAbandoned(entry: OutboxEntry, sender: string): boolean {
    const { peers } = this.queue
    return peers.isGone(sender) || (peers.presenceOf(sender) === 'lost' && isBlocking(entry))
  }

  private markOf(entry: OutboxEntry, { state, sender }: WriteRecord): Partial<WriteRecord> | undefined {
    const { peers } = this.queue
    const mark = { state: 'sending', sender: peers.own } as const
    if (state === 'held' || !entry.hasTurn) return
    if (state === 'waiting' || sender === peers.own) return mark
    const isLeftOver = sender
      ? sender === entry.sender && this.isAbandoned(entry, sender)
      : this.reserve(entry).isHeld
    if (!isLeftOver) return

    const { resource, call } = entry.stored
    const what = peers.presenceOf(sender) === 'closed' ? 'closed' : 'stopped answering'
    const message = `${resource}: the page ${what} while ${call.handler} was being sent`
    const doubt = { attempted: true, error: { code: 'network', message, outcome: 'unknown' } } as const
    return isRepeatable(entry.stored) ? { ...doubt, ...mark } : { ...doubt, state: 'held', sender: undefined }
  }
}

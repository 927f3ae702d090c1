// One write in the outbox, as this tab has it. Every tab shows it, and one sends it.
//
//   waiting ──► claiming ──► sending ──► settled
//    ▲   ▲                    │  │
//    │   └────────────────────┘  │       the attempt failed, and another is safe
//    └── held ◄──────────────────┘       the server may have it, so the app decides
//
// While another tab is in `sending`, this one is in `sendingElsewhere`. Any state may end in `settled`.

import type { RestError } from '../../error.ts'
import type { NetworkResponse } from '../../http/client.ts'
import type { Outcome } from '../../requests/answer.ts'
import type { Entry } from '../../store/entry.ts'
import type { OutboxSlot } from '../../writes/outbox.ts'
import type { Write } from '../../writes/write.ts'
import type { StoredWrite, WriteRecord } from '../format.ts'
import { fromStoredError } from '../records.ts'
import type { Queue } from './queue.ts'
import type { Setback } from './setback.ts'

/** What the storage says of a write that this tab is not sending. */
export type SharedState =
  | { readonly name: 'waiting' | 'held' }
  | { readonly name: 'sendingElsewhere'; readonly page: string | undefined }

export type EntryState =
  | SharedState
  /** This tab is marking the write in the storage as being sent, and goes back to `from` if it may not. */
  | { readonly name: 'claiming'; readonly from: SharedState }
  /** After a lapse, another tab may have taken the write over. */
  | { readonly name: 'sending'; hasLapsed(): boolean }
  | { readonly name: 'settled' }

export class OutboxEntry implements OutboxSlot {
  state: EntryState = { name: 'waiting' }
  /** `memory`: storing it failed, so it lives in this tab alone. */
  home: 'unsaved' | 'storage' | 'memory' = 'unsaved'
  /** Its place in the order that all tabs share. */
  seq = Infinity
  /** The creates whose temporary ids it holds. */
  after: readonly string[] = []
  /** The later writes that go in its request. */
  merged: readonly string[] = []
  /** How the last attempt failed. */
  error: RestError | undefined
  /** Whether an attempt has ended with an unknown outcome. */
  inDoubt = false
  /** How many attempts have failed at the server. */
  failures = 0

  constructor(
    private readonly queue: Queue,
    readonly id: string,
    readonly write: Write,
    readonly stored: StoredWrite,
    /** Whether its caller is in this tab. */
    readonly isOwn: boolean,
  ) {}

  /** Its state as the storage spells it. */
  get status(): WriteRecord['state'] {
    const { name } = this.shared
    return name === 'waiting' || name === 'held' ? name : 'sending'
  }

  /** The other page whose mark it bears. */
  get sender(): string | undefined {
    const { shared } = this
    return shared.name === 'sendingElsewhere' ? shared.page : undefined
  }

  private get shared(): EntryState {
    return this.state.name === 'claiming' ? this.state.from : this.state
  }

  /** Whether this tab has begun an attempt. */
  get isActive(): boolean {
    return this.state.name === 'claiming' || this.state.name === 'sending'
  }

  get isSettled(): boolean {
    return this.state.name === 'settled'
  }

  /** Whether it waits for no create, and for no earlier write to its entities. */
  get hasTurn(): boolean {
    return !this.isSettled && this.write.hasTurn
  }

  dependOn(after: readonly string[]): void {
    this.after = after
  }

  /** With no `seq`, it could not be stored. */
  saved(seq: number | undefined): void {
    this.home = seq === undefined ? 'memory' : 'storage'
    this.seq = seq ?? this.seq
  }

  /** Takes its record as the truth, but for this tab's own attempts, which it knows better. */
  follow({ seq, state, sender, attempted, error, after, merged = [] }: WriteRecord): void {
    const { peers } = this.queue
    const isOwnMark = state === 'sending' && sender === peers.own
    this.after = after
    this.merged = merged
    this.inDoubt ||= !!attempted
    this.saved(seq)
    if (this.state.name === 'sending') {
      if (state !== 'sending' || isOwnMark || peers.isGone(sender)) return
      this.putBack('waiting')
    }
    if (!isOwnMark)
      this.observe(state === 'sending' ? { name: 'sendingElsewhere', page: sender } : { name: state })
    if (error?.message !== this.error?.message) this.error = error && fromStoredError(error)
  }

  /** Notes what another tab, or the app, has done to it. */
  observe(next: SharedState): void {
    const { sender } = this
    const { name } = this.state
    if (name === 'sending' || name === 'settled') return
    if (this.status === 'held' && next.name === 'waiting') this.failures = 0
    this.state = name === 'claiming' ? { name, from: next } : next
    if (this.sender && this.sender !== sender) this.queue.peers.heardFrom(this.sender)
  }

  /** Makes one request of it and these later writes, so that they settle together. */
  merge(ids = this.merged): void {
    this.merged = ids
    for (const id of ids) {
      const later = this.queue.entries.get(id)?.write
      if (later && later.carrier === later) this.write.merge(later)
    }
  }

  beginClaim(): void {
    if (!this.isActive && !this.isSettled) this.state = { name: 'claiming', from: this.state as SharedState }
  }

  endClaim(): void {
    if (this.state.name === 'claiming') this.state = this.state.from
  }

  beginSending(hasLapsed: () => boolean): void {
    this.state = { name: 'sending', hasLapsed }
  }

  /** This tab's attempt has failed, never left or was taken over, and the write stays. */
  putBack(name: 'waiting' | 'held'): void {
    const { state } = this.write
    this.write.requeue()
    this.state = { name }
    if (state.name === 'sent') state.controller.abort()
  }

  noteFailure(error: RestError, { isUnknown, isServerAtFault }: Setback): void {
    this.error = error
    this.inDoubt ||= isUnknown
    if (isServerAtFault) this.failures++
  }

  // What the write asks of its outbox.

  get attempted(): boolean {
    return this.inDoubt || this.status === 'sending'
  }

  get isParked(): boolean {
    return this.queue.sender.isParked(this)
  }

  isReady(): boolean {
    this.queue.wake()
    return this.state.name === 'sending'
  }

  redirected(from: Entry, to: Entry): void {
    this.queue.renames.note(from, to)
    this.queue.wake()
  }

  deliver(send: () => Promise<NetworkResponse>): Promise<NetworkResponse> {
    return this.queue.sender.deliver(this, send)
  }

  settling(): void {
    this.queue.replica.startCapture()
  }

  settled(error: RestError | undefined, outcome: Outcome | undefined): void {
    this.state = { name: 'settled' }
    this.queue.settler.settled(this, error, outcome)
  }
}

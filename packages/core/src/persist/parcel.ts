import type { RestError } from '../error.ts'
import type { NetworkResponse } from '../http/client.ts'
import type { Outcome } from '../requests/answer.ts'
import type { OutboxSlot } from '../writes/outbox.ts'
import type { Write } from '../writes/write.ts'
import type { Order, WriteRecord } from './format.ts'

/** What a parcel asks of its outbox. */
export interface Depot {
  wake(): void
  deliver(parcel: Parcel, send: () => Promise<NetworkResponse>): Promise<NetworkResponse>
  settling(): void
  settled(parcel: Parcel, error: RestError | undefined, outcome: Outcome | undefined): void
}

/** One write in the outbox, as this tab has it. Every tab shows it, and one sends it. */
export class Parcel implements OutboxSlot {
  /** `never`: storing it failed, so it lives in this tab alone. */
  stored: 'due' | 'yes' | 'never' = 'due'
  seq = Infinity
  state: WriteRecord['state'] = 'waiting'
  error: RestError | undefined
  /** Whether an attempt has ended with an unknown outcome, and how many have failed at the server. */
  inDoubt = false
  failures = 0
  /** Whether it has had to wait, and so goes in the order in which it was made. */
  isBacklog = false
  /** `claiming` until the storage says that this tab is sending it. */
  progress: 'claiming' | 'leaving' | undefined
  /** Set once this tab has asked for the write's own lock. */
  unlock: (() => void) | undefined
  hasLock = false
  isParked = false
  isOver = false
  private wasAsked = false

  constructor(
    private readonly depot: Depot,
    readonly id: string,
    readonly write: Write,
    readonly order: Order,
    /** Whether its caller is in this tab. */
    readonly isOwn: boolean,
  ) {}

  get attempted(): boolean {
    return this.inDoubt || this.state === 'sending'
  }

  /** Whether it waits for no create, and for no earlier write to its entity. */
  get isNext(): boolean {
    return this.wasAsked && !this.isOver && this.write.hasTurn
  }

  isReady(): boolean {
    this.wasAsked = true
    this.depot.wake()
    return this.progress === 'leaving'
  }

  deliver(send: () => Promise<NetworkResponse>): Promise<NetworkResponse> {
    return this.depot.deliver(this, send)
  }

  settling(): void {
    this.depot.settling()
  }

  settled(error: RestError | undefined, outcome: Outcome | undefined): void {
    this.isOver = true
    this.depot.settled(this, error, outcome)
  }
}

import type { RestError } from '../error.ts'
import type { NetworkResponse } from '../http/client.ts'
import type { Outcome } from '../requests/answer.ts'
import type { Runtime } from '../requests/runtime.ts'
import type { Entry } from '../store/entry.ts'
import type { Write } from './write.ts'

/** One write's place in an outbox, which decides when it leaves and whether a failed attempt is the end. */
export interface OutboxSlot {
  /** Whether the server may have the write from an earlier attempt, in this page or another. */
  readonly attempted: boolean
  /** Whether the write cannot move for now, so that lists should not wait for it. */
  readonly isParked: boolean
  /** Asked when the write's turn has come. After a no, the outbox calls `advance` when it is ready. */
  isReady(): boolean
  /** Told when the write's call has changed, because an entity that it names has a new key. */
  redirected(from: Entry, to: Entry): void
  deliver(send: () => Promise<NetworkResponse>): Promise<NetworkResponse>
  /** Called just before and just after the write is confirmed or rolled back, in that batch. */
  settling(): void
  settled(error: RestError | undefined, outcome: Outcome | undefined): void
}

/** How each cache that has an outbox hands it the writes of `offline` resources. `persist` fills this in. */
export const outboxes = new WeakMap<Runtime, (write: Write) => OutboxSlot>()

// One timer for all the subscribers of a view, at the shortest of their intervals. It counts from when the data was
// last read, by whatever means, so subscribers that come and go neither put a poll off nor add one.

import { retryAfterOf } from '../http/attempt.ts'
import type { Query } from '../store/query.ts'
import type { Host } from '../store/store.ts'

/** What a poll needs of its view. */
export interface Polled {
  /** The queries that a refetch asks for. */
  ownQueries(): Query[]
  poll(): Promise<unknown>
}

/** The time before which the server has asked not to be sent a query that failed. */
export function retryAtOf(query: Query): number {
  const { failedAt, table } = query
  const wait = retryAfterOf(query.failure(), { ...table.store.host.clock, now: () => failedAt })
  return wait && failedAt + wait
}

export class Poll {
  /** How many subscribers poll at each interval, and the shortest of those. */
  private readonly counts = new Map<number, number>()
  private interval = Infinity
  private endedAt = -Infinity
  /** `missed`: it fell due while the page was hidden or offline. */
  private phase: 'waiting' | 'asking' | 'missed' = 'waiting'
  private stopTimer: (() => void) | undefined

  constructor(
    private readonly view: Polled,
    private readonly host: Host,
  ) {}

  count(interval: number, step: 1 | -1): void {
    const { counts } = this
    const count = (counts.get(interval) ?? 0) + step
    if (count) counts.set(interval, count)
    else counts.delete(interval)
    const shortest = count ? Math.min(this.interval, interval) : Math.min(...counts.keys())
    if (shortest === this.interval) return
    this.interval = shortest
    if (this.phase !== 'asking') this.schedule()
  }

  /** The page or the connection has returned. */
  catchUp(): void {
    if (this.phase === 'missed') this.tick()
  }

  /** Milliseconds until the oldest read is an interval old, and every `Retry-After` has passed. */
  private timeLeft(): number {
    const now = this.host.clock.now()
    let readAt = now
    let retryAt = now
    for (const query of this.view.ownQueries()) {
      retryAt = Math.max(retryAt, retryAtOf(query))
      const time = query.failure() ? query.failedAt : (query.basis()?.time ?? -Infinity)
      // A time that has not come yet is from before the clock was set back.
      if (!query.loading) readAt = Math.min(readAt, time > now ? -Infinity : time)
    }
    return (
      Math.max(Math.max(readAt, this.endedAt > now ? -Infinity : this.endedAt) + this.interval, retryAt) - now
    )
  }

  private schedule(): void {
    this.stopTimer?.()
    this.phase = 'waiting'
    if (this.interval < Infinity)
      this.stopTimer = this.host.clock.setTimer(() => this.tick(), Math.max(this.timeLeft(), 0))
  }

  private tick(): void {
    const { focus, online, clock } = this.host
    if (!focus.get() || !online.get()) this.phase = 'missed'
    else if (this.timeLeft() > 0) this.schedule()
    else {
      this.phase = 'asking'
      const again = (): void => {
        this.endedAt = clock.now()
        this.schedule()
      }
      this.view.poll().then(again, again)
    }
  }
}

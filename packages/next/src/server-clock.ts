// The server's clock and the browser's may be hours apart, so the gap between them is never assumed. It is bounded
// by cause and effect: a snapshot was taken before it arrived, and the page's HTML was made after it was asked for.

import type { Taken, Timing } from '@restweave/core/internal'

/** What is known of the browser's time less the server's. */
export class ServerClock {
  private leastGap = -Infinity
  private mostGap = Infinity

  /** Notes that a snapshot was made for a request that the browser sent at `time`, or later. */
  askedAt(time: number, { from, isShared }: Taken): void {
    if (!isShared) this.leastGap = Math.max(this.leastGap, time - from)
  }

  /** Places a snapshot that is here at `now` on the browser's clock. */
  place(taken: Taken | undefined, now: number): Timing {
    if (!taken) return { readAfter: -Infinity, takenAt: now }
    const gap = now - taken.to
    // One of the clocks was set, or the page came from a cache.
    if (gap < this.leastGap) this.leastGap = -Infinity
    // A prerendered snapshot may be months old, which says little of the gap.
    if (!taken.isShared) this.mostGap = Math.min(this.mostGap, gap)
    return {
      readAfter: taken.from + this.leastGap,
      takenAt: this.mostGap === Infinity ? 0 : Math.min(taken.to + this.mostGap, now),
    }
  }
}

// The browser's side of a page. Its cache is live from the first moment, while the HTML goes on arriving. So a part
// that hydrates late reads a replica, which holds only what the server sent, and then moves on to the cache.

import { createCache, type Cache, type CacheOptions, type Snapshot } from '@restweave/core'
import { receiverOf, takenOf, type Receiver } from '@restweave/core/internal'
import { duringRender, type Html } from '@restweave/react/internal'
import { ServerClock } from './server-clock.ts'
import { takePieces, type Piece } from './stream.ts'

const serverClock = new ServerClock()

/** The router keeps old pages for Back. Their snapshots are not taken again, by this user's cache or the next's. */
const received = new WeakSet<Snapshot>()

/** Takes a snapshot in, and says whether the cache now agrees with it. */
export function receive(receiver: Receiver, snapshot: Snapshot): boolean {
  if (received.has(snapshot)) return true
  let agrees = false
  duringRender(() => {
    agrees = receiver.receive(snapshot, serverClock.place(takenOf(snapshot), receiver.clock.now()))
  })
  received.add(snapshot)
  return agrees
}

/** How long ago the browser asked the server for this page, unless its HTML may have come from a cache. */
function ageOfRequest(): number {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  const isFromServer = entry && entry.type !== 'back_forward' && !entry.workerStart
  return isFromServer ? performance.now() - entry.requestStart : Infinity
}

export class Page implements Html {
  readonly cache: Cache
  /** The ids of the providers that it serves. */
  readonly providers = new Set<string>()
  private readonly receiver: Receiver
  private readonly snapshots = new Set<Snapshot>()
  private readonly pieces: Piece[] = []
  private readonly emptyIds = new Set<string>()
  private blank: Cache | undefined
  private replica: Cache | undefined
  /** Until the cache holds anything that the server did not send, it is its own replica. */
  private hasDiverged = false

  constructor(private readonly options: CacheOptions | undefined) {
    this.cache = createCache(options)
    this.receiver = receiverOf(this.cache)
  }

  catchUp(): void {
    for (const piece of [...this.providers].flatMap(takePieces)) {
      const taken = takenOf(piece)
      if (taken) serverClock.askedAt(this.receiver.clock.now() - ageOfRequest(), taken)
      for (const id of piece.empty) this.emptyIds.add(id)
      this.pieces.push(piece)
      this.replica?.hydrate(piece)
      if (!receive(this.receiver, piece)) this.hasDiverged = true
    }
  }

  /** Takes the snapshot of a `<Hydrate>`. */
  hydrate(snapshot: Snapshot, isInHtml: boolean): void {
    this.catchUp()
    const agrees = receive(this.receiver, snapshot)
    if (!isInHtml || !agrees) this.hasDiverged = true
    if (!isInHtml || this.snapshots.has(snapshot)) return
    this.snapshots.add(snapshot)
    this.replica = undefined
  }

  readonly sourceFor: Html['sourceFor'] = (id, source) => {
    const moved = (cache: Cache) => source.in(cache) as typeof source
    if (this.emptyIds.has(id)) return moved((this.blank ??= this.createReplica([])))
    if (!this.hasDiverged && !this.receiver.hasOwnData) return source
    // On the server, what was fetched ranks above the snapshots.
    return moved((this.replica ??= this.createReplica([...this.snapshots, ...this.pieces])))
  }

  private createReplica(snapshots: readonly Snapshot[]): Cache {
    const cache = createCache(this.options)
    for (const snapshot of snapshots) cache.hydrate(snapshot)
    return cache
  }
}

import { systemClock, systemFocus, systemOnline, type Clock } from '../host.ts'
import type { NetworkResponse } from '../http/client.ts'
import type { RestError } from '../error.ts'
import { builtInCodecs, type Codecs } from '../store/codec.ts'
import type { Entry } from '../store/entry.ts'
import type { Query } from '../store/query.ts'
import { Store } from '../store/store.ts'
import type { Table } from '../store/table.ts'
import type { Outcome } from './answer.ts'
import type { Group } from './batch.ts'
import type { Cache, CacheOptions } from './cache.ts'
import type { Flight } from './flight.ts'
import { noteStale, recheck } from './revalidate.ts'
import type { Scope } from './scope.ts'
import { upkeep } from './upkeep.ts'
import type { Write } from './write.ts'

/** What is under way for one table. */
class Traffic {
  /** The reads that a new caller may join, by what they ask. */
  readonly flights = new Map<string, Flight>()
  readonly batches = new Map<string, Group>()
  /** Every read and write that has not settled, oldest first. */
  readonly open = new Set<{ abort(reason: string): void }>()
  readonly writes = new Set<Write>()
  /** Called when the writes have drained. */
  readonly waiting: (() => void)[] = []
  /** What went stale, and the timer that will have it read again. */
  readonly stale = new Set<Entry | Query>()
  stopTimer: (() => void) | undefined
}

/** Carries one write of an `offline` resource, in place of sending it at once. */
export interface Courier {
  /** Whether the server may have the write from an earlier attempt, in this page or another. */
  readonly attempted: boolean
  /** Asked when the write's turn has come. After a no, the courier calls `advance` when it is ready. */
  isReady(): boolean
  deliver(send: () => Promise<NetworkResponse>, signal: AbortSignal): Promise<NetworkResponse>
  /** Called just before and just after the write is confirmed or rolled back, in that batch. */
  settling(): void
  settled(error: RestError | undefined, outcome: Outcome | undefined): void
}

/** The working parts of a cache: its store, and the timers and requests around it. */
export class Runtime {
  readonly store: Store
  readonly clock: Clock
  readonly codecs: Codecs
  /** The resource or endpoint that each name stands for. */
  readonly names = new Map<string, Scope>()
  /** How to end each whole-resource subscription. */
  readonly subscriptions = new Map<string, () => void>()
  /** Entities that are not to be trusted, and that nothing has read again yet. */
  readonly doubted = new Set<Entry>()
  rechecking = false
  readonly debounce: number
  outbox: ((write: Write) => Courier) | undefined
  private readonly traffic = new WeakMap<Table, Traffic>()
  private readonly queue: (() => void)[] = []
  private running = 0

  constructor(
    readonly cache: Cache,
    readonly options: CacheOptions,
  ) {
    this.clock = options.clock ?? systemClock
    this.debounce = options.debounce ?? 50
    this.codecs = { ...options.codecs, ...builtInCodecs }
    this.store = new Store({
      clock: this.clock,
      online: options.online ?? systemOnline(),
      focus: options.focus ?? systemFocus(),
      onError(error) {
        try {
          ;(options.onError ?? console.error)(error)
        } catch (thrown) {
          // Not even the handler of errors may stop the other listeners.
          console.error(thrown)
        }
      },
      onStale: (table, vertex) => noteStale(this, table, vertex),
      onShown: () => recheck(this),
      onQuiet: upkeep(this),
    })
  }

  trafficOf(table: Table): Traffic {
    let traffic = this.traffic.get(table)
    if (!traffic) this.traffic.set(table, (traffic = new Traffic()))
    return traffic
  }

  /** Waits for one of the places that related reads share, and resolves to the function that frees it. */
  async takePlace(): Promise<() => void> {
    if (this.running < (this.options.maxParallel ?? 6)) this.running++
    else await new Promise<void>((resolve) => this.queue.push(resolve))
    return () => {
      const next = this.queue.shift()
      if (next) next()
      else this.running--
    }
  }
}

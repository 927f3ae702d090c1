import type { Runtime } from '../../requests/runtime.ts'
import { clear } from '../../resource/local.ts'

/** A cache's clears, each named by a time that is the same in every tab. */
export class Clears {
  /** The time of the last one. */
  time = 0
  /** How many this cache has seen, so that work which spans one can tell. */
  count = 0
  private readonly known = new Set<number>()
  private next: 'own' | 'told' = 'own'

  constructor(private readonly runtime: Runtime) {}

  /** Agrees with the storage on the name of the last clear. */
  setTime(time: number): void {
    this.time = time
  }

  /** Clears the cache because another tab did. The news may come by several ways. */
  follow(time: number): void {
    this.time = Math.max(this.time, time)
    if (this.known.has(time)) return
    this.known.add(time)
    this.next = 'told'
    clear(this.runtime, [...this.runtime.store.tables.values()])
  }

  /** Counts a clear that has just happened, and says whose it was. */
  note(): 'own' | 'told' {
    const whose = this.next
    this.next = 'own'
    this.count++
    if (whose === 'own') this.known.add((this.time = Math.max(this.time + 1, this.runtime.clock.now())))
    return whose
  }
}

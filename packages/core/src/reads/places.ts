import type { Runtime } from '../requests/runtime.ts'
import { onePer } from '../values.ts'

/** The places that the reads of related entities share, so that only so many run at once. */
class Places {
  private readonly queue: (() => void)[] = []

  constructor(private free: number) {}

  /** Waits for a place, and resolves to the function that gives it back. */
  async take(): Promise<() => void> {
    if (this.free > 0) this.free--
    else await new Promise<void>((resolve) => this.queue.push(resolve))
    return () => {
      const next = this.queue.shift()
      if (next) next()
      else this.free++
    }
  }
}

export const placesOf = /* @__PURE__ */ onePer(({ options }: Runtime) => new Places(options.maxParallel ?? 6))

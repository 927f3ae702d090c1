/** Time that passes only when told to. */
export class SimulatedClock {
  private time = 0
  readonly timers = new Set<{ at: number; callback: () => void }>()

  now = () => this.time

  setTimer = (callback: () => void, ms: number) => {
    const timer = { at: this.time + ms, callback }
    this.timers.add(timer)
    return () => void this.timers.delete(timer)
  }

  /** Runs the next timer, and says whether there was one. */
  tick() {
    const [next] = [...this.timers].sort((a, b) => a.at - b.at)
    if (!next) return false
    this.timers.delete(next)
    this.time = Math.max(this.time, next.at)
    next.callback()
    return true
  }
}

/** A clock that moves only when told to. */
export function createClock(start = 1_000_000) {
  let time = start
  const timers = new Set<{ at: number; callback: () => void; background: boolean }>()
  return {
    timers,
    now: () => time,
    setTimer(callback: () => void, ms: number, background = false) {
      const timer = { at: time + ms, callback, background }
      timers.add(timer)
      return () => void timers.delete(timer)
    },
    /** Runs the timers that fall due in the next `ms`, in order. */
    advance(ms: number) {
      const end = time + ms
      for (;;) {
        const [next] = [...timers].filter(({ at }) => at <= end).sort((a, b) => a.at - b.at)
        if (!next) break
        timers.delete(next)
        time = Math.max(time, next.at)
        next.callback()
      }
      time = end
    },
    /** Sets the time, backwards too, and runs no timer. */
    set: (value: number) => void (time = value),
  }
}

/** Connectivity or focus, switched by hand. */
export function createToggle(on = true) {
  const listeners = new Set<() => void>()
  return {
    listeners,
    get: () => on,
    subscribe(listener: () => void) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    set(value: boolean) {
      on = value
      for (const listener of [...listeners]) listener()
    },
  }
}

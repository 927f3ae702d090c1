import { outsideRequest } from './server.ts'

/** The source of time for a cache. Tests pass their own to drive staleness, polling, debounce and retry. */
export interface Clock {
  /** Milliseconds since the epoch. */
  now(): number
  /**
   * Calls `callback` once after `ms`, and returns a function that cancels it.
   * A `background` timer must not keep a process alive.
   */
  setTimer(callback: () => void, ms: number, background?: boolean): () => void
}

/** Something that is on or off and says when that changes: connectivity, or the page's visibility. */
export interface Toggle {
  get(): boolean
  subscribe(listener: () => void): () => void
}

export const systemClock: Clock = {
  // Next.js fails a prerender that reads the time, lest the page show it. A cache only counts ages with it.
  now: () => outsideRequest(Date.now),
  setTimer(callback, ms, background) {
    // A delay past 2^31 ms would fire at once.
    const timer = setTimeout(callback, Math.min(ms, 2 ** 31 - 1))
    if (background) (timer as { unref?(): void }).unref?.()
    return () => clearTimeout(timer)
  },
}

const windowToggle = (get: () => boolean, events: string[]): Toggle => ({
  get,
  subscribe(listener) {
    for (const event of events) globalThis.addEventListener?.(event, listener)
    return () => {
      for (const event of events) globalThis.removeEventListener?.(event, listener)
    }
  },
})

export const systemOnline = (): Toggle =>
  windowToggle(() => globalThis.navigator?.onLine !== false, ['online', 'offline'])

export const systemFocus = (): Toggle =>
  windowToggle(() => globalThis.document?.visibilityState !== 'hidden', ['visibilitychange'])

/** The focus of one request's cache. A hidden page does not poll, so nothing goes on after the response. */
export const NEVER_VISIBLE: Toggle = { get: () => false, subscribe: () => () => {} }

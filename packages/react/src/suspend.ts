import type { Cache, FetchingView, RestError } from '@restweave/core'

export type AnyFetchingView = FetchingView<{ readonly error: RestError | undefined }, unknown>

// React keeps no state for a component that has not mounted, so what it waits for is kept here. A view's key
// names its cache, so requests on a server share nothing.
const loads = new Map<string, Promise<void>>()
/** Subscriptions that keep loaded data from being collected before its component mounts. */
const holds = new Map<string, () => void>()
/** React renders a failed component several times before its boundary shows. These must not be retried meanwhile. */
let failures = new WeakSet<RestError>()
/** Why each view's last loads ended with nothing in its state to say so, as an abort does. */
let aborts = new WeakMap<Cache, Map<string, unknown[]>>()
let timer: ReturnType<typeof setTimeout> | undefined

/** How long after the last load or throw React is taken to have committed, in milliseconds. */
const QUIET = 500

export const isServer = (): boolean => typeof window === 'undefined'

/**
 * Lets components that threw a request's error ask again when they next render. Call it when an error boundary
 * resets. It happens by itself once nothing has suspended or thrown for half a second.
 */
export function resetSuspenseErrors(): void {
  failures = new WeakSet()
  aborts = new WeakMap()
}

function tidyWhenQuiet(): void {
  if (isServer()) return
  clearTimeout(timer)
  timer = setTimeout(() => {
    if (loads.size) return
    resetSuspenseErrors()
    for (const key of holds.keys()) release(key)
  }, QUIET)
}

export function release(key: string): void {
  holds.get(key)?.()
  holds.delete(key)
}

export const loadOf = (key: string): Promise<void> | undefined => loads.get(key)

export const hasJustFailed = (error: RestError): boolean => failures.has(error)

export function noteFailure(error: RestError): RestError {
  failures.add(error)
  tidyWhenQuiet()
  return error
}

/** Loads a view, and resolves however that ends: the next render reads the outcome from its state. */
export function startLoad(view: AnyFetchingView): Promise<void> {
  const { key, cache } = view
  const reasons = aborts.get(cache)?.get(key) ?? []
  // One abort is a clear or a cancel. A client whose signal has fired aborts every time, and would spin for good.
  if (reasons.length > 1) throw noteFailure(reasons[1] as RestError)
  const finish = (reason?: unknown): void => {
    const { error } = view.getState()
    if (error) failures.add(error)
    if (error || !reason) aborts.get(cache)?.delete(key)
    else aborts.set(cache, (aborts.get(cache) ?? new Map()).set(key, [...reasons, reason]))
    loads.delete(key)
    tidyWhenQuiet()
  }
  const load = Promise.resolve()
    // A request changes the state of mounted components, which must not happen during a render.
    .then(() => {
      const loading = view.getState().error ? view.refetch() : view.load()
      if (!isServer() && !holds.has(key))
        holds.set(
          key,
          view.subscribe(() => {}),
        )
      return loading
    })
    .then(() => finish(), finish)
  loads.set(key, load)
  return load
}

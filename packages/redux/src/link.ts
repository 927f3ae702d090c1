import type { Action } from 'redux'
import type { Runner } from './runner.ts'

/** What the enhancer and the middleware of one store share. */
export interface Link {
  /** Dispatches from the start of the middleware chain, if the middleware has supplied a way to. */
  dispatch?: (action: Action) => unknown
  /** Absent if there is only local state. */
  readonly runner: Runner | undefined
  /** Whether the enhancer has made its store. Middleware that is set up before then is inside the enhancer. */
  isReady: boolean
  /** Set where the middleware is nearer to the reducer, and so is the one to call `reduced`. */
  isOutermost?: boolean
  reduced(action: Action): void
}

/** A middleware is given only the state, so a store's link is found by its `restResources`. */
export const links = new WeakMap<object, Link>()

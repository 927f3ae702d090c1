import { invalid } from '../error.ts'
import { toSubscribable, type View } from './view.ts'

/** A resource as a source of state. Its `subscribe` returns an id, where a view's returns a function. */
export interface WholeResource<State> {
  getState(): State
  subscribe(listener: (state: State) => void): string
  unsubscribe(subscription: string): boolean
}

/** What {@link toReadable} returns: a store to Svelte, a producer to Solid and a subscribable to Angular. */
export interface Readable<State> {
  /** Calls `listener` at once and after each change, until the result or its `unsubscribe` is called. */
  subscribe(
    listener: ((state: State) => void) | { next?: (state: State) => void },
  ): (() => void) & { unsubscribe(): void }
}

/**
 * A view's state, or a resource's rows by id, in the form that Svelte's `$` prefix, Solid's `from`, and Angular's
 * `toSignal` and `async` pipe take. Subscribing to a view fetches what is missing or stale.
 *
 * @example const post = toReadable(posts.item(7))
 */
export function toReadable<State>(source: View<State> | WholeResource<State>): Readable<State> {
  if (typeof source?.getState !== 'function') throw invalid('toReadable needs a view or a resource')
  const subscribable = toSubscribable<State>({
    getState: () => source.getState(),
    subscribe(listener) {
      if (!('unsubscribe' in source)) return source.subscribe(listener)
      const subscription = source.subscribe(listener)
      return () => source.unsubscribe(subscription)
    },
  })
  return {
    subscribe(listener) {
      const subscription = subscribable.subscribe(
        typeof listener === 'function' ? { next: listener } : listener,
      )
      return Object.assign(() => subscription.unsubscribe(), subscription)
    },
  }
}

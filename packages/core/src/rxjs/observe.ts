import { Observable } from 'rxjs'
import type { Cache } from '../config/cache.ts'
import { invalid } from '../error.ts'
import type { CacheEvent } from '../store/events.ts'
import { toSubscribable, type View } from '../views/view.ts'

interface WholeResource<State> {
  getState(): State
  subscribe(listener: (state: State) => void): string
  unsubscribe(subscription: string): boolean
}

/**
 * A view's state, or a resource's rows by id: the current value first, then each change.
 * Subscribing to a view fetches what is missing or stale. A failed request is a state, not the observable's error.
 *
 * @example observe(posts.list()).subscribe(({ data }) => render(data))
 */
export function observe<State>(source: View<State> | WholeResource<State>): Observable<State> {
  if (typeof source?.getState !== 'function') throw invalid('observe needs a view or a resource')
  const subscribable = toSubscribable<State>({
    getState: () => source.getState(),
    subscribe(listener) {
      if (!('unsubscribe' in source)) return source.subscribe(listener)
      const subscription = source.subscribe(listener)
      return () => source.unsubscribe(subscription)
    },
  })
  return new Observable((subscriber) => subscribable.subscribe(subscriber))
}

/** Each change to a cache, and each step of each of its requests. */
export const events = (cache: Cache): Observable<CacheEvent> =>
  new Observable((subscriber) => cache.subscribe((event) => subscriber.next(event)))

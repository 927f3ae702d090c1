import { Observable } from 'rxjs'
import type { Cache } from '../config/cache.ts'
import { invalid } from '../error.ts'
import type { CacheEvent } from '../store/events.ts'
import { toReadable, type WholeResource } from '../views/readable.ts'
import type { View } from '../views/view.ts'

/**
 * A view's state, or a resource's rows by id: the current value first, then each change.
 * Subscribing to a view fetches what is missing or stale. A failed request is a state, not the observable's error.
 *
 * @example observe(posts.list()).subscribe(({ data }) => render(data))
 */
export function observe<State>(source: View<State> | WholeResource<State>): Observable<State> {
  if (typeof source?.getState !== 'function') throw invalid('observe needs a view or a resource')
  return new Observable(toReadable(source).subscribe)
}

/** Each change to a cache, and each step of each of its requests. */
export const events = (cache: Cache): Observable<CacheEvent> =>
  new Observable((subscriber) => cache.subscribe((event) => subscriber.next(event)))

import type { RequestReason } from '../store/events.ts'
import { pauseObservers, type Query } from '../store/query.ts'
import { causeOf } from '../store/stale.ts'

export const ignore = (): void => {}

/** Marks a promise as handled: its failure shows in a view's state, so nobody has to await it. */
export function handled<T>(promise: Promise<T>): Promise<T> {
  promise.catch(ignore)
  return promise
}

/** Asks the server on behalf of views, unless a request that started after rank `since` is under way. */
export function fetchQuery(
  query: Query,
  since: number,
  reason: RequestReason,
  related?: boolean,
): Promise<unknown> {
  // A view's own request does not wait its turn among the related ones.
  if (query.loading && query.loading.rank > since && (related || !query.loading.related))
    return query.loading.promise
  const cause = causeOf(query)
  const why = (reason === 'invalidate' && cause) || { ...cause, reason }
  return query.table.store.batch(() => handled(query.load(query.request, why, related)))
}

export function cancelQuery(query: Query): void {
  query.table.store.batch(() => {
    pauseObservers(query)
    query.loading?.controller.abort()
  })
}

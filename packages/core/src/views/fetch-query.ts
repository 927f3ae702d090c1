import type { RestError } from '../error.ts'
import { pauseObservers } from '../store/clear.ts'
import { expireDependents } from '../store/graph.ts'
import type { Query } from '../store/query.ts'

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
  related?: boolean,
  request = query.request,
): Promise<unknown> {
  // A view's own request does not wait its turn among the related ones.
  if (query.loading && query.loading.rank > since && (related || !query.loading.related))
    return query.loading.promise
  const { store } = query.table
  return store.batch(() => {
    // A request that this one supersedes runs on, and is cancelled along with it.
    const controller = query.loading?.controller ?? new AbortController()
    const loading = { rank: ++store.rank, related, controller } as NonNullable<Query['loading']>
    const { rank } = loading
    const finish = (error?: RestError): void => {
      if (query.loading !== loading) return
      query.loading = undefined
      if (error?.code === 'aborted') pauseObservers(query)
      else {
        query.error = error
        query.errorAt = rank
      }
      expireDependents(query)
    }
    query.loading = loading
    expireDependents(query)
    loading.promise = request({ signal: controller.signal, related, done: () => finish(), failed: finish })
    return handled(loading.promise)
  })
}

export function cancelQuery(query: Query): void {
  query.table.store.batch(() => {
    pauseObservers(query)
    query.loading?.controller.abort()
  })
}

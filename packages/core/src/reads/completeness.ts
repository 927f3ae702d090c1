import type { Pagination } from '../config/options.ts'
import type { NetworkResponse } from '../http/client.ts'
import type { ListAnswer } from '../requests/answer.ts'
import type { Call, CallOptions } from '../requests/call.ts'
import type { Scope } from '../requests/scope.ts'
import type { Stamp } from '../store/graph.ts'
import type { Listing } from '../store/list.ts'

/** An answer that is ready for the cache: it stores the rows, and says what list they make. */
export type ListLanding = (stamp: Stamp) => Listing & { readonly isPieced?: boolean }

/** What reads need of `paging/`. It comes with the strategy, so an app with no paged list does not ship it. */
export interface PagingSupport extends Pagination {
  readonly pageSize?: number
  /** The next page's cursor, where the app has its own way to find it. */
  cursorIn?(response: NetworkResponse): unknown
  /** Reads every page of a list as one answer. */
  readAll(scope: Scope, call: Call, options: CallOptions, signal: AbortSignal): Promise<ListLanding>
}

export const pagingOf = ({ config }: Scope): PagingSupport | undefined => config.pagination as PagingSupport

/** Whether one answer holds a list's whole result. */
export function isComplete(scope: Scope, answer: ListAnswer, response: NetworkResponse): boolean {
  const { items, total, hasMore, linksOn, isPart } = answer
  if (total !== undefined && total > items.length) return false
  if (hasMore ?? (linksOn || (response.body != null && pagingOf(scope)?.cursorIn?.(response) !== undefined)))
    return false
  if (total !== undefined) return true
  // With no sign at all, only a length of exactly one page suggests that the server has paged unasked.
  return !isPart && ((hasMore ?? linksOn) === false || items.length !== pagingOf(scope)?.pageSize)
}

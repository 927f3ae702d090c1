import type { Pagination, QueryParams } from '../config/options.ts'
import { DEV } from '../dev.ts'
import { invalid } from '../error.ts'
import type { NetworkResponse } from '../http/client.ts'
import type { Fields } from '../values.ts'
import { checkNames, type Names } from '../warn.ts'
import { isFollowed } from './ends.ts'
import { followLink, linkIn } from './links.ts'
import type { Paging } from './paging.ts'
import { readAll } from './read-all.ts'
import { pagesView } from './view.ts'

function paging(strategy: Omit<Paging, 'view' | 'readAll'>): Pagination {
  const { pageSize = 1 } = strategy
  if (DEV && !(Number.isInteger(pageSize) && pageSize > 0))
    throw invalid(`pageSize must be a whole number from 1, not ${pageSize}`)
  return { ...strategy, view: pagesView, readAll } as Paging
}

/**
 * Numbered pages. `page` and `size` are the names of the query params, and `first` is the first page's number.
 *
 * @example byPage({ page: '_page', size: '_limit', pageSize: 50 })
 */
export function byPage(
  options: { page?: string; size?: string; pageSize?: number; first?: number } = {},
): Pagination {
  if (DEV)
    checkNames('byPage', options, { page: 1, size: 1, pageSize: 1, first: 1 } satisfies Names<typeof options>)
  const { page = 'page', size = 'size', pageSize = 20, first = 1 } = options
  const at = (number: number): Fields => ({ [page]: number - 1 + first, [size]: pageSize })
  return paging({
    kind: 'page',
    pageSize,
    at,
    next: (read) => (isFollowed(read) ? at(read.number + 1) : undefined),
  })
}

/**
 * Pages by position. `offset` and `limit` are the names of the query params.
 *
 * @example byOffset({ offset: '$skip', limit: '$limit', pageSize: 50 })
 */
export function byOffset(options: { offset?: string; limit?: string; pageSize?: number } = {}): Pagination {
  if (DEV)
    checkNames('byOffset', options, { offset: 1, limit: 1, pageSize: 1 } satisfies Names<typeof options>)
  const { offset = 'offset', limit = 'limit', pageSize = 20 } = options
  const from = (start: number): Fields => ({ [offset]: start, [limit]: pageSize })
  return paging({
    kind: 'offset',
    pageSize,
    at: (number) => from((number - 1) * pageSize),
    next: (read) => (isFollowed(read) ? from(read.end) : undefined),
  })
}

/**
 * Pages by cursor. `param` is the name of the query param, and `params` go with every page. `next` finds the next
 * cursor in an answer. Without it, the cursor is the `next` of `parseList`, or of the body.
 *
 * @example byCursor({ param: 'after', next: (body: { nextCursor?: string }) => body.nextCursor })
 */
export function byCursor(
  options: {
    param?: string
    params?: QueryParams
    next?(body: unknown, response: NetworkResponse): string | number | false | null | undefined
  } = {},
): Pagination {
  if (DEV) checkNames('byCursor', options, { param: 1, params: 1, next: 1 } satisfies Names<typeof options>)
  function cursorIn(response: NetworkResponse): unknown {
    const cursor = options.next?.(response.body, response)
    return cursor || cursor === 0 ? cursor : undefined
  }
  return paging({
    kind: 'cursor',
    params: options.params,
    cursorIn,
    next({ response, answer }) {
      const cursor = options.next ? cursorIn(response) : answer.next
      return cursor === undefined ? cursor : { [options.param ?? 'cursor']: cursor }
    },
  })
}

/**
 * Pages by the `Link` header, or by a next link in the body. `params` go with the first page.
 *
 * @example byLink({ params: { per_page: 100 } })
 */
export function byLink(options: { params?: QueryParams } = {}): Pagination {
  if (DEV) checkNames('byLink', options, { params: 1 } satisfies Names<typeof options>)
  return paging({ kind: 'link', params: options.params, next: linkIn, follow: followLink })
}

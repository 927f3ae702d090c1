import type { Pagination } from '../config/options.ts'
import { invalid } from '../error.ts'
import type { NetworkResponse } from '../http/client.ts'
import { nextLink } from '../http/link.ts'
import { fillUrl, pathOf } from '../http/url.ts'
import { linksTo, type PagingSupport, type ReadPage } from '../reads/completeness.ts'
import { queryOf, type Call } from '../requests/call.ts'
import type { Scope } from '../requests/scope.ts'
import { isObject, type Fields } from '../values.ts'
import { readAll } from './read-pages.ts'
import { pagesView } from './request.ts'

export interface Paging extends PagingSupport {
  readonly pageSize?: number
  /** The params of any page, for the kinds that can jump to one. */
  at?(number: number): Fields
  toCall?(scope: Scope, call: Call, params: Fields): Call
  readonly view: typeof pagesView
}

function paging(strategy: Omit<Paging, 'view' | 'readAll'>): Pagination {
  const { pageSize = 1 } = strategy
  if (!Number.isInteger(pageSize) || pageSize < 1)
    throw invalid(`pageSize must be a whole number from 1, not ${pageSize}`)
  return { ...strategy, view: pagesView, readAll } as Paging
}

/** A total or a link is trusted over a short page, since a server may cap the size. */
const hasMore = ({ response, count, end, total }: ReadPage, pageSize: number): boolean =>
  count > 0 && (total === undefined ? count >= pageSize || linksTo('next', response) : end < total)

/**
 * Numbered pages. `page` and `size` are the names of the query params, and `first` is the first page's number.
 *
 * @example byPage({ page: '_page', size: '_limit', pageSize: 50 })
 */
export function byPage({
  page = 'page',
  size = 'size',
  pageSize = 20,
  first = 1,
}: { page?: string; size?: string; pageSize?: number; first?: number } = {}): Pagination {
  const at = (number: number): Fields => ({ [page]: number - 1 + first, [size]: pageSize })
  return paging({
    kind: 'page',
    pageSize,
    at,
    next: (read) => (hasMore(read, pageSize) ? at(read.number + 1) : undefined),
  })
}

/**
 * Pages by position. `offset` and `limit` are the names of the query params.
 *
 * @example byOffset({ offset: '$skip', limit: '$limit', pageSize: 50 })
 */
export function byOffset({
  offset = 'offset',
  limit = 'limit',
  pageSize = 20,
}: { offset?: string; limit?: string; pageSize?: number } = {}): Pagination {
  const from = (start: number): Fields => ({ [offset]: start, [limit]: pageSize })
  return paging({
    kind: 'offset',
    pageSize,
    at: (number) => from((number - 1) * pageSize),
    next: (read) => (hasMore(read, pageSize) ? from(read.end) : undefined),
  })
}

/**
 * Pages by cursor. `param` is the name of the query param, and `next` finds the next cursor in an answer.
 *
 * @example byCursor({ param: 'after', next: (body: { nextCursor?: string }) => body.nextCursor })
 */
export function byCursor(options: {
  param?: string
  next(body: unknown, response: NetworkResponse): string | number | false | null | undefined
}): Pagination {
  return paging({
    kind: 'cursor',
    next({ response }) {
      const cursor = options.next(response.body, response)
      return cursor || cursor === 0 ? { [options.param ?? 'cursor']: cursor } : undefined
    },
  })
}

/** Stands in where nothing says which origin a relative URL is on. */
const NOWHERE = 'http://relative.invalid'

function followLink(scope: Scope, call: Call, { link }: Fields): Call {
  if (link === undefined) return call
  const { url, name, client } = scope.config
  const own = fillUrl(url, call.params, name)
  const home = new URL(own, new URL(client.baseUrl ?? '', globalThis.location?.href ?? NOWHERE))
  const target = new URL(link as string, home)
  const parent = scope.at(call.params).params
  if (target.origin === home.origin && /^\w+:/.test(link as string))
    return { ...call, url: target.href, params: parent }

  // The client's credentials go to no other origin: the link's query is applied to the list's own URL instead.
  const names = [...target.searchParams.keys()].map((key) => key.replace(/\[.*/, ''))
  const isKept = (key: string): boolean => !names.includes(key)
  const kept = [...home.searchParams].filter(([key]) => isKept(key))
  const query = [String(new URLSearchParams(kept)), target.search.slice(1)].filter(Boolean).join('&')
  const params = Object.entries(queryOf(scope, call.params) ?? {}).filter(([key]) => isKept(key))
  const path = pathOf(own).replace(/\/?$/, (slash) => (scope.config.trailingSlash ? '/' : slash))
  return { ...call, url: `${path}?${query}`, params: { ...Object.fromEntries(params), ...parent } }
}

function resolveLink(link: string, base: string | undefined): string {
  // Parsed even with no base to resolve it against, so that a bad link fails the page that holds it.
  const { href } = new URL(link, base ?? NOWHERE)
  return base ? href : link
}

/** Pages by the `Link` header, or by `next` or `links.next` in the body. */
export const byLink = (): Pagination =>
  paging({
    kind: 'link',
    toCall: followLink,
    next({ response: { headers, body, url } }) {
      const envelope = isObject(body) ? body : {}
      const next = nextLink(headers.link) ?? envelope.next ?? (envelope.links as Fields | undefined)?.next
      const link = isObject(next) ? next.href : next
      return link && typeof link === 'string' ? { link: resolveLink(link, url) } : undefined
    },
  })

import type { Cache } from '../config/cache.ts'
import type { NetworkResponse } from '../http/client.ts'
import type { PagingSupport } from '../reads/completeness.ts'
import type { ListAnswer } from '../requests/answer.ts'
import type { Call } from '../requests/call.ts'
import type { Scope } from '../requests/scope.ts'
import type { List } from '../store/list.ts'
import type { Fields } from '../values.ts'
import type { Reader } from '../views/fetching.ts'
import type { PagesOptions, PagesView } from '../views/types.ts'

/** One page's answer, and where it stands in its list. */
export interface ReadPage {
  readonly scope: Scope
  /** The call as it was sent. */
  readonly call: Call
  readonly response: NetworkResponse
  readonly answer: ListAnswer
  readonly number: number
  /** How many rows come before the page and in it. */
  readonly end: number
  /** How many rows the first page had, or 0 if this is the first or that one is not loaded. */
  readonly firstSize: number
}

/** A paged list of a resource or of an endpoint. */
export interface PagedSource {
  readonly scope: Scope
  readonly params: Fields
  /** Finds the list with this request key, or makes it. */
  find(key: string): List
  reader(list: List): Reader
  in(cache: Cache): unknown
}

/** A way to page. Pages of the kinds that have `at` are numbered, and those of the others are chained. */
export interface Paging extends PagingSupport {
  /** What is sent beside the list's own params. */
  readonly params?: Fields | undefined
  /** The params of any page. */
  at?(number: number): Fields
  /** The params of the page after this one, if there is one. */
  next(page: ReadPage): Fields | undefined
  /** Makes the call for a page whose params are no query. */
  follow?(scope: Scope, call: Call, params: Fields): Call
  view(source: PagedSource, options: PagesOptions<Fields>): PagesView<Fields>
}

/** More pages than this are taken for a list that never ends. */
export const MAX_PAGES = 10_000

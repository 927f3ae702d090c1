import type { Pagination } from '../config/options.ts'
import type { NetworkResponse } from '../http/client.ts'
import type { Call, CallOptions } from '../requests/call.ts'
import type { Scope } from '../requests/scope.ts'
import { isObject, type Fields } from '../values.ts'
import type { Landing } from './flight.ts'

export interface ReadPage {
  readonly response: NetworkResponse
  readonly number: number
  readonly count: number
  /** How many rows come before the page and in it. */
  readonly end: number
  readonly total: number | undefined
}

/** What reads need of `paging/`. It comes with the strategy, so an app with no paged list does not ship it. */
export interface PagingSupport extends Pagination {
  /** The params of the page after this one, if there is one. */
  next(page: ReadPage): Fields | undefined
  /** Reads every page of a list as one answer. */
  readAll(scope: Scope, call: Call, options: CallOptions, signal: AbortSignal): Promise<Landing>
}

/** Whether an answer points to a page after it, or before. */
export function linksTo(relation: 'next' | 'prev', { body, headers }: NetworkResponse): boolean {
  if (headers.link && new RegExp(`rel\\s*=\\s*"?[^",;]*\\b${relation}`, 'i').test(headers.link)) return true
  const field = relation === 'next' ? relation : 'previous'
  return isObject(body) && !!(body[field] || (body.links as Fields | undefined)?.[relation])
}

/** Whether an answer holds a list's whole result. */
export function isComplete(scope: Scope, response: NetworkResponse, count: number, total?: number): boolean {
  const paging = scope.config.pagination as PagingSupport | undefined
  return !(
    total! > count ||
    linksTo('next', response) ||
    linksTo('prev', response) ||
    (paging?.kind === 'cursor' &&
      response.body != null &&
      paging.next({ response, count, total, number: 1, end: count }))
  )
}

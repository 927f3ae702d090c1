// Reads pages in order, each from what the one before it says. Nothing here touches the cache until `commitPage`,
// so a run that fails on any page changes nothing.

import { DEV } from '../dev.ts'
import { invalid, toRestError, type RestError } from '../error.ts'
import type { NetworkResponse } from '../http/client.ts'
import { keyOf } from '../keys.ts'
import { isSummary, toEntities, toRows, unwrapList } from '../requests/answer.ts'
import { ask, asSearch, labelOf, type Call, type CallOptions } from '../requests/call.ts'
import type { Scope } from '../requests/scope.ts'
import { commit } from '../store/confirm.ts'
import type { Entry } from '../store/entry.ts'
import type { Stamp } from '../store/graph.ts'
import type { Page } from '../store/list.ts'
import type { Normalized } from '../store/normalize.ts'
import type { Store } from '../store/store.ts'
import type { Fields } from '../values.ts'
import { isPastEnd, isUnsure, judgePage, type Verdict } from './ends.ts'
import type { Paging, ReadPage } from './paging.ts'

/** A page that has been read, and is not yet in the cache. */
export interface FreshPage {
  readonly page: Page
  readonly read: ReadPage
  readonly rows: Normalized
  readonly whole: boolean
  readonly started: Stamp
}

/** Enough of a page's rows to know it if it is sent again. */
const digestOf = ({ roots }: Normalized): string => `${roots.length} ${roots[0]?.id} ${roots.at(-1)?.id}`

function faultOf(verdict: Verdict, label: string, number: number): RestError {
  const page = `${label}: page ${number}`
  if (verdict === 'circular')
    return invalid(`${page} repeats an earlier page's cursor, so paging would never end`)
  return verdict === 'ignored'
    ? invalid(
        `${page} repeats an earlier page, so the server ignores the paging params`,
        DEV && 'Check their names in `pagination`',
      )
    : invalid(
        `${page} says that more rows follow, but has no next link or cursor`,
        DEV && 'Check `pagination`. Across origins, the server must expose its Link header',
      )
}

/** One run of requests for a list's pages. It goes on from those that are `kept`, whose `total` is known. */
export class PageRun {
  readonly fresh: FreshPage[] = []
  /** The number of the list's last page, if a request went past it. */
  endsAfter = Infinity
  /** The latest total that any page gave, and whether one gave less than the one before it. */
  total: number | undefined
  hasShrunk = false
  private readonly paging: Paging
  /** The cursors and links that have been sent. */
  private readonly sent: Set<string>

  constructor(
    private readonly scope: Scope,
    private readonly call: Call,
    private readonly options: CallOptions,
    private readonly signal: AbortSignal,
    private readonly kept: readonly Page[] = [],
    total?: number,
  ) {
    this.paging = scope.config.pagination as Paging
    this.sent = new Set(this.paging.at ? [] : kept.map((page) => keyOf(page.params)))
    this.total = total
  }

  /** `wanted` gives the number of the next page to read, if there is one. */
  async read(wanted: (last: Page | undefined) => number | undefined): Promise<this> {
    const { fresh, paging } = this
    for (let number; (number = wanted(fresh.at(-1)?.page));) {
      const one = await this.take(number)
      if (!one) return this
      fresh.push(one)
    }
    // The page after it tells, and is read again if it is ever wanted.
    const last = fresh.at(-1)
    if (last?.page.next && isUnsure(paging, last.read)) await this.take(last.page.number + 1)
    return this
  }

  private pageAt(number: number): Page | undefined {
    const isIt = (page: Page): boolean => page.number === number
    const last = this.fresh.at(-1)?.page
    const first = this.fresh[0]?.page
    return [last, first].find((page) => page && isIt(page)) ?? this.kept.find(isIt)
  }

  /** Reads one page, or notes that the list ends before it. */
  private async take(number: number, skipTo?: Fields): Promise<FreshPage | undefined> {
    const { paging, sent } = this
    const before = this.pageAt(number - 1)
    const params = skipTo ?? (before ? before.next : (paging.at?.(number) ?? {}))
    const one = params && (await this.request(number, params, before))
    if (one) {
      const { page, read } = one
      const verdict = judgePage(paging, read, page, {
        twin: [before, this.pageAt(1)].find((other) => other?.digest === page.digest),
        total: this.total,
        leadsBack: !paging.at && sent.add(keyOf(params)).has(keyOf(page.next)),
        hasSkipped: !!skipTo,
      })
      if (verdict === 'skip') return this.take(number, page.next)
      if (verdict !== 'take' && verdict !== 'end')
        throw faultOf(verdict, labelOf(this.scope, read.call), number)
      // Past the end, some servers count 0.
      if (verdict === 'take' || read.answer.total) this.count(read.answer.total)
      if (verdict === 'take') return one
    }
    this.endsAfter = number - 1
  }

  private count(total: number | undefined): void {
    // A cursor names a row and not a position, so no row can slip past it.
    this.hasShrunk ||= this.paging.kind !== 'cursor' && (total ?? Infinity) < (this.total ?? 0)
    this.total = total ?? this.total
  }

  private async request(
    number: number,
    params: Fields,
    before: Page | undefined,
  ): Promise<FreshPage | undefined> {
    const { scope, paging } = this
    const asked = { ...this.call, handler: 'list', params: { ...paging.params, ...this.call.params } }
    // A relation is read to its end, so its own params may ask for larger pages.
    if (!paging.follow) Object.assign(asked.params, params, this.call.isForRelation && this.call.params)
    const call = paging.follow?.(scope, asked, params) ?? asSearch(scope, asked)
    const started = scope.runtime.store.stamp()
    let response: NetworkResponse
    try {
      response = await ask(scope, call, this.options, this.signal)
    } catch (error) {
      const last = this.fresh.at(-1)
      if (number > 1 && isPastEnd(paging, error as RestError, !!last && isUnsure(paging, last.read))) return
      throw error
    }

    const unwrapped = unwrapList(scope, asked, response)
    // From a server that links each page to the next, no link is a sign too.
    const answer = { ...unwrapped, linksOn: unwrapped.linksOn ?? (before?.linksOn ? false : undefined) }
    const whole = !isSummary(scope, asked.params)
    const rows = toRows(scope, asked, await toEntities(scope, asked, answer.items, whole), response, true)
    const size = answer.items.length
    const { pageSize = 0 } = paging
    const firstSize = this.pageAt(1)?.size ?? 0
    const start = before?.end ?? (number - 1) * ((paging.kind === 'page' && firstSize) || pageSize)
    // A page that the server has emptied, as it may of rows that the user cannot see, still takes its place.
    const end = start + (size || (answer.hasMore ? pageSize : 0))
    const read = { scope, call, response, answer, number, end, firstSize }
    const page = {
      number,
      params,
      next: this.nextOf(read),
      end,
      size,
      digest: digestOf(rows),
      ...(answer.linksOn && { linksOn: true }),
    }
    return { page, read, rows, whole, started }
  }

  private nextOf(read: ReadPage): Fields | undefined {
    const { paging, scope } = this
    try {
      if (read.response.body != null && read.answer.hasMore !== false) return paging.next(read)
    } catch (error) {
      throw toRestError(
        error,
        'parse',
        `${labelOf(scope, read.call)}: finding the next ${paging.kind} failed`,
      )
    }
  }
}

/** Each page ranks from when its own request started. */
export function commitPage(store: Store, { rows, whole, started }: FreshPage, landed: Stamp): Entry[] {
  const stamp = { ...landed, rank: started.rank, start: started.time }
  return commit(store, rows, { stamp, whole }, stamp)
}

import { invalid, RestError, toRestError } from '../error.ts'
import { isGone } from '../http/failure.ts'
import { keyOf } from '../keys.ts'
import type { Landing } from '../reads/flight.ts'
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
import type { Paging } from './strategies.ts'
import { MAX_PAGES } from './view.ts'

/** A page that has been read, and is not yet in the cache. */
export interface FreshPage {
  readonly page: Page
  readonly rows: Normalized
  readonly total: number | undefined
  readonly whole: boolean
  readonly started: Stamp
}

const digestOf = ({ roots }: Normalized): string => `${roots.length} ${roots[0]?.id} ${roots.at(-1)?.id}`

/**
 * Reads pages in order, each from what the one before it says. `wanted` gives the number of the next one to read.
 * `endsAfter` is set if the list turned out to have no page past that one.
 */
export async function readPages(
  scope: Scope,
  call: Call,
  options: CallOptions,
  signal: AbortSignal,
  kept: readonly Page[],
  wanted: (last: Page | undefined) => number | undefined,
): Promise<{ fresh: FreshPage[]; endsAfter?: number }> {
  const paging = scope.config.pagination as Paging
  const fresh: FreshPage[] = []
  const asked = new Set(paging.at ? [] : kept.map((page) => keyOf(page.params)))
  let skipTo: Fields | undefined
  for (let last: Page | undefined, number; (number = wanted(last));) {
    const endsAfter = number - 1
    const before = last?.number === endsAfter ? last : kept.findLast((page) => page.number === endsAfter)
    if (before && !before.next) return { fresh, endsAfter }
    const params = skipTo ?? before?.next ?? paging.at?.(number) ?? {}
    const sent = paging.toCall?.(scope, call, params) ?? { ...call, params: { ...call.params, ...params } }
    const started = scope.runtime.store.stamp()
    const response = await ask(scope, asSearch(scope, sent), options, signal).catch((error: unknown) => {
      if (!endsAfter || !isGone(error)) throw error
    })
    if (!response) return { fresh, endsAfter }

    const { items, total } = unwrapList(scope, sent, response)
    const whole = !isSummary(scope, call.params)
    const rows = toRows(scope, sent, await toEntities(scope, sent, items, whole))
    const count = items.length
    const end = (before?.end ?? endsAfter * (paging.pageSize ?? 0)) + count
    const digest = digestOf(rows)
    let next: Fields | undefined
    try {
      if (response.body != null) next = paging.next({ response, number, count, end, total })
    } catch (error) {
      throw toRestError(error, 'parse', `${labelOf(scope, sent)}: finding the next ${paging.kind} failed`)
    }

    if (!paging.at && asked.add(keyOf(params)).has(keyOf(next))) {
      if (count)
        throw invalid(
          `${labelOf(scope, sent)}: page ${number} repeats an earlier page's cursor, so paging would never end`,
        )
      next = undefined
    }
    // Past the end, some servers answer with no rows and some with the last page again. Rows that someone else
    // added at the top can make a page look like the one before it too, which a total gives away.
    const isRepeat = count && before?.digest === digest && !(end <= total!)
    // So does a new cursor, which is given one more try.
    skipTo = isRepeat && !paging.at && !skipTo ? next : undefined
    if (skipTo) continue
    if (endsAfter && (isRepeat || (!count && !next))) return { fresh, endsAfter }
    last = { number, params, next, end, size: count, digest }
    fresh.push({ page: last, rows, total, whole, started })
  }
  return { fresh }
}

/** Each page ranks from when its own request started. */
export function commitPage(store: Store, { rows, whole, started }: FreshPage, landed: Stamp): Entry[] {
  const stamp = { ...landed, rank: started.rank, start: started.time }
  return commit(store, rows, { stamp, whole }, stamp)
}

/** Reads every page of a list as one answer. */
export async function readAll(
  scope: Scope,
  call: Call,
  options: CallOptions,
  signal: AbortSignal,
): Promise<Landing> {
  const { fresh } = await readPages(scope, call, options, signal, [], (last) => {
    if (last?.number !== MAX_PAGES || !last.next) return (last?.number ?? 0) + 1
    throw new RestError('limit', `${labelOf(scope, call)}: the included list has over ${MAX_PAGES} pages`)
  })
  return (stamp) => ({ entries: fresh.flatMap((page) => commitPage(scope.runtime.store, page, stamp)) })
}

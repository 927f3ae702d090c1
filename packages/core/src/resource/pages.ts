import { invalid, RestError } from '../error.ts'
import { getRequestKey } from '../keys.ts'
import { commit } from '../store/confirm.ts'
import type { Entry } from '../store/entry.ts'
import { expireDependents, isLinked, type Stamp } from '../store/graph.ts'
import type { List, Page } from '../store/list.ts'
import type { Normalized } from '../store/normalize.ts'
import type { Caller } from '../store/query.ts'
import type { Store } from '../store/store.ts'
import { isEqual, type Fields } from '../values.ts'
import { Fetching } from '../views/fetching.ts'
import { shapeKey } from '../views/handle.ts'
import { chunk, createPagesView, MAX_PAGES, pagesReader } from '../views/pages.ts'
import type { PagesOptions, PagesView } from '../views/types.ts'
import { isSummary, toEntities, toRows, unwrapList } from './answer.ts'
import type { Cache } from './cache.ts'
import { ask, labelOf, methodOf, type Call, type CallOptions } from './call.ts'
import { attemptCall, fly, type Landing } from './flight.ts'
import type { Paging } from './pagination.ts'
import { findList } from './queries.ts'
import { asSearch, isGone } from './reads.ts'
import { isWriting } from './revalidate.ts'
import type { Scope } from './scope.ts'
import { fetchOptions, readerOfList } from './views.ts'

interface FreshPage {
  page: Page
  readonly rows: Normalized
  readonly total: number | undefined
  readonly whole: boolean
  readonly started: Stamp
}

const digestOf = ({ roots }: Normalized): string => `${roots.length} ${roots[0]?.id} ${roots.at(-1)?.id}`

/**
 * How many loaded pages can stay as they are. Rows that left have pulled unseen ones back across the boundary,
 * so the pages that they left short are read again.
 */
function countIntact({ pages = [], confirmed }: List): number {
  let left = confirmed.length
  const short = pages.findIndex(({ size }) => (left -= size) < 0)
  return short < 0 ? pages.length : short
}

/** Reads the pages that are `wanted` in order, each from what the one before it says. */
async function readPages(
  scope: Scope,
  call: Call,
  options: CallOptions,
  signal: AbortSignal,
  kept: readonly Page[],
  wanted: (after: number) => number | undefined,
): Promise<{ fresh: FreshPage[]; endsAfter?: number }> {
  const paging = scope.config.pagination as Paging
  const fresh: FreshPage[] = []
  for (let last = 0, number; (number = wanted(last)); last = number) {
    const before =
      fresh.at(-1)?.page.number === number - 1
        ? fresh.at(-1)!.page
        : kept.findLast((page) => page.number === number! - 1)
    if (before && !before.next) return { fresh, endsAfter: before.number }
    const params = before?.next ?? paging.at?.(number) ?? {}
    const sent = paging.toCall?.(scope, call, params) ?? { ...call, params: { ...call.params, ...params } }
    const started = scope.runtime.store.stamp()
    const response = await ask(scope, asSearch(scope, sent), options, signal).catch((error: unknown) => {
      if (number === 1 || !isGone(error)) throw error
    })
    if (!response) return { fresh, endsAfter: number - 1 }

    const { items, total } = unwrapList(scope, sent, response)
    const whole = !isSummary(scope, call.params)
    const rows = toRows(scope, sent, await toEntities(scope, sent, items, whole))
    const count = items.length
    const end = (before?.end ?? (number - 1) * (paging.pageSize ?? 0)) + count
    const next = paging.next({ response, number, count, end, total })
    const repeats = (page: Page): boolean => isEqual(page.params, next)
    const page = { number, params, next, end, size: count, digest: digestOf(rows) }
    if (next && !paging.at && (repeats(page) || kept.some(repeats) || fresh.some((one) => repeats(one.page))))
      throw invalid(
        `${labelOf(scope, sent)}: page ${number} repeats an earlier page's cursor, so paging would never end`,
      )
    // Past the end, some servers answer with no rows and some with the last page again.
    const isRepeat = paging.at && before?.digest === page.digest
    if (number > 1 && ((!count && !next) || isRepeat)) return { fresh, endsAfter: number - 1 }
    fresh.push({ page, rows, total, whole, started })
  }
  return { fresh }
}

const commitPage = (store: Store, { rows, whole, started }: FreshPage, landed: Stamp): Entry[] => {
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
  const { fresh } = await readPages(scope, call, options, signal, [], (after) => {
    if (after < MAX_PAGES) return after + 1
    throw new RestError('limit', `${labelOf(scope, call)}: the included list has over ${MAX_PAGES} pages`)
  })
  return (stamp) => ({ entries: fresh.flatMap((page) => commitPage(scope.runtime.store, page, stamp)) })
}

function request(scope: Scope, list: List, window: string | undefined, extend: boolean) {
  const { runtime, table } = scope
  const { store } = table

  const wait = (): Promise<void> | undefined =>
    extend && isWriting(runtime, table)
      ? new Promise((resolve) => runtime.trafficOf(table).waiting.push(resolve))
      : undefined

  const run = async (call: Call, signal: AbortSignal): Promise<Landing> => {
    const { pages = [], confirmed, wanted } = list
    const appends = extend && !list.isInvalidated()
    const kept = pages.slice(0, appends ? countIntact(list) : 0)
    const numbers = pages.slice(kept.length).map((page) => page.number)
    const canJump = !!(scope.config.pagination as Paging).at
    const next = (after: number): number | undefined => {
      // A page that is asked for during a refetch is part of it.
      const target = list.wanted || wanted || (pages.length ? 0 : 1)
      const number = Math.min(
        numbers.find((one) => one > after) ?? Infinity,
        target > after ? target : Infinity,
      )
      if (number < Infinity) return canJump ? number : Math.max(after, kept.length) + 1
    }
    const { fresh, endsAfter = Infinity } = await readPages(scope, call, {}, signal, kept, next)

    return (stamp) => {
      const read = fresh.map((one): [Page, Entry[]] => [one.page, commitPage(store, one, stamp)])
      // A write since the request started may have moved the boundary, so the caller asks again.
      if (
        appends
          ? list.confirmed !== confirmed || (list.pending.size && isWriting(runtime, table))
          : !list.accept(stamp)
      )
        return {}

      const seen = new Set<Entry>()
      const held = appends ? chunk(confirmed, pages) : []
      const replaced = new Set(held.slice(kept.length).flat())
      const isNew = (entry: Entry): boolean =>
        !(appends && isLinked(entry, list) && !replaced.has(entry)) && seen.size < seen.add(entry).size
      const all = kept.map((page, index): [Page, Entry[]] => [page, held[index]!])
      for (const [page, entries] of read) {
        const members = entries.filter(isNew)
        all.push([{ ...page, size: members.length }, members])
      }
      all.sort(([a], [b]) => a.number - b.number)
      // A first jump that lands past the end leaves one empty page, so that there is something to show.
      if (!all.length) all.push([{ number: endsAfter + 1, params: {}, end: 0, size: 0, digest: '' }, []])
      const last = all.at(-1)!
      if (last[0].number === endsAfter) last[0] = { ...last[0], next: undefined }

      list.params = call.params
      list.pages = all.map(([page]) => page)
      list.page = Math.min(list.wanted || list.page || 1, last[0].number)
      const complete = !last[0].next && last[0].number === all.length
      const total = fresh.length ? fresh.at(-1)!.total : list.total
      list.replace({ members: all.flatMap(([, members]) => members), total, complete }, stamp.rank)
      expireDependents(list)
      return { list }
    }
  }

  return (caller: Caller<unknown, void>): Promise<unknown> =>
    attemptCall(scope, caller, () => {
      const call = { handler: 'pages', method: methodOf(scope, 'list'), params: list.params }
      const key = `${list.key} ${extend && list.wanted}`
      return fly({ scope, call, options: {}, key, event: { key: list.key, window }, wait, run }, caller)
    })
}

export function pagesView(
  scope: Scope,
  params: Fields,
  options: PagesOptions<Fields>,
  elsewhere: (cache: Cache) => unknown,
): PagesView<Fields> {
  const { key } = options
  return createPagesView(
    {
      query() {
        const list = findList(scope, getRequestKey(scope.config.name, 'pages', params, key), params)
        list.request = request(scope, list, key, false)
        return list
      },
      shape: shapeKey(options),
      watch: (list: List) => new Fetching(list, pagesReader(list, readerOfList(scope, list, options))),
      options: fetchOptions(scope, options),
      cache: scope.runtime.cache,
      in: elsewhere,
    },
    (list) => request(scope, list, key, true),
  )
}

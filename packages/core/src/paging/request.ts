import type { Cache } from '../config/cache.ts'
import { getRequestKey } from '../keys.ts'
import { fly, type Landing } from '../reads/flight.ts'
import { findList } from '../reads/queries.ts'
import { whenDrained } from '../reads/revalidate.ts'
import { fetchOptions, readerOfList } from '../reads/view-options.ts'
import { attemptCall, methodOf, type Call } from '../requests/call.ts'
import type { Scope } from '../requests/scope.ts'
import type { Entry } from '../store/entry.ts'
import { expireDependents, isLinked } from '../store/graph.ts'
import type { List, Page } from '../store/list.ts'
import type { Caller } from '../store/query.ts'
import { markStale } from '../store/stale.ts'
import type { Fields } from '../values.ts'
import { Fetching } from '../views/fetching.ts'
import { shapeKey } from '../views/handle.ts'
import type { PagesOptions, PagesView } from '../views/types.ts'
import { commitPage, readPages } from './read-pages.ts'
import type { Paging } from './strategies.ts'
import { chunk, createPagesView, pagesReader, turnIfLoaded } from './view.ts'

type Filled = [Page, Entry[]]

/** Stands for a page that was asked for first and lies past the end, so that there is something to show. */
const emptyPage = (number: number): Page => ({ number, params: {}, end: 0, size: 0, digest: '' })

/**
 * The loaded pages that can stay as they are. Rows that left have pulled unseen ones back across the boundary,
 * so the pages that they left short are read again.
 */
function intactPages({ pages = [], confirmed }: List): readonly Page[] {
  let left = confirmed.length
  const short = pages.findIndex(({ size, digest }) => !digest || (left -= size) < 0)
  return short < 0 ? pages : pages.slice(0, short)
}

/** Puts the pages that were read among those that were kept, in order and with no row twice. */
function combine(list: List, kept: readonly Page[], read: readonly Filled[]): Filled[] {
  const held = kept.length ? chunk(list.confirmed, list.pages!) : []
  const replaced = new Set(held.slice(kept.length).flat())
  const seen = new Set<Entry>()
  const isNew = (entry: Entry): boolean =>
    !(kept.length && isLinked(entry, list) && !replaced.has(entry)) && seen.size < seen.add(entry).size
  const all = kept.map((page, index): Filled => [page, held[index]!])
  for (const [page, entries] of read) {
    const members = entries.filter(isNew)
    all.push([{ ...page, size: members.length }, members])
  }
  return all.sort(([a], [b]) => a.number - b.number)
}

/** A request that reads a paged list again, or with `extend` adds the page that it wants, and unless it may `jump`, those on the way. */
function request(scope: Scope, list: List, window: string | undefined, extend: boolean, jump = true) {
  const { runtime, table } = scope
  const canJump = jump && !!(scope.config.pagination as Paging).at

  const wait = (): Promise<void> | undefined => (extend ? whenDrained(runtime, table) : undefined)

  const run = async (call: Call, signal: AbortSignal): Promise<Landing> => {
    const { pages = [], confirmed, wanted, complete: wasComplete } = list
    const appends = extend && !list.isInvalidated()
    const kept = appends ? intactPages(list) : []
    const numbers = pages.slice(kept.length).flatMap((page) => (page.digest || !extend ? page.number : []))
    const next = (last: Page | undefined): number | undefined => {
      const after = last?.number ?? 0
      // A page that is asked for during a refetch is part of it.
      const asked = list.wanted || wanted || (pages.length ? 0 : 1)
      const target = kept.findLast((page) => page.number === asked) ? 0 : asked
      const number = Math.min(
        numbers.find((one) => one > after) ?? Infinity,
        target > after ? target : Infinity,
      )
      if (number < Infinity) return canJump ? number : Math.max(after, kept.length) + 1
      // Rows that joined a complete list may have spilled on to a page of their own.
      if (wasComplete && last && last.end < confirmed.length) return after + 1
    }
    const { fresh, endsAfter = Infinity } = await readPages(scope, call, {}, signal, kept, next)

    return (stamp) => {
      const read = fresh.map((one): Filled => [one.page, commitPage(table.store, one, stamp)])
      // A write since the request started may have moved the boundary, so the caller asks again.
      const isUnsafe =
        list.confirmed !== confirmed || (list.pending.size && runtime.requests.isWriting(table))
      // So may someone else's delete, which only a fallen total gives away.
      const hasShrunk = appends && !isUnsafe && (fresh.at(-1)?.total ?? Infinity) < list.total!
      if (hasShrunk) markStale(list)
      if (appends ? isUnsafe || hasShrunk : !list.accept(stamp)) return {}

      const all = combine(list, kept, read)
      if (!all.length) all.push([emptyPage(endsAfter + 1), []])
      const last = all.at(-1)!
      if (last[0].number === endsAfter) last[0] = { ...last[0], next: undefined }
      if (list.wanted > endsAfter) list.wantPage(0)
      list.define({ params: call.params }).setPages(all.map(([page]) => page))
      turnIfLoaded(list)
      const complete = !last[0].next && last[0].number === all.length
      const total = fresh.length ? fresh.at(-1)!.total : list.total
      list.replace(
        { members: all.flatMap(([, members]) => members), total, complete },
        stamp.rank,
        all.length > 1 || endsAfter < Infinity,
      )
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
        return list.define({ request: request(scope, list, key, false) })
      },
      shape: shapeKey(options),
      watch: (list: List) => new Fetching(list, pagesReader(list, readerOfList(scope, list, options))),
      options: fetchOptions(scope, options),
      cache: scope.runtime.cache,
      in: elsewhere,
    },
    (list, jump) => request(scope, list, key, true, jump),
  )
}

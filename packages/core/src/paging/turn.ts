// Turning to a page is a loop: ask, and look whether the page is there. It goes round again when an answer was
// dropped or another request came between. Invariant: it starts no request while the list has one under way.

import { DEV } from '../dev.ts'
import { aborted, invalid, RestError, withRemedy } from '../error.ts'
import { expireDependents } from '../store/graph.ts'
import type { List } from '../store/list.ts'
import type { Query } from '../store/query.ts'
import { cancelQuery, handled, ignore } from '../views/fetch-query.ts'
import type { Fetching } from '../views/fetching.ts'
import type { FetchOptions, LoadAllOptions } from '../views/types.ts'
import { MAX_PAGES } from './paging.ts'
import { hasPage, hasPageAfter, headingOf, turnIfLoaded, type Want } from './position.ts'

/** One view's hold on a paged list. */
export interface Pager {
  readonly watch: Fetching
  readonly list: List
  /** Asks for the page that the list wants, keeping those that it has. */
  readonly extend: Query['request']
}

/** From this many pages on, `loadAll` adds this fraction of them at a time. */
const RUN = 32

const stopped = ({ table }: List, cause?: unknown): RestError =>
  aborted(table.name, 'loading pages was aborted', cause)

/** Whether a page is loaded, or known to lie past the end. */
const isSettled = (list: List, number: number): boolean =>
  !!list.stamp && (hasPage(list.pages, number) || !hasPageAfter(list, number - 1))

/** Sends one request for a page, and says whether that found the page to lie past the end. */
async function askFor({ watch, list, extend }: Pager, want: Want): Promise<boolean> {
  const { store } = list.table
  const heading = headingOf(list)
  heading.wanted = want
  // A refetch must not settle for a request that leaves the loaded pages as they are.
  const rank = store.tick()
  try {
    await store.batch(() => list.load(extend, { reason: 'page' }, false, list.isInvalidated() ? rank : 0))
    return !headingOf(list).wanted && !watch.paused
  } finally {
    heading.wanted = undefined
  }
}

export async function turnTo(pager: Pager, want: Want): Promise<void> {
  const { watch, list } = pager
  const { name, store } = list.table
  const { number } = want
  if (!Number.isSafeInteger(number) || number < 1 || number > 1e6)
    throw invalid(`${name}: ${number} is no page number`, DEV && 'Pages count from 1 to 1,000,000')
  watch.resume()
  headingOf(list).asked = number
  for (let hasAsked = false; !isSettled(list, number) || (!hasAsked && list.isInvalidated());) {
    if (watch.paused) throw stopped(list)
    if (list.loading) await list.loading.promise
    else {
      hasAsked = true
      if (await askFor(pager, want)) break
    }
  }
  store.batch(() => {
    turnIfLoaded(list)
    expireDependents(list)
  })
}

export async function turnThrough(
  pager: Pager,
  freshness: FetchOptions<never>,
  options: LoadAllOptions,
): Promise<void> {
  const { watch, list } = pager
  const { onProgress, signal, maxPages = MAX_PAGES } = options
  let abort = ignore
  const abortion = handled(new Promise((_, reject) => (abort = () => reject(stopped(list, signal?.reason)))))
  const unlessAborted = (promise: Promise<unknown>): Promise<unknown> =>
    signal ? Promise.race([promise, abortion]) : promise
  signal?.addEventListener('abort', abort)
  const heading = headingOf(list)
  try {
    // Pages that have gone stale are not part of "all".
    if (list.stamp && !signal?.aborted) await unlessAborted(watch.load(freshness))
    for (let number = 0; ;) {
      if (signal?.aborted) throw stopped(list, signal.reason)
      // Taking pages in costs as much as the list is long, so a long list takes them in runs.
      const step = list.pages?.at(-1)?.number === number ? Math.ceil((number + 1) / RUN) : 1
      number = Math.min(number + step, maxPages)
      await unlessAborted(turnTo(pager, { number, jump: false }))
      const { members, total } = list.shown()
      if (step > 1 || hasPage(list.pages, number))
        onProgress?.({ pages: list.page, loaded: members.length, total })
      if (watch.paused || headingOf(list) !== heading) throw stopped(list)
      if (!hasPageAfter(list, number)) return
      if (number >= maxPages) {
        const cause = `${list.table.name}: loadAll found over ${maxPages} pages`
        throw new RestError('limit', withRemedy(cause, DEV && 'Raise `maxPages` if that is right'))
      }
    }
  } finally {
    signal?.removeEventListener('abort', abort)
    // The request runs on if anyone else is waiting for it.
    if (signal?.aborted && watch.holds < 2 && (list.stamp || !watch.isActive)) cancelQuery(list)
  }
}

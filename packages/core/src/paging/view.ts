import { aborted, invalid, RestError } from '../error.ts'
import { expireDependents } from '../store/graph.ts'
import type { List, Page } from '../store/list.ts'
import type { Query } from '../store/query.ts'
import { reuse } from '../values.ts'
import { cancelQuery, handled, ignore } from '../views/fetch-query.ts'
import type { Fetching, Reader } from '../views/fetching.ts'
import { createFetchingView, finder, type ViewSpec } from '../views/handle.ts'
import type { LoadAllOptions, PagesView } from '../views/types.ts'

/** Cuts a list into pages of the sizes that the server sent. The last takes whatever is left. */
export function chunk<T>(items: readonly T[], pages: readonly Page[]): T[][] {
  let start = 0
  return pages.map(({ size }, index) =>
    items.slice(start, index < pages.length - 1 ? (start += size) : undefined),
  )
}

export const MAX_PAGES = 10_000

/** From this many pages on, `loadAll` adds this fraction of them at a time. */
const RUN = 32

const NOTHING: readonly never[] = []

const hasPageAfter = ({ pages }: List, number: number): boolean => {
  const last = pages?.at(-1)
  return !!last && (number < last.number || !!last.next)
}

const hasPage = ({ pages }: List, number: number): boolean =>
  !!pages?.findLast((page) => page.number === number)

/** Makes the page that was last asked for the current one, once it is there. */
export function turnIfLoaded(list: List): void {
  const last = list.pages?.at(-1)
  if (!last) return
  const isPastEnd = list.asked > last.number && !last.next
  const candidates = [
    isPastEnd ? last.number : list.asked,
    list.page,
    list.page ? last.number : list.pages![0]!.number,
  ]
  list.setPages(
    list.pages,
    candidates.find((number) => hasPage(list, number)),
  )
}

const stopped = (name: string, cause?: unknown): RestError =>
  aborted(name, 'loading pages was aborted', cause)

export const pagesReader =
  (list: List, readList: Reader): Reader =>
  (state, scan, previous) => {
    readList(state, scan, previous)
    const { pages = NOTHING, page } = list
    const old = previous?.pages as (readonly unknown[])[] | undefined
    const shown = Array<readonly unknown[]>(pages.at(-1)?.number ?? 0).fill(NOTHING)
    chunk((state.data ?? NOTHING) as unknown[], pages).forEach((rows, index) => {
      const at = pages[index]!.number - 1
      shown[at] = reuse(old?.[at], rows)
    })
    state.pages = reuse(old, shown)
    state.page = page
    state.hasNext = hasPageAfter(list, page)
  }

/** `extend` asks for the page that the list wants, keeping those that it has. */
export function createPagesView<Entity>(
  spec: ViewSpec<Fetching>,
  extend: (list: List, jump: boolean) => Query['request'],
): PagesView<Entity> {
  const find = finder(spec)

  async function turnTo(watch: Fetching, number: number, jump = true): Promise<void> {
    const list = watch.query as List
    const { name, store } = list.table
    if (!Number.isSafeInteger(number) || number < 1 || number > 1e6)
      throw invalid(`${name}: ${number} is no page number. Pages count from 1 to 1,000,000`)
    watch.resume()
    list.askForPage(number)
    const isThere = (): boolean => !!list.stamp && (hasPage(list, number) || !hasPageAfter(list, number - 1))
    // An answer that writes have made unsafe to append is dropped, and the loop asks again.
    for (let tried = false; !isThere() || (!tried && list.isInvalidated());) {
      if (watch.paused) throw stopped(name)
      if (list.loading) {
        await list.loading.promise
        continue
      }
      tried = true
      list.wantPage(number)
      // A refetch must not settle for this request, which leaves the loaded pages as they are.
      const rank = store.tick()
      const promise = store.batch(() => list.load(extend(list, jump), false, list.isInvalidated() ? rank : 0))
      try {
        await promise
        if (!list.wanted && !watch.paused) break
      } finally {
        list.wantPage(0)
      }
    }
    store.batch(() => {
      turnIfLoaded(list)
      expireDependents(list)
    })
  }

  const load = (run: (watch: Fetching, list: List) => Promise<void>): Promise<readonly Entity[]> => {
    const watch = find()
    const loading = watch.hold(async () => {
      await run(watch, watch.query as List)
      return watch.complete()
    })
    return handled(loading as Promise<Entity[]>)
  }

  async function turnThrough(watch: Fetching, list: List, options: LoadAllOptions): Promise<void> {
    const { onProgress, signal, maxPages = MAX_PAGES } = options
    const { name } = list.table
    let abort = ignore
    const abortion = handled(
      new Promise((_, reject) => (abort = () => reject(stopped(name, signal!.reason)))),
    )
    signal?.addEventListener('abort', abort)
    const { resets } = list
    try {
      // Pages that have gone stale are not part of "all".
      if (list.stamp && !signal?.aborted) await Promise.race([watch.load(spec.options), abortion])
      for (let number = 0; ;) {
        if (signal?.aborted) throw stopped(name, signal.reason)
        // Taking pages in costs as much as the list is long, so a long list takes them in runs.
        const step = list.pages?.at(-1)?.number === number ? Math.ceil((number + 1) / RUN) : 1
        number = Math.min(number + step, maxPages)
        const turn = turnTo(watch, number, step === 1)
        await (signal ? Promise.race([turn, abortion]) : turn)
        const { members, total } = list.shown()
        if (step > 1 || hasPage(list, number))
          onProgress?.({ pages: list.page, loaded: members.length, total })
        if (watch.paused || list.resets !== resets) throw stopped(name)
        if (!hasPageAfter(list, number)) return
        if (number >= maxPages)
          throw new RestError(
            'limit',
            `${name}: loadAll found over ${maxPages} pages. Raise \`maxPages\` if that is right`,
          )
      }
    } finally {
      signal?.removeEventListener('abort', abort)
      // The request runs on if anyone else is waiting for it.
      if (signal?.aborted && watch.holds < 2 && (list.stamp || !watch.isActive)) cancelQuery(list)
    }
  }

  return Object.assign(createFetchingView(spec, find), {
    loadNext: () => load((watch, list) => turnTo(watch, list.page + 1)),
    loadPage: (number: number) => load((watch) => turnTo(watch, number)),
    loadAll: (options: LoadAllOptions = {}) => load((watch, list) => turnThrough(watch, list, options)),
    reset() {
      const { query } = find()
      query.table.store.batch(() => {
        cancelQuery(query)
        query.reset()
        for (const observer of query.observers.values()) observer.resume()
      })
    },
  }) as PagesView<Entity>
}

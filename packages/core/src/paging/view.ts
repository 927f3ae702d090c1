import { getRequestKey } from '../keys.ts'
import { fetchOptions } from '../reads/view-options.ts'
import type { List } from '../store/list.ts'
import { reuse, type Fields } from '../values.ts'
import { cancelQuery, handled } from '../views/fetch-query.ts'
import { Fetching, type Reader } from '../views/fetching.ts'
import { createFetchingView, Finder, shapeKey, type ViewSpec } from '../views/handle.ts'
import type { LoadAllOptions, PagesOptions, PagesView } from '../views/types.ts'
import type { PagedSource, Paging } from './paging.ts'
import { chunk, hasPageAfter } from './position.ts'
import { requestFor } from './request.ts'
import { turnThrough, turnTo, type Pager } from './turn.ts'

const NOTHING: readonly never[] = []

const pagesReader =
  (list: List, readList: Reader): Reader =>
  (state, scan, previous) => {
    readList(state, scan, previous)
    const { pages = NOTHING, page } = list
    const old = previous?.pages as (readonly unknown[])[] | undefined
    const shown = Array<readonly unknown[]>(pages.at(-1)?.number ?? 0).fill(NOTHING)
    const chunks = chunk((state.data ?? NOTHING) as unknown[], pages)
    pages.forEach(
      ({ number }, index) => (shown[number - 1] = reuse(old?.[number - 1], chunks[index] ?? NOTHING)),
    )
    state.pages = reuse(old, shown)
    state.page = page
    state.hasNext = hasPageAfter(list, page)
  }

export function pagesView(source: PagedSource, options: PagesOptions<Fields>): PagesView<Fields> {
  const { scope, params } = source
  const { key } = options
  const spec: ViewSpec<Fetching> = {
    query() {
      const list = source.find(getRequestKey(scope.config.name, 'pages', params, key))
      return list.define({ request: requestFor(scope, list, key, 'renew') })
    },
    shape: shapeKey(options),
    watch: (list: List) => new Fetching(list, pagesReader(list, source.reader(list))),
    options: fetchOptions(scope, options),
    cache: scope.runtime.cache,
    in: source.in,
  }
  const finder = new Finder(spec)

  function load(turn: (pager: Pager) => Promise<void>): Promise<readonly Fields[]> {
    const watch = finder.find()
    const list = watch.query as List
    const loading = watch.hold(async () => {
      await turn({ watch, list, extend: requestFor(scope, list, key, 'extend') })
      return watch.complete()
    })
    return handled(loading as Promise<Fields[]>)
  }

  const jump = !!(scope.config.pagination as Paging).at
  return Object.assign(createFetchingView(spec, finder), {
    loadNext: () => load((pager) => turnTo(pager, { number: pager.list.page + 1, jump: false })),
    loadPage: (number: number) => load((pager) => turnTo(pager, { number, jump })),
    loadAll: (given: LoadAllOptions = {}) => load((pager) => turnThrough(pager, spec.options, given)),
    reset() {
      const { query } = finder.find()
      query.table.store.batch(() => {
        cancelQuery(query)
        query.reset()
        for (const observer of query.observers) observer.resume()
      })
    },
  }) as PagesView<Fields>
}

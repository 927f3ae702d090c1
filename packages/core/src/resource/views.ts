import { invalid } from '../error.ts'
import type { Id } from '../store/ids.ts'
import type { List } from '../store/list.ts'
import type { MetaState } from '../store/meta.ts'
import type { ItemQuery } from '../store/query.ts'
import type { Fields } from '../values.ts'
import { Fetching, type Reader } from '../views/fetching.ts'
import { createFetchingView, createView, shapeKey } from '../views/handle.ts'
import { MetaWatch } from '../views/meta.ts'
import { itemReader, listReader } from '../views/readers.ts'
import type { FetchOptions, ListOptions, PagesOptions } from '../views/types.ts'
import type { View } from '../views/view.ts'
import { runtimeOf, type Cache } from './cache.ts'
import type { Paging } from './pagination.ts'
import { itemQuery, listQuery } from './queries.ts'
import type { Scope } from './scope.ts'

export const fetchOptions = ({ config }: Scope, options: FetchOptions<never>): FetchOptions<never> =>
  options.staleTime === undefined ? { ...options, staleTime: config.staleTime } : options

export const readerOfList = (scope: Scope, list: List, options: ListOptions<Fields>): Reader =>
  listReader(list, options, options.whole ? (id) => itemQuery(scope.at(list.params), id) : undefined)

const move = (scope: Scope, cache: Cache): Scope => scope.in(runtimeOf(cache))

export const itemView = (scope: Scope, id: Id, options: ListOptions<Fields> = {}): View<unknown> =>
  createFetchingView({
    query: () => itemQuery(scope, id, options.params as Fields),
    shape: shapeKey(options),
    watch: (query: ItemQuery) => new Fetching(query, itemReader(query, options)),
    options: fetchOptions(scope, options),
    cache: scope.runtime.cache,
    in: (cache) => itemView(move(scope, cache), id, options),
  })

export const listView = (scope: Scope, params?: Fields, options: ListOptions<Fields> = {}): View<unknown> =>
  createFetchingView({
    query: () => listQuery(scope, { ...options.params, ...params }),
    shape: shapeKey(options),
    watch: (list: List) => new Fetching(list, readerOfList(scope, list, options)),
    options: fetchOptions(scope, options),
    cache: scope.runtime.cache,
    in: (cache) => listView(move(scope, cache), params, options),
  })

export function pagedView(outer: Scope, given?: Fields, options: PagesOptions<Fields> = {}): View<unknown> {
  const { name, pagination } = outer.config
  if (!pagination) throw invalid(`${name}: pages needs the \`pagination\` option, such as byPage()`)
  const params = { ...outer.params, ...options.params, ...given }
  return (pagination as Paging).view(outer.at(params), params, options, (cache) =>
    pagedView(move(outer, cache), given, options),
  )
}

export const metaView = (scope: Scope, id: Id): View<MetaState> =>
  createView({
    query: () => itemQuery(scope, id),
    shape: 'meta',
    watch: (query: ItemQuery) => new MetaWatch(query),
    options: { passive: true },
    cache: scope.runtime.cache,
    in: (cache) => metaView(move(scope, cache), id),
  })

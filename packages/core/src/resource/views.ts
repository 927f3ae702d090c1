import { invalid } from '../error.ts'
import type { Id } from '../store/ids.ts'
import type { List } from '../store/list.ts'
import type { MetaState } from '../store/meta.ts'
import type { ItemQuery } from '../store/query.ts'
import { copy, type Fields } from '../values.ts'
import { Fetching, type Reader } from '../views/fetching.ts'
import { createFetchingView, createView, shapeKey } from '../views/handle.ts'
import { MetaWatch } from '../views/meta.ts'
import { itemReader, listReader } from '../views/readers.ts'
import type { FetchOptions, ListOptions, PagesOptions } from '../views/types.ts'
import type { View } from '../views/view.ts'
import { runtimeOf, type Cache } from './cache.ts'
import { checkParams } from './call.ts'
import type { Paging } from './pagination.ts'
import { itemQuery, listQuery } from './queries.ts'
import type { Scope } from './scope.ts'

/** A copy, so that a subscription ends with the options that it began with. */
export function fetchOptions({ config }: Scope, options: FetchOptions<never>): FetchOptions<never> {
  const { staleTime = config.staleTime } = options
  return { ...options, staleTime }
}

export const readerOfList = (scope: Scope, list: List, options: ListOptions<Fields>): Reader =>
  listReader(list, options, options.whole ? (id) => itemQuery(scope.at(list.params), id) : undefined)

const move = (scope: Scope, cache: Cache): Scope => scope.in(runtimeOf(cache))

export function itemView(scope: Scope, id: Id, options: ListOptions<Fields> = {}): View<unknown> {
  const params = copy(options.params as Fields | undefined)
  return createFetchingView({
    query: () => itemQuery(scope, id, params),
    shape: shapeKey(options),
    watch: (query: ItemQuery) => new Fetching(query, itemReader(query, options)),
    options: fetchOptions(scope, options),
    cache: scope.runtime.cache,
    in: (cache) => itemView(move(scope, cache), id, options),
  })
}

/** A copy, since a view reads its params only when it is first used. */
function paramsOf(scope: Scope, given: Fields | undefined, options: ListOptions<Fields>): Fields {
  checkParams(scope, given)
  return copy({ ...scope.params, ...options.params, ...given })
}

export function listView(scope: Scope, given?: Fields, options: ListOptions<Fields> = {}): View<unknown> {
  const params = paramsOf(scope, given, options)
  return createFetchingView({
    query: () => listQuery(scope, params),
    shape: shapeKey(options),
    watch: (list: List) => new Fetching(list, readerOfList(scope, list, options)),
    options: fetchOptions(scope, options),
    cache: scope.runtime.cache,
    in: (cache) => listView(move(scope, cache), params, options),
  })
}

export function pagedView(scope: Scope, given?: Fields, options: PagesOptions<Fields> = {}): View<unknown> {
  const { name, pagination } = scope.config
  if (!pagination) throw invalid(`${name}: pages needs the \`pagination\` option, such as byPage()`)
  const params = paramsOf(scope, given, options)
  return (pagination as Paging).view(scope.at(params), params, options, (cache) =>
    pagedView(move(scope, cache), params, options),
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

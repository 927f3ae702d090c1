import type { Cache } from '../config/cache.ts'
import { DEV } from '../dev.ts'
import { invalid } from '../error.ts'
import type { PagedSource, Paging } from '../paging/paging.ts'
import { itemQuery } from '../reads/get.ts'
import { listQuery } from '../reads/list.ts'
import { findList } from '../reads/queries.ts'
import { fetchOptions, readerOfList } from '../reads/view-options.ts'
import { checkParams } from '../requests/call.ts'
import { copyParams } from '../requests/params.ts'
import { runtimeOf } from '../requests/runtime.ts'
import type { Scope } from '../requests/scope.ts'
import type { Id } from '../store/ids.ts'
import type { List } from '../store/list.ts'
import type { MetaState } from '../store/meta.ts'
import type { ItemQuery } from '../store/query.ts'
import type { Fields } from '../values.ts'
import { Fetching } from '../views/fetching.ts'
import { createFetchingView, createView, shapeKey } from '../views/handle.ts'
import { MetaWatch } from '../views/meta.ts'
import { itemReader } from '../views/readers.ts'
import type { ListOptions, PagesOptions } from '../views/types.ts'
import type { View } from '../views/view.ts'
import { checkViewNames } from './option-names.ts'

const move = (scope: Scope, cache: Cache): Scope => scope.in(runtimeOf(cache))

export function itemView(scope: Scope, id: Id, options: ListOptions<Fields> = {}): View<unknown> {
  if (DEV) checkViewNames(scope, options)
  const params = copyParams(options.params as Fields | undefined)
  return createFetchingView({
    query: () => itemQuery(scope, id, params),
    shape: shapeKey(options),
    watch: (query: ItemQuery) => new Fetching(query, itemReader(query, options)),
    options: fetchOptions(scope, options),
    cache: scope.runtime.cache,
    in: (cache) => itemView(move(scope, cache), id, { ...options, params }),
  })
}

/** A copy, since a view reads its params only when it is first used. */
function paramsOf(scope: Scope, given: Fields | undefined, options: ListOptions<Fields>): Fields {
  if (DEV) checkViewNames(scope, options)
  checkParams(scope, given)
  return copyParams({ ...scope.params, ...options.params, ...given })
}

export function listView(scope: Scope, given?: Fields, options: ListOptions<Fields> = {}): View<unknown> {
  const params = paramsOf(scope, given, options)
  return createFetchingView({
    query: () => listQuery(scope, params).spell(params),
    shape: shapeKey(options),
    watch: (list: List) => new Fetching(list, readerOfList(scope, list, options)),
    options: fetchOptions(scope, options),
    cache: scope.runtime.cache,
    in: (cache) => listView(move(scope, cache), params, options),
  })
}

export function paginationOf({ config }: Scope): Paging {
  if (config.pagination) return config.pagination as Paging
  throw invalid(`${config.name}: pages needs the \`pagination\` option${DEV ? ', such as byPage()' : ''}`)
}

export function pagedView(outer: Scope, given?: Fields, options: PagesOptions<Fields> = {}): View<unknown> {
  const params = paramsOf(outer, given, options)
  const scope = outer.at(params)
  const source: PagedSource = {
    scope,
    params,
    find: (key) => findList(scope, key, params).spell(params),
    reader: (list) => readerOfList(scope, list, options),
    in: (cache) => pagedView(move(outer, cache), params, options),
  }
  return paginationOf(scope).view(source, options)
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

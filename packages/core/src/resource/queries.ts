import { getRequestKey } from '../keys.ts'
import type { Id } from '../store/ids.ts'
import { List } from '../store/list.ts'
import { ItemQuery, type Caller } from '../store/query.ts'
import { copy, type Fields } from '../values.ts'
import { queryOf, type CallOptions } from './call.ts'
import type { AnyClient } from './options.ts'
import { getItem, getList } from './reads.ts'
import type { Scope } from './scope.ts'

/** What a handler call hands on to the reads that its `include` needs. */
export interface Origin extends Pick<CallOptions, 'clientArgs' | 'headers'> {
  readonly client: AnyClient
}

/** Credentials meant for one client go to no other. */
function optionsOf(scope: Scope, params: Fields | undefined, caller: Caller<unknown, void>): CallOptions {
  const origin = caller.origin as Origin | undefined
  return origin?.client === scope.config.client ? { ...origin, params } : { params }
}

export function itemQuery(outer: Scope, id: Id, params?: Fields): ItemQuery {
  const scope = outer.at(params)
  const { table } = scope
  const extra = params && queryOf(scope, params)
  const key = getRequestKey(scope.config.name, 'get', id, extra)
  const query = table.query(key, () => new ItemQuery(table, key, id))
  query.hasParams = !!extra
  // Under a nested URL, only a scope that names the parent can fetch.
  if (!query.request || scope.hasParent)
    query.request = (caller) => getItem(scope, id, optionsOf(scope, extra, caller), caller)
  return query
}

export const findItemQuery = ({ table, config }: Scope, id: Id): ItemQuery | undefined =>
  table.queries.get(getRequestKey(config.name, 'get', id)) as ItemQuery | undefined

export function findList(scope: Scope, key: string, params: Fields): List {
  const { table } = scope
  return table.query(key, () => new List(table, key, copy(params)))
}

export function listQuery(outer: Scope, given?: Fields): List {
  const scope = outer.at(given)
  const params = copy({ ...given, ...scope.params })
  const list = findList(scope, getRequestKey(scope.config.name, 'list', params), params)
  list.request = (caller) => getList(scope, optionsOf(scope, params, caller), caller)
  return list
}

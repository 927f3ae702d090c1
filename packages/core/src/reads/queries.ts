import type { AnyClient } from '../config/options.ts'
import { getRequestKey } from '../keys.ts'
import { queryOf, type CallOptions } from '../requests/call.ts'
import type { Scope } from '../requests/scope.ts'
import type { Entry } from '../store/entry.ts'
import type { Id } from '../store/ids.ts'
import { List } from '../store/list.ts'
import { ItemQuery, type Caller } from '../store/query.ts'
import type { Fields } from '../values.ts'

/** What a handler call hands on to the reads that its `include` needs. */
export interface Origin extends Pick<CallOptions, 'clientArgs' | 'headers'> {
  readonly client: AnyClient
}

/** Credentials meant for one client go to no other. */
export function optionsOf(
  scope: Scope,
  params: Fields | undefined,
  caller: Caller<unknown, void>,
): CallOptions {
  const origin = caller.origin as Origin | undefined
  return origin?.client === scope.config.client ? { ...origin, params } : { params }
}

/** The query for one entity. It can fetch once `itemQuery` has given it its request. */
export function findItem(scope: Scope, id: Id, params?: Fields): ItemQuery {
  const { table, config } = scope
  const extra = params && queryOf(scope, params)
  const key = getRequestKey(config.name, 'get', id, extra)
  return table.query(key, () => new ItemQuery(table, key, id)).define({ hasParams: !!extra })
}

/** The entity that last answered to an alias such as `me`. */
export const aliasedBy = ({ table, config }: Scope, id: Id): Entry | undefined =>
  (table.queries.get(getRequestKey(config.name, 'get', id)) as ItemQuery | undefined)?.target

/** `params` are kept, so they must be a copy. */
export function findList(scope: Scope, key: string, params: Fields): List {
  const { table } = scope
  return table.query(key, () => new List(table, key, params))
}

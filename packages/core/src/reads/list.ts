import { getRequestKey } from '../keys.ts'
import type { Outcome } from '../requests/answer.ts'
import { ask, asSearch, attemptCall, methodOf, type Call, type CallOptions } from '../requests/call.ts'
import { copyParams } from '../requests/params.ts'
import type { Scope } from '../requests/scope.ts'
import type { List } from '../store/list.ts'
import type { Caller } from '../store/query.ts'
import type { Fields } from '../values.ts'
import { pagingOf } from './completeness.ts'
import { fly, type Landing } from './flight.ts'
import { landList } from './land.ts'
import { findList, optionsOf } from './queries.ts'

/** A list that is cached under other params than the server is sent, as a relation's is with `filterBy`. */
export interface Translated {
  find(): List
  toQuery(params: Fields): Fields
}

export function getList<Result>(
  scope: Scope,
  options: CallOptions,
  caller: Caller<Outcome, Result>,
  translated?: Translated,
): Promise<Result> {
  return attemptCall(scope, caller, () => {
    const params = copyParams({ ...scope.params, ...options.params })
    const call = { handler: 'list', method: methodOf(scope, 'list'), params }
    const find = translated?.find ?? (() => listQuery(scope, params))

    const run = async (real: Call, signal: AbortSignal): Promise<Landing> => {
      const target = (): List => find().takeRealIds(real.params)
      const query = options.store === false ? undefined : find()
      const asked = translated?.toQuery(real.params) ?? real.params
      const sent = { ...real, params: asked, isForRelation: !!query?.foreignKey }
      const paging = pagingOf(scope)
      // A relation has no way to ask for more, so it is read to its end.
      const isForRelation = (): boolean => !!(paging && query?.foreignKey)
      if (!isForRelation()) {
        const response = await ask(scope, asSearch(scope, sent), options, signal, query)
        if (!isForRelation()) return landList(scope, sent, options, response, target)
      }
      const land = await paging!.readAll(scope, sent, options, signal)
      return (stamp) => {
        const listing = land(stamp)
        const list = target()
        list.receive(listing, stamp, listing.isPieced)
        return { list }
      }
    }
    return fly({ scope, call, options, key: translated?.find().key, run }, caller)
  })
}

/** `params` are kept, so they must be a copy. */
export function listQuery(outer: Scope, given?: Fields): List {
  const scope = outer.at(given)
  const params = { ...given, ...scope.params }
  const list = findList(scope, getRequestKey(scope.config.name, 'list', params), params)
  return list.define({ request: (caller) => getList(scope, optionsOf(scope, params, caller), caller) })
}

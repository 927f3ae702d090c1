import { getRequestKey } from '../keys.ts'
import { isSummary, unwrapList, type Outcome } from '../requests/answer.ts'
import { ask, asSearch, attemptCall, methodOf, type Call, type CallOptions } from '../requests/call.ts'
import type { Scope } from '../requests/scope.ts'
import type { List } from '../store/list.ts'
import type { Caller } from '../store/query.ts'
import { copy, type Fields } from '../values.ts'
import { isComplete, type PagingSupport } from './completeness.ts'
import { fly, type Landing } from './flight.ts'
import { landEntities } from './land.ts'
import { findList, optionsOf } from './queries.ts'

export function getList<Result>(
  scope: Scope,
  options: CallOptions,
  caller: Caller<Outcome, Result>,
): Promise<Result> {
  return attemptCall(scope, caller, () => {
    const params = { ...scope.params, ...options.params }
    const call = { handler: 'list', method: methodOf(scope, 'list'), params }
    const run = async (sent: Call, signal: AbortSignal): Promise<Landing> => {
      const query = options.store === false ? undefined : listQuery(scope, params)
      const response = await ask(scope, asSearch(scope, sent), options, signal, query)
      const { items, total } = unwrapList(scope, sent, response)
      const isAll = isComplete(scope, response, items.length, total)
      // A relation that showed only the server's first page would give no sign of being cut short.
      const paging = !isAll && query?.foreignKey && (scope.config.pagination as PagingSupport | undefined)
      const complete = isAll || !!paging
      const land = await (paging
        ? paging.readAll(scope, sent, options, signal)
        : landEntities(scope, sent, options, items, !isSummary(scope, sent.params)))
      return (stamp) => {
        const outcome = land(stamp)
        if (!outcome.entries) return outcome
        const list = listQuery(scope, params).define({ params: sent.params })
        list.receive({ members: outcome.entries, total, complete }, stamp)
        return { list }
      }
    }
    return fly({ scope, call, options, run }, caller)
  })
}

export function listQuery(outer: Scope, given?: Fields): List {
  const scope = outer.at(given)
  const params = copy({ ...given, ...scope.params })
  return findList(scope, getRequestKey(scope.config.name, 'list', params), params).define({
    request: (caller) => getList(scope, optionsOf(scope, params, caller), caller),
  })
}

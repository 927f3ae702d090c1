import type { RouteDataType } from '../config/route.ts'
import type { NetworkResponse } from '../http/client.ts'
import {
  isPartialItem,
  isSummary,
  toEntities,
  toRows,
  unwrapData,
  unwrapItem,
  unwrapList,
} from '../requests/answer.ts'
import type { Call, CallOptions } from '../requests/call.ts'
import type { Scope } from '../requests/scope.ts'
import { commit } from '../store/confirm.ts'
import type { List } from '../store/list.ts'
import { isComplete } from './completeness.ts'
import type { Landing } from './flight.ts'

/** Checks the entities of an answer, one or a list of them, and returns the step that puts them in the cache. */
export async function landEntities(
  scope: Scope,
  call: Call,
  options: CallOptions,
  response: NetworkResponse,
  wire: { readonly items: unknown[] } | { readonly item: unknown },
  whole = !('items' in wire ? isSummary : isPartialItem)(scope, call.params),
): Promise<Landing> {
  const isList = 'items' in wire
  const entities = await toEntities(scope, call, isList ? wire.items : [wire.item], whole)
  if (options.store === false) return () => ({ data: isList ? entities : entities[0] })
  const answered = toRows(scope, call, entities, response, true)
  return (stamp) => ({ answered, entries: commit(scope.runtime.store, answered, { stamp, whole }, stamp) })
}

export function landAnswer(
  scope: Scope,
  call: Call,
  options: CallOptions,
  dataType: RouteDataType,
  response: NetworkResponse,
): Promise<Landing> | Landing {
  if (dataType === 'item')
    return landEntities(scope, call, options, response, { item: unwrapItem(scope, call, response) })
  if (dataType === 'list')
    return landEntities(scope, call, options, response, unwrapList(scope, call, response))
  const data = unwrapData(scope, call, response)
  return () => ({ data })
}

/** Like `landAnswer`, for the answer of a list that is cached. `find` gives that list when the answer lands. */
export async function landList(
  scope: Scope,
  call: Call,
  options: CallOptions,
  response: NetworkResponse,
  find: () => List,
): Promise<Landing> {
  const answer = unwrapList(scope, call, response)
  const complete = isComplete(scope, answer, response)
  const land = await landEntities(scope, call, options, response, answer)
  return (stamp) => {
    const outcome = land(stamp)
    if (!outcome.entries) return outcome
    const list = find()
    list.receive({ members: outcome.entries, total: answer.total, complete }, stamp)
    return { list }
  }
}

import type { RouteDataType } from '../config/route.ts'
import type { NetworkResponse } from '../http/client.ts'
import { isSummary, toEntities, toRows, unwrapData, unwrapItem, unwrapList } from '../requests/answer.ts'
import type { Call, CallOptions } from '../requests/call.ts'
import type { Scope } from '../requests/scope.ts'
import { commit } from '../store/confirm.ts'
import type { Landing } from './flight.ts'

/** Checks the entities of an answer, and returns the step that puts them in the cache. */
export async function landEntities(
  scope: Scope,
  call: Call,
  options: CallOptions,
  wire: unknown[],
  whole: boolean,
  isOne?: boolean,
): Promise<Landing> {
  const entities = await toEntities(scope, call, wire, whole)
  if (options.store === false) return () => ({ data: isOne ? entities[0] : entities })
  const answered = toRows(scope, call, entities)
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
    return landEntities(scope, call, options, [unwrapItem(scope, call, response)], true, true)
  if (dataType === 'list')
    return landEntities(
      scope,
      call,
      options,
      unwrapList(scope, call, response).items,
      !isSummary(scope, call.params),
    )
  const data = unwrapData(scope, call, response)
  return () => ({ data })
}

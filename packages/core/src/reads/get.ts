import type { RestError } from '../error.ts'
import type { NetworkResponse } from '../http/client.ts'
import { isGone } from '../http/failure.ts'
import type { Outcome } from '../requests/answer.ts'
import { ask, attemptCall, methodOf, queryOf, type Call, type CallOptions } from '../requests/call.ts'
import { copyParams } from '../requests/params.ts'
import type { Scope } from '../requests/scope.ts'
import { confirmGone } from '../store/confirm.ts'
import type { Entry } from '../store/entry.ts'
import { isAfter, type Stamp } from '../store/graph.ts'
import { checkId, isId, sameId, type Id } from '../store/ids.ts'
import { track } from '../store/meta.ts'
import type { Caller, ItemQuery } from '../store/query.ts'
import { settle } from '../store/settle.ts'
import { doubt } from '../store/stale.ts'
import type { Fields } from '../values.ts'
import { canBatch, getInBatch } from './batch.ts'
import { fly, type Landing } from './flight.ts'
import { landAnswer } from './land.ts'
import { findItem, optionsOf } from './queries.ts'

/** Records that the entity's own URL answered 404 or 410. */
function noteGone(
  scope: Scope,
  query: ItemQuery,
  call: Call,
  options: CallOptions,
  error: RestError,
  stamp: Stamp,
): void {
  const entry = scope.table.entry(call.id!)
  const { base, table } = entry
  if (base && query.hasParams) {
    // It may be the params that found nothing, so the entity's own URL is asked.
    entry.setReread(rereader(scope, entry, options))
    return doubt(entry)
  }
  if (query.hasParams && base === undefined) return
  // Under another parent than its own, an entity is not found though it exists.
  const isElsewhere = (name: string): boolean =>
    name !== table.model.idField && base?.[name] != null && !sameId(base[name], call.params[name])
  if (!scope.config.scoped && scope.definition.urlParams.some(isElsewhere)) return
  if (confirmGone(entry, stamp)) query.fail(error, stamp.rank)
  settle(table.store)
}

function getAlone<Result>(
  scope: Scope,
  call: Call,
  options: CallOptions,
  caller: Caller<Outcome, Result>,
  event?: false,
): Promise<Result> {
  const stored = options.store !== false
  const query = () => itemQuery(scope, call.id!, call.params)
  const run = async (sent: Call, signal: AbortSignal): Promise<Landing> => {
    let response: NetworkResponse
    let land: Landing
    try {
      response = await ask(scope, sent, options, signal, stored ? query() : undefined)
      // `parseItem` may find that an answer means a 404, as an empty array does to PostgREST.
      land = await landAnswer(scope, sent, options, 'item', response)
    } catch (error) {
      return (stamp) => {
        if (stored && isGone(error)) noteGone(scope, query(), sent, options, error, stamp)
        throw error
      }
    }
    return (stamp) => {
      const outcome = land(stamp)
      const entry = outcome.entries?.[0]
      if (entry) query().receive(entry, stamp)
      const isLatest = entry && !isAfter(entry.table.store.races.get(entry), stamp.rank)
      if (isLatest && scope.config.etag && !queryOf(scope, sent.params)) entry.setEtag(response.headers.etag)
      return outcome
    }
  }
  return fly({ scope, call, options, event, run }, caller)
}

/** Starts a read of one entity, whose meta follows it. */
export function trackRead<Result>(
  scope: Scope,
  id: Id,
  options: CallOptions,
  caller: Caller<Outcome, Result>,
  start: (caller: Caller<Outcome, Result>) => Promise<Result>,
): Promise<Result> {
  // A temporary id may have moved on to a renamed entity by the time that the read ends.
  const countedId = options.store !== false && isId(id) ? scope.table.entry(id).id : undefined
  const count = (step: 1 | -1, error?: RestError): void => {
    if (countedId !== undefined) track(scope.table.entry(countedId), 'read', step, error)
  }
  const counted: Caller<Outcome, Result> = {
    ...caller,
    done(outcome) {
      count(-1)
      return caller.done(outcome)
    },
    failed(error) {
      count(-1, error)
      caller.failed?.(error)
    },
  }
  return scope.runtime.store.batch(() => {
    count(1)
    return attemptCall(scope, counted, () => start(counted))
  })
}

export const getItem = <Result>(
  scope: Scope,
  id: Id,
  options: CallOptions,
  caller: Caller<Outcome, Result>,
): Promise<Result> =>
  trackRead(scope, id, options, caller, (counted) => {
    checkId(id, `${scope.config.name}: the entity to get`)
    const params = copyParams({ ...scope.params, ...options.params })
    const call = { handler: 'get', method: methodOf(scope, 'get'), id, params }
    return canBatch(scope, id, params, options)
      ? getInBatch(scope, call, options, counted, (member) => getAlone(scope, call, options, member, false))
      : getAlone(scope, call, options, counted)
  })

/** How to read an entity again with the credentials of the call that touched it, if it can be read alone. */
export function rereader(
  scope: Scope,
  entry: Entry,
  { clientArgs, headers }: CallOptions = {},
): (() => Promise<unknown>) | undefined {
  if (scope.config.methods?.get === false || !scope.hasParent) return
  return () =>
    getItem(scope, entry.id, forReading({ clientArgs, headers }), {
      related: true,
      why: entry.extra?.staleBy ?? { reason: 'invalidate' },
      done() {},
    })
}

/** Of a write's options, only those that say who is asking belong on a read. */
export const forReading = ({ clientArgs, headers = {} }: CallOptions): CallOptions => ({
  clientArgs,
  headers: Object.fromEntries(
    Object.entries(headers).filter(([name]) => !/^(content-|if-|idempotency-|prefer$)/i.test(name)),
  ),
})

export function itemQuery(outer: Scope, id: Id, params?: Fields): ItemQuery {
  const scope = outer.at(params)
  const query = findItem(scope, id, params)
  // Under a nested URL, only a scope that names the parent can fetch.
  if (query.request !== undefined && !scope.hasParent) return query
  const extra = params && queryOf(scope, params)
  return query.define({ request: (caller) => getItem(scope, id, optionsOf(scope, extra, caller), caller) })
}

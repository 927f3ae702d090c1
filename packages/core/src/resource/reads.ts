import { RestError } from '../error.ts'
import type { NetworkResponse } from '../http/client.ts'
import { commit, confirmRemoval } from '../store/confirm.ts'
import { extraOf, type Entry } from '../store/entry.ts'
import { isAfter, type Stamp } from '../store/graph.ts'
import { checkId, isId, sameId, type Id } from '../store/ids.ts'
import { track } from '../store/meta.ts'
import type { Caller, ItemQuery } from '../store/query.ts'
import { settle } from '../store/settle.ts'
import { doubt } from '../store/stale.ts'
import { isObject, type Fields } from '../values.ts'
import { isSummary, toEntities, toRows, unwrapData, unwrapItem, unwrapList, type Outcome } from './answer.ts'
import { canBatch, getInBatch } from './batch.ts'
import { ask, methodOf, queryOf, type Call, type CallOptions } from './call.ts'
import { attemptCall, fly, type Landing } from './flight.ts'
import type { Paging } from './pagination.ts'
import { itemQuery, listQuery } from './queries.ts'
import type { RouteDataType } from './route.ts'
import type { Scope } from './scope.ts'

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

export const isGone = (error: unknown): error is RestError =>
  error instanceof RestError && (error.status === 404 || error.status === 410)

/** Records that the entity's own URL answered 404 or 410. */
function bury(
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
    extraOf(entry).reread = rereader(scope, entry, options)
    return doubt(entry)
  }
  if (query.hasParams && base === undefined) return
  // Under another parent than its own, an entity is not found though it exists.
  const isElsewhere = (name: string): boolean =>
    name !== table.model.idField && base?.[name] != null && !sameId(base[name], call.params[name])
  if (!scope.config.scoped && scope.definition.urlParams.some(isElsewhere)) return
  // When it went is unknown, so a list's total may or may not still count it.
  confirmRemoval(entry, stamp, { before: base ? undefined : null })
  if (entry.base === null) {
    entry.stamp = stamp
    query.error = error
    query.errorAt = stamp.rank
  }
  settle(table.store)
}

export function getAlone<Result>(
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
    try {
      response = await ask(scope, sent, options, signal, stored ? query() : undefined)
    } catch (error) {
      return (stamp) => {
        if (stored && isGone(error)) bury(scope, query(), sent, options, error, stamp)
        throw error
      }
    }
    const land = await landAnswer(scope, sent, options, 'item', response)
    return (stamp) => {
      const outcome = land(stamp)
      const entry = outcome.entries?.[0]
      if (entry) query().receive(entry, stamp)
      const isLatest = entry && !isAfter(entry.table.store.races.get(entry), stamp.rank)
      if (isLatest && scope.config.etag && !queryOf(scope, sent.params))
        extraOf(entry).etag = response.headers.etag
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
  const count = (step: 1 | -1, error?: RestError): void => {
    if (options.store !== false && isId(id)) track(scope.table.entry(id), 'read', step, error)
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
    const params = { ...scope.params, ...options.params }
    const call = { handler: 'get', method: methodOf(scope, 'get'), id, params }
    return (canBatch(scope, call, options) ? getInBatch : getAlone)(scope, call, options, counted)
  })

/** Whether an answer points to a page after it, or before. */
export function linksTo(relation: 'next' | 'prev', { body, headers }: NetworkResponse): boolean {
  if (headers.link && new RegExp(`rel\\s*=\\s*"?[^",;]*\\b${relation}`, 'i').test(headers.link)) return true
  const field = relation === 'next' ? relation : 'previous'
  return isObject(body) && !!(body[field] || (body.links as Fields | undefined)?.[relation])
}

/** Whether an answer holds a list's whole result. */
export function isComplete(scope: Scope, response: NetworkResponse, count: number, total?: number): boolean {
  const paging = scope.config.pagination as Paging | undefined
  return !(
    total! > count ||
    linksTo('next', response) ||
    linksTo('prev', response) ||
    (paging?.kind === 'cursor' &&
      response.body != null &&
      paging.next({ response, count, total, number: 1, end: count }))
  )
}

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
      const paging = !isAll && query?.foreignKey && (scope.config.pagination as Paging | undefined)
      const complete = isAll || !!paging
      const land = await (paging
        ? paging.readAll(scope, sent, options, signal)
        : landEntities(scope, sent, options, items, !isSummary(scope, sent.params)))
      return (stamp) => {
        const outcome = land(stamp)
        if (!outcome.entries) return outcome
        const list = listQuery(scope, params)
        list.params = sent.params
        list.receive({ members: outcome.entries, total, complete }, stamp)
        return { list }
      }
    }
    return fly({ scope, call, options, run }, caller)
  })
}

/** A list whose verb is not GET sends its query as the body. */
export const asSearch = (scope: Scope, call: Call): Call =>
  call.method === 'GET' || call.url
    ? call
    : { ...call, params: scope.at(call.params).params, body: queryOf(scope, call.params) ?? {} }

/** How to read an entity again with the credentials of the call that touched it, if it can be read alone. */
export function rereader(
  scope: Scope,
  entry: Entry,
  { clientArgs, headers }: CallOptions = {},
): (() => Promise<unknown>) | undefined {
  if (scope.config.methods?.get === false || !scope.hasParent) return
  // Of a write's own headers, only those that say who is asking belong on a read.
  const isForReads = ([name]: [string, string]): boolean =>
    !/^(content-|if-|idempotency-|prefer$)/i.test(name)
  return () => {
    const options = {
      clientArgs,
      headers: Object.fromEntries(Object.entries(headers ?? {}).filter(isForReads)),
    }
    return getItem(scope, entry.id, options, { related: true, done() {} })
  }
}

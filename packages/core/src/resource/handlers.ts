import type { Route, RouteDataType, RouteRequest } from '../config/route.ts'
import type { EntityChange } from '../config/write-options.ts'
import { DEV } from '../dev.ts'
import { explain, invalid, withOutcome } from '../error.ts'
import { fly } from '../reads/flight.ts'
import { getItem, trackRead } from '../reads/get.ts'
import { landAnswer } from '../reads/land.ts'
import { getList } from '../reads/list.ts'
import type { relationSupport } from '../relations/relations.ts'
import { entitiesOf, entityOf, entriesOf, type Outcome } from '../requests/answer.ts'
import {
  ask,
  attemptCall,
  checkParams,
  methodOf,
  newIdempotencyKey,
  type Call,
  type CallOptions,
} from '../requests/call.ts'
import type { Scope } from '../requests/scope.ts'
import { Entry } from '../store/entry.ts'
import { dependentsOf } from '../store/graph.ts'
import { checkId, isId, randomText, TEMP_PREFIX, toKey, type Id } from '../store/ids.ts'
import type { Caller } from '../store/query.ts'
import type { Table } from '../store/table.ts'
import { extend, isRecord, toArray, type Fields } from '../values.ts'
import { checkInclude } from '../views/readers.ts'
import { copyBody, type WriteCall } from '../writes/call.ts'
import { Write } from '../writes/write.ts'
import { checkCallNames, checkRouteRequestNames } from './option-names.ts'
import { checkAnswer, checkWrite } from './warnings.ts'

/** Makes what a call resolves to. It runs as the answer lands, before anything can be evicted. */
export function resultOf(scope: Scope, dataType: RouteDataType, options: CallOptions, isWrite?: boolean) {
  if (DEV) checkCallNames(scope, options)
  if (options.include) checkInclude(scope.table, options.include)
  const since = scope.runtime.store.rank
  return (outcome: Outcome): unknown => {
    const result = dataType === 'list' ? entitiesOf(outcome) : entityOf(outcome)
    const relations = options.include && (scope.table.relations as typeof relationSupport | undefined)
    const entries = relations && entriesOf(outcome)
    if (!entries) return result
    const included = relations
      .withIncluded(scope, entries, options, since)
      .then((entities) => (dataType === 'list' ? entities : (entities[0] ?? result)))
    // The write stands, whether or not its relations can be fetched.
    return isWrite ? included.catch(() => result) : included
  }
}

/** `declared` gives a route's or an endpoint's `changes`. A throw in it, or in `describe`, rejects as unsent. */
export const callWrite = (
  scope: Scope,
  describe: () => WriteCall,
  given: CallOptions,
  declared?: () => unknown,
): Promise<unknown> =>
  new Promise((resolve, reject) => {
    try {
      const call = describe()
      const changes = declared?.()
      const options =
        changes === undefined
          ? given
          : { ...given, changes: toArray(changes).concat(given.changes ?? []) as EntityChange[] }
      if (!((options.debounce ?? 0) >= 0))
        throw invalid(`debounce must be a number of at least 0, not ${options.debounce}`)
      const result = resultOf(scope, call.effect === 'list' ? 'list' : 'item', options, true)
      const idempotencyKey = call.idempotencyKey ?? newIdempotencyKey(scope)
      const body = copyBody(scope.table, call)
      const write = new Write(scope, extend(call, { body, idempotencyKey }), options, (error, outcome) => {
        if (error) reject(error)
        else resolve(result(outcome!))
        if (DEV) checkAnswer(write, outcome)
      })
      scope.runtime.store.batch(() => {
        write.start()
        // Before any listener has had the chance to trip over what shows.
        if (DEV) checkWrite(write)
      })
    } catch (thrown) {
      reject(withOutcome(explain(thrown, scope.config.name), 'unsent'))
    }
  })

function callRoute(
  outer: Scope,
  handler: string,
  route: Route,
  args: unknown[],
  shared: CallOptions,
): Promise<unknown> {
  const { method, dataType = 'item', kind = method === 'GET' ? 'read' : 'write' } = route
  return attemptCall(outer, {}, () => {
    let request: RouteRequest
    try {
      request = route.handler?.(...(args as never)) ?? {}
    } catch (thrown) {
      const error = explain(thrown, `${outer.config.name}: the handler of the route ${handler} failed`)
      throw kind === 'write' ? withOutcome(error, 'unsent') : error
    }
    if (DEV) checkRouteRequestNames(outer, handler, request)
    const { resourceId: id, resource = route.resource, routeParams, queryParams, headers, body } = request
    const options = headers ? { ...shared, headers: { ...headers, ...shared.headers } } : shared
    const params = { ...outer.params, ...options.params, ...queryParams }
    const scope = outer.at(params)
    const call: Call = { handler, method, id, resource, routeParams, params, body }
    const checkTarget = (): Id => checkId(id, `${scope.config.name}: the entity of ${handler}`)
    if (kind === 'write') {
      // A route that is a plain put or patch of the entity is treated as one.
      const isPlainWrite = dataType === 'item' && !resource && !routeParams?.length && id !== undefined
      const effect =
        isPlainWrite && method === 'PUT' ? 'put' : isPlainWrite && method === 'PATCH' ? 'patch' : dataType
      // With its id undefined by mistake, the write would go to the whole collection.
      const describe = (): WriteCall => ({
        ...call,
        id: 'resourceId' in request ? checkTarget() : id,
        effect,
      })
      return callWrite(scope, describe, options, () => route.changes?.(...(args as never)))
    }
    const run = async (sent: Call, signal: AbortSignal) =>
      landAnswer(scope, sent, options, dataType, await ask(scope, sent, options, signal))
    const caller = { signal: options.signal, done: resultOf(scope, dataType, options) }
    const start = (one: Caller<Outcome, unknown>) => fly({ scope, call, options, run }, one)
    return id === undefined ? start(caller) : trackRead(scope, checkTarget(), options, caller, start)
  })
}

/** Whether an id stands for an entity that is shown, referred to or being created. */
function isTaken(table: Table, id: Id): boolean {
  const entry = table.get(id)
  const isReferredTo =
    entry?.row === undefined && entry && [...dependentsOf(entry)].some((one) => one instanceof Entry)
  return !!(entry?.row || isReferredTo) || table.temps.has(toKey(id))
}

function create(scope: Scope, body: unknown, options: CallOptions): Promise<unknown> {
  let tempId: Id = TEMP_PREFIX + randomText()
  const describe = (): WriteCall => {
    const { generateId, name, keyFields } = scope.config
    const { idField } = scope.table.model
    if (isRecord(body)) {
      const given = idField ? body[idField] : keyFields.length > 1 && scope.table.model.idOf(body)
      // Forms send 0 or '' for "no id yet", and an id that is taken must not hide the entity that has it.
      if (given && isId(given)) tempId = isTaken(scope.table, given) ? tempId : given
      else if (generateId) {
        tempId = checkId(generateId(), `${name}: what generateId made`)
        body = { ...body, [idField ?? 'id']: tempId }
      }
    }
    const params = { ...scope.params, ...options.params }
    return { handler: 'create', effect: 'create', method: methodOf(scope, 'create'), params, body, tempId }
  }
  const promise = callWrite(scope, describe, options)
  return Object.assign(promise, { tempId })
}

export function createHandlers(outer: Scope, shared: CallOptions): object {
  const merge = (given?: CallOptions): CallOptions =>
    given
      ? {
          ...shared,
          ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
          headers: { ...shared.headers, ...given.headers },
          params: { ...shared.params, ...given.params },
        }
      : shared

  const change = (
    handler: 'put' | 'patch' | 'delete',
    id: Id,
    body: unknown,
    given?: CallOptions,
  ): Promise<unknown> => {
    const options = merge(given)
    const scope = outer.at(options.params)
    const describe = (): WriteCall => ({
      handler,
      effect: handler,
      method: methodOf(scope, handler),
      id: checkId(id, `${scope.config.name}: the entity to ${handler}`),
      params: { ...scope.params, ...options.params },
      body,
    })
    return callWrite(scope, describe, options)
  }
  const remove = (id: Id, given?: CallOptions) => change('delete', id, undefined, given)

  const handlers: Fields = {
    get(id: Id, given?: CallOptions) {
      const options = merge(given)
      const scope = outer.at(options.params)
      return attemptCall(scope, {}, () =>
        getItem(scope, id, options, { signal: options.signal, done: resultOf(scope, 'item', options) }),
      )
    },
    list(params?: Fields, given?: CallOptions) {
      const options = merge({ ...given, params: { ...given?.params, ...params } })
      const scope = outer.at(options.params)
      return attemptCall(scope, {}, () => {
        checkParams(scope, params)
        return getList(scope, options, { signal: options.signal, done: resultOf(scope, 'list', options) })
      })
    },
    create(body: unknown, given?: CallOptions) {
      const options = merge(given)
      return create(outer.at(options.params), body, options)
    },
    put: (id: Id, body: unknown, given?: CallOptions) => change('put', id, body, given),
    patch: (id: Id, body: unknown, given?: CallOptions) => change('patch', id, body, given),
    delete: remove,
    remove,
  }
  for (const [name, route] of Object.entries(outer.config.routes))
    handlers[name] = (...args: unknown[]) => callRoute(outer, name, route, args, shared)
  handlers.with = (given: CallOptions) => createHandlers(outer, merge(given))
  return handlers
}

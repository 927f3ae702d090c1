import { invalid } from '../error.ts'
import { keyOf } from '../keys.ts'
import { fly, type Landing } from '../reads/flight.ts'
import { landEntities, landList } from '../reads/land.ts'
import { findList } from '../reads/queries.ts'
import { isSummary, unwrapData, unwrapItem, type Outcome } from '../requests/answer.ts'
import { ask, attemptCall, queryOf, type Call, type CallOptions } from '../requests/call.ts'
import type { Runtime } from '../requests/runtime.ts'
import { Scope, type Definition } from '../requests/scope.ts'
import type { List } from '../store/list.ts'
import { ItemQuery, Query, type Caller } from '../store/query.ts'
import type { Table } from '../store/table.ts'
import { isPlain, type Fields } from '../values.ts'
import type { FunctionEndpointOptions, HttpEndpointOptions, Into } from './endpoint-types.ts'
import { guardedRules } from './prepare.ts'

export type EndpointOptions = Partial<
  HttpEndpointOptions<unknown> &
    FunctionEndpointOptions<unknown, unknown> &
    Into<Fields, 'item' | 'list', unknown>
>

/** An endpoint is a scope with one route. With `into`, its rows and its answers live in that resource's table. */
export class EndpointScope extends Scope {
  constructor(
    definition: Definition,
    runtime: Runtime,
    readonly options: EndpointOptions,
    readonly into: Scope | undefined,
  ) {
    super(definition, runtime)
  }

  override get table(): Table {
    return this.into?.table ?? super.table
  }

  get dataType(): 'item' | 'list' | 'none' {
    return this.into ? (this.options.dataType ?? 'item') : 'none'
  }

  /** The same endpoint, storing its answer under the parent that a call names. */
  under(arg: unknown, params?: Fields): EndpointScope {
    const { definition, runtime, options, into } = this
    const parent = into?.at({ ...params, ...(isPlain(arg) && arg), ...into.params })
    return parent?.hasParent ? new EndpointScope(definition, runtime, options, parent) : this
  }
}

export function toCall(scope: EndpointScope, arg: unknown, params?: Fields): Call {
  const { request, method = 'GET', responseType } = scope.options
  const call = { handler: 'call', method, responseType, params: { ...params } }
  if (request || (method !== 'GET' && !isPlain(arg))) return { ...call, body: arg }
  if (arg != null && !isPlain(arg))
    throw invalid(`${scope.config.name}: the argument must be an object of params, not a ${typeof arg}`)
  return method === 'GET'
    ? { ...call, params: { ...params, ...arg } }
    : {
        ...call,
        params: { ...params, ...scope.at(arg as Fields).params },
        body: queryOf(scope, arg as Fields) ?? {},
      }
}

/** An endpoint's list. Its params mean nothing to the resource, so only the endpoint's own rules judge its rows. */
export function listFor(scope: EndpointScope, key: string, params: Fields): List {
  const { matches, compare } = scope.options
  const list = findList(scope, key, params)
  return list.define({ opaque: true, rules: guardedRules(list.table, { matches, compare }) })
}

/** What `matches` and `compare` are given of a call. */
export const ruleParams = ({ options }: EndpointScope, arg: unknown, params?: Fields): Fields =>
  options.matches || options.compare ? { ...params, ...(isPlain(arg) && arg) } : {}

function findQuery(scope: EndpointScope, arg: unknown, params?: Fields): Query {
  const { table, dataType, config } = scope
  const { request, method = 'GET' } = scope.options
  const asked =
    !request && method === 'GET'
      ? keyOf({ ...params, ...(arg as Fields) }, true)
      : keyOf(arg, false, !request) + (params ? keyOf(params, true) : '')
  const key = `${config.name}.call(${asked})`
  if (dataType === 'list') return listFor(scope, key, ruleParams(scope, arg, params))
  if (dataType === 'none') return table.query(key, () => new Query(table, key))
  return table.query(key, () => new ItemQuery(table, key, key)).define({ hasParams: true })
}

export const queryFor = (scope: EndpointScope, arg: unknown, params?: Fields): Query =>
  findQuery(scope, arg, params).define({
    request: (caller) => readEndpoint(scope, arg, { params }, caller),
  })

export function readEndpoint<Result>(
  scope: EndpointScope,
  arg: unknown,
  options: CallOptions,
  caller: Caller<Outcome, Result>,
): Promise<Result> {
  const isStored = options.store !== false
  const find = (): Query => queryFor(scope, arg, options.params)

  const run = async (call: Call, signal: AbortSignal): Promise<Landing> => {
    const response = await ask(scope, call, options, signal, isStored ? find() : undefined)
    if (scope.dataType === 'list') return landList(scope, call, options, response, find as () => List)
    if (scope.dataType === 'none') {
      const data = unwrapData(scope, call, response)
      return (stamp) => ({ data: isStored && find().receiveValue(data, stamp) ? find().value : data })
    }
    const wire = { item: unwrapItem(scope, call, response) }
    const land = await landEntities(scope, call, options, response, wire, !isSummary(scope, call.params))
    return (stamp) => {
      const outcome = land(stamp)
      for (const entry of outcome.entries ?? []) (find() as ItemQuery).receive(entry, stamp)
      return outcome
    }
  }
  return attemptCall(scope, caller, () =>
    fly({ scope, call: toCall(scope, arg, options.params), options, event: { params: arg }, run }, caller),
  )
}

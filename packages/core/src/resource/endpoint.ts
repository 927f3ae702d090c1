import type { Cache } from '../config/cache.ts'
import type { AnyClient, QueryParams } from '../config/options.ts'
import { invalid } from '../error.ts'
import { attempt } from '../http/attempt.ts'
import { urlParamNames } from '../http/url.ts'
import { identityOf, keyOf } from '../keys.ts'
import { isComplete } from '../reads/completeness.ts'
import { fly, type Landing } from '../reads/flight.ts'
import { landAnswer } from '../reads/land.ts'
import { revalidate } from '../reads/revalidate.ts'
import { fetchOptions } from '../reads/view-options.ts'
import { entitiesOf, entityOf, unwrapList, type Outcome } from '../requests/answer.ts'
import { ask, attemptCall, queryOf, type Call, type CallOptions } from '../requests/call.ts'
import { runtimeOf, type Runtime } from '../requests/runtime.ts'
import { nextSerial, Scope, scopes, type Config, type Definition } from '../requests/scope.ts'
import type { Stamp } from '../store/graph.ts'
import { List } from '../store/list.ts'
import { ItemQuery, Query, type Caller } from '../store/query.ts'
import { markStale } from '../store/stale.ts'
import type { Table } from '../store/table.ts'
import { copy, isPlain, type Fields } from '../values.ts'
import { Fetching, type Reader } from '../views/fetching.ts'
import { createFetchingView } from '../views/handle.ts'
import { itemReader, listReader, valueReader } from '../views/readers.ts'
import type { FetchOptions } from '../views/types.ts'
import { declareIn, getDefaultCache } from './cache.ts'
import type {
  Endpoint,
  EntityEndpoint,
  FunctionEndpointOptions,
  HttpEndpointOptions,
  Into,
} from './endpoint-types.ts'
import { callWrite } from './handlers.ts'

type Options = Partial<
  HttpEndpointOptions<unknown> & FunctionEndpointOptions<unknown, unknown> & Into<unknown, 'item' | 'list'>
>

/** An endpoint is a scope with one route. With `into`, its rows and its answers live in that resource's table. */
class EndpointScope extends Scope {
  into: Scope | undefined

  override get table(): Table {
    return this.into?.table ?? super.table
  }
}

function toCall(
  scope: Scope,
  { request, method = 'GET', responseType }: Options,
  arg: unknown,
  params?: Fields,
): Call {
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

function toEndpoint(
  definition: Definition,
  options: Options,
  runtime: Runtime,
  homes: WeakMap<Cache, object>,
): object {
  const { cache } = runtime
  const { name } = definition.config
  const { into, kind = 'read' } = options
  const dataType = into ? (options.dataType ?? 'item') : 'none'
  const scope = new EndpointScope(definition, runtime).claim()
  scope.into = into && scopes.get(into)!.in(runtime)
  const prefix = `${name}.call(`

  function queryFor(arg: unknown, params?: Fields): Query {
    const { table } = scope
    const isQuery = !options.request && (options.method ?? 'GET') === 'GET'
    const asked = isQuery
      ? keyOf({ ...params, ...(arg as Fields) }, true)
      : keyOf(arg) + (params ? keyOf(params, true) : '')
    const key = `${prefix}${asked})`
    const query = table.query<Query>(key, () =>
      dataType === 'list'
        ? new List(table, key, {})
        : into
          ? new ItemQuery(table, key, key)
          : new Query(table, key),
    )
    if (query instanceof List) query.define({ opaque: true })
    if (query instanceof ItemQuery) query.define({ hasParams: true })
    return query.define({ request: (caller) => read(arg, { params }, caller) })
  }

  function read<Result>(arg: unknown, given: CallOptions, caller: Caller<Outcome, Result>): Promise<Result> {
    const run = async (call: Call, signal: AbortSignal): Promise<Landing> => {
      const response = await ask(
        scope,
        call,
        given,
        signal,
        given.store === false ? undefined : queryFor(arg, given.params),
      )
      const land = await landAnswer(scope, call, given, dataType, response)
      const total = dataType === 'list' ? unwrapList(scope, call, response).total : undefined
      return (stamp: Stamp) => {
        const outcome = land(stamp)
        if (given.store === false) return outcome
        const query = queryFor(arg, given.params)
        const members = [...new Set(outcome.entries)]
        if (query instanceof List) {
          query.receive(
            { members, total, complete: isComplete(scope, response, members.length, total) },
            stamp,
          )
          return { list: query }
        }
        if (query instanceof ItemQuery) query.receive(members[0]!, stamp)
        else if (query.receiveValue(outcome.data, stamp)) return { data: query.value }
        return outcome
      }
    }
    return attemptCall(scope, caller, () =>
      fly(
        {
          scope,
          call: toCall(scope, options, arg, given.params),
          options: given,
          event: { params: arg },
          run,
        },
        caller,
      ),
    )
  }

  const readerOf = (query: Query): Reader =>
    query instanceof List
      ? listReader(query, {})
      : query instanceof ItemQuery
        ? itemReader(query, {})
        : valueReader(query)

  const endpoint = {
    config: { name, kind, cache },
    key: `${definition.serial} ${identityOf(cache)}`,
    call: (arg: unknown, given: CallOptions = {}): Promise<unknown> =>
      kind === 'write'
        ? callWrite(
            scope,
            () => ({ ...toCall(scope, options, arg, given.params), effect: dataType }),
            given,
            () => options.changes?.(arg),
          )
        : attemptCall(scope, {}, () =>
            read(copy(arg), given, {
              signal: given.signal,
              done: dataType === 'list' ? entitiesOf : entityOf,
            }),
          ),
    view(given: unknown, viewOptions: FetchOptions<unknown> = {}): unknown {
      if (kind === 'write')
        throw invalid(
          `${name}: a write has no view, since subscribing would send it. If it only reads, set \`kind: 'read'\``,
        )
      const arg = copy(given)
      return createFetchingView({
        query: () => queryFor(arg),
        shape: '',
        watch: (query: Query) => new Fetching(query, readerOf(query)),
        options: fetchOptions(scope, viewOptions),
        cache,
        in: (other) => endpoint.in(other).view(arg, viewOptions),
      })
    },
    invalidate(): void {
      const queries = [...scope.table.queries.values()].filter(({ key }) => key.startsWith(prefix))
      for (const query of queries) markStale(query)
      revalidate(runtime, queries)
    },
    in: (other: Cache) =>
      (homes.get(other) ?? toEndpoint(definition, options, runtimeOf(other), homes)) as Endpoint<
        unknown,
        unknown
      >,
  }
  homes.set(cache, endpoint)
  return endpoint
}

/** Declares an endpoint whose answer is normalized into a resource. */
export function createEndpoint<Entity, DataType extends 'item' | 'list', Arg = void>(
  options: FunctionEndpointOptions<unknown, Arg> & Into<Entity, DataType>,
): EntityEndpoint<Entity, Arg, DataType>
/** Declares an endpoint at a URL, whose answer is normalized into a resource. */
export function createEndpoint<
  Entity,
  DataType extends 'item' | 'list',
  Arg = QueryParams | void,
  Client extends AnyClient = AnyClient,
>(
  options: HttpEndpointOptions<unknown, Client, Arg> & Into<Entity, DataType>,
): EntityEndpoint<Entity, Arg, DataType>
/**
 * Declares an endpoint that is any async function.
 *
 * @example createEndpoint({ name: 'position', request: () => locate() })
 */
export function createEndpoint<Data, Arg = void>(
  options: FunctionEndpointOptions<Data, Arg>,
): Endpoint<Data, Arg>
/**
 * Declares an endpoint for data that is no entity.
 *
 * @example createEndpoint<Stats, { year: number }>({ name: 'stats', url: '/stats/:year', client })
 */
export function createEndpoint<Data = unknown, Arg = object | void, Client extends AnyClient = AnyClient>(
  options: HttpEndpointOptions<Data, Client, Arg>,
): Endpoint<Data, Arg>
export function createEndpoint(given: object): object {
  const {
    name,
    url,
    client,
    request,
    into,
    method = 'GET',
    parseResponse,
    staleTime = 30_000,
  } = given as Options
  const target = into && scopes.get(into)
  const problem = !name
    ? 'needs a name'
    : !request && (typeof url !== 'string' || typeof client !== 'function')
      ? 'needs a url and a client, or a request function'
      : into && !target && 'needs a resource as `into`'
  if (problem) throw invalid(`${name || 'An endpoint'}: createEndpoint ${problem}`)

  const options: Options = { kind: method === 'GET' ? 'read' : 'write', ...given }
  const { schema, transformData } = target?.config ?? {}
  const config = {
    ...options,
    schema,
    transformData,
    staleTime,
    routes: { call: { parseResponse } },
  } as unknown as Config
  const definition: Definition = {
    config,
    urlParams: url ? urlParamNames(url) : [],
    serial: nextSerial(),
    transmit:
      request &&
      (async ({ body }, settings) => ({
        status: 200,
        headers: {},
        body: await attempt((signal) => request(body, { signal }), config.name, settings),
      })),
  }
  const home =
    options.cache ?? (into as { config?: { cache: Cache } } | undefined)?.config?.cache ?? getDefaultCache()
  return declareIn(home, (runtime) => toEndpoint(definition, options, runtime, new WeakMap()))
}

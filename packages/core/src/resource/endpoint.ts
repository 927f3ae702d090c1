import type { Cache } from '../config/cache.ts'
import type { AnyClient, QueryParams } from '../config/options.ts'
import { DEV } from '../dev.ts'
import { invalid } from '../error.ts'
import { attempt } from '../http/attempt.ts'
import { urlParamNames } from '../http/url.ts'
import { identityOf } from '../keys.ts'
import { revalidate } from '../reads/revalidate.ts'
import { fetchOptions, readerOfList } from '../reads/view-options.ts'
import { attemptCall, checkParams, type CallOptions } from '../requests/call.ts'
import { copyParams } from '../requests/params.ts'
import { runtimeOf, type Runtime } from '../requests/runtime.ts'
import { nextSerial, scopes, type Config, type Definition } from '../requests/scope.ts'
import { List } from '../store/list.ts'
import { ItemQuery, type Query } from '../store/query.ts'
import { markStale } from '../store/stale.ts'
import type { Fields } from '../values.ts'
import { Fetching, type Reader } from '../views/fetching.ts'
import { createFetchingView, shapeKey } from '../views/handle.ts'
import { itemReader, valueReader } from '../views/readers.ts'
import type { PagesOptions } from '../views/types.ts'
import { declareIn, getDefaultCache } from './cache.ts'
import {
  EndpointScope,
  listFor,
  queryFor,
  readEndpoint,
  ruleParams,
  toCall,
  type EndpointOptions as Options,
} from './endpoint-reads.ts'
import type {
  Endpoint,
  EntityEndpoint,
  FunctionEndpointOptions,
  HttpEndpointOptions,
  Into,
  ListEndpoint,
} from './endpoint-types.ts'
import { callWrite, resultOf } from './handlers.ts'
import { checkEndpointNames, checkViewNames } from './option-names.ts'
import { paginationOf } from './views.ts'

function readerOf({ into }: EndpointScope, query: Query, options: PagesOptions<Fields>): Reader {
  if (into && query instanceof List) return readerOfList(into, query, options)
  return query instanceof ItemQuery ? itemReader(query, options) : valueReader(query)
}

function toEndpoint(
  definition: Definition,
  options: Options,
  runtime: Runtime,
  homes: WeakMap<Cache, object>,
): object {
  const { cache } = runtime
  const { name } = definition.config
  const { into, kind = 'read', request } = options
  const outer = new EndpointScope(definition, runtime, options, into && scopes.get(into)?.in(runtime)).claim()
  const { dataType } = outer
  const elsewhere = (other: Cache) =>
    (homes.get(other) ?? toEndpoint(definition, options, runtimeOf(other), homes)) as ListEndpoint<
      Fields,
      unknown
    >

  function read(given: unknown, callOptions: CallOptions): Promise<unknown> {
    const arg = copyParams(given, !request)
    const params = copyParams(callOptions.params)
    const scope = outer.under(arg, params)
    const caller = { signal: callOptions.signal, done: resultOf(scope, dataType, callOptions) }
    return readEndpoint(scope, arg, { ...callOptions, params }, caller)
  }

  function write(arg: unknown, callOptions: CallOptions): Promise<unknown> {
    const scope = outer.under(arg, callOptions.params)
    const describe = () => ({ ...toCall(scope, arg, callOptions.params), effect: dataType })
    return callWrite(scope, describe, callOptions, () => options.changes?.(arg))
  }

  /** A copy, since a view reads its argument only when it is first used. */
  function argOfView(given: unknown): unknown {
    if (kind === 'read') return copyParams(given, !request)
    throw invalid(
      `${name}: a write has no view, since subscribing would send it`,
      DEV && "If it only reads, set `kind: 'read'`",
    )
  }

  const endpoint = {
    config: { name, kind, cache },
    key: `${definition.serial} ${identityOf(cache)}`,
    call: (arg: unknown, given: CallOptions = {}): Promise<unknown> =>
      kind === 'write' ? write(arg, given) : attemptCall(outer, {}, () => read(arg, given)),
    view(given: unknown, viewOptions: PagesOptions<Fields> = {}): unknown {
      if (DEV) checkViewNames(outer, viewOptions)
      const arg = argOfView(given)
      const scope = outer.under(arg)
      return createFetchingView({
        query() {
          const query = queryFor(scope, arg)
          return query instanceof List ? query.spell(ruleParams(scope, arg)) : query
        },
        shape: shapeKey(viewOptions),
        watch: (query: Query) => new Fetching(query, readerOf(scope, query, viewOptions)),
        options: fetchOptions(scope, viewOptions),
        cache,
        in: (other) => elsewhere(other).view(arg, viewOptions),
      })
    },
    pages(given: unknown, viewOptions: PagesOptions<Fields> = {}): unknown {
      if (DEV) checkViewNames(outer, viewOptions)
      checkParams(outer, given)
      const params = { ...(argOfView(given) as Fields | undefined) }
      const scope = outer.under(params)
      return paginationOf(scope).view(
        {
          scope,
          params,
          find: (key) => listFor(scope, key, params).spell(params),
          reader: (list) => readerOf(scope, list, viewOptions),
          in: (other) => elsewhere(other).pages(params, viewOptions),
        },
        viewOptions,
      )
    },
    invalidate(): void {
      const queries = (outer.into ?? outer).tables
        .flatMap((table) => [...table.queries.values()])
        .filter(({ key }) => key.startsWith(`${name}.call(`) || key.startsWith(`${name}.pages(`))
      for (const query of queries) markStale(query)
      revalidate(runtime, queries)
    },
    in: elsewhere,
  }
  homes.set(cache, endpoint)
  return endpoint
}

function problemWith({
  name,
  url,
  client,
  request,
  into,
  dataType,
  pagination,
}: Options): string | undefined {
  if (!name) return 'needs a name'
  if (!request && (typeof url !== 'string' || typeof client !== 'function'))
    return 'needs a url and a client, or a request function'
  if (into && !scopes.has(into)) return 'needs a resource as `into`'
  if (pagination && !(pagination.kind && into && dataType === 'list'))
    return "pages only with a pagination such as byPage(), `into`, and the dataType 'list'"
  if (request && pagination?.kind === 'link') return 'needs a url and a client to follow links'
}

/** Declares an endpoint whose answer is normalized into a resource. */
export function createEndpoint<Entity, DataType extends 'item' | 'list', Arg = void>(
  options: FunctionEndpointOptions<unknown, Arg> & Into<Entity, DataType, Arg>,
): EntityEndpoint<Entity, Arg, DataType>
/** Declares an endpoint at a URL, whose answer is normalized into a resource. */
export function createEndpoint<
  Entity,
  DataType extends 'item' | 'list',
  Arg = QueryParams | void,
  Client extends AnyClient = AnyClient,
>(
  options: HttpEndpointOptions<unknown, Client, Arg> & Into<Entity, DataType, Arg>,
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
  const { name, url, request, into, method = 'GET', parseResponse, staleTime = 30_000 } = given as Options
  const problem = DEV && problemWith(given)
  if (problem) throw invalid(`${name || 'An endpoint'}: createEndpoint ${problem}`)

  if (DEV) checkEndpointNames(given)
  const options: Options = { kind: method === 'GET' ? 'read' : 'write', ...given }
  const home =
    options.cache ?? (into as { config?: { cache: Cache } } | undefined)?.config?.cache ?? getDefaultCache()
  const {
    schema,
    transformData,
    relations,
    primaryKey,
    keyFields = [],
  } = (into && scopes.get(into)?.config) ?? {}
  const config = {
    ...options,
    ...{ schema, transformData, relations, primaryKey, keyFields },
    cache: home,
    staleTime,
    // A function gets a page's params in its argument, which is what a body is to it.
    methods: { list: request ? 'POST' : method },
    routes: { call: { parseResponse }, list: { parseResponse } },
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
  return declareIn(home, (runtime) => toEndpoint(definition, options, runtime, new WeakMap()))
}

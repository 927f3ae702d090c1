// In development, warns of misspelt options. Each list has the type of its options, so the compiler keeps it whole.
import type { CacheOptions } from '../config/cache.ts'
import type { HandlerName, PositionalConfig, ResourceOptions, WireOptions } from '../config/options.ts'
import type { Route, RouteRequest } from '../config/route.ts'
import type { Urls } from '../config/urls.ts'
import type { Retry } from '../http/attempt.ts'
import type { HasManyOptions } from '../relations/relations.ts'
import type { CallOptions } from '../requests/call.ts'
import type { Config, Scope } from '../requests/scope.ts'
import type { PagesOptions } from '../views/types.ts'
import { checkNames, type Names } from '../warn.ts'
import type { EndpointOptions } from './endpoint-reads.ts'
import type { ForceUpdateOptions } from './types.ts'

const wireNames = (): Names<WireOptions<unknown>> => ({
  cache: 1,
  clientArgs: 1,
  headers: 1,
  parseError: 1,
  trailingSlash: 1,
  retry: 1,
  timeout: 1,
  etag: 1,
  idempotencyKey: 1,
})

function checkRetry(taker: string, retry: unknown): void {
  const known: Names<Extract<Retry, object>> = { limit: 1, delay: 1, maxRetryAfter: 1 }
  checkNames(`${taker}: retry`, retry, known)
}

export function checkCacheNames(options: CacheOptions): void {
  const known: Names<CacheOptions> = {
    clientArgs: 1,
    maxIdle: 1,
    gcTime: 1,
    maxParallel: 1,
    debounce: 1,
    retry: 1,
    codecs: 1,
    onError: 1,
    clock: 1,
    online: 1,
    focus: 1,
  }
  checkNames('createCache', options, known)
  checkRetry('createCache', options.retry)
}

/** The options that are objects of further options. */
function checkInnerNames({
  name,
  urls,
  batch,
  methods,
  retry,
  routes = {},
  relations = {},
}: Partial<Config>): void {
  const route: Names<Route> = {
    method: 1,
    dataType: 1,
    resource: 1,
    kind: 1,
    handler: 1,
    changes: 1,
    invalidates: 1,
    parseResponse: 1,
  }
  const relation: Names<HasManyOptions> = { foreignKey: 1, idsKey: 1, params: 1, send: 1, sendAs: 1 }
  const handlers: Record<HandlerName, 1> = { get: 1, list: 1, create: 1, put: 1, patch: 1, delete: 1 }
  checkNames(`${name}: urls`, urls, { list: 1, create: 1, item: 1 } satisfies Names<Urls>)
  checkNames(`${name}: batch`, batch, { param: 1, maxSize: 1, delay: 1 } satisfies Names<
    Extract<Config['batch'], object>
  >)
  checkNames(`${name}: methods`, methods, handlers)
  checkRetry(String(name), retry)
  for (const key in routes) checkNames(`${name}: the route ${key}`, routes[key], route)
  for (const [key, { many: _many, target: _target, support: _support, ...given }] of Object.entries(
    relations,
  ))
    checkNames(`${name}: the relation "${key}"`, given, relation)
}

export function checkResourceNames(options: Partial<Config>): void {
  // `keyFields` comes along when one resource's `config` is spread into another.
  const known: Names<ResourceOptions<object> | PositionalConfig<object> | Config> = {
    ...wireNames(),
    name: 1,
    url: 1,
    client: 1,
    routes: 1,
    schema: 1,
    transformData: 1,
    customStore: 1,
    params: 1,
    input: 1,
    draft: 1,
    insert: 1,
    invalidates: 1,
    urls: 1,
    listRequest: 1,
    primaryKey: 1,
    keyFields: 1,
    relations: 1,
    partialUpdate: 1,
    serialize: 1,
    parseItem: 1,
    parseList: 1,
    sideload: 1,
    filterBy: 1,
    initialData: 1,
    staleTime: 1,
    summaries: 1,
    matches: 1,
    compare: 1,
    version: 1,
    generateId: 1,
    pagination: 1,
    batch: 1,
    methods: 1,
    scoped: 1,
    offline: 1,
  }
  checkNames(`${options.name}: createResource`, options, known)
  checkInnerNames(options)
}

export function checkEndpointNames(options: EndpointOptions): void {
  const known: Names<EndpointOptions> = {
    ...wireNames(),
    name: 1,
    kind: 1,
    staleTime: 1,
    changes: 1,
    invalidates: 1,
    url: 1,
    client: 1,
    method: 1,
    responseType: 1,
    parseResponse: 1,
    request: 1,
    into: 1,
    dataType: 1,
    pagination: 1,
    matches: 1,
    compare: 1,
    summaries: 1,
    sideload: 1,
  }
  // A preset brings a resource's options too.
  checkNames(`${options.name}: createEndpoint`, options, known, true)
  checkRetry(String(options.name), options.retry)
}

export function checkCallNames({ config }: Scope, options: unknown): void {
  const known: Names<CallOptions> = {
    signal: 1,
    headers: 1,
    params: 1,
    store: 1,
    retry: 1,
    requestKey: 1,
    tag: 1,
    include: 1,
    optimistic: 1,
    changes: 1,
    invalidates: 1,
    debounce: 1,
    clientArgs: 1,
  }
  checkNames(`${config.name}: a call`, options, known)
}

export function checkViewNames({ config }: Scope, options: unknown): void {
  const known: Names<PagesOptions<object>> = {
    staleTime: 1,
    poll: 1,
    refetchOnFocus: 1,
    refetchOnReconnect: 1,
    passive: 1,
    params: 1,
    include: 1,
    depth: 1,
    whole: 1,
    key: 1,
  }
  checkNames(`${config.name}: a view`, options, known)
}

export function checkForceUpdateNames({ config }: Scope, options: unknown): void {
  const known: Names<ForceUpdateOptions> = { transformData: 1, replace: 1, partial: 1, refetch: 1 }
  checkNames(`${config.name}: forceUpdate`, options, known)
}

export function checkRouteRequestNames({ config }: Scope, route: string, request: unknown): void {
  const known: Names<RouteRequest> = {
    resourceId: 1,
    resource: 1,
    routeParams: 1,
    queryParams: 1,
    headers: 1,
    body: 1,
  }
  checkNames(`${config.name}: the request of the route ${route}`, request, known)
}

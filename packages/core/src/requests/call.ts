import type { HandlerOptions } from '../config/call-options.ts'
import type { HandlerName } from '../config/options.ts'
import { DEV } from '../dev.ts'
import { explain, invalid, RestError, toRestError } from '../error.ts'
import type { NetworkRequest, NetworkResponse, RouteMethod } from '../http/client.ts'
import { describe, send, type WireRequest } from '../http/send.ts'
import { buildUrl } from '../http/url.ts'
import { randomText, type Id } from '../store/ids.ts'
import type { Caller, Query } from '../store/query.ts'
import type { RealIds } from '../store/real-ids.ts'
import { extend, isObject, mapFields, type Fields } from '../values.ts'
import type { Scope } from './scope.ts'
import { simulationOf } from './simulation.ts'
import { placeOf } from './urls.ts'

/** One call of a handler, as plain data. */
export interface Call {
  readonly handler: string
  readonly method: RouteMethod
  readonly id?: Id | undefined
  readonly resource?: string | undefined
  readonly routeParams?: readonly Id[] | undefined
  /** URL and query params together. */
  readonly params: Fields
  readonly body?: unknown
  /** Stands in for the resource's URL, when a page's link is followed. */
  readonly url?: string | undefined
  /** The params that such a link stands for. */
  readonly listParams?: Fields | undefined
  readonly isForRelation?: boolean | undefined
  readonly responseType?: NetworkRequest['responseType']
  readonly idempotencyKey?: string | undefined
  /** The latest confirmed row of a write's entity. It is set as the write leaves. */
  readonly current?: Fields | undefined
}

export interface CallOptions extends HandlerOptions<Fields> {
  readonly params?: Fields | undefined
  readonly clientArgs?: readonly unknown[] | undefined
}

const verbs = {
  get: 'GET',
  list: 'GET',
  create: 'POST',
  put: 'PUT',
  patch: 'PATCH',
  delete: 'DELETE',
} as const

export function methodOf({ config }: Scope, handler: HandlerName): RouteMethod {
  const method = config.methods?.[handler] ?? verbs[handler]
  if (!method) throw invalid(`${config.name}: ${handler} is switched off by the \`methods\` option`)
  return method
}

export const clientArgsOf = ({ config, runtime }: Scope, options: CallOptions): readonly unknown[] =>
  options.clientArgs ?? config.clientArgs ?? runtime.options.clientArgs ?? []

export function newIdempotencyKey({ config: { idempotencyKey } }: Scope): string | undefined {
  if (typeof idempotencyKey === 'function') return idempotencyKey()
  if (idempotencyKey) return globalThis.crypto?.randomUUID?.() ?? randomText() + randomText()
}

export function checkParams({ config }: Scope, params: unknown): void {
  if (params != null && (!isObject(params) || Symbol.iterator in params))
    throw invalid(`${config.name}: a list's params must be an object of fields, such as { draft: false }`)
}

/** The params that the URL does not name. */
export function queryOf({ definition }: Scope, params: Fields): Fields | undefined {
  const query = Object.entries(params).filter(
    ([name, value]) => value !== undefined && !definition.urlParams.includes(name),
  )
  return query.length ? Object.fromEntries(query) : undefined
}

export function toRequest(scope: Scope, call: Call): WireRequest {
  const { config } = scope
  const { method, body, responseType } = call
  const request = Object.assign(placeOf(scope, call), {
    method,
    queryParams: queryOf(scope, call.params),
    body,
  })
  // An entity's URL may hold its key in the query, where a param of the same name would replace it.
  if (call.id !== undefined && config.urls?.item)
    for (const field of config.keyFields) delete request.queryParams?.[field]
  const list = call.handler === 'list' && !call.url && config.listRequest?.(request.queryParams ?? {}, config)
  if (!list) return responseType ? { ...request, responseType } : request
  const verb = list.body && method === 'GET' ? 'POST' : method
  return { ...request, queryParams: undefined, ...list, method: verb }
}

/** Throws if the call's URL cannot be built. */
export function checkUrl(scope: Scope, call: Call): void {
  if (scope.definition.transmit) return
  const request = toRequest(scope, call)
  try {
    buildUrl(request)
  } catch (error) {
    throw explain(error, describe(scope.config.name, request))
  }
}

/** Names a call for a message, such as `posts: GET /posts/7`. */
export const labelOf = (scope: Scope, call: Call): string =>
  scope.config.url === undefined ? scope.config.name : describe(scope.config.name, toRequest(scope, call))

/** Adds what `parseError` finds in a refusal. If it throws, the refusal still stands. */
function withParsed({ config, runtime }: Scope, error: RestError): RestError {
  const { code, status, headers = {}, body } = error
  if (!status || status < 400 || body == null) return error
  const { message, fields } =
    runtime.store.guard(() => config.parseError!(body, { status, headers, body })) ?? {}
  return new RestError(code, message ? `${error.message}: ${message}` : error.message, {
    ...error,
    ...(fields && { fields: mapFields(fields, (messages) => [messages].flat()) as RestError['fields'] }),
  })
}

export function transmit(
  scope: Scope,
  call: Call,
  options: CallOptions,
  kind: 'read' | 'write',
  signal: AbortSignal,
  headers?: Record<string, string>,
): Promise<NetworkResponse> {
  const { name, client, trailingSlash, timeout, retry } = scope.config
  const settings = {
    name,
    client: DEV ? simulationOf(scope.runtime).wrapClient(client, kind) : client,
    clientArgs: clientArgsOf(scope, options),
    kind,
    retry: options.retry ?? retry ?? scope.runtime.options.retry,
    timeout,
    trailingSlash: trailingSlash && !call.url,
    idempotencyKey: call.idempotencyKey,
    clock: scope.runtime.clock,
    signal,
  }
  const answer =
    scope.definition.transmit?.(call, settings) ??
    send(
      Object.assign(toRequest(scope, call), {
        headers: { ...scope.config.headers, ...headers, ...options.headers },
      }),
      settings,
    )
  return scope.config.parseError
    ? answer.catch((error: RestError) => Promise.reject(withParsed(scope, error)))
    : answer
}

/** Sends a read. With `etag`, `query` remembers the answer, and a 304 stands for it. */
export async function ask(
  scope: Scope,
  call: Call,
  options: CallOptions,
  signal: AbortSignal,
  query?: Query,
): Promise<NetworkResponse> {
  const known = query?.validated as NetworkResponse | undefined
  const conditions = known && { 'if-none-match': known.headers.etag! }
  const response = await transmit(scope, call, options, 'read', signal, conditions)
  if (response.status === 304 && known)
    return { ...known, headers: { ...known.headers, ...response.headers } }
  if (query && scope.config.etag && !signal.aborted)
    query.setValidated(response.headers.etag ? response : undefined)
  return response
}

/** A copy of the call, with real ids for the temporary ones that have settled. */
export const withRealIds = <C extends Call>(call: C, ids: RealIds): C =>
  extend(call, {
    id: ids.id(call.id),
    routeParams: ids.fields(call.routeParams),
    params: ids.fields(call.params),
    body: ids.fields(call.body),
  })

export const parentFailed = (name: string, cause: RestError): RestError =>
  new RestError(
    cause.code === 'aborted' ? 'aborted' : 'invalid',
    `${name}: the request was not sent, since it refers to an entity whose create failed: ${cause.message}`,
    { cause },
  )

/** Turns a throw into a rejection that the caller hears of, as it would of any other failure. */
export function attemptCall<Result>(
  scope: Scope,
  caller: Pick<Caller<never, Result>, 'failed'>,
  run: () => Promise<Result>,
): Promise<Result> {
  try {
    return run()
  } catch (thrown) {
    const error = toRestError(thrown, 'invalid', scope.config.name)
    scope.runtime.store.batch(() => caller.failed?.(error))
    return Promise.reject(error)
  }
}

/** A list whose verb is not GET sends its query as the body. */
export const asSearch = (scope: Scope, call: Call): Call =>
  call.method === 'GET' || call.url || scope.config.listRequest
    ? call
    : { ...call, params: scope.at(call.params).params, body: queryOf(scope, call.params) ?? {} }

/** The HTTP verbs that a route can use. */
export const RouteMethod = {
  get: 'GET',
  post: 'POST',
  put: 'PUT',
  patch: 'PATCH',
  delete: 'DELETE',
} as const
/** The HTTP verbs that a route can use. */
export type RouteMethod = (typeof RouteMethod)[keyof typeof RouteMethod]

/** Headers in any of the usual forms. An `undefined` value is left out. */
export type HeadersInput =
  Readonly<Record<string, string | undefined>> | Iterable<readonly [name: string, value: string]>

/** One request, as a client receives it: in parts, and as a built `url`. */
export interface NetworkRequest {
  /** The resource's URL, with its `:params` filled in. */
  resourceUrl: string
  method: RouteMethod
  resourceId?: string | number
  /** The route's own path, which follows the id. */
  resource?: string
  routeParams?: readonly (string | number)[]
  queryParams?: Record<string, unknown>
  /** The body, not yet encoded. */
  body?: unknown
  /** All the parts, joined and encoded. */
  url: string
  /** The request's headers, with lower-case names. */
  headers: Record<string, string>
  /** Aborts when the request is cancelled or times out. */
  signal: AbortSignal
  /** How to read a successful answer (`'json'`). */
  responseType?: 'json' | 'text' | 'blob' | 'arrayBuffer'
}

/** An answer with its status and headers. A client makes one with {@link networkResponse}. */
export interface NetworkResponse {
  status: number
  /** The response headers, with lower-case names. */
  headers: Record<string, string>
  /** The decoded body. */
  body: unknown
  /** The URL that answered, after any redirect. */
  url?: string | undefined
  /** Whether a redirect was followed. A 404 then does not show that the entity is gone. */
  redirected?: boolean | undefined
}

/** Sends requests. `Args` is what `getApiHandlers(...args)` and the `clientArgs` option pass to it. */
export interface NetworkClient<Args extends unknown[] = []> {
  (...clientArgs: Args): (request: NetworkRequest) => Promise<unknown>
  /** What the client puts before a relative URL. */
  readonly baseUrl?: string | undefined
}

/**
 * Makes a custom client. It resolves to the parsed body, or to a {@link networkResponse}.
 *
 * @example
 * createNetworkClient((token: string) => async ({ url, method, signal }) => sdk.send(method, url, { token, signal }))
 */
export const createNetworkClient = <Args extends unknown[] = []>(
  client: (...clientArgs: Args) => (request: NetworkRequest) => Promise<unknown>,
): NetworkClient<Args> => client

export function lowerCaseHeaders(headers: HeadersInput | null | undefined): Record<string, string> {
  const result: Record<string, string> = {}
  if (!headers) return result
  for (const [name, value] of Symbol.iterator in headers ? headers : Object.entries(headers)) {
    if (value != null) result[name.toLowerCase()] = String(value)
  }
  return result
}

// A body may have `status` and `body` fields of its own, so a response is told apart by a mark.
const responseMark = /* @__PURE__ */ Symbol.for('restweave.response')

/** What a custom client returns when status or headers matter: for errors, totals, `Link` and `ETag`. */
export const networkResponse = (response: {
  status?: number | undefined
  headers?: HeadersInput | undefined
  body?: unknown
  url?: string | undefined
  redirected?: boolean | undefined
}): NetworkResponse =>
  ({
    [responseMark]: true,
    status: response.status ?? 200,
    headers: lowerCaseHeaders(response.headers),
    body: response.body,
    url: response.url,
    ...(response.redirected && { redirected: true }),
  }) as NetworkResponse

export const toResponse = (result: unknown): NetworkResponse =>
  (result as { [responseMark]?: true } | null | undefined)?.[responseMark]
    ? (result as NetworkResponse)
    : { status: 200, headers: {}, body: result }

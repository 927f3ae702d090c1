import { withOutcome } from '../error.ts'
import { extend } from '../values.ts'
import { attempt, type AttemptSettings } from './attempt.ts'
import { lowerCaseHeaders, type NetworkRequest, type NetworkResponse, toResponse } from './client.ts'
import { neverConnected, statusError, toFailure, unsent } from './failure.ts'
import { buildUrl, pathOf, redact } from './url.ts'

export type { Retry } from './attempt.ts'

export interface WireRequest extends Omit<NetworkRequest, 'url' | 'headers' | 'signal'> {
  headers?: Record<string, string>
}

export interface WireSettings extends AttemptSettings {
  /** The resource's name, for messages. */
  name: string
  client: (...clientArgs: never) => (request: NetworkRequest) => Promise<unknown>
  clientArgs: readonly unknown[]
  trailingSlash?: boolean | undefined
  /** The key itself. */
  idempotencyKey?: string | undefined
}

const labelOf = (name: string, method: string, url: string): string =>
  `${name}: ${method} ${redact(pathOf(url))}`

/** Names a request for a message, such as `posts: GET /posts/7`, with no credential. */
export function describe(name: string, request: WireRequest): string {
  let url = String(request.resourceUrl)
  try {
    url = buildUrl({ ...request, queryParams: undefined })
  } catch {
    // The resource's URL will do: the rest of the message names the bad part.
  }
  return labelOf(name, request.method, url)
}

/** Sends a request through a client. Resolves for 2xx and 304, and rejects only with a `RestError`. */
export function send(request: WireRequest, settings: WireSettings): Promise<NetworkResponse> {
  const { name, client, clientArgs, idempotencyKey } = settings
  const { method } = request
  let url: string
  try {
    url = buildUrl(request, settings.trailingSlash)
  } catch (thrown) {
    return attempt(() => Promise.reject(unsent('bad URL', thrown)), describe(name, request), settings)
  }
  const headers = lowerCaseHeaders(request.headers)
  if (idempotencyKey) headers['idempotency-key'] ??= idempotencyKey
  if (settings.kind === 'write') {
    if (headers['idempotency-key']) settings = { ...settings, retry: settings.retry ?? {}, keyed: true }
    else if (method === 'POST' || method === 'PATCH') settings = { ...settings, retry: false }
  }
  return attempt(
    async (signal) => {
      let response: NetworkResponse
      try {
        const exchange = client(...(clientArgs as never))
        response = toResponse(await exchange(extend(request, { url, headers: { ...headers }, signal })))
      } catch (thrown) {
        throw neverConnected(thrown) ? withOutcome(toFailure(thrown), 'unsent') : thrown
      }
      const { status, body, redirected } = response
      if ((status >= 200 && status < 300) || status === 304) return response
      throw statusError({ status, headers: response.headers, body, ...(redirected && { redirected }) })
    },
    labelOf(name, method, url),
    settings,
  )
}

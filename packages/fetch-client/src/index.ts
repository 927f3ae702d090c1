import { createHttpClient, type HttpClientOptions, type NetworkClient } from '@restweave/core'
import { type Fetch, sendWithFetch } from './transport.ts'

type FetchSettings = Omit<RequestInit, 'method' | 'headers' | 'body'>

/** The options of {@link createFetchClient}. */
export interface FetchClientOptions<Args extends unknown[] = []> extends HttpClientOptions<Args> {
  /** Replaces the global `fetch`. */
  fetch?: Fetch
  /** More settings for `fetch`, such as `credentials`, or a function of the client arguments that returns them. */
  init?: FetchSettings | ((...clientArgs: Args) => FetchSettings | undefined)
}

/**
 * Makes a client that sends requests with `fetch`.
 *
 * @example
 * createFetchClient({ baseUrl: '/api', headers: (token: string) => ({ authorization: `Bearer ${token}` }) })
 */
export function createFetchClient<Args extends unknown[] = []>(
  options: FetchClientOptions<Args> = {},
): NetworkClient<Args> {
  const { init, fetch } = options
  return createHttpClient<Args>(
    (request, ...args) => sendWithFetch(request, typeof init === 'function' ? init(...args) : init, fetch),
    options,
  )
}

/** The argument of {@link fetchHttpClient}, as `rest-api-handler` calls it. */
export type FetchHttpConfig = RequestInit

/** The type of {@link fetchHttpClient}. */
export type FetchHttpClient = NetworkClient<[init?: RequestInit]>

/** A ready-made client. Its one optional argument holds settings for `fetch`: `getApiHandlers({ credentials: 'include' })`. */
export const fetchHttpClient: FetchHttpClient = /* @__PURE__ */ createFetchClient({
  headers: (init?: RequestInit) => init?.headers,
  init: (init?: RequestInit) => init,
})

export { fetchHttpClient as default }

import { networkResponse, RestError, type Transport, type TransportRequest } from '@restweave/core'
import { currentRequest } from '@restweave/core/internal'
import { DEV } from './dev.ts'
import { readBody } from './read.ts'

export type Fetch = (url: string, init: RequestInit) => Promise<Response>

const MAX_REDIRECTS = 20

const isReactNative = (): boolean => globalThis.navigator?.product === 'ReactNative'

const unsent = (message: string): RestError => new RestError('invalid', message, { outcome: 'unsent' })

function canFetch(url: string): boolean {
  try {
    // React Native's `URL` accepts anything.
    return /^[\w+.-]+:/.test(String(new URL(url, globalThis.location?.href)))
  } catch {
    return false
  }
}

/** The global `fetch`, if there is one and it can take `url`. Nuxt's server has another, for its own routes. */
function globalFetch(url: string): Fetch {
  const local = /^\/(?!\/)/.test(url) && currentRequest()?.fetch
  if (local) return local
  if (typeof fetch !== 'function')
    throw unsent(`there is no global fetch${DEV ? '. Give the client one' : ''}`)
  if (!canFetch(url)) throw unsent(`the URL is not absolute${DEV ? '. Set baseUrl' : ''}`)
  return fetch
}

/** A URL without what a native HTTP stack respells: case, escapes and a default port. */
const normalize = (url: string): string => unescape(url.replace(/:(80|443)\//, '/')).toLowerCase()

/** React Native follows every redirect, and says only where it ended. */
const wasRedirected = (response: Response, url: string): boolean =>
  response.redirected ?? (isReactNative() && !!response.url && normalize(response.url) !== normalize(url))

async function exchange(
  request: TransportRequest,
  send: Fetch,
  settings: RequestInit,
): ReturnType<Transport> {
  const { method, headers, cache } = request
  let { url } = request
  // `fetch` would repeat a redirected write as a GET and report success. Only outside a browser can it be stopped.
  const manual = method !== 'GET' && !globalThis.location && !settings.redirect
  const redirect = manual ? 'manual' : 'follow'
  const init: RequestInit = {
    redirect,
    ...(cache && { cache }),
    ...settings,
    method,
    headers,
    body: request.payload,
  }
  for (let hops = 0; ; hops++) {
    const response = await send(url, init)
    if (!response) throw new RestError('invalid', 'fetch resolved to no response')
    // A test's stand-in may have no status and no headers.
    const { status, headers: received } = networkResponse({
      status: response.status ?? (response.ok === false ? 500 : 200),
      headers: response.headers,
    })
    const head = { status, headers: received }
    const { location } = received
    if (!(manual && location && hops < MAX_REDIRECTS && request.mayFollow(status, location))) {
      const body = await readBody(response, head, request)
      const keptVerb = hops > 0
      const redirected = keptVerb || wasRedirected(response, url)
      return { ...head, body, url: response.url || url, redirected, keptVerb }
    }
    await response.body?.cancel?.()
    const from = new URL(response.url || url)
    const to = new URL(location, from)
    if (to.origin !== from.origin) {
      for (const name of ['authorization', 'proxy-authorization', 'cookie']) delete headers[name]
    }
    url = to.href
  }
}

export async function sendWithFetch(
  request: TransportRequest,
  settings: RequestInit | undefined,
  customFetch: Fetch | undefined,
): ReturnType<Transport> {
  const send = customFetch ?? globalFetch(request.url)
  if (!settings?.signal) return exchange(request, send, { ...settings, signal: request.signal })
  // `AbortSignal.any` would do this, but React Native lacks it.
  const signals = [request.signal, settings.signal]
  const controller = new AbortController()
  const abort = () => controller.abort(signals.find(({ aborted }) => aborted)?.reason)
  for (const signal of signals) {
    if (signal.aborted) abort()
    signal.addEventListener('abort', abort)
  }
  try {
    return await exchange(request, send, { ...settings, signal: controller.signal })
  } finally {
    for (const signal of signals) signal.removeEventListener('abort', abort)
  }
}

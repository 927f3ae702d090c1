import type { AxiosRequestConfig, InternalAxiosRequestConfig } from 'axios'

/** Where an answer came from. */
export interface Source {
  url?: string | undefined
  redirected?: boolean
}

const fetches = new WeakMap<object, { source: Source; controller: AbortController }>()

/** axios's fetch adapter tells nothing of redirects and leaves an oversized answer open, so it gets this `fetch`. */
export const notingFetch: typeof fetch = async (request, init) => {
  if (!(request instanceof Request)) return fetch(request, init)
  const controller = new AbortController()
  request.signal.addEventListener('abort', () => controller.abort())
  const response = await fetch(request, { ...init, signal: controller.signal })
  fetches.set(request, { source: { url: response.url, redirected: response.redirected }, controller })
  // Chromium gives even these a stream, which axios then fails to wrap.
  return response.body && [204, 205, 304].includes(response.status) ? new Response(null, response) : response
}

/** Closes the connection of a failed request, if the fetch adapter made it. */
export const closeFetch = (request: unknown): void => fetches.get(request as object)?.controller.abort()

/** A URL without what a native HTTP stack respells: case, escapes and a default port. */
const normalize = (url: string): string => unescape(url.replace(/:(80|443)\//, '/')).toLowerCase()

/** Reads a response's `request`, which each adapter makes differently. `asked` gives the absolute URL. */
export function sourceOf(request: unknown, asked: () => string): Source {
  const {
    responseURL: url,
    readyState,
    res,
  } = Object(request) as Partial<XMLHttpRequest> & { res?: { responseUrl?: string } }
  // A mock adapter may give a `responseURL` too, in any form.
  if (url && readyState) return { url, redirected: normalize(url) !== normalize(asked()) }
  return fetches.get(request as object)?.source ?? { url: res?.responseUrl }
}

/** In jsdom, `XMLHttpRequest` knows the page's URL and `fetch` does not. */
function pageHasFetch(): boolean {
  try {
    return !!new Request('/')
  } catch {
    return false
  }
}

const usesXhr = ({ adapter }: AxiosRequestConfig): boolean =>
  [adapter].flat()[0] === 'xhr' && typeof XMLHttpRequest !== 'undefined'

/**
 * Gives a read its cache mode. `XMLHttpRequest` has none, and a header in its place would cost a CORS preflight,
 * so the read goes through the fetch adapter, set to behave alike.
 */
export function setCacheMode(config: InternalAxiosRequestConfig, cache: RequestCache): void {
  config.fetchOptions = { cache, ...config.fetchOptions }
  if (config.fetchOptions.cache === 'default' || !usesXhr(config) || !pageHasFetch()) return
  config.adapter = 'fetch'
  // To that adapter, `false` means no cookies even for the page's own origin.
  if (!config.withCredentials) delete config.withCredentials
  // It would add this header, which Firefox and Safari preflight.
  config.headers.set('User-Agent', false, false)
}

/** `XMLHttpRequest` ignores `maxContentLength`, so its progress is watched instead. */
export function watchXhrSize(config: InternalAxiosRequestConfig, limit: number, onExcess: () => void): void {
  if (!usesXhr(config)) return
  const { onDownloadProgress } = config
  config.onDownloadProgress = (progress) => {
    onDownloadProgress?.(progress)
    if (progress.loaded > limit) onExcess()
  }
}

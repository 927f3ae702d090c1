// The platform's HTTP cache can answer a read with what a confirmed write has since changed. `max-age` skips the
// server, and `Last-Modified` misses a deleted row and a second change within a second. Only an ETag is proof.

import type { NetworkRequest, NetworkResponse } from './client.ts'

const MAX_TAGGED_URLS = 1000

const isReactNative = (): boolean => globalThis.navigator?.product === 'ReactNative'

/** Keeps one client's reads from being answered without the server's word. */
export function httpCache() {
  const tagged = new Set<string>()
  return {
    /** The cache mode for a request. A header would cost a CORS preflight, so one is set only where CORS is not. */
    bypass({ method, url, headers }: NetworkRequest): RequestCache | undefined {
      if (method !== 'GET') return undefined
      const isConditional = 'if-none-match' in headers
      // Express never answers 304 to `no-cache`, which `fetch` adds to a conditional request in any other mode.
      if (isReactNative()) headers['cache-control'] ??= isConditional ? 'max-age=0' : 'no-cache'
      else if (isConditional || tagged.has(url)) return 'no-cache'
      else if (globalThis.location) return 'reload'
      return undefined
    },
    /** Notes whether the browser now holds an answer that it can check by its ETag. */
    note(
      { url, cache }: { url: string; cache?: RequestCache | undefined },
      { headers }: NetworkResponse,
    ): void {
      if (!cache || !globalThis.location) return
      if (tagged.size >= MAX_TAGGED_URLS) tagged.clear()
      if (headers.etag) tagged.add(url)
      else tagged.delete(url)
    },
  }
}

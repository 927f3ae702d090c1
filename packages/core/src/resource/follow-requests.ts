// On a server that tells its requests apart, the default cache stands for one cache in each request. What was made
// in it, be it a resource, a view or a set of handlers, hands each call on to its twin in the current request's
// cache. That happens at the call, since any of them may be kept in a module and so outlive a request.

import type { Cache } from '../config/cache.ts'

type Methods = Record<string, (...args: unknown[]) => unknown>

/** The methods of a resource or endpoint that make a view or handlers, and do nothing yet. */
const MAKERS = /^(at|item|list|pages|meta|view|getApiHandlers)$/

export function followRequests<T extends object>(
  object: T,
  twinIn: (cache: Cache) => object,
  requestCache: () => Cache | undefined,
  makers = MAKERS,
): T {
  // Descriptors, so that no getter runs.
  for (const [name, { value: method }] of Object.entries(Object.getOwnPropertyDescriptors(object))) {
    if (typeof method !== 'function') continue
    ;(object as Methods)[name] = (...args) => {
      const callIn = (cache: Cache) => (twinIn(cache) as Methods)[name]!(...args) as object
      if (makers.test(name))
        return followRequests(method(...args), callIn, requestCache, name === 'at' ? MAKERS : /^with$/)
      const cache = requestCache()
      return cache ? callIn(cache) : method(...args)
    }
  }
  return object
}

import { createCache, RestError, type Cache, type CacheOptions } from '@restweave/core'
import { onePerRequest } from '@restweave/core/internal'

type Options = CacheOptions | undefined

/**
 * Returns a function that resolves to the current request's cache, in Server Components, Server Actions and route
 * handlers. `options` runs once for each cache.
 *
 * @example export const getCache = perRequestCache(async () => ({ clientArgs: [await token()] }))
 */
export function perRequestCache(options: () => PromiseLike<Options>): () => Promise<Cache>
/** Returns a function that gives the current request's cache. */
export function perRequestCache(options?: () => Options): () => Cache
export function perRequestCache(
  options?: () => Options | PromiseLike<Options>,
): () => Cache | Promise<Cache> {
  if (options !== undefined && typeof options !== 'function')
    throw new RestError('invalid', "perRequestCache needs a function that returns the cache's options")

  function create(): Cache | Promise<Cache> {
    const given = options?.()
    return given && 'then' in given ? Promise.resolve(given).then(createCache) : createCache(given)
  }

  const own = onePerRequest(create)
  return () => own() ?? create()
}

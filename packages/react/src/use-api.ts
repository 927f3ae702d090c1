import type { Cache } from '@restweave/core'
import { useMemo } from 'react'
import { useInCache } from './cache-provider.ts'

/**
 * A resource's handlers, in the provider's cache. They stay the same object while the client arguments do.
 *
 * @example const api = useApi(posts)
 */
export function useApi<Args extends unknown[], Handlers>(
  resource: {
    readonly key: string
    in(cache: Cache): unknown
    getApiHandlers(...clientArgs: Args): Handlers
  },
  ...clientArgs: NoInfer<Args>
): Handlers {
  const own = useInCache(resource)
  // eslint-disable-next-line react-hooks/exhaustive-deps -- `at()` makes a new resource on each render, with an equal key
  return useMemo(() => own.getApiHandlers(...clientArgs), [own.key, ...clientArgs])
}

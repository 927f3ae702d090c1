import { getDefaultCache, RestError, type Cache, type Snapshot } from '@restweave/core'
import { createContext, createElement, useContext, useMemo, type ReactElement, type ReactNode } from 'react'
import { HtmlContext, type Html } from './html.ts'
import { duringRender } from './reader.ts'

/** All that a hook needs is in one context, since React checks each context of each sibling of what renders again. */
export const CacheContext = createContext<{ readonly cache?: Cache; readonly html?: Html | undefined }>({})

/** Props of {@link CacheProvider}. */
export interface CacheProviderProps {
  cache: Cache
  /** What `cache.dehydrate()` gave on the server. It enters the cache once, before the children render. */
  snapshot?: Snapshot | null | undefined
  children?: ReactNode
}

/** Outlives the provider, so that mounting it again after `cache.clear()` does not bring the data back. */
const hydrated = new WeakMap<Cache, WeakSet<Snapshot>>()

/** Makes the hooks below it use `cache`, whichever cache their resources were declared in. */
export function CacheProvider({ cache, snapshot, children }: CacheProviderProps): ReactElement {
  if (!cache) throw new RestError('invalid', '<CacheProvider> needs a `cache`, from createCache()')
  if (snapshot && !hydrated.get(cache)?.has(snapshot)) {
    duringRender(() => cache.hydrate(snapshot))
    hydrated.set(cache, (hydrated.get(cache) ?? new WeakSet()).add(snapshot))
  }
  const html = useContext(HtmlContext)
  const value = useMemo(() => ({ cache, html }), [cache, html])
  return createElement(CacheContext.Provider, { value }, children)
}

/** The provider's cache, or with no provider the default one. */
export const useCache = (): Cache => useContext(CacheContext).cache ?? getDefaultCache()

/**
 * A view, resource, endpoint or local state in the provider's cache, for calling its methods.
 * With no provider it is returned as it is.
 *
 * @example const { loadNext } = useInCache(posts.pages())
 */
export function useInCache<Source extends { in(cache: Cache): unknown }>(source: Source): Source {
  const { cache } = useContext(CacheContext)
  return cache ? (source.in(cache) as Source) : source
}

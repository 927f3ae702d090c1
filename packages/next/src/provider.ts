import { createCache, type CacheOptions } from '@restweave/core'
import { CacheProvider } from '@restweave/react'
import { HtmlContext } from '@restweave/react/internal'
import { useServerInsertedHTML } from 'next/navigation.js'
import { createElement, useEffect, useId, useMemo, type ReactElement, type ReactNode } from 'react'
import { Page } from './page.ts'
import { PieceWriter } from './stream.ts'

/** Props of {@link RestweaveProvider}. */
export interface RestweaveProviderProps {
  /** The options of the cache. When plain data in them changes, as `clientArgs` do with the user, a new cache starts. */
  options?: CacheOptions | undefined
  children?: ReactNode
}

/** Functions and instances of classes are no part of a key: the first may be written inline, and the second hold cycles. */
function plainData(_name: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value)
  const isInstance = value instanceof Object && value.constructor !== Object && !Array.isArray(value)
  return isInstance ? undefined : value
}

/** By their options, the pages whose provider has yet to mount. React keeps no state for a first render that suspends. */
const unmounted = new Map<string, Page>()

function open(id: string, key: string, options: CacheOptions | undefined): Page | PieceWriter {
  if (typeof window === 'undefined') return new PieceWriter(id, createCache(options))
  const page = unmounted.get(key) ?? new Page(options)
  page.providers.add(id)
  unmounted.set(key, page)
  return page
}

/**
 * Gives the hooks below it a cache: one for each request on the server, and one in the browser. What Suspense
 * fetches on the server reaches the browser's cache with the HTML.
 *
 * @example <RestweaveProvider options={{ clientArgs: [locale] }}>{children}</RestweaveProvider>
 */
export function RestweaveProvider({ options, children }: RestweaveProviderProps): ReactElement {
  const id = useId()
  const key = JSON.stringify(options ?? {}, plainData)
  // eslint-disable-next-line react-hooks/exhaustive-deps -- each render on the server sends equal options in a new object
  const html = useMemo(() => open(id, key, options), [key])
  useEffect(() => void unmounted.delete(key), [key])
  useServerInsertedHTML(() => html instanceof PieceWriter && html.flush())
  html.catchUp()
  return createElement(
    HtmlContext.Provider,
    { value: html },
    createElement(CacheProvider, { cache: html.cache }, children),
  )
}

import { useContext, useMemo, useSyncExternalStore } from 'react'
import type { ResourceState, Source, UseResourceOptions } from '#binding-kit'
import { CacheContext } from './cache-provider.ts'
import { useHtmlSource } from './html.ts'
import { Reader, type Memory, type ReadOptions } from './reader.ts'

/** The reader of a source in the provider's cache. It lasts for as long as the source's key does. */
export function useReader<From extends Source | null | undefined>(given: From): [Reader, From] {
  const { cache, html } = useContext(CacheContext)
  const source = (cache && given ? given.in(cache) : given) as From
  // eslint-disable-next-line react-hooks/exhaustive-deps -- one cache's data must never stand in for another's
  const memory = useMemo((): Memory => ({}), [cache])
  const findForHtml = useHtmlSource(html, cache, source)
  const identity = source?.key ?? source
  // eslint-disable-next-line react-hooks/exhaustive-deps -- views are new on each render, and equal keys are interchangeable
  return [useMemo(() => new Reader(source, memory, findForHtml), [identity, memory]), source]
}

export const useReading = (reader: Reader, options: ReadOptions): unknown =>
  useSyncExternalStore(
    reader.subscribe,
    () => reader.read(options),
    () => reader.read(options, true),
  )

/**
 * Gives a part of a view's state, and renders again only when that part changes. An array or plain object
 * with the same members counts as unchanged.
 *
 * @example const ids = useResource(posts.list(), { select: (state) => state.ids })
 */
export function useResource<From extends Source | null | undefined, Selected>(
  source: From,
  options: UseResourceOptions & { select: (state: ResourceState<From>) => Selected },
): Selected
/**
 * Gives the state of a view, fetching what is missing or stale, or the rows of a whole resource.
 * With `null` it fetches nothing and is `idle`.
 *
 * @example const { status, data } = useResource(posts.item(id))
 */
export function useResource<From extends Source | null | undefined>(
  source: From,
  options?: UseResourceOptions,
): ResourceState<From>
export function useResource(source: Source | null | undefined, options: ReadOptions = {}): unknown {
  return useReading(useReader(source)[0], options)
}

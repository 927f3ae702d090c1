import { getDefaultCache, RestError, type Cache, type FetchingView, type ItemState } from '@restweave/core'
import { useEffect, useRef } from 'react'
import { hasJustFailed, isServer, loadOf, noteFailure, release, startLoad } from './suspend.ts'
import { useReader, useReading } from './use-resource.ts'

/** A view's state once it has data. It is `error` after a failed refetch, and `deleted` with the last data shown. */
export type SuspenseState<State, Data> = State extends { status: 'idle' | 'loading' }
  ? never
  : { readonly [Key in keyof State]: Key extends 'data' ? Data : State[Key] }

type State = ItemState<unknown>
type AnyView = FetchingView<State, unknown>

/** The views that each cache has loaded on the server. */
const served = new WeakMap<Cache, Set<string>>()

const hasData = ({ status, data }: State): boolean => status === 'success' || data !== undefined

/** HTML is never updated, so the server waits once for whatever the browser would go on to fetch. */
function mustServe(view: AnyView): boolean {
  const { cache, key } = view
  if (served.get(cache)?.has(key) || !view.preview().isFetching) return false
  if (cache === getDefaultCache())
    throw new RestError(
      'invalid',
      'useSuspenseResource would fetch into the default cache, which every request to this server shares. Render inside <CacheProvider cache={createCache()}>, with a cache for each request',
    )
  served.set(cache, (served.get(cache) ?? new Set<string>()).add(key))
  return true
}

/** Throws what a component that is not following `view` yet has to wait for, or the error that it has met. */
function prepare(view: AnyView): void {
  const load = loadOf(view.key)
  if (load) throw load
  const state = view.getState()
  const { error } = state
  if (error && hasJustFailed(error)) {
    if (hasData(state)) return
    throw noteFailure(error)
  }
  const isDue = hasData(state)
    ? state.isPartial && view.preview().isFetching
    : error || state.status !== 'deleted'
  if ((isServer() && mustServe(view)) || isDue) throw startLoad(view)
}

/**
 * Gives a view's state with its `data`, suspending until there is some. A failure to get any goes to the nearest
 * error boundary. On the server it fetches too.
 *
 * @example const { data: post } = useSuspenseResource(posts.item(id))
 */
export function useSuspenseResource<ViewState, Data>(
  view: FetchingView<ViewState, Data>,
): SuspenseState<ViewState, Data>
export function useSuspenseResource(given: AnyView): unknown {
  if (!given?.load)
    throw new RestError(
      'invalid',
      'useSuspenseResource needs a view that fetches, such as posts.item(id). For anything else, and for null, use useResource',
    )
  const [reader, view] = useReader(given)
  const { key } = view
  if (!reader.isSubscribed) prepare(view)
  const state = useReading(reader, {}) as State
  const last = useRef<{ key: string; data: unknown }>(undefined)
  useEffect(() => {
    release(key)
    if (hasData(state)) last.current = { key, data: state.data }
  }, [key, state])

  if (hasData(state)) return state
  if (state.status === 'deleted') {
    // A boundary would go on showing an error after the delete was rolled back.
    if (last.current?.key === key) return { ...state, data: last.current.data }
    throw state.error ?? new RestError('invalid', 'useSuspenseResource: the entity was deleted')
  }
  if (state.error) throw noteFailure(state.error)
  // The cache was cleared under a mounted component. Its subscription renders it again when there is news.
  throw new Promise(() => {})
}

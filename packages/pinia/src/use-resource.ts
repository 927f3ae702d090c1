import { RestError } from '@restweave/core'
import {
  computed,
  getCurrentInstance,
  onMounted,
  onServerPrefetch,
  shallowRef,
  toValue,
  triggerRef,
  watch,
  type ComputedRef,
  type MaybeRefOrGetter,
} from 'vue'
import { follow, IDLE, type Progress, type ResourceState, type UseResourceOptions } from '#binding-kit'
import { htmlState, loadQuietly } from './html.ts'
import { useIsHidden } from './keep-alive.ts'
import { refuseDefaultCache, surroundings } from './plugin.ts'
import { inCache, type Source } from './source.ts'

/** A ref that can be awaited. It resolves to a ref of the same value once the view has loaded, or failed to. */
export type ResourceRef<Value> = ComputedRef<Value> & PromiseLike<ComputedRef<Value>>

/**
 * A ref of a part of a view's state, which triggers only when that part is another value.
 *
 * @example const ids = useResource(posts.list(), { select: (state) => state.ids })
 */
export function useResource<From extends Source | null | undefined, Selected>(
  source: MaybeRefOrGetter<From>,
  options: UseResourceOptions & { select: (state: ResourceState<From>) => Selected },
): ResourceRef<Selected>
/**
 * A ref of a view's state, or of a whole resource's rows, until the current scope ends. It fetches what is
 * missing or stale, on the server too. A getter switches views as its arguments change, and `null` is `idle`.
 * Await it to hold up navigation, or a view that depends on this one.
 *
 * @example const post = useResource(() => posts.item(id.value))
 */
export function useResource<From extends Source | null | undefined>(
  source: MaybeRefOrGetter<From>,
  options?: UseResourceOptions,
): ResourceRef<ResourceState<From>>
export function useResource(
  given: MaybeRefOrGetter<Source | null | undefined>,
  { select, keepPrevious }: UseResourceOptions & { select?: (state: never) => unknown } = {},
): ResourceRef<unknown> {
  const { cache, isServer, framework } = surroundings()
  const instance = getCurrentInstance()
  let lastKey: string | undefined
  const source = computed<Source | undefined>((last) => {
    const value = toValue(given)
    if (!value) return
    if (!value.getState) throw new RestError('invalid', 'useResource needs a view, a resource or null')
    const next = inCache(value, cache)
    // Working out the key reads the params to their depth, so that an edit to any of them is tracked.
    const { key } = next
    const isSame = key !== undefined && key === lastKey
    lastKey = key
    return (isSame && last) || next
  })
  /** The source that is subscribed to. It is triggered whenever that one changes. */
  const followed = shallowRef<Source>()
  const hydration = framework?.hydration()
  /** Set on the server and during hydration, which must agree. Only then has a component an element before it mounts. */
  const isHtml = shallowRef(isServer || !!hydration || !!(instance?.vnode.el && !instance.isMounted))
  /** The view that was last waited for. */
  let awaited: Source | undefined
  let showsFailure = !!framework

  let shownFor: Source | undefined
  const state = computed<Progress>((last) => {
    const view = source.value
    const isFollowed = followed.value === view
    const before = shownFor
    shownFor = view
    if (!view) return IDLE
    if (isHtml.value) return htmlState(view, showsFailure)
    const next = (isFollowed || !view.preview ? view.getState() : view.preview()) as Progress
    if (!keepPrevious || !view.preview || next.status !== 'loading') return next
    if (before === view) return last?.isPrevious ? last : next
    // `last` is only as new as the last read of this ref, and the cache may have been cleared since.
    const old = (before?.preview && before.getState()) as Progress | undefined
    if (old?.data !== undefined) return { ...old, isFetching: true, isPrevious: true }
    return old?.status === 'loading' && last?.isPrevious ? last : next
  })

  async function wait(): Promise<void> {
    const view = source.value
    if (!view?.load || !(view.preview!() as Progress).isFetching || (isServer && view === awaited)) return
    if (isHtml.value) {
      const { status } = htmlState(view, showsFailure)
      // A server asks once for a view that fails. A browser keeps what the HTML shows until that is hydrated.
      if (isServer ? status === 'error' || status === 'deleted' : status !== 'loading') return
    }
    if (isServer) refuseDefaultCache(view, 'useResource')
    awaited = view
    await loadQuietly(view, isServer)
    triggerRef(followed)
  }

  if (!isServer) {
    const endHydration = (): void => void (isHtml.value = false)
    if (hydration) void hydration.then(endHydration)
    else if (isHtml.value) onMounted(endHydration)
    // The watcher waits for the tick, so that arguments changed together make one request. `state` does not wait.
    watch(
      [source, isHtml, useIsHidden()],
      ([view, isHydrating, isHidden], _, onCleanup) => {
        if (isHydrating) return
        // A hidden page asks for nothing. It returns as a new subscriber, and so renews what has gone stale.
        const next = isHidden ? undefined : view
        if (next) onCleanup(follow(next, () => triggerRef(followed)))
        followed.value = next
      },
      { immediate: true },
    )
  } else if (instance) {
    // Vue's server renderer drops what a prefetch throws, so this is checked during `setup`.
    if (source.value) refuseDefaultCache(source.value, 'useResource')
    onServerPrefetch(wait)
  }

  const selected = (): ComputedRef<unknown> =>
    computed(() => (select ? select(state.value as never) : state.value))
  const then: PromiseLike<ComputedRef<unknown>>['then'] = (resolved, rejected) => {
    // The browser waits as the server did, so both know of a failure by the time they render.
    showsFailure = true
    // Another ref, since a promise cannot resolve to something that has a `then`.
    return wait().then(selected).then(resolved, rejected)
  }
  return Object.assign(selected(), { then })
}

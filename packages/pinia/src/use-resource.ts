import { RestError } from '@restweave/core'
import {
  computed,
  getCurrentInstance,
  onServerPrefetch,
  shallowRef,
  toValue,
  triggerRef,
  watch,
  type ComputedRef,
  type MaybeRefOrGetter,
} from 'vue'
import { follow, IDLE, type Progress, type ResourceState, type UseResourceOptions } from '#binding-kit'
import { refuseDefaultCache, surroundings } from './plugin.ts'
import { ignore, inCache, type Source } from './source.ts'

/**
 * A ref of a part of a view's state, which triggers only when that part is another value.
 *
 * @example const ids = useResource(posts.list(), { select: (state) => state.ids })
 */
export function useResource<From extends Source | null | undefined, Selected>(
  source: MaybeRefOrGetter<From>,
  options: UseResourceOptions & { select: (state: ResourceState<From>) => Selected },
): ComputedRef<Selected>
/**
 * A ref of a view's state, or of a whole resource's rows, until the current scope ends. It fetches what is
 * missing or stale, on the server too. A getter switches views as its arguments change, and `null` is `idle`.
 *
 * @example const post = useResource(() => posts.item(id.value))
 */
export function useResource<From extends Source | null | undefined>(
  source: MaybeRefOrGetter<From>,
  options?: UseResourceOptions,
): ComputedRef<ResourceState<From>>
export function useResource(
  given: MaybeRefOrGetter<Source | null | undefined>,
  { select, keepPrevious }: UseResourceOptions & { select?: (state: never) => unknown } = {},
): ComputedRef<unknown> {
  const { cache, isServer } = surroundings()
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

  let shownFor: Source | undefined
  const state = computed<Progress>((last) => {
    const view = source.value
    const isFollowed = followed.value === view
    const before = shownFor
    shownFor = view
    if (!view) return IDLE
    const next = (isFollowed || !view.preview ? view.getState() : view.preview()) as Progress
    if (!keepPrevious || !view.preview || next.status !== 'loading') return next
    if (before === view) return last?.isPrevious ? last : next
    // `last` is only as new as the last read of this ref, and the cache may have been cleared since.
    const old = (before?.preview && before.getState()) as Progress | undefined
    if (old?.data !== undefined) return { ...old, isFetching: true, isPrevious: true }
    return old?.status === 'loading' && last?.isPrevious ? last : next
  })

  if (!isServer)
    // The watcher waits for the tick, so that arguments changed together make one request. `state` does not wait.
    watch(
      source,
      (view, _, onCleanup) => {
        if (view) onCleanup(follow(view, () => triggerRef(followed)))
        followed.value = view
      },
      { immediate: true },
    )
  else if (getCurrentInstance()) {
    // Vue's server renderer drops what a prefetch throws, so this is checked during `setup`.
    if (source.value) refuseDefaultCache(source.value, 'useResource')
    onServerPrefetch(async () => {
      const view = source.value
      if (!view?.load || !(view.preview!() as Progress).isFetching) return
      refuseDefaultCache(view, 'useResource')
      await view.load().catch(ignore)
      triggerRef(followed)
    })
  }

  return select ? computed(() => select(state.value as never)) : state
}

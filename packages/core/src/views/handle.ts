import type { Cache } from '../config/cache.ts'
import { identityOf, keyOf } from '../keys.ts'
import type { Observer, Query } from '../store/query.ts'
import type { Fetching } from './fetching.ts'
import type { FetchingView, FetchOptions } from './types.ts'
import { observableKey, toSubscribable, type View } from './view.ts'
import type { Watch } from './watch.ts'

/** How to find, or make, the record behind a view. Nothing here runs until the view is used. */
export interface ViewSpec<W> {
  query(): Query
  /** The options that change the state. Views of one query share a record if these are equal. */
  readonly shape: string
  watch(query: never): W
  readonly options: FetchOptions<never>
  readonly cache: Cache
  in(cache: Cache): unknown
}

/** Returns the function that finds a view's record, again if the last one was collected while idle. */
export function finder<W extends Observer>(spec: ViewSpec<W>): () => W {
  let watch: W | undefined
  return () => {
    if (watch?.isLive) return watch
    if (!watch || watch.dropped) {
      const query = spec.query()
      watch = query.observe(spec.shape, spec.watch)
      query.table.store.host.onQuiet()
    }
    watch.query.touch(watch.query.table.store.stamp())
    return watch
  }
}

const FIND = /* @__PURE__ */ Symbol()
const SPEC = /* @__PURE__ */ Symbol()

interface Handle {
  [FIND](): Observer
  readonly [SPEC]: ViewSpec<unknown>
}

/** The query behind a view, or nothing for what is no view. */
export const queryOfView = (view: Partial<Handle>): Query | undefined => view[FIND]?.().query

/**
 * Views share this getter. With one each, V8 keeps every view as a dictionary, and all that the view reaches
 * outlives the next minor collection.
 */
const KEY = {
  enumerable: true,
  configurable: true,
  get(this: Handle): string {
    const { table, key } = this[FIND]().query
    const { shape, options } = this[SPEC]
    const { staleTime, poll, refetchOnFocus, refetchOnReconnect, passive } = options
    return [
      identityOf(table),
      key,
      shape,
      // A function written inline is new on every render, and must not make the view look new.
      typeof staleTime === 'number' && staleTime,
      poll,
      refetchOnFocus,
      refetchOnReconnect,
      passive,
    ].join(' ')
  },
}

/** Methods are closures, so that they can be passed around unbound. */
export function createView<State>(spec: ViewSpec<Watch<State>>, find = finder(spec)): View<State> {
  const view = {
    getState: () => find().getState(),
    subscribe: (listener: (state: State) => void) => find().subscribe(listener, spec.options),
    cache: spec.cache,
    in: spec.in,
    [FIND]: find,
    [SPEC]: spec,
    [observableKey()]: () => toSubscribable(view),
  } as unknown as View<State>
  return Object.defineProperty(view, 'key', KEY)
}

export function createFetchingView<State, Data>(
  spec: ViewSpec<Fetching>,
  find = finder(spec),
): FetchingView<State, Data> {
  return Object.assign(createView(spec, find), {
    preview: () => find().preview(spec.options),
    load: () => find().load(spec.options),
    refetch: () => find().load(),
    cancel: () => find().cancel(),
  }) as unknown as FetchingView<State, Data>
}

export const shapeKey = ({
  include,
  depth,
  whole,
}: {
  include?: unknown
  depth?: unknown
  whole?: unknown
}): string => (include || whole || depth !== undefined ? keyOf([include, depth, !!whole]) : '')

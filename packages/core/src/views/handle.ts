import type { Cache } from '../config/cache.ts'
import { identityOf, keyOf } from '../keys.ts'
import type { Observer, Query } from '../store/query.ts'
import type { Fields } from '../values.ts'
import type { Fetching } from './fetching.ts'
import type { FetchingView, FetchOptions } from './types.ts'
import { observable, type View } from './view.ts'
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

/** Finds a view's record, again if the last one was collected while idle. */
export class Finder<W extends Observer> {
  private last: W | undefined

  constructor(readonly spec: ViewSpec<W>) {}

  find(): W {
    const { last, spec } = this
    if (last && (last.isLive || !last.dropped)) return last
    const query = spec.query()
    query.touch(query.table.store.stamp())
    this.last = query.observe(spec.shape, spec.watch)
    query.table.store.host.onQuiet()
    return this.last
  }

  /** For a use that counts against the record's being collected. */
  use(): W {
    const watch = this.find()
    if (!watch.isLive) watch.query.touch(watch.query.table.store.stamp())
    return watch
  }
}

const FINDER = /* @__PURE__ */ Symbol()

interface Handle {
  [FINDER]: Finder<Observer>
}

/** The query behind a view, or nothing for what is no view. */
export const queryOfView = (view: Partial<Handle>): Query | undefined => view[FINDER]?.find().query

/**
 * Views share this getter. With one each, V8 keeps every view as a dictionary, and all that the view reaches
 * outlives the next minor collection.
 */
const KEY = {
  enumerable: true,
  configurable: true,
  get(this: Handle): string {
    const finder = this[FINDER]
    const { table, key } = finder.find().query
    const { shape, options } = finder.spec
    const { staleTime, poll, refetchOnFocus, refetchOnReconnect, passive } = options
    // A function written inline is new on every render, and must not make the view look new.
    const freshFor = typeof staleTime === 'number' && staleTime
    return [identityOf(table), key, shape, freshFor, poll, refetchOnFocus, refetchOnReconnect, passive].join(
      ' ',
    )
  },
}

/** Methods are closures, so that they can be passed around unbound. */
export function createView<State>(spec: ViewSpec<Watch<State>>, finder = new Finder(spec)): View<State> {
  const view = {
    getState: () => finder.use().getState(),
    subscribe: (listener: (state: State) => void) => finder.find().subscribe(listener, spec.options),
    cache: spec.cache,
    in: spec.in,
  } as unknown as View<State> & Handle
  view[FINDER] = finder
  return Object.defineProperty(observable(view), 'key', KEY)
}

export function createFetchingView<State, Data>(
  spec: ViewSpec<Fetching>,
  finder = new Finder(spec),
): FetchingView<State, Data> {
  const view = createView(spec, finder) as unknown as Fields
  view.preview = () => finder.find().preview(spec.options)
  view.load = () => finder.find().load(spec.options)
  view.refetch = () => finder.find().load()
  view.cancel = () => finder.find().cancel()
  return view as unknown as FetchingView<State, Data>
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

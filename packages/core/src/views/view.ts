import type { Cache } from '../config/cache.ts'

declare global {
  interface SymbolConstructor {
    readonly observable: symbol
  }
}

/** What `Symbol.observable` hands to libraries such as rxjs. It emits the current state first. */
export interface Subscribable<State> {
  subscribe(observer: { next?(state: State): void }): { unsubscribe(): void }
}

/** A piece of observable state: the one thing that every binding consumes. */
export interface View<State> {
  /** The current state: the same object until something in it changes. */
  getState(): State
  /**
   * Calls `listener` after each change, until the returned function is called.
   * Starts a fetch if the data is missing, partial or stale.
   */
  subscribe(listener: (state: State) => void): () => void
  /** The same view in another cache. */
  in(cache: Cache): this
  /**
   * The state as it would be just after `subscribe`, without starting anything. A binding renders this first,
   * so that a view about to fetch says `loading`.
   */
  preview?(): State
  /** Equal for views that are interchangeable. A view without one is compared by identity. */
  readonly key?: string
  [Symbol.observable](): Subscribable<State>
}

/** The key under which other libraries look for an observable. */
export const observableKey = (): symbol | string => Symbol.observable ?? '@@observable'

export const toSubscribable = <State>(
  view: Pick<View<State>, 'getState' | 'subscribe'>,
): Subscribable<State> => ({
  subscribe(observer) {
    let last: [State] | undefined
    const emit = (state: State): void => {
      if (last && Object.is(last[0], state)) return
      last = [state]
      observer.next?.(state)
    }
    const unsubscribe = view.subscribe(emit)
    emit(view.getState())
    return { unsubscribe }
  },
})

/** Gives a view the method by which other libraries observe it. */
export function observable<V extends Pick<View<unknown>, 'getState' | 'subscribe'>>(view: V): V {
  const methods: Record<symbol | string, unknown> = view
  // As a computed key of the view's literal, this would cost as much as all the rest of it.
  methods[observableKey()] = () => toSubscribable(view)
  return view
}

/** A view of what `getState` returns. `listeners` are to be called, outside any change, whenever that may differ. */
export const viewOf = <State>(
  getState: () => State,
  listeners: Set<() => void>,
  move: (cache: Cache) => View<State>,
): View<State> =>
  observable({
    getState,
    subscribe(listener: (state: State) => void) {
      let last = getState()
      const own = (): void => {
        const state = getState()
        if (state !== last) listener((last = state))
      }
      listeners.add(own)
      return () => void listeners.delete(own)
    },
    in: move,
  }) as View<State>

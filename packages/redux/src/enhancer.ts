import type { Cache, Id, Row } from '@restweave/core'
import type { Action, Reducer, Store, StoreEnhancer } from 'redux'
import { invalid } from './errors.ts'
import { links, type Link } from './link.ts'
import { mount, reduceStates, type Mount } from './local-state.ts'
import { Mirror } from './mirror.ts'
import { isCommand } from './options.ts'
import { Runner } from './runner.ts'
import { toSources, type Fields } from './sources.ts'
import {
  own,
  reduceSync,
  SYNC,
  type Mirrored,
  type RequestState,
  type SyncAction,
  type Table,
} from './state.ts'

/** Options of {@link connectToRestResources}. */
export interface ConnectOptions {
  /** The cache to mirror, such as a server request's. Defaults to the one that the resources are in. */
  cache?: Cache | undefined
  /** How many settled requests of each handler `restRequests` keeps (500). The least recently made go first. */
  maxRequests?: number | undefined
}

type Connectable = { in(cache: Cache): unknown }

type NamesOf<Sources, Kind> = {
  [Name in keyof Sources]: Sources[Name] extends Kind ? Name : never
}[keyof Sources]

/** What {@link connectToRestResources} adds to a store's state. */
export type RestState<Sources> = {
  readonly restResources: {
    readonly [Name in NamesOf<Sources, { getResource: unknown }>]: Sources[Name] extends {
      getResource(id: Id): infer Entity
    }
      ? Readonly<Record<Id, Row<NonNullable<Entity>>>>
      : never
  }
  readonly restRequests: Readonly<Record<string, RequestState>>
} & ([NamesOf<Sources, { reducer: unknown }>] extends [never]
  ? unknown
  : {
      readonly localState: {
        readonly [Name in NamesOf<Sources, { reducer: unknown }>]: Sources[Name] extends {
          getState(): infer Value
        }
          ? Value
          : never
      }
    })

interface Ours extends Mirrored {
  readonly localState?: Table<unknown>
}

type State = Ours & Fields

/**
 * A store enhancer that keeps `state.restResources` and `state.restRequests` in step with the cache, and dispatches
 * an action for each step of each request. Local states among `sources` are mounted at `state.localState`.
 *
 * @example configureStore({ reducer, enhancers: (defaults) => defaults().concat(connectToRestResources({ posts })) })
 */
export function connectToRestResources<
  Sources extends Readonly<Record<string, Connectable>> = Record<never, never>,
>(
  given: Sources = {} as Sources,
  { cache, maxRequests = 500 }: ConnectOptions = {},
): StoreEnhancer<
  {
    /** Stops mirroring and polling, so that the store and the cache can be collected apart. */
    disconnectRestResources(): void
  },
  RestState<Sources>
> {
  if (!(maxRequests >= 1))
    throw invalid(`connectToRestResources: maxRequests must be at least 1, not ${maxRequests}`)
  const sources = toSources(given, cache)
  const { states } = sources

  /** The app's reducer must not see our keys: `combineReducers` would warn of them, and drop them. */
  function appPartOf(state: Partial<State>): Fields {
    const { restResources: _resources, restRequests: _requests, ...app } = state
    if (states.size) delete app.localState
    return app
  }

  const enhancer =
    (createStore: (reducer: Reducer<State>, preloaded?: Fields) => Store<State>) =>
    (appReducer: Reducer<Fields>, preloaded: Partial<State> = {}): Store<State> => {
      const dispatch = (action: Action): unknown => (link.dispatch ?? enhanced.dispatch)(action)
      const mirror = sources.cache && new Mirror(sources.cache, sources, preloaded, maxRequests, dispatch)
      const mounts: Mount[] = []
      const link: Link = {
        runner: mirror && new Runner(sources, mirror),
        isReady: false,
        reduced(action) {
          for (const mounted of mounts) mounted.show(store.getState().localState!, action)
        },
      }
      const values = [...states].map(([name, state]) => [
        name,
        own(preloaded.localState, name) ?? state.getState(),
      ])
      const initial: Ours = {
        ...(mirror?.initial ?? { restResources: {}, restRequests: {} }),
        ...(states.size && { localState: Object.fromEntries(values) as Table<unknown> }),
      }

      /** The app's own state within each whole one, so that its reducer gets back the object it returned. */
      const appStates = new WeakMap<State, Fields>()
      const wrap =
        (reducer: Reducer<Fields>): Reducer<State> =>
        (state, action) => {
          const before = state && (appStates.get(state) ?? appPartOf(state))
          const app = reducer(before, action)
          if (!app || typeof app !== 'object' || Array.isArray(app))
            throw invalid(
              "connectToRestResources adds keys to the store's state, so the reducer must return an object",
            )
          const last = state?.restResources ? state : initial
          const { restResources, restRequests } =
            action.type === SYNC ? reduceSync(last, action as SyncAction) : last
          const localState = states.size ? reduceStates(states, last.localState!, action) : undefined
          const isSame =
            app === before && action.type !== SYNC && (!localState || localState === last.localState)
          if (isSame && last === state) return state
          const next = { ...app, restResources, restRequests, ...(localState && { localState }) }
          appStates.set(next, app)
          links.set(restResources, link)
          return next
        }

      const preloadedApp = appPartOf(preloaded)
      const store = createStore(wrap(appReducer), Object.keys(preloadedApp).length ? preloadedApp : undefined)
      const enhanced = {
        ...store,
        dispatch(action: Action) {
          if (!link.dispatch && isCommand(action))
            throw invalid(`${action.type} is a command, so the store needs restMiddleware to run it`)
          const result = store.dispatch(action)
          if (!link.isOutermost && typeof action === 'object') link.reduced(action)
          return result
        },
        replaceReducer: (next: Reducer<Fields>) => store.replaceReducer(wrap(next)),
        disconnectRestResources() {
          unsubscribe()
          link.runner?.stop()
          mirror?.stop()
          for (const mounted of mounts.splice(0)) mounted.stop()
        },
      }
      const follow = (): void => {
        const state = store.getState()
        mirror?.travelTo(state)
        for (const mounted of mounts) mounted.show(state.localState!)
      }
      const unsubscribe = store.subscribe(follow)
      for (const state of states.values()) mounts.push(mount(state, dispatch))
      mirror?.start()
      follow()
      link.isReady = true
      return enhanced as unknown as Store<State>
    }
  return enhancer as never
}

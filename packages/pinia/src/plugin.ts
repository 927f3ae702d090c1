import { getDefaultCache, RestError, type Cache } from '@restweave/core'
import type { Pinia, PiniaPlugin } from 'pinia'
import {
  getCurrentInstance,
  hasInjectionContext,
  inject,
  ssrContextKey,
  type App,
  type InjectionKey,
} from 'vue'

/** Both a Vue plugin and a Pinia plugin. */
export type RestweavePlugin = PiniaPlugin & { install(app: App): void }

/** What a framework such as Nuxt knows of the page, and Vue does not. Its server sends failures to its browser. */
export interface Framework {
  /** Vue can tell only once rendering has begun, and plugins and middleware run before that. */
  readonly isServer: boolean
  /** While the page hydrates, a promise of the end of that. */
  hydration(): Promise<void> | undefined
}

export const FRAMEWORK: InjectionKey<Framework> = Symbol('restweave framework')

/** What the app around a component or store says. */
export interface Surroundings {
  /** The plugin's cache, if there is one. */
  readonly cache: Cache | undefined
  readonly isServer: boolean
  readonly framework: Framework | undefined
}

/** Pinia has no public way to its app and plugins. These fields are the same in versions 2 to 4. */
type Root = Pinia & { _a?: App; _p: PiniaPlugin[] }

const CACHE: InjectionKey<Cache> = Symbol('restweave')
const caches = new WeakMap<PiniaPlugin, Cache>()

/**
 * Makes an app's fetch stores and `useResource` calls use `cache`. Give it to `app.use` or to `pinia.use`.
 *
 * @example app.use(restweavePlugin({ cache: createCache() }))
 */
export function restweavePlugin(options: { cache: Cache }): RestweavePlugin {
  const cache = options?.cache
  if (!cache) throw new RestError('invalid', 'restweavePlugin needs a `cache`, from createCache()')
  // Pinia calls a plugin only when it makes a store, and a component may need the cache before that. So the
  // plugin is looked up rather than run.
  const plugin = Object.assign(() => {}, { install: (app: App) => void app.provide(CACHE, cache) })
  caches.set(plugin, cache)
  return plugin
}

export function surroundings(given?: Pinia): Surroundings {
  const pinia = (given ?? getCurrentInstance()?.appContext.config.globalProperties.$pinia) as Root | undefined
  const read = (): Surroundings => {
    const canInject = hasInjectionContext()
    const framework = (canInject && inject(FRAMEWORK, null)) || undefined
    return {
      framework,
      cache:
        (canInject && inject(CACHE, null)) || pinia?._p.map((plugin) => caches.get(plugin)).findLast(Boolean),
      isServer: framework?.isServer ?? (canInject && !!inject(ssrContextKey, null)),
    }
  }
  return given && pinia?._a ? pinia._a.runWithContext(read) : read()
}

/** In `setup`: the plugin's cache, or with no plugin the default one. */
export const useCache = (): Cache => surroundings().cache ?? getDefaultCache()

/** On a server, one user's data must not land where the next would find it. */
export function refuseDefaultCache(view: { cache?: Cache; preview?(): unknown }, user: string): void {
  if (view.cache === getDefaultCache() && (view.preview?.() as { isFetching: boolean }).isFetching)
    throw new RestError(
      'invalid',
      `${user} would fetch into the default cache, which every request to this server shares. Install restweavePlugin({ cache: createCache() }) in each request's app`,
    )
}

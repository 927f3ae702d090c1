import { createCache, RestError, type Cache, type CacheOptions } from '@restweave/core'
import {
  currentRequest,
  handOver,
  NEVER_VISIBLE,
  takeOver,
  type Handover,
  type ServerRequest,
} from '@restweave/core/internal'
import { restweavePlugin } from '@restweave/pinia'
import { FRAMEWORK } from '@restweave/pinia/internal'
import type { Pinia } from 'pinia'
import type { App } from 'vue'
import { resumeStores, watchStores, type ShownViews } from './stores.ts'

export { reduceError, reviveError } from './errors.ts'
export { reloadOnClash } from './hot.ts'

interface ServerEvent {
  readonly fetch: ServerRequest['fetch']
  readonly context: { cache?: unknown; _nitro?: { routeRules?: { isr?: unknown } } }
}

/** The part of Nuxt's app that the runtime uses. */
interface NuxtApp {
  readonly vueApp: App
  readonly $pinia?: Pinia
  readonly ssrContext?: { readonly event: ServerEvent }
  readonly isHydrating?: boolean
  readonly payload: {
    readonly serverRendered?: boolean
    readonly prerenderedAt?: number
    /** `isShared` is set for a page that is kept and shown again, and so may be of any age. */
    restweave?: { handover: Handover; views: ShownViews; isShared: boolean }
  }
  hook(name: 'app:rendered' | 'app:suspense:resolve', callback: () => void): void
}

type Options = CacheOptions | undefined

function serve({ vueApp, $pinia, payload, hook }: NuxtApp, event: ServerEvent, options: Options): Cache {
  const cache = createCache({ focus: NEVER_VISIBLE, ...options })
  const request = currentRequest()
  // As in `useFetch`, a relative URL goes to the app's own routes with the user's cookies.
  if (request) request.fetch = event.fetch
  vueApp.provide(FRAMEWORK, { isServer: true, hydration: () => undefined })
  const packStores = $pinia && watchStores($pinia)
  hook('app:rendered', () => {
    const isShared = !!(payload.prerenderedAt || event.context.cache || event.context._nitro?.routeRules?.isr)
    payload.restweave = { handover: handOver(cache), views: packStores?.() ?? [], isShared }
  })
  return cache
}

function resume(nuxtApp: NuxtApp, options: Options): Cache {
  const { vueApp, $pinia, payload, hook } = nuxtApp
  const cache = createCache(options)
  const hydrated = new Promise<void>((resolve) => hook('app:suspense:resolve', resolve))
  vueApp.provide(FRAMEWORK, {
    isServer: false,
    hydration: () => (payload.serverRendered && nuxtApp.isHydrating ? hydrated : undefined),
  })
  if (payload.restweave) {
    const { handover, views, isShared } = payload.restweave
    takeOver(cache, handover)
    // Stale only after hydration, or middleware that loads a view would change the data under the HTML.
    if (isShared) void hydrated.then(() => takeOver(cache, handover, 0))
    if ($pinia) resumeStores($pinia, views)
  }
  return cache
}

/** Gives the app its cache. `getOptions` is what the app's `restweave.options.ts` exports. */
export async function setUp(nuxtApp: NuxtApp, getOptions: () => Options | Promise<Options>): Promise<void> {
  if (typeof getOptions !== 'function')
    throw new RestError(
      'invalid',
      "restweave.options must default-export a function that returns the cache's options",
    )
  const options = await getOptions()
  const event = nuxtApp.ssrContext?.event
  const cache = event ? serve(nuxtApp, event, options) : resume(nuxtApp, options)
  nuxtApp.vueApp.use(restweavePlugin({ cache }))
}

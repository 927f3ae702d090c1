import type { Cache, CacheOptions } from '../config/cache.ts'
import { DEV } from '../dev.ts'
import { invalid } from '../error.ts'
import { systemClock, systemFocus, systemOnline, type Clock } from '../host.ts'
import { Store, type Host } from '../store/store.ts'
import { OpenRequests } from './open-requests.ts'
import type { Scope } from './scope.ts'
import { simulationOf } from './simulation.ts'

const runtimes = new WeakMap<Cache, Runtime>()

export function runtimeOf(cache: Cache): Runtime {
  const runtime = runtimes.get(cache)
  if (!runtime) throw invalid('Expected a cache from createCache, and from this copy of Restweave')
  const twin = runtime.requestCache?.()
  return twin ? runtimeOf(twin) : runtime
}

/** What the folders above do when the store calls for a request or a timer. */
type Reactions = Pick<Host, 'onStale' | 'onShown' | 'onQuiet'>

/** The working parts of a cache, behind its public face. */
export class Runtime {
  readonly store: Store
  readonly clock: Clock
  readonly requests = new OpenRequests()
  /** The resource or endpoint that each name stands for. */
  readonly names = new Map<string, Scope>()
  readonly createdAt: number
  /** Set for the default cache of a server that tells its requests apart: the cache that stands in for it now. */
  requestCache: (() => Cache | undefined) | undefined

  constructor(
    readonly cache: Cache,
    readonly options: CacheOptions,
    react: (runtime: Runtime) => Reactions,
  ) {
    this.clock = options.clock ?? systemClock
    this.createdAt = this.clock.now()
    const online = options.online ?? systemOnline()
    this.store = new Store({
      clock: this.clock,
      online: DEV ? simulationOf(this).wrapOnline(online) : online,
      focus: options.focus ?? systemFocus(),
      onError(error) {
        try {
          ;(options.onError ?? console.error)(error)
        } catch (thrown) {
          // Not even the handler of errors may stop the other listeners.
          console.error(thrown)
        }
      },
      ...react(this),
    })
    runtimes.set(cache, this)
  }
}

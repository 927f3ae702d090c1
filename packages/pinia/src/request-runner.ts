import { createCache, createEndpoint, getDefaultCache, RestError, type Endpoint } from '@restweave/core'
import { argumentKey } from './argument-key.ts'
import { blank, failed, succeeded, type Runner, type Slot, type State } from './runner.ts'
import type { EndpointDefinition } from './types.ts'

/** Marks what `requestFn` threw, so that it can be taken out of the `RestError` in which the cache wraps it. */
class Thrown extends Error {}

/** Runs the action of a `builder.create` endpoint. */
export function requestRunner(definition: EndpointDefinition<unknown, unknown, unknown>, slot: Slot): Runner {
  const { concurrency, staleTime } = definition
  const flights = new Map<string, Promise<State>>()
  let controller = new AbortController()
  /** The call whose result is to be shown. */
  let latest: Promise<State> | undefined
  /** The argument that the shown data belongs to. */
  let shownKey: string | undefined

  const { cache } = slot.surroundings()
  const request = async (arg: unknown, signal: AbortSignal): Promise<unknown> =>
    definition.requestFn.call(slot.self, arg, { signal, cache: cache ?? getDefaultCache() })

  // With no plugin the answers get a cache of their own: the default one would share them between apps.
  const answers: Endpoint<unknown, unknown> | undefined = staleTime
    ? createEndpoint({
        name: `pinia:${slot.name}`,
        cache: cache ?? createCache(),
        staleTime,
        retry: false,
        request: (arg: unknown, { signal }) =>
          request(arg, signal).catch((cause: unknown) =>
            Promise.reject(new Thrown(String(cause), { cause })),
          ),
      })
    : undefined

  async function ask(arg: unknown, isForced: boolean, signal: AbortSignal): Promise<State> {
    try {
      if (!answers) return succeeded(await request(arg, signal))
      if (isForced) answers.invalidate()
      const view = answers.view(arg)
      signal.addEventListener('abort', view.cancel)
      return succeeded(await view.load().finally(() => signal.removeEventListener('abort', view.cancel)))
    } catch (error) {
      return failed(error instanceof RestError && error.cause instanceof Thrown ? error.cause.cause : error)
    }
  }

  return {
    async run(arg, isForced) {
      const key = argumentKey(arg)
      const joined = isForced ? undefined : flights.get(key)
      if (!joined && concurrency === 'ignore' && latest) return { ...slot.get() }
      if (joined && joined === latest) return joined

      const kept = key === shownKey ? slot.get().data : null
      const cached = !isForced && answers?.view(arg).preview()
      const isCached = cached && !cached.isFetching
      shownKey = key
      let start!: (state: Promise<State>) => void
      // The call is on record before `requestFn` starts, since that may call or clear this endpoint at once.
      const flight = (latest = joined ?? new Promise<State>((resolve) => (start = resolve)))
      flights.set(key, flight)
      slot.set(isCached ? succeeded(cached.data) : succeeded(kept, true))
      if (!joined) start(ask(arg, isForced, controller.signal))

      const state = await flight
      if (flights.get(key) === flight) flights.delete(key)
      if (latest === flight) {
        latest = undefined
        const { error, hasError } = state
        // The cache was cleared: what it held must not stay on show.
        if (error instanceof RestError && error.code === 'aborted') slot.set(blank())
        else slot.set(hasError ? failed(error, slot.get().data) : state)
      }
      return state
    },
    stop() {
      latest = shownKey = undefined
      flights.clear()
      controller.abort()
      controller = new AbortController()
      answers?.invalidate()
    },
  }
}

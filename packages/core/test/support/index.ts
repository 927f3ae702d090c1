import { createCache, createResource, RestError, type CacheOptions } from '@restweave/core'
import { createFetchClient } from '@restweave/fetch-client'
import { expect, onTestFinished } from 'vitest'
import { createClock, createToggle } from './clock.ts'
import type { Tables } from './database.ts'
import { startServer } from './server.ts'

export { createClock, createToggle, startServer }

/** A server, a cache on a manual clock, and a way to declare resources that use both. */
export async function setUp(tables: Tables = {}, cacheOptions: CacheOptions = {}) {
  const server = await startServer(tables)
  const clock = createClock()
  const online = createToggle()
  const focus = createToggle()
  /** What the cache reported to `onError`. A test that expects some takes them out. */
  const errors: unknown[] = []
  onTestFinished(() => expect(errors).toEqual([]))
  const newCache = (options: CacheOptions = {}) =>
    createCache({ clock, online, focus, onError: (error) => errors.push(error), ...options })
  const cache = newCache(cacheOptions)
  const client = createFetchClient({ baseUrl: server.baseUrl, fetch: server.fetch })
  /** A resource at `/name`. It does not retry unless `options` say so. */
  const resource = (name: string, options: object = {}) =>
    createResource<any>({ name, url: `/${name}`, client, cache, retry: false, ...options })
  /** Lets `ms` pass (by default, more than the debounce), with the network idle before and after. */
  async function pass(ms = 100) {
    await server.idle()
    clock.advance(ms)
    await server.idle()
  }
  return { server, clock, online, focus, errors, cache, newCache, client, resource, pass }
}

/** Subscribes to a view until `stop` or the end of the test. `states` is what the listener was called with. */
export function watch<State>(view: {
  getState(): State
  subscribe(listener: (state: State) => void): () => void
}) {
  const states: State[] = []
  const stop = view.subscribe((state) => void states.push(state))
  onTestFinished(() => stop())
  return {
    states,
    stop,
    get now() {
      return view.getState()
    },
    /** What `select` gave for each state, without consecutive repeats. */
    seen<Value>(select: (state: State) => Value) {
      const values = states.map(select)
      return values.filter((value, i) => !i || JSON.stringify(value) !== JSON.stringify(values[i - 1]))
    },
    /** Forgets the states so far. */
    forget: () => void (states.length = 0),
  }
}

/** The `RestError` that `promise` rejects with. Call it early and await it late, so that no rejection goes unhandled. */
export function failure(promise: Promise<unknown>): Promise<RestError<any>> {
  const result = promise.then(
    (value) => expect.fail(`Expected a failure, but got ${JSON.stringify(value)}`),
    (error: unknown) => {
      expect(error).toBeInstanceOf(RestError)
      return error as RestError<any>
    },
  )
  result.catch(() => {})
  return result
}

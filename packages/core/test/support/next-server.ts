// Import this first. It leaves on `globalThis` what a server of Next.js does.
import { AsyncLocalStorage } from 'node:async_hooks'

const storage = new AsyncLocalStorage<object>()

Object.assign(globalThis, {
  AsyncLocalStorage,
  [Symbol.for('@next/work-unit-async-storage@16.5.2')]: storage,
})

/** Runs `serve` as one request, or as another kind of work, such as a prerender. */
export const inRequest = <T>(serve: () => T, request: object = { type: 'request' }): T =>
  storage.run(request, serve)

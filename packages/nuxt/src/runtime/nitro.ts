import { AsyncLocalStorage } from 'node:async_hooks'
import type { ServerGlobals, ServerRequest } from '@restweave/core/internal'

interface NitroApp {
  readonly h3App: { handler(event: unknown): unknown }
  readonly localFetch: NonNullable<ServerRequest['fetch']>
}

// On `globalThis`, so that it is there before any route loads, and for each copy of core that a development server has.
const global = globalThis as ServerGlobals
const requests = (global[Symbol.for('restweave.requests')] ??= new AsyncLocalStorage<
  ServerRequest | undefined
>())

/** Tells core which request is being served, so that each has a default cache of its own. */
export default function tellRequestsApart({ h3App, localFetch }: NitroApp): void {
  const { handler } = h3App
  h3App.handler = Object.assign(
    (event: unknown) => requests.run({ fetch: localFetch }, () => handler(event)),
    handler,
  )
}

// Next.js and Nuxt serve every user from one process, and keep each request in an AsyncLocalStorage. Next's is
// found where Next leaves it, so that an app need import nothing. Nuxt's is left by @restweave/nuxt.

import { onePer } from './values.ts'

/** One request to such a server. In Next, a prerender and a `'use cache'` function each count as one. */
export interface ServerRequest {
  /** Next: `'request'`, unless what is rendered may be kept and shown again. */
  readonly type?: string
  /** Next: whether a Server Action is running, or the render that follows it. */
  readonly phase?: string
  /** Older versions of Next: whether this is a prerender. */
  readonly isStaticGeneration?: boolean
  /** Nuxt: sends a request to one of the server's own routes. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>
}

interface Requests {
  getStore(): ServerRequest | undefined
  run<T>(request: ServerRequest | undefined, run: () => T): T
}

const KEY = /* @__PURE__ */ Symbol.for('restweave.requests')

export interface ServerGlobals {
  [key: symbol]: Requests | undefined
  AsyncLocalStorage?: unknown
  fetch?: { __nextGetStaticStore?(): Requests }
}

const global = globalThis as ServerGlobals

/** Next sets this global before it loads any code of the app's. */
export const isSharedServer = (): boolean => !!(global.AsyncLocalStorage ?? global[KEY])

function requests(): Requests | undefined {
  if (!isSharedServer()) return
  const isNext = (key: symbol) => key.description?.startsWith('@next/work-unit-async-storage')
  return (global[KEY] ??=
    global[Object.getOwnPropertySymbols(global).find(isNext) ?? KEY] ??
    global.fetch?.__nextGetStaticStore?.())
}

export const currentRequest = (): ServerRequest | undefined => requests()?.getStore()

export function outsideRequest<T>(run: () => T): T {
  const storage = requests()
  return storage ? storage.run(undefined, run) : run()
}

/** Returns the function that gives the current request's own value, or nothing outside a request. */
export function onePerRequest<T>(create: () => T): () => T | undefined {
  // The render that follows a Server Action starts afresh: the action may have changed the data, or the user.
  const [ofAction, ofRender] = [onePer(create), onePer(create)]
  return () => {
    const request = currentRequest()
    return request && (request.phase === 'action' ? ofAction : ofRender)(request)
  }
}

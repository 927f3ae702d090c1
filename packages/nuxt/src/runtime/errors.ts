// The payload holds no instance of a class, and one error in a store would fail the whole page.

import { RestError } from '@restweave/core'

type Kind = 'rest' | 'error' | 'object'

type SavedError = [kind: Kind, fields: Record<string, unknown>]

/** These hold the request, its credentials or the server's paths. */
const PRIVATE = new Set(['stack', 'cause', 'config', 'headers', 'options', 'request', 'response'])

/** Where the HTTP libraries put the answer. Some of them are getters, and so no field of the error's own. */
const KEPT = ['name', 'message', 'status', 'statusCode', 'data']

const thrown = new WeakSet<object>()

/** Lets something that a store's request threw, of whatever class, travel in the payload. */
export function allowInPayload(error: unknown): void {
  // Nuxt knows how to send its own errors.
  if (error && typeof error === 'object' && !Array.isArray(error) && !('__nuxt_error' in error))
    thrown.add(error)
}

function toJson(value: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(value))
  } catch {
    return undefined
  }
}

export function reduceError(value: unknown): SavedError | undefined {
  if (!(value instanceof RestError) && !thrown.has(value as object)) return
  const fields = [...KEPT, ...Object.keys(value as object)]
    .filter((name) => !PRIVATE.has(name))
    .map((name) => [name, toJson((value as Record<string, unknown>)[name])])
    .filter(([, field]) => field !== undefined)
  const kind = value instanceof RestError ? 'rest' : value instanceof Error ? 'error' : 'object'
  return [kind, Object.fromEntries(fields)]
}

export const reviveError = ([kind, fields]: SavedError): object =>
  Object.assign(kind === 'rest' ? new RestError('http', '') : kind === 'error' ? new Error() : {}, fields)

import { RestError } from '../error.ts'
import type { NetworkResponse } from './client.ts'
import { reasonOf } from './failure.ts'

type Data = Record<string, unknown>

const isPlain = (value: unknown): value is Data =>
  Array.isArray(value) || (value as object | null | undefined)?.constructor === Object

const equal = (a: unknown, b: unknown, depth = 4): boolean =>
  a === b ||
  (depth > 0 &&
    isPlain(a) &&
    isPlain(b) &&
    Object.keys({ ...a, ...b }).every((key) => equal(a[key], b[key], depth - 1)))

/**
 * Replays a request once after a 401. One refresh serves every request with the same client arguments
 * that is under way before it ends, however late that request's own 401 arrives.
 */
export function shareRefresh<Args extends unknown[]>(onUnauthorized: (...clientArgs: Args) => unknown) {
  const calls = new Set<{ args: Args; refresh?: Promise<unknown> }>()
  const running = new Set<{ args: Args; refresh: Promise<unknown> }>()
  let starting = false

  function start(args: Args): Promise<unknown> {
    starting = true
    const refresh = new Promise((resolve) => resolve(onUnauthorized(...args)))
    starting = false
    const entry = { args, refresh }
    running.add(entry)
    for (const call of calls) if (equal(call.args, args)) call.refresh = refresh
    return refresh.finally(() => running.delete(entry))
  }

  return async (exchange: () => Promise<NetworkResponse>, args: Args): Promise<NetworkResponse> => {
    // The refresh's own request must not wait for the refresh.
    if (starting) return exchange()
    const call = { args, refresh: [...running].find((entry) => equal(entry.args, args))?.refresh }
    calls.add(call)
    const response = await exchange().finally(() => calls.delete(call))
    const { status, headers, body } = response
    if (status !== 401) return response
    await (call.refresh ?? start(args)).catch((thrown: unknown) => {
      const message = `the server answered 401, and onUnauthorized failed: ${reasonOf(thrown)}`
      throw new RestError('http', message, { status, headers, body, cause: thrown })
    })
    return exchange()
  }
}

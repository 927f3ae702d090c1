import { RestError, type RestErrorDetails, type WriteOutcome } from '../error.ts'
import type { Clock } from '../host.ts'
import { reasonOf, toFailure } from './failure.ts'

/** How often a request is repeated after a failure that may pass: never, so many times, or in detail. */
export type Retry =
  | false
  | number
  | {
      /** The number of repeats (2). */
      limit?: number
      /** Milliseconds to wait before repeat number `attempt`, which counts from 1 (jittered backoff). */
      delay?: (attempt: number) => number
      /** The longest `Retry-After` to wait for, in milliseconds. A longer one fails at once (60,000). */
      maxRetryAfter?: number
    }

export interface AttemptSettings {
  kind: 'read' | 'write'
  retry?: Retry | undefined
  /** Milliseconds for each attempt. */
  timeout?: number | undefined
  clock: Clock
  signal: AbortSignal
}

const backoff = (attempt: number): number => Math.min(250 * 2 ** attempt, 30_000) * (1 - Math.random() / 2)

const mayPass = ({ code, status }: RestError): boolean =>
  code === 'network' || code === 'timeout' || [408, 429, 500, 502, 503, 504].includes(status!)

/** A 303 usually points at the result of a write that was applied. */
const outcomeOf = ({ outcome, status = 0 }: RestError): WriteOutcome =>
  outcome ?? (status >= 300 && status < 500 && status !== 303 ? 'rejected' : 'unknown')

/** The milliseconds that an error's `Retry-After` asks to wait, or 0 if it asks for no wait. */
export function retryAfterOf(error: Pick<RestError, 'headers'> | undefined, clock: Clock): number {
  const value = error?.headers?.['retry-after'] ?? '0'
  // HTTP's oldest date form names no zone.
  const wait = isNaN(+value) ? Date.parse(value.replace(/( GMT)?$/, ' GMT')) - clock.now() : +value * 1000
  return wait > 0 ? wait : 0
}

/** Settles with `run`, or earlier on abort or time-out, whether or not `run` heeds its signal. */
function race<T>(
  run: (signal: AbortSignal) => Promise<T>,
  { signal, clock }: AttemptSettings,
  timeout?: number,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const controller = timeout ? new AbortController() : undefined
    const finish = () => {
      signal.removeEventListener('abort', abort)
      cancelTimer?.()
    }
    const fail = (thrown: unknown) => {
      finish()
      reject(thrown)
      controller?.abort()
    }
    const abort = (event?: Event) =>
      fail(
        new RestError('aborted', 'aborted', { cause: signal.reason, outcome: event ? 'unknown' : 'unsent' }),
      )
    const cancelTimer =
      controller &&
      clock.setTimer(
        () => fail(new RestError('timeout', `no full answer in ${timeout} ms. Try again, or raise timeout`)),
        timeout!,
      )
    if (signal.aborted) return abort()
    signal.addEventListener('abort', abort)
    try {
      Promise.resolve(run(controller?.signal ?? signal)).then((result) => {
        finish()
        resolve(result)
      }, fail)
    } catch (thrown) {
      fail(thrown)
    }
  })
}

/** Runs a request with retry, time-out and abort. It rejects only with a `RestError` that starts with `label`. */
export async function attempt<T>(
  run: (signal: AbortSignal) => Promise<T>,
  label: string,
  settings: AttemptSettings,
): Promise<T> {
  const { kind, clock, signal, retry = kind === 'read' ? 2 : 0 } = settings
  let outcome: WriteOutcome | undefined
  for (let count = 1; ; count++) {
    try {
      return await race(run, settings, settings.timeout)
    } catch (thrown) {
      const error = toFailure(thrown)
      const {
        limit = 2,
        delay = backoff,
        maxRetryAfter = 60_000,
      }: Exclude<Retry, false | number> = typeof retry === 'object' ? retry : { limit: +retry }
      if (kind === 'write' && outcome !== 'unknown') outcome = outcomeOf(error)
      const fail = (note = '') => {
        const details: RestErrorDetails = { ...error, outcome }
        if (error.headers) {
          const headers = { ...error.headers }
          delete headers['set-cookie']
          details.headers = headers
        }
        return new RestError(error.code, `${label}: ${error.message}${note}`, details)
      }
      if (!(count <= limit && mayPass(error))) throw fail(count > 1 ? ` (attempt ${count})` : '')
      const asked = retryAfterOf(error, clock)
      if (asked > maxRetryAfter)
        throw fail(`, and its Retry-After of ${asked} ms is past retry.maxRetryAfter`)
      let cancel: (() => void) | undefined
      const pause = () =>
        new Promise<void>((resolve) => (cancel = clock.setTimer(resolve, asked || delay(count))))
      // An abort during the pause is reported by the next turn of the loop.
      await race(pause, settings).catch((reason: unknown) => {
        cancel?.()
        if (!signal.aborted) throw fail(`, and retry.delay failed: ${reasonOf(reason)}`)
      })
    }
  }
}

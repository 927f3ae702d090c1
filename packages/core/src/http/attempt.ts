import { DEV } from '../dev.ts'
import { RestError, type RestErrorDetails, withRemedy, type WriteOutcome } from '../error.ts'
import type { Clock } from '../host.ts'
import { reasonOf, toFailure } from './failure.ts'
import { safeCause, safeHeaders, withoutUrlSecrets } from './secrets.ts'

/** How often a request is repeated after a failure that may pass: never, so many times, or in detail. */
export type Retry =
  | false
  | number
  | {
      /** The number of repeats (2, or 6 while the server is still processing a write with an idempotency key). */
      limit?: number
      /** Milliseconds to wait before repeat number `attempt`, which counts from 1 (jittered backoff). */
      delay?: (attempt: number) => number
      /** The longest `Retry-After` to wait for, in milliseconds. A longer one fails at once (60,000). */
      maxRetryAfter?: number
    }

export interface AttemptSettings {
  kind: 'read' | 'write'
  retry?: Retry | undefined
  /** The write has an idempotency key. */
  keyed?: boolean
  /** Milliseconds for each attempt. */
  timeout?: number | undefined
  clock: Clock
  signal: AbortSignal
}

const backoff = (attempt: number): number => Math.min(250 * 2 ** attempt, 30_000) * (1 - Math.random() / 2)

const mayPass = ({ code, status }: RestError): boolean =>
  code === 'http'
    ? [408, 429, 500, 502, 503, 504].includes(status!)
    : code === 'network' || code === 'timeout'

/** A 409 to a repeat, or one that says when to return, is how a server says that it is still at work on a key. */
const isInProgress = ({ code, status, headers }: RestError, before: WriteOutcome | undefined): boolean =>
  code === 'conflict' && status === 409 && (before === 'unknown' || !!headers?.['retry-after'])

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
        () =>
          fail(
            new RestError(
              'timeout',
              withRemedy(`no full answer in ${timeout} ms`, DEV && 'Try again, or raise timeout'),
            ),
          ),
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

/** The error as the app gets it. Every failure of a request passes here, so that none holds a credential. */
function report(error: RestError, message: string, outcome: WriteOutcome | undefined): RestError {
  const details: RestErrorDetails = { ...error, outcome }
  const { headers, body, cause } = error
  if (headers) details.headers = safeHeaders(headers)
  // The body of a redirect repeats its target.
  if (headers?.location && typeof body === 'string') details.body = withoutUrlSecrets(body)
  if (cause) details.cause = safeCause(cause)
  return new RestError(error.code, withoutUrlSecrets(message), details)
}

/** Runs a request with retry, time-out and abort. It rejects only with a `RestError` that starts with `label`. */
export async function attempt<T>(
  run: (signal: AbortSignal) => Promise<T>,
  label: string,
  settings: AttemptSettings,
): Promise<T> {
  const { kind, keyed, clock, signal, retry = kind === 'read' ? 2 : 0 } = settings
  let outcome: WriteOutcome | undefined
  for (let count = 1; ; count++) {
    try {
      return await race(run, settings, settings.timeout)
    } catch (thrown) {
      const error = toFailure(thrown)
      const inProgress = keyed && isInProgress(error, outcome)
      const {
        limit = inProgress ? 6 : 2,
        delay = backoff,
        maxRetryAfter = 60_000,
      }: Exclude<Retry, false | number> = typeof retry === 'object' ? retry : { limit: +retry }
      if (kind === 'write' && outcome !== 'unknown') outcome = inProgress ? 'unknown' : outcomeOf(error)
      const reason = inProgress
        ? 'the server answered 409, and may still be processing an earlier attempt'
        : error.message
      const fail = (note: string) => report(error, `${label}: ${reason}${note}`, outcome)
      if (!(count <= limit && (inProgress || mayPass(error))))
        throw fail(count > 1 ? ` (attempt ${count})` : '')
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

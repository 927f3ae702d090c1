import { DEV } from '../dev.ts'
import { RestError, type RestErrorDetails, withRemedy } from '../error.ts'
import { type HeadersInput, lowerCaseHeaders } from './client.ts'
import { redact } from './url.ts'

/** The fields by which common HTTP libraries describe a failure. */
interface Thrown {
  name?: string
  message?: string
  code?: string
  /** Set on what Next.js throws to steer a render, which no retry can help. */
  digest?: string
  cause?: Thrown
  status?: unknown
  headers?: HeadersInput
  data?: unknown
  body?: unknown
  response?: Thrown
}

export const reasonOf = (thrown: unknown): string => {
  const { message = thrown, cause } = Object(thrown) as Thrown
  return (
    redact(String(typeof message === 'object' ? 'the client failed' : message)) +
    (cause?.code ? ` (${cause.code})` : '')
  )
}

const isMissing = (status: number | undefined): boolean => status === 404 || status === 410

export function statusError(details: RestErrorDetails & { status: number }): RestError {
  const { status, redirected } = details
  const answered = `the server answered ${status}${redirected ? ' after a redirect' : ''}`
  if (status === 409 || status === 412) {
    const cause = `${answered}, a conflict with its own copy`
    return new RestError(
      'conflict',
      withRemedy(cause, DEV && 'Read it again, then repeat the change'),
      details,
    )
  }
  if (status > 300 && status < 304) {
    const cause = `${answered}, a redirect that turns a write into a GET`
    return new RestError('http', withRemedy(cause, DEV && 'Use the final URL, or set trailingSlash'), details)
  }
  const remedy = DEV && (status === 401 || status === 403) && 'Check the credentials'
  // A server may apply a write, and then redirect it to a route that it does not have.
  const outcome = redirected && isMissing(status) ? 'unknown' : undefined
  return new RestError('http', withRemedy(answered, remedy), { ...details, outcome })
}

/** Whether the server says that what was asked for does not exist. After a redirect, it speaks of something else. */
export const isGone = (error: unknown): error is RestError =>
  error instanceof RestError && error.code === 'http' && isMissing(error.status) && !error.redirected

/** Keeps a `RestError`, and reads what it can from anything else. */
export function toFailure(cause: unknown): RestError {
  if (cause instanceof RestError) return cause
  const error = Object(cause) as Thrown
  const { status, headers, data, body = data } = error.response ?? error
  if (typeof status === 'number' && status >= 100)
    return statusError({ status, headers: lowerCaseHeaders(Object(headers) as HeadersInput), body, cause })
  const { name = '' } = error
  const code =
    name === 'AbortError'
      ? 'aborted'
      : name === 'TimeoutError'
        ? 'timeout'
        : name === 'ReferenceError' || error.digest
          ? 'invalid'
          : 'network'
  return new RestError(code, reasonOf(cause), { cause })
}

/** Whether what a client threw shows that it made no connection, or had nothing to make one with. */
export function neverConnected(thrown: unknown): boolean {
  // A `RestError` knows its own outcome, and its cause may be another request's.
  if (thrown instanceof RestError) return false
  const { name, message = '', code, cause } = Object(thrown) as Thrown
  return name === 'ReferenceError'
    ? /\b(fetch|Headers|Request|XMLHttpRequest)\b/.test(message)
    : /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$/.test(cause?.code ?? code ?? '')
}

/** A failure from before anything left. */
export const unsent = (reason: string, cause?: unknown): RestError =>
  new RestError('invalid', cause === undefined ? reason : `${reason}: ${reasonOf(cause)}`, {
    cause,
    outcome: 'unsent',
  })

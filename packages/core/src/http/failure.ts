import { RestError, type RestErrorDetails } from '../error.ts'
import { type HeadersInput, lowerCaseHeaders } from './client.ts'
import { redact } from './url.ts'

/** The fields by which common HTTP libraries describe a failure. */
interface Thrown {
  name?: string
  message?: string
  code?: string
  config?: unknown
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

/** An axios error holds the request's config, and so its credentials. */
export const safeCause = (thrown: unknown): unknown =>
  (thrown as Thrown | null | undefined)?.config ? new Error(reasonOf(thrown)) : thrown

export function statusError(details: RestErrorDetails & { status: number }): RestError {
  const { status } = details
  const conflict = status === 409 || status === 412
  const advice = conflict
    ? ', a conflict with its own copy. Read it again, then repeat the change'
    : status === 401 || status === 403
      ? '. Check the credentials'
      : status > 300 && status < 304
        ? ', a redirect that turns a write into a GET. Use the final URL, or set trailingSlash'
        : ''
  return new RestError(conflict ? 'conflict' : 'http', `the server answered ${status}${advice}`, details)
}

/** Whether the server says that what was asked for does not exist. After a redirect, it speaks of something else. */
export const isGone = (error: unknown): error is RestError =>
  error instanceof RestError &&
  error.code === 'http' &&
  (error.status === 404 || error.status === 410) &&
  !error.redirected

/** Keeps a `RestError`, and reads what it can from anything else. */
export function toFailure(thrown: unknown): RestError {
  if (thrown instanceof RestError) return thrown
  const error = Object(thrown) as Thrown
  const { status, headers, data, body = data } = error.response ?? error
  const cause = safeCause(thrown)
  return typeof status === 'number' && status >= 100
    ? statusError({ status, headers: lowerCaseHeaders(Object(headers) as HeadersInput), body, cause })
    : new RestError(
        error.name === 'AbortError' ? 'aborted' : error.name === 'TimeoutError' ? 'timeout' : 'network',
        reasonOf(thrown),
        { cause },
      )
}

/** A failure from before anything left. */
export const unsent = (reason: string, cause?: unknown): RestError =>
  new RestError('invalid', cause === undefined ? reason : `${reason}: ${reasonOf(cause)}`, {
    cause: safeCause(cause),
    outcome: 'unsent',
  })

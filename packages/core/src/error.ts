/** What kind of failure a {@link RestError} is. */
export type RestErrorCode =
  'http' | 'network' | 'timeout' | 'aborted' | 'parse' | 'invalid' | 'conflict' | 'limit'

/** What became of a failed write: it never left, the server refused it, or it may have been applied. */
export type WriteOutcome = 'unsent' | 'rejected' | 'unknown'

/** What a {@link RestError} knows beside its code and message. */
export interface RestErrorDetails<Body = unknown> {
  status?: number | undefined
  headers?: Readonly<Record<string, string>> | undefined
  body?: Body | undefined
  fields?: Readonly<Record<string, readonly string[]>> | undefined
  redirected?: boolean | undefined
  cause?: unknown
  outcome?: WriteOutcome | undefined
}

/** Every failure in Restweave. `Body` is the type of the server's error body. */
export class RestError<Body = unknown> extends Error {
  override name = 'RestError'
  declare readonly code: RestErrorCode
  /** The HTTP status, where the server answered. */
  declare readonly status?: number
  /** The response headers, with lower-case names. */
  declare readonly headers?: Readonly<Record<string, string>>
  /** The decoded response body. */
  declare readonly body?: Body
  /** The server's messages by the name of the field, from `parseError`. */
  declare readonly fields?: Readonly<Record<string, readonly string[]>>
  /** Whether the answer came after a redirect, and so from another URL than the one asked. */
  declare readonly redirected?: boolean
  /** For a write: whether the server has it. */
  declare readonly outcome?: WriteOutcome

  constructor(code: RestErrorCode, message: string, details?: RestErrorDetails<Body>) {
    super(message)
    // By this field Next.js knows what its own `fetch`, `cookies()` and `redirect()` throw to steer a render.
    const { digest } = Object(details?.cause) as { digest?: string }
    Object.assign(this, details, { code }, digest && { digest })
  }
}

/**
 * Whether something that was thrown is a {@link RestError}, and has `status` if that is given.
 *
 * @example if (isRestError(error, 422)) showMessages(error.fields)
 */
export const isRestError = <Body = unknown>(error: unknown, status?: number): error is RestError<Body> =>
  error instanceof RestError && (status === undefined || error.status === status)

/** Pass `DEV && 'Do this'` as the remedy, so that production ships the cause alone. */
export const withRemedy = (cause: string, remedy?: string | false): string =>
  remedy ? `${cause}. ${remedy}` : cause

export const invalid = (cause: string, remedy?: string | false): RestError =>
  new RestError('invalid', withRemedy(cause, remedy))

export const aborted = (name: string, reason: string, cause?: unknown): RestError =>
  new RestError('aborted', `${name}: ${reason}`, { cause })

export const withOutcome = (error: RestError, outcome: WriteOutcome): RestError =>
  new RestError(error.code, error.message, { ...error, outcome })

/** Keeps a `RestError`, and wraps anything else that was thrown. */
export const toRestError = (thrown: unknown, code: RestErrorCode, context: string): RestError =>
  thrown instanceof RestError
    ? thrown
    : new RestError(code, `${context}: ${thrown instanceof Error ? thrown.message : String(thrown)}`, {
        cause: thrown,
      })

/** Like `toRestError`, but a `RestError` too gets `context`, unless its message starts with the same name. */
export function explain(thrown: unknown, context: string): RestError {
  const error = toRestError(thrown, 'invalid', context)
  return error.message.startsWith(`${context.replace(/:.*/, '')}:`)
    ? error
    : new RestError(error.code, `${context}: ${error.message}`, { ...error })
}

// Errors end up in logs, error trackers and rendered pages, so what may be a credential is kept out of them.

import { RestError } from '../error.ts'
import { type Fields, isObject } from '../values.ts'
import { reasonOf } from './failure.ts'
import { redact } from './url.ts'

const SECRET_NAME = /auth|cookie|credential|jwt|key|passw|secret|session|signature|srf|token/
/** These only look like the names above. A rate limit may count tokens. */
const PUBLIC_NAME = /-authenticate|idempotency|limit/
/** A bearer token or a JWT. */
const SECRET_VALUE = /^bearer [^\s=]+=*$|eyJ[\w-]+\.eyJ/i

/** Takes the user info, query and fragment out of each URL, bare or in angle brackets. */
export const withoutUrlSecrets = (text: string): string =>
  text.replace(/[^<>]+/g, (part) => redact(part.replace(/#[^\s#=]+=\S*/g, '')))

/** The response headers that an error may hold. */
export const safeHeaders = (headers: Readonly<Record<string, string>>): Record<string, string> =>
  Object.fromEntries(
    Object.entries(headers)
      .map(([name, value]) => [name, name === 'etag' ? value : withoutUrlSecrets(String(value))] as const)
      .filter(
        ([name, value]) => (PUBLIC_NAME.test(name) || !SECRET_NAME.test(name)) && !SECRET_VALUE.test(value),
      ),
  )

/**
 * What was thrown, with the URLs that it quotes redacted in place, so that it keeps its class and identity.
 * An error that holds a whole request or response, as HTTP libraries' do, gives way to its message alone.
 */
export function safeCause(thrown: unknown, depth = 0): unknown {
  if (typeof thrown === 'string') return withoutUrlSecrets(thrown)
  if (!isObject(thrown) || thrown instanceof RestError || depth > 9) return thrown
  const { message, stack, cause, config, request, headers, response } = thrown
  if (config ?? request ?? headers ?? (response as Fields | undefined)?.headers)
    return new Error(withoutUrlSecrets(reasonOf(thrown)))
  // `Reflect.set` passes over what is read-only.
  if (typeof stack === 'string')
    Reflect.set(thrown, 'stack', stack.replace(String(message), withoutUrlSecrets))
  for (const field of ['message', 'url', 'input', 'base'])
    if (typeof thrown[field] === 'string') Reflect.set(thrown, field, withoutUrlSecrets(thrown[field]))
  if (cause) Reflect.set(thrown, 'cause', safeCause(cause, depth + 1))
  return thrown
}

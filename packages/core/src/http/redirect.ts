// A redirected write may have become a GET, or have landed on a login page, and either answers 200. So a
// redirect is followed only if it carries the write along, and what comes back is believed only on evidence.

import { DEV } from '../dev.ts'
import { RestError, withRemedy } from '../error.ts'
import { isObject } from '../values.ts'
import type { NetworkRequest, NetworkResponse } from './client.ts'
import { pathOf } from './url.ts'

const lastSegment = (url: string): string | undefined => pathOf(url).replace(/\/$/, '').split('/').pop()

/** Whether `to` is the same thing under another host, prefix or trailing slash. */
const isSameTarget = (request: NetworkRequest, to: string): boolean =>
  lastSegment(to) === lastSegment(request.url)

/** A 302 to somewhere else is how servers say "sign in", or "done, now see the list". */
export const carriesWrite = (request: NetworkRequest, status: number, location: string): boolean =>
  status === 307 ||
  status === 308 ||
  (request.method !== 'POST' && (status === 301 || (status === 302 && isSameTarget(request, location))))

/** Why a redirect leaves a write in doubt, if it does. */
function doubtOf(request: NetworkRequest, response: NetworkResponse, keptVerb?: boolean): string | undefined {
  const { method, resourceId } = request
  const { status, redirected, url = request.url, body } = response
  const elsewhere = 'the write was redirected to another URL, which may be a login page'
  if (status === 302 && method !== 'POST') return elsewhere
  // A page that was only fetched answers 200, never 201 or 204.
  if (!redirected || status !== 200) return undefined
  if (method === 'POST' && !keptVerb) return 'a redirect may have turned the write into a GET'
  const isItsAnswer =
    resourceId === undefined
      ? method === 'POST'
      : Object.values(Object(body) as object).some(
          (value) => !isObject(value) && `${value}` === `${resourceId}`,
        )
  return isItsAnswer || isSameTarget(request, url) ? undefined : elsewhere
}

/** Throws if a redirect means that the answer to a write says nothing of the write. */
export function checkRedirect(request: NetworkRequest, response: NetworkResponse, keptVerb?: boolean): void {
  const doubt = request.method !== 'GET' && doubtOf(request, response, keptVerb)
  if (!doubt) return
  const { status, headers, body, redirected } = response
  const message = withRemedy(doubt, DEV && 'Use the final URL, or set trailingSlash')
  throw new RestError('http', message, { status, headers, body, redirected, outcome: 'unknown' })
}

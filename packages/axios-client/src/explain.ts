import { type NetworkResponse, RestError } from '@restweave/core'
import axios, { type AxiosError } from 'axios'
import { DEV } from './dev.ts'

/** The size that an answer may have, and the option that says so. */
export interface SizeLimit {
  bytes: number
  option: 'maxContentLength' | 'maxResponseSize'
}

export const tooLarge = ({ bytes, option }: SizeLimit): RestError =>
  new RestError(
    'limit',
    `the answer is over ${bytes} bytes${DEV ? `. Ask for less, or raise ${option}` : ''}`,
  )

/** Names the failures that are not the network's. axios errors hold credentials, so none becomes a cause. */
export function explain(thrown: unknown, limit: SizeLimit, sends: number, answer?: NetworkResponse): unknown {
  const { code, cause: below, message: text = thrown } = Object(thrown) as Partial<AxiosError>
  const message = typeof text === 'string' ? text : 'no reason given'
  const fromAxios = axios.isAxiosError(thrown)
  const cause = fromAxios ? undefined : thrown
  if (axios.isCancel(thrown))
    return new RestError('aborted', 'aborted', { outcome: sends ? 'unknown' : 'unsent' })
  if (
    !answer &&
    (code === 'ERR_INVALID_URL' || /^(Invalid URL|Unsupported protocol|Failed to parse URL)/.test(message))
  ) {
    return new RestError('invalid', `the URL is not absolute${DEV ? '. Set baseUrl' : ''}`, {
      outcome: 'unsent',
    })
  }
  if (!sends || (fromAxios && /^(There is no suitable|Unknown) adapter/.test(message)))
    return new RestError('invalid', `not sent: ${message}`, { cause, outcome: 'unsent' })
  if (fromAxios && message.startsWith('maxContentLength')) return tooLarge(limit)
  if (code === 'ECONNABORTED' || code === 'ETIMEDOUT') return new RestError('timeout', message)
  if (!fromAxios) {
    if (!answer) return thrown
    const { status, headers, body, redirected } = answer
    const reason = `the server answered ${status}, and an interceptor threw: ${message}`
    const kind = status === 409 || status === 412 ? 'conflict' : 'http'
    return new RestError(kind, reason, { status, headers, body, redirected, cause })
  }
  // A body that broke off has a response, but its status says nothing of the failure.
  const { name = 'Error', code: reason = code } = Object(below) as Partial<AxiosError>
  // If an interceptor repeated the request, a refused connection does not show that it never arrived.
  return Object.assign(new Error(message), sends === 1 && { name, code: reason })
}

import { DEV } from '../dev.ts'
import { RestError, type RestErrorCode, withRemedy } from '../error.ts'
import { toText } from './charset.ts'
import type { NetworkRequest, NetworkResponse } from './client.ts'

/** How a client reads answers. */
export interface DecodeOptions {
  /** Replaces `JSON.parse`, for example with a parser that keeps large integers exact. */
  parse?: (text: string) => unknown
  /** The largest response, in bytes after decompression (256 MiB). */
  maxResponseSize?: number
  /** The deepest nesting of JSON arrays and objects (1,000). */
  maxDepth?: number
}

export type ResponseHead = Pick<NetworkResponse, 'status' | 'headers'>

/** Measures the text, so that no parser builds a value that is too deep. */
function nestsDeeperThan(limit: number, json: string): boolean {
  for (let at = 0, depth = 0, inString = false; at < json.length; at++) {
    const char = json[at]
    if (char === '"') inString = !inString
    else if (inString) at += char === '\\' ? 1 : 0
    else if (char === ']' || char === '}') depth--
    else if ((char === '[' || char === '{') && ++depth > limit) return true
  }
  return false
}

/** Reads a body. That of an error status never fails to read: what is not JSON is kept as text. */
export function decodeBody(
  content: Uint8Array<ArrayBuffer> | string,
  head: ResponseHead,
  { responseType, method }: Pick<NetworkRequest, 'responseType' | 'method'>,
  { parse = JSON.parse, maxDepth = 1000 }: DecodeOptions,
): unknown {
  const ok = head.status < 300
  const type = head.headers['content-type'] ?? ''
  const isText = typeof content === 'string'
  if (ok && responseType === 'blob') return new Blob([content], { type })
  if (ok && responseType === 'arrayBuffer')
    return (isText ? new TextEncoder().encode(content) : new Uint8Array(content)).buffer

  const { text, invalidAs } = isText ? { text: content, invalidAs: undefined } : toText(content, type)
  const refuse = (code: RestErrorCode, reason: string, remedy: string | false, cause?: unknown): string => {
    if (ok)
      throw new RestError(code, withRemedy(`the answer ${reason}`, remedy), { ...head, body: text, cause })
    return text
  }
  if (invalidAs)
    refuse('parse', `is not valid ${invalidAs}`, DEV && 'The server must declare its real charset')
  if (responseType === 'text' && ok) return text
  // Express's `sendStatus` answers a write with the name of the status.
  if (!text.trim() || (method !== 'GET' && /^(OK|Created|Accepted)$/.test(text))) return undefined
  if (/^\s*</.test(text)) {
    const remedy = DEV && 'Check the URL, and for a login or proxy page'
    return refuse('parse', 'is an HTML or XML page, not JSON', remedy)
  }
  if (nestsDeeperThan(maxDepth, text))
    return refuse('limit', `nests more than ${maxDepth} levels deep`, DEV && 'Raise maxDepth')
  try {
    return parse(text)
  } catch (cause) {
    const isJson = type.includes('json')
    // The parser's message goes on to quote the body, which may hold a token.
    const reason = isJson ? String(cause).replace(/[, .]*".*/s, '') : `its type is "${type}"`
    return refuse(
      'parse',
      `is not valid JSON: ${reason}`,
      DEV && !isJson && 'For text, set responseType',
      cause,
    )
  }
}

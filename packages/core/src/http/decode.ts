import { RestError, type RestErrorCode } from '../error.ts'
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

/** A byte-order mark outranks a declared charset. JSON starts with ASCII, so a zero byte gives UTF-16 away. */
const charsetOf = ([first, second, third]: Uint8Array, mediaType: string): string =>
  first === 0xef && second === 0xbb && third === 0xbf
    ? 'utf-8'
    : (first === 0xfe && second === 0xff) || first === 0
      ? 'utf-16be'
      : (first === 0xff && second === 0xfe) || second === 0
        ? 'utf-16le'
        : (/charset=["']?([\w-]+)/i.exec(mediaType)?.[1] ?? 'utf-8')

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
  bytes: Uint8Array<ArrayBuffer>,
  head: ResponseHead,
  { responseType, method }: Pick<NetworkRequest, 'responseType' | 'method'>,
  { parse = JSON.parse, maxDepth = 1000 }: DecodeOptions,
): unknown {
  const ok = head.status < 300
  const type = head.headers['content-type'] ?? ''
  if (ok && responseType === 'blob') return new Blob([bytes], { type })
  if (ok && responseType === 'arrayBuffer') return new Uint8Array(bytes).buffer

  const refuse = (code: RestErrorCode, reason: string, body: string, cause?: unknown): string => {
    if (ok) throw new RestError(code, `the answer ${reason}`, { ...head, body, cause })
    return body
  }
  const charset = charsetOf(bytes, type)
  let text: string
  try {
    const decoder = new TextDecoder(charset, { fatal: ok })
    // Some versions of Node misread windows-1252 unless it is streamed.
    text =
      charset === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    const lossy = new TextDecoder().decode(bytes)
    text = refuse('parse', `is not valid ${charset}. The server must declare its real charset`, lossy)
  }
  if (responseType === 'text' && ok) return text
  // Express's `sendStatus` answers a write with the name of the status.
  if (!text.trim() || (method !== 'GET' && /^(OK|Created|Accepted)$/.test(text))) return undefined
  if (/^\s*</.test(text)) {
    return refuse(
      'parse',
      'is an HTML or XML page, not JSON. Check the URL, and for a login or proxy page',
      text,
    )
  }
  if (nestsDeeperThan(maxDepth, text)) {
    return refuse('limit', `nests more than ${maxDepth} levels deep. Raise maxDepth`, text)
  }
  try {
    return parse(text)
  } catch (cause) {
    // The parser's message goes on to quote the body, which may hold a token.
    const reason = type.includes('json')
      ? String(cause).replace(/[, .]*".*/s, '')
      : `its type is "${type}". For text, set responseType`
    return refuse('parse', `is not valid JSON: ${reason}`, text, cause)
  }
}

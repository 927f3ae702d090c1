import { type NetworkResponse, RestError, type TransportRequest } from '@restweave/core'
import axios, { type AxiosResponseTransformer } from 'axios'

type Head = Pick<NetworkResponse, 'status' | 'headers'>

/** Runs some of the app's transforms. `responseType` is what they take their input for. */
export type Run = (
  transforms: AxiosResponseTransformer[],
  data: unknown,
  responseType?: 'arraybuffer',
) => unknown

/**
 * Whether a transform is axios's own. Identity cannot tell: the app may have replaced the global default, and
 * `require('axios')` is a second copy. Only Hermes hides a function's source.
 */
function isAxiosOwn(transform: AxiosResponseTransformer | undefined): boolean {
  const source = String(transform)
  return source.includes('[bytecode]')
    ? transform === [axios.defaults.transformResponse].flat()[0]
    : source.includes('forcedJSONParsing')
}

/** Bytes or text. A mock adapter may hand over a finished value instead. */
function contentOf(raw: unknown): Uint8Array<ArrayBuffer> | string | undefined {
  if (typeof raw === 'string' || ArrayBuffer.isView(raw)) return raw as Uint8Array<ArrayBuffer> | string
  // Under Jest, the buffer comes from another realm.
  return Object.prototype.toString.call(raw) === '[object ArrayBuffer]'
    ? new Uint8Array(raw as ArrayBuffer)
    : undefined
}

/** Makes an answer's body. Our decoder stands in for axios's own transform, and one that replaces that gets text. */
export function transformBody(
  raw: unknown,
  head: Head,
  request: TransportRequest,
  transforms: AxiosResponseTransformer[],
  run: Run,
): unknown {
  const content = contentOf(raw)
  const decode = () => (content === undefined ? raw : request.decode(content, head))
  if (isAxiosOwn(transforms[0])) return run(transforms.slice(1), decode(), 'arraybuffer')
  if (content === undefined || request.responseType === 'blob' || request.responseType === 'arrayBuffer')
    return run(transforms, decode())

  const ok = head.status < 300
  const text = ok ? request.decode(content, head, 'text') : errorText(content, head, request)
  try {
    const body = run(transforms, text)
    return body === text ? decode() : body
  } catch (cause) {
    // The decoder can name an HTML page, and knows that no body, or an error's, need not be JSON.
    const body = decode()
    if (!ok || body === undefined) return body
    throw new RestError('parse', 'transformResponse threw', { ...head, body: text, cause })
  }
}

/** An error's body is read as JSON whatever the type asked for, and never fails to read. */
function errorText(
  content: Uint8Array<ArrayBuffer> | string,
  head: Head,
  request: TransportRequest,
): unknown {
  try {
    return request.decode(content, { ...head, status: 200 }, 'text')
  } catch {
    return request.decode(content, head)
  }
}

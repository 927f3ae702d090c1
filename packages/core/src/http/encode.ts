import { invalid } from '../error.ts'
import type { NetworkRequest } from './client.ts'

// JSON would silently turn these into `{}`.
function refuseOpaque(key: string, value: unknown): unknown {
  if (/Blob|File|Map|Set|Stream/.test((value as { [Symbol.toStringTag]: string })?.[Symbol.toStringTag])) {
    throw invalid(`"${key || 'body'}" has no JSON form. Use plain data, or FormData for files`)
  }
  return value
}

const isPatchOperation = (item: { op?: unknown; path?: unknown } | null): boolean =>
  typeof item?.op === 'string' && typeof item.path === 'string'

/** Encodes a request's body, and sets its media type in `headers` unless the caller has. */
export function encodeBody(
  { body, method }: NetworkRequest,
  headers: Record<string, string>,
  mergePatch?: boolean,
): BodyInit | undefined {
  // Only the platform knows a form's boundary.
  if (body instanceof FormData) delete headers['content-type']
  else if (body instanceof URLSearchParams) headers['content-type'] ??= 'application/x-www-form-urlencoded'
  else if (body instanceof Blob || body instanceof ArrayBuffer || ArrayBuffer.isView(body)) {
    headers['content-type'] ??= (body as Blob).type || 'application/octet-stream'
  } else if (body !== undefined && !(typeof body === 'string' && headers['content-type'])) {
    const patch = Array.isArray(body) ? body.every(isPatchOperation) && 'json' : mergePatch && 'merge'
    headers['content-type'] ??= `application/${method === 'PATCH' && patch ? `${patch}-patch+` : ''}json`
    return JSON.stringify(body, refuseOpaque)
  }
  return body as BodyInit | undefined
}

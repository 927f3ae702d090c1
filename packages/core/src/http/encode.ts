import { DEV } from '../dev.ts'
import { invalid } from '../error.ts'
import { isFile, isFormData } from '../form.ts'
import { type Fields, isObject } from '../values.ts'
import type { NetworkRequest } from './client.ts'
import { type ArrayFormat, flattenParams, serializeQuery } from './query.ts'

const URLENCODED = 'application/x-www-form-urlencoded'

// JSON would silently turn these into `{}`, or into their internals.
function refuseOpaque(key: string, value: unknown): unknown {
  const tag = (value as { [Symbol.toStringTag]: string })?.[Symbol.toStringTag]
  if (
    /Blob|File|Map|Set|Stream/.test(tag) ||
    typeof (value as Fields)?.pipe === 'function' ||
    isFormData(value)
  ) {
    throw invalid(`"${key || 'body'}" has no JSON form`, DEV && 'Use plain data, or FormData for files')
  }
  return value
}

const isPatchOperation = (item: { op?: unknown; path?: unknown } | null): boolean =>
  typeof item?.op === 'string' && typeof item.path === 'string'

/** Spells an object as a form. Most servers that take forms read `a[]=1&a[]=2` as an array, and `a=1&a=2` as 2. */
function toForm(body: unknown, type: string, arrayFormat: ArrayFormat = 'brackets'): string | FormData {
  if (!isObject(body) || Array.isArray(body)) throw invalid(`a body sent as ${type} must be an object`)
  if (type === URLENCODED) return serializeQuery(body, arrayFormat)
  const form = new FormData()
  for (const [name, values] of flattenParams(body, arrayFormat))
    form.append(name, isFile(values[0]) ? values[0] : values.join())
  return form
}

/** Encodes a request's body, and sets its media type in `headers` unless the caller has. */
export function encodeBody(
  { body, method }: NetworkRequest,
  headers: Record<string, string>,
  { mergePatch, arrayFormat }: { mergePatch?: boolean; arrayFormat?: ArrayFormat },
): BodyInit | undefined {
  const type = headers['content-type']?.replace(/\s*;.*/, '').toLowerCase()
  if (body instanceof URLSearchParams) headers['content-type'] ??= URLENCODED
  else if (isFile(body) || body instanceof ArrayBuffer || ArrayBuffer.isView(body)) {
    headers['content-type'] ??= (body as Blob).type || 'application/octet-stream'
  } else if (body !== undefined && !isFormData(body) && !(typeof body === 'string' && type)) {
    if (type === URLENCODED || type === 'multipart/form-data') body = toForm(body, type, arrayFormat)
    else {
      const patch = Array.isArray(body) ? body.every(isPatchOperation) && 'json' : mergePatch && 'merge'
      headers['content-type'] ??= `application/${method === 'PATCH' && patch ? `${patch}-patch+` : ''}json`
      body = JSON.stringify(body, refuseOpaque)
    }
  }
  // Only the platform knows a form's boundary.
  if (isFormData(body)) delete headers['content-type']
  return body as BodyInit | undefined
}

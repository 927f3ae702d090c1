import type { TransportRequest } from '@restweave/core'
import { AxiosHeaders, type AxiosInstance, type AxiosRequestConfig, type RawAxiosHeaders } from 'axios'

const isReactNative = (): boolean => globalThis.navigator?.product === 'ReactNative'

/** A media type that the instance sets outranks our plain JSON default. */
function headersFor({ headers, method, payload }: TransportRequest, instance: AxiosInstance): AxiosHeaders {
  const defaults = instance.defaults.headers as unknown as Record<string, RawAxiosHeaders | undefined>
  const own = AxiosHeaders.concat(
    defaults.common,
    defaults[method.toLowerCase()],
    defaults as RawAxiosHeaders,
  )
  const result = new AxiosHeaders(headers)
  for (const name of ['accept', 'content-type']) {
    const value = own.get(name)
    if (headers[name] === 'application/json' && value && value !== 'application/json, text/plain, */*') {
      result.delete(name)
    }
  }
  // An instance's JSON type would make axios flatten a form, and with no type it labels an empty body a form.
  if (typeof FormData !== 'undefined' && payload instanceof FormData)
    result.setContentType('multipart/form-data')
  else if (payload === undefined && !headers['content-type']) result.setContentType(false)
  return result
}

/** Interceptors expect JSON as an object. They get a copy, because they may change it. */
function dataFor({ body, payload, headers }: TransportRequest): unknown {
  const isJson = typeof payload === 'string' && !/urlencoded/i.test(headers['content-type'] ?? '')
  if (isJson && typeof body === 'object' && body) return JSON.parse(payload)
  // axios would take React Native's for a plain object.
  if (isReactNative() && payload instanceof URLSearchParams) return String(payload)
  // axios would send a typed array's whole buffer, and not the part that it views.
  return ArrayBuffer.isView(payload)
    ? payload.buffer.slice(payload.byteOffset, payload.byteOffset + payload.byteLength)
    : payload
}

/** Switches off the default params that a URL has already, as a next link does that echoes them. */
function withoutRepeats(url: string, defaults: object): Record<string, undefined> {
  const names = [...url.matchAll(/[?&]([^=&]+)=/g)].map(([, name]) => unescape(name!).replace(/\[.*/, ''))
  return Object.fromEntries(names.filter((name) => name in defaults).map((name) => [name, undefined]))
}

/** Describes a request as an app's own axios call would, with `params` and `data` apart from the URL. */
export function configFor(
  request: TransportRequest,
  instance: AxiosInstance,
  settings: AxiosRequestConfig,
): AxiosRequestConfig {
  const { url, queryParams = {} } = request
  const query = request.serializeQuery(queryParams)
  const apart = query !== '' && url.endsWith(query)
  const bare = apart ? url.slice(0, -query.length - 1) : url
  const given = settings.params as object | undefined
  const repeated = withoutRepeats(bare, { ...(instance.defaults.params as object | undefined), ...given })
  return {
    paramsSerializer: instance.defaults.paramsSerializer ?? request.serializeQuery,
    ...settings,
    method: request.method,
    url: bare,
    params: { ...given, ...repeated, ...(apart && queryParams) },
    headers: headersFor(request, instance),
    data: dataFor(request),
    // React Native cannot make a blob from bytes.
    responseType: request.responseType === 'blob' && isReactNative() ? 'blob' : 'arraybuffer',
  }
}

/** The URL that a config stands for. The whole config may hold its own response, which axios cannot merge. */
export const uriOf = (
  { baseURL, url, params, paramsSerializer }: AxiosRequestConfig,
  instance: AxiosInstance,
): string => instance.getUri({ baseURL, url, params, paramsSerializer })

import {
  type NetworkResponse,
  networkResponse,
  RestError,
  type Transport,
  type TransportRequest,
} from '@restweave/core'
import axios, {
  type AxiosInstance,
  type AxiosRequestConfig,
  type AxiosResponse,
  type InternalAxiosRequestConfig,
} from 'axios'
import { closeFetch, notingFetch, setCacheMode, type Source, sourceOf, watchXhrSize } from './adapters.ts'
import { configFor, uriOf } from './config.ts'
import { explain, type SizeLimit, tooLarge } from './explain.ts'
import { type Run, transformBody } from './transform.ts'

/** Interceptors may replace a response or an error with anything, so what happened is noted on the way. */
interface Trace {
  /** A redirect was followed, and it kept the verb. */
  followed?: true
  /** A redirect that was not followed. */
  redirect?: NetworkResponse
  answer?: NetworkResponse
  unreadable?: RestError
}

const listOf = <Item>(items: Item | Item[] | undefined): Item[] => [items ?? []].flat() as Item[]

const isResponse = (value: unknown): value is AxiosResponse<unknown> =>
  typeof value === 'object' && value !== null && 'config' in value && 'status' in value && 'headers' in value

const answerOf = (status: number | undefined, headers: unknown, body?: unknown): NetworkResponse =>
  networkResponse({ status, headers: headers as Record<string, string>, body })

function limitOf({ maxContentLength = -1 }: AxiosRequestConfig, request: TransportRequest): SizeLimit {
  return maxContentLength >= 0 && maxContentLength < request.maxResponseSize
    ? { bytes: maxContentLength, option: 'maxContentLength' }
    : { bytes: request.maxResponseSize, option: 'maxResponseSize' }
}

export async function sendWithAxios(
  request: TransportRequest,
  instance: AxiosInstance,
  settings: AxiosRequestConfig,
  renews: boolean,
): ReturnType<Transport> {
  const own = { ...instance.defaults, ...settings } as AxiosRequestConfig
  const limit = limitOf(own, request)
  const base = globalThis.document?.baseURI ?? globalThis.location?.href
  const controller = new AbortController()
  let trace: Trace = {}
  let sends = 0

  const locate = (response: Partial<AxiosResponse> | undefined): Source & { keptVerb?: true } => ({
    ...sourceOf(response?.request, () => new URL(uriOf(response?.config ?? {}, instance), base).href),
    ...(trace.followed && { redirected: true, keptVerb: true }),
  })

  const config: AxiosRequestConfig = {
    ...configFor(request, instance, settings),
    signal: controller.signal,
    env: { fetch: notingFetch, ...own.env },
    maxContentLength: limit.bytes,
    validateStatus: (status) => status === 304 || (own.validateStatus?.(status) ?? true),
    transformRequest: [
      ...listOf(own.transformRequest),
      function (data: unknown) {
        // An interceptor may send the request again.
        sends++
        trace = {}
        if (request.cache) setCacheMode(this, request.cache)
        watchXhrSize(this, limit.bytes, () => {
          trace.unreadable = tooLarge(limit)
          controller.abort()
        })
        return data
      },
    ],
    transformResponse(this: InternalAxiosRequestConfig & { response?: AxiosResponse }, raw, headers, status) {
      const answer = (trace.answer = { ...answerOf(status, headers), ...locate(this.response) })
      const head = { status: answer.status, headers: answer.headers }
      const run: Run = (transforms, input, responseType) =>
        transforms.reduce((data, one) => one.call({ ...this, responseType }, data, headers, status), input)
      try {
        return (answer.body = transformBody(raw, head, request, listOf(own.transformResponse), run))
      } catch (thrown) {
        if (thrown instanceof RestError) trace.unreadable = thrown
        throw thrown
      }
    },
    beforeRedirect(next, response, ...rest) {
      if (
        request.method !== 'GET' &&
        !request.mayFollow(response.statusCode, response.headers.location ?? '')
      ) {
        trace.redirect = answerOf(response.statusCode, response.headers)
        throw new Error('the redirect would not carry the write along')
      }
      trace.followed = true
      own.beforeRedirect?.(next, response, ...rest)
    },
  }

  // `AbortSignal.any` would do this, but React Native lacks it.
  const signals = [request.signal, ...listOf(settings.signal)]
  const abort = () => controller.abort()
  for (const signal of signals) {
    if (signal.aborted) abort()
    signal.addEventListener?.('abort', abort)
  }
  try {
    const result: unknown = await instance.request(config)
    if (isResponse(result))
      return { ...answerOf(result.status, result.headers, result.data), ...locate(result) }
    const { answer, unreadable } = trace
    // An interceptor unwrapped the response.
    if (answer && answer.status <= 304 && !unreadable) return { ...answer, body: result }
    // It caught a failure. A read may fall back on its value, but a write has still failed.
    if (request.method === 'GET' && result !== undefined && !(result instanceof Error))
      return answerOf(200, {}, result)
    if (answer && !unreadable) return answer
    throw new Error('no answer came, and an interceptor hid the reason')
  } catch (thrown) {
    const { redirect, answer, unreadable } = trace
    if (axios.isAxiosError(thrown)) closeFetch(thrown.request)
    if (redirect) return redirect
    if (unreadable) throw unreadable
    if (answer && answer.status >= 300) {
      if (axios.isAxiosError(thrown)) return { ...answer, ...(thrown.response && locate(thrown.response)) }
      if (answer.status === 401 && renews) return answer
    }
    throw explain(thrown, limit, sends, answer)
  } finally {
    for (const signal of signals) signal.removeEventListener?.('abort', abort)
  }
}

import { type NetworkResponse, networkResponse, RestError, type TransportRequest } from '@restweave/core'
import axios, {
  type AxiosError,
  type AxiosInstance,
  type AxiosRequestConfig,
  type AxiosResponse,
} from 'axios'
import { configFor } from './config.ts'

type Answer = NetworkResponse & { redirected?: boolean }

const listOf = <Item>(items: Item | Item[] | undefined): Item[] => [items ?? []].flat() as Item[]

const isResponse = (value: unknown): value is AxiosResponse<unknown> =>
  typeof value === 'object' && value !== null && 'config' in value && 'status' in value && 'headers' in value

const answerOf = (status: number | undefined, headers: unknown, body?: unknown): NetworkResponse =>
  networkResponse({ status, headers: headers as Record<string, string>, body })

function fromResponse(response: AxiosResponse<unknown>, instance: AxiosInstance): Answer {
  const sent = response.request as { responseURL?: string; res?: { responseUrl?: string } } | undefined
  const browserUrl = sent?.responseURL
  return {
    ...answerOf(response.status, response.headers, response.data),
    url: browserUrl || sent?.res?.responseUrl,
    redirected:
      !!browserUrl &&
      browserUrl !== new URL(instance.getUri(response.config), globalThis.location?.href).href,
  }
}

export async function sendWithAxios(
  request: TransportRequest,
  instance: AxiosInstance,
  settings: AxiosRequestConfig,
  renews: boolean,
): Promise<Answer> {
  const own = { ...instance.defaults, ...settings }
  // Interceptors may replace a response or an error with anything, so what happened is noted on the way.
  let sent = false
  let answer: NetworkResponse | undefined
  let redirect: NetworkResponse | undefined
  let unreadable: RestError | undefined

  // Our decoder stands in for axios's own. A transform that replaces that one expects text.
  const transforms = listOf(own.transformResponse)
  const decodes = transforms[0] === listOf(axios.defaults.transformResponse)[0]
  const transformResponse: AxiosRequestConfig['transformResponse'] = function (
    raw: unknown,
    headers,
    status,
  ) {
    answer = answerOf(status, headers)
    let data = raw
    try {
      // A mock adapter hands over text or a finished value, not bytes.
      if (typeof data === 'string') data = new TextEncoder().encode(data)
      if (data instanceof ArrayBuffer) data = new Uint8Array(data)
      if (ArrayBuffer.isView(data)) {
        const bytes = data as Uint8Array<ArrayBuffer>
        const binary = request.responseType === 'blob' || request.responseType === 'arrayBuffer'
        const head = { status: answer.status, headers: answer.headers }
        data =
          decodes || binary
            ? request.decode(bytes, head)
            : request.decode(bytes, { ...head, status: 200 }, 'text')
      }
    } catch (thrown) {
      throw (unreadable = thrown as RestError)
    }
    const context = decodes ? this : { ...this, responseType: undefined }
    for (const transform of transforms.slice(decodes ? 1 : 0))
      data = transform.call(context, data, headers, status)
    return (answer.body = data)
  }

  const ownLimit = own.maxContentLength ?? -1
  const config: AxiosRequestConfig = {
    ...configFor(request, instance, settings),
    maxContentLength: ownLimit < 0 ? request.maxResponseSize : Math.min(ownLimit, request.maxResponseSize),
    validateStatus: (status) => status === 304 || (own.validateStatus?.(status) ?? true),
    transformRequest: [
      ...listOf(own.transformRequest),
      (data: unknown) => {
        sent = true
        answer = redirect = unreadable = undefined
        return data
      },
    ],
    transformResponse,
    beforeRedirect(next, response, ...rest) {
      if (request.method !== 'GET' && next.method === 'GET') {
        redirect = answerOf(response.statusCode, response.headers)
        throw new Error('the redirect would turn the write into a GET')
      }
      own.beforeRedirect?.(next, response, ...rest)
    },
  }

  try {
    const result: unknown = await instance.request(config)
    if (isResponse(result)) return fromResponse(result, instance)
    // An interceptor unwrapped the response.
    if (answer && answer.status <= 304 && !unreadable) return { ...answer, body: result }
    // It caught a failure. A read may fall back on its value, but a write has still failed.
    if (request.method === 'GET' && result !== undefined && !(result instanceof Error))
      return answerOf(200, {}, result)
    if (answer && !unreadable) return answer
    throw new Error('no answer came, and an interceptor hid the reason')
  } catch (thrown) {
    if (redirect) return redirect
    if (unreadable) throw unreadable
    const renewable = answer?.status === 401 && renews
    if (answer && answer.status >= 300 && (renewable || axios.isAxiosError(thrown))) return answer
    throw explain(thrown, request, sent, answer)
  }
}

/** Names the failures that are not the network's. axios errors hold credentials, so none becomes a cause. */
function explain(
  thrown: unknown,
  request: TransportRequest,
  sent: boolean,
  answer?: NetworkResponse,
): unknown {
  const { code, message: text = thrown } = Object(thrown) as Partial<AxiosError>
  const message = typeof text === 'string' ? text : 'no reason given'
  const fromAxios = axios.isAxiosError(thrown)
  const cause = fromAxios || isResponse(thrown) ? undefined : thrown
  if (axios.isCancel(thrown))
    return new RestError('aborted', 'aborted', { outcome: sent ? 'unknown' : 'unsent' })
  if (!answer && (code === 'ERR_INVALID_URL' || /^(Invalid URL|Unsupported protocol)/.test(message))) {
    return new RestError('invalid', 'the URL is not absolute. Set baseUrl', { outcome: 'unsent' })
  }
  if (!sent) return new RestError('invalid', `not sent: ${message}`, { cause, outcome: 'unsent' })
  if (fromAxios && message.startsWith('maxContentLength')) {
    const limit = (thrown as AxiosError).config?.maxContentLength ?? request.maxResponseSize
    const option = limit < request.maxResponseSize ? 'maxContentLength' : 'maxResponseSize'
    return new RestError('limit', `the answer is over ${limit} bytes. Ask for less, or raise ${option}`)
  }
  if (code === 'ECONNABORTED' || code === 'ETIMEDOUT') return new RestError('timeout', message)
  if (!fromAxios) {
    if (!answer) return thrown
    const { status, headers, body } = answer
    const reason = `the server answered ${status}, and an interceptor threw: ${message}`
    return new RestError(status === 409 || status === 412 ? 'conflict' : 'http', reason, {
      status,
      headers,
      body,
      cause,
    })
  }
  // A body that broke off has a response, but its status says nothing of the failure.
  return Object.assign(new Error(message), { code })
}

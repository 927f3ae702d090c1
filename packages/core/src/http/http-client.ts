import { DEV } from '../dev.ts'
import { RestError, withRemedy } from '../error.ts'
import { checkNames, type Names } from '../warn.ts'
import {
  lowerCaseHeaders,
  networkResponse,
  type HeadersInput,
  type NetworkClient,
  type NetworkRequest,
  type NetworkResponse,
} from './client.ts'
import { decodeBody, type DecodeOptions } from './decode.ts'
import { encodeBody } from './encode.ts'
import { unsent } from './failure.ts'
import { httpCache } from './http-cache.ts'
import { serializeQuery, type ArrayFormat } from './query.ts'
import { carriesWrite, checkRedirect } from './redirect.ts'
import { shareRefresh } from './refresh.ts'
import { joinPath, pathOf, withQuery } from './url.ts'

/** The options that every HTTP client has. `Args` is inferred from the functions that take client arguments. */
export interface HttpClientOptions<Args extends unknown[] = []> extends DecodeOptions {
  /** Goes before every URL that is not absolute. */
  baseUrl?: string
  /** Headers for every request. A function is called for each attempt, with the client arguments. */
  headers?:
    HeadersInput | ((...clientArgs: Args) => HeadersInput | undefined | Promise<HeadersInput | undefined>)
  /** Renews the credentials after a 401. Parallel requests share one call, and each is then sent once more. */
  onUnauthorized?: (...clientArgs: NoInfer<Args>) => unknown
  /** How a query spells an array (`'repeat'`). */
  arrayFormat?: ArrayFormat
  /** Replaces the query serializer. It returns encoded text, such as `a=1&b=2`. */
  serializeQuery?: (params: Record<string, unknown>) => string
  /** Sends a PATCH's object as `application/merge-patch+json` (`false`). */
  mergePatch?: boolean
}

/** A request that is ready to leave, and the means to read its answer. */
export interface TransportRequest extends NetworkRequest {
  /** `body`, encoded. */
  payload: BodyInit | undefined
  /** The serializer that made the end of `url` from `queryParams`. */
  serializeQuery: (params: Record<string, unknown>) => string
  /** The `cache` mode for `fetch` that keeps the HTTP cache from answering a read by itself. */
  cache?: RequestCache | undefined
  /** Whether a redirect carries this write along, and so may be followed. Hand back one that does not. */
  mayFollow: (status: number, location: string) => boolean
  /** The largest response, in bytes. */
  maxResponseSize: number
  /** Throws a `limit` error if `size` bytes are too many. Call it as the body arrives. */
  checkSize: (size: number, head?: Pick<NetworkResponse, 'status' | 'headers'>) => void
  /** Turns the answer's bytes, or its text, into its body. `head.headers` has lower-case names. */
  decode: (
    content: Uint8Array<ArrayBuffer> | string,
    head: Pick<NetworkResponse, 'status' | 'headers'>,
    responseType?: NetworkRequest['responseType'],
  ) => unknown
}

/**
 * Moves bytes for {@link createHttpClient}, and resolves whatever the status. It sets `redirected` if a redirect
 * was followed, and `keptVerb` too if `mayFollow` allowed each one.
 */
export type Transport<Args extends unknown[] = []> = (
  request: TransportRequest,
  ...clientArgs: Args
) => Promise<NetworkResponse & { keptVerb?: boolean }>

/** Builds a client on any HTTP library, with the same options and behaviour as the fetch and axios clients. */
export function createHttpClient<Args extends unknown[] = []>(
  transport: Transport<Args>,
  options: HttpClientOptions<Args> = {},
): NetworkClient<Args> {
  if (DEV) {
    const known: Names<HttpClientOptions> = {
      baseUrl: 1,
      headers: 1,
      onUnauthorized: 1,
      arrayFormat: 1,
      serializeQuery: 1,
      mergePatch: 1,
      parse: 1,
      maxResponseSize: 1,
      maxDepth: 1,
    }
    // Each client adds options of its own.
    checkNames('a client', options, known, true)
  }
  const { baseUrl, headers: common, onUnauthorized, arrayFormat, maxResponseSize = 256 * 2 ** 20 } = options
  const serialize = (params: Record<string, unknown>) =>
    options.serializeQuery?.(params).replace(/^\?/, '') ?? serializeQuery(params, arrayFormat)
  const checkSize: TransportRequest['checkSize'] = (size, head) => {
    if (size <= maxResponseSize) return
    const remedy = DEV && 'Ask for less, or raise maxResponseSize'
    throw new RestError('limit', withRemedy(`the answer is over ${maxResponseSize} bytes`, remedy), head)
  }
  const cache = httpCache()

  async function prepare(request: NetworkRequest, args: Args): Promise<TransportRequest> {
    const { queryParams, responseType = 'json', method } = request
    const headers: Record<string, string> = {
      accept: responseType === 'json' ? 'application/json' : '*/*',
      ...lowerCaseHeaders(typeof common === 'function' ? await common(...args) : common),
      ...request.headers,
    }
    // The platform's own complaints would quote the credential.
    for (const [name, value] of Object.entries(headers)) {
      if (/[^\w!#-'*+.^`|~-]/.test(name) || /[^\t -~\x80-\xff]/.test((headers[name] = value.trim()))) {
        throw unsent(`the header "${name}" has a character that HTTP forbids`)
      }
    }
    let { url } = request
    if (queryParams && (arrayFormat || options.serializeQuery)) {
      url = withQuery(pathOf(url), request, serialize(queryParams))
    }
    if (baseUrl && !/^(\w+:)?\/\//.test(url)) url = joinPath(baseUrl, url)
    if (/^(\w+:)?\/\/[^/?]*@/.test(url))
      throw unsent(withRemedy('the URL holds credentials', DEV && 'Move them to headers'))
    if (method === 'GET' && request.body != null)
      throw unsent(withRemedy('a GET has no body', DEV && 'Use params, or POST'))
    return {
      ...request,
      url,
      headers,
      payload: method === 'GET' ? undefined : encodeBody(request, headers, options),
      cache: cache.bypass({ ...request, url, headers }),
      mayFollow: (status, location) => carriesWrite(request, status, location),
      serializeQuery: serialize,
      maxResponseSize,
      checkSize,
      decode(content, head, as = responseType) {
        checkSize(content.length, head)
        return decodeBody(content, head, { method, responseType: as }, options)
      },
    }
  }

  async function exchange(request: NetworkRequest, args: Args): Promise<NetworkResponse> {
    const prepared = await prepare(request, args).catch((thrown: unknown) => {
      throw unsent('not sent', thrown)
    })
    request.signal.throwIfAborted?.()
    const response = await transport(prepared, ...args)
    cache.note(prepared, response)
    checkRedirect(prepared, response, response.keptVerb)
    return networkResponse(response)
  }

  const withRefresh = onUnauthorized && shareRefresh<Args>(onUnauthorized)
  const client =
    (...args: Args) =>
    (request: NetworkRequest) =>
      withRefresh ? withRefresh(() => exchange(request, args), args) : exchange(request, args)
  return Object.assign(client, { baseUrl })
}

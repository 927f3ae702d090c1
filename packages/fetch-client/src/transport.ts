import { type NetworkResponse, RestError, type TransportRequest } from '@restweave/core'

export type Fetch = (url: string, init: RequestInit) => Promise<Response>

/** Counts the body as it arrives, so that one past the limit is never held whole. */
async function readBytes(
  response: Response,
  check: (size: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = response.body?.getReader?.()
  if (!reader) return new Uint8Array(await response.arrayBuffer())
  const chunks: Uint8Array[] = []
  let size = 0
  try {
    check(Number(response.headers.get('content-length')) || 0)
    for (let chunk; (chunk = (await reader.read()).value);) {
      check((size += chunk.length))
      chunks.push(chunk)
    }
  } catch (thrown) {
    reader.cancel().catch(() => {})
    throw thrown
  }
  const bytes = new Uint8Array(size)
  for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length))
  return bytes
}

export async function sendWithFetch(
  request: TransportRequest,
  settings: RequestInit | undefined,
  customFetch: Fetch | undefined,
): Promise<NetworkResponse & { redirected: boolean }> {
  const { method, headers, signal } = request
  let { url } = request
  // `fetch` would repeat a redirected write as a GET and report success. Only outside a browser can it be stopped.
  const manual = method !== 'GET' && !globalThis.location && !settings?.redirect
  const init: RequestInit = {
    redirect: manual ? 'manual' : 'follow',
    // Otherwise `fetch` adds `Cache-Control: no-cache`, to which Express never answers 304.
    ...('if-none-match' in headers && { cache: 'no-cache' }),
    ...settings,
    method,
    headers,
    body: request.payload,
    signal: settings?.signal ? AbortSignal.any([signal, settings.signal]) : signal,
  }
  try {
    if (!customFetch) new URL(url, globalThis.location?.href)
  } catch {
    throw new RestError('invalid', 'the URL is not absolute. Set baseUrl', { outcome: 'unsent' })
  }
  for (let hops = 0; ; hops++) {
    const response = await (customFetch ?? fetch)(url, init)
    const { status } = response
    const head = { status, headers: Object.fromEntries(response.headers) }
    const { location } = head.headers
    const keepsVerb =
      status === 307 || status === 308 || (method !== 'POST' && (status === 301 || status === 302))
    if (!(manual && location && keepsVerb && hops < 20)) {
      const bytes = await readBytes(response, (size) => request.checkSize(size, head))
      const body = request.decode(bytes, head)
      return { ...head, body, url: response.url || url, redirected: response.redirected }
    }
    await response.body?.cancel()
    const from = new URL(response.url || url)
    const to = new URL(location, from)
    if (to.origin !== from.origin) {
      for (const name of ['authorization', 'proxy-authorization', 'cookie']) delete headers[name]
    }
    url = to.href
  }
}

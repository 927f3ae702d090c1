import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createAxiosClient } from '@restweave/axios-client'
import { createCache, createEndpoint, createResource, RestError } from '@restweave/core'
import { createFetchClient } from '@restweave/fetch-client'
import { expect, onTestFinished } from 'vitest'

/** Every suite in this folder that takes a client runs against both. */
export const clients = [
  ['fetch', createFetchClient],
  ['axios', createAxiosClient],
] as const

export interface Seen {
  method: string
  url: string
  headers: IncomingHttpHeaders
  bytes: Buffer
  text: string
}
export type Handler = (response: ServerResponse, request: Seen, count: number) => unknown

/** Answers with `body`: text and bytes as they are, anything else as JSON. */
export const reply =
  (body?: unknown, status = 200, headers = {}): Handler =>
  (response) =>
    response
      .writeHead(status, { 'content-type': 'application/json', ...headers })
      .end(typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body))

export const hangUp: Handler = (response) => response.destroy()

/** One handler for each request in turn. The last one answers the rest. */
export const inTurn =
  (...handlers: Handler[]): Handler =>
  (response, request, count) =>
    handlers[Math.min(count, handlers.length) - 1]!(response, request, count)

export function gate<Value = void>() {
  let open!: (value: Value) => void
  const opened = new Promise<Value>((resolve) => (open = resolve))
  return { open, opened }
}

export async function serve(handler: Handler) {
  const seen: Seen[] = []
  const server = createServer((incoming, response) => {
    const chunks: Buffer[] = []
    incoming.on('data', (chunk: Buffer) => chunks.push(chunk))
    incoming.on('end', () => {
      const bytes = Buffer.concat(chunks)
      const { method = '', url = '', headers } = incoming
      const request = { method, url, headers, bytes, text: bytes.toString() }
      handler(response, request, seen.push(request))
    })
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return { seen, baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}` }
}

/** The URL of a port that was ours a moment ago, and now refuses connections. */
export async function closedPort(): Promise<string> {
  const server = createServer()
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  const { port } = server.address() as AddressInfo
  await new Promise((resolve) => server.close(resolve))
  return `http://127.0.0.1:${port}`
}

/** A wait of this length lasts until the test ends it. Every other wait ends at once. */
export const HELD = 7777
const NOW = Date.UTC(2030, 0, 1)

export function testClock() {
  const waits: number[] = []
  const held = new Set<() => void>()
  return {
    waits,
    held,
    now: () => NOW,
    expire: () => [...held].forEach((callback) => callback()),
    setTimer(callback: () => void, ms: number, background?: boolean) {
      if (background) return () => {}
      if (ms === HELD) {
        held.add(callback)
        return () => void held.delete(callback)
      }
      waits.push(ms)
      const immediate = setImmediate(callback)
      return () => clearImmediate(immediate)
    },
  }
}

/** A server, and a `posts` resource and a `report` endpoint that reach it through one client. */
export async function setUp(createClient, handler: Handler, clientOptions = {}, options = {}) {
  const { seen, baseUrl } = await serve(handler)
  const clock = testClock()
  const cache = createCache({ clock })
  const client = createClient({ baseUrl, ...clientOptions })
  const posts = createResource({ name: 'posts', url: '/posts', client, cache, ...options })
  const endpoint = (more = {}) => createEndpoint({ name: 'report', url: '/report', client, cache, ...more })
  return { seen, baseUrl, clock, cache, client, posts, api: posts.getApiHandlers(), endpoint }
}

export async function failure(promise: Promise<unknown>): Promise<RestError> {
  const thrown = await promise.then(
    () => 'no failure',
    (error: unknown) => error,
  )
  expect(thrown).toBeInstanceOf(RestError)
  return thrown as RestError
}

import { createServer, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { onTestFinished } from 'vitest'
import { rest, type Received, type Reply, type Tables } from './database.ts'

/** `'GET /posts'` matches that path with any query, and `'GET /posts?a=1'` that query alone. */
type Pattern = string | RegExp
type Route = (request: Received, fallback: () => Reply) => Reply

const TICKET = 'x-test-ticket'
const turn = () => new Promise((resolve) => setImmediate(resolve))
const fits = (pattern: Pattern, { line }: Received) =>
  typeof pattern === 'string' ? pattern === line || pattern === line.split('?')[0] : pattern.test(line)

/** A REST server on loopback for one test. New rows get ids from 100. */
export async function startServer(tables: Tables = {}) {
  const db = structuredClone(tables)
  const requests: Received[] = []
  const routes: [Pattern, Route][] = []
  const holds: { pattern: Pattern; caught?: { request: Received; response: ServerResponse } }[] = []
  const inFlight = new Set<string>()
  const parked = new Set<unknown>()
  let lastId = 99
  let tickets = 0

  /** Runs the request against the data, and freezes the answer as of now. */
  function run(request: Received): Reply {
    const fallback = () => rest(db, request, () => ++lastId)
    const route = routes.find(([pattern]) => fits(pattern, request))?.[1]
    return structuredClone(route ? route(request, fallback) : fallback())
  }

  const send = (response: ServerResponse, { status = 200, headers, body, text }: Reply) =>
    response
      .writeHead(status, { 'content-type': 'application/json', ...headers })
      .end(text ?? JSON.stringify(body))

  const http = createServer((incoming, response) => {
    const chunks: Buffer[] = []
    incoming.on('data', (chunk: Buffer) => chunks.push(chunk))
    incoming.on('end', () => {
      const { method = '', url = '', headers } = incoming
      const [path = '', query] = url.split('?')
      const text = Buffer.concat(chunks).toString()
      const request: Received = {
        method,
        url,
        line: `${method} ${url}`,
        segments: path.split('/').filter(Boolean).map(decodeURIComponent),
        query: new URLSearchParams(query),
        headers,
        body: text ? (headers['content-type']?.includes('json') ? JSON.parse(text) : text) : undefined,
      }
      requests.push(request)
      const hold = holds.find(({ pattern, caught }) => !caught && fits(pattern, request))
      if (!hold) return send(response, run(request))
      hold.caught = { request, response }
      parked.add(headers[TICKET])
    })
  })
  await new Promise<void>((resolve) => http.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    http.closeAllConnections()
    http.close()
  })

  /** Resolves once every request made through `server.fetch` is held, or answered and taken in. */
  async function idle() {
    const before = tickets
    for (let calm = 0; calm < 2;) {
      await turn()
      calm = [...inFlight].every((ticket) => parked.has(ticket)) ? calm + 1 : 0
      if (tickets - before > 5000) throw new Error(`Requests never stop: ${requests.at(-1)?.line}`)
    }
  }

  /** Holds the next matching request, unapplied and unanswered. Each step resolves when the client is idle. */
  function hold(pattern: Pattern) {
    const entry: (typeof holds)[number] = { pattern }
    holds.push(entry)
    let applied: Reply | undefined
    async function arrived() {
      await idle()
      if (entry.caught) return entry.caught.request
      throw new Error(`${pattern} was not sent. The server has: ${requests.map((r) => r.line).join(', ')}`)
    }
    async function finish(end: (response: ServerResponse, request: Received) => unknown) {
      const request = await arrived()
      parked.delete(request.headers[TICKET])
      end(entry.caught!.response, request)
      await idle()
    }
    return {
      /** The request. It fails if the client has gone idle without sending it. */
      arrived,
      /** Whether the client has hung up. */
      isClosed: () => entry.caught?.response.closed ?? false,
      /** Applies the request now, and keeps its answer for later. */
      async apply() {
        const request = await arrived()
        applied ??= run(request)
      },
      /** Sends the answer, or `reply` in its place. It applies the request first if need be. */
      answer: (reply?: Reply) =>
        finish((response, request) => {
          applied ??= run(request)
          send(response, reply ?? applied)
        }),
      /** Answers with an error, and applies nothing more. */
      refuse: (status = 422, body: unknown = { message: 'Refused' }) =>
        finish((response) => send(response, { status, body })),
      /** Cuts the connection, and applies nothing more. */
      drop: () => finish((response) => response.destroy()),
    }
  }

  return {
    baseUrl: `http://127.0.0.1:${(http.address() as AddressInfo).port}`,
    db,
    requests,
    idle,
    hold,
    /** Each request's method and URL, in order of arrival. */
    lines: (pattern?: Pattern) => requests.filter((r) => !pattern || fits(pattern, r)).map((r) => r.line),
    /** Forgets the requests so far. */
    forget: () => void (requests.length = 0),
    /** Answers matching requests with `route`, which may call plain REST as `fallback`. The latest wins. */
    on: (pattern: Pattern, route: Route | Reply) =>
      void routes.unshift([pattern, typeof route === 'function' ? route : () => route]),
    /** The real `fetch`, counted so that `idle` needs no sleep. */
    async fetch(url: string | URL | Request, init?: RequestInit) {
      const ticket = String(++tickets)
      const headers = new Headers(init?.headers)
      headers.set(TICKET, ticket)
      inFlight.add(ticket)
      try {
        const response = await fetch(url, { ...init, headers })
        await response.clone().arrayBuffer()
        return response
      } finally {
        inFlight.delete(ticket)
      }
    },
  }
}

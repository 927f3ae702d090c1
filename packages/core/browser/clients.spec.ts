import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { test as base, expect } from '@playwright/test'
import { build } from 'esbuild'
import type { PostsOn } from './clients-page.ts'

declare const postsOn: PostsOn

type Handler = (request: IncomingMessage, response: ServerResponse) => unknown
interface Api {
  seen: IncomingMessage[]
  /** The same API, on another origin than the page's. */
  remote: string
}

const script = build({
  entryPoints: [join(import.meta.dirname, 'clients-page.ts')],
  bundle: true,
  write: false,
})

const json = (response: ServerResponse, body: unknown, status = 200, headers = {}) =>
  response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body))

/** `open` shows a page at `/posts/new`, whose `<base>` is the root, and lets `handler` answer under `/api`. */
const test = base.extend<{ open: (handler: Handler) => Promise<Api> }>({
  async open({ page }, provide) {
    const seen: IncomingMessage[] = []
    let handle: Handler
    const servers = [0, 1].map(() =>
      createServer((request, response) => {
        if (!request.url!.startsWith('/api'))
          return response.writeHead(200, { 'content-type': 'text/html' }).end('<base href="/">')
        seen.push(request)
        response.setHeader('access-control-allow-origin', '*').setHeader('access-control-allow-methods', '*')
        return request.method === 'OPTIONS' ? response.end() : handle(request, response)
      }).listen(0, '127.0.0.1'),
    )
    await Promise.all(servers.map((server) => once(server, 'listening')))
    await provide(async (handler) => {
      handle = handler
      const { outputFiles } = await script
      const [home, remote] = servers.map(
        (server) => `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
      )
      await page.goto(`${home}/posts/new`)
      await page.addScriptTag({ content: outputFiles[0].text })
      return { seen, remote: `${remote}/api` }
    })
    for (const server of servers) server.close().closeAllConnections()
  },
})

const LONG_AGO = 'Mon, 01 Jan 2001 00:00:00 GMT'

/** A list of two rows. As on many servers, deleting one does not move the list's `Last-Modified`. */
function twoRows(headers: object): Handler {
  let rows = [{ id: 1 }, { id: 2 }]
  return (request, response) => {
    if (request.method === 'DELETE') rows = rows.slice(0, 1)
    const status = request.method === 'DELETE' ? 204 : request.headers['if-modified-since'] ? 304 : 200
    json(response, rows, status, headers)
  }
}

for (const client of ['fetch', 'axios'] as const) {
  test.describe(client, () => {
    for (const headers of [{ 'cache-control': 'private, max-age=60' }, { 'last-modified': LONG_AGO }]) {
      test(`the HTTP cache brings back no deleted row under ${Object.keys(headers)}, and a read needs no preflight`, async ({
        page,
        open,
      }) => {
        const { seen, remote } = await open(twoRows(headers))
        const rows = await page.evaluate(
          async ([client, baseUrl]) => {
            const api = postsOn(client, { baseUrl })
            await api.list()
            await api.delete(2)
            return api.list()
          },
          [client, remote] as const,
        )
        expect(rows).toEqual([{ id: 1 }])
        expect(seen.map(({ method, url }) => `${method} ${url}`)).toEqual([
          'GET /api/posts',
          'OPTIONS /api/posts/2',
          'DELETE /api/posts/2',
          'GET /api/posts',
        ])
      })
    }

    test('the browser still checks an answer by its ETag, and sends its cookies', async ({ page, open }) => {
      const headers = { etag: '"1"', 'cache-control': 'max-age=60', 'set-cookie': 'user=ann' }
      const { seen } = await open((request, response) =>
        json(response, [{ id: 1 }], request.headers['if-none-match'] ? 304 : 200, headers),
      )
      const rows = await page.evaluate(async (client) => {
        const api = postsOn(client, { config: { withCredentials: false } })
        await api.list()
        return api.list()
      }, client)
      expect(rows).toEqual([{ id: 1 }])
      expect(seen[1].headers).toMatchObject({ 'if-none-match': '"1"', cookie: 'user=ann' })
    })

    test('with the etag option, a 304 keeps the entity', async ({ page, open }) => {
      const { seen } = await open((request, response) =>
        json(response, { id: 1 }, request.headers['if-none-match'] ? 304 : 200, { etag: '"1"' }),
      )
      const post = await page.evaluate(async (client) => {
        const api = postsOn(client, {}, { etag: true, retry: false })
        await api.get(1)
        return api.get(1)
      }, client)
      expect([post, seen[1].headers['if-none-match']]).toEqual([{ id: 1 }, '"1"'])
    })

    test('a POST under <base href> is not taken for a redirect', async ({ page, open }) => {
      await open((_, response) => json(response, { id: 1 }))
      const post = await page.evaluate(
        (client) => postsOn(client, { baseUrl: 'api' }).create({}, { params: { q: "it's [é]" } }),
        client,
      )
      expect(post).toEqual({ id: 1 })
    })

    test('an endless answer to a read or a write is cut off', async ({ page, open }) => {
      let closed = 0
      await open((_, response) => {
        const timer = setInterval(() => response.write(' '.repeat(65_536)), 5)
        response.on('close', () => (clearInterval(timer), closed++))
      })
      const codes = await page.evaluate((client) => {
        const api = postsOn(client, { maxResponseSize: 100_000 })
        return Promise.all([api.list(), api.create({})].map((call) => call.catch((error) => error.code)))
      }, client)
      expect(codes).toEqual(['limit', 'limit'])
      await expect.poll(() => closed).toBe(2)
    })

    for (const [redirect, status] of [
      [302, 404],
      [303, 200],
      [307, 200],
    ]) {
      test(`a delete that a ${redirect} sends to a login page's ${status} has not succeeded`, async ({
        page,
        open,
      }) => {
        await open(({ url }, response) =>
          url === '/api/login'
            ? json(response, {}, status)
            : json(response, {}, redirect, { location: '/api/login' }),
        )
        const error = await page.evaluate(
          (client) =>
            postsOn(client)
              .delete(1)
              .catch((error) => ({ ...error })),
          client,
        )
        expect(error).toMatchObject({ code: 'http', redirected: true, outcome: 'unknown' })
      })
    }

    test('a read knows that its 404 came after a redirect', async ({ page, open }) => {
      await open(({ url }, response) =>
        json(response, {}, url === '/api/login' ? 404 : 302, { location: '/api/login' }),
      )
      const error = await page.evaluate(
        (client) =>
          postsOn(client)
            .get(1)
            .catch((error) => ({ ...error })),
        client,
      )
      expect(error).toMatchObject({ status: 404, redirected: true })
    })
  })
}

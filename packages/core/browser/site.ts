import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { test as base, type BrowserContext } from '@playwright/test'
import { build } from 'esbuild'
import { rest, type Received, type Reply, type Tables } from '../test/support/database.ts'
import type { Start } from './page.ts'

let bundle: Promise<string> | undefined

const script = () =>
  (bundle ??= build({
    entryPoints: [join(import.meta.dirname, 'page.ts')],
    bundle: true,
    format: 'esm',
    write: false,
  }).then(({ outputFiles }) => outputFiles[0].text))

/** The page and its REST API on loopback. The API honours `Idempotency-Key`. */
export async function startSite() {
  const db: Tables = {
    users: [{ id: 1, name: 'Ada' }],
    posts: [1, 2, 3].map((id) => ({ id, title: `Post ${id}`, userId: 1, likes: 0 })),
  }
  const requests: Received[] = []
  const answers = new Map<unknown, Reply>()
  let lastId = 99
  let gate: ((answer: () => void) => void) | undefined

  function apply(request: Received): Reply {
    const key = request.headers['idempotency-key']
    if (key && answers.has(key)) return answers.get(key)!
    const liked =
      request.segments[2] === 'like' && db.posts.find(({ id }) => id === Number(request.segments[1]))
    if (liked) liked.likes = (liked.likes ?? 0) + 1
    const reply = structuredClone(liked ? { body: liked } : rest(db, request, () => ++lastId))
    answers.set(key, reply)
    return reply
  }

  const http = createServer(async (incoming, response) => {
    const { method = '', url = '', headers } = incoming
    // Chromium silently repeats a request whose reused connection breaks, which would blur the counts.
    const send = (status, type, text) =>
      response.writeHead(status, { 'content-type': type, connection: 'close' }).end(text)
    if (url === '/page.js') return send(200, 'text/javascript', await script())
    if (!url.startsWith('/api/'))
      return send(200, 'text/html', '<script type="module" src="/page.js"></script>')
    const text = Buffer.concat(await incoming.toArray()).toString()
    const [path, query] = url.slice('/api'.length).split('?')
    const request = {
      method,
      url,
      line: `${method} ${path}`,
      segments: path.split('/').slice(1),
      query: new URLSearchParams(query),
      headers,
      body: headers['content-type']?.includes('json') ? JSON.parse(text) : undefined,
    }
    requests.push(request)
    const { status = 200, body } = apply(request)
    const answer = () => void send(status, 'application/json', JSON.stringify(body))
    if (!gate || method === 'GET') return answer()
    gate(answer)
    gate = undefined
  })
  await new Promise<void>((resolve) => http.listen(0, '127.0.0.1', resolve))

  return {
    db,
    requests,
    writes: () => requests.filter(({ method }) => method !== 'GET'),
    /** Resolves when the next write has been applied, to the function that answers it. */
    holdAnswer: () => new Promise<() => void>((resolve) => (gate = resolve)),
    async open(context: BrowserContext, options = {}, host = '127.0.0.1') {
      const page = await context.newPage()
      await page.goto(`http://${host}:${(http.address() as AddressInfo).port}/`)
      await page.evaluate(async (given) => void Object.assign(window, { app: await start(given) }), options)
      return page
    },
    close() {
      http.closeAllConnections()
      http.close()
    },
  }
}

declare global {
  const start: Start
  const app: Awaited<ReturnType<Start>>
}

export const test = base.extend<{ site: Awaited<ReturnType<typeof startSite>> }>({
  async site({ browserName: _ }, provide) {
    const site = await startSite()
    await provide(site)
    site.close()
  },
})

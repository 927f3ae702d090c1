import { PassThrough } from 'node:stream'
import { runInNewContext } from 'node:vm'
import { createCache, createResource, hasOne, serializeSnapshot, type Cache } from '@restweave/core'
import { createFetchClient } from '@restweave/fetch-client'
import { CacheProvider, useResource, useSuspenseResource } from '@restweave/react'
import { Window } from 'happy-dom'
import { act, Suspense, type ReactNode } from 'react'
import { renderToPipeableStream, renderToString } from 'react-dom/server'
import { expect, onTestFinished, test, vi } from 'vitest'
import { setUp } from '../../core/test/support/index.ts'

const HOSTILE = '</script><script>alert(1)</script><!--'

async function setUpSite() {
  const world = await setUp({ users: [{ id: 1, name: 'Ada' }] })
  const { server, resource, newCache } = world
  // Every user's post has the same id and URL, so anything shared would show.
  server.on('GET /posts/1', ({ headers }) => ({
    body: { id: 1, title: `For ${headers['x-user']}.`, author: 1, at: '2020-01-02T00:00:00Z' },
  }))
  const users = resource('users')
  const client = createFetchClient({
    baseUrl: server.baseUrl,
    fetch: server.fetch,
    headers: (user: string) => ({ 'x-user': user }),
  })
  const posts = resource('posts', {
    client,
    relations: { author: hasOne(() => users) },
    transformData: (wire: any) => ({ ...wire, at: new Date(wire.at) }),
  })
  function Post() {
    const { data, isFetching } = useSuspenseResource(posts.item(1, { include: { author: true } }))
    return <p>{`${data.title} ${data.author.name} ${data.at.getUTCFullYear()}${isFetching ? '…' : ''}`}</p>
  }
  const app = (cache: Cache, snapshot?: any) => (
    <CacheProvider cache={cache} snapshot={snapshot}>
      <main>
        <Suspense fallback="Waiting">
          <Post />
        </Suspense>
      </main>
    </CacheProvider>
  )
  const cacheFor = (user: string) => newCache({ clientArgs: [user] })
  return { ...world, posts, app, cacheFor }
}

function stream(node: ReactNode) {
  const chunks: string[] = []
  const errors: unknown[] = []
  const sink = new PassThrough().on('data', (chunk) => chunks.push(String(chunk)))
  const html = new Promise<string>((resolve) => sink.on('end', () => resolve(chunks.join(''))))
  const { pipe } = renderToPipeableStream(node, {
    onShellReady: () => pipe(sink),
    onError: (error) => void errors.push(error),
  })
  return { chunks, errors, html }
}

/** Turns this process into a browser that has loaded `html`, and hydrates it. */
async function hydrate(html: string, app: (snapshot: any) => ReactNode) {
  const window = new Window()
  const { document } = window
  document.body.innerHTML = html
  // React's inline scripts move each streamed part into its place.
  const now = (run: () => void) => run()
  const scripts = [...document.querySelectorAll('script:not([type])')].map((script) => script.textContent)
  runInNewContext(scripts.join(';'), { document, performance, requestAnimationFrame: now, setTimeout: now })
  vi.stubGlobal('window', window)
    .stubGlobal('document', document)
    .stubGlobal('navigator', window.navigator)
    .stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)
  const { hydrateRoot } = await import('react-dom/client')
  const before = document.querySelector('main p')
  expect(before).not.toBeNull()
  const mismatches: unknown[] = []
  const snapshot = JSON.parse(document.querySelector('#snapshot')!.textContent)
  const root = await act(async () =>
    hydrateRoot(document.querySelector('#root') as any, app(snapshot), {
      onRecoverableError: (error) => mismatches.push(error),
    }),
  )
  onTestFinished(async () => {
    await act(async () => root.unmount())
    vi.unstubAllGlobals()
  })
  expect(mismatches).toEqual([])
  expect(document.querySelector('p')).toBe(before)
  return document
}

const toPage = (html: string, cache: Cache) =>
  `<div id="root">${html}</div><script id="snapshot" type="application/json">${serializeSnapshot(cache.dehydrate())}</script>`

test('the shell streams before the data, and the content after it', async () => {
  const { app, cacheFor, server } = await setUpSite()
  const held = server.hold('GET /posts/1')
  const { chunks, html, errors } = stream(app(cacheFor('ada')))
  await vi.waitFor(() => expect(chunks.join('')).toContain('Waiting'))
  expect(chunks.join('')).not.toContain('For ada')
  await held.answer()
  expect(await html).toContain('For ada. Ada 2020')
  expect(errors).toEqual([])
})

test('100 concurrent requests for different users share nothing', async () => {
  const { app, cacheFor, server, posts } = await setUpSite()
  const users = Array.from({ length: 100 }, (_, index) => `user${index}`)
  const pages = await Promise.all(
    users.map(async (user) => {
      const cache = cacheFor(user)
      return toPage(await stream(app(cache)).html, cache)
    }),
  )
  expect(pages.map((page) => page.match(/user\d+/g))).toEqual(users.map((user) => [user, user]))
  expect(server.lines()).toHaveLength(200)
  expect(posts.getState()).toEqual({})
})

test('the browser hydrates with no mismatch and no request, and then follows the cache', async () => {
  const { app, cacheFor, server, posts } = await setUpSite()
  const served = cacheFor(HOSTILE)
  const page = toPage(await stream(app(served)).html, served)
  server.forget()
  const cache = cacheFor('ada')
  const document = await hydrate(page, (snapshot) => app(cache, snapshot))
  await act(server.idle)
  expect(page).not.toContain('<script>alert')
  expect(document.querySelector('p')!.textContent).toBe(`For ${HOSTILE}. Ada 2020`)
  expect(server.lines()).toEqual([])
  await act(async () => posts.in(cache).forceUpdate({ id: 1, title: 'Live' }, { transformData: false }))
  expect(document.querySelector('p')!.textContent).toBe('Live Ada 2020')
})

test('data that goes stale on its way hydrates with no mismatch, and is then read again', async () => {
  const { app, cacheFor, server, clock } = await setUpSite()
  const served = cacheFor('ada')
  const html = await stream(app(served)).html
  clock.advance(30_000)
  server.forget()
  const cache = cacheFor('ada')
  await hydrate(toPage(html, served), (snapshot) => app(cache, snapshot))
  await act(server.idle)
  expect(server.lines()).toEqual(['GET /posts/1'])
})

test('the server waits for what a cached entity includes', async () => {
  const { app, cacheFor, posts } = await setUpSite()
  const cache = cacheFor('ada')
  await posts.in(cache).item(1).load()
  expect(await stream(app(cache)).html).toContain('For ada. Ada 2020')
})

test('a failure on the server is reported once, after one request, and leaves the fallback', async () => {
  const { app, cacheFor, server } = await setUpSite()
  server.on('GET /posts/1', { status: 500 })
  const { html, errors } = stream(app(cacheFor('ada')))
  expect(await html).toContain('Waiting')
  expect(errors).toMatchObject([{ status: 500 }])
  expect(server.lines()).toHaveLength(1)
})

test('useResource renders what was loaded, says loading for the rest, and never fetches on the server', async () => {
  const { posts, cacheFor, server } = await setUpSite()
  const cache = cacheFor('ada')
  await posts.in(cache).item(1).load()
  const Both = () => `${useResource(posts.item(1)).status} ${useResource(posts.item(2)).status}`
  const html = renderToString(
    <CacheProvider cache={cache}>
      <Both />
    </CacheProvider>,
  )
  await server.idle()
  expect(html).toBe('success loading')
  expect(server.lines()).toHaveLength(1)
})

test('fetching into the default cache on the server is an error that names the provider', async () => {
  const { client, server } = await setUpSite()
  const users = createResource<any>({ name: 'users', url: '/users', client })
  const Name = ({ from }: { from: typeof users }) => useSuspenseResource(from.item(1)).data.name
  expect(() => renderToString(<Name from={users} />)).toThrow(/<CacheProvider/)
  await server.idle()
  expect(server.lines()).toEqual([])
  expect(await stream(<Name from={users.in(createCache())} />).html).toContain('Ada')
})

import { inRequest } from './support/next-server.ts'
import { byPage, createCache, createEndpoint, createResource, getDefaultCache, hasOne } from '@restweave/core'
import { createState } from '@restweave/core/state'
import { createFetchClient } from '@restweave/fetch-client'
import { expect, test, vi } from 'vitest'
import { startServer } from './support/index.ts'

let count = 0

/** Every user gets the same ids from the same URLs, so anything shared would show. */
async function setUpSite() {
  const server = await startServer()
  let user = ''
  server.on(/GET/, ({ headers, segments }) => {
    const row = { id: 1, owner: headers['x-user'], author: 1 }
    return { body: segments.at(-1) === '1' ? row : [row] }
  })
  const client = createFetchClient({ baseUrl: server.baseUrl, headers: () => ({ 'x-user': user }) })
  const declare = (url: string, options?: object) =>
    createResource<any>({ name: `resource${++count}`, url, client, ...options })
  const as = <T>(name: string, serve: () => T) => ((user = name), inRequest(serve))
  return { server, client, declare, as }
}

type Site = Awaited<ReturnType<typeof setUpSite>>

const ways: Record<string, (site: Site) => () => Promise<unknown>> = {
  'an item': ({ declare }) => declare('/posts').item(1).load,
  'a list': ({ declare }) => declare('/posts').list().load,
  pages: ({ declare }) => declare('/posts', { pagination: byPage() }).pages().load,
  'a view under a parent': ({ declare }) =>
    (declare('/blogs/:blog/posts') as any).at({ blog: 2 }).list().load,
  'a related entity'({ declare }) {
    const users = declare('/users')
    const view = declare('/posts', { relations: { author: hasOne(() => users) } }).item(1, {
      include: { author: true },
    })
    return async () => (await view.load()).author
  },
  'an endpoint': ({ client }) => createEndpoint({ name: 'stats', url: '/stats', client }).view().load,
  'an endpoint into a resource': ({ client, declare }) =>
    createEndpoint({ name: 'feed', url: '/feed', client, into: declare('/posts'), dataType: 'list' }).view()
      .load,
  'a set of handlers'({ declare }) {
    const posts = declare('/posts')
    const { get } = posts.getApiHandlers().with({ tag: 'kept' })
    return async () => posts.getResource(1) ?? (await get(1), posts.getResource(1))
  },
  'a view that is moved to the default cache'({ declare }) {
    const view = declare('/posts', { cache: createCache() }).list()
    const cache = getDefaultCache()
    return () => view.in(cache).load()
  },
}

test.each(Object.keys(ways))('%s that a module keeps serves each request its own data', async (way) => {
  const site = await setUpSite()
  // A framework loads a module when a request first needs it.
  const read = site.as('first', () => ways[way]!(site))
  for (const user of ['ada', 'bob']) {
    site.server.forget()
    const answers = await site.as(user, async () => {
      const first = await read()
      site.server.forget()
      return [first, await read()]
    })
    expect(answers.flat()).toMatchObject([{ owner: user }, { owner: user }])
    expect(site.server.lines()).toEqual([])
  }
})

test("the default cache's snapshot holds what its request fetched and set, and nothing else", async () => {
  const { declare, as } = await setUpSite()
  const posts = declare('/posts')
  const cache = getDefaultCache()
  const ui = createState({
    name: 'ui',
    initial: { user: '' },
    reducers: { set: (_, user: string) => ({ user }) },
  })
  const snapshot = await as('ada', async () => {
    ui.actions.set('ada')
    await posts.list().load()
    return JSON.stringify(cache.dehydrate())
  })
  expect(snapshot.match(/ada/g)).toHaveLength(2)
  expect(as('bob', () => [ui.getState(), cache.dehydrate().tables])).toEqual([{ user: '' }, []])
  expect(cache.dehydrate().tables).toEqual([])
})

test('the render that follows a Server Action sees nothing that the action fetched', async () => {
  const posts = (await setUpSite()).declare('/posts')
  const request = { type: 'request', phase: 'action' }
  await inRequest(() => posts.item(1).load(), request)
  expect(inRequest(() => posts.getResource(1), request)).toMatchObject({ id: 1 })
  request.phase = 'render'
  expect(inRequest(() => posts.getResource(1), request)).toBeUndefined()
})

test('outside a request the default cache is the process-wide one, which no request sees', async () => {
  const { declare, as } = await setUpSite()
  const posts = declare('/posts')
  posts.forceUpdate({ id: 1 })
  expect(posts.getResource(1)).toEqual({ id: 1 })
  expect(as('ada', () => posts.getResource(1))).toBeUndefined()
})

test('a reloaded module may change a URL, and two URLs under one name in one request are still an error', async () => {
  const { declare, as, server } = await setUpSite()
  const [before, after] = ['/old', '/new'].map((url) => declare(url, { name: 'edited' }))
  await as('ada', async () => {
    await after!.list().load()
    expect(() => before!.list().load()).toThrow(/named "edited"/)
  })
  expect(server.lines()).toEqual(['GET /new'])
})

test('a cache reads the time where Next does not take that for a page that shows it', async () => {
  const { declare } = await setUpSite()
  const storage = (globalThis as any)[Symbol.for('@next/work-unit-async-storage@16.5.2')]
  const view = declare('/posts').list()
  const { now } = Date
  const seenBy = new Set()
  const spy = vi.spyOn(Date, 'now').mockImplementation(() => (seenBy.add(storage.getStore()), now()))
  inRequest(() => [view.preview(), createCache().dehydrate()], { type: 'prerender' })
  spy.mockRestore()
  expect([...seenBy]).toEqual([undefined])
})

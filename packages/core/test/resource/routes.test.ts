import { createNetworkClient, createRoute } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { failure, setUp, watch } from '../support/index.ts'

async function withRoute(route, reply, options = {}) {
  const world = await setUp()
  world.server.on(/./, reply)
  const posts = world.resource('posts', {
    routes: { run: createRoute({ method: 'POST', ...route }) },
    ...options,
  })
  return { ...world, posts, run: (posts.getApiHandlers() as any).run }
}

describe('createRoute', () => {
  const handler = (id, tag) => ({
    resourceId: id,
    routeParams: [tag, 0],
    queryParams: { q: 'a b' },
    body: { n: 1 },
  })

  test('the URL is resource URL, id, resource, route params and query', async () => {
    const { server, run } = await withRoute({ dataType: 'none', resource: 'tags/all', handler }, {})
    await run(7, 'a/b')
    expect(server.requests[0]!.line).toMatch(/^POST \/posts\/7\/tags\/all\/a%2Fb\/0\?q=a(\+|%20)b$/)
    expect(server.requests[0]!.body).toEqual({ n: 1 })
  })

  test('a custom client gets the parts too', async () => {
    const client = createNetworkClient(() => async (request) => request)
    const { run } = await withRoute({ dataType: 'none', resource: 'tags', handler }, {}, { client })
    expect(await run(7, 'a')).toMatchObject({
      resourceUrl: '/posts',
      method: 'POST',
      resource: 'tags',
      ...handler(7, 'a'),
    })
  })

  describe.for(['read', 'write'])('as a %s', (kind) => {
    test.for([
      ['item', { id: 2 }, { id: 2 }, ['1', '2']],
      ['list', { results: [{ id: 2 }, { id: 3 }] }, [{ id: 2 }, { id: 3 }], ['1', '2', '3']],
      ['none', { id: 2 }, { id: 2 }, ['1']],
    ] as const)('%s resolves to, and stores, what it should', async ([dataType, body, result, keys]) => {
      const { posts, run } = await withRoute({ kind, dataType }, { body })
      posts.forceUpdate({ id: 1 })
      expect([await run(), Object.keys(posts.getState())]).toEqual([result, keys])
    })

    test.for([
      ['item', { id: 2 }],
      ['list', [{ id: 2 }]],
      ['none', 'text'],
    ] as const)("parseResponse unwraps %s, in place of the resource's parser", async ([dataType, inner]) => {
      const parseResponse = (body, response) => body[response.headers['x-key']]
      const reply = { body: { inner }, headers: { 'x-key': 'inner' } }
      const { run } = await withRoute({ kind, dataType, parseResponse }, reply, {
        parseItem: () => 1,
        parseList: () => 1,
      })
      expect(await run()).toEqual(inner)
    })

    test('equal calls are shared only if they are reads', async () => {
      const { server, run } = await withRoute(
        { kind, dataType: 'list', handler: (body) => ({ body }) },
        { body: [] },
      )
      await Promise.all([run({ a: 1 }), run({ a: 1 }), run({ a: 2 }), run({ a: '2' })])
      expect(server.requests).toHaveLength(kind === 'read' ? 3 : 4)
    })

    test('bodies that are no JSON are never taken to be equal', async () => {
      const { server, run } = await withRoute(
        { kind, dataType: 'list', handler: (body) => ({ body }) },
        { body: [] },
      )
      await Promise.all([
        run(new Blob(['a'])),
        run(new Blob(['b'])),
        run(new URLSearchParams('c=1')),
        run(new URLSearchParams('c=2')),
      ])
      expect(server.requests).toHaveLength(4)
    })
  })

  test("a list route leaves the resource's own list alone", async () => {
    const { server, posts, run } = await withRoute(
      { method: 'GET', dataType: 'list', resource: 'top' },
      { body: [{ id: 2 }] },
    )
    server.on('GET /posts', { body: [{ id: 1 }, { id: 2 }] })
    const list = watch(posts.list())
    await server.idle()
    await run()
    expect(list.now.ids).toEqual([1, 2])
  })

  test('a write that answers with a list edits those rows, in every view', async () => {
    const { posts, run } = await withRoute({ dataType: 'list' }, { body: [{ id: 1, done: true }] })
    posts.forceUpdate({ id: 1, done: false })
    const item = watch(posts.item(1))
    await run()
    expect(item.seen((state) => state.data.done)).toEqual([true])
  })

  test('a write whose effect is not in its answer has its entity read again', async () => {
    const { server, posts, run, pass } = await withRoute(
      { dataType: 'none', handler: (id) => ({ resourceId: id }) },
      {},
    )
    server.on('GET /posts/1', { body: { id: 1, likes: 1 } })
    posts.forceUpdate({ id: 1, likes: 0 })
    const item = watch(posts.item(1))
    await run(1)
    await pass()
    expect(item.now.data.likes).toBe(1)
  })

  test.for(['GET', 'POST'])('a %s route with no dataType stores one entity', async (method) => {
    const { posts, run } = await withRoute({ method }, { body: { id: 2 } })
    expect(await run()).toBe(posts.getResource(2))
    expect(posts.getState()).toEqual({ 2: { id: 2 } })
  })

  test('a route replaces the built-in handler of its name', async () => {
    const { server, resource } = await setUp()
    server.on(/./, { body: [] })
    const list = createRoute({ method: 'GET', dataType: 'list', resource: 'all' })
    await resource('posts', { routes: { list } }).getApiHandlers().list()
    expect(server.lines()).toEqual(['GET /posts/all'])
  })

  test('a handler that throws rejects, with the cause', async () => {
    const cause = new Error('Oops')
    const handler = () => {
      throw cause
    }
    const { run } = await withRoute({ dataType: 'none', handler }, {})
    expect(await failure(run())).toMatchObject({ code: 'invalid', cause, outcome: 'unsent' })
  })

  test.for([undefined, '..', ''])('a route param of %j is an error', async (param) => {
    const { server, run } = await withRoute({ dataType: 'none', handler }, {})
    expect([(await failure(run(1, param))).code, server.lines()]).toEqual(['invalid', []])
  })
})

describe('URL params', () => {
  async function nested(options = {}) {
    const world = await setUp()
    world.server.on(/./, ({ method, segments: [, user, , id] }) => ({
      body: id || method === 'POST' ? { id: 1, user } : [{ id: 1, user }],
    }))
    return { ...world, posts: world.resource('posts', { url: '/users/:userId/posts', ...options }) }
  }

  test('fill the URL, and the rest form the query', async () => {
    const { server, posts } = await nested()
    const api = posts.getApiHandlers()
    await api.list({ userId: 'a/b', draft: true })
    await api.get(1, { params: { userId: 0 } })
    await api.create({}, { params: { userId: 1 } })
    await posts.at({ userId: 2 }).getApiHandlers().patch(1, {})
    await posts.at({ userId: 3 }).list({ draft: true }).load()
    await posts.item(1, { params: { userId: 4 } }).refetch()
    expect(server.lines()).toEqual([
      ...['GET /users/a%2Fb/posts?draft=true', 'GET /users/0/posts/1', 'POST /users/1/posts'],
      ...['PATCH /users/2/posts/1', 'GET /users/3/posts?draft=true', 'GET /users/4/posts/1'],
    ])
  })

  test('a missing one is named, and nothing is sent or shown', async () => {
    const { server, posts } = await nested()
    const api = posts.getApiHandlers()
    const calls = [api.list(), api.get(1), api.create({}), api.delete(1), posts.list({ userId: null }).load()]
    expect(posts.getState()).toEqual({})
    for (const error of await Promise.all(calls.map(failure))) expect(error.message).toMatch(/posts.*userId/)
    expect(server.lines()).toEqual([])
  })

  test('at refuses a param that the URL lacks', async () => {
    const { posts } = await nested()
    expect(() => posts.at({ user: 1 })).toThrow(/"user"/)
  })

  test('parents share one table, and one list however the parent is given', async () => {
    const { server, posts } = await nested()
    await posts.at({ userId: 1 }).list().load()
    await posts.list({ userId: '1' }).load()
    expect([server.requests.length, posts.at({ userId: 2 }).getResource(1)]).toEqual([
      1,
      { id: 1, user: '1' },
    ])
  })

  test('a write in doubt is read again under its own parent', async () => {
    const { server, posts, pass } = await nested()
    watch(posts.list({ userId: 1 }))
    await server.idle()
    server.on(/PATCH/, { status: 500 })
    await failure(posts.at({ userId: 1 }).getApiHandlers().patch(1, {}))
    server.forget()
    await pass()
    expect(server.lines().length).toBeGreaterThan(0)
    for (const line of server.lines()) expect(line).toMatch(/^GET \/users\/1\/posts/)
  })

  test.for([
    ['a meta view', (posts) => watch(posts.meta(1))],
    ['a view with no parent', (posts) => posts.item(1).getState()],
  ] as const)('an item view keeps its parent when %s of the same id is made', async ([, other]) => {
    const { server, posts, pass } = await nested()
    const item = watch(posts.at({ userId: 1 }).item(1))
    await server.idle()
    other(posts)
    posts.invalidate()
    await pass()
    expect([item.now.status, server.lines()]).toEqual(['success', Array(2).fill('GET /users/1/posts/1')])
  })

  test('with scoped, each parent has a table of its own, however it is given', async () => {
    const { posts } = await nested({ scoped: true })
    await posts.at({ userId: 1 }).list().load()
    await posts.getApiHandlers().list({ userId: 2 })
    await posts.item(1, { params: { userId: 3 } }).load()
    const users = () => ['1', 2, 3].map((userId) => posts.at({ userId }).getResource(1)?.user)
    expect(users()).toEqual(['1', '2', '3'])
    await posts.at({ userId: 2 }).getApiHandlers().delete(1)
    expect(users()).toEqual(['1', undefined, '3'])
    posts.clearStore()
    expect(users()).toEqual([undefined, undefined, undefined])
  })
})

import {
  createCache,
  createEndpoint,
  createNetworkClient,
  createResource,
  createRoute,
  getDefaultCache,
  hasOne,
  RestError,
  RouteMethod,
} from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { failure, setUp, watch } from '../support/index.ts'

const tables = { posts: [{ id: 1, title: 'One' }], drafts: [{ id: 1, title: 'Draft' }] }
const latest = createRoute({ method: RouteMethod.get, dataType: 'item', resource: '1' })

describe('createResource', () => {
  test.for([
    [
      'object',
      (client, cache) => createResource({ name: 'posts', url: '/posts', client, cache, routes: { latest } }),
    ],
    ['positional', (client, cache) => createResource('posts', '/posts', client, { latest }, { cache })],
  ] as const)('the %s form gives the six handlers and the extra routes', async ([, create]) => {
    const { server, client, cache } = await setUp(tables)
    const posts = create(client, cache)
    const { get, list, create: add, put, patch, remove, latest } = posts.getApiHandlers()
    expect(await get(1)).toEqual({ id: 1, title: 'One' })
    expect(await latest()).toBe(posts.getResource(1))
    expect(await list({ title: 'One' })).toEqual([posts.getResource(1)])
    expect(await add({ title: 'Two' })).toEqual({ id: 100, title: 'Two' })
    expect(await put(100, { a: 1 })).toEqual({ id: 100, a: 1 })
    expect(await patch(100, { b: 2 })).toEqual({ id: 100, a: 1, b: 2 })
    expect(await remove(1)).toBeUndefined()
    expect(posts.getState()).toEqual({ 100: { id: 100, a: 1, b: 2 } })
    expect(server.lines()).toEqual([
      ...['GET /posts/1', 'GET /posts/1', 'GET /posts?title=One', 'POST /posts'],
      ...['PUT /posts/100', 'PATCH /posts/100', 'DELETE /posts/1'],
    ])
  })

  test('config holds the defaults, and the default cache', async () => {
    const { client } = await setUp()
    const { config } = createResource('defaults', '/defaults', client)
    expect(config).toMatchObject({
      name: 'defaults',
      primaryKey: 'id',
      partialUpdate: true,
      staleTime: 30_000,
    })
    expect(config.cache).toBe(getDefaultCache())
  })

  test.for([
    [{ name: '' }, /name/],
    [{ url: undefined }, /posts.*url/],
    [{ client: undefined }, /posts.*client/],
    [{ cache: {} }, /createCache/],
    [{ customStore: new Map() }, /customStore.*positional/],
    [{ routes: { with: latest } }, /"with"/],
    [{ routes: { odd: { ...latest, dataType: 'items' } } }, /dataType.*odd|odd.*dataType/],
    [{ relations: { author: () => undefined } }, /hasOne.*author|author.*hasOne/],
    [{ relations: { author: { many: false, target() {} } } }, /author.*hasOne/],
    [{ schema: { parse() {} } }, /schema/],
  ] as const)('refuses %o, and says why', async ([options, message]) => {
    const { resource } = await setUp()
    expect(() => resource('posts', options)).toThrow(RestError)
    expect(() => resource('posts', options)).toThrow(message)
  })

  test('refuses no options at all', () => {
    expect(() => (createResource as any)()).toThrow(RestError)
  })

  test('a relation to something that is no resource names the field', async () => {
    const { resource } = await setUp(tables)
    const posts = resource('posts', { relations: { author: hasOne(() => undefined) } })
    expect((await failure(posts.getApiHandlers().get(1))).message).toMatch(/posts.*author/)
  })

  test('methods changes a verb, or switches a handler off', async () => {
    const { server, resource } = await setUp(tables)
    server.on('POST /posts/1', { body: { id: 1, a: 1 } })
    const posts = resource('posts', { methods: { patch: 'POST', delete: false, list: false } })
    expect(await posts.getApiHandlers().patch(1, { a: 1 })).toEqual({ id: 1, a: 1 })
    expect((await failure(posts.getApiHandlers().remove(1))).message).toMatch(/posts.*delete/)
    const list = watch(posts.list())
    await server.idle()
    expect([list.now.error?.code, server.lines()]).toEqual(['invalid', ['POST /posts/1']])
  })

  test("views pass the resource's client arguments, or else the cache's", async () => {
    const seen: unknown[] = []
    const client = createNetworkClient((who: string) => async () => (seen.push(who), { id: 1 }))
    const cache = createCache({ clientArgs: ['cache'] })
    const plain = createResource({ name: 'plain', url: '/plain', client, cache })
    await plain.item(1).load()
    await createResource({ name: 'own', url: '/own', client, cache, clientArgs: ['own'] })
      .item(1)
      .load()
    await plain.getApiHandlers('call').get(1)
    await plain.getApiHandlers().get(1)
    await plain
      .in(createCache({ clientArgs: ['other'] }))
      .item(1)
      .load()
    expect(seen).toEqual(['cache', 'own', 'call', 'cache', 'other'])
  })

  test('store: false neither changes nor consults the cache', async () => {
    const { resource } = await setUp(tables)
    const posts = resource('posts')
    posts.forceUpdate({ id: 1, title: 'Cached', local: true })
    const rows = posts.getState()
    const api = posts.getApiHandlers().with({ store: false })
    expect(await api.list()).toEqual([{ id: 1, title: 'One' }])
    expect(await api.patch(1, { title: 'New' })).toEqual({ id: 1, title: 'New' })
    expect(await api.create({})).toEqual({ id: 100 })
    await api.delete(1)
    expect(posts.getState()).toBe(rows)
  })

  test.for(['generateId', 'idempotencyKey', 'summaries', 'parseItem'])(
    'handlers reject, and say where, when %s throws',
    async (option) => {
      const { resource } = await setUp(tables)
      const fail = () => {
        throw new Error('Oops')
      }
      const posts = resource('posts', { [option]: fail })
      const api = posts.getApiHandlers()
      const error = await failure(option === 'summaries' ? api.list() : api.create({}))
      expect([error.message, posts.getState()]).toEqual([expect.stringMatching(/^posts: .*Oops/), {}])
    },
  )

  test.for([['text'], [7], [[1]]])('list refuses %j as its params', async ([params]) => {
    const { server, resource } = await setUp(tables)
    const error = await failure(
      resource('posts')
        .getApiHandlers()
        .list(params as never),
    )
    expect([error.code, server.lines()]).toEqual(['invalid', []])
  })

  test('get may be passed to map, which adds an index', async () => {
    const { resource } = await setUp(tables)
    const { get } = resource('posts').getApiHandlers()
    expect(await Promise.all([1, 1].map(get as never))).toEqual([tables.posts[0], tables.posts[0]])
  })

  test('an option that is undefined does not undo what with gave', async () => {
    const { resource } = await setUp(tables)
    const api = resource('posts').getApiHandlers().with({ signal: AbortSignal.abort() })
    expect((await failure(api.get(1, { signal: undefined }))).code).toBe('aborted')
  })

  test('with stacks: headers and params merge, and the nearest wins', async () => {
    const { server, resource } = await setUp(tables)
    const base = resource('posts').getApiHandlers()
    const api = base.with({ headers: { A: '1', b: '1' }, params: { _a: 1 } }).with({ headers: { a: '2' } })
    await api.get(1, { headers: { c: '3' }, params: { _b: 2 } })
    await base.get(1)
    expect(server.requests[0]).toMatchObject({
      url: '/posts/1?_a=1&_b=2',
      headers: { a: '2', b: '1', c: '3' },
    })
    expect(server.requests[1]!.headers).not.toHaveProperty('a')
  })
})

describe('names', () => {
  test('two different resources with one name never share rows', async () => {
    const { resource } = await setUp(tables)
    const posts = resource('posts')
    await posts.item(1).load()
    expect(() => resource('posts', { url: '/drafts' }).getState()).toThrow(/posts.*name|name.*posts/)
    expect((await posts.item(1).refetch()).title).toBe('One')
  })

  test('nor do two with one name and path on different servers', async () => {
    const [here, there] = [await setUp(tables), await setUp(tables)]
    here.resource('posts')
    expect(() => here.resource('posts', { client: there.client }).getState()).toThrow(RestError)
  })

  test('nor do two that meet through in(cache)', async () => {
    const { resource, newCache, cache } = await setUp(tables)
    await resource('posts').item(1).load()
    const drafts = resource('posts', { url: '/drafts', cache: newCache() })
    expect(() => drafts.in(cache).getState()).toThrow(RestError)
  })

  test('nor do a resource and an endpoint', async () => {
    const { resource, cache } = await setUp(tables)
    resource('posts')
    expect(() => createEndpoint({ name: 'posts', cache, request: async () => 1 })).toThrow(RestError)
  })

  test('a resource made again, as by hot reload, keeps its rows, views and pending writes', async () => {
    const { server, resource } = await setUp(tables)
    const before = resource('posts', { initialData: { 1: { id: 1, title: 'Seed' } } })
    const list = watch(before.list())
    await server.idle()
    const write = server.hold('PATCH /posts/1')
    const done = before.getApiHandlers().patch(1, { a: 1 })

    const after = resource('posts', {
      initialData: { 1: { id: 1, title: 'Seed' } },
      transformData: (wire) => ({ ...wire, reloaded: true }),
    })
    expect(after.list().getState().data).toEqual([{ id: 1, title: 'One', a: 1 }])
    await write.answer()
    await done
    await after.getApiHandlers().get(1)
    expect(list.states.at(-1)!.data).toEqual([{ id: 1, title: 'One', a: 1, reloaded: true }])
  })

  test('a relation that a hot reload adds resolves for rows that were already cached', async () => {
    const { resource } = await setUp()
    const users = resource('users')
    users.forceUpdate({ id: 1, name: 'Ann' })
    const before = resource('posts')
    before.forceUpdate({ id: 1, author: 1 })
    expect(before.getResource(1).author).toBe(1)
    const after = resource('posts', { relations: { author: hasOne(() => users) } })
    expect(after.getResource(1).author).toEqual({ id: 1, name: 'Ann' })
    users.forceUpdate({ id: 1, name: 'Anna' })
    expect(after.getResource(1).author.name).toBe('Anna')
  })

  test('an old copy that a relation still names does not undo a hot reload', async () => {
    const { resource } = await setUp({ users: [{ id: 1 }], posts: [{ id: 1, author: { id: 1 } }] })
    const old = resource('users')
    const posts = resource('posts', { relations: { author: hasOne(() => old) } })
    const users = resource('users', { transformData: (wire) => ({ ...wire, reloaded: true }) })
    await posts.getApiHandlers().get(1)
    expect(await users.getApiHandlers().get(1)).toEqual({ id: 1, reloaded: true })
  })
})

describe('in(cache)', () => {
  test('resolves relations in that cache, and leaves the first alone', async () => {
    const { resource, newCache } = await setUp({ posts: [{ id: 1, author: { id: 1, name: 'Ann' } }] })
    const users = resource('users')
    const posts = resource('posts', { relations: { author: hasOne(() => users) } })
    const other = newCache()
    expect((await posts.item(1).in(other).load()).author).toBe(users.in(other).getResource(1))
    expect([posts.getState(), users.getState()]).toEqual([{}, {}])
    expect(posts.in(other).config.cache).toBe(other)
    expect(posts.in(other).in(posts.config.cache)).toBe(posts)
  })

  test('refuses what is no cache', async () => {
    const { resource } = await setUp()
    expect(() => resource('posts').in(undefined as never)).toThrow(RestError)
  })
})

test('forceUpdate takes the wire shape in the positional form, and entities in the object form', async () => {
  const { client, cache, resource } = await setUp()
  const transformData = (wire) => ({ ...wire, transformed: true })
  const positional = createResource('old', '/old', client, {}, { cache, transformData })
  const named = resource('new', { transformData })
  for (const one of [positional, named]) one.forceUpdate({ id: 1 })
  expect([positional.getResource(1), named.getResource(1)]).toEqual([{ id: 1, transformed: true }, { id: 1 }])
})

test('declaring a resource again with the same relations wakes no view', async () => {
  const { resource, pass } = await setUp({ posts: [{ id: 1, author: 1 }] })
  const users = resource('users')
  const declare = () => resource('posts', { relations: { author: hasOne(() => users) } })
  const view = watch(declare().list())
  await pass()
  view.forget()
  expect(declare().list().getState()).toBe(view.now)
  expect(view.states).toEqual([])
})

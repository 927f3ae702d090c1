import { createEndpoint, getRequestKey, RouteMethod } from '@restweave/core'
import { describe, expect, test, vi } from 'vitest'
import { failure, setUp, watch } from '../support/index.ts'
import { rows } from './paged.ts'

async function setUpEndpoints() {
  const world = await setUp({ posts: rows(3) })
  const { client, cache, server, resource } = world
  server.on(/\/stats/, ({ url, body }) => ({ body: { url, body } }))
  const endpoint = (options): any =>
    createEndpoint({ name: 'stats', client, cache, retry: false, ...options })
  return { ...world, endpoint, posts: resource('posts') }
}

describe('an endpoint at a URL', () => {
  test('fills the URL and the query, shares a call, and leaves the view fresh', async () => {
    const { server, endpoint } = await setUpEndpoints()
    const stats = endpoint({ url: '/stats/:year' })
    const [a, b] = await Promise.all([
      stats.call({ year: 2030, by: 'day' }),
      stats.call({ by: 'day', year: 2030 }),
    ])
    expect(a).toEqual({ url: '/stats/2030?by=day' })
    expect(b).toBe(a)
    expect(await stats.view({ year: '2030', by: 'day' }).load()).toBe(a)
    expect(server.lines()).toHaveLength(1)
  })

  test('no argument and an empty one are one view', async () => {
    const { endpoint } = await setUpEndpoints()
    const stats = endpoint({ url: '/stats' })
    await stats.call()
    expect(stats.view({}).getState().status).toBe('success')
  })

  test('a call with other params does not change the view of its argument', async () => {
    const { endpoint } = await setUpEndpoints()
    const stats = endpoint({ url: '/stats' })
    await stats.view({ a: 1 }).load()
    await stats.call({ a: 1 }, { params: { lang: 'fr' } })
    expect(stats.view({ a: 1 }).getState().data.url).toBe('/stats?a=1')
  })

  test('a POST is a write: never shared, and with no view', async () => {
    const { server, endpoint } = await setUpEndpoints()
    const stats = endpoint({ url: '/stats/:year', method: RouteMethod.post })
    const [a] = await Promise.all([stats.call({ year: 1, n: 2 }), stats.call({ year: 1, n: 2 })])
    expect(a).toEqual({ url: '/stats/1', body: { n: 2 } })
    expect(server.lines()).toHaveLength(2)
    expect(() => stats.view({})).toThrow(/kind: 'read'/)
  })

  test('a POST of kind read is shared, and 1 and "1" in its body differ', async () => {
    const { server, endpoint } = await setUpEndpoints()
    const stats = endpoint({ url: '/stats', method: RouteMethod.post, kind: 'read' })
    const loaded = await Promise.all([1, 1, '1'].map((n) => stats.view({ n }).load()))
    expect(loaded.map(({ body }) => body.n)).toEqual([1, 1, '1'])
    expect(server.lines()).toHaveLength(2)
  })

  test('invalidate refetches what is observed, and equal parts keep their objects', async () => {
    const { server, endpoint, pass } = await setUpEndpoints()
    const stats = endpoint({ url: '/posts', parseResponse: (all) => ({ all }) })
    const view = watch<any>(stats.view())
    await pass()
    const before = view.now.data.all
    server.db.posts![0]!.title = 'Changed'
    stats.invalidate()
    await pass()
    expect(view.now.data.all[0].title).toBe('Changed')
    expect(view.now.data.all[1]).toBe(before[1])
  })

  test('`in` shares nothing, and clear forgets the answer', async () => {
    const { cache, newCache, endpoint } = await setUpEndpoints()
    const stats = endpoint({ url: '/stats' })
    await stats.call()
    expect(stats.in(newCache()).view().getState().status).toBe('idle')
    cache.clear()
    expect(stats.view().getState().status).toBe('idle')
  })
})

describe('an endpoint that is a function', () => {
  test.each([0, '', false, null, undefined])('%j is a successful answer', async (answer) => {
    const { endpoint } = await setUpEndpoints()
    const request = vi.fn(async () => answer)
    const view = endpoint({ request }).view()
    expect([await view.load(), await view.load()]).toEqual([answer, answer])
    expect(view.getState().status).toBe('success')
    expect(request).toHaveBeenCalledOnce()
  })

  test('different arguments are never confused', async () => {
    const { endpoint } = await setUpEndpoints()
    const echo = endpoint({ request: async (arg) => arg })
    const args = [
      1,
      '1',
      1n,
      null,
      undefined,
      [],
      {},
      new Set([1]),
      new Set([2]),
      new Date(0),
      new Date(0).toJSON(),
    ]
    expect(await Promise.all(args.map((arg) => echo.view(arg).load()))).toEqual(args)
  })

  test('cancel aborts its signal', async () => {
    const { endpoint, pass } = await setUpEndpoints()
    const request = vi.fn((_, _context) => new Promise(() => {}))
    const view = endpoint({ request }).view()
    const failed = failure(view.load())
    await pass(0)
    view.cancel()
    expect((await failed).code).toBe('aborted')
    expect(request.mock.calls[0]![1].signal.aborted).toBe(true)
  })

  test('a read is retried, and what it threw is the cause', async () => {
    const { endpoint, pass } = await setUpEndpoints()
    const cause = new Error('No fix')
    const request = vi.fn(() => Promise.reject(cause))
    const failed = failure(endpoint({ request, retry: undefined }).call())
    await pass(5000)
    await pass(5000)
    expect(await failed).toMatchObject({ cause, message: expect.stringMatching(/stats.*No fix/) })
    expect(request).toHaveBeenCalledTimes(3)
  })

  test('a write runs once for each call, and is not retried', async () => {
    const { endpoint } = await setUpEndpoints()
    const request = vi.fn(() => Promise.reject(new Error('No')))
    const send = endpoint({ request, kind: 'write', retry: undefined })
    await Promise.all([failure(send.call(1)), failure(send.call(1))])
    expect(request).toHaveBeenCalledTimes(2)
  })

  test('an older answer does not replace a newer one', async () => {
    const { endpoint, pass } = await setUpEndpoints()
    const answers: ((value: string) => void)[] = []
    const stats = endpoint({ request: () => new Promise((resolve) => answers.push(resolve)) })
    const view = watch<any>(stats.view())
    await pass()
    stats.invalidate()
    await pass()
    for (const index of [1, 0]) answers[index]!(`answer ${index}`)
    await pass()
    expect(view.now).toMatchObject({ data: 'answer 1', isFetching: false })
  })
})

describe('an endpoint with `into`', () => {
  test('a list follows edits and deletes, and takes in no create', async () => {
    const { endpoint, posts } = await setUpEndpoints()
    const view = endpoint({ request: async () => rows(2), into: posts, dataType: 'list' }).view()
    await view.load()
    const api = posts.getApiHandlers()
    await Promise.all([api.patch(1, { title: 'Edited' }), api.delete(2), api.create({})])
    expect(view.getState().data).toEqual([{ id: 1, title: 'Edited' }])
  })

  test('an item is the resource’s own object, and may become another entity', async () => {
    const { server, endpoint, posts } = await setUpEndpoints()
    const view = endpoint({ url: '/latest', into: posts, dataType: 'item' }).view()
    for (const row of rows(2)) {
      server.on('GET /latest', { body: row })
      expect(await view.refetch()).toBe(posts.getResource(row.id))
    }
    server.on('GET /latest', { status: 404 })
    await failure(view.refetch())
    expect(Object.values(posts.getState())).toEqual(rows(2))
  })

  test('a write’s answer shows in the resource’s views', async () => {
    const { endpoint, posts } = await setUpEndpoints()
    await posts.list().load()
    await endpoint({
      request: async (id) => ({ id, likes: 1 }),
      kind: 'write',
      into: posts,
      dataType: 'item',
    }).call(2)
    expect(posts.list().getState().data![1]).toEqual({ id: 2, title: 'Post 2', likes: 1 })
  })
})

describe('request keys', () => {
  const key = (params) => getRequestKey('posts', 'list', params)

  test('the order of params, undefined ones and the type of a number do not change a key', () => {
    expect(key({ a: 1, b: { c: 2, d: 3 }, e: undefined })).toBe(key({ b: { d: 3, c: '2' }, a: 1 }))
    expect(key({})).toBe(key(undefined))
  })

  test('params that make different URLs have different keys', () => {
    const values = [
      [1, 2],
      [2, 1],
      '1,2',
      null,
      'null',
      undefined,
      { b: 1 },
      '{"b":"1"}',
      new Date(0),
      new Date(1),
    ]
    expect(new Set(values.map((a) => key({ a }))).size).toBe(values.length)
    expect(getRequestKey('posts', 'move', undefined, 1)).not.toBe(getRequestKey('posts', 'move', 1))
  })

  test('events carry the same key', async () => {
    const { cache, posts } = await setUpEndpoints()
    const keys: unknown[] = []
    cache.subscribe((event: any) => event.type === 'pending' && keys.push(event.key))
    await posts.list({ id: 1 }).load()
    await posts.getApiHandlers().get(2)
    expect(keys).toEqual([key({ id: 1 }), getRequestKey('posts', 'get', 2)])
  })

  test('reads with one requestKey share a request, and reads with two do not', async () => {
    const { server, posts } = await setUpEndpoints()
    const list = (id, requestKey) => posts.getApiHandlers().list({ id }, { requestKey })
    await Promise.all([list(1, 'a'), list(2, 'a'), list(1, 'b')])
    expect(server.lines()).toEqual(['GET /posts?id=1', 'GET /posts?id=1'])
    expect(posts.list({ id: 2 }).getState().status).toBe('idle')
  })

  test('a requestKey joins no two handlers and no two writes', async () => {
    const { server, posts } = await setUpEndpoints()
    const api = posts.getApiHandlers().with({ requestKey: 'a' })
    expect(await Promise.all([api.get(2), api.list()])).toEqual([rows(2)[1], rows(3)])
    await Promise.all([api.create({}), api.create({})])
    expect(server.lines()).toHaveLength(4)
  })
})

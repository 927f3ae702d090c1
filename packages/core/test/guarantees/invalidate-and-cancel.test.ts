import { getEventListeners } from 'node:events'
import { createEndpoint } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { failure, watch } from '../support/index.ts'
import { blog, title, titles } from './blog.ts'

describe('invalidate', () => {
  test('refetches what is observed, and leaves the rest until it is used', async () => {
    const { server, posts, users, stored, open, pass } = await blog({ staleTime: Infinity })
    await posts.item(3).load()
    await open(users.list())
    const [item] = [await open(posts.item(1)), await open(posts.list({ id: 2 }))]
    stored(1).title = stored(3).title = 'Changed'
    posts.invalidate()
    await pass()
    expect(server.lines().sort()).toEqual(['GET /posts/1', 'GET /posts?id=2'])
    expect(item.seen((state) => [state.status, state.isFetching, title(state)].join())).toEqual([
      'success,true,Post 1',
      'success,false,Changed',
    ])
    expect((await posts.item(3).load()).title).toBe('Changed')
  })

  test('with an id, refetches that entity alone', async () => {
    const { server, posts, open, pass } = await blog()
    await open(posts.item(1))
    await open(posts.item(2))
    posts.invalidate('1')
    await pass()
    expect(server.lines()).toEqual(['GET /posts/1'])
  })

  test('with the id 0, does not mean everything', async () => {
    const { server, posts, open, pass } = await blog()
    await open(posts.item(1))
    posts.invalidate(0)
    await pass()
    expect(server.lines()).toEqual([])
  })

  test('with an id, refreshes an entity that shows only in a list or a relation', async () => {
    const { server, posts, users, stored, open, pass } = await blog()
    await users.list().load()
    const list = await open(posts.list())
    stored(1).title = server.db.users![0]!.name = 'Changed'
    posts.invalidate(1)
    users.invalidate(1)
    await pass()
    expect([titles(list.now)[0], list.now.data![0].author.name]).toEqual(['Changed', 'Changed'])
  })

  test.for([
    ['under a nested URL', { url: '/posts/:postId/tags' }, { postId: 1 }],
    ['with no get', { methods: { get: false } }, {}],
  ] as const)('with an id, refreshes a row of a list %s', async ([, options, params]) => {
    const { server, resource, open, pass } = await blog()
    const tag = { id: 1, name: 'Old' }
    server.on(/tags/, ({ url }) => ({ body: url.endsWith('tags') ? [tag] : tag }))
    const tags = resource('tags', options)
    const list = await open(tags.list(params))
    tag.name = 'New'
    tags.invalidate(1)
    await pass()
    await pass()
    expect(list.now.data).toEqual([tag])
  })

  test('with no id, refreshes entities that show only through a relation', async () => {
    const { server, posts, users, open, pass } = await blog()
    const item = await open(posts.item(1, { include: { author: true } }))
    server.db.users![0]!.name = 'Changed'
    users.invalidate()
    await pass()
    expect(item.now.data.author.name).toBe('Changed')
  })

  test('during a read, is not answered by that read', async () => {
    const { server, posts, stored, pass } = await blog()
    const held = [server.hold('GET /posts/1'), server.hold('GET /posts')]
    const [item, list] = [watch(posts.item(1)), watch(posts.list({ draft: true }))]
    for (const read of held) await read.apply()
    Object.assign(stored(1), { title: 'Changed', draft: true })
    posts.invalidate()
    for (const read of held) await read.answer()
    await pass()
    expect([title(item.now), list.now.ids]).toEqual(['Changed', [1, 3]])
  })

  test('many times in one batch, refetches once', async () => {
    const { server, posts, cache, open, pass } = await blog()
    await open(posts.item(1))
    cache.batch(() => [undefined, 1, undefined].forEach((id) => posts.invalidate(id)))
    await pass()
    expect(server.lines()).toEqual(['GET /posts/1'])
  })

  test('tries a failed view again, once', async () => {
    const { server, posts, open, pass } = await blog()
    server.on('GET /posts', { status: 500 })
    const list = await open(posts.list())
    posts.invalidate()
    await pass()
    await pass(60_000)
    expect([list.now.status, server.lines()]).toEqual(['error', ['GET /posts']])
  })
})

describe('cache.invalidate', () => {
  test('refetches what is observed of every resource and endpoint, once, and marks the rest stale', async () => {
    const { server, client, cache, posts, users, stored, open, pass } = await blog()
    await posts.item(3).load()
    await open(posts.item(1))
    await open(users.list())
    await open(createEndpoint({ name: 'stats', url: '/comments', client, cache }).view())
    stored(3).title = 'Changed'
    cache.invalidate()
    await pass()
    expect(server.lines().sort()).toEqual(['GET /comments', 'GET /posts/1', 'GET /users'])
    expect((await posts.item(3).load()).title).toBe('Changed')
  })

  test('wakes the views that a clear left idle, and none in another cache', async () => {
    const { server, cache, newCache, posts, open, pass } = await blog()
    const item = await open(posts.item(1))
    await open(posts.in(newCache()).item(2))
    cache.clear()
    cache.invalidate()
    await pass()
    expect([title(item.now), server.lines()]).toEqual(['Post 1', ['GET /posts/1']])
  })
})

describe('cancel', () => {
  test.for([
    ['an item', 'GET /posts/1', (posts) => posts.item(1)],
    ['a list', 'GET /posts', (posts) => posts.list()],
  ] as const)('leaves %s idle, with nothing landed, until it is asked again', async ([, line, viewOf]) => {
    const { server, posts, pass } = await blog()
    const held = server.hold(line)
    const view = watch<any>(viewOf(posts))
    const failed = failure(viewOf(posts).load())
    await held.arrived()
    viewOf(posts).cancel()
    expect((await failed).code).toBe('aborted')
    await held.answer()
    await pass()
    expect(view.now).toMatchObject({ status: 'idle', isFetching: false, error: undefined })
    expect([posts.getState(), server.lines()]).toEqual([{}, [line]])
    await viewOf(posts).load()
    expect(view.now.status).toBe('success')
  })

  test('of a refetch keeps the data', async () => {
    const { posts, open } = await blog()
    const item = await open(posts.item(1))
    const failed = failure(posts.item(1).refetch())
    posts.item(1).cancel()
    await failed
    expect(item.now).toMatchObject({ status: 'success', isFetching: false, data: { id: 1 } })
  })
})

describe('signals', () => {
  test('a call whose signal has already aborted sends and shows nothing', async () => {
    const { server, posts, api, open } = await blog()
    const list = await open(posts.list())
    const late = api.with({ signal: AbortSignal.abort('Left the page') })
    const errors = await Promise.all(
      [late.get(1), late.search(), late.create({}), late.delete(1)].map(failure),
    )
    expect(errors.map(({ outcome }) => outcome)).toEqual([undefined, undefined, 'unsent', 'unsent'])
    for (const error of errors) expect(error).toMatchObject({ code: 'aborted', cause: 'Left the page' })
    expect([server.lines(), list.states]).toEqual([[], []])
  })

  test('a read that its last caller aborts is hung up, and the next caller asks anew', async () => {
    const { server, api } = await blog()
    const held = server.hold('GET /posts/1')
    const controller = new AbortController()
    const failed = failure(api.get(1, { signal: controller.signal }))
    await held.arrived()
    controller.abort()
    expect((await api.get(1)).id).toBe(1)
    await failed
    await expect.poll(held.isClosed).toBe(true)
  })

  test('a long-lived signal keeps no listener of a finished call', async () => {
    const { api } = await blog()
    const { signal } = new AbortController()
    const tied = api.with({ signal })
    await Promise.allSettled([tied.get(1), tied.get(1), tied.get(9), tied.patch(1, {}), tied.patch(9, {})])
    expect(getEventListeners(signal, 'abort')).toEqual([])
  })

  test('one signal that aborts a queue of writes sends none of those that were waiting', async () => {
    const { server, api } = await blog()
    const held = server.hold('PATCH /posts/1')
    const controller = new AbortController()
    const failed = [1, 2, 3].map((n) => failure(api.patch(1, { n }, { signal: controller.signal })))
    await held.arrived()
    controller.abort()
    expect((await Promise.all(failed)).map(({ outcome }) => outcome)).toEqual(['unknown', 'unsent', 'unsent'])
    await server.idle()
    expect(server.requests).toHaveLength(1)
  })
})

import { byPage, hasOne } from '@restweave/core'
import { firstValueFrom, from, take, toArray } from 'rxjs'
import { describe, expect, test } from 'vitest'
import { failure, setUp, watch } from '../support/index.ts'

async function start(options = {}) {
  const world = await setUp({
    posts: [
      { id: 1, title: 'One' },
      { id: 2, title: 'Two' },
    ],
  })
  return { ...world, posts: world.resource('posts', options) }
}

const phase = (state) => `${state.status}${state.isFetching ? ', fetching' : ''}`

describe.for([
  ['an item view', 'GET /posts/1', (posts, options?) => posts.item(1, options)],
  ['a list view', 'GET /posts', (posts, options?) => posts.list({}, options)],
] as const)('%s', ([, line, viewOf]) => {
  test('is idle until subscribed, then loading, then has its data', async () => {
    const { server, posts, clock } = await start()
    expect([phase(viewOf(posts).getState()), phase(viewOf(posts).preview())]).toEqual([
      'idle',
      'loading, fetching',
    ])
    await server.idle()
    expect(server.lines()).toEqual([])
    const view = watch<any>(viewOf(posts))
    expect(phase(view.now)).toBe('loading, fetching')
    await server.idle()
    expect(view.states).toMatchObject([{ status: 'success', isFetching: false, updatedAt: clock.now() }])
  })

  test('shares one request among subscribers, loads and handlers', async () => {
    const { server, posts } = await start()
    const api = posts.getApiHandlers()
    for (const options of [{}, { staleTime: 0 }, { depth: 1 }]) watch(viewOf(posts, options))
    await Promise.all([viewOf(posts).load(), line.endsWith('1') ? api.get(1) : api.list()])
    expect(server.lines()).toEqual([line])
  })

  test('keeps one request across a quick unsubscribe and subscribe', async () => {
    const { server, posts } = await start()
    watch(viewOf(posts)).stop()
    const view = watch<any>(viewOf(posts))
    await server.idle()
    expect([view.now.status, server.lines()]).toEqual(['success', [line]])
  })

  test('trusts data for 30 seconds, then shows it while it asks again', async () => {
    const { server, posts, pass } = await start()
    await viewOf(posts).load()
    await pass(29_999)
    await viewOf(posts).load()
    watch(viewOf(posts))
    await pass(2)
    expect(server.requests).toHaveLength(1)
    expect(phase(watch(viewOf(posts)).now)).toBe('success, fetching')
    await server.idle()
    expect(server.requests).toHaveLength(2)
  })

  test("takes its own staleTime over the resource's, which may be a function of the data", async () => {
    const { server, posts, pass } = await start({
      staleTime: (data) => ([data].flat()[0].title === 'One' ? 10 : 0),
    })
    await viewOf(posts).load()
    await pass(9)
    await viewOf(posts).load()
    await pass(2)
    await viewOf(posts, { staleTime: Infinity }).load()
    expect(server.requests).toHaveLength(1)
    await viewOf(posts).load()
    expect(server.requests).toHaveLength(2)
  })

  test('with a staleTime of 0, asks once for each subscription and does not loop', async () => {
    const { server, posts, pass } = await start({ staleTime: 0 })
    for (const count of [1, 2]) {
      watch(viewOf(posts))
      await pass()
      expect(server.requests).toHaveLength(count)
    }
  })

  test('reports a failure, and clears it once a refetch succeeds', async () => {
    const { server, posts } = await start()
    const first = server.hold(line)
    const view = watch<any>(viewOf(posts))
    await first.refuse(500, { why: 'Down' })
    expect(view.now).toMatchObject({ status: 'error', data: undefined, error: { body: { why: 'Down' } } })
    await viewOf(posts).refetch()
    expect(view.now).toMatchObject({ status: 'success', error: undefined })
  })

  test('keeps its data and updatedAt when a refetch fails', async () => {
    const { server, posts, pass } = await start()
    await viewOf(posts).load()
    const { data, updatedAt } = viewOf(posts).getState()
    await pass()
    server.on(line, { status: 500 })
    const error = await failure(viewOf(posts).refetch())
    expect(viewOf(posts).getState()).toMatchObject({ status: 'error', error, updatedAt })
    expect(viewOf(posts).getState().data).toBe(data)
  })

  test('asks again for a new subscriber after a failure', async () => {
    const { server, posts } = await start()
    const first = server.hold(line)
    const view = watch<any>(viewOf(posts))
    await first.refuse(500)
    watch(viewOf(posts))
    await server.idle()
    expect(view.now.status).toBe('success')
  })

  test('works with from() of rxjs, and with its methods taken off it', async () => {
    const { posts } = await start()
    const states = await firstValueFrom(from<any>(viewOf(posts)).pipe(take(2), toArray()))
    expect(states.map(phase)).toEqual(['loading, fetching', 'success'])
    const { getState, subscribe, load, refetch, cancel } = viewOf(posts)
    subscribe(() => {})()
    cancel()
    expect([await load(), await refetch()]).toEqual([getState().data, getState().data])
  })
})

describe('item views', () => {
  test("an entity from its own resource's list needs no request", async () => {
    const { server, posts } = await start()
    await posts.list().load()
    expect(watch(posts.item(1)).now).toMatchObject({ status: 'success', isPartial: false, isFetching: false })
    await server.idle()
    expect(server.lines()).toEqual(['GET /posts'])
  })

  test.for(['nested', 'from a summary'])(
    'an entity that came %s shows at once, and is fetched whole',
    async (how) => {
      const { server, posts, resource } = await start({ summaries: (params) => !params._full })
      server.on('GET /posts', { body: [{ id: 1, teaser: 'O' }] })
      const comments = resource('comments', { relations: { post: hasOne(() => posts) } })
      if (how === 'nested') comments.forceUpdate({ id: 1, post: { id: 1, teaser: 'O' } })
      else await posts.list().load()
      const item = watch(posts.item(1))
      expect(item.now).toMatchObject({
        status: 'success',
        isPartial: true,
        isFetching: true,
        data: { teaser: 'O' },
      })
      await server.idle()
      await posts.list().refetch()
      expect(item.states).toMatchObject([{ isPartial: false, data: { teaser: 'O', title: 'One' } }])
    },
  )

  test('a nested copy does not make a stale entity fresh', async () => {
    const { server, posts, resource, pass } = await start()
    await posts.item(1).load()
    await pass(31_000)
    resource('comments', { relations: { post: hasOne(() => posts) } }).forceUpdate({
      id: 1,
      post: { id: 1, a: 1 },
    })
    await posts.item(1).load()
    expect(server.requests).toHaveLength(2)
  })

  test('an entity that arrives by another way ends an error', async () => {
    const { server, posts } = await start()
    server.on('GET /posts/1', { status: 500 })
    const item = watch(posts.item(1))
    await server.idle()
    await posts.list().load()
    expect(item.now).toMatchObject({ status: 'success', error: undefined })
  })

  test('a view with other params makes its own request', async () => {
    const { server, posts } = await start()
    await posts.item(1).load()
    await posts.item(1, { params: { _expand: 'author' } }).load()
    expect(server.lines()).toEqual(['GET /posts/1', 'GET /posts/1?_expand=author'])
  })

  test('load rejects for an entity that is deleted', async () => {
    const { posts } = await start()
    await posts.getApiHandlers().delete(1)
    expect((await failure(posts.item(1).load())).message).toMatch(/posts/)
  })
})

describe('list views', () => {
  test('params that make one URL are one list, and others are not', async () => {
    const { server, posts } = await start()
    const same = [undefined, {}, { a: undefined }]
    const different = [
      { a: [1, 2] },
      { a: [2, 1] },
      { a: '1,2' },
      { a: new Date(1) },
      { a: new Date(2) },
      { a: { b: 1 } },
    ]
    for (const params of [...same, ...different]) await posts.list(params).load()
    expect(server.requests).toHaveLength(1 + different.length)
  })

  test('a param that is undefined does not make a list filtered', async () => {
    const { posts } = await start()
    await posts.list({ q: undefined }).load()
    await posts.getApiHandlers().create({})
    expect(posts.list({ q: undefined }).getState().ids).toEqual([1, 2, 100])
  })

  test("a handler's answer fills the view of the same params, in the server's order", async () => {
    const { server, posts } = await start()
    await posts.list().load()
    server.db.posts = [{ id: 3 }, { id: 1 }]
    await posts.getApiHandlers().list()
    expect(posts.list().getState().ids).toEqual([3, 1])
    expect(posts.getResource(2).title).toBe('Two')
  })

  test('with whole, partial rows are fetched whole', async () => {
    const { server, posts } = await start({ summaries: true })
    server.on('GET /posts', { body: [{ id: 1 }, { id: 2 }] })
    expect(await posts.list({}, { whole: true }).load()).toEqual(server.db.posts)
  })

  test('reads with one requestKey share a request', async () => {
    const { server, posts } = await start()
    const api = posts.getApiHandlers().with({ requestKey: 'search' })
    const [first, second] = await Promise.all([api.list({ _at: 1 }), api.list({ _at: 2 })])
    expect([second, server.requests.length]).toEqual([first, 1])
  })

  test("a caller who sorts a handler's array does not reorder the view", async () => {
    const { posts } = await start()
    const list = watch(posts.list())
    ;(await posts.getApiHandlers().list()).reverse()
    expect(list.now.data!.map(({ id }) => id)).toEqual([1, 2])
  })

  test('one requestKey does not hand a get the answer for another kind of call', async () => {
    const { posts } = await start()
    const api = posts.getApiHandlers().with({ requestKey: 'same' })
    const [list, entity] = await Promise.all([api.list({ id: 2 }), api.get(1)])
    expect([list.length, entity.id]).toEqual([1, 1])
  })

  test('a list that has failed stays so until it is asked again, whatever is written', async () => {
    const { server, posts, pass } = await start()
    server.on('GET /posts', { status: 500 })
    const list = watch(posts.list())
    await server.idle()
    await posts.getApiHandlers().create({})
    await pass()
    expect(list.now).toMatchObject({ status: 'error', data: undefined, ids: [] })
  })

  test('a list that fills its page, with no total, is not taken to be complete', async () => {
    const { server, posts } = await start({
      matches: () => true,
      pagination: byPage({ page: '_page', size: '_limit', pageSize: 2 }),
    })
    server.on('GET /posts', { body: [{ id: 1 }, { id: 2 }] })
    await posts.pages().load()
    await posts.getApiHandlers().create({})
    expect(posts.pages().getState()).toMatchObject({ ids: [1, 2], total: undefined })
  })
})

test('a view that is spread keeps its key', async () => {
  const { resource } = await setUp()
  const view = resource('posts').item(1)
  expect({ ...view }.key).toMatch(/posts/)
  expect({ ...view }.key).toBe(view.key)
})

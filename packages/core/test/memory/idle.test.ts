import { byPage, createEndpoint, hasMany, hasOne } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { range } from '../servers/start.ts'
import { failure, setUp, watch } from '../support/index.ts'

const kept = (resource) => Object.keys(resource.getState()).map(Number)

async function setUpCache(options: object) {
  const world = await setUp(
    {
      posts: range(20).map((id) => ({ id, title: `Post ${id}`, author: id })),
      users: range(20).map((id) => ({ id, name: `User ${id}` })),
      comments: [{ id: 1, postId: 1 }],
    },
    options,
  )
  const { resource, pass } = world
  const [users, comments, others] = ['users', 'comments', 'others'].map((name) => resource(name)) as any[]
  const posts = resource('posts', {
    pagination: byPage({ page: '_page', size: '_limit', pageSize: 5 }),
    relations: { author: hasOne(() => users), comments: hasMany(() => comments, { foreignKey: 'postId' }) },
  })
  let next = 0
  /** Brings in newer idle rows, one at a time, and gives the cache time to collect. */
  async function press(count = 10) {
    await pass(10)
    for (const _ of range(count)) others.forceUpdate({ id: ++next })
    await pass(5000)
  }
  return { ...world, users, comments, others, posts, api: posts.getApiHandlers(), press }
}

describe('G12: what is reached is not idle', () => {
  test('a view keeps its rows and their relations, until it is unsubscribed', async () => {
    const { posts, users, comments, press } = await setUpCache({ maxIdle: 2 })
    const view = watch(posts.item(1, { include: { author: true, comments: true } }))
    await press(0)
    const before = view.now
    await press()
    expect([posts, users, comments].map(kept)).toEqual([[1], [1], [1]])
    expect(view.now).toBe(before)
    view.stop()
    await press()
    expect([posts, users, comments].map(kept)).toEqual([[], [], []])
  })

  test('an observed list keeps more rows than maxIdle', async () => {
    const { server, posts, press } = await setUpCache({ maxIdle: 0 })
    const view = watch(posts.list())
    await press()
    expect([view.now.ids, kept(posts)]).toEqual([range(20), range(20)])
    expect(server.lines()).toHaveLength(1)
  })

  test('a row that leaves an observed list becomes idle', async () => {
    const { server, posts, press } = await setUpCache({ maxIdle: 2 })
    watch(posts.list())
    await press()
    server.db.posts!.length = 1
    await posts.list().refetch()
    await press()
    expect(kept(posts)).toEqual([1])
  })

  test('a load keeps what it has so far, with no subscriber', async () => {
    const { server, posts } = await setUpCache({ maxIdle: 0 })
    const data = await posts.pages({}, { include: { author: true } }).loadAll()
    expect(data.map((post) => post.author.name)).toEqual(range(20).map((id) => `User ${id}`))
    expect(server.lines()).toHaveLength(24)
  })

  test('a handler’s include keeps what it has so far', async () => {
    const { api } = await setUpCache({ maxIdle: 0 })
    const data = await api.list({}, { include: { author: true } })
    expect(data.map((post) => post.author.name)).toEqual(range(20).map((id) => `User ${id}`))
  })

  test('a whole-resource subscriber keeps every row and what they refer to', async () => {
    const { posts, users, press } = await setUpCache({ maxIdle: 2 })
    const subscription = posts.subscribe(() => {})
    posts.forceUpdate(range(5).map((id) => ({ id, author: { id, name: 'Nested' } })))
    await press()
    expect([kept(posts), kept(users)]).toEqual([range(5), range(5)])
    posts.unsubscribe(subscription)
    await press()
    expect([kept(posts), kept(users)]).toEqual([[], []])
  })

  test('a pending write keeps the row that it would roll back to', async () => {
    const { server, posts, api, press } = await setUpCache({ maxIdle: 2 })
    await api.list()
    const held = server.hold('PATCH /posts/1')
    const failed = failure(api.patch(1, { title: 'Edited' }))
    await press()
    expect(kept(posts)).toEqual([1])
    await held.refuse()
    await failed
    expect(posts.getResource(1).title).toBe('Post 1')
  })

  test('retain keeps one entity or all, until each holder has let go', async () => {
    const { posts, users, api, press } = await setUpCache({ maxIdle: 2 })
    const [first, second, all] = [posts.retain(3), posts.retain(3), users.retain()]
    await Promise.all([api.list(), users.getApiHandlers().list()])
    first()
    first()
    await press()
    expect([kept(posts), kept(users)]).toEqual([[3], range(20)])
    second()
    all()
    await press()
    expect([kept(posts), kept(users)]).toEqual([[], []])
  })

  test('retain outlasts clear', async () => {
    const { cache, posts, api, press } = await setUpCache({ maxIdle: 2 })
    posts.retain(3)
    cache.clear()
    await api.list()
    await press()
    expect(kept(posts)).toEqual([3])
  })
})

describe('G12: the rest is idle, however it arrived', () => {
  test.each<[string, (world: any) => unknown]>([
    ['get', ({ api }) => api.get(1)],
    ['list', ({ api }) => api.list()],
    ['pages', ({ posts }) => posts.pages().loadAll()],
    ['create', ({ api }) => api.create({ title: 'New' })],
    ['patch', ({ api }) => api.patch(1, { title: 'New' })],
    ['forceUpdate', ({ posts }) => posts.forceUpdate({ id: 1, author: { id: 1, name: 'Nested' } })],
    ['merge', ({ cache }) => cache.merge({ posts: { 1: { id: 1 } } })],
    [
      'hydrate',
      async ({ cache, newCache, posts }) => {
        const other = newCache()
        await posts.in(other).list().load()
        cache.hydrate(other.dehydrate())
      },
    ],
    [
      'an endpoint',
      ({ posts }) =>
        createEndpoint({ name: 'e', request: async () => [{ id: 1 }], into: posts, dataType: 'list' }).call(),
    ],
  ])('by %s', async (_, bring) => {
    const world = await setUpCache({ maxIdle: 2 })
    await bring(world)
    expect(kept(world.posts)).not.toEqual([])
    await world.press()
    expect([kept(world.posts), kept(world.users)]).toEqual([[], []])
  })

  test('in a cycle', async () => {
    const { resource, press } = await setUpCache({ maxIdle: 2 })
    const nodes = resource('nodes', { relations: { next: hasOne(() => nodes) } })
    nodes.forceUpdate(range(2).map((id) => ({ id, next: 3 - id })))
    await press()
    expect(kept(nodes)).toEqual([])
  })
})

describe('G12: idle rows are kept up to maxIdle', () => {
  test('which is 100,000 by default', async () => {
    const { others, pass } = await setUpCache({})
    const add = (block) => others.forceUpdate(range(10_000, block * 10_000).map((id) => ({ id })))
    range(10).forEach(add)
    await pass(60_000)
    expect(kept(others)).toHaveLength(100_000)
    add(11)
    await pass(60_000)
    expect(kept(others).length).toBeLessThanOrEqual(100_000)
    expect(kept(others).length).toBeGreaterThan(80_000)
  })

  test.each<[string, (posts: any) => unknown]>([
    ['a load', (posts) => posts.item(1).load()],
    ['a subscription', (posts) => watch(posts.item(1)).stop()],
    ['getResource', (posts) => posts.getResource(1)],
    ['a refetch of equal data', (posts) => posts.getApiHandlers().get(1)],
  ])('least recently used out first, where %s is a use', async (_, use) => {
    const { posts, api, pass } = await setUpCache({ maxIdle: 3 })
    for (const id of [1, 2, 3]) await api.get(id)
    await use(posts)
    await api.get(4)
    await pass(5000)
    expect(kept(posts)).toEqual([1, 3, 4])
  })

  test('the newest response always, whatever its size', async () => {
    const { posts, api, pass } = await setUpCache({ maxIdle: 2 })
    await api.list()
    await pass(5000)
    expect(posts.list().getState().ids).toEqual(range(20))
  })

  test('a list that lost rows never shows as a shorter success', async () => {
    const { posts, api, press } = await setUpCache({ maxIdle: 22 })
    await api.list()
    await press()
    expect([[], range(20)]).toContainEqual(posts.list().getState().ids)
    expect(await posts.list().load()).toHaveLength(20)
  })

  test('an evicted entity is not a deleted one, and an old view of it works again', async () => {
    const { posts, press, pass } = await setUpCache({ maxIdle: 2 })
    const view = posts.item(1)
    await view.load()
    await press()
    expect(view.getState().status).toBe('idle')
    const seen = watch(view)
    await pass()
    posts.forceUpdate({ id: 1, title: 'Pushed' })
    expect(seen.states.at(-1)!.data.title).toBe('Pushed')
  })
})

describe('G12: idle data is kept for gcTime', () => {
  test('counted from its last use', async () => {
    const { posts, api, pass } = await setUpCache({ gcTime: 10_000 })
    await api.get(2)
    const view = watch(posts.item(1))
    await pass(50_000)
    expect(kept(posts)).toEqual([1])
    view.stop()
    await pass(9_999)
    expect(kept(posts)).toEqual([1])
    await pass(1)
    expect(kept(posts)).toEqual([])
  })

  test('from when retain ends', async () => {
    const { posts, api, pass } = await setUpCache({ gcTime: 10_000 })
    const release = posts.retain(1)
    await api.get(1)
    await pass(50_000)
    release()
    await pass(9_000)
    expect(kept(posts)).toEqual([1])
    await pass(2_000)
    expect(kept(posts)).toEqual([])
  })

  test('a row that leaves an observed list goes too', async () => {
    const { server, posts, pass } = await setUpCache({ gcTime: 10_000 })
    watch(posts.list())
    await pass(50_000)
    server.db.posts!.length = 1
    await posts.list().refetch()
    await pass(20_000)
    expect(kept(posts)).toEqual([1])
  })

  test('an endpoint’s answer too', async () => {
    const { cache, pass } = await setUpCache({ gcTime: 10_000 })
    const stats = createEndpoint({ name: 'stats', cache, request: async () => 1 })
    await stats.call()
    await pass(11_000)
    expect(stats.view().getState().status).toBe('idle')
  })

  test('and without it, for good', async () => {
    const { posts, api, pass, clock } = await setUpCache({})
    await api.get(1)
    await pass(1e10)
    expect(kept(posts)).toEqual([1])
    expect(clock.timers.size).toBe(0)
  })
})

describe('G12: clock data and tombstones', () => {
  test('a tombstone stays while an older read remains, and goes after it', async () => {
    const { server, posts, api, press } = await setUpCache({ maxIdle: 0 })
    const held = server.hold('GET /posts')
    const listed = api.list()
    await held.apply()
    await api.delete(1)
    await press()
    await held.answer()
    expect((await listed)[0].id).toBe(2)
    await press()
    expect(posts.item(1).getState().status).toBe('idle')
  })

  test('a write’s clock stays while an older read remains', async () => {
    const { server, api, press } = await setUpCache({ maxIdle: 0 })
    const held = server.hold('GET /posts')
    const listed = api.list()
    await held.apply()
    await api.patch(1, { title: 'Edited' })
    await press()
    await held.answer()
    expect((await listed)[0].title).toBe('Edited')
  })

  test('a tombstone stays while a row refers to it', async () => {
    const { posts, users, api, press } = await setUpCache({ maxIdle: 0 })
    const release = posts.retain(1)
    await api.get(1)
    await users.getApiHandlers().delete(1)
    await press()
    expect(posts.getResource(1).author).toBeNull()
    release()
    await press()
    expect(users.item(1).getState().status).toBe('idle')
  })
})

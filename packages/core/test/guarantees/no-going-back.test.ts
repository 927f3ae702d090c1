import { describe, expect, test } from 'vitest'
import { watch } from '../support/index.ts'
import { blog, edits, ids, post, reads, title } from './blog.ts'

describe('G3: no going back', () => {
  test.for(reads)('a read by $via loses to a read that started later', async ({ line, read }) => {
    const { server, posts, api, stored, open } = await blog()
    const item = await open(posts.item(1))
    const old = server.hold(line)
    const done = read(api)
    await old.apply()
    stored(1).title = 'Later'
    await api.list({ draft: false })
    await old.answer()
    expect([await done].flat()[0].title).toBe('Later')
    expect(item.seen(title).filter((value) => value !== 'Post 1')).toEqual(['Later'])
    expect(title(item.now)).toBe('Later')
  })

  test('a read loses to a later read that found the cached value unchanged', async () => {
    const { server, posts, api } = await blog()
    await api.get(1)
    const old = server.hold('GET /posts')
    const done = api.list()
    await api.get(1)
    await old.answer({ body: [post(1, { title: 'In between' })] })
    await done
    expect(posts.getResource(1).title).toBe('Post 1')
  })

  test('a read that started later wins, though it is answered last', async () => {
    const { server, posts, api } = await blog()
    const [first, second] = [server.hold('GET /posts'), server.hold('GET /posts/1')]
    const done = [api.list(), api.get(1)]
    await first.answer()
    await second.answer({ body: post(1, { title: 'Later' }) })
    await Promise.all(done)
    expect(posts.getResource(1).title).toBe('Later')
  })

  describe.for(edits)('with a write by $via', ({ edit, line: writeLine }) => {
    test.for(reads)('a read by $via loses to a write confirmed after it started', async ({ line, read }) => {
      const { server, posts, api, open } = await blog()
      const item = await open(posts.item(1))
      const [write, old] = [server.hold(writeLine(1)), server.hold(line)]
      const done = [edit(api, 1, { title: 'New' }), read(api)]
      await old.apply()
      await write.answer()
      await old.answer()
      await Promise.all(done)
      expect(item.seen(title)).toEqual(['New'])
    })

    test('entities nested in the answer rank as a read that started when the write was sent', async () => {
      const { server, users, api } = await blog()
      await api.get(1)
      const [before, write] = [server.hold('GET /users'), server.hold(writeLine(1))]
      const done = [users.getApiHandlers().list(), edit(api, 1, { title: 'New' })]
      await write.arrived()
      server.on('GET /users/1', { body: { id: 1, name: 'After' } })
      await users.getApiHandlers().get(1)
      await write.answer({ body: post(1, { author: { id: 1, name: 'Nested', age: 2 } }) })
      await before.answer({ body: [{ id: 1, name: 'Before', age: 1 }] })
      await Promise.all(done)
      expect(users.getResource(1)).toEqual({ id: 1, name: 'After', age: 2 })
    })

    test('an overlapping read that disagrees on a field that was not sent makes the entity stale', async () => {
      const { server, posts, api, stored, open, pass } = await blog()
      const item = await open(posts.item(1))
      const write = server.hold(writeLine(1))
      const done = edit(api, 1, { title: 'New' })
      await write.apply()
      stored(1).draft = true
      await api.list()
      await write.answer()
      await done
      await pass()
      expect(server.lines('GET /posts/1')).toHaveLength(1)
      expect(item.now.data).toMatchObject({ title: 'New', draft: true })
    })

    test('the same holds when the overlapping read is answered last', async () => {
      const { server, posts, api, stored, open, pass } = await blog()
      const item = await open(posts.item(1))
      const [write, read] = [server.hold(writeLine(1)), server.hold('GET /posts')]
      const done = [edit(api, 1, { title: 'New' }), api.list()]
      await write.apply()
      stored(1).draft = true
      await read.apply()
      await write.answer()
      await read.answer()
      await Promise.all(done)
      await pass()
      expect(item.now.data).toMatchObject({ title: 'New', draft: true })
    })

    test('an overlapping read that differs only in what was sent causes no request', async () => {
      const { server, posts, api, open, pass } = await blog()
      await open(posts.item(1))
      const write = server.hold(writeLine(1))
      const done = edit(api, 1, { title: 'New' })
      await api.list()
      await write.answer()
      await done
      await pass()
      expect(server.lines('GET /posts/1')).toEqual([])
    })

    test.for(reads)(
      'a read by $via after the write never joins one from before it',
      async ({ line, read }) => {
        const { server, api } = await blog()
        const old = server.hold(line)
        const first = read(api)
        await old.apply()
        await edit(api, 1, { title: 'New' })
        const second = read(api)
        await old.answer()
        await Promise.all([first, second])
        expect(server.lines(line)).toHaveLength(2)
      },
    )
  })

  test('a read that loses still supplies the fields that the winner did not carry', async () => {
    const { server, posts, api } = await blog()
    const old = server.hold('GET /posts/1')
    const done = api.get(1)
    server.on('GET /posts', { body: [{ id: 1, title: 'Later' }] })
    await api.list()
    await old.answer({ body: { id: 1, title: 'Old', text: 'Only here' } })
    await done
    expect(posts.getResource(1)).toEqual({ id: 1, title: 'Later', text: 'Only here' })
  })

  test('three reads answered out of order leave each field to the latest that carried it', async () => {
    const { server, posts, api } = await blog()
    const held = [1, 2, 3].map((n) => server.hold(`GET /posts?n=${n}`))
    const done = [1, 2, 3].map((n) => api.list({ n }))
    await held[2]!.answer({ body: [{ id: 1, a: 3 }] })
    await held[0]!.answer({ body: [{ id: 1, a: 1, b: 1, c: 1 }] })
    await held[1]!.answer({ body: [{ id: 1, a: 2, b: 2 }] })
    await Promise.all(done)
    expect(posts.getResource(1)).toEqual({ id: 1, a: 3, b: 2, c: 1 })
  })

  test('an older read does not bring back a field that a put removed', async () => {
    const { server, posts, api } = await blog()
    const old = server.hold('GET /posts')
    const done = api.list()
    await old.apply()
    await api.put(1, { title: 'Only' })
    await old.answer()
    await done
    expect(posts.getResource(1)).toEqual({ id: 1, title: 'Only' })
  })

  test('a write answered with no body ranks what it sent at confirmation', async () => {
    const { server, posts, api, open } = await blog()
    const item = await open(posts.item(1))
    const [write, old] = [server.hold('PATCH /posts/1'), server.hold('GET /posts')]
    const done = [api.patch(1, { title: 'New' }), api.list()]
    await old.apply()
    await write.answer({ status: 204 })
    await old.answer()
    await Promise.all(done)
    expect(item.seen(title)).toEqual(['New'])
  })

  test("a list's membership loses to a read of it that started later", async () => {
    const { server, posts, api, open } = await blog()
    const list = await open(posts.list())
    const old = server.hold('GET /posts')
    const done = api.list()
    await old.apply()
    server.db.posts = [post(3), post(4)]
    posts.invalidate()
    await api.list()
    list.forget()
    await old.answer()
    await done
    expect(list.now).toMatchObject({ ids: [3, 4], total: 2, isFetching: false })
    expect(list.seen(ids).filter((value) => String(value) !== '3,4')).toEqual([])
  })

  test("a list's membership loses to an edit confirmed after the read started", async () => {
    const { server, posts, api } = await blog({ matches: (entity, { draft }) => entity.draft === draft })
    const old = server.hold('GET /posts')
    const list = watch(posts.list({ draft: false }))
    await old.apply()
    await api.patch(1, { draft: true })
    await api.patch(3, { draft: false })
    await old.answer()
    expect(list.states.filter((state) => state.data).map(ids)).toEqual([[2, 3]])
    expect(list.now.total).toBe(2)
  })

  test('an older read that fails does not spoil what a later one brought', async () => {
    const { server, posts, api, open } = await blog()
    const [item, list] = [await open(posts.item(1)), await open(posts.list())]
    const held = [server.hold('GET /posts/1'), server.hold('GET /posts')]
    const done = Promise.allSettled([api.get(1), api.list()])
    await server.idle()
    posts.invalidate()
    await Promise.all([api.get(1), api.list()])
    await held[0]!.refuse(404)
    await held[1]!.refuse(500)
    await done
    expect([item.now.status, list.now.status, list.now.ids]).toEqual(['success', 'success', [1, 2, 3]])
  })

  test.for([
    ['forceUpdate', ({ posts }) => posts.forceUpdate({ id: 1, title: 'Pushed' })],
    ['merge', ({ cache }) => cache.merge({ posts: { 1: { id: 1, title: 'Pushed' } } })],
  ] as const)('%s ranks as of now', async ([, push]) => {
    const world = await blog()
    const old = world.server.hold('GET /posts')
    const done = world.api.list()
    push(world)
    await old.answer()
    await done
    expect(world.posts.getResource(1)).toMatchObject({ title: 'Pushed', draft: false })
    expect((await world.api.get(1)).title).toBe('Post 1')
  })

  test('hydrate ranks below live data, even a read that started before it', async () => {
    const { server, posts, api, cache, newCache } = await blog()
    const other = newCache()
    posts.in(other).forceUpdate([1, 2, 9].map((id) => post(id, { title: 'Snapshot' })))
    await api.get(1)
    const old = server.hold('GET /posts/2')
    const done = api.get(2)
    cache.hydrate(other.dehydrate())
    await old.answer()
    await done
    expect([1, 2, 9].map((id) => posts.getResource(id).title)).toEqual(['Post 1', 'Post 2', 'Snapshot'])
  })

  test.for(reads)('a read by $via after an invalidation never joins one from before it', async (way) => {
    const { server, posts, api } = await blog()
    const old = server.hold(way.line)
    const first = way.read(api)
    await old.arrived()
    posts.invalidate()
    const second = way.read(api)
    await old.answer()
    await Promise.all([first, second])
    expect(server.lines(way.line)).toHaveLength(2)
  })

  test('the wall clock orders nothing', async () => {
    const { server, posts, api, clock } = await blog()
    const old = server.hold('GET /posts')
    const done = api.list()
    await old.apply()
    clock.set(5)
    await api.patch(1, { title: 'New' })
    await old.answer()
    await done
    expect(posts.getResource(1).title).toBe('New')
  })

  test('without partialUpdate, an older whole read removes no field that came later', async () => {
    const { server, posts, api } = await blog({ partialUpdate: false })
    const old = server.hold('GET /posts/1')
    const done = api.get(1)
    posts.forceUpdate({ id: 1, likes: 1 }, { partial: true })
    await old.answer()
    await done
    expect(posts.getState()[1]).toEqual(post(1, { likes: 1 }))
  })

  test('an older read does not move a relation back, in whichever form it comes', async () => {
    const { server, comments } = await blog()
    const api = comments.getApiHandlers()
    const old = server.hold('GET /comments')
    const done = api.list()
    await api.patch(1, { postId: 2 })
    await old.answer({ body: [{ id: 1, post: post(1) }] })
    expect((await done)[0]).toMatchObject({ postId: 2, post: { id: 2 } })
  })
})

import { byPage } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { failure, watch } from '../support/index.ts'
import { blog, post, reads, title } from './blog.ts'

describe('G10: isolation from what came before a clear', () => {
  describe.for([
    ['clear', ({ cache }) => cache.clear()],
    ['clearStore', ({ posts }) => posts.clearStore()],
  ] as const)('after %s', ([, clear]) => {
    test('nothing in flight lands, nothing queued is sent, and those calls reject as aborted', async () => {
      const world = await blog()
      const { server, posts, api, pass } = world
      const lines = ['PATCH /posts/1', 'POST /posts', 'POST /posts/2/edit', ...reads.map(({ line }) => line)]
      const held = lines.map(server.hold)
      const created = api.create({ title: 'New' })
      const failed = [
        ...[api.patch(1, { a: 1 }), created, api.edit(2, {})],
        ...[api.patch(1, { a: 2 }), api.ping(2), api.patch(created.tempId, {})],
        ...[api.get(created.tempId), ...reads.map(({ read }) => read(api))],
      ].map(failure)
      await server.idle()
      clear(world)
      const errors = await Promise.all(failed)
      for (const request of held) await request.answer()
      await pass()
      expect(new Set(errors.map(({ code }) => code))).toEqual(new Set(['aborted']))
      expect(errors.slice(0, 6).map(({ outcome }) => outcome)).toEqual([
        ...Array(3).fill('unknown'),
        ...Array(3).fill('unsent'),
      ])
      expect([posts.getState(), server.lines().sort()]).toEqual([{}, lines.sort()])
    })

    test('observed views are idle until invalidated or subscribed again', async () => {
      const world = await blog({ pagination: byPage({ page: '_page', size: '_limit', pageSize: 2 }) })
      const { server, posts, open, pass, focus, online } = world
      const views = [posts.item(3, { poll: 1000 }), posts.list({ draft: false }), posts.pages()] as any[]
      const watched = [await open<any>(views[0]), await open<any>(views[1]), await open<any>(views[2])]
      clear(world)
      await pass(60_000)
      for (const toggle of [focus, online]) for (const on of [false, true]) toggle.set(on)
      await pass()
      expect(server.lines()).toEqual([])
      for (const view of watched)
        expect(view.states).toMatchObject([{ status: 'idle', data: undefined, isFetching: false }])
      watch(views[0])
      await pass()
      expect(watched.map(({ now }) => now.status)).toEqual(['success', 'idle', 'idle'])
      posts.invalidate()
      await pass()
      expect(watched.map(({ now }) => now.status)).toEqual(['success', 'success', 'success'])
    })

    test('a retry, a debounced refetch and a batched get that were waiting are never sent', async () => {
      const world = await blog({ retry: 2, batch: { param: 'id', delay: 10 } })
      const { server, posts, api, open, pass } = world
      await open(posts.list({ draft: false }))
      await api.patch(1, { draft: true })
      server.on('GET /posts/1/read', { status: 503 })
      const failed = [api.read(1), api.get(8), api.get(9)].map(failure)
      await server.idle()
      server.forget()
      clear(world)
      await pass(60_000)
      expect((await Promise.all(failed)).map(({ code }) => code)).toEqual(Array(3).fill('aborted'))
      expect(server.lines()).toEqual([])
    })

    test('an answer that an async schema is still checking does not land', async () => {
      const checks: (() => void)[] = []
      const validate = (value) => new Promise((resolve) => checks.push(() => resolve({ value })))
      const world = await blog({ schema: { '~standard': { version: 1, vendor: 'test', validate } } })
      const failed = [world.api.get(1), world.api.patch(2, {})].map(failure)
      await world.server.idle()
      clear(world)
      expect(checks.map((finish) => finish())).toHaveLength(2)
      await Promise.all(failed)
      await world.server.idle()
      expect(world.posts.getState()).toEqual({})
    })

    test('no tombstone, error, meta or version is left', async () => {
      const world = await blog({ version: (entity) => entity.version })
      const { server, posts, api } = world
      const fresh = [posts.item(1).getState(), posts.list().getState(), posts.meta(2).getState()]
      await api.delete(1)
      await api.patch(2, { version: 9 })
      posts.setMeta(2, 'secret')
      server.on('GET /posts', { status: 500 })
      await failure(posts.list().load())
      clear(world)
      expect([posts.item(1).getState(), posts.list().getState(), posts.meta(2).getState()]).toEqual(fresh)
      posts.forceUpdate({ id: 2, version: 1 })
      expect(posts.getResource(2).version).toBe(1)
    })

    test('a new call works, and joins nothing from before', async () => {
      const world = await blog()
      const { server, api } = world
      for (const line of ['GET /posts/1', 'PATCH /posts/2']) server.hold(line)
      const failed = [api.get(1), api.patch(2, { a: 1 })].map(failure)
      await server.idle()
      clear(world)
      expect(await Promise.all([api.get(1), api.patch(2, { b: 1 })])).toMatchObject([{ id: 1 }, { b: 1 }])
      await Promise.all(failed)
    })

    test('a write whose own listener cleared is not sent', async () => {
      const world = await blog()
      const { server, posts, api, open } = world
      await open(posts.item(1))
      posts.item(1).subscribe((state) => title(state) === 'New' && clear(world))
      expect((await failure(api.patch(1, { title: 'New' }))).code).toBe('aborted')
      await server.idle()
      expect(posts.getState()).toEqual({})
    })
  })

  test("clearStore leaves other resources' data and requests", async () => {
    const { posts, users, comments, open } = await blog()
    await posts.list().load()
    const comment = await open(comments.item(1))
    const done = users.getApiHandlers().patch(1, { name: 'Anna' })
    posts.clearStore()
    expect(comment.states.map(({ status, data }) => [status, data.post])).toEqual([['success', { id: 1 }]])
    expect((await done).name).toBe('Anna')
  })

  test("after clearStore, its rows do not land nested in another resource's older answer", async () => {
    const { server, posts, comments } = await blog()
    const old = server.hold('GET /comments/1')
    const done = comments.getApiHandlers().get(1)
    posts.clearStore()
    await old.answer({ body: { id: 1, post: post(1) } })
    await done
    expect(posts.getState()).toEqual({})
  })

  test("clearStore aborts another resource's write that waits for one of its creates", async () => {
    const { server, posts, comments, api } = await blog()
    const created = api.create({})
    const failed = [created, comments.getApiHandlers().create({ postId: created.tempId })].map(failure)
    posts.clearStore()
    expect((await Promise.all(failed))[1]).toMatchObject({ code: 'aborted', outcome: 'unsent' })
    await server.idle()
    expect([server.lines(/comments/), comments.getState()]).toEqual([[], {}])
  })

  test('an invalidation just before a clear sends nothing, and one just after it refetches', async () => {
    const { server, posts, cache, open, pass } = await blog()
    const list = await open(posts.list())
    cache.batch(() => (posts.invalidate(), cache.clear()))
    await pass()
    expect([list.now.status, server.lines()]).toEqual(['idle', []])
    cache.batch(() => (cache.clear(), posts.invalidate()))
    await pass()
    expect(list.now.status).toBe('success')
  })
})

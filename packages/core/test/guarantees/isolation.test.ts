import { byPage } from '@restweave/core'
import { createFetchClient } from '@restweave/fetch-client'
import { describe, expect, test } from 'vitest'
import { failure, watch } from '../support/index.ts'
import { blog, post, reads, title } from './blog.ts'

describe('G10: isolation', () => {
  test('caches share no row, request, pending write or listener', async () => {
    const { server, posts, users, api, newCache, open } = await blog()
    const other = newCache()
    const theirs = posts.in(other)
    await Promise.all([api.get(1), theirs.getApiHandlers().get(1)])
    expect(server.requests).toHaveLength(2)
    const item = await open(theirs.item(1))
    const write = server.hold('PATCH /posts/1')
    const done = api.patch(1, { title: 'Mine' })
    users.forceUpdate({ id: 1, name: 'Mine' })
    await write.arrived()
    expect(item.states).toEqual([])
    await theirs.getApiHandlers().patch(1, { draft: true })
    other.clear()
    await write.answer()
    expect((await done).title).toBe('Mine')
  })

  test('caches share no row through initialData', async () => {
    const { posts, api, newCache } = await blog({ initialData: { 1: post(1) } })
    await api.patch(1, { title: 'Mine' })
    expect(posts.in(newCache()).getResource(1).title).toBe('Post 1')
  })

  test("one cache's temporary id means nothing in another", async () => {
    const { posts, api, newCache } = await blog()
    const theirs = posts.in(newCache())
    const created = [api.create({ title: 'Mine' }), theirs.getApiHandlers().create({ title: 'Theirs' })]
    await Promise.all(created)
    expect(theirs.getResource(created[0].tempId)).toBeUndefined()
  })

  describe.for(reads)('reads by $via', ({ read, line }) => {
    test('share no request across client arguments, whatever their requestKey', async () => {
      const { server, resource, posts } = await blog()
      const headers = (user) => ({ authorization: user.token() })
      const client = createFetchClient({ baseUrl: server.baseUrl, fetch: server.fetch, headers })
      const own = resource('own', { url: '/posts', client, routes: posts.config.routes })
      class Session {
        #token
        constructor(token) {
          this.#token = token
        }
        token = () => this.#token
      }
      const people = [{ token: () => 'a' }, { token: () => 'b' }, new Session('c'), new Session('d')]
      await Promise.all(people.map((user) => read(own.getApiHandlers(user).with({ requestKey: 'one' }))))
      expect(server.requests.map(({ headers }) => headers.authorization).sort()).toEqual(['a', 'b', 'c', 'd'])
    })

    test('share no request across headers, whatever their requestKey', async () => {
      const { server, api } = await blog()
      await Promise.all(
        ['a', 'b', 'a'].map((user) => read(api.with({ requestKey: 'one', headers: { user } }))),
      )
      expect(server.requests.map(({ headers }) => headers.user).sort()).toEqual(['a', 'b'])
    })

    test("are not failed by another caller's abort", async () => {
      const { server, api } = await blog()
      const held = server.hold(line)
      const controller = new AbortController()
      const failed = failure(read(api.with({ signal: controller.signal })))
      const done = read(api)
      await held.arrived()
      controller.abort()
      expect((await failed).code).toBe('aborted')
      await held.answer()
      expect([[await done].flat()[0].id, server.lines()]).toEqual([1, [line]])
    })
  })

  test("a caller's abort does not fail the view that shares its read", async () => {
    const { server, posts, api } = await blog()
    const controller = new AbortController()
    const failed = failure(api.get(1, { signal: controller.signal }))
    const item = watch(posts.item(1))
    controller.abort()
    await failed
    await server.idle()
    expect(title(item.now)).toBe('Post 1')
  })

  test("a view's cancel, or its last unsubscribe, does not fail a caller who shares its read", async () => {
    const { posts, api } = await blog()
    const [item] = [watch(posts.item(1)), watch(posts.list())]
    const done = Promise.all([api.get(1), api.list()])
    item.stop()
    posts.list().cancel()
    expect((await done).flat()).toHaveLength(4)
  })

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

  test('a listener that throws stops no other, and fails no call', async () => {
    const { posts, cache, api, open, errors } = await blog()
    const fail = () => {
      throw new Error('Oops')
    }
    await api.get(1)
    posts.item(1).subscribe(fail)
    posts.subscribe(fail)
    cache.subscribe(fail)
    const item = await open(posts.item(1))
    const calls: string[] = []
    posts.subscribe(() => calls.push('resource'))
    cache.subscribe(({ type }) => calls.push(type))
    await api.patch(1, { title: 'New' })
    expect(item.seen(title)).toEqual(['New'])
    expect(calls).toEqual(expect.arrayContaining(['resource', 'change', 'pending', 'succeeded']))
    expect(new Set(errors.splice(0).map(String))).toEqual(new Set(['Error: Oops']))
  })

  test('client arguments that hide their token from JSON, or hold a cycle, are still told apart', async () => {
    const { server, resource } = await blog()
    const headers = (user) => ({ authorization: user.token })
    const client = createFetchClient({ baseUrl: server.baseUrl, fetch: server.fetch, headers })
    const own = resource('own', { url: '/posts', client })
    class Session {
      token
      constructor(token) {
        this.token = token
      }
      toJSON() {
        return '[redacted]'
      }
    }
    await Promise.all(['a', 'b'].map((token) => own.getApiHandlers(new Session(token)).get(1)))
    expect(server.requests).toHaveLength(2)
    const context: any = { token: 'c' }
    context.self = context
    expect((await own.getApiHandlers(context).get(1)).id).toBe(1)
  })

  test('a queued write goes with the headers that it was made with', async () => {
    const { server, posts } = await blog()
    const headers = { authorization: 'first' }
    const api = posts.getApiHandlers()
    const done = [api.patch(1, {}), api.patch(1, {}, { headers })]
    headers.authorization = 'second'
    await Promise.all(done)
    expect(server.requests[1]!.headers.authorization).toBe('first')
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

  test('an onError that throws stops no listener either', async () => {
    const fail = () => {
      throw new Error('Oops')
    }
    const { posts, open } = await blog({}, { onError: fail })
    await posts.item(1).load()
    posts.item(1).subscribe(fail)
    const item = await open(posts.item(1))
    for (const title of ['A', 'B']) {
      try {
        posts.forceUpdate({ id: 1, title })
      } catch {
        // Whether the caller hears of it is left open.
      }
    }
    expect(item.seen(title)).toEqual(['A', 'B'])
  })
})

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

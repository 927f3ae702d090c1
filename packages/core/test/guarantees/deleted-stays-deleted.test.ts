import { describe, expect, test } from 'vitest'
import { failure, setUp, watch } from '../support/index.ts'
import { blog, deletes, ids, post, reads } from './blog.ts'

describe('G4: deleted stays deleted', () => {
  describe.for(deletes)('by $via', ({ remove, line }) => {
    test.for(reads)('a read by $via from before the confirmation does not bring it back', async (way) => {
      const { server, posts, api, open } = await blog()
      const [list, item] = [await open(posts.list()), await open(posts.item(1))]
      const [write, old] = [server.hold(line(1)), server.hold(way.line)]
      const done = Promise.allSettled([remove(api, 1), way.read(api)])
      await old.apply()
      await write.answer()
      await old.answer()
      await done
      expect(list.seen(ids)).toEqual([[2, 3]])
      expect(item.seen((state) => [state.status, state.data])).toEqual([['deleted', undefined]])
      expect(posts.getState()).not.toHaveProperty('1')
    })

    test('an older read does not bring it back nested', async () => {
      const { server, posts, comments, users, api } = await blog()
      const held = [server.hold('GET /comments/1'), server.hold('GET /users/1')]
      const done = Promise.all([comments.item(1).load(), users.item(1).load()])
      await remove(api, 1)
      await held[0]!.answer({ body: { id: 1, postId: 1, post: post(1) } })
      await held[1]!.answer({ body: { id: 1, pinned: [post(1), post(2)] } })
      const [comment, user] = await done
      expect(posts.getResource(1)).toBeUndefined()
      expect(comment.post).toBeNull()
      expect(user.pinned.map(({ id }) => id)).toEqual([2])
    })

    test('it causes no request for that id', async () => {
      const { server, posts, comments, api, open, pass, focus } = await blog()
      await open(posts.item(1, { poll: 1000 }))
      await open(comments.item(1, { include: { post: true } }))
      const write = server.hold(line(1))
      const done = remove(api, 1)
      watch(posts.item(1, { staleTime: 0 }))
      await pass(2000)
      await write.answer()
      await done
      watch(posts.item(1))
      posts.invalidate()
      await pass(60_000)
      focus.set(false)
      focus.set(true)
      await pass()
      expect(server.lines(/posts/)).toEqual([line(1)])
    })

    test('its 404 counts as success', async () => {
      const { server, posts, api, open } = await blog()
      const list = await open(posts.list())
      server.db.posts!.shift()
      await expect(remove(api, 1)).resolves.toBeUndefined()
      expect(list.seen(ids)).toEqual([[2, 3]])
      expect(posts.meta(1).getState().write.error).toBeUndefined()
    })

    test('an answer that echoes the entity does not store it', async () => {
      const { server, posts, api } = await blog()
      await api.list()
      server.on(line(1), { body: post(1) })
      await remove(api, 1)
      expect(Object.keys(posts.getState())).toEqual(['2', '3'])
    })
  })

  test('an entity nested in the answer to an earlier write stays deleted', async () => {
    const { server, posts, users, api } = await blog()
    const write = server.hold('PATCH /users/1')
    const done = users.getApiHandlers().patch(1, { name: 'Anna' })
    await write.arrived()
    await api.delete(1)
    await write.answer({ body: { id: 1, name: 'Anna', pinned: [post(1)] } })
    expect((await done).pinned).toEqual([])
    expect(posts.getResource(1)).toBeUndefined()
  })

  test('forceRemove holds against an older read too', async () => {
    const { server, posts } = await blog()
    const old = server.hold('GET /posts')
    const list = watch(posts.list())
    await old.apply()
    posts.forceRemove(2)
    await old.answer()
    expect(list.now).toMatchObject({ ids: [1, 3], total: 2 })
  })

  test('it stays deleted when the cache keeps nothing idle', async () => {
    const { server, posts, api, pass } = await blog({}, { maxIdle: 0, gcTime: 1 })
    const old = server.hold('GET /posts')
    const list = watch(posts.list())
    await old.apply()
    await api.delete(1)
    await api.get(2)
    await pass(1000)
    await old.answer()
    expect(list.now.ids).toEqual([2, 3])
  })

  test('a read that started after the delete may bring it back', async () => {
    const { server, posts, api, open } = await blog()
    const item = await open(posts.item(1))
    await api.delete(1)
    server.db.posts!.push(post(1, { title: 'Restored' }))
    await api.list()
    expect(item.now).toMatchObject({ status: 'success', data: { title: 'Restored' } })
  })

  test('an entity that came back takes no fields from a read older than its delete', async () => {
    const { server, posts, api } = await blog()
    const old = server.hold('GET /posts')
    const done = api.list()
    await old.apply()
    await api.delete(1)
    await api.create({ id: 1, title: 'Again' })
    await old.answer()
    await done
    expect(posts.getResource(1)).toEqual({ id: 1, title: 'Again' })
  })

  test('a get that a delete overtook never resolves to nothing', async () => {
    const { server, api } = await blog()
    const old = server.hold('GET /posts/1')
    const done = api.get(1).catch((error) => error)
    await old.apply()
    await api.delete(1)
    await old.answer()
    expect(await done).toBeTruthy()
  })

  test.for([404, 410])("a %i on a get of the entity's own URL removes it", async (status) => {
    const { server, posts, comments, api, open, pass } = await blog()
    const [list, item] = [await open(posts.list()), await open(posts.item(1))]
    const comment = await open(comments.item(1))
    server.on('GET /posts/1', { status })
    expect((await failure(api.get(1))).status).toBe(status)
    expect(item.now).toMatchObject({ status: 'deleted', data: undefined, error: { status } })
    expect(list.now).toMatchObject({ ids: [2, 3], total: 2 })
    expect(comment.now.data.post).toBeNull()
    await pass()
    expect(server.lines('GET /posts/1')).toHaveLength(1)
  })

  test('a 404 from another URL, or a 403 from its own, removes nothing', async () => {
    const { server, posts, api } = await blog()
    await api.list()
    server.on(/./, { status: 404 })
    await Promise.all([api.read(1), api.list(), api.ping(1), api.get(1, { store: false })].map(failure))
    server.on(/./, { status: 403 })
    await failure(api.get(1))
    expect(posts.list().getState().ids).toEqual([1, 2, 3])
  })

  test('a 404 from before the entity was created does not remove it', async () => {
    const { server, posts, api } = await blog()
    const old = server.hold('GET /posts/9')
    const item = watch(posts.item(9))
    await old.apply()
    await api.create({ id: 9, title: 'New' })
    await old.answer()
    expect(item.now).toMatchObject({ status: 'success', data: { title: 'New' } })
  })

  test('refetch asks for an entity that was not found, and shows it once it exists', async () => {
    const { server, posts, open } = await blog()
    const item = await open(posts.item(9))
    expect(item.now.status).toBe('deleted')
    server.db.posts!.push(post(9))
    await posts.item(9).refetch()
    expect(item.now).toMatchObject({ status: 'success', error: undefined })
  })

  test('a 404 on a get with a query does not remove it', async () => {
    const { server, posts, api } = await blog()
    await api.list()
    server.on('GET /posts/1?locale=xx', { status: 404 })
    await failure(api.get(1, { params: { locale: 'xx' } }))
    expect(posts.list().getState().ids).toEqual([1, 2, 3])
  })

  test('an edit queued behind a delete does not bring it back', async () => {
    const { server, posts, api, open, pass } = await blog()
    const list = await open(posts.list())
    await Promise.all([api.delete(1), failure(api.patch(1, { title: 'Late' }))])
    await pass()
    expect([list.seen(ids), server.lines(/GET/)]).toEqual([[[2, 3]], []])
  })

  test('an edit in doubt, followed by a delete, causes no request for that id', async () => {
    const { server, posts, api, open, pass } = await blog()
    await open(posts.item(1))
    server.on('PATCH /posts/1', { status: 500 })
    await Promise.all([failure(api.patch(1, {})), api.delete(1)])
    await pass()
    expect(server.lines(/GET/)).toEqual([])
  })

  test("an edit's late answer does not bring back what a push removed", async () => {
    const { server, posts, api, open, pass } = await blog()
    const list = await open(posts.list())
    const held = [server.hold('PATCH /posts/1'), server.hold('PUT /posts/2')]
    const done = [api.patch(1, {}), api.put(2, {})]
    for (const write of held) await write.apply()
    server.db.posts!.splice(0, 2)
    posts.forceRemove([1, 2])
    for (const write of held) await write.answer()
    await Promise.all(done)
    await pass()
    expect(list.now.ids).toEqual([3])
  })

  test('an optimistic function that returns null removes it, as a delete does', async () => {
    const { server, posts, api, open, pass } = await blog()
    const list = await open(posts.list({ draft: false }))
    server.on('POST /posts/1/ping', () => (server.db.posts!.shift(), { status: 204 }))
    await api.with({ optimistic: () => null }).ping(1)
    await pass()
    expect(list.seen(ids)).toEqual([[2]])
  })

  test('an edit that is answered with another entity does not remove its own', async () => {
    const { server, posts, api, pass } = await blog()
    const first = await api.get(1)
    server.on(/PATCH|PUT/, { status: 201, body: post(50) })
    await api.patch(1, { title: 'A new revision' })
    await api.put(1, first)
    await pass()
    expect(posts.getResource(1)).toBeDefined()
  })

  test('a delete by an alias removes the entity that the alias names', async () => {
    const { server, posts, api, stored, open, pass } = await blog()
    server.on('GET /posts/latest', () => ({ body: stored(3) }))
    server.on('DELETE /posts/latest', () => (server.db.posts!.pop(), { status: 204 }))
    const list = await open(posts.list())
    await api.get('latest')
    await api.delete('latest')
    await pass()
    expect(list.now.ids).toEqual([1, 2])
  })
})

test('a put makes a deleted entity again, though its version starts over', async () => {
  const { server, resource } = await setUp({ posts: [{ id: 1, v: 5 }] })
  const posts = resource('posts', { version: (post) => post.v })
  const api = posts.getApiHandlers()
  await api.get(1)
  await api.delete(1)
  server.on('PUT /posts/1', { status: 201, body: { id: 1, v: 1 } })
  await api.put(1, {})
  expect(posts.getResource(1)).toEqual({ id: 1, v: 1 })
})

import { describe, expect, test } from 'vitest'
import { failure, watch } from '../support/index.ts'
import { blog, ids, title, titles } from './blog.ts'

describe('G7: temporary ids never leak', () => {
  test('a created entity shows at once, and its temporary id is not sent', async () => {
    const { server, posts, api, open } = await blog()
    const list = await open(posts.list())
    const created = api.create({ title: 'New' })
    expect(list.states.map(ids)).toEqual([[1, 2, 3, created.tempId]])
    expect(posts.getResource(created.tempId)).toEqual({ id: created.tempId, title: 'New' })
    expect(await created).toEqual({ id: 100, title: 'New' })
    expect(server.requests[0]!.body).toEqual({ title: 'New' })
    expect(Object.keys(posts.getState())).toEqual(['1', '2', '3', '100'])
  })

  test('a related entity given as an object waits for its real id too', async () => {
    const { server, posts, comments, api } = await blog()
    const created = api.create({ title: 'New' })
    const comment = await comments.getApiHandlers().create({ post: posts.getResource(created.tempId) })
    expect(JSON.stringify(server.requests.map(({ body }) => body))).not.toContain(created.tempId)
    expect(comment.post).toBe(await created)
  })

  test('a chain of creates fails as a whole, and leaves nothing', async () => {
    const { server, users, posts, comments, api } = await blog()
    server.on('POST /users', { status: 422 })
    const user = users.getApiHandlers().create({ name: 'Cy' })
    const post = api.create({ author: user.tempId })
    const comment = comments.getApiHandlers().create({ postId: post.tempId })
    expect(comments.getResource(comment.tempId).post.author.name).toBe('Cy')
    const errors = await Promise.all([user, post, comment].map(failure))
    expect(errors.map(({ outcome }) => outcome)).toEqual(['rejected', 'unsent', 'unsent'])
    expect([users.getState(), posts.getState(), comments.getState()]).toEqual([{}, {}, {}])
  })

  test('two new entities may be made to refer to each other', async () => {
    const { server, users, api } = await blog()
    const userApi = users.getApiHandlers()
    const [user, post] = [userApi.create({}), api.create({})]
    const links = [
      userApi.patch(user.tempId, { pinned: [post.tempId] }),
      api.patch(post.tempId, { author: user.tempId }),
    ]
    await Promise.all(links)
    expect(server.db.posts!.at(-1)!.author).toBe((await user).id)
    expect(server.db.users!.at(-1)!.pinned).toEqual([(await post).id])
  })

  test('the temporary id keeps resolving', async () => {
    const { server, posts, api } = await blog()
    const created = api.create({ title: 'New' })
    const item = watch(posts.item(created.tempId))
    await created
    await api.patch(100, { title: 'Edited' })
    expect(item.seen((state) => [state.status, state.data.id, title(state)].join())).toEqual([
      'success,100,New',
      'success,100,Edited',
    ])
    expect(posts.getResource(created.tempId)).toBe(posts.getResource(100))
    expect(posts.item(created.tempId).getState().data).toBe(posts.getResource(100))
    expect(server.lines(/GET/)).toEqual([])
    posts.forceRemove(created.tempId)
    expect(posts.getResource(100)).toBeUndefined()
  })

  test('rows that hold the temporary id get the real one in the same step', async () => {
    const { server, comments, api } = await blog()
    await comments.item(1).load()
    const write = server.hold('PATCH /comments/1')
    const created = api.create({ title: 'New' })
    const done = comments.getApiHandlers().patch(1, { postId: created.tempId })
    const comment = watch(comments.item(1))
    await created
    expect(comment.seen(({ data }) => [data.postId, data.post.id, data.post.title])).toEqual([
      [100, 100, 'New'],
    ])
    expect(comments.getState()[1]!.postId).toBe(100)
    await write.answer()
    await done
  })

  test('a list whose params hold the temporary id follows writes under the real one', async () => {
    const { comments, api, resource, pass } = await blog()
    const replies = resource('replies', {
      url: '/comments',
      matches: (row, { postId }) => row.postId === postId,
    })
    const created = api.create({ title: 'New' })
    const lists = [comments, replies].map((each) => watch(each.list({ postId: created.tempId })))
    await created
    await pass()
    await replies.getApiHandlers().create({ postId: 100 })
    comments.invalidate()
    await pass()
    expect(lists.map((list) => list.now.ids)).toEqual([[101], [101]])
  })

  test('writes under the temporary and the real id share one queue', async () => {
    const { server, api } = await blog()
    const first = server.hold('PATCH /posts/100')
    const created = api.create({})
    const done = [api.patch(created.tempId, { n: 1 }), api.patch(created.tempId, { n: 2 })]
    await created
    done.push(api.patch(100, { n: 3 }))
    await server.idle()
    expect(server.lines('PATCH /posts/100')).toHaveLength(1)
    await first.answer()
    await Promise.all(done)
    expect(server.requests.slice(1).map(({ body }) => body.n)).toEqual([1, 2, 3])
  })

  test('once the create settles the row is in no list twice, though a read brought it first', async () => {
    const { server, posts, api, open, pass } = await blog()
    const list = await open(posts.list())
    const write = server.hold('POST /posts')
    const created = api.create({ title: 'New' })
    const key = posts.keyOf(list.now.data![3])
    await write.apply()
    await api.list()
    const item = watch(posts.item(100))
    await write.answer()
    expect(list.now.ids).toEqual([1, 2, 3, 100])
    expect(posts.keyOf(await created)).toBe(key)
    await api.patch(created.tempId, { title: 'Edited' })
    await pass()
    expect([list.now.total, titles(list.now).at(-1), title(item.now)]).toEqual([4, 'Edited', 'Edited'])
  })

  test('where the server keeps a generateId id, the row is never in a list twice', async () => {
    const { server, posts, api, open } = await blog({ generateId: () => 'made' })
    const list = await open(posts.list())
    const write = server.hold('POST /posts')
    const created = api.create({ title: 'New' })
    await write.apply()
    await api.list()
    await write.answer()
    expect([created.tempId, (await created).id, server.requests[0]!.body.id]).toEqual([
      'made',
      'made',
      'made',
    ])
    expect(list.seen((state) => `${state.ids} of ${state.total}`)).toEqual(['1,2,3,made of 4'])
  })

  test.for(['made', -1])('a generateId id that the server replaces is temporary: %s', async (made) => {
    const { server, posts, comments, api } = await blog({ generateId: () => made })
    server.on('POST /posts', (request, rest) => (delete request.body.id, rest()))
    const created = api.create({ title: 'New' })
    const key = posts.keyOf({ id: made })
    await Promise.all([
      api.patch(made, { a: 1 }),
      comments.getApiHandlers().patch(1, { postId: made, n: made }),
    ])
    expect(server.lines()).toContain('PATCH /posts/100')
    expect(server.db.comments![0]).toMatchObject({ postId: 100, n: made })
    expect([posts.keyOf(await created), posts.getResource(made).id]).toEqual([key, 100])
  })

  test('keyOf differs between entities, and survives a refetch', async () => {
    const { posts, api } = await blog()
    const created = [api.create({}), api.create({})]
    const keys = created.map(({ tempId }) => posts.keyOf(posts.getResource(tempId)))
    await Promise.all(created)
    const all = (await api.list()).map(posts.keyOf)
    expect(new Set(all).size).toBe(5)
    expect(all.slice(3).sort()).toEqual(keys.sort())
  })

  test('a create answered without an id fails, and leaks nothing', async () => {
    const { server, posts, api } = await blog()
    server.on('POST /posts', { status: 201, body: { ok: true } })
    const created = api.create({ title: 'New' })
    const errors = await Promise.all([created, api.patch(created.tempId, {})].map(failure))
    expect(errors.map(({ outcome }) => outcome)).toEqual(['unknown', 'unsent'])
    expect([server.lines(), posts.getState()]).toEqual([['POST /posts'], {}])
  })

  test('a temporary id from before a clear is never sent', async () => {
    const { server, cache, api } = await blog()
    const created = api.create({ title: 'New' })
    await created
    cache.clear()
    await api.patch(created.tempId, {}).catch(() => {})
    expect(server.lines().join()).not.toContain(encodeURIComponent(created.tempId))
  })

  test('a temporary id in a body that is a class instance is not sent', async () => {
    const { server, comments, api } = await blog()
    class NewComment {
      postId = api.create({}).tempId
    }
    await comments.getApiHandlers().create(new NewComment())
    expect(server.requests.at(-1)!.body).toEqual({ postId: 100 })
  })

  test("a user's text that looks like a temporary id stays text", async () => {
    const { api } = await blog()
    const created = api.create({})
    await created
    const title = `Why does my screen say ${String(created.tempId).replace(/.{4}$/, 'zzzz')}?`
    expect((await api.patch(1, { title })).title).toBe(title)
  })

  test('a failed create leaves no row, though the app changed it in the cache meanwhile', async () => {
    const { server, posts, api, open } = await blog()
    const list = await open(posts.list())
    server.on('POST /posts', { status: 422 })
    const created = api.create({ title: 'New' })
    posts.forceUpdate({ id: created.tempId, selected: true })
    await failure(created)
    expect([list.now.ids, Object.keys(posts.getState())]).toEqual([
      [1, 2, 3],
      ['1', '2', '3'],
    ])
  })

  test.for([
    ['edited', (api) => api.patch(100, { title: 'Edited' }), ['Edited']],
    ['deleted', (api) => api.delete(100), []],
  ] as const)(
    "a row that is %s under its real id before the create's answer ends right",
    async ([, write, rest]) => {
      const { server, posts, api, open, pass } = await blog()
      const list = await open(posts.list())
      const held = server.hold('POST /posts')
      const created = api.create({ title: 'New' })
      await held.apply()
      await api.list()
      await write(api)
      await held.answer()
      await created
      await pass()
      expect(titles(list.now).slice(3)).toEqual(rest)
    },
  )
})

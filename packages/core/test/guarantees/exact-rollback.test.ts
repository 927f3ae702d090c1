import { describe, expect, test } from 'vitest'
import { failure, watch } from '../support/index.ts'
import { blog, deletes, edits, ids, post, reads, title, titles } from './blog.ts'

describe('G5: exact rollback', () => {
  describe.for(edits)('by $via', ({ edit, line }) => {
    test('a write shows synchronously', async () => {
      const { posts, api, open } = await blog()
      const item = await open(posts.item(1))
      const done = edit(api, 1, { title: 'New' })
      expect([item.states.map(title), posts.getState()[1]!.title]).toEqual([['New'], 'New'])
      await done
    })

    test.for(reads)('a write stays on top of an incoming read by $via', async ({ read }) => {
      const { server, posts, api, stored, open } = await blog()
      const item = await open(posts.item(1))
      const write = server.hold(line(1))
      const done = edit(api, 1, { title: 'Mine' })
      stored(1).draft = true
      await read(api)
      expect(item.now.data).toMatchObject({ title: 'Mine', draft: true })
      await write.answer()
      await done
      expect(item.seen(title)).toEqual(['Mine'])
    })

    test('a failed write goes back to the latest confirmed value', async () => {
      const { server, posts, api, stored, open } = await blog()
      const item = await open(posts.item(1))
      const write = server.hold(line(1))
      const failed = failure(edit(api, 1, { title: 'Mine', added: true }))
      stored(1).title = 'Theirs'
      await api.list()
      await write.refuse(422, { title: 'Too short' })
      expect(await failed).toMatchObject({ status: 422, outcome: 'rejected', body: { title: 'Too short' } })
      expect(item.seen(title)).toEqual(['Mine', 'Theirs'])
      expect(item.now.data).not.toHaveProperty('added')
      expect(item.now.status).toBe('success')
    })

    test('a failed write leaves the writes before and after it', async () => {
      const { server, posts, api, open } = await blog()
      const item = await open(posts.item(1))
      const held = [1, 2, 3].map(() => server.hold(line(1)))
      const done = Promise.allSettled([{ a: 1 }, { a: 2, b: 2, c: 2 }, { c: 3 }].map((b) => edit(api, 1, b)))
      await held[0]!.answer()
      await held[1]!.refuse()
      await held[2]!.answer()
      await done
      expect(item.seen(({ data }) => `${data.a} ${data.b} ${data.c}`)).toEqual([
        '1 undefined undefined',
        '2 2 2',
        '2 2 3',
        '1 undefined 3',
      ])
    })
  })

  test.for(deletes)('a row deleted by $via returns to its place', async ({ remove, line }) => {
    const { server, posts, comments, users, api, open, pass } = await blog()
    users.forceUpdate({ id: 2, pinned: [3, 2, 1] })
    const [list, item] = [await open(posts.list()), await open(posts.item(2))]
    const [comment, user] = [await open(comments.item(2)), await open(users.item(2))]
    const write = server.hold(line(2))
    const failed = failure(remove(api, 2))
    await write.refuse(403)
    await failed
    expect(list.seen((state) => `${state.ids} of ${state.total}`)).toEqual(['1,3 of 2', '1,2,3 of 3'])
    expect(item.seen((state) => state.status)).toEqual(['deleted', 'success'])
    expect(comment.seen((state) => state.data.post?.id)).toEqual([undefined, 2])
    expect(user.seen((state) => state.data.pinned.map(({ id }) => id).join())).toEqual(['3,1', '3,2,1'])
    await pass()
    expect(server.lines()).toEqual([line(2)])
  })

  test('two failed deletes return to their places in either order', async () => {
    const { server, posts, api, open } = await blog()
    const list = await open(posts.list())
    const held = [server.hold('DELETE /posts/1'), server.hold('DELETE /posts/2')]
    const failed = [failure(api.delete(1)), failure(api.delete(2))]
    await api.list()
    await held[0]!.refuse()
    await held[1]!.refuse()
    await Promise.all(failed)
    expect(list.seen(ids)).toEqual([[2, 3], [3], [1, 3], [1, 2, 3]])
  })

  test('a failed create leaves nothing behind', async () => {
    const { server, posts, api, open } = await blog()
    const list = await open(posts.list())
    const rows = posts.getState()
    server.on('POST /posts', { status: 422 })
    const created = api.create({ title: 'New' })
    await failure(created)
    expect(list.seen((state) => [state.ids.length, state.total])).toEqual([
      [4, 4],
      [3, 3],
    ])
    expect(posts.getState()).toEqual(rows)
    expect(posts.getResource(created.tempId)).toBeUndefined()
  })

  test('a refused create with the id of a cached entity leaves that entity, and its total', async () => {
    const { server, posts, api, open } = await blog()
    const list = await open(posts.list())
    server.on('POST /posts', { status: 409 })
    await failure(api.create({ id: 2, title: 'Clash' }))
    expect(list.seen((state) => titles(state).slice(0, 3))).toEqual([['Post 1', 'Post 2', 'Post 3']])
    expect(list.now).toMatchObject({ ids: [1, 2, 3], total: 3 })
  })

  test('a failed put gives back the fields that it hid', async () => {
    const { server, posts, api } = await blog()
    await api.get(1)
    server.on('PUT /posts/1', { status: 422 })
    const failed = failure(api.put(1, { title: 'Only' }))
    expect(posts.getState()[1]).toEqual({ id: 1, title: 'Only' })
    await failed
    expect(posts.getState()[1]).toEqual(post(1))
  })

  test('a failed change of relation goes back, and leaves the related entities alone', async () => {
    const { server, posts, users, api, open } = await blog()
    await users.list().load()
    const item = await open(posts.item(1))
    server.on('PATCH /posts/1', { status: 422 })
    await failure(api.patch(1, { author: { id: 2, name: 'Not saved' } }))
    expect(item.seen((state) => state.data.author.id)).toEqual([2, 1])
    expect(users.getResource(2).name).toBe('Bob')
  })

  test('a write to an entity that is not cached invents none, and shows once it loads', async () => {
    const { server, posts, api } = await blog()
    const write = server.hold('PATCH /posts/1')
    const failed = failure(api.patch(1, { title: 'Mine' }))
    const item = watch(posts.item(1))
    await server.idle()
    expect(item.now.data).toMatchObject({ title: 'Mine', draft: false })
    await write.refuse()
    await failed
    expect(title(item.now)).toBe('Post 1')
  })

  test('with optimistic false, nothing shows until the server answers', async () => {
    const { server, posts, api, open } = await blog()
    const list = await open(posts.list())
    const held = ['PATCH /posts/1', 'DELETE /posts/2', 'POST /posts'].map(server.hold)
    const wait = api.with({ optimistic: false })
    const done = [wait.patch(1, { title: 'A' }), wait.delete(2), wait.create({ title: 'B' })]
    await server.idle()
    expect(list.states).toEqual([])
    for (const write of held) await write.answer()
    await Promise.all(done)
    expect(titles(list.now)).toEqual(['A', 'Post 3', 'B'])
  })

  test('an optimistic function runs again over new data, and counts once after the answer', async () => {
    const { server, posts, api, open } = await blog()
    server.db.posts![0]!.likes = 1
    const item = await open(posts.item(1))
    const write = server.hold('POST /posts/1/edit')
    const optimistic = (entity) => ({ ...entity, likes: entity.likes + 1 })
    const done = api.with({ optimistic }).edit(1, { likes: 11 })
    posts.forceUpdate({ id: 1, likes: 10 })
    await write.answer()
    await done
    expect(item.seen((state) => state.data.likes)).toEqual([2, 11])
  })

  test('an optimistic function sees relations resolved, and the row keeps them as ids', async () => {
    const { posts, users, api } = await blog()
    await Promise.all([users.list().load(), api.get(1)])
    const done = api.with({ optimistic: (entity) => ({ ...entity, title: entity.author.name }) }).edit(1, {})
    expect(posts.getState()[1]).toEqual(post(1, { title: 'Ann' }))
    await done
  })

  test('an optimistic function that throws breaks neither the cache nor later writes', async () => {
    const { posts, api, errors } = await blog()
    await api.get(1)
    const optimistic = () => {
      throw new Error('Oops')
    }
    const [result] = await Promise.allSettled([api.patch(1, { title: 'A' }, { optimistic })])
    expect(String(result.status === 'rejected' ? result.reason : errors.splice(0)[0])).toContain('Oops')
    await api.patch(1, { title: 'B' })
    expect(posts.getResource(1).title).toBe('B')
  })

  test('a JSON Patch shows only through an optimistic function', async () => {
    const { server, posts, api, open } = await blog()
    const item = await open(posts.item(1))
    server.on('PATCH /posts/1', { status: 422 })
    const operations = [{ op: 'replace', path: '/title', value: 'New' }]
    await failure(api.patch(1, operations))
    expect(item.states).toEqual([])
    await failure(api.patch(1, operations, { optimistic: (entity) => ({ ...entity, title: 'New' }) }))
    expect(item.seen(title)).toEqual(['New', 'Post 1'])
    expect(server.requests[0]!.body).toEqual(operations)
  })

  test('a field set to undefined, which is never sent, does not outlive the write', async () => {
    const { server, posts, api } = await blog()
    await api.get(1)
    server.on('PATCH /posts/1', { status: 204 })
    await api.patch(1, { title: undefined, draft: true })
    expect(posts.getState()[1]).toEqual(post(1, { draft: true }))
  })

  test('an entity that is removed under a pending edit does not come back when the edit fails', async () => {
    const { server, posts, api, open } = await blog()
    const list = await open(posts.list())
    const write = server.hold('PATCH /posts/1')
    const failed = failure(api.patch(1, { title: 'Mine' }))
    posts.forceRemove(1)
    await write.refuse(404)
    await failed
    expect(list.now).toMatchObject({ ids: [2, 3], total: 2 })
  })

  test('a put drops a field that is set to undefined, as the server does', async () => {
    const { server, posts, api } = await blog()
    await api.get(1)
    server.on('PUT /posts/1', { status: 204 })
    await api.put(1, { ...post(1), title: undefined })
    expect(posts.getResource(1).title).toBeUndefined()
  })

  test('an optimistic function that changes its argument is still undone', async () => {
    const { server, resource } = await blog()
    const api = resource('plain', { url: '/posts' }).getApiHandlers()
    const before = await api.get(1)
    server.on(/PATCH/, { status: 422 })
    await failure(api.patch(1, {}, { optimistic: (entity) => Object.assign(entity, { title: 'New' }) }))
    expect(before.title).toBe('Post 1')
  })

  test('an optimistic function shows a create whose body is a form', async () => {
    const { server, posts, api, open } = await blog()
    const list = await open(posts.list())
    server.on('POST /posts', { body: post(100, { title: 'Uploaded' }) })
    await api.create(new FormData(), { optimistic: () => ({ title: 'Uploading' }) })
    expect(list.seen((state) => titles(state).slice(3))).toEqual([['Uploading'], ['Uploaded']])
  })

  test('a write by an alias shows at once in the view of that alias', async () => {
    const { server, posts, api, stored, open } = await blog()
    server.on(/latest/, ({ body }) => ({ body: Object.assign(stored(3), body) }))
    const item = await open(posts.item('latest'))
    const done = api.patch('latest', { title: 'New' })
    const shown = title(item.now)
    await done
    expect([shown, title(item.now), Object.keys(posts.getState())]).toEqual(['New', 'New', ['3']])
  })
})

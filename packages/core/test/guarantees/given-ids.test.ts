import { describe, expect, test } from 'vitest'
import { failure, watch } from '../support/index.ts'
import { blog, titles } from './blog.ts'

/** A server that ignores the id in a create's body. */
async function ignoringIds(options?) {
  const world = await blog(options)
  world.server.on('POST /posts', (request, rest) => (delete request.body.id, rest()))
  return { ...world, list: await world.open(world.posts.list()) }
}

const uuid = '0b0e6f0e-5c1f-4f56-9d0b-3a1c8f2d7e41'

describe('G7: a create whose body has an id', () => {
  describe.for([[0], [''], [null], [undefined]])('a placeholder of %j that the server replaces', ([id]) => {
    test('may be used by one create after another', async () => {
      const { api, list } = await ignoringIds()
      await api.create({ id, title: 'A' })
      await api.create({ id, title: 'B' })
      expect(list.seen((state) => titles(state).slice(3).join())).toEqual(['A', 'A,B'])
      expect(list.now.ids).toEqual([1, 2, 3, 100, 101])
    })

    test('may be used by two creates at once', async () => {
      const { api, list } = await ignoringIds()
      const created = ['A', 'B'].map((title) => api.create({ id, title }))
      const shown = titles(list.now).slice(3)
      const edits = created.map(({ tempId }, n) => api.patch(tempId, { n }))
      await Promise.allSettled([...created, ...edits])
      expect(shown).toEqual(['A', 'B'])
      expect(await Promise.all(edits)).toMatchObject([
        { title: 'A', n: 0 },
        { title: 'B', n: 1 },
      ])
    })
  })

  test('a copy of a cached entity, which the server gives a new id, leaves the original alone', async () => {
    const { posts, api, list, open } = await ignoringIds()
    const original = await open(posts.item(2))
    await api.create({ ...posts.getResource(2), title: 'Copy' })
    expect([list.now.ids, titles(list.now)]).toEqual([
      [1, 2, 3, 100],
      ['Post 1', 'Post 2', 'Post 3', 'Copy'],
    ])
    expect(original.now.data.title).toBe('Post 2')
  })

  test('a copy of an entity that is not cached does not take over its id', async () => {
    const { server, api } = await blog()
    server.on('POST /posts', (request, rest) => (delete request.body.id, rest()))
    await api.create({ id: 2, title: 'Copy' })
    await api.delete(2)
    expect(server.lines()).toEqual(['POST /posts', 'DELETE /posts/2'])
  })

  test('a failed create may be tried again under the same id', async () => {
    const { server, posts, api, open } = await blog({ generateId: () => uuid })
    const list = await open(posts.list())
    const first = server.hold('POST /posts')
    const failed = failure(api.create({ title: 'New' }))
    await first.refuse()
    await failed
    await api.create({ id: uuid, title: 'New' })
    expect([list.now.ids, (await api.patch(uuid, { a: 1 })).a]).toEqual([[1, 2, 3, uuid], 1])
  })

  test('a generateId id in a URL param waits for its create', async () => {
    const { server, resource, api } = await ignoringIds({ generateId: () => uuid })
    server.on(/tags/, { body: [] })
    api.create({})
    await resource('tags', { url: '/posts/:postId/tags' }).list({ postId: uuid }).load()
    expect(server.lines()).toEqual(['POST /posts', 'GET /posts/100/tags'])
  })

  test('after a lost answer, a view of the generateId id finds the entity', async () => {
    const { server, posts, api, pass } = await blog({ generateId: () => uuid })
    const write = server.hold('POST /posts')
    const failed = failure(api.create({ title: 'New' }))
    const item = watch(posts.item(uuid))
    await write.apply()
    await write.drop()
    await failed
    await pass()
    expect(item.now).toMatchObject({ status: 'success', data: { title: 'New' } })
  })

  test('a copy of an entity that is not cached leaves what refers to the original pointing at it', async () => {
    const { server, posts, comments, api, pass } = await blog()
    server.on('POST /posts', (request, rest) => (delete request.body.id, rest()))
    await comments.item(2).load()
    const comment = watch(comments.item(2))
    await api.create({ id: 2, title: 'Copy' })
    await pass()
    expect([comment.now.data.postId, comment.now.data.post.id]).toEqual([2, 2])
    expect((await posts.item(2).load()).title).toBe('Post 2')
    expect(comment.now.data.post.title).toBe('Post 2')
  })

  test('a create that the server takes as an update ends with the row once, in its place', async () => {
    const { server, posts, api, stored, open, pass } = await blog()
    const list = await open(posts.list())
    server.on('POST /posts', ({ body }) => ({ body: Object.assign(stored(2), body) }))
    await api.create({ id: 2, title: 'Updated' })
    await pass()
    expect([titles(list.now), list.now.total]).toEqual([['Post 1', 'Updated', 'Post 3'], 3])
  })
})

import { byPage, hasOne } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { blog, edits, post } from './blog.ts'

const freeze = (value) => {
  if (value && typeof value === 'object') Object.values(Object.freeze(value)).forEach(freeze)
  return value
}

describe('G2: stable identity', () => {
  test.for(edits)('what $via did not change keeps its object', async ({ edit }) => {
    const { posts, users, api, open } = await blog()
    await users.list().load()
    const list = await open(posts.list())
    const [before, rows, userRows] = [list.now, posts.getState(), users.getState()]
    await edit(api, 1, { title: 'New' })
    expect(list.now.data![0]).not.toBe(before.data![0])
    expect(list.now.data![0].author).toBe(before.data![0].author)
    expect(list.now.data![1]).toBe(before.data![1])
    expect(list.now.ids).toBe(before.ids)
    expect(posts.getState()[2]).toBe(rows[2])
    expect(users.getState()).toBe(userRows)
  })

  test.for(edits)('listeners of what $via did not change are not called', async ({ edit }) => {
    const { posts, users, comments, api, open } = await blog()
    const others = [await open(users.item(1)), await open(posts.item(2)), await open(comments.item(2))]
    const meta = await open(posts.meta(2))
    let calls = 0
    users.subscribe(() => calls++)
    await edit(api, 1, { title: 'New' })
    expect([...others, meta].flatMap((view) => view.states as unknown[])).toEqual([])
    expect(calls).toBe(0)
  })

  test('a refetch of equal data keeps every object', async () => {
    const { server, posts, comments, open } = await blog()
    const nested = { tags: ['a', { b: [1] }], author: { id: 1, name: 'Ann' } }
    server.db.posts![0] = post(1, nested)
    const list = await open(posts.list())
    const comment = await open(comments.item(1))
    const [before, rows] = [list.now, posts.getState()]
    let calls = 0
    posts.subscribe(() => calls++)
    await posts.list().refetch()
    expect(server.lines()).toEqual(['GET /posts'])
    for (const state of [...list.states, list.now]) {
      expect(state.data).toBe(before.data)
      expect(state.ids).toBe(before.ids)
    }
    expect(posts.getState()).toBe(rows)
    expect([calls, comment.states.length]).toEqual([0, 0])
  })

  test('a refetch of equal pages keeps every object', async () => {
    const { posts, open } = await blog({ pagination: byPage({ page: '_page', size: '_limit', pageSize: 2 }) })
    const pages = await open(posts.pages())
    await posts.pages().loadNext()
    const before = pages.now
    await posts.pages().refetch()
    expect(pages.now.data).toBe(before.data)
    expect(pages.now.pages).toBe(before.pages)
  })

  test('equal dates, and NaN, count as unchanged', async () => {
    const { posts, api } = await blog({ transformData: (wire) => ({ ...wire, at: new Date(5), n: NaN }) })
    const first = await api.get(1)
    expect(await api.get(1)).toBe(first)
    expect(posts.getResource(1)).toBe(first)
  })

  test('the unchanged parts of a changed entity keep their objects', async () => {
    const { server, api } = await blog()
    server.db.posts![0] = post(1, { tags: ['a'], seo: { words: ['x'], score: 1 } })
    const before = await api.get(1)
    server.db.posts![0].seo.score = 2
    const after = await api.get(1)
    expect(after.seo.score).toBe(2)
    expect(after.tags).toBe(before.tags)
    expect(after.seo.words).toBe(before.seo.words)
  })

  test('a list of related entities keeps its array when another field changes', async () => {
    const { users, api } = await blog()
    await api.list()
    users.forceUpdate({ id: 1, name: 'Ann', pinned: [3] })
    const { pinned } = users.getResource(1)
    users.forceUpdate({ id: 1, name: 'Anna' })
    expect(users.getResource(1).pinned).toBe(pinned)
  })

  test.for(edits)(
    'an answer to $via that agrees with the pending write changes nothing',
    async ({ edit }) => {
      const { posts, api, open } = await blog()
      const list = await open(posts.list())
      const done = edit(api, 1, { title: 'New', tags: ['a'] })
      const shown = list.now
      await done
      expect(list.now).toBe(shown)
      expect(list.states).toHaveLength(1)
    },
  )

  test('a write of the value that is already there calls no listener', async () => {
    const { posts, api, open } = await blog()
    const list = await open(posts.list())
    posts.forceUpdate(post(1))
    await api.patch(1, { title: 'Post 1' })
    expect(list.states).toEqual([])
  })

  test('a change under a pending write that hides it calls no listener', async () => {
    const { server, posts, api, open } = await blog()
    const list = await open(posts.list())
    const patch = server.hold('PATCH /posts/1')
    const done = api.patch(1, { title: 'Mine', tags: ['a'] })
    list.forget()
    posts.forceUpdate({ id: 1, title: 'Theirs' })
    expect(list.states).toEqual([])
    await patch.answer()
    await done
  })

  test('equal views give the same state, observed or not', async () => {
    const { posts, open } = await blog()
    await posts.list({ draft: false, author: 1 }).load()
    const state = posts.list({ draft: false, author: 1 }).getState()
    expect(posts.list({ author: 1, draft: false }).getState()).toBe(state)
    expect((await open(posts.list({ author: 1, draft: false }))).now).toBe(state)
    expect(posts.item(1).getState()).toBe(posts.item('1').getState())
    expect(posts.item(9).getState()).toBe(posts.item(9).getState())
    expect(posts.meta(9).getState()).toBe(posts.meta(9).getState())
  })

  test('input objects are never mutated', async () => {
    const { posts, users, resource, cache, api } = await blog()
    const input = () => freeze(post(1, { author: { id: 1, name: 'Ann' }, seo: { editor: { id: 2 } } }))
    const seeded = resource('seeded', {
      relations: { 'seo.editor': hasOne(() => users) },
      initialData: freeze({ 1: input() }),
    })
    posts.forceUpdate(freeze([input()]))
    cache.merge(freeze(posts.normalize(input()).entities))
    await api.list(freeze({ author: [1, 2] }), freeze({ headers: { 'X-A': 'b' } }))
    await api.create(freeze({ title: 'New', author: { id: 1 } }))
    await api.put(1, input())
    expect(seeded.getState()[1]!.seo).toEqual({ editor: 2 })
  })

  test('input objects are not frozen, and changing one later does not change the cache', async () => {
    const { server, posts, api } = await blog()
    const entity = post(7)
    posts.forceUpdate(entity)
    entity.title = 'Changed'
    expect(posts.getResource(7).title).toBe('Post 7')

    await api.get(1)
    const body = { title: 'Second' }
    const writes = [api.patch(1, { title: 'First' }), api.patch(1, body)]
    body.title = 'Changed'
    await Promise.all(writes)
    expect(server.requests.at(-1)!.body).toEqual({ title: 'Second' })
  })

  test('a view keeps the params that it was made with', async () => {
    const { server, posts } = await blog()
    const params = { author: [1] }
    const view = posts.list(params)
    await view.load()
    params.author.push(2)
    await view.refetch()
    expect(server.lines()).toEqual(['GET /posts?author=1', 'GET /posts?author=1'])
  })
})

import { byOffset, byPage } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { failure, watch } from '../support/index.ts'
import { blog, deletes, edits, ids, post, titles } from './blog.ts'

const matches = (entity, { draft }) => draft === undefined || entity.draft === draft
const compare = ({ _sort }) => _sort && ((a, b) => (a[_sort] < b[_sort] ? -1 : a[_sort] > b[_sort] ? 1 : 0))
const summary = (state) => `${state.ids} of ${state.total}`
const byTwos = byPage({ page: '_page', size: '_limit', pageSize: 2 })

describe('G8: lists follow writes', () => {
  test.for(deletes)('a delete by $via leaves every list, and totals follow', async ({ remove }) => {
    const { server, posts, api, open, pass } = await blog()
    const lists = [await open(posts.list()), await open(posts.list({ draft: false }))]
    const [other, pages] = [await open(posts.list({ draft: true })), posts.list({ _limit: 2 })]
    await pages.load()
    server.forget()
    const done = remove(api, 1)
    expect([...lists.map(({ now }) => now), pages.getState()].map(summary)).toEqual([
      '2,3 of 2',
      '2 of 1',
      '2 of 2',
    ])
    await done
    await pass()
    expect([other.states, server.lines(/GET/)]).toEqual([[], []])
  })

  test('a create joins an unfiltered list, last, with no request', async () => {
    const { server, posts, api, open, pass } = await blog()
    const list = await open(posts.list())
    await api.create({ title: 'New' })
    await pass()
    expect([summary(list.now), server.lines()]).toEqual(['1,2,3,100 of 4', ['POST /posts']])
  })

  test('creates keep their places when they are answered out of order', async () => {
    const { server, posts, api, open } = await blog()
    const list = await open(posts.list())
    const held = [server.hold('POST /posts'), server.hold('POST /posts')]
    const done = [api.create({ title: 'A' })]
    await held[0]!.apply()
    done.push(api.create({ title: 'B' }))
    await held[1]!.answer()
    await held[0]!.answer()
    await Promise.all(done)
    expect(list.seen((state) => titles(state).slice(3).join())).toEqual(['A', 'A,B'])
  })

  test('an entity that an extra route creates reaches the list', async () => {
    const { posts, api, open, pass } = await blog()
    const list = await open(posts.list())
    expect((await api.copy(1)).id).toBe(50)
    await pass()
    expect([summary(list.now), list.now.data![0].id]).toEqual(['1,2,3,50 of 4', 1])
  })

  test('a create joins the lists that matches accepts, where compare puts it', async () => {
    const { server, posts, api, open, pass } = await blog({ matches, compare })
    const sorted = await open(posts.list({ draft: false, _sort: 'title' }))
    const drafts = await open(posts.list({ draft: true }))
    await api.create({ title: 'Post 1b', draft: false })
    await pass()
    expect(sorted.seen((state) => [titles(state), state.total])).toEqual([
      [['Post 1', 'Post 1b', 'Post 2'], 3],
    ])
    expect([drafts.states, server.lines()]).toEqual([[], ['POST /posts']])
  })

  test("a create moves when the server's answer adds the fields that decide", async () => {
    const { server, posts, api, open } = await blog({ matches })
    const drafts = await open(posts.list({ draft: true }))
    server.on('POST /posts', (request, rest) => ((request.body.draft = true), rest()))
    await api.create({ title: 'New' })
    expect(summary(drafts.now)).toBe('3,100 of 2')
  })

  test('a create does not join a list that has a next page, which refetches instead', async () => {
    const { server, posts, api, open, pass } = await blog({ matches, pagination: byTwos })
    const [list, pages] = [await open(posts.list({ _limit: 2 })), await open(posts.pages())]
    await api.create({ title: 'New' })
    await pass()
    for (const view of [list, pages]) {
      expect([...view.states, view.now].every((state) => String(state.ids) === '1,2')).toBe(true)
      expect(view.now.total).toBe(4)
    }
    expect(server.lines('GET /posts').length).toBeLessThanOrEqual(2)
  })

  test('a create joins pages once the last has loaded', async () => {
    const { posts, api, open } = await blog({ pagination: byTwos })
    const pages = await open(posts.pages())
    await posts.pages().loadNext()
    const created = api.create({ title: 'New' })
    expect(pages.now.ids).toEqual([1, 2, 3, created.tempId])
    await created
    expect(summary(pages.now)).toBe('1,2,3,100 of 4')
  })

  test('a create joins only the list of its own parent', async () => {
    const { server, resource, open, pass } = await blog()
    server.on(/tags/, ({ method, body }) => ({ body: method === 'GET' ? [] : { id: 1, ...body } }))
    const tags = resource('tags', { url: '/posts/:postId/tags' })
    const lists = [await open(tags.list({ postId: 1 })), await open(tags.list({ postId: 2 }))]
    await tags.at({ postId: '1' }).getApiHandlers().create({ name: 'a' })
    await pass()
    expect([lists.map(({ now }) => now.ids), server.lines()]).toEqual([[[1], []], ['POST /posts/1/tags']])
  })

  describe.for(edits)('an edit by $via', ({ edit, line }) => {
    test('moves between lists and within one, at once, and back if it fails', async () => {
      const { server, posts, api, open, pass } = await blog({ matches, compare })
      const lists = [
        await open(posts.list({ draft: false })),
        await open(posts.list({ draft: true, _sort: 'title' })),
        await open(posts.list({ _sort: 'title' })),
      ]
      const write = server.hold(line(1))
      const failed = failure(edit(api, 1, { draft: true, title: 'Z' }))
      await write.refuse()
      await failed
      await edit(api, 2, { draft: true, title: 'A' })
      await pass()
      expect(lists.map((list) => list.seen(summary))).toEqual([
        ['2 of 1', '1,2 of 2', '1 of 1'],
        ['3,1 of 2', '3 of 1', '2,3 of 2'],
        ['2,3,1 of 3', '1,2,3 of 3', '2,1,3 of 3'],
      ])
      expect(server.lines(/GET/)).toEqual([])
    })

    test('refetches an undecided list once, after the writes have drained and the debounce', async () => {
      const { server, posts, api, open, pass } = await blog({}, { debounce: 50 })
      const list = await open(posts.list({ draft: false }))
      const slow = server.hold(line(2))
      const done = edit(api, 2, { title: 'Slow' })
      await edit(api, 1, { draft: true })
      await pass(1000)
      await slow.answer()
      await done
      await pass(49)
      expect(server.lines('GET /posts')).toEqual([])
      await pass(1)
      await pass(1000)
      expect([server.lines('GET /posts'), summary(list.now)]).toEqual([['GET /posts?draft=false'], '2 of 1'])
    })

    test('does not refetch an unfiltered list', async () => {
      const { server, posts, api, open, pass } = await blog()
      await open(posts.list())
      await edit(api, 1, { draft: true })
      await pass()
      expect(server.lines()).toEqual([line(1)])
    })
  })

  test('a list refetches where matches cannot tell', async () => {
    const { server, posts, api, open, pass } = await blog({
      matches: (entity, params) => ('title' in params ? undefined : matches(entity, params)),
    })
    await open(posts.list({ draft: false }))
    const found = await open(posts.list({ title: 'New' }))
    await api.create({ title: 'New', draft: false })
    expect(found.now.ids).toEqual([])
    await pass()
    expect([server.lines(/GET/), found.now.ids]).toEqual([['GET /posts?title=New'], [100]])
  })

  test('an undecided list that nobody observes goes stale, and is fetched when it is next used', async () => {
    const { server, posts, api, pass } = await blog()
    await posts.list({ draft: true }).load()
    await api.patch(1, { draft: true })
    await pass()
    expect(server.lines(/GET/)).toHaveLength(1)
    expect((await posts.list({ draft: true }).load()).map(({ id }) => id)).toEqual([1, 3])
  })

  test('an undecided list whose first read overlapped a write is read again', async () => {
    const { server, posts, api, pass } = await blog()
    const old = server.hold('GET /posts')
    const list = watch(posts.list({ draft: true }))
    await old.apply()
    await api.patch(1, { draft: true })
    await pass()
    await old.answer()
    await pass()
    expect(list.now.ids).toEqual([1, 3])
  })

  test('a refused write refetches no list', async () => {
    const { server, posts, api, open, pass } = await blog()
    await open(posts.list({ draft: false }))
    server.on(/PATCH|POST/, { status: 422 })
    await Promise.all([api.patch(1, { draft: true }), api.create({})].map(failure))
    await pass()
    expect(server.lines(/GET/)).toEqual([])
  })

  test('a list that loads while writes are pending shows them', async () => {
    const { server, posts, api } = await blog({ matches })
    await api.list({ draft: true })
    const held = ['POST /posts', 'DELETE /posts/1', 'PATCH /posts/3'].map(server.hold)
    const done = [api.create({ title: 'New', draft: false }), api.delete(1), api.patch(3, { draft: false })]
    const list = watch(posts.list({ draft: false }))
    await server.idle()
    expect(titles(list.now).sort()).toEqual(['New', 'Post 2', 'Post 3'])
    for (const write of held) await write.answer()
    await Promise.all(done)
    expect(list.now.total).toBe(3)
  })

  test.for([
    ['create', 'POST /posts', (api) => api.create({}), 4],
    ['delete', 'DELETE /posts/3', (api) => api.delete(3), 2],
  ] as const)('a total read while a %s was pending is read again', async ([, line, write, total]) => {
    const { server, posts, api, pass } = await blog({ matches })
    const held = server.hold(line)
    const done = write(api)
    await held.apply()
    const list = watch(posts.list({ _limit: 1 }))
    await held.answer()
    await done
    await pass()
    expect([list.now.total, server.lines('GET /posts').length]).toEqual([total, 2])
  })

  test('the total follows a delete of a row that is on no loaded page', async () => {
    const { posts, api, open, pass } = await blog({ pagination: byTwos })
    const pages = await open(posts.pages())
    await api.delete(3)
    await pass()
    expect(pages.now).toMatchObject({ ids: [1, 2], total: 2 })
  })

  describe.for([
    ['page', byTwos],
    ['offset', byOffset({ offset: '_start', limit: '_limit', pageSize: 2 })],
  ] as const)('paging by %s', ([, pagination]) => {
    test.for([
      ['skips no row after a delete', 'DELETE /posts/1', (api) => api.delete(1)],
      ['repeats no row after a create', 'POST /posts', (api) => api.create({ title: 'A' })],
      ['skips no row after an edit moves one', 'PATCH /posts/1', (api) => api.patch(1, { title: 'Z' })],
    ] as const)('waits for pending writes, and %s', async ([, line, write]) => {
      const { server, posts, api, open, pass } = await blog({ pagination })
      server.db.posts!.push(post(4), post(5), post(6))
      const view = posts.pages({ _sort: 'title' })
      const pages = await open(view)
      const held = server.hold(line)
      const done = [write(api), view.loadNext()]
      await pass()
      expect(server.lines()).toEqual([line])
      await held.answer()
      await pass()
      await Promise.all(done)
      const expected = server.db.posts!.toSorted((a, b) => a.title.localeCompare(b.title)).map(({ id }) => id)
      expect(pages.now.ids).toEqual(expected.slice(0, 4))
      for (const shown of pages.seen(ids)) expect(new Set(shown).size).toBe(shown.length)
    })
  })

  test('matches and compare get entities with their relations resolved', async () => {
    const { posts, users, api, open } = await blog({
      matches: (entity, { author }) => entity.author.id === author,
      compare: () => (a, b) => a.author.name.localeCompare(b.author.name) || a.id - b.id,
    })
    await users.list().load()
    const list = await open(posts.list({ author: 2 }))
    await api.patch(1, { author: 2 })
    expect(list.seen(ids)).toEqual([[1, 3]])
  })

  test.for(['matches', 'compare'])(
    'when %s throws, the write stands and the list refetches',
    async (name) => {
      const fail = () => {
        throw new Error('Oops')
      }
      const { posts, api, open, pass, errors } = await blog({
        matches,
        [name]: name === 'compare' ? () => fail : fail,
      })
      const list = await open(posts.list({ draft: true }))
      await api.patch(1, { draft: true })
      await pass()
      expect(list.now.ids).toEqual([1, 3])
      expect(errors.splice(0).join()).toContain('Oops')
    },
  )

  test('an edit that changes the primary key leaves the row in the list once', async () => {
    const { server, posts, api, stored, open, pass } = await blog()
    const list = await open(posts.list())
    server.on('PATCH /posts/2', ({ body }) => ({ body: Object.assign(stored(2), body) }))
    expect((await api.patch(2, { id: 20 })).id).toBe(20)
    await pass()
    expect([...list.now.ids].sort()).toEqual([1, 20, 3])
  })

  test('a put that makes an entity joins the list', async () => {
    const { server, posts, api, open, pass } = await blog()
    const list = await open(posts.list())
    server.on('PUT /posts/9', () => (server.db.posts!.push(post(9)), { status: 201, body: post(9) }))
    await api.put(9, post(9))
    await pass()
    expect(summary(list.now)).toBe('1,2,3,9 of 4')
  })

  test('an entity that is deleted and then put back returns to the list', async () => {
    const { server, posts, api, open, pass } = await blog()
    const list = await open(posts.list())
    server.on('PUT /posts/3', () => (server.db.posts!.push(post(3)), { body: post(3) }))
    await Promise.all([api.delete(3), api.put(3, post(3))])
    await pass()
    expect(summary(list.now)).toBe('1,2,3 of 3')
  })
})

import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { idsOf, range } from '../servers/start.ts'
import { failure, watch } from '../support/index.ts'
import { kinds, setUpPages } from './paged.ts'

describe.each(kinds)('writes while paging by %s', (kind) => {
  /** New rows get falling ids and go first, as in a feed, so that each shifts every page. */
  async function setUpFeed(count = 8) {
    const world = await setUpPages(kind, count)
    const { server } = world
    let id = 0
    server.on('POST /posts', ({ body }) => {
      server.db.posts!.unshift({ ...body, id: --id })
      return { status: 201, body: server.db.posts![0] }
    })
    return world
  }

  test('a page that was read before an edit does not revert it', async () => {
    const { server, posts, api } = await setUpPages(kind)
    await posts.pages().load()
    const held = server.hold('GET /posts')
    const next = posts.pages().loadNext()
    await held.apply()
    await api.patch(4, { title: 'Edited' })
    await held.answer()
    expect((await next)[3].title).toBe('Edited')
  })

  test('loadNext waits for a pending delete, and skips no row', async () => {
    const { server, posts, api } = await setUpPages(kind)
    await posts.pages().load()
    const held = server.hold('DELETE /posts/2')
    void api.delete(2)
    const next = posts.pages().loadNext()
    await held.arrived()
    expect(server.lines('GET /posts')).toHaveLength(1)
    await held.answer()
    expect(idsOf(await next)!.slice(0, 5)).toEqual([1, 3, 4, 5, 6])
  })

  test('a delete that the server applies before a page in flight skips no row', async () => {
    const { server, posts, api } = await setUpPages(kind)
    await posts.pages().load()
    const held = server.hold('GET /posts')
    const next = posts.pages().loadNext()
    await held.arrived()
    await api.delete(2)
    await held.answer()
    expect(idsOf(await next)!.slice(0, 5)).toEqual([1, 3, 4, 5, 6])
  })

  test('a refused delete puts its row back on its page', async () => {
    const { server, posts, api } = await setUpPages(kind)
    const view = watch(posts.pages())
    await posts.pages().loadAll()
    const held = server.hold('DELETE /posts/2')
    const failed = failure(api.delete(2))
    expect(view.now.ids).not.toContain(2)
    expect(view.now.total).toBe(7)
    await held.refuse()
    await failed
    expect(view.now.pages.map(idsOf)).toEqual([range(3), range(3, 4), [7, 8]])
  })

  test('deleting every loaded row still leads to the rest', async () => {
    const { posts, api, pass } = await setUpPages(kind)
    watch(posts.pages())
    await posts.pages().load()
    await Promise.all(range(3).map((id) => api.delete(id)))
    await pass()
    expect(idsOf(await posts.pages().loadAll())).toEqual(range(5, 4))
  })

  test('a create joins fully loaded pages at once', async () => {
    const { posts, api, pass } = await setUpPages(kind, 6)
    const view = watch(posts.pages())
    await posts.pages().loadAll()
    const created = api.create({ title: 'New' })
    expect(view.now).toMatchObject({ ids: [...range(6), created.tempId], total: 7 })
    await created
    await pass()
    expect(view.now.ids).toEqual([...range(6), 100])
  })

  test('a row that a create added to the last page survives a refetch', async () => {
    const { posts, api } = await setUpPages(kind, 6)
    const view = watch(posts.pages())
    await posts.pages().loadAll()
    await api.create({ title: 'New' })
    await posts.pages().refetch()
    expect(view.now.ids).toEqual([...range(6), 100])
  })

  test('a create at the top repeats no row', async () => {
    const { posts, api } = await setUpFeed()
    await posts.pages().load()
    await Promise.all([api.create({ title: 'New' }), posts.pages().loadNext()])
    expect(idsOf(await posts.pages().loadAll())).toEqual([-1, ...range(8)])
  })

  test('a row that someone else adds at the top repeats no row', async () => {
    const { server, posts } = await setUpPages(kind)
    await posts.pages().load()
    server.db.posts!.unshift({ id: 0 })
    expect(idsOf(await posts.pages().loadAll())).toEqual(range(8))
  })

  test('a page’s worth of rows that someone else adds at the top is not taken for the end', async () => {
    const { server, posts } = await setUpPages(kind)
    await posts.pages().load()
    server.db.posts!.unshift({ id: -3 }, { id: -2 }, { id: -1 })
    expect(idsOf(await posts.pages().loadAll())!.filter((id) => id > 0)).toEqual(range(8))
  })

  test('a row that a stream removes leaves no gap at the boundary', async () => {
    const { server, posts } = await setUpPages(kind)
    await posts.pages().load()
    server.db.posts!.shift()
    posts.forceRemove(1)
    expect(idsOf(await posts.pages().loadAll())).toEqual(range(7, 2))
  })

  test('any mix of paging, creates and deletes ends with the server’s rows', async () => {
    const step = fc.tuple(
      fc.constantFrom('next', 'create', 'delete', 'refetch', 'jump', 'wait'),
      fc.nat(20),
      fc.boolean(),
    )
    const property = fc.asyncProperty(fc.array(step, { maxLength: 8 }), async (steps) => {
      const { server, posts, api, pass } = await setUpFeed(12)
      const view = posts.pages()
      const { states } = watch(view)
      await view.load()
      const work: Promise<unknown>[] = []
      for (const [action, n, awaited] of steps) {
        if (action === 'next') work.push(view.loadNext())
        if (action === 'jump') work.push(view.loadPage((n % 4) + 1))
        if (action === 'create') work.push(api.create({ title: 'New' }))
        if (action === 'delete') work.push(api.delete((n % 12) + 1))
        if (action === 'refetch') work.push(view.refetch())
        if (action === 'wait') await pass()
        if (awaited) await work.at(-1)
      }
      await Promise.all(work)
      await pass()
      expect(idsOf(await view.loadAll())!.sort()).toEqual(idsOf(server.db.posts)!.sort())
      for (const { ids } of states) expect(new Set(ids).size).toBe(ids.length)
    })
    await fc.assert(property, { seed: 4, numRuns: 30 })
  })
})

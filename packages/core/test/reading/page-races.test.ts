import { describe, expect, test } from 'vitest'
import { idsOf, range } from '../servers/start.ts'
import { failure, watch } from '../support/index.ts'
import { kinds, setUpPages } from './paged.ts'

describe.each(kinds)('calls that overlap on pages by %s', (kind) => {
  test('two loadPage calls each get their page', async () => {
    const { posts } = await setUpPages(kind, 12)
    const view = posts.pages()
    const [second, fourth] = await Promise.all([view.loadPage(2), view.loadPage(4)])
    expect([idsOf(second)!.includes(4), idsOf(fourth)!.includes(10), view.getState().page]).toEqual([
      true,
      true,
      4,
    ])
  })

  test('two loadAll calls read each page once', async () => {
    const { server, posts } = await setUpPages(kind, 30)
    const results = await Promise.all([posts.pages().loadAll(), posts.pages().loadAll()])
    expect(results.map(idsOf)).toEqual([range(30), range(30)])
    expect(server.lines()).toHaveLength(10)
  })

  test('loadNext before the first page has come loads no page twice', async () => {
    const { server, posts } = await setUpPages(kind)
    const view = watch(posts.pages())
    await posts.pages().loadNext()
    expect(view.now).toMatchObject({ ids: [1, 2, 3], page: 1 })
    expect(server.lines()).toHaveLength(1)
  })

  test('a page that failed does not become the current one at the next refetch', async () => {
    const { server, posts } = await setUpPages(kind)
    const view = posts.pages()
    await view.load()
    const held = server.hold('GET /posts')
    const failed = failure(view.loadNext())
    await held.refuse(500)
    await failed
    await view.refetch()
    expect(view.getState()).toMatchObject({ status: 'success', ids: [1, 2, 3], page: 1 })
  })

  test('reset after a jump starts at the first page', async () => {
    const { server, posts } = await setUpPages(kind)
    const view = watch(posts.pages())
    await posts.pages().loadPage(3)
    posts.pages().reset()
    await server.idle()
    expect(view.now).toMatchObject({ ids: [1, 2, 3], page: 1 })
  })

  test('reset stops a loadAll, and shows none of its rows', async () => {
    const { server, posts } = await setUpPages(kind)
    const view = posts.pages()
    const onProgress = ({ pages }) => pages === 2 && view.reset()
    expect((await failure(view.loadAll({ onProgress }))).code).toBe('aborted')
    await server.idle()
    expect(view.getState()).toMatchObject({ status: 'idle', ids: [] })
  })

  test('an invalidation during loadAll leaves fresh rows, all of them', async () => {
    const { server, posts } = await setUpPages(kind, 12)
    function onProgress({ pages }) {
      if (pages !== 2 || server.db.posts!.length < 12) return
      server.db.posts!.shift()
      posts.invalidate()
    }
    expect(idsOf(await posts.pages().loadAll({ onProgress }))).toEqual(range(11, 2))
  })

  test('a poll during loadAll loses no page', async () => {
    const { clock, posts } = await setUpPages(kind, 15)
    watch(posts.pages({}, { poll: 1000 }))
    expect(idsOf(await posts.pages().loadAll({ onProgress: () => clock.advance(1000) }))).toEqual(range(15))
  })

  test('loadAll on stale pages reads them again', async () => {
    const { server, posts, pass } = await setUpPages(kind)
    await posts.pages().loadAll()
    await pass(60_000)
    server.db.posts!.shift()
    expect(idsOf(await posts.pages().loadAll())).toEqual(range(7, 2))
  })

  test('a later page does not make the first look fresh', async () => {
    const { server, posts, pass } = await setUpPages(kind)
    await posts.pages().load()
    await pass(20_000)
    await posts.pages().loadNext()
    await pass(20_000)
    server.db.posts![0]!.title = 'Changed'
    expect((await posts.pages().load())[0].title).toBe('Changed')
  })

  test('a delete whose outcome is unknown skips no row', async () => {
    const { server, posts, api } = await setUpPages(kind)
    await posts.pages().load()
    const held = server.hold('DELETE /posts/2')
    const failed = failure(api.delete(2))
    await held.apply()
    await held.drop()
    await failed
    expect(idsOf(await posts.pages().loadAll())).toEqual([1, ...range(6, 3)])
  })

  test('a delete of a row before a page that was jumped to skips no row', async () => {
    const { posts, api } = await setUpPages(kind, 12)
    await posts.pages().loadPage(2)
    await api.delete(1)
    expect(idsOf(await posts.pages().loadAll())).toEqual(range(11, 2))
  })

  test('a loaded row that a get finds gone skips no row', async () => {
    const { server, posts, api } = await setUpPages(kind)
    await posts.pages().load()
    server.db.posts!.shift()
    await failure(api.get(1))
    expect(idsOf(await posts.pages().loadAll())).toEqual(range(7, 2))
  })

  test('a total that has fallen shows that rows crossed the boundary, and none is skipped', async () => {
    const { server, posts } = await setUpPages(kind)
    await posts.pages().load()
    server.db.posts!.shift()
    expect(idsOf(await posts.pages().loadAll())).toEqual(expect.arrayContaining(range(7, 2)))
  })
})

test('a total that falls with every answer still lets loadAll end', async () => {
  const { server, posts } = await setUpPages('offset', 12)
  server.on('GET /posts', (_, fallback) => ({
    ...fallback(),
    headers: { 'x-total-count': String(1000 - server.requests.length) },
  }))
  expect(idsOf(await posts.pages().loadAll())).toEqual(range(12))
})

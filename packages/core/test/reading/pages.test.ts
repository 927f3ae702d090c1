import { byPage } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { idsOf, range } from '../servers/start.ts'
import { failure, setUp, watch } from '../support/index.ts'
import { kinds, rows, setUpPages } from './paged.ts'

describe.each(kinds)('pages by %s', (kind) => {
  test('subscribing loads the first page alone', async () => {
    const { server, posts } = await setUpPages(kind)
    const view = watch(posts.pages())
    expect(view.now).toMatchObject({ status: 'loading', page: 0, pages: [], ids: [], hasNext: false })
    await server.idle()
    expect(view.now).toMatchObject({ status: 'success', page: 1, ids: [1, 2, 3], hasNext: true })
    expect(server.lines()).toHaveLength(1)
  })

  test('loadNext appends a page and keeps the objects of earlier ones', async () => {
    const { posts } = await setUpPages(kind)
    const view = posts.pages()
    await view.load()
    const [first] = view.getState().pages
    expect(idsOf(await view.loadNext())).toEqual(range(6))
    expect(view.getState().pages[0]).toBe(first)
    expect(view.getState().page).toBe(2)
  })

  test('a listener never sees the rows of a page without its number', async () => {
    const { posts } = await setUpPages(kind)
    const view = watch(posts.pages())
    await posts.pages().loadAll()
    expect(view.seen(({ ids, page, hasNext }) => [ids.length, page, hasNext]).filter(([n]) => n)).toEqual([
      [3, 1, true],
      [6, 2, true],
      [8, 3, false],
    ])
  })

  test('loadNext on the last page asks nothing', async () => {
    const { server, posts } = await setUpPages(kind, 6)
    await posts.pages().loadAll()
    expect(idsOf(await posts.pages().loadNext())).toEqual(range(6))
    expect(posts.pages().getState()).toMatchObject({ page: 2, hasNext: false, total: 6 })
    expect(server.lines()).toHaveLength(2)
  })

  test('two loadNext calls at once load one page', async () => {
    const { server, posts } = await setUpPages(kind)
    await posts.pages().load()
    await Promise.all([posts.pages().loadNext(), posts.pages().loadNext()])
    expect(posts.pages().getState().ids).toEqual(range(6))
    expect(server.lines()).toHaveLength(2)
  })

  test('an empty collection is a success with no next page', async () => {
    const { posts } = await setUpPages(kind, 0)
    expect(await posts.pages().loadAll()).toEqual([])
    expect(posts.pages().getState()).toMatchObject({ status: 'success', hasNext: false, total: 0 })
  })

  test('a failed page keeps the loaded ones, and loadNext tries it again', async () => {
    const { server, posts } = await setUpPages(kind)
    const view = watch(posts.pages())
    await server.idle()
    const held = server.hold('GET /posts')
    const failed = failure(posts.pages().loadNext())
    await held.refuse(500)
    expect((await failed).status).toBe(500)
    expect(view.now).toMatchObject({ status: 'error', ids: [1, 2, 3], page: 1, hasNext: true })
    await posts.pages().loadNext()
    expect(view.now).toMatchObject({ status: 'success', ids: range(6), error: undefined })
  })

  test('a refetch reads every loaded page and shows them in one step', async () => {
    const { server, posts } = await setUpPages(kind)
    const view = watch(posts.pages())
    await posts.pages().loadPage(2)
    await posts.pages().loadPage(1)
    server.db.posts!.shift()
    view.forget()
    await posts.pages().refetch()
    expect(view.seen((state) => state.ids)).toEqual([range(6), range(6, 2)])
    expect(view.now.page).toBe(1)
    expect(idsOf(await posts.pages().loadAll())).toEqual(range(7, 2))
  })

  test('a refetch of equal data keeps data, ids and pages', async () => {
    const { posts } = await setUpPages(kind)
    await posts.pages().loadAll()
    const before = posts.pages().getState()
    await posts.pages().refetch()
    for (const field of ['data', 'ids', 'pages']) expect(posts.pages().getState()[field]).toBe(before[field])
  })

  test('a refetch that fails on its second page changes nothing', async () => {
    const { server, posts } = await setUpPages(kind)
    await posts.pages().loadAll()
    server.db.posts![0]!.title = 'Changed'
    const [first, second] = [server.hold('GET /posts'), server.hold('GET /posts')]
    const failed = failure(posts.pages().refetch())
    await first.answer()
    await second.refuse(500)
    await failed
    expect(posts.pages().getState().data).toEqual(rows(8))
  })

  test('a refetch drops the pages that no longer exist', async () => {
    const { server, posts } = await setUpPages(kind)
    await posts.pages().loadAll()
    server.db.posts!.length = 2
    await posts.pages().refetch()
    expect(posts.pages().getState()).toMatchObject({ ids: [1, 2], page: 1, hasNext: false, total: 2 })
    expect(posts.pages().getState().pages).toHaveLength(1)
  })

  test('a refetch finds a page that was added after the last', async () => {
    const { server, posts } = await setUpPages(kind, 6)
    await posts.pages().loadAll()
    server.db.posts!.push({ id: 7 })
    await posts.pages().refetch()
    expect(posts.pages().getState().hasNext).toBe(true)
    expect(idsOf(await posts.pages().loadNext())).toEqual(range(7))
  })

  test('loadNext during a refetch loses neither', async () => {
    const { server, posts } = await setUpPages(kind)
    await posts.pages().load()
    server.db.posts![0]!.title = 'Changed'
    await Promise.all([posts.pages().refetch(), posts.pages().loadNext()])
    expect(posts.pages().getState()).toMatchObject({ ids: range(6), page: 2 })
    expect(posts.getResource(1).title).toBe('Changed')
  })

  test('a refetch during loadNext loses neither', async () => {
    const { server, posts } = await setUpPages(kind)
    await posts.pages().load()
    const held = server.hold('GET /posts')
    const next = posts.pages().loadNext()
    await held.apply()
    server.db.posts![0]!.title = 'Changed'
    const again = posts.pages().refetch()
    await held.answer()
    await Promise.all([next, again])
    expect(posts.pages().getState()).toMatchObject({ ids: range(6), page: 2, isFetching: false })
    expect(posts.getResource(1).title).toBe('Changed')
  })

  test('windows with different keys page apart and share their entities', async () => {
    const { posts } = await setUpPages(kind)
    const [left, right] = [posts.pages({}, { key: 'left' }), posts.pages({}, { key: 'right' })]
    await Promise.all([left.loadAll(), right.load()])
    expect(right.getState()).toMatchObject({ ids: [1, 2, 3], page: 1 })
    expect(right.getState().data![0]).toBe(left.getState().data![0])
    right.reset()
    expect(left.getState().ids).toEqual(range(8))
  })

  test('reset drops a page in flight, and an observed view starts again', async () => {
    const { server, posts } = await setUpPages(kind)
    const view = watch(posts.pages())
    await posts.pages().loadPage(2)
    const held = server.hold('GET /posts')
    const failed = failure(posts.pages().loadNext())
    await held.arrived()
    posts.pages().reset()
    await held.answer()
    expect((await failed).code).toBe('aborted')
    expect(view.now).toMatchObject({ status: 'success', ids: [1, 2, 3], page: 1 })
  })

  test('loadPage of a loaded page asks nothing', async () => {
    const { server, posts } = await setUpPages(kind)
    await posts.pages().loadAll()
    await posts.pages().loadPage(1)
    expect(posts.pages().getState()).toMatchObject({ page: 1, hasNext: true, ids: range(8) })
    expect(server.lines()).toHaveLength(3)
  })

  test('of two loadPage calls, the later sets the page', async () => {
    const { posts } = await setUpPages(kind)
    await posts.pages().load()
    await Promise.all([posts.pages().loadPage(3), posts.pages().loadPage(1)])
    expect(posts.pages().getState().page).toBe(1)
  })

  test('loadPage past the end stays on a page that exists', async () => {
    const { posts } = await setUpPages(kind)
    await posts.pages().load()
    await posts.pages().loadPage(9)
    const { page, pages, status } = posts.pages().getState()
    expect(status).toBe('success')
    expect(pages[page - 1]).not.toEqual([])
    expect(idsOf(await posts.pages().loadAll())).toEqual(range(8))
  })

  test('loadAll reports each page', async () => {
    const { posts } = await setUpPages(kind)
    const steps: object[] = []
    await posts.pages().loadAll({ onProgress: (step) => steps.push(step) })
    expect(steps).toMatchObject([
      { pages: 1, loaded: 3 },
      { pages: 2, loaded: 6 },
      { pages: 3, loaded: 8, total: 8 },
    ])
  })

  test('an aborted loadAll hangs up, keeps its pages and can go on', async () => {
    const { server, posts } = await setUpPages(kind)
    await posts.pages().load()
    const controller = new AbortController()
    const held = server.hold('GET /posts')
    const failed = failure(posts.pages().loadAll({ signal: controller.signal }))
    await held.arrived()
    controller.abort()
    expect((await failed).code).toBe('aborted')
    await expect.poll(held.isClosed).toBe(true)
    expect(posts.pages().getState()).toMatchObject({ status: 'success', ids: [1, 2, 3], isFetching: false })
    expect(idsOf(await posts.pages().loadAll())).toEqual(range(8))
  })
})

describe.each(['page', 'offset'] as const)('jumps by %s', (kind) => {
  test('a jump asks for that page alone, and the gap can be filled later', async () => {
    const { server, posts } = await setUpPages(kind, 12)
    const view = posts.pages()
    await view.load()
    await view.loadPage(3)
    expect(view.getState().pages.map(idsOf)).toEqual([[1, 2, 3], [], [7, 8, 9]])
    expect(view.getState()).toMatchObject({ page: 3, hasNext: true, total: 12 })
    await view.loadPage(2)
    expect(view.getState()).toMatchObject({ ids: range(9), page: 2 })
    expect(server.lines()).toHaveLength(3)
  })

  test('a refetch after a jump reads only the loaded pages', async () => {
    const { server, posts } = await setUpPages(kind, 30)
    await posts.pages().loadPage(9)
    await posts.pages().refetch()
    expect(posts.pages().getState()).toMatchObject({ ids: [25, 26, 27], page: 9 })
    expect(server.lines()).toHaveLength(2)
  })

  test('a jump that finds the end does not hide the pages before it', async () => {
    const { posts } = await setUpPages(kind)
    await posts.pages().loadPage(7)
    expect(posts.pages().getState()).toMatchObject({ status: 'success', ids: [], hasNext: false })
    expect(idsOf(await posts.pages().loadAll())).toEqual(range(8))
    expect(posts.pages().getState()).toMatchObject({ page: 3, hasNext: false, total: 8 })
  })

  test('after a delete on the first page, a later page is right', async () => {
    const { posts, api, pass } = await setUpPages(kind, 12)
    const view = watch(posts.pages())
    await posts.pages().load()
    await posts.pages().loadPage(3)
    await api.delete(1)
    await pass()
    expect(idsOf(await posts.pages().loadAll())).toEqual(range(11, 2))
    expect(idsOf(view.now.pages[2])).toEqual([8, 9, 10])
  })
})

test.each([0, -1, 1.5, NaN])('loadPage(%s) is refused', async (number) => {
  const { server, posts } = await setUpPages('page')
  expect(await failure(posts.pages().loadPage(number))).toMatchObject({ code: 'invalid' })
  expect(server.lines()).toEqual([])
})

test.each([0, -1, 2.5, NaN])('a pageSize of %s is refused', (pageSize) => {
  expect(() => byPage({ pageSize })).toThrow(/pageSize/)
})

test('pages with no pagination option names the remedy', async () => {
  const { resource } = await setUp()
  expect(() => resource('posts').pages()).toThrow(/posts.*pagination/)
})

test('params go with every page, and `first` numbers pages from 0', async () => {
  const { server, resource } = await setUp()
  server.on('GET /posts', ({ query }) => ({ body: query.get('page') === '0' ? rows(2) : [] }))
  await resource('posts', { pagination: byPage({ first: 0, pageSize: 2 }) })
    .pages({ q: 'a&b' })
    .loadAll()
  expect(server.lines()).toEqual(['GET /posts?q=a%26b&page=0&size=2', 'GET /posts?q=a%26b&page=1&size=2'])
})

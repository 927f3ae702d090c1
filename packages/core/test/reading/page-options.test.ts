import { byPage, hasMany, RouteMethod } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { idsOf, range } from '../servers/start.ts'
import { failure, setUp, watch } from '../support/index.ts'
import { kinds, rows, setUpPages } from './paged.ts'

describe.each(kinds)('pages by %s, with the rest of the cache', (kind) => {
  test('go on from where a snapshot left off', async () => {
    const { server, cache, newCache, posts } = await setUpPages(kind)
    await posts.pages().load()
    await posts.pages().loadNext()
    const other = newCache()
    other.hydrate(JSON.parse(JSON.stringify(cache.dehydrate())))
    const view = posts.pages().in(other)
    expect(view.getState()).toMatchObject({ ids: range(6), page: 2, hasNext: true })
    expect(idsOf(await view.loadNext())).toEqual(range(8))
    expect(server.lines()).toHaveLength(3)
  })

  test('share no membership with the plain list', async () => {
    const { posts, api } = await setUpPages(kind)
    await posts.pages().loadPage(2)
    const { ids } = posts.pages().getState()
    await api.list()
    expect(posts.pages().getState().ids).toBe(ids)
  })

  test('are read again once after invalidate, all that were loaded', async () => {
    const { server, posts, pass } = await setUpPages(kind)
    const view = watch(posts.pages())
    await posts.pages().loadAll()
    server.db.posts!.splice(4, 1)
    posts.invalidate()
    await pass()
    expect(view.now.ids).toEqual([1, 2, 3, 4, 6, 7, 8])
    expect(server.lines()).toHaveLength(6)
  })

  test('start from the first after clear', async () => {
    const { cache, posts } = await setUpPages(kind)
    const view = watch(posts.pages())
    await posts.pages().loadAll()
    cache.clear()
    expect(view.now).toMatchObject({ status: 'idle', ids: [], pages: [], page: 0, total: undefined })
    expect(idsOf(await posts.pages().loadNext())).toEqual([1, 2, 3])
  })

  test('are not read again for an edit that changes no membership', async () => {
    const { server, posts, api, pass } = await setUpPages(kind)
    const view = watch(posts.pages())
    await posts.pages().loadAll()
    const before = view.now
    await api.patch(5, { title: 'Edited' })
    await pass()
    expect(view.now.pages.map((page, index) => page === before.pages[index])).toEqual([true, false, true])
    expect(view.now.ids).toBe(before.ids)
    expect(server.lines(/GET/)).toHaveLength(3)
  })

  test('a page that is not valid changes nothing', async () => {
    const { server, posts } = await setUpPages(kind)
    await posts.pages().load()
    server.on('GET /posts', { body: [{ id: 4 }, { title: 'No id' }] })
    await failure(posts.pages().loadNext())
    expect(Object.values(posts.getState())).toEqual(rows(3))
  })

  test('loadNext from a listener reaches the end, as an endless scroll does', async () => {
    const { server, posts } = await setUpPages(kind)
    const view = posts.pages()
    const stop = view.subscribe(({ hasNext, isFetching }) => hasNext && !isFetching && void view.loadNext())
    await server.idle()
    stop()
    expect(view.getState()).toMatchObject({ ids: range(8), page: 3, isFetching: false })
    expect(server.lines()).toHaveLength(3)
  })

  test('an included hasMany reads every page, and follows a create', async () => {
    const { server, resource, posts, api, pass } = await setUpPages(kind)
    for (const post of server.db.posts!) post.blogId = 1
    server.db.blogs = [{ id: 1 }]
    // Plain REST pages only when asked to.
    if (kind === 'page' || kind === 'offset')
      server.on('GET /posts?blogId=1', () => ({ body: { data: server.db.posts!.slice(0, 2), total: 8 } }))
    const blogs = resource('blogs', { relations: { posts: hasMany(() => posts, { foreignKey: 'blogId' }) } })
    const view = watch(blogs.item(1, { include: { posts: true } }))
    await pass()
    expect(idsOf(view.now.data.posts)).toEqual(range(8))
    const created = api.create({ blogId: 1 })
    expect(view.now.data.posts).toHaveLength(9)
    await created
  })
})

test('a list that is a POST sends the paging params in its body', async () => {
  const { server, resource } = await setUp()
  server.on('POST /posts', ({ body }) => ({ body: body.page === 1 ? rows(2) : [] }))
  const posts = resource('posts', {
    methods: { list: RouteMethod.post },
    pagination: byPage({ pageSize: 2 }),
  })
  expect(await posts.pages({ q: 'x' }).loadAll()).toEqual(rows(2))
  expect(server.requests.map(({ body }) => body)).toEqual([1, 2].map((page) => ({ q: 'x', page, size: 2 })))
})

test('changing the params object afterwards does not change the view', async () => {
  const { server, posts } = await setUpPages('page')
  const params = { id: [1, 2, 3, 4] }
  const view = posts.pages(params)
  params.id.length = 1
  expect(idsOf(await view.loadAll())).toEqual(range(4))
  expect(server.lines()).toHaveLength(2)
})

test('an edit that takes a row out of a filter skips no row of the next page', async () => {
  const { server, posts, api } = await setUpPages('offset', 8, {
    matches: (post, params) => post.open === params.open,
  })
  for (const post of server.db.posts!) post.open = true
  const view = posts.pages({ open: true })
  await view.load()
  await api.patch(2, { open: false })
  expect(idsOf(await view.loadAll())).toEqual([1, ...range(6, 3)])
})

test('an edit that sorts a row past the loaded pages skips no row', async () => {
  const { posts, api } = await setUpPages('offset', 8, {
    matches: () => true,
    compare: () => (a, b) => a.title.localeCompare(b.title),
  })
  const view = posts.pages({ _sort: 'title' })
  await view.load()
  await api.patch(2, { title: 'Zebra' })
  expect(idsOf(await view.loadAll())).toEqual([1, ...range(6, 3), 2])
})

test('an edit that sorts an unloaded row onto a loaded page loses no row', async () => {
  const { posts, api } = await setUpPages('offset', 8, {
    matches: () => true,
    compare: () => (a, b) => a.title.localeCompare(b.title),
  })
  const view = posts.pages({ _sort: 'title' })
  await view.load()
  await api.patch(8, { title: 'Aardvark' })
  expect(idsOf(await view.loadAll())).toEqual([8, ...range(7)])
})

test('pages under a parent that is being created wait for its real id', async () => {
  const { server, resource, posts } = await setUpPages('page')
  server.db.blogs = []
  const created = resource('blogs').getApiHandlers().create({})
  await posts.pages({ blogId: created.tempId }).load()
  expect(server.lines(/GET/)).toEqual(['GET /posts?blogId=100&_page=1&_limit=3'])
})

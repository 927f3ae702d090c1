import { byPage, createEndpoint } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { watch } from '../support/index.ts'
import { ignore, setUpApp } from './app.ts'

describe('on start', () => {
  test('the last data shows at once, with its relations, and is read again', async () => {
    const { server, open, openWithPosts } = await setUpApp()
    const first = await openWithPosts()
    await first.users.getApiHandlers().list()
    await first.flush()
    first.close()
    server.db.posts[0].title = 'Changed'
    const list = watch((await open()).posts.list())
    expect(list.now).toMatchObject({ status: 'success', isFetching: true })
    expect(list.now.data[0]).toMatchObject({ title: 'One', user: { name: 'Ada' } })
    await server.idle()
    expect(list.now.data[0].title).toBe('Changed')
  })

  test('pages, endpoints, scoped resources, odd ids and values that JSON lacks come back', async () => {
    const { server, load } = await setUpApp()
    const odd = [0, '007', '__proto__', 'a/b?c'].map((id) => ({
      id,
      at: new Date(5),
      big: 2n ** 70n,
      $rw: 1,
    }))
    const boot = async () => {
      const app = load({ resource: { pagination: byPage({ page: '_page', size: '_limit', pageSize: 1 }) } })
      const stats = createEndpoint({ name: 'stats', url: '/stats', client: app.client, cache: app.cache })
      const notes = app.declare('notes', { url: '/posts/:postId/notes', scoped: true })
      return {
        ...app,
        stats,
        notes,
        ...(await app.start({ resources: [app.posts, app.users, stats, notes] })),
      }
    }
    server.on('GET /stats', { body: { visits: 3 } })
    const first = await boot()
    await first.posts.pages().loadAll()
    await first.stats.view().load()
    first.users.forceUpdate(odd)
    for (const postId of [1, 2]) first.notes.at({ postId }).forceUpdate({ id: 1, text: `on ${postId}` })
    await first.flush()
    first.close()

    const second = await boot()
    expect(second.posts.pages().getState()).toMatchObject({
      page: 2,
      total: 2,
      pages: [[{ id: 1 }], [{ id: 2 }]],
    })
    expect(second.stats.view().getState().data).toEqual({ visits: 3 })
    expect(odd.map(({ id }) => second.users.getResource(id))).toEqual(odd)
    expect(second.notes.at({ postId: 2 }).getResource(1).text).toBe('on 2')
  })

  test('stored data gives way to what was read or deleted while it loaded', async () => {
    const { server, browser, load, openWithPosts } = await setUpApp()
    ;(await openWithPosts()).close()
    server.db.posts = [{ id: 1, title: 'Newer' }]
    browser.isManual = true
    const app = load({ cache: { maxIdle: 1 } })
    const started = app.start()
    watch(app.posts.list())
    app.posts.forceRemove(2)
    await server.idle()
    browser.isManual = false
    for (const { run } of browser.jobs.splice(0)) run()
    await started
    expect(app.posts.getState()).toEqual({ 1: { id: 1, title: 'Newer' } })
    expect(app.titles()).toEqual(['Newer'])
  })

  test('stored data beats initialData and an older snapshot, and loses to a newer snapshot', async () => {
    const { server, clock, load, openWithPosts } = await setUpApp()
    ;(await openWithPosts()).close()
    clock.advance(1000)
    const titleAfter = async (app) => (
      await app.start({ storage: readOnly(app) }),
      app.posts.getResource(1).title
    )
    const readOnly = ({ tab }) => ({
      read: tab.storage.read,
      update: async (_, change) => void change(new Map()),
    })
    expect(await titleAfter(load({ resource: { initialData: { 1: { id: 1, title: 'Initial' } } } }))).toBe(
      'One',
    )

    server.db.posts[0].title = 'Rendered'
    const renderer = load()
    await renderer.api.list()
    const hydrated = () => ((app) => (app.cache.hydrate(renderer.cache.dehydrate()), app))(load())
    expect(await titleAfter(hydrated())).toBe('Rendered')
    clock.advance(5000)
    const [snapshot, app] = [renderer.cache.dehydrate(), load()]
    clock.advance(-5000)
    app.cache.hydrate(snapshot)
    expect(await titleAfter(app)).toBe('One')
  })

  test("entities of the app's own class come back, and reach other tabs, through their codec", async () => {
    class Post {
      constructor(fields) {
        Object.assign(this, fields)
      }
    }
    const codec = {
      is: (value) => value instanceof Post,
      encode: (post) => ({ ...post }),
      decode: (fields) => new Post(fields),
    }
    const options = {
      sync: true,
      cache: { codecs: { Post: codec } },
      resource: { transformData: codec.decode },
    }
    const { open, openWithPosts } = await setUpApp()
    const other = await open(options)
    await openWithPosts(options)
    for (const { posts } of [other, await open(options)]) expect(posts.getResource(1)).toBeInstanceOf(Post)
  })

  test('the oldest rows beyond maxRows go', async () => {
    const { browser, clock, open } = await setUpApp()
    const first = await open()
    for (const id of [1, 2, 3]) {
      clock.advance(1)
      first.posts.forceUpdate({ id })
    }
    await first.flush()
    expect(Object.keys((await open({ maxRows: 2 })).posts.getState())).toEqual(['2', '3'])
    expect(browser.records('row/')).toHaveLength(2)
  })
})

describe('what is written', () => {
  test('one edit among 1,000 rows writes one record, and equal data none', async () => {
    const posts = Array.from({ length: 1000 }, (_, id) => ({ id, title: 'Post' }))
    const { browser, clock, openWithPosts } = await setUpApp({ posts, users: [] })
    const { api, flush } = await openWithPosts({ resource: { offline: false } })
    expect(browser.commits.at(-1)).toHaveLength(1001)
    browser.commits.length = 0
    await api.patch(7, { title: 'Edited' })
    clock.advance(1000)
    await api.list()
    await flush()
    expect(browser.commits).toEqual([['row/posts/7']])
  })

  test('an edit through the outbox adds only its own record', async () => {
    const { browser, openWithPosts } = await setUpApp()
    const { api, flush } = await openWithPosts()
    browser.commits.length = 0
    await api.patch(1, { title: 'Edited' })
    await flush()
    const write = expect.stringMatching(/^outbox\//)
    expect(browser.commits).toEqual([['sequence', write], [write], ['row/posts/1', write]])
  })

  test('rows from before persist was called are stored, and those of unlisted resources are not', async () => {
    const { browser, load } = await setUpApp()
    const app = load()
    await app.api.list()
    await app.users.getApiHandlers().list()
    await (await app.start({ resources: [app.posts] })).flush()
    expect([...browser.disk.keys()].sort()).toEqual([
      'meta',
      'query/posts/posts.list()',
      'row/posts/1',
      'row/posts/2',
    ])
  })

  test('a late answer in one tab does not replace what another has stored since', async () => {
    const { server, clock, open } = await setUpApp()
    const options = { resource: { offline: false } }
    const [slow, quick] = [await open(options), await open(options)]
    const held = server.hold('GET /posts')
    const read = slow.api.list()
    await held.apply()
    clock.advance(10)
    await quick.api.patch(1, { title: 'Edited' })
    await quick.api.delete(2)
    await held.answer()
    await read
    const third = await open()
    expect(third.titles()).toEqual(['Edited'])
  })

  test("a partial row in a tab with old data does not undo another tab's edit", async () => {
    const { clock, open, openWithPosts } = await setUpApp()
    const options = { resource: { offline: false } }
    const [behind, ahead] = [await openWithPosts(options), await open(options)]
    clock.advance(10)
    await ahead.api.patch(1, { title: 'Edited' })
    await ahead.flush()
    clock.advance(10)
    behind.posts.forceUpdate({ id: 1, likes: 3 })
    await behind.flush()
    expect((await open()).posts.getState()[1]).toMatchObject({ title: 'Edited', likes: 3 })
  })

  test('an answer is stored for the fields that a later partial row left out', async () => {
    const { server, clock, open, openWithPosts } = await setUpApp()
    const first = await openWithPosts()
    server.db.posts[0].title = 'Changed'
    const held = server.hold('GET /posts')
    const read = first.api.list()
    await held.apply()
    clock.advance(10)
    first.posts.forceUpdate({ id: 1, likes: 3 })
    await held.answer()
    await read
    expect((await open()).posts.getState()[1]).toMatchObject({ title: 'Changed', likes: 3 })
  })

  test('eviction removes nothing from the storage, nor does a partial row after it', async () => {
    const { open, openWithPosts, pass } = await setUpApp()
    const first = await openWithPosts({ cache: { gcTime: 1000 } })
    await pass(5000)
    expect(first.posts.getState()).toEqual({})
    first.posts.forceUpdate({ id: 1, title: 'Partial' }, { partial: true })
    await first.flush()
    const { posts, titles } = await open()
    expect(titles()).toEqual(['Partial', 'Two'])
    expect(posts.getState()[1].userId).toBe(1)
  })

  test('clearStore removes one resource with its writes, and leaves the others', async () => {
    const { browser, online, open, openWithPosts } = await setUpApp()
    const first = await openWithPosts()
    await first.users.getApiHandlers().list()
    online.set(false)
    ignore(first.api.patch(1, { title: 'Edited' }))
    await first.flush()
    first.posts.clearStore()
    await first.flush()
    expect(browser.records('row/')).toMatchObject([{ table: 'users' }])
    expect((await open()).statuses()).toEqual([])
  })
})

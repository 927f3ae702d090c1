import { createCache, createResource } from '@restweave/core'
import { syncTabs } from '@restweave/core/persist'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { failure, watch } from '../support/index.ts'
import { ignore, setUpApp } from './app.ts'

describe.each([
  ['syncTabs alone', false],
  ['an outbox', true],
])('with %s', (_, offline) => {
  async function setUpTabs(options = {}) {
    const world = await setUpApp()
    const open = async () => {
      const app = world.load({ sync: true, resource: { offline }, ...options })
      if (offline) await app.start()
      await app.api.list()
      return app
    }
    const [a, b] = [await open(), await open()]
    await world.pass()
    world.server.forget()
    const deliverAll = async () => {
      a.tab.isMuted = b.tab.isMuted = false
      while (world.browser.mail.length) world.browser.deliver()
      await world.server.idle()
    }
    return { ...world, a, b, deliverAll }
  }

  test('an edit, a create and a delete reach the other tab with no request and no echo', async () => {
    const { server, browser, a, b, pass } = await setUpTabs()
    const list = watch(b.posts.list())
    browser.posted = 0
    await a.api.patch(1, { title: 'Edited' })
    await a.api.create({ title: 'Three' })
    await a.api.delete(2)
    await pass()
    expect(list.seen(({ data }) => data.map(({ title }) => title).join())).toEqual([
      'Edited,Two',
      'Edited,Two,Three',
      'Edited,Three',
    ])
    expect(server.lines(/^GET/)).toEqual([])
    if (!offline) expect(browser.posted).toBe(3)
  })

  test('a put removes fields in the other tab too', async () => {
    const { server, a, b } = await setUpTabs()
    await a.api.put(1, { title: 'Bare' })
    await server.idle()
    expect(b.posts.getState()[1]).toEqual({ id: 1, title: 'Bare' })
  })

  test('a put removes a field that only the other tab had', async () => {
    const { server, a, b } = await setUpTabs()
    b.cache.hydrate({
      ...b.cache.dehydrate(),
      tables: [{ name: 'posts', rows: [[1, { id: 1, old: 1 }, 0, 0]], queries: [] }],
    })
    await a.api.put(1, { title: 'Same fields', userId: 1 })
    await server.idle()
    expect(b.posts.getState()[1]).toEqual({ id: 1, title: 'Same fields', userId: 1 })
  })

  test.each([0, 10])(
    "a read from %i ms before another tab's writes undoes neither, in any tab",
    async (ms) => {
      const { server, clock, a, b } = await setUpTabs()
      const held = server.hold('GET /posts')
      const read = b.api.list()
      await held.apply()
      clock.advance(ms)
      await a.api.patch(1, { title: 'Edited' })
      await a.api.delete(2)
      await held.answer()
      await read
      for (const app of [a, b]) expect(app.titles()).toEqual(['Edited'])
    },
  )

  test('an old answer that crosses the news of a write loses in both tabs', async () => {
    const { server, clock, a, b, deliverAll } = await setUpTabs()
    a.tab.isMuted = b.tab.isMuted = true
    const held = server.hold('GET /posts')
    const read = b.api.list()
    await held.apply()
    clock.advance(10)
    await a.api.patch(1, { title: 'Edited' })
    await a.api.delete(2)
    await held.answer()
    await read
    const seen = watch(a.posts.list())
    await deliverAll()
    expect(seen.states).toEqual([])
    expect(b.titles()).toEqual(['Edited'])
  })

  test.each(['has landed', 'is in flight'])('late news loses to a later read that %s', async (when) => {
    const { server, clock, a, b, deliverAll } = await setUpTabs()
    a.tab.isMuted = true
    await a.api.patch(1, { title: 'Edited' })
    clock.advance(10)
    server.db.posts[0].title = 'Newest'
    const held = server.hold('GET /posts/1')
    const read = b.api.get(1)
    await held.apply()
    if (when === 'is in flight') await deliverAll()
    await held.answer()
    await read
    await deliverAll()
    for (const app of [a, b]) expect(app.titles()).toEqual(['Newest', 'Two'])
  })

  test('changes that cross in one millisecond have one winner, and a clock set back stops nothing', async () => {
    const { server, clock, a, b, deliverAll } = await setUpTabs()
    a.tab.isMuted = b.tab.isMuted = true
    a.posts.forceUpdate({ id: 1, title: 'a', fromA: true })
    b.posts.forceUpdate({ id: 1, title: 'b', fromB: true })
    await server.idle()
    await deliverAll()
    expect(a.posts.getState()).toEqual(b.posts.getState())
    expect(a.posts.getState()[1]).toMatchObject({ fromA: true, fromB: true })
    clock.set(clock.now() - 3_600_000)
    await a.api.patch(1, { title: 'Later' })
    await server.idle()
    expect(b.titles()).toEqual(['Later', 'Two'])
  })

  test('eviction in one tab removes nothing from another', async () => {
    const { a, b, pass } = await setUpTabs({ cache: { gcTime: 1000 } })
    watch(b.posts.list())
    await pass(5000)
    expect(a.posts.getState()).toEqual({})
    expect(b.titles()).toEqual(['One', 'Two'])
  })

  test('clear reaches every tab once, and what was on its way does not land', async () => {
    const { server, browser, a, b, deliverAll } = await setUpTabs()
    const events = []
    for (const { cache } of [a, b]) cache.subscribe(({ type }) => type === 'clear' && events.push(type))
    a.tab.isMuted = b.tab.isMuted = true
    b.posts.forceUpdate({ id: 9, title: 'Private' })
    a.cache.clear()
    await server.idle()
    await deliverAll()
    expect([a.posts.getState(), b.posts.getState()]).toEqual([{}, {}])
    expect(events).toHaveLength(2)
    expect(browser.records('row/')).toEqual([])
  })
})

describe('the outbox', () => {
  test('shows in every tab, is sent by one, and by another when that closes', async () => {
    const { server, online, openWithPosts } = await setUpApp()
    const [a, b, c] = [await openWithPosts(), await openWithPosts(), await openWithPosts()]
    online.set(false)
    const created = c.api.create({ title: 'Three' })
    await server.idle()
    for (const app of [a, b]) expect(app.titles()).toEqual(['One', 'Two', 'Three'])
    online.set(true)
    expect(await created).toEqual({ id: 100, title: 'Three' })
    a.close()
    await c.api.patch(created.tempId, { title: 'Three!' })
    expect(server.requests.map(({ headers }) => headers['x-tab'])).toEqual(['tab 1', 'tab 2'])
  })

  test('writes that two tabs make to one entity at once end the same everywhere', async () => {
    const { server, online, openWithPosts } = await setUpApp()
    const apps = [await openWithPosts(), await openWithPosts()]
    online.set(false)
    const saved = [1, 0].map((index) => apps[index].api.patch(1, { title: `from ${index}` }))
    await server.idle()
    const [last] = apps[0].titles()
    expect(apps[1].titles()[0]).toBe(last)
    online.set(true)
    await Promise.all(saved)
    expect(server.requests).toMatchObject([{}, { body: { title: last } }])
    for (const app of apps) expect(app.titles()[0]).toBe(last)
  })

  test('a write with credentials of its own is sent by its own tab', async () => {
    const { server, open } = await setUpApp()
    const [, other] = [await open(), await open()]
    await other.posts.getApiHandlers('special').patch(1, { title: 'Edited' })
    expect(server.requests).toMatchObject([{ headers: { authorization: 'special', 'x-tab': 'tab 2' } }])
  })

  test('a refusal reaches the caller in another tab, and is then not listed', async () => {
    const { server, openWithPosts, reported } = await setUpApp()
    const apps = [await openWithPosts(), await openWithPosts()]
    server.on('PATCH /posts/1', { status: 422, body: { title: 'is empty' } })
    const error = await failure(apps[1].api.patch(1, { title: '' }))
    expect(error).toMatchObject({ status: 422, outcome: 'rejected', body: { title: 'is empty' } })
    await server.idle()
    for (const { outbox } of apps) expect(outbox.getState()).toEqual({ writes: [], failed: [] })
    expect(reported()).toEqual([])
  })

  test('a tab that gets no message finds the outcome in the storage', async () => {
    const { server, online, openWithPosts, writes } = await setUpApp()
    const [a, b] = [await openWithPosts(), await openWithPosts()]
    online.set(false)
    const created = b.api.create({ title: 'Three' })
    await server.idle()
    a.tab.isMuted = true
    online.set(true)
    await server.idle()
    a.close()
    expect(await created).toEqual({ id: 100, title: 'Three' })
    expect(writes()).toEqual(['POST /posts'])
  })

  test('a tab records an answer that the sender announced and could not record', async () => {
    const { server, browser, openWithPosts, writes } = await setUpApp()
    const [a, b] = [await openWithPosts(), await openWithPosts()]
    const held = server.hold('POST /posts')
    ignore(a.api.create({ title: 'Three' }))
    await held.arrived()
    a.tab.storage.update = () => new Promise(() => {})
    await held.answer()
    a.close()
    await server.idle()
    expect(b.statuses()).toEqual([])
    expect(browser.records('outbox/')).toMatchObject([{ state: 'done' }])
    expect(writes()).toEqual(['POST /posts'])
  })

  test('is wiped by clear in every tab, even one that hears of it late', async () => {
    const { server, browser, online, openWithPosts, writes } = await setUpApp()
    const [a, b] = [await openWithPosts(), await openWithPosts()]
    online.set(false)
    const error = failure(a.api.patch(1, { title: 'Private' }))
    await server.idle()
    b.tab.isMuted = true
    b.cache.clear()
    await server.idle()
    a.posts.forceUpdate({ id: 9, title: 'Private' })
    online.set(true)
    expect((await error).code).toBe('aborted')
    await server.idle()
    expect([...browser.disk.keys()]).toEqual(['meta'])
    expect([a.posts.getState(), a.statuses(), writes()]).toEqual([{}, [], []])
  })

  test('keeps a write that is made right after a clear', async () => {
    const { server, online, open, openWithPosts } = await setUpApp()
    const [a, b] = [await openWithPosts({ sync: true }), await openWithPosts({ sync: true })]
    online.set(false)
    b.cache.clear()
    ignore(b.api.create({ title: 'Next user' }))
    await server.idle()
    for (const app of [a, b, await open()]) expect(app.statuses()).toEqual(['waiting'])
  })
})

test('syncTabs works over a real BroadcastChannel, until it is stopped', async () => {
  const [a, b, c] = [0, 1, 2].map(() => {
    const cache = createCache()
    const stop = syncTabs(cache, { channel: 'real' })
    onTestFinished(stop)
    return {
      stop,
      posts: createResource<any>({ name: 'posts', url: '/posts', client: () => expect.fail, cache }),
    }
  })
  b.stop()
  a.posts.forceUpdate({ id: 1, at: new Date(5) })
  await vi.waitFor(() => expect(c.posts.getResource(1)).toEqual({ id: 1, at: new Date(5) }))
  expect(b.posts.getState()).toEqual({})
})

test('a tab that hears of a clear before the storage does takes up none of the cleared writes', async () => {
  const { server, browser, online, open } = await setUpApp()
  const [first, second] = [await open(), await open()]
  online.set(false)
  void ignore(first.api.create({ title: 'Private' }))
  await first.flush()
  await server.idle()
  expect(second.statuses()).toEqual(['waiting'])

  browser.isManual = true
  first.cache.clear()
  await server.idle()
  while (browser.mail.length) browser.deliver()
  const seen = []
  for (
    let job;
    (await server.idle(), (job = browser.jobs.findIndex(({ tab }) => tab === second.tab))) >= 0;
  ) {
    browser.jobs.splice(job, 1)[0].run()
    await server.idle()
    seen.push(...second.statuses())
  }
  expect([seen, browser.records('outbox/')]).toEqual([[], []])
})

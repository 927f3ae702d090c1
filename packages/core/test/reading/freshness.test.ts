import { describe, expect, test } from 'vitest'
import { setUp, watch } from '../support/index.ts'
import { rows, setUpPages } from './paged.ts'

async function setUpPosts() {
  const world = await setUp({ posts: rows(2) })
  return { ...world, posts: world.resource('posts'), count: () => world.server.requests.length }
}

describe('poll', () => {
  test('counts from the end of a request, so that two never overlap', async () => {
    const { server, posts, pass, count } = await setUpPosts()
    const held = server.hold('GET /posts')
    watch(posts.list({}, { poll: 1000 }))
    await pass(5500)
    expect(count()).toBe(1)
    await held.answer()
    await pass(999)
    expect(count()).toBe(1)
    await pass(1)
    expect(count()).toBe(2)
  })

  test.each(['focus', 'online'])('pauses while %s is off, and asks once on return', async (toggle) => {
    const world = await setUpPosts()
    const { posts, pass, count } = world
    watch(posts.item(1, { poll: 1000 }))
    await pass(0)
    world[toggle].set(false)
    await pass(60_000)
    expect(count()).toBe(1)
    world[toggle].set(true)
    await pass(0)
    expect(count()).toBe(2)
    await pass(1000)
    expect(count()).toBe(3)
  })

  test('stays paused until the page is both visible and online', async () => {
    const { posts, pass, count, focus, online } = await setUpPosts()
    watch(posts.item(1, { poll: 1000 }))
    await pass(0)
    focus.set(false)
    online.set(false)
    await pass(2000)
    online.set(true)
    await pass(2000)
    expect(count()).toBe(1)
    focus.set(true)
    await pass(0)
    expect(count()).toBe(2)
  })

  test('goes on after a failure', async () => {
    const { server, posts, pass } = await setUpPosts()
    const view = watch(posts.list({}, { poll: 1000 }))
    await pass(0)
    const held = server.hold('GET /posts')
    await pass(1000)
    await held.refuse(500)
    expect(view.now).toMatchObject({ status: 'error', data: rows(2) })
    await pass(1000)
    expect(view.now.status).toBe('success')
  })

  test('subscribers share the shortest interval, and the last to leave stops it', async () => {
    const { clock, posts, pass, count } = await setUpPosts()
    const [slow, fast] = [5000, 1000].map((poll) => watch(posts.list({}, { poll })))
    await pass(1000)
    expect(count()).toBe(2)
    fast!.stop()
    await pass(1000)
    expect(count()).toBe(2)
    slow!.stop()
    expect([...clock.timers].filter((timer) => !timer.background)).toEqual([])
  })

  test('the shortest interval lasts until the last subscriber that asked for it leaves', async () => {
    const { posts, pass, count } = await setUpPosts()
    const [, first, second] = [5000, 1000, 1000].map((poll) => watch(posts.list({}, { poll })))
    first!.stop()
    await pass(1000)
    expect(count()).toBe(2)
    second!.stop()
    await pass(4999)
    expect(count()).toBe(2)
    await pass(1)
    expect(count()).toBe(3)
  })

  test('ends with its subscriber, though the options object has changed since', async () => {
    const { posts, pass, count } = await setUpPosts()
    const options = { poll: 1000, staleTime: 0 }
    const view = watch(posts.list({}, options))
    await pass(0)
    options.poll = 2000
    view.stop()
    await pass(5000)
    expect(count()).toBe(1)
  })

  test('subscribers that come and go do not put it off', async () => {
    const { posts, pass, count } = await setUpPosts()
    watch(posts.list({}, { poll: 1000 }))
    for (let step = 0; step < 4; step++) {
      await pass(300)
      watch(posts.list({}, { poll: 1000 })).stop()
    }
    expect(count()).toBe(2)
  })

  test('ends with its entity', async () => {
    const { server, posts, pass } = await setUpPosts()
    watch(posts.item(1, { poll: 1000 }))
    await pass(0)
    await posts.getApiHandlers().delete(1)
    await pass(1000)
    await pass(1000)
    expect(server.lines(/GET/)).toHaveLength(1)
  })

  test('asks nothing after clear', async () => {
    const { cache, posts, pass, count } = await setUpPosts()
    watch(posts.list({}, { poll: 1000 }))
    await pass(0)
    cache.clear()
    await pass(5000)
    expect(count()).toBe(1)
  })

  test('reads every loaded page', async () => {
    const { server, posts, pass } = await setUpPages('cursor')
    const view = watch(posts.pages({}, { poll: 1000 }))
    await posts.pages().loadPage(2)
    server.db.posts![4]!.title = 'Changed'
    await pass(1000)
    expect(view.now.data![4].title).toBe('Changed')
  })
})

describe.each([
  ['focus', 'refetchOnFocus'],
  ['online', 'refetchOnReconnect'],
])('when %s returns', (toggle, option) => {
  async function setUpAway() {
    const world = await setUpPosts()
    async function away(ms: number) {
      await world.pass(0)
      world[toggle].set(false)
      await world.pass(ms)
      world[toggle].set(true)
      await world.pass(0)
    }
    return { ...world, away }
  }

  test('a stale observed view refetches once, and a fresh or unobserved one does not', async () => {
    const { server, posts, away } = await setUpAway()
    watch(posts.item(1))
    watch(posts.item(1, { depth: 0 }))
    await posts.item(2).load()
    await away(29_999)
    expect(server.lines()).toHaveLength(2)
    await away(1)
    expect(server.lines().slice(2)).toEqual(['GET /posts/1'])
  })

  test(`${option}: false asks nothing`, async () => {
    const { posts, away, count } = await setUpAway()
    watch(posts.list({}, { [option]: false }))
    await away(60_000)
    expect(count()).toBe(1)
  })

  test('a failed view tries again', async () => {
    const { server, posts, away } = await setUpAway()
    const held = server.hold('GET /posts')
    const view = watch(posts.list())
    await held.drop()
    await away(1)
    expect(view.now.status).toBe('success')
  })

  test('a view whose refetch failed tries again, though its data is not yet stale', async () => {
    const { server, posts, away } = await setUpAway()
    const view = watch(posts.list())
    await server.idle()
    const held = server.hold('GET /posts')
    void posts.list().refetch()
    await held.drop()
    await away(1)
    expect(view.now.status).toBe('success')
  })

  test('the cache listens only while a view is observed', async () => {
    const world = await setUpAway()
    const view = watch(world.posts.list())
    await world.pass()
    expect(world[toggle].listeners.size).toBe(1)
    view.stop()
    expect(world[toggle].listeners.size).toBe(0)
  })
})

test('staleTime may depend on the data', async () => {
  const { resource, pass, count } = await setUpPosts()
  const jobs = resource('jobs', { url: '/posts', staleTime: (job) => (job.id === 1 ? Infinity : 0) })
  for (const id of [1, 2]) await jobs.item(id).load()
  await pass(1e9)
  for (const id of [1, 2]) await jobs.item(id).load()
  expect(count()).toBe(3)
})

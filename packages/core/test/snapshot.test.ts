import { readFileSync } from 'node:fs'
import { runInNewContext } from 'node:vm'
import { byPage, createEndpoint, hasOne, serializeSnapshot, type Cache } from '@restweave/core'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { createClock, failure, setUp, watch } from './support/index.ts'

async function setUpBlog() {
  const world = await setUp({
    users: [{ id: 'ada', name: 'Ada' }],
    posts: [1, 2, 3].map((id) => ({
      id,
      title: `Post ${id}`,
      at: `2020-01-0${id}T00:00:00.000Z`,
      author: { id: 'ada', name: 'Ada' },
    })),
  })
  const { resource, cache, client, server } = world
  server.on('GET /stats', { body: { visits: 7 } })
  const users = resource('users')
  const posts = resource('posts', {
    relations: { author: hasOne(() => users) },
    pagination: byPage({ page: '_page', size: '_limit', pageSize: 1 }),
    transformData: (wire: any) => (wire.at ? { ...wire, at: new Date(wire.at) } : wire),
  })
  const stats = createEndpoint({ name: 'stats', url: '/stats', client, cache })
  /** Sends the cache's snapshot through JSON into another. */
  function transfer(to: Cache = world.newCache()) {
    to.hydrate(JSON.parse(serializeSnapshot(cache.dehydrate())))
    server.forget()
    return to
  }
  return { ...world, users, posts, stats, transfer }
}

describe('a round trip', () => {
  test('items, lists, pages and endpoints show the same, with no request', async () => {
    const { posts, stats, transfer, server } = await setUpBlog()
    const views = [posts.item(1), posts.list({ id: [3, 2] }), posts.pages(), stats.view()]
    for (const view of views) await view.load()
    await posts.pages().loadNext()
    const there = transfer()
    for (const view of views) expect(watch<unknown>(view.in(there)).now).toEqual(view.getState())
    await server.idle()
    expect(server.lines()).toEqual([])
    expect(posts.in(there).getResource(1).at).toEqual(new Date('2020-01-01'))
    expect(posts.in(there).getResource(1).author).toBe(posts.in(there).getResource(2).author)
    expect(await posts.in(there).pages().loadNext()).toHaveLength(3)
    expect(server.lines()).toEqual(['GET /posts?_page=3&_limit=1'])
  })

  test('a partial entity stays partial, a deleted one deleted, and an invalidated one stale', async () => {
    const { posts, users, transfer, server } = await setUpBlog()
    await posts.list().load()
    await posts.getApiHandlers().delete(2)
    posts.invalidate(3)
    const there = transfer()
    expect(users.in(there).item('ada').getState().isPartial).toBe(true)
    expect([1, 2, 3].map((id) => watch(posts.in(there).item(id)).now.status)).toEqual([
      'success',
      'deleted',
      'success',
    ])
    await server.idle()
    expect(server.lines()).toEqual(['GET /posts/3'])
  })

  test('pending writes and client arguments are left out', async () => {
    const { posts, transfer, server, cache } = await setUpBlog()
    await posts.list().load()
    const api = posts.getApiHandlers({ headers: { authorization: 'secret' } })
    await api.get(1)
    const before = posts.list().getState().data
    const holds = ['PATCH /posts/1', 'DELETE /posts/2', 'POST /posts'].map(server.hold)
    const writes = [api.patch(1, { title: 'Unsure' }), api.delete(2), api.create({ title: 'Unsure' })].map(
      failure,
    )
    expect(JSON.stringify(cache.dehydrate())).not.toMatch(/Unsure|secret/)
    expect(posts.in(transfer()).list().getState().data).toEqual(before)
    for (const held of holds) await held.refuse()
    await Promise.all(writes)
  })

  test.each([0, 9e12])('age carries over, whatever the time is on the other side (%i)', async (now) => {
    const { posts, transfer, clock, newCache } = await setUpBlog()
    await posts.item(1).load()
    clock.advance(20_000)
    const otherClock = createClock(now)
    const view = posts.in(transfer(newCache({ clock: otherClock }))).item(1)
    otherClock.advance(9_999)
    expect(view.preview().isFetching).toBe(false)
    otherClock.advance(1)
    expect(view.preview().isFetching).toBe(true)
  })

  test('any mix of JSON, dates, maps, sets and bigints comes back as it was', async () => {
    const { resource, newCache } = await setUp()
    const things = resource('things')
    const key = fc.oneof(fc.string(), fc.constantFrom('$rw', '__proto__', 'constructor'))
    const anything = fc.anything({
      key,
      withDate: true,
      withMap: true,
      withSet: true,
      withBigInt: true,
      maxDepth: 3,
    })
    fc.assert(
      fc.property(anything, (value) => {
        const [from, to] = [newCache(), newCache()]
        things.in(from).forceUpdate({ id: 1, value })
        to.hydrate(JSON.parse(serializeSnapshot(from.dehydrate())))
        expect(things.in(to).getResource(1)).toEqual(things.in(from).getResource(1))
      }),
      { seed: 1, numRuns: 200, examples: [[new Date(NaN)], [-0], [{ $rw: ['Date', 0] }]] },
    )
  })

  test('a class needs a codec on both sides, and the error says so', async () => {
    class Money {
      constructor(readonly cents: number) {}
    }
    const codecs = {
      Money: {
        is: (value: unknown) => value instanceof Money,
        encode: (money: Money) => money.cents,
        decode: (cents: number) => new Money(cents),
      },
    }
    const { resource, cache, newCache } = await setUp()
    const prices = resource('prices')
    const [from, to] = [newCache({ codecs }), newCache({ codecs })]
    for (const one of [cache, from]) prices.in(one).forceUpdate({ id: 1, price: new Money(5) })
    expect(() => cache.dehydrate()).toThrow(/Money.*codecs/)
    expect(() => newCache().hydrate(from.dehydrate())).toThrow(/Money.*codecs/)
    to.hydrate(from.dehydrate())
    expect(prices.in(to).getResource(1).price).toStrictEqual(new Money(5))
  })
})

describe('hydrating a cache that is in use', () => {
  test('live data outranks the snapshot', async () => {
    const { posts, transfer, newCache } = await setUpBlog()
    await posts.list().load()
    const there = newCache()
    await posts.in(there).getApiHandlers().patch(1, { title: 'Live' })
    await posts.in(there).getApiHandlers().delete(2)
    transfer(there)
    expect(
      posts
        .in(there)
        .list()
        .getState()
        .data!.map((post) => post.title),
    ).toEqual(['Live', 'Post 3'])
  })

  test('a later snapshot replaces an earlier one, in one step', async () => {
    const { posts, transfer } = await setUpBlog()
    await posts.list().load()
    const there = transfer()
    const list = watch(posts.in(there).list())
    for (const id of [1, 2]) await posts.getApiHandlers().patch(id, { title: 'Later' })
    transfer(there)
    expect(list.states.map(({ data }) => data!.map((post) => post.title))).toEqual([
      ['Later', 'Later', 'Post 3'],
    ])
  })
})

test('serialized text stays text, as JSON and as a script', async () => {
  const { posts, cache } = await setUpBlog()
  posts.forceUpdate({ id: 1, title: '</script><script>alert(1)</script><!-- & \u2028' })
  const text = serializeSnapshot(cache.dehydrate())
  expect(text).not.toMatch(/[<>&\u2028]/)
  expect(JSON.parse(text)).toEqual(cache.dehydrate())
  expect(JSON.stringify(runInNewContext(`(${text})`))).toBe(JSON.stringify(cache.dehydrate()))
})

describe('a bad snapshot is refused, and changes nothing', () => {
  const good = { name: 'posts', rows: [[9, { id: 9 }, 0, 0]], queries: [] }
  const withTable = (table: unknown) => ({ format: 'restweave', version: 1, tables: [good, table] })
  const withQuery = (query: object) =>
    withTable({ name: 'users', rows: [], queries: [{ key: 'k', age: 0, ...query }] })
  test.each([
    ['nothing', undefined, /malformed/],
    ['text that was not parsed', '{"format":"restweave"}', /malformed/],
    ['a newer format', { ...withTable(good), version: 2 }, /version 2.*Upgrade/],
    ['no tables', { format: 'restweave', version: 1 }, /malformed/],
    ['a null table', withTable(null), /malformed/],
    ['a row with no id', withTable({ ...good, name: 'users', rows: [[null, {}, 0, 0]] }), /"users"/],
    ['a row that is text', withTable({ ...good, rows: [[1, 'row', 0, 0]] }), /malformed/],
    ['a broken tag', withTable({ ...good, rows: [[1, { at: { $rw: 7 } }, 0, 0]] }), /malformed/],
    ['an age that is text', withQuery({ age: 'old' }), /malformed/],
    ['a list with no ids', withQuery({ list: { params: {} } }), /malformed/],
    [
      'a page with no number',
      withQuery({ list: { params: {}, ids: [], complete: true, pages: [{ number: -1 }] } }),
      /malformed/,
    ],
  ])('%s', async (_, snapshot: any, message) => {
    const { posts, cache } = await setUpBlog()
    await posts.item(1).load()
    const before = cache.dehydrate()
    expect(() => cache.hydrate(snapshot)).toThrow(
      expect.objectContaining({ code: 'invalid', message: expect.stringMatching(message) }),
    )
    expect(cache.dehydrate()).toEqual(before)
  })
})

// Pages that were rendered by an earlier release stay in caches and CDNs. Never regenerate this file.
test('a snapshot of format version 1 opens, and its views need no request', async () => {
  const { posts, users, stats, cache, server } = await setUpBlog()
  cache.hydrate(JSON.parse(readFileSync(new URL('./snapshot-v1.json', import.meta.url), 'utf8')))
  expect(watch(posts.item(1)).now).toMatchObject({
    isFetching: false,
    data: { title: 'Post 1', at: new Date('2020-01-01'), author: { id: 'ada', name: 'Ada' } },
  })
  expect(watch(posts.list({ id: [1, 2] })).now).toMatchObject({ ids: [1, 2], total: 2 })
  expect(watch(posts.pages()).now).toMatchObject({ ids: [1, 2], page: 2, hasNext: true })
  expect(watch(posts.item(4)).now.status).toBe('deleted')
  expect(watch(stats.view()).now.data).toEqual({ visits: 7 })
  expect(users.item('ada').getState().isPartial).toBe(true)
  expect(users.getResource('kinds')).toEqual({
    id: 'kinds',
    values: [
      new Map([[1, new Set([2n])]]),
      new URL('https://example.test/'),
      NaN,
      undefined,
      { $rw: 'text' },
    ],
  })
  await server.idle()
  expect(server.lines()).toEqual([])
})

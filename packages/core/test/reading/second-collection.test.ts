import { byCursor, byLink, byPage, createEndpoint, hasOne } from '@restweave/core'
import { expect, test } from 'vitest'
import { idsOf, range } from '../servers/start.ts'
import { setUp, watch } from '../support/index.ts'

async function setUpFeed(options = {}, postOptions = {}) {
  const all = range(5).map((id) => ({ id, userId: 1, tag: 'a' }))
  const world = await setUp({ posts: all, feed: all, users: [{ id: 1, name: 'Ada' }] })
  const users = world.resource('users')
  const relations = { user: hasOne(() => users, { foreignKey: 'userId' }) }
  const posts = world.resource('posts', { relations, ...postOptions })
  const feed: any = createEndpoint({
    name: 'feed',
    url: '/feed',
    client: world.client,
    into: posts,
    dataType: 'list',
    ...options,
  })
  return { ...world, posts, feed }
}

const pagination = byPage({ page: '_page', size: '_limit', pageSize: 2 })

test('pages loads an endpoint’s list a page at a time, into the resource', async () => {
  const { server, posts, feed } = await setUpFeed({ pagination })
  const view = feed.pages({ tag: 'a' })
  await view.load()
  expect(view.getState()).toMatchObject({ ids: [1, 2], total: 5, hasNext: true })
  expect(idsOf(await view.loadAll())).toEqual(range(5))
  expect(view.getState().data[0]).toBe(posts.getResource(1))
  expect(server.lines()[2]).toBe('GET /feed?tag=a&_page=3&_limit=2')
})

test('pages follow invalidate, and go on in another cache', async () => {
  const { server, feed, cache, newCache, pass } = await setUpFeed({ pagination })
  const view = watch<any>(feed.pages())
  await pass()
  server.db.feed = server.db.feed!.slice(1)
  feed.invalidate()
  await pass()
  expect(view.now.ids).toEqual([2, 3])
  const other = newCache()
  other.hydrate(JSON.parse(JSON.stringify(cache.dehydrate())))
  expect(idsOf(await feed.pages().in(other).loadNext())).toEqual([2, 3, 4, 5])
})

test('parseResponse gives the next link, under the URL’s params', async () => {
  const parseResponse = (body) => ({ items: body.rows, next: body.more })
  const { server, feed } = await setUpFeed({ url: '/users/:id/feed', pagination: byLink(), parseResponse })
  server.on('GET /users/1/feed', ({ query }) => ({
    body: { rows: [{ id: query.size }], more: query.size ? null : '?p=2' },
  }))
  expect(idsOf(await feed.pages({ id: 1 }).loadAll())).toEqual([0, 1])
})

test('a function gets the params of each page in its argument', async () => {
  const request = async ({ cursor = 1, step }) => ({
    items: [{ id: cursor }],
    next: cursor < 5 && cursor + step,
  })
  const { feed } = await setUpFeed({ url: undefined, request, pagination: byCursor() })
  expect(idsOf(await feed.pages({ step: 2 }).loadAll())).toEqual([1, 3, 5])
})

test.each(['call', 'view', 'pages'])('%s takes include', async (kind) => {
  const { feed } = await setUpFeed({ pagination })
  const result = feed[kind]({}, { include: { user: true } })
  expect((await (result.load?.() ?? result))[0].user.name).toBe('Ada')
})

test('with its own matches and compare, it follows writes with no read', async () => {
  const { server, posts, feed, pass } = await setUpFeed(
    { matches: (post, { tag }) => post.tag === tag, compare: () => (a, b) => a.id - b.id },
    { matches: () => false },
  )
  const view = watch<any>(feed.view({ tag: 'a' }))
  await pass()
  await posts.getApiHandlers().patch(2, { tag: 'b' })
  await posts.getApiHandlers().create({ id: 0.5, tag: 'a' })
  await pass()
  expect(view.now.ids).toEqual([0.5, 1, 3, 4, 5])
  expect(server.lines(/GET/)).toHaveLength(1)
})

test.each(['list', 'item'])('with summaries, the %s is partial', async (dataType) => {
  const { posts, feed } = await setUpFeed({
    summaries: true,
    dataType,
    url: dataType === 'item' ? '/feed/1' : '/feed',
  })
  await feed.view().load()
  expect(posts.item(1).getState().isPartial).toBe(true)
})

test('the answer lands under the parent that the argument names', async () => {
  const { server, posts, feed, pass } = await setUpFeed(
    { url: '/blogs/:blog/top' },
    { url: '/blogs/:blog/posts', scoped: true },
  )
  server.on(/top/, ({ segments }) => ({ body: [{ id: 1, of: segments[1] }] }))
  await feed.call({ blog: 'a' })
  watch(feed.view({ blog: 'b' }))
  await pass()
  expect(['a', 'b'].map((blog) => posts.at({ blog }).getResource(1).of)).toEqual(['a', 'b'])
  feed.invalidate()
  await pass()
  expect(server.lines(/b\/top/)).toHaveLength(2)
})

test('pagination with no list to page is refused', async () => {
  await expect(setUpFeed({ pagination, dataType: 'item' })).rejects.toThrow(/feed.*pages only/)
})

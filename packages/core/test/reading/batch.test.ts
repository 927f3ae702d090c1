import { expect, test } from 'vitest'
import { idsOf, range } from '../servers/start.ts'
import { failure, setUp, watch } from '../support/index.ts'
import { rows } from './paged.ts'

async function setUpBatch(batch = {}, options = {}) {
  const world = await setUp({ posts: rows(200) })
  const posts = world.resource('posts', { batch: { param: 'id', ...batch }, ...options })
  return { ...world, posts, api: posts.getApiHandlers() }
}

test('200 gets in one tick with maxSize 50 are 4 requests', async () => {
  const { server, api } = await setUpBatch({ maxSize: 50 })
  const ids = range(200).reverse()
  expect(idsOf(await Promise.all(ids.map((id) => api.get(id))))).toEqual(ids)
  expect(server.requests.map(({ query }) => query.getAll('id').length)).toEqual([50, 50, 50, 50])
})

test('item views that subscribe together are one request, and are then fresh', async () => {
  const { server, posts } = await setUpBatch()
  const views = range(3).map((id) => watch(posts.item(id)))
  await server.idle()
  expect(views.map((view) => view.now.data)).toEqual(rows(3))
  await posts.item(2).load()
  expect(server.lines()).toEqual(['GET /posts?id=1&id=2&id=3'])
})

test('a lone get uses the entity’s own URL, and a repeated id is asked for once', async () => {
  const { server, api } = await setUpBatch()
  await Promise.all([api.get(1), api.get('1')])
  await Promise.all([api.get(1), api.get(2), api.get('1')])
  expect(server.lines()).toEqual(['GET /posts/1', 'GET /posts?id=1&id=2'])
})

test('delay gathers gets from several ticks', async () => {
  const { server, api, pass } = await setUpBatch({ delay: 20 })
  const first = api.get(1)
  await pass(19)
  const second = api.get(2)
  await pass(1)
  expect(idsOf(await Promise.all([first, second]))).toEqual([1, 2])
  expect(server.lines()).toEqual(['GET /posts?id=1&id=2'])
})

test('an id that the answer leaves out is fetched alone, and is not taken for deleted', async () => {
  const { server, api } = await setUpBatch()
  server.on('GET /posts', { body: rows(1) })
  expect(await Promise.all([api.get(1), api.get(2)])).toEqual(rows(2))
  expect(server.lines()).toEqual(['GET /posts?id=1&id=2', 'GET /posts/2'])
})

test('a failed batch fails each get, and the next batch is a new request', async () => {
  const { server, api } = await setUpBatch()
  const held = server.hold('GET /posts')
  const failed = Promise.all([failure(api.get(1)), failure(api.get(2))])
  await held.refuse(500)
  expect(await failed).toMatchObject([{ status: 500 }, { status: 500 }])
  expect(await Promise.all([api.get(1), api.get(2)])).toEqual(rows(2))
})

test('a 404 for the whole batch removes no entity', async () => {
  const { server, posts, api } = await setUpBatch()
  posts.forceUpdate(rows(2))
  server.on('GET /posts', { status: 404 })
  await Promise.allSettled([api.get(1), api.get(2)])
  expect(Object.values(posts.getState())).toEqual(rows(2))
})

test('a batch whose callers have all aborted hangs up', async () => {
  const { server, api } = await setUpBatch()
  const controller = new AbortController()
  const { signal } = controller
  const held = server.hold('GET /posts?id=3&id=4')
  const both = Promise.all([failure(api.get(3, { signal })), failure(api.get(4, { signal }))])
  await held.arrived()
  controller.abort()
  expect(await both).toMatchObject([{ code: 'aborted' }, { code: 'aborted' }])
  await expect.poll(held.isClosed).toBe(true)
})

test('a get that is aborted in flight does not fail its neighbours', async () => {
  const { server, api } = await setUpBatch()
  const controller = new AbortController()
  const held = server.hold('GET /posts')
  const [failed, other] = [failure(api.get(1, { signal: controller.signal })), api.get(2)]
  await held.arrived()
  controller.abort()
  await held.answer()
  expect([(await failed).code, (await other).id]).toEqual(['aborted', 2])
})

test('gets with other headers or with params are not mixed', async () => {
  const { server, api } = await setUpBatch()
  const as = (name) => api.with({ headers: { authorization: name } })
  await Promise.all([as('a').get(1), as('b').get(2), as('a').get(3), api.get(4, { params: { full: 1 } })])
  expect(server.requests.map(({ url, headers }) => `${url} ${headers.authorization}`).sort()).toEqual([
    '/posts/2 b',
    '/posts/4?full=1 undefined',
    '/posts?id=1&id=3 a',
  ])
})

test('a get after a write does not join a batch from before it', async () => {
  const { server, api } = await setUpBatch()
  const held = server.hold('GET /posts')
  const early = Promise.all([api.get(1), api.get(2)])
  await held.apply()
  await api.patch(1, { title: 'Edited' })
  server.db.posts![0]!.likes = 1
  const late = api.get(1)
  await held.answer()
  expect(await late).toMatchObject({ title: 'Edited', likes: 1 })
  expect((await early)[0].title).toBe('Edited')
})

test('a bad id fails its own get alone', async () => {
  const { api } = await setUpBatch()
  const results = await Promise.allSettled([api.get(1), api.get(undefined as any), api.get(''), api.get(2)])
  expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'rejected', 'fulfilled'])
})

test('a get never resolves to a summary', async () => {
  const { server, api } = await setUpBatch({}, { summaries: true })
  server.on('GET /posts', { body: [{ id: 1 }, { id: 2 }] })
  expect(await Promise.all([api.get(1), api.get(2)])).toEqual(rows(2))
})

test('each parent of a nested URL has a batch of its own', async () => {
  const { server, posts } = await setUpBatch({}, { url: '/blogs/:blog/posts', scoped: true })
  server.on(/GET/, ({ query, segments }) => ({
    body: query.getAll('id').map((id) => ({ id, in: segments[1] })),
  }))
  const get = (blog, id) => posts.at({ blog }).getApiHandlers().get(id)
  const got = await Promise.all([get('a', 1), get('b', 1), get('a', 2), get('b', 2)])
  expect(got.map((post) => post.in + post.id)).toEqual(['a1', 'b1', 'a2', 'b2'])
  expect(server.lines()).toHaveLength(2)
})

test('clear during the delay sends nothing', async () => {
  const { server, cache, api, pass } = await setUpBatch({ delay: 20 })
  const failed = Promise.all([failure(api.get(1)), failure(api.get(2))])
  cache.clear()
  await pass()
  expect(await failed).toMatchObject([{ code: 'aborted' }, { code: 'aborted' }])
  expect(server.lines()).toEqual([])
})

test.each([{ param: undefined }, { maxSize: 0 }])('a batch option of %o is refused', async (batch) => {
  await expect(setUpBatch(batch)).rejects.toThrow(/posts.*batch/)
})

import { createEndpoint } from '@restweave/core'
import { connect } from '@restweave/redux'
import { expect, test } from 'vitest'
import { createStore, failure, setUpResources, setUpStore } from './store.ts'

const ids = (rows: any[]) => rows.map(({ id }) => id)

test('a list follows a create, its real id and a delete', async () => {
  const { store, posts } = await setUpStore()
  const listed = () => ids(posts.selectors.list(store.getState()))
  expect(listed()).toEqual([])
  await store.dispatch(posts.actions.list())
  const creating = store.dispatch(posts.actions.create({ title: 'New' }))
  expect(listed()).toEqual([1, 2, 3, creating.tempId])
  expect(posts.selectors.status(store.getState(), 'create')).toBe('loading')
  await creating
  await store.dispatch(posts.actions.delete(1))
  expect(listed()).toEqual([2, 3, 100])
  expect(posts.selectors.request(store.getState(), 'list').total).toBe(3)
  expect(posts.selectors.request(store.getState(), 'create')).toMatchObject({ status: 'success', ids: [100] })
})

test('results keep their identity until what they hold changes, whatever else is selected', async () => {
  const { store, posts, users } = await setUpStore()
  const { list, all, item, entity } = posts.selectors
  for (const draft of [true, false]) await store.dispatch(posts.actions.list({ draft }))
  const read = (state = store.getState()) => [
    list(state, { draft: false }),
    item(state, 1),
    entity(state, 1),
    list(state, { draft: true }),
    all(state),
  ]
  const keptBy = async (change: () => unknown) => {
    const before = read()
    await change()
    return read().map((result, index) => result === before[index])
  }
  expect(await keptBy(() => store.dispatch(posts.actions.list({ draft: false })))).not.toContain(false)
  expect(await keptBy(() => posts.forceUpdate({ id: 3, title: 'New' }))).toEqual([
    true,
    true,
    true,
    false,
    false,
  ])
  expect(await keptBy(() => users.forceUpdate({ id: 2 }))).not.toContain(false)
  expect(await keptBy(() => users.forceUpdate({ id: 1, name: 'Ann' }))).toEqual([
    true,
    true,
    false,
    true,
    true,
  ])
  expect(entity(store.getState(), 1).author).toEqual({ id: 1, name: 'Ann' })
  expect(item(store.getState(), 'constructor')).toBeUndefined()
})

test('a read goes from idle through loading, and keeps its rows when a refetch fails', async () => {
  const { store, posts, server } = await setUpStore()
  const { status, error, list, request } = posts.selectors
  expect(status(store.getState(), 'list')).toBe('idle')
  const first = store.dispatch(posts.actions.list())
  expect(status(store.getState(), 'list')).toBe('loading')
  await first
  expect(status(store.getState(), 'get', 1)).toBe('success')
  server.on('GET /posts', { status: 500 })
  const second = failure(store.dispatch(posts.actions.list()))
  expect(request(store.getState(), 'list')).toMatchObject({ status: 'success', isFetching: true })
  await second
  expect([status(store.getState(), 'list'), error(store.getState(), 'list').status]).toEqual(['error', 500])
  expect(list(store.getState())).toHaveLength(3)
})

test('an older read that fails late does not spoil a newer answer', async () => {
  const { store, posts, server } = await setUpStore()
  const slow = server.hold('GET /posts')
  const failed = failure(store.dispatch(posts.actions.list()))
  await slow.arrived()
  posts.invalidate()
  await store.dispatch(posts.actions.list())
  await slow.refuse(500)
  await failed
  expect(posts.selectors.request(store.getState(), 'list')).toMatchObject({
    status: 'success',
    isFetching: false,
  })
})

test('writes to one entity are loading until the last has settled', async () => {
  const { store, posts } = await setUpStore()
  const [first, second] = ['A', 'B'].map((title) => store.dispatch(posts.actions.patch(1, { title })))
  await first
  expect(posts.selectors.status(store.getState(), 'patch', 1)).toBe('loading')
  await second
  expect(posts.selectors.status(store.getState(), 'patch', 1)).toBe('success')
  await store.dispatch(posts.actions.publish(3))
  expect(posts.selectors.status(store.getState(), 'publish', 3)).toBe('success')
})

test('pages follow loading, turning back and resetting, each window on its own', async () => {
  const { store, posts, server } = await setUpStore()
  const { page, pages, pagination } = posts.selectors
  const read = (state = store.getState()) => [ids(page(state)), ids(pages(state)), pagination(state)]
  await store.dispatch(posts.actions.loadNext())
  expect(read()).toEqual([[1, 2], [1, 2], { page: 1, hasNext: true, total: 3 }])
  const first = page(store.getState())
  await store.dispatch(posts.actions.loadNext())
  expect(read()).toEqual([[3], [1, 2, 3], { page: 2, hasNext: false, total: 3 }])
  expect(page(store.getState(), {}, { page: 1 })).toBe(first)
  await store.dispatch(posts.actions.loadPage(1))
  expect(server.lines()).toHaveLength(2)
  await store.dispatch(posts.actions.loadPage(2, {}, { key: 'side' }))
  expect(ids(page(store.getState(), {}, { key: 'side' }))).toEqual([3])
  expect(read()).toEqual([[1, 2], [1, 2, 3], { page: 1, hasNext: true, total: 3 }])
  await store.dispatch(posts.actions.resetPages())
  expect(read()).toEqual([[], [], { page: 0, hasNext: false, total: undefined }])
})

test("an endpoint's selectors give each argument's data, status and error", async () => {
  const { store, stats, server } = await setUpStore()
  const { data, status, error } = stats.selectors
  await store.dispatch(stats.actions.call({ year: 1 }))
  const first = data(store.getState(), { year: 1 })
  await store.dispatch(stats.actions.call({ year: 1 }))
  server.on('GET /stats', { status: 503 })
  await failure(store.dispatch(stats.actions.call({ year: 2 })))
  expect(first).toEqual({ year: 1 })
  expect(data(store.getState(), { year: 1 })).toBe(first)
  expect([1, 2, 3].map((year) => status(store.getState(), { year }))).toEqual(['success', 'error', 'idle'])
  expect(error(store.getState(), { year: 2 })!.status).toBe(503)
})

test('endpoints into a resource give ids, and a write gives its latest answer', async () => {
  const { posts, client, cache } = await setUpResources()
  const feed = connect(createEndpoint({ name: 'feed', url: '/posts', client, into: posts, dataType: 'list' }))
  const top = connect(createEndpoint({ name: 'top', url: '/posts/2', client, into: posts, dataType: 'item' }))
  const echo = connect(
    createEndpoint({ name: 'echo', kind: 'write', cache, request: async (n: number) => ({ n }) }),
  )
  const { store } = createStore({ posts, feed, top, echo })
  for (const command of [feed.actions.call(), top.actions.call(), echo.actions.call(7)])
    await store.dispatch(command)
  posts.forceRemove(1)
  const state = store.getState()
  expect([feed.selectors.ids(state), top.selectors.ids(state)]).toEqual([[2, 3], [2]])
  expect(echo.selectors.data(state)).toEqual({ n: 7 })
})

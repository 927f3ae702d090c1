import { restActions } from '@restweave/redux'
import createSagaMiddleware from 'redux-saga'
import { put, select, takeEvery } from 'redux-saga/effects'
import { expect, test } from 'vitest'
import { createStore, failure, setUpResources, setUpStore, watch } from './store.ts'

test('each handler has a command, which resolves as the handler does and survives JSON', async () => {
  const { store, posts, stats, server } = await setUpStore()
  const run = (command: object) => store.dispatch(JSON.parse(JSON.stringify(command)))
  const { actions } = posts
  expect(await run(actions.list(undefined, { tag: 'x' }))).toHaveLength(3)
  expect(await run(actions.get(1, { include: { author: true } }))).toMatchObject({ author: { name: 'Ann' } })
  expect(await run(actions.create({ title: 'New' }))).toMatchObject({ id: 100 })
  await run(actions.put(1, { title: 'Put' }))
  await run(actions.patch(2, { title: 'Patched' }))
  await run(actions.with({ params: { notify: 1 } }).publish(3))
  await run(actions.remove(100))
  expect(await run(stats.actions.call({ year: 2020 }))).toEqual({ year: 2020 })
  expect(server.lines()).toEqual([
    'GET /posts',
    'GET /posts/1',
    'GET /users/1',
    'POST /posts',
    'PUT /posts/1',
    'PATCH /posts/2',
    'PATCH /posts/3?notify=1',
    'DELETE /posts/100',
    'GET /stats?year=2020',
  ])
})

test("a request's actions share an id, and carry its tag and answer", async () => {
  const { store, posts, actions } = await setUpStore()
  await store.dispatch(posts.actions.get(1, { tag: 'opened' }))
  const { meta } = actions.find(posts.actions.get.pending.match)
  expect(meta).toMatchObject({ resource: 'posts', handler: 'get', kind: 'read', id: 1, tag: 'opened' })
  expect(actions.at(-1)).toStrictEqual({ type: 'posts/get/succeeded', payload: { ids: [1] }, meta })
  expect(store.getState().restRequests[meta.key].status).toBe('success')
})

test('a failure rejects and is one action, even if no request was made', async () => {
  const { store, posts, actions } = await setUpStore()
  expect((await failure(store.dispatch(posts.actions.get(404)))).status).toBe(404)
  await failure(store.dispatch(posts.actions.get(undefined)))
  await failure(store.dispatch(restActions.load(posts.actions.get(405))))
  expect(actions.filter(posts.actions.get.failed.match).map(({ error }) => error.code)).toEqual([
    'http',
    'invalid',
    'http',
  ])
})

test('cancel aborts the commands with the same arguments, or all', async () => {
  const { store, posts, server, types } = await setUpStore()
  const holds = ['GET /posts/1', 'GET /posts/2', 'GET /posts'].map((line) => server.hold(line))
  const [one, two, page] = [posts.actions.get(1), posts.actions.get(2), posts.actions.loadNext()].map(
    (command) => failure(store.dispatch(command)),
  )
  for (const hold of holds) await hold.arrived()
  await store.dispatch(restActions.cancel(posts.actions.get('1')))
  expect((await one)!.code).toBe('aborted')
  expect([1, 2].map((id) => posts.selectors.status(store.getState(), 'get', id))).toEqual(['idle', 'loading'])
  await store.dispatch(restActions.cancel())
  expect([(await two)!.code, (await page)!.code]).toEqual(['aborted', 'aborted'])
  expect(types().filter((type) => type.endsWith('aborted'))).toHaveLength(3)
})

test('polling runs from start to stop, and starting twice polls once', async () => {
  const { store, posts, stats, server, pass } = await setUpStore()
  for (const command of [posts.actions.list(), posts.actions.list(), stats.actions.call({ year: 1 })])
    await store.dispatch(restActions.startPolling(command, 1000))
  await server.idle()
  server.db.posts!.pop()
  await pass(1000)
  expect(posts.selectors.list(store.getState())).toHaveLength(2)
  await store.dispatch(restActions.stopPolling(posts.actions.list()))
  await pass(1000)
  await store.dispatch(restActions.stopPolling())
  await pass(5000)
  expect([server.lines('GET /posts').length, server.lines('GET /stats').length]).toEqual([2, 3])
})

test('an observed list refetches when it goes stale, until its last unobserve', async () => {
  const { store, posts, server } = await setUpStore()
  const requestsAfter = async (...commands) => {
    for (const command of commands) await store.dispatch(command)
    await server.idle()
    return server.lines('GET /posts').length
  }
  const [observe, unobserve] = [restActions.observe, restActions.unobserve].map((make) =>
    make(posts.actions.list()),
  )
  const invalidate = posts.actions.cache.invalidate()
  expect(await requestsAfter(observe, observe)).toBe(1)
  expect(posts.selectors.list(store.getState())).toHaveLength(3)
  expect(await requestsAfter(unobserve, invalidate)).toBe(2)
  expect(await requestsAfter(unobserve, invalidate)).toBe(2)
})

test('load mirrors a list that was hydrated, with no request', async () => {
  const { store, posts, server, cache, newCache } = await setUpStore()
  const elsewhere = newCache()
  await posts.in(elsewhere).list({ draft: false }).load()
  cache.hydrate(elsewhere.dehydrate())
  server.forget()
  await store.dispatch(restActions.load(posts.actions.list({ draft: false })))
  expect(posts.selectors.list(store.getState(), { draft: false })).toHaveLength(2)
  expect(server.lines()).toEqual([])
})

test('cache commands change rows with no request', async () => {
  const { store, posts, users, server } = await setUpStore()
  const { cache } = posts.actions
  const rows = () => store.getState().restResources
  store.dispatch(cache.merge([1, 2, 3].map((id) => ({ id, title: 'Old', draft: true }))))
  store.dispatch(cache.update(1, { title: 'Updated' }))
  store.dispatch(cache.replace({ id: 2, title: 'Replaced' }))
  store.dispatch(cache.remove(3))
  store.dispatch(restActions.merge({ users: { 1: { id: 1 } } }))
  expect(rows()).toEqual({
    posts: { 1: { id: 1, title: 'Updated', draft: true }, 2: { id: 2, title: 'Replaced' } },
    users: { 1: { id: 1 } },
  })
  store.dispatch(users.actions.cache.reset())
  expect([Object.keys(rows().posts).length, rows().users]).toEqual([2, {}])
  store.dispatch(restActions.reset())
  expect(rows()).toEqual({ posts: {}, users: {} })
  await server.idle()
  expect(server.lines()).toEqual([])
})

test('a reset forgets the requests of its resource, and reset of all stops polling', async () => {
  const { store, posts, stats, server, pass } = await setUpStore()
  await store.dispatch(posts.actions.list())
  await store.dispatch(restActions.startPolling(stats.actions.call(), 1000))
  await server.idle()
  store.dispatch(posts.actions.cache.reset())
  expect(Object.keys(store.getState().restRequests)).toEqual(['stats.call()'])
  store.dispatch(restActions.reset())
  store.dispatch(stats.actions.invalidate())
  await pass(5000)
  expect(store.getState().restRequests).toEqual({})
})

test('invalidate refetches what is observed', async () => {
  const { store, posts, server } = await setUpStore()
  watch(posts.list())
  await server.idle()
  store.dispatch(posts.actions.cache.invalidate())
  await server.idle()
  expect(server.lines()).toEqual(['GET /posts', 'GET /posts'])
})

test('a command that cannot run is a clear error', async () => {
  const { posts, users } = await setUpResources()
  const { store } = createStore({ posts })
  const { get, create, cache } = posts.actions
  expect(() => get(1, { clientArgs: ['x'] })).toThrow('a command takes no `clientArgs`')
  expect(() => store.dispatch(users.actions.get(1))).toThrow('"users" was not passed')
  expect(() => store.dispatch(cache.update(9, {}))).toThrow('no cached entity 9')
  expect(() => store.dispatch(restActions.startPolling(create({}), 10))).toThrow(
    'cannot be loaded, observed or polled',
  )
  expect(() => store.dispatch(restActions.startPolling(get(1), NaN))).toThrow('positive number')
  expect(() => store.dispatch(restActions.cancel('get' as any))).toThrow('needs a command')
})

test("a saga takes a view's lifecycle action, sees its rows, and puts a command", async () => {
  const { sources, posts, users, server } = await setUpResources()
  const saga = createSagaMiddleware()
  const { store, types } = createStore(sources, { middleware: [saga] })
  saga.run(function* () {
    yield takeEvery(posts.actions.get.succeeded.match, function* ({ meta }: any): any {
      const post = yield select(posts.selectors.item, meta.id)
      yield put(users.actions.get(post.author))
      yield put(users.actions.get(404))
    })
  })
  watch(posts.item(1))
  await server.idle()
  expect(users.selectors.item(store.getState(), 1)).toEqual({ id: 1, name: 'Ann' })
  expect(types()).toContain('users/get/failed')
})

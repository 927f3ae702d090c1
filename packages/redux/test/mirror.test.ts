import { createResource } from '@restweave/core'
import createConnectedResource, { connect, connectToRestResources, restMiddleware } from '@restweave/redux'
import { applyMiddleware, combineReducers, compose, legacy_createStore } from 'redux'
import { expect, test, vi } from 'vitest'
import { createStore, failure, setUpResources, setUpStore, watch } from './store.ts'

const app = (state = {}) => state

test("restResources is each resource's own state, through an optimistic write and its rollback", async () => {
  const { store, posts, server } = await setUpStore()
  const title = () => {
    expect(store.getState().restResources.posts).toBe(posts.getState())
    return store.getState().restResources.posts[1].title
  }
  await posts.getApiHandlers().list()
  const write = server.hold('PATCH /posts/1')
  const refused = failure(posts.getApiHandlers().patch(1, { title: 'New' }))
  expect(title()).toBe('New')
  await write.refuse()
  await refused
  expect(title()).toBe('Post 1')
})

test('a batch is one state change, which leaves other tables and the app alone', async () => {
  const { store, posts, users, cache, server, actions } = await setUpStore()
  users.forceUpdate({ id: 1, name: 'Ann' })
  await posts.getApiHandlers().list()
  const before = store.getState()
  const states = new Set()
  store.subscribe(() => states.add(store.getState()))
  actions.length = 0
  cache.batch(() => {
    void posts.getApiHandlers().patch(1, { title: 'New' })
    void posts.getApiHandlers().delete(2)
    watch(posts.list({ draft: true }))
  })
  expect(states.size).toBe(1)
  expect(actions.map(({ type }) => type)).toEqual([
    'restweave/sync',
    'posts/patch/pending',
    'posts/delete/pending',
    'posts/list/pending',
  ])
  expect(actions[0].payload.resources).toEqual({ posts: { 1: posts.getState()[1], 2: null } })
  expect(store.getState().restResources.users).toBe(before.restResources.users)
  expect(store.getState().app).toBe(before.app)
  await server.idle()
})

test('a response that fills two tables and a list is one state change', async () => {
  const { store, posts, server } = await setUpStore()
  server.on('GET /posts', { body: [{ id: 1, author: { id: 9, name: 'Bo' } }] })
  const loading = posts.getApiHandlers().list()
  const states = new Set<any>()
  store.subscribe(() => states.add(store.getState()))
  await loading
  expect([...states]).toEqual([
    {
      app: {},
      restResources: { posts: { 1: { id: 1, author: 9 } }, users: { 9: { id: 9, name: 'Bo' } } },
      restRequests: { 'posts.list()': { status: 'success', isFetching: false, ids: [1], total: 1 } },
    },
  ])
})

test('state and actions are plain JSON with no credentials, and replay to the same state', async () => {
  const { store, actions, posts, stats, server, sources, newCache } = await setUpStore()
  server.on('PUT /posts/1', { status: 422, headers: { 'x-token': 'secret' }, body: { title: 'Too short' } })
  const api = posts
    .getApiHandlers({ headers: { authorization: 'secret' } })
    .with({ headers: { 'x-key': 'secret' } })
  await api.list({ _since: new Date(0) }, { tag: { at: new Date(0), undo() {} } })
  await api.create({ title: 'New' })
  await api.delete(2)
  await stats.call({ year: 2020 })
  await failure(api.put(1, {}))
  posts.forceUpdate({ id: '__proto__' })
  const text = JSON.stringify([store.getState(), actions])
  expect(text).not.toContain('secret')
  expect(JSON.parse(text)).toEqual([store.getState(), actions])
  expect(posts.selectors.error(store.getState(), 'put', 1)).toStrictEqual({
    name: 'RestError',
    code: 'http',
    message: expect.stringContaining('PUT'),
    status: 422,
    body: { title: 'Too short' },
    outcome: 'rejected',
  })
  const other = createStore(sources, { cache: newCache() }).store
  for (const action of JSON.parse(text)[1]) other.dispatch(action)
  expect(JSON.stringify(other.getState())).toBe(JSON.stringify(store.getState()))
})

test("with createStore and no middleware, the app's reducers get each request's actions", async () => {
  const { sources, posts } = await setUpResources()
  const seen = (types: string[] = [], { type }: any) => (type.startsWith('posts/') ? [...types, type] : types)
  const store = legacy_createStore(combineReducers({ seen }), connectToRestResources(sources))
  await posts.getApiHandlers().get(1)
  expect(store.getState().seen).toEqual(['posts/get/pending', 'posts/get/succeeded'])
  expect(() => store.dispatch(posts.actions.get(1))).toThrow(/needs restMiddleware/)
})

test.each(['inside', 'outside'])('the enhancer works %s the middleware', async (place) => {
  const { sources, posts } = await setUpResources()
  const types: string[] = []
  const log = () => (next: any) => (action: any) => (types.push(action.type), next(action))
  const enhancers = [applyMiddleware(log, restMiddleware), connectToRestResources(sources)]
  const store: any = legacy_createStore(
    app,
    compose(...(place === 'inside' ? enhancers : enhancers.reverse())) as any,
  )
  expect(await store.dispatch(posts.actions.get(1))).toMatchObject({ title: 'Post 1' })
  expect(types.filter((type) => type.startsWith('posts'))).toEqual([
    'posts/get',
    'posts/get/pending',
    'posts/get/succeeded',
  ])
})

test('the mirror survives replaceReducer', async () => {
  const { store, posts } = await setUpStore()
  posts.forceUpdate({ id: 1 })
  store.replaceReducer(combineReducers({ app, extra: () => 'new' }))
  posts.forceUpdate({ id: 2 })
  expect(store.getState().extra).toBe('new')
  expect(Object.keys(store.getState().restResources.posts)).toEqual(['1', '2'])
})

test('a reducer that throws on one action loses no other', async () => {
  const { sources, posts, errors, cache, server } = await setUpResources()
  const reducer = (state = {}, { meta, type }: any) => {
    if (meta?.id === 1 && type.endsWith('pending')) throw new Error('Broken')
    return state
  }
  const { store, actions } = createStore(sources, { reducer })
  cache.batch(() => [1, 2].forEach((id) => void posts.getApiHandlers().get(id)))
  await server.idle()
  expect(errors.splice(0)).toEqual([new Error('Broken')])
  expect(actions.filter(posts.actions.get.pending.match)).toHaveLength(2)
  expect(store.getState().restResources.posts).toBe(posts.getState())
})

test('a change that a throwing reducer kept from the store arrives with the next', async () => {
  const { sources, posts, errors } = await setUpResources()
  let isBroken = false
  const { store } = createStore(sources, { reducer: (state = {}) => (isBroken ? expect.fail() : state) })
  isBroken = true
  posts.forceUpdate({ id: 1 })
  isBroken = false
  store.dispatch({ type: 'other' })
  posts.forceUpdate({ id: 2 })
  expect(errors.splice(0)).toHaveLength(1)
  expect(store.getState().restResources.posts).toEqual({ 1: { id: 1 }, 2: { id: 2 } })
})

test('preloaded rows show at once, below live data, and are refetched when viewed', async () => {
  const { sources, posts, server } = await setUpResources()
  posts.forceUpdate({ id: 2, title: 'Live' })
  const preloadedState = {
    restResources: { posts: { 1: { id: 1, title: 'Saved' }, 2: { id: 2, title: 'Saved' } } },
    restRequests: {
      'posts.list()': { status: 'success', isFetching: true, ids: [2, 1] },
      'posts.get("3")': { status: 'loading', isFetching: true },
    },
  }
  const { store } = createStore(sources, { preloadedState })
  const titles = () => posts.selectors.list(store.getState()).map(({ title }: any) => title)
  expect(titles()).toEqual(['Live', 'Saved'])
  expect(posts.selectors.status(store.getState(), 'get', 3)).toBe('idle')
  expect(watch(posts.item(1)).now).toMatchObject({
    data: { title: 'Saved' },
    isFetching: true,
    isPartial: false,
  })
  watch(posts.item(2))
  await server.idle()
  expect(server.lines()).toEqual(['GET /posts/1'])
  const listing = store.dispatch(posts.actions.list())
  expect(titles()).toEqual(['Live', 'Post 1'])
  await listing
  expect(titles()).toEqual(['Post 1', 'Post 2', 'Post 3'])
})

test('a scoped resource is mirrored and preloaded under the parent that was passed', async () => {
  const { resource, server } = await setUpResources()
  server.on('GET /posts/1/notes', { body: [{ id: 2 }] })
  const notes = connect(resource('notes', { url: '/posts/:postId/notes', scoped: true })).at({ postId: 1 })
  const { store } = createStore({ notes }, { preloadedState: { restResources: { notes: { 1: { id: 1 } } } } })
  await store.dispatch(notes.actions.list())
  expect(notes.selectors.all(store.getState())).toEqual([{ id: 1 }, { id: 2 }])
  expect(notes.selectors.list(store.getState(), { postId: 1 })).toEqual([{ id: 2 }])
})

test('stores on different caches share nothing', async () => {
  const { sources, posts, newCache } = await setUpResources()
  const [a, b] = [1, 2].map(() => createStore(sources, { cache: newCache() }).store)
  await Promise.all([a.dispatch(posts.actions.get(1)), b.dispatch(posts.actions.get(2))])
  expect([a, b].map((store) => Object.keys(store.getState().restResources.posts))).toEqual([['1'], ['2']])
  expect(posts.getState()).toEqual({})
})

test('restRequests keeps only the latest requests of each handler', async () => {
  const { store, posts } = await setUpStore({ maxRequests: 2 })
  await store.dispatch(posts.actions.list())
  for (const id of [1, 2, 1, 3]) await store.dispatch(posts.actions.get(id))
  expect(Object.keys(store.getState().restRequests)).toEqual([
    'posts.list()',
    'posts.get("1")',
    'posts.get("3")',
  ])
})

test('a disconnected store hears nothing, and holds nothing in the cache', async () => {
  const { sources, posts, pass } = await setUpResources({ gcTime: 10 })
  const { store } = createStore(sources)
  await store.dispatch(posts.actions.list())
  await pass(10_000)
  expect(posts.selectors.list(store.getState())).toHaveLength(3)
  const listener = vi.fn()
  store.subscribe(listener)
  store.disconnectRestResources()
  await pass(10_000)
  expect(posts.getState()).toEqual({})
  expect(listener).not.toHaveBeenCalled()
})

test("rest-api-handler's names work", async () => {
  const { client, cache } = await setUpResources()
  const todos = createConnectedResource(
    'todos',
    '/todos',
    client,
    {},
    { cache, initialData: { 1: { id: 1 } } },
  )
  const store = legacy_createStore(app, connectToRestResources({ [todos.storeId]: todos }))
  expect(todos.getAllResources(store.getState())).toEqual({ 1: { id: 1 } })
})

test('a wrong set-up is a clear error', async () => {
  const { posts, client, newCache } = await setUpResources()
  const other = createResource({ name: 'other', url: '/other', client, cache: newCache() })
  expect(() => connectToRestResources({ articles: posts })).toThrow('"posts" is under the key "articles"')
  expect(() => connectToRestResources({ posts: {} as any })).toThrow('"posts" is not a resource')
  expect(() => connectToRestResources({ posts, other })).toThrow('"other" is in another cache')
  expect(() => connectToRestResources({ posts }, { maxRequests: 0 })).toThrow('maxRequests must be')
  expect(() => legacy_createStore(app, applyMiddleware(restMiddleware))).toThrow('needs the enhancer')
  expect(() => legacy_createStore(() => 0, connectToRestResources({ posts }))).toThrow(
    'must return an object',
  )
  expect(() => posts.selectors.all({})).toThrow('needs the whole state')
})

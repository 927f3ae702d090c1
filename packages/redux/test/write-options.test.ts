import { createEndpoint } from '@restweave/core'
import { connect, connectToRestResources, restActions } from '@restweave/redux'
import { legacy_createStore } from 'redux'
import { expect, test } from 'vitest'
import { createStore, failure, setUpResources, setUpStore, watch } from './store.ts'

const throughJson = (command: object) => JSON.parse(JSON.stringify(command))

test('changes show in one sync, and a refusal takes them back in one', async () => {
  const { store, posts, users, server } = await setUpStore()
  await Promise.all([posts, users].map(({ actions }) => store.dispatch(actions.list())))
  const seen: string[] = []
  store.subscribe(() => {
    const { restResources } = store.getState()
    seen.push(
      [
        ...Object.values<any>(restResources.posts).map(({ title }) => title),
        restResources.users[1].name,
      ].join(),
    )
  })
  const changes = [posts.change(2, null), users.change(1, { name: 'Bo' })]
  const command = posts.actions.patch(1, { title: 'x' }, { changes })
  expect(throughJson(command)).toStrictEqual(command)
  const held = server.hold('PATCH /posts/1')
  const error = failure(store.dispatch(throughJson(command)))
  await held.refuse()
  await error
  const before = 'Post 1,Post 2,Post 3,Ann'
  expect(seen.filter((one, index) => one !== seen[index - 1])).toEqual([before, 'x,Post 3,Bo', before])
})

test("an endpoint's command takes changes too", async () => {
  const { sources, posts, client, cache, server } = await setUpResources()
  const purge = connect(createEndpoint({ name: 'purge', method: 'POST', url: '/purge', client, cache }))
  const { store } = createStore({ ...sources, purge })
  await store.dispatch(posts.actions.list())
  server.on('POST /purge', { status: 204 })
  const done = store.dispatch(purge.actions.call({}, { changes: [posts.change(1, null)] }))
  expect(posts.selectors.list(store.getState())).toHaveLength(2)
  await done
})

test('invalidates names resources, endpoints and single views', async () => {
  const { store, posts, users, stats, server, pass } = await setUpStore()
  for (const view of [users.list(), stats.view({ year: 1 }), stats.view({ year: 2 })]) watch(view as any)
  const reads = async (invalidates) => {
    await pass()
    server.forget()
    await store.dispatch(throughJson(posts.actions.patch(1, { title: 'x' }, { invalidates })))
    await pass()
    return server.lines(/^GET/).sort()
  }
  expect(await reads([users, stats.actions.call({ year: 2 })])).toEqual(['GET /stats?year=2', 'GET /users'])
  expect(await reads(['stats'])).toEqual(['GET /stats?year=1', 'GET /stats?year=2'])
})

test('debounced commands leave as one request, and cancel undoes one', async () => {
  const { store, posts, server, pass, actions } = await setUpStore()
  await store.dispatch(posts.actions.list())
  server.forget()
  const saved = ['x', 'xy'].map((title) =>
    store.dispatch(posts.actions.patch(1, { title }, { debounce: 300 })),
  )
  const error = failure(store.dispatch(posts.actions.delete(2, { debounce: 300 })))
  expect(posts.selectors.list(store.getState())).toMatchObject([{ title: 'xy' }, { id: 3 }])
  await store.dispatch(restActions.cancel(posts.actions.delete(2)))
  expect(await error).toMatchObject({ code: 'aborted', outcome: 'unsent' })
  await pass(300)
  await Promise.all(saved)
  expect(server.lines()).toEqual(['PATCH /posts/1'])
  expect(posts.selectors.list(store.getState())).toMatchObject([{ title: 'xy' }, { id: 2 }, { id: 3 }])
  expect(actions.filter(posts.actions.patch.succeeded.match)).toHaveLength(2)
  expect(posts.selectors.status(store.getState(), 'patch', 1)).toBe('success')
})

test('headers reach the server, and are in no action and no state', async () => {
  const { store, posts, stats, server, actions } = await setUpStore()
  const headers = { 'x-key': 'secret' }
  await store.dispatch({ ...posts.actions.with({ headers }).get(1, { headers: { 'x-more': 'secret' } }) })
  await store.dispatch(stats.actions.call({ year: 1 }, { headers }))
  await failure(store.dispatch(posts.actions.patch(404, {}, { headers })))
  expect(server.requests).toMatchObject([
    { headers: { ...headers, 'x-more': 'secret' } },
    { headers },
    { headers },
  ])
  expect(JSON.stringify([actions, store.getState()])).not.toContain('secret')
})

test('what a command cannot hold or use is a clear error, and nothing is sent', async () => {
  const { posts, users, server } = await setUpResources()
  const { store } = createStore({ posts })
  const patch = (options) => posts.actions.patch(1, {}, options)
  const withHeaders = posts.actions.get(1, { headers: { 'x-key': 'secret' } })
  expect(() => patch({ changes: [posts.change(2, (post) => post)] })).toThrow('must be fields or null')
  expect(() => patch({ changes: [{ id: 2 }] })).toThrow('what resource.change() returns')
  for (const invalidates of [() => [posts], [posts.list()]])
    expect(() => patch({ invalidates })).toThrow('`invalidates` must be an array')
  for (const options of [{ changes: [users.change(1, null)] }, { invalidates: [users] }])
    expect(() => store.dispatch(patch(options))).toThrow('"users" was not passed')
  expect(() => store.dispatch(throughJson(withHeaders))).toThrow('this copy of it has none')
  expect(() => store.dispatch(restActions.load(withHeaders))).toThrow('takes no headers')
  await server.idle()
  expect(server.lines()).toEqual([])
})

test('connectToRestResources with no argument gives an empty mirror', () => {
  const store = legacy_createStore((app: object = { count: 1 }) => app, connectToRestResources())
  expect(store.getState()).toEqual({ count: 1, restResources: {}, restRequests: {} })
  expect(() => connectToRestResources(null as any)).toThrow('needs an object of resources')
})

import { createCache } from '@restweave/core'
import { createState } from '@restweave/core/state'
import { connectToRestResources, restMiddleware } from '@restweave/redux'
import { applyMiddleware, compose, legacy_createStore } from 'redux'
import { expect, test, vi } from 'vitest'
import { createStore, setUpResources, watch } from './store.ts'

const createUi = (options = {}) =>
  createState({
    name: 'ui',
    initial: { count: 0, pager: { index: 0 } },
    reducers: { add: (state, n: number) => ({ ...state, count: state.count + n }) },
    cache: createCache(),
    ...options,
  })

test("a mounted state's actions are plain, carry their tag, and replay in another store", () => {
  const ui = createUi()
  const { store, actions } = createStore({ ui })
  const { states } = watch(ui)
  ui.actions.add(2)
  ui.update('pager.index', (index) => index + 3, 'turned the page')
  expect(store.getState().localState.ui).toBe(ui.getState())
  expect(states).toHaveLength(2)
  expect(actions).toMatchObject([
    { type: 'ui/add', payload: [2] },
    { type: 'ui/pager.index.$set', payload: [3], meta: { tag: 'turned the page' } },
  ])
  const copy = createUi()
  const other = createStore({ ui: copy }).store
  for (const action of JSON.parse(JSON.stringify(actions))) other.dispatch(action)
  expect(copy.getState()).toEqual({ count: 2, pager: { index: 3 } })
})

test.each(['inside', 'outside'])('with the enhancer %s the middleware, an effect runs once', (place) => {
  const counts: number[] = []
  const ui = createUi({ effects: { add: (self: any) => counts.push(self.getState().count) } })
  const enhancers = [applyMiddleware(restMiddleware), connectToRestResources({ ui })]
  const enhancer: any = compose(...(place === 'inside' ? enhancers : enhancers.reverse()))
  const store = legacy_createStore((state = {}) => state, enhancer)
  ui.actions.add(1)
  store.dispatch({ type: 'ui/add', payload: [2] })
  expect(counts).toEqual([1, 3])
})

test("effects and child reducers see a request's actions", async () => {
  const { posts, cache } = await setUpResources()
  const loads = (count = 0, action: any) => (posts.actions.get.pending.match(action) ? count + 1 : count)
  const effects = { 'posts/get/succeeded': (self: any) => self.actions.add(5) }
  const ui = createUi({ cache, children: { loads }, effects })
  await createStore({ posts, ui }).store.dispatch(posts.actions.get(1))
  expect(ui.getState()).toMatchObject({ count: 5, loads: 1 })
})

test("preloaded state goes to the store's own cache", () => {
  const [ui, cache] = [createUi(), createCache()]
  createStore({ ui }, { cache, preloadedState: { localState: { ui: { count: 7 } } } })
  expect([ui.in(cache).getState().count, ui.getState().count]).toEqual([7, 0])
})

test('clearing the cache resets the mounted state', async () => {
  const { posts, cache } = await setUpResources()
  const ui = createUi({ cache })
  const { store } = createStore({ posts, ui })
  ui.actions.add(1)
  await store.dispatch(posts.actions.get(1))
  cache.clear()
  expect([store.getState().localState.ui.count, ui.getState().count]).toEqual([0, 0])
})

test('a disconnected state goes on by itself', () => {
  const ui = createUi()
  const { store } = createStore({ ui })
  const listener = vi.fn()
  ui.actions.add(1)
  store.subscribe(listener)
  store.disconnectRestResources()
  ui.actions.add(1)
  expect([ui.getState().count, listener.mock.calls.length]).toEqual([2, 0])
})

import { ActionCreators, instrument } from '@redux-devtools/instrument'
import { createState } from '@restweave/core/state'
import { connectToRestResources, restMiddleware } from '@restweave/redux'
import { applyMiddleware, compose, legacy_createStore } from 'redux'
import { expect, test, vi } from 'vitest'
import { setUpResources, watch } from './store.ts'

async function setUpDebugger() {
  const context = await setUpResources()
  const { sources, posts, cache, server } = context
  const effect = vi.fn()
  const ui = createState({
    name: 'ui',
    initial: 0,
    cache,
    reducers: { add: (count, n: number) => count + n },
    effects: { add: effect },
  })
  const enhancer = compose(
    applyMiddleware(restMiddleware),
    connectToRestResources({ ...sources, ui }),
    instrument(),
  )
  const store: any = legacy_createStore((state = {}) => state, enhancer as any)
  const list = watch(posts.list())
  await server.idle()
  const lifted = store.liftedStore
  return {
    ...context,
    store,
    lifted,
    ui,
    effect,
    titles: () => (list.now as any).data.map(({ title }: any) => title),
    newest: () => lifted.getState().stagedActionIds.length - 1,
    jump: (index: number) => lifted.dispatch(ActionCreators.jumpToState(index)),
  }
}

test('time travel changes what views show, and neither the confirmed data nor the history', async () => {
  const { store, posts, cache, server, pass, titles, newest, jump } = await setUpDebugger()
  const loaded = newest()
  await store.dispatch(posts.actions.patch(1, { title: 'Edited' }))
  await store.dispatch(posts.actions.create({ title: 'Added' }))
  await store.dispatch(posts.actions.delete(3))
  await pass()
  const [present, confirmed] = [newest(), cache.dehydrate()]
  server.forget()

  jump(loaded)
  expect(titles()).toEqual(['Post 1', 'Post 2', 'Post 3'])
  expect(cache.dehydrate()).toEqual(confirmed)
  jump(0)
  expect(titles()).toEqual([])
  for (let index = 0; index <= present; index++) jump(index)
  expect(titles()).toEqual(['Edited', 'Post 2', 'Added'])
  expect(cache.dehydrate()).toEqual(confirmed)
  await pass()
  expect([newest(), server.lines()]).toEqual([present, []])
  expect(store.getState().restResources.posts).toEqual(posts.getState())
})

test('an answer that lands during time travel is recorded, and shows on return', async () => {
  const { store, posts, server, titles, newest, jump } = await setUpDebugger()
  const loaded = newest()
  posts.forceUpdate({ id: 1, title: 'Edited' })
  jump(loaded)
  server.db.posts![1]!.title = 'Fresh'
  await posts.getApiHandlers().get(2)
  posts.forceUpdate({ id: 4, title: 'Pushed' })
  expect(titles()).toEqual(['Post 1', 'Post 2', 'Post 3'])
  jump(newest())
  expect(titles()).toEqual(['Edited', 'Fresh', 'Post 3', 'Pushed'])
  posts.forceRemove(3)
  expect(store.getState().restResources.posts).toBe(posts.getState())
  expect(posts.selectors.request(store.getState(), 'list').ids).toEqual([1, 2, 4])
})

test('skipping an action hides its change alone, and later ones still show', async () => {
  const { posts, lifted, titles, newest } = await setUpDebugger()
  posts.forceUpdate({ id: 1, title: 'Skipped' })
  const skipped = newest()
  lifted.dispatch(ActionCreators.toggleAction(skipped))
  posts.forceUpdate({ id: 2, title: 'Later' })
  expect(titles()).toEqual(['Post 1', 'Later', 'Post 3'])
  lifted.dispatch(ActionCreators.toggleAction(skipped))
  expect(titles()).toEqual(['Skipped', 'Later', 'Post 3'])
})

test('local state travels and replays, and its effects do not run again', async () => {
  const { ui, effect, lifted, newest, jump } = await setUpDebugger()
  ui.actions.add(1)
  const first = newest()
  ui.actions.add(10)
  jump(first)
  expect(ui.getState()).toBe(1)
  jump(newest())
  lifted.dispatch(ActionCreators.toggleAction(first))
  expect(ui.getState()).toBe(10)
  expect([effect.mock.calls.length, newest()]).toEqual([2, first + 1])
})

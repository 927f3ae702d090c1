import { createState } from '@restweave/core/state'
import { restweavePlugin } from '@restweave/pinia'
import { createPinia, disposePinia } from 'pinia'
import { expect, test } from 'vitest'
import { createApp, isProxy } from 'vue'
import { setUp } from '../../core/test/support/index.ts'
import { BLANK, POSTS, storeOf } from './support.ts'

async function setUpStore(pinia = createPinia(), options = {}) {
  const world = await setUp({ posts: POSTS })
  const posts = world.resource('posts')
  const make = () =>
    storeOf(
      (builder) => ({
        post: builder.view((id: number) => posts.item(id, options)),
        reload: builder.create({
          requestFn(id: number) {
            return this.postAction!(id)
          },
        }),
        rename: builder.create({
          requestFn: (title: string, { cache }) => posts.in(cache).getApiHandlers().patch(1, { title }),
        }),
      }),
      pinia,
    )
  return { ...world, posts, make }
}

test("the state holds the cache's own entity, and follows a write and its rollback", async () => {
  const { make, posts, server } = await setUpStore()
  const store = make()
  const done = store.postAction(1)
  expect(store.post).toEqual({ ...BLANK, isLoading: true })
  expect(await done).toEqual({ ...BLANK, data: POSTS[0] })
  expect(store.post.data).toBe(posts.getResource(1))
  expect(isProxy(store.postComputed.data)).toBe(false)

  const held = server.hold('PATCH /posts/1')
  posts
    .getApiHandlers()
    .patch(1, { title: 'Edited' })
    .catch(() => {})
  expect(store.post.data.title).toBe('Edited')
  await held.refuse()
  expect(store.post.data.title).toBe('One')
})

test('fresh data needs no request, unless the call is made through `this`', async () => {
  const { make, server } = await setUpStore()
  const store = make()
  await Promise.all([store.postAction(1), store.postAction(1)])
  await store.postAction(1)
  expect(server.lines()).toHaveLength(1)
  await store.reloadAction(1)
  expect(server.lines()).toHaveLength(2)
})

test('a call while the view is loading resolves with the data', async () => {
  const { make } = await setUpStore()
  const store = make()
  store.postAction(1)
  expect((await store.postAction(1)).data).toEqual(POSTS[0])
})

test('a new argument switches views, and a late answer for the old one does not show', async () => {
  const { make, server, posts } = await setUpStore()
  const store = make()
  const slow = server.hold('GET /posts/1')
  store.postAction(1)
  await store.postAction(2)
  await slow.answer()
  posts.forceUpdate({ id: 1, title: 'Pushed' })
  expect(store.post).toEqual({ ...BLANK, data: POSTS[1] })
})

test('failures are recorded, a bad id among them', async () => {
  const { make } = await setUpStore()
  const store = make()
  await store.postAction(9)
  expect(store.post).toMatchObject({ data: null, hasError: true, error: { status: 404 } })
  await store.postAction(undefined)
  expect(store.post).toMatchObject({ data: null, hasError: true, error: { code: 'invalid' } })
})

test('clearing the cache empties the state', async () => {
  const { make, cache } = await setUpStore()
  const store = make()
  await store.postAction(1)
  cache.clear()
  expect(store.post).toEqual(BLANK)
})

test.each([
  ['the clear action', (store: any) => store.clearPostAction()],
  ['$reset', (store: any) => store.$reset()],
  ['$dispose', (store: any) => store.$dispose()],
  ['disposePinia', (_: any, pinia: any) => disposePinia(pinia)],
])('%s ends the subscription', async (_, end) => {
  const pinia = createPinia()
  const { make, server, pass, posts } = await setUpStore(pinia, { poll: 1000 })
  const store = make()
  await store.postAction(1)
  await pass(1000)
  expect(server.lines()).toHaveLength(2)
  end(store, pinia)
  await pass(5000)
  posts.forceUpdate({ id: 1, title: 'Pushed' })
  expect(server.lines()).toHaveLength(2)
  expect(store.post.data?.title).not.toBe('Pushed')
})

test.each(['app', 'pinia'])(
  'the plugin, given to %s.use, moves views and requestFn to its cache',
  async (host) => {
    const pinia = createPinia()
    const { make, posts, newCache } = await setUpStore(pinia)
    const cache = newCache()
    const app = createApp({}).use(pinia)
    if (host === 'app') app.use(restweavePlugin({ cache }))
    else pinia.use(restweavePlugin({ cache }))
    const store = make()
    await store.postAction(1)
    await store.renameAction('Edited')
    expect(store.post.data.title).toBe('Edited')
    expect(posts.in(cache).getResource(1)).toBe(store.post.data)
    expect(posts.getState()).toEqual({})
  },
)

test('local state is followed as data', async () => {
  const { cache } = await setUp()
  const ui = createState({ name: 'ui', cache, initial: { count: 0 } })
  const store = storeOf((builder) => ({ ui: builder.view(() => ui) }))
  await store.uiAction()
  ui.set('count', 2)
  expect(store.ui.data).toEqual({ count: 2 })
})

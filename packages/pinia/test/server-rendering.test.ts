import './dom.ts'
import { createResource, serializeSnapshot, type Cache } from '@restweave/core'
import { createFetchClient } from '@restweave/fetch-client'
import { createFetchStore, restweavePlugin, useResource } from '@restweave/pinia'
import { createPinia, defineStore } from 'pinia'
import { expect, test, vi } from 'vitest'
import {
  createApp,
  createSSRApp,
  defineComponent,
  h,
  isProxy,
  nextTick,
  onServerPrefetch,
  Suspense,
} from 'vue'
import { renderToString } from 'vue/server-renderer'
import { setUp } from '../../core/test/support/index.ts'
import { POSTS } from './support.ts'

async function setUpSite() {
  const world = await setUp({ posts: POSTS })
  const { server, resource, newCache } = world
  server.on(/GET \/posts\/[12]/, ({ headers, segments }) => ({
    body: { id: Number(segments[1]), title: `For ${headers['x-user']}.` },
  }))
  const client = createFetchClient({
    baseUrl: server.baseUrl,
    fetch: server.fetch,
    headers: (user: string) => ({ 'x-user': user }),
  })
  const posts = resource('posts', { client })
  const usePosts = defineStore(
    'posts',
    createFetchStore({
      endpoints: (builder) => ({ post: builder.view((id: number) => posts.item(id, { poll: 1000 })) }),
    }),
  )
  const Page = defineComponent(() => {
    const post = useResource(() => posts.item(1, { poll: 1000 }))
    const store = usePosts()
    const loading = store.postAction(2)
    onServerPrefetch(() => loading)
    return () =>
      h(
        'p',
        `${post.value.data?.title ?? post.value.status} ${store.post.data?.title} ${store.post.isLoading}`,
      )
  })
  function appOf(cache: Cache, pinia = createPinia()) {
    return createSSRApp(Page).use(pinia).use(restweavePlugin({ cache }))
  }
  const cacheFor = (user: string) => newCache({ clientArgs: [user] })
  return { ...world, posts, usePosts, appOf, cacheFor }
}

test('100 concurrent requests for different users share nothing, and leave nothing polling', async () => {
  const { appOf, cacheFor, server, posts, pass } = await setUpSite()
  const users = Array.from({ length: 100 }, (_, index) => `user${index}`)
  const pages = await Promise.all(
    users.map(async (user) => {
      const cache = cacheFor(user)
      return (await renderToString(appOf(cache))) + serializeSnapshot(cache.dehydrate())
    }),
  )
  expect(pages.map((page) => page.match(/user\d+/g))).toEqual(users.map((user) => Array(4).fill(user)))
  await pass(5000)
  expect(server.lines()).toHaveLength(200)
  expect(posts.getState()).toEqual({})
})

test.each([false, true])(
  "the browser hydrates with no mismatch and no request (with Pinia's state: %s)",
  async (withState) => {
    const { appOf, cacheFor, server, posts, usePosts } = await setUpSite()
    const served = cacheFor('ada')
    const servedPinia = createPinia()
    const root = document.createElement('div')
    root.innerHTML = await renderToString(appOf(served, servedPinia))
    const paragraph = root.firstChild
    server.forget()

    const cache = cacheFor('ada')
    const pinia = createPinia()
    if (withState) pinia.state.value = JSON.parse(JSON.stringify(servedPinia.state.value))
    cache.hydrate(JSON.parse(serializeSnapshot(served.dehydrate())))
    const app = appOf(cache, pinia)
    expect(isProxy(usePosts(pinia).post.data)).toBe(false)
    app.mount(root)
    await server.idle()
    expect(root.firstChild).toBe(paragraph)
    expect(root.textContent).toBe('For ada. For ada. false')
    expect(server.lines()).toEqual([])

    posts.in(cache).forceUpdate(POSTS)
    await nextTick()
    expect(root.textContent).toBe('One Two false')
    app.unmount()
  },
)

test('a view that fails on the server renders as loading, as it will in the browser', async () => {
  const { appOf, cacheFor, server } = await setUpSite()
  server.on('GET /posts/1', { status: 500 })
  expect(await renderToString(appOf(cacheFor('ada')))).toBe('<p>loading For ada. false</p>')
})

test('fetching into the default cache on the server is an error that names the plugin', async () => {
  const { client, server } = await setUpSite()
  const posts = createResource({ name: 'posts', url: '/posts', client })
  const useStore = defineStore(
    'posts',
    createFetchStore({ endpoints: (builder) => ({ list: builder.view(() => posts.list()) }) }),
  )
  for (const use of [
    () => void useResource(posts.list()),
    () => onServerPrefetch(() => useStore().listAction()),
  ]) {
    const errors: any[] = []
    const app = createSSRApp({ setup: use, render: () => null }).use(createPinia())
    app.config.errorHandler = (error) => void errors.push(error)
    await renderToString(app)
    expect(errors[0].message).toMatch(/restweavePlugin/)
  }
  await server.idle()
  expect(server.lines()).toEqual([])
})

test('an awaited view is there for the view that depends on it, on the server and in the browser', async () => {
  const { posts, cacheFor, server } = await setUpSite()
  const Page = defineComponent(async () => {
    const first = useResource(posts.item(1, { staleTime: 0 }))
    const second = useResource(() => first.value.data && posts.item(first.value.data.id + 1))
    const { value } = await first
    return () => h('p', `${value.data.title} ${second.value.data?.title}`)
  })
  const appOf = (cache: Cache) =>
    createSSRApp(() => h(Suspense, () => h(Page))).use(restweavePlugin({ cache }))
  expect(await renderToString(appOf(cacheFor('ada')))).toBe('<p>For ada. For ada.</p>')
  expect(server.lines()).toEqual(['GET /posts/1', 'GET /posts/2'])

  const held = server.hold('GET /posts/1')
  const root = document.createElement('div')
  const app = createApp(() => h(Suspense, () => h(Page))).use(restweavePlugin({ cache: cacheFor('bob') }))
  app.mount(root)
  await held.arrived()
  expect(root.textContent).toBe('')
  await held.answer()
  await server.idle()
  expect(root.textContent).toBe('For bob. For bob.')
  app.unmount()
})

test('an awaited view that fails resolves, with the failure in its state', async () => {
  const { posts, cacheFor, server } = await setUpSite()
  server.on('GET /posts/1', { status: 500 })
  const Page = defineComponent(async () => {
    const status = await useResource(posts.item(1), { select: (state) => state.error?.status })
    return () => h('p', status.value)
  })
  expect(await renderToString(createSSRApp(Page).use(restweavePlugin({ cache: cacheFor('ada') })))).toBe(
    '<p>500</p>',
  )
  expect(server.lines()).toHaveLength(1)
})

test('data that went stale on its way hydrates with no mismatch, and is then read again', async () => {
  const { posts, cacheFor, server, clock } = await setUpSite()
  const Page = defineComponent(() => {
    const post = useResource(posts.item(1))
    return () => h('p', `${post.value.data.title} ${post.value.isFetching}`)
  })
  const served = cacheFor('ada')
  const root = document.createElement('div')
  root.innerHTML = await renderToString(createSSRApp(Page).use(restweavePlugin({ cache: served })))
  const cache = cacheFor('bob')
  cache.hydrate(served.dehydrate())
  clock.advance(60_000)
  const app = createSSRApp(Page).use(restweavePlugin({ cache }))
  app.mount(root)
  expect(root.textContent).toBe('For ada. false')
  await server.idle()
  expect(root.textContent).toBe('For bob. false')
  app.unmount()
})

test('a URL that only a browser could use is logged on the server', async () => {
  const { resource, cacheFor } = await setUpSite()
  const posts = resource('drafts', { client: createFetchClient({ baseUrl: '/api' }) })
  const Page = defineComponent(() => (useResource(posts.list()), () => null))
  await renderToString(createSSRApp(Page).use(restweavePlugin({ cache: cacheFor('ada') })))
  const logged = vi.mocked(console.error)
  expect(String(logged.mock.calls[0])).toMatch(/not absolute/)
  logged.mockClear()
})

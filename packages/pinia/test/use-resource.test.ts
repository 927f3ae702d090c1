import './dom.ts'
import { createState } from '@restweave/core/state'
import { restweavePlugin, useCache, useResource } from '@restweave/pinia'
import { createPinia } from 'pinia'
import { expect, onTestFinished, test } from 'vitest'
import { createApp, defineComponent, effectScope, h, isProxy, nextTick, ref, watchEffect } from 'vue'
import { setUp } from '../../core/test/support/index.ts'
import { POSTS } from './support.ts'

async function setUpPosts(rows = POSTS) {
  const world = await setUp({ posts: rows })
  const scope = effectScope()
  onTestFinished(() => scope.stop())
  const settle = () => nextTick().then(world.server.idle)
  return { ...world, scope, settle, posts: world.resource('posts') }
}

const brief = (state: any) =>
  `${state.status} ${state.data?.title ?? '-'}${state.isPrevious ? ' previous' : ''}`

test("it says loading at once, and then holds the cache's own entity", async () => {
  const { posts, scope, settle } = await setUpPosts()
  const post = scope.run(() => useResource(posts.item(1)))!
  expect(post.value.status).toBe('loading')
  await settle()
  expect(post.value.data).toBe(posts.getResource(1))
  expect(isProxy(post.value)).toBe(false)
})

test('a reactive argument switches views with no mixed data, and one request a tick', async () => {
  const { posts, scope, settle, server } = await setUpPosts()
  const id = ref<number | null>(1)
  const seen: string[] = []
  scope.run(() => {
    const post = useResource(() => (id.value ? posts.item(id.value) : null))
    watchEffect(() => seen.push(`${id.value}: ${brief(post.value)}`), { flush: 'sync' })
  })
  await settle()
  id.value = 3
  id.value = 2
  await settle()
  id.value = null
  await settle()
  expect(seen).toEqual([
    '1: loading -',
    '1: success One',
    '3: loading -',
    '2: loading -',
    '2: success Two',
    'null: idle -',
  ])
  expect(server.lines()).toEqual(['GET /posts/1', 'GET /posts/2'])
})

test('an equal view made anew is not subscribed to again', async () => {
  const { posts, scope, settle, server } = await setUpPosts()
  const filter = ref({ id: 1 })
  scope.run(() => useResource(() => posts.list(filter.value, { staleTime: 0 })))
  await settle()
  filter.value = { id: 1 }
  await settle()
  expect(server.lines()).toHaveLength(1)
})

test('a reactive object of params that is edited in place switches views, and leaves the old list alone', async () => {
  const { posts, scope, settle, server } = await setUpPosts()
  const filter = ref({ id: [1] })
  const list = scope.run(() => useResource(() => posts.list(filter.value)))!
  await settle()
  filter.value.id.push(2)
  await settle()
  expect(list.value.data).toEqual(POSTS)
  expect(await posts.list({ id: [1] }).refetch()).toEqual([POSTS[0]])
  expect(server.lines()).toHaveLength(3)
})

test('keepPrevious shows the last data while the next loads, and nothing after a clear', async () => {
  const { posts, scope, settle, cache } = await setUpPosts()
  const id = ref(1)
  const post = scope.run(() => useResource(() => posts.item(id.value), { keepPrevious: true }))!
  await settle()
  expect(brief(post.value)).toBe('success One')
  id.value = 2
  expect(brief(post.value)).toBe('success One previous')
  await settle()
  expect(brief(post.value)).toBe('success Two')
  cache.clear()
  expect(brief(post.value)).toBe('idle -')
})

test('keepPrevious never brings back what a clear removed, though nothing read the ref meanwhile', async () => {
  const { posts, scope, settle, cache } = await setUpPosts()
  const id = ref(1)
  const post = scope.run(() => useResource(() => posts.item(id.value), { keepPrevious: true }))!
  await settle()
  expect(brief(post.value)).toBe('success One')
  cache.clear()
  id.value = 2
  expect(brief(post.value)).toBe('loading -')
})

test('the subscription ends with the scope', async () => {
  const { posts, scope, pass, server } = await setUpPosts()
  scope.run(() => useResource(posts.item(1, { poll: 1000 })))
  await pass(1000)
  scope.stop()
  await pass(5000)
  expect(server.lines()).toHaveLength(2)
})

test('it takes a resource and local state, and refuses what is neither', async () => {
  const { posts, scope, cache } = await setUpPosts()
  const ui = createState({ name: 'ui', cache, initial: { count: 0 } })
  const [rows, count] = scope.run(() => [useResource(posts), useResource(ui.at('count'))])!
  expect([rows!.value, count!.value]).toEqual([{}, 0])
  posts.forceUpdate(POSTS[0]!)
  ui.set('count', 1)
  expect([rows!.value, count!.value]).toEqual([{ 1: POSTS[0] }, 1])
  expect(() => scope.run(() => useResource({} as any))).toThrow(/needs a view/)
})

test.each(['app', 'pinia'])(
  'in the cache given to %s.use, one edit renders one of 1,000 rows',
  async (host) => {
    const rows = Array.from({ length: 1000 }, (_, id) => ({ id, title: `Post ${id}` }))
    const { posts, settle, server, newCache } = await setUpPosts(rows)
    const cache = newCache()
    const rendered: unknown[] = []
    const Row = defineComponent(
      (props: { id: any }) => {
        const post = useResource(() => posts.item(props.id))
        return () => (rendered.push(props.id), h('li', post.value.data.title))
      },
      { props: ['id'] },
    )
    const app = createApp(
      defineComponent(() => {
        expect(useCache()).toBe(cache)
        const ids = useResource(posts.list(), { select: (state) => state.ids })
        return () => (
          rendered.push('list'),
          h(
            'ul',
            ids.value.map((id) => h(Row, { id, key: id })),
          )
        )
      }),
    )
    const plugin = restweavePlugin({ cache })
    const root = document.createElement('div')
    app.use(host === 'app' ? plugin : createPinia().use(plugin)).mount(root)
    await settle()
    expect(server.lines()).toEqual(['GET /posts'])
    rendered.length = 0
    await posts.in(cache).getApiHandlers().patch(500, { title: 'Edited' })
    await settle()
    expect(rendered).toEqual([500])
    expect(root.querySelectorAll('li')[500]!.textContent).toBe('Edited')
    app.unmount()
  },
)

import './dom.ts'
import { useResource } from '@restweave/pinia'
import { createPinia, defineStore } from 'pinia'
import { expect, onTestFinished, test } from 'vitest'
import { createApp, effectScope, h, KeepAlive, nextTick, reactive, ref } from 'vue'
import { setUp } from '../../core/test/support/index.ts'
import { POSTS } from './support.ts'

async function setUpPage(use: (posts: any) => () => any) {
  const world = await setUp({ posts: POSTS })
  const posts = world.resource('posts')
  const isShown = ref(true)
  const Child = {
    setup() {
      const state = use(posts)
      return () => h('p', state().data?.title)
    },
  }
  const Page = { render: () => h(Child) }
  const Other = { render: () => h('p') }
  const root = document.createElement('div')
  const app = createApp(() => h(KeepAlive, [h(isShown.value ? Page : Other)])).use(createPinia())
  app.mount(root)
  onTestFinished(() => app.unmount())
  async function show(value: boolean) {
    isShown.value = value
    await nextTick()
    await world.pass(0)
  }
  await world.pass(0)
  return { ...world, root, show, count: () => world.server.requests.length }
}

const viewing = (options: object) => (posts) => {
  const post = useResource(posts.item(1, options))
  return () => post.value
}

test('a hidden page stops polling, and catches up when it returns', async () => {
  const { server, root, show, pass, count } = await setUpPage(viewing({ poll: 1000 }))
  await show(false)
  server.db.posts![0]!.title = 'Changed'
  await pass(5000)
  expect(count()).toBe(1)
  await show(true)
  expect([count(), root.textContent]).toEqual([2, 'Changed'])
  await pass(1000)
  expect(count()).toBe(3)
})

test('a page that returns refetches only what has gone stale', async () => {
  const { root, show, pass, count, focus } = await setUpPage(viewing({}))
  await show(false)
  await show(true)
  expect([count(), root.textContent]).toEqual([1, 'One'])
  await show(false)
  await pass(60_000)
  focus.set(true)
  await pass(0)
  expect(count()).toBe(1)
  await show(true)
  expect(count()).toBe(2)
})

test('a store goes on polling when the page that first used it is hidden', async () => {
  const { show, pass, count } = await setUpPage((posts) => {
    const store = defineStore('post', () => ({ post: useResource(posts.item(1, { poll: 1000 })) }))()
    return () => store.post
  })
  await show(false)
  await pass(1000)
  expect(count()).toBe(2)
})

test('reactive params are read by their content, and each change is a new view', async () => {
  const { server, resource, pass } = await setUp({ posts: POSTS })
  const posts = resource('posts')
  const ids = reactive(new Set([1]))
  const title = ref('One')
  const scope = effectScope()
  onTestFinished(() => scope.stop())
  const list = scope.run(() => useResource(() => posts.list({ id: ids, title })))!
  await pass(0)
  ids.add(2)
  title.value = 'Two'
  await nextTick()
  await pass(0)
  expect(list.value.ids).toEqual([2])
  await posts.list({ id: new Set([1]), title: 'One' }).load()
  expect(server.lines()).toEqual(['GET /posts?id=1&title=One', 'GET /posts?id=1&id=2&title=Two'])
})

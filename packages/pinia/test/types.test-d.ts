import { createResource, shape, type Id, type RestError } from '@restweave/core'
import { createState } from '@restweave/core/state'
import { fetchHttpClient } from '@restweave/fetch-client'
import { createFetchStore, restweavePlugin, useCache, useResource } from '@restweave/pinia'
import { createPinia, defineStore, storeToRefs } from 'pinia'
import { expectTypeOf, test } from 'vitest'
import { createApp } from 'vue'

interface Post {
  id: number
  title: string
}

const posts = createResource({ name: 'posts', url: '/posts', client: fetchHttpClient, schema: shape<Post>() })
const api = posts.getApiHandlers()

const store = defineStore(
  'posts',
  createFetchStore({
    endpoints: (builder) => ({
      list: builder.create<Post[], void>({ requestFn: () => api.list() }),
      add: builder.create({
        async requestFn(title: string) {
          const post = await api.create({ title })
          await this.listAction?.()
          // @ts-expect-error Only actions, getters and Pinia's own members are known.
          this.other
          return post
        },
      }),
      remove: builder.create<void, number, RestError>({ requestFn: (id) => api.delete(id) }),
      post: builder.view((id: number) => posts.item(id)),
      search: builder.view((title?: string) => posts.list({ title })),
      ping: builder.create({ requestFn: () => 'pong' }),
      all: builder.view(() => posts.list()),
    }),
  }),
)()

test('state and getters are inferred', () => {
  expectTypeOf(store.list.data).toEqualTypeOf<Post[] | null>()
  expectTypeOf(store.addComputed.data).toEqualTypeOf<Post | null>()
  expectTypeOf(store.add.error).toEqualTypeOf<Error | null>()
  expectTypeOf(store.remove.error?.status).toEqualTypeOf<number | undefined>()
  expectTypeOf(store.post.data).toEqualTypeOf<Post | null>()
  expectTypeOf(store.post.error).toExtend<RestError | null>()
  expectTypeOf(storeToRefs(store).allComputed.value.data).toEqualTypeOf<readonly Post[] | null>()
})

test("actions take their endpoint's argument", async () => {
  expectTypeOf((await store.addAction('Title')).data).toEqualTypeOf<Post | null>()
  store.listAction()
  store.allAction()
  store.pingAction()
  store.searchAction()
  store.searchAction('a')
  store.clearListAction()
  // @ts-expect-error The id is needed.
  store.postAction()
  // @ts-expect-error The title is text.
  store.addAction(7)
  // @ts-expect-error There is no such endpoint.
  store.otherAction()
})

test('useResource gives a ref that narrows on status', () => {
  const post = useResource(() => posts.item(1))
  if (post.value.status === 'success') expectTypeOf(post.value.data).toEqualTypeOf<Post>()
  expectTypeOf(useResource(() => (Math.random() ? posts.list() : null)).value.ids).toEqualTypeOf<
    readonly Id[]
  >()
  expectTypeOf(useResource(posts.list(), { select: (state) => state.total }).value).toEqualTypeOf<
    number | undefined
  >()
  expectTypeOf(
    useResource(createState({ name: 'ui', initial: { count: 0 } })).value.count,
  ).toEqualTypeOf<number>()
})

test('the plugin fits an app and a Pinia', () => {
  const plugin = restweavePlugin({ cache: useCache() })
  createApp({}).use(plugin)
  createPinia().use(plugin)
})

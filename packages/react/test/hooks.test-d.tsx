import { createResource, shape, type Id, type RestError, type Row } from '@restweave/core'
import { createState } from '@restweave/core/state'
import { fetchHttpClient } from '@restweave/fetch-client'
import { Remote, useApi, useInCache, useMutation, useResource, useSuspenseResource } from '@restweave/react'
import { expectTypeOf, test } from 'vitest'

interface Post {
  id: number
  title: string
}

const posts = createResource({ name: 'posts', url: '/posts', client: fetchHttpClient, schema: shape<Post>() })
const ui = createState({ name: 'ui', initial: { count: 0 } })

test('useResource narrows on status', function useTest() {
  const state = useResource(posts.item(1))
  expectTypeOf(state.data).toEqualTypeOf<Post | undefined>()
  if (state.status === 'success') expectTypeOf(state.data).toEqualTypeOf<Post>()
  if (state.status === 'error') expectTypeOf(state.error).toEqualTypeOf<RestError>()
})

test('useResource takes null, resources, local state and a selector', function useTest() {
  expectTypeOf(useResource(Math.random() ? posts.list() : null).ids).toEqualTypeOf<readonly Id[]>()
  expectTypeOf(useResource(null).status).toEqualTypeOf<'idle'>()
  expectTypeOf(useResource(posts)[1]).toEqualTypeOf<Row<Post> | undefined>()
  expectTypeOf(useResource(ui).count).toEqualTypeOf<number>()
  expectTypeOf(useResource(posts.item(1), { select: (state) => state.data?.title })).toEqualTypeOf<
    string | undefined
  >()
  // @ts-expect-error A promise is no view.
  useResource(posts.item(1).load())
})

test('useSuspenseResource always has data', function useTest() {
  const item = useSuspenseResource(posts.item(1))
  expectTypeOf(item.data).toEqualTypeOf<Post>()
  expectTypeOf(item.status).toEqualTypeOf<'success' | 'error' | 'deleted'>()
  expectTypeOf(useSuspenseResource(posts.pages()).data).toEqualTypeOf<readonly Post[]>()
  expectTypeOf(useSuspenseResource(posts.pages()).hasNext).toEqualTypeOf<boolean>()
  // @ts-expect-error Local state never loads.
  useSuspenseResource(ui)
})

test('handlers and mutations keep their types', function useTest() {
  const api = useApi(posts, { credentials: 'include' })
  expectTypeOf(useApi(posts).get).returns.toEqualTypeOf<Promise<Post>>()
  // @ts-expect-error The client takes a RequestInit.
  useApi(posts, 7)
  expectTypeOf(useInCache(posts.pages()).loadNext).returns.toEqualTypeOf<Promise<readonly Post[]>>()
  const mutation = useMutation((title: string) => api.patch(1, { title }))
  expectTypeOf(mutation.mutate).toEqualTypeOf<(title: string) => Promise<Post | undefined>>()
  if (mutation.status === 'success') expectTypeOf(mutation.data).toEqualTypeOf<Post>()
})

test("Remote gives each view's data by name", () => {
  ;<Remote views={{ post: posts.item(1), all: posts.list(), ui }} error={(error) => error.code}>
    {({ post, all, ui }) => {
      expectTypeOf(post).toEqualTypeOf<Post>()
      expectTypeOf(all).toEqualTypeOf<readonly Post[]>()
      expectTypeOf(ui.count).toEqualTypeOf<number>()
      return null
    }}
  </Remote>
})

import createByDefault, {
  createCache,
  createResource,
  createRoute,
  hasMany,
  hasOne,
  RouteMethod,
  type CacheEvent,
  type CacheStoreData,
  type GetIdFromResource,
  type RequestEvent,
  type Resource,
  type RestError,
  type RouteData,
  type SubscribeCallback,
} from '@restweave/core'
import fetchHttpClient, { type FetchHttpClient, type FetchHttpConfig } from '@restweave/fetch-client'
import { describe, expectTypeOf, test } from 'vitest'
import { z } from 'zod'

const client = fetchHttpClient

const Post = z.object({ id: z.number(), title: z.string(), authorId: z.number() })
const posts = createResource({
  name: 'posts',
  url: '/posts',
  client,
  schema: Post,
  relations: { author: hasOne(() => users, { foreignKey: 'authorId' }) },
})
const users = createResource({
  name: 'users',
  url: '/users',
  client,
  schema: z.object({ id: z.number(), name: z.string() }),
  relations: { posts: hasMany(() => posts, { foreignKey: 'authorId' }), boss: hasOne(() => users) },
})

test('a relation that a schema does not mention can be included and read, even round a cycle', async () => {
  const post = await posts.item(1, { include: { author: { posts: true, boss: true } } }).load()
  expectTypeOf(post.author?.name).toEqualTypeOf<string | undefined>()
  expectTypeOf(post.author?.posts?.[0]?.title).toEqualTypeOf<string | undefined>()
  // @ts-expect-error there is no such relation
  posts.item(1, { include: { editor: true } })
})

test("such a resource still stands for one of the schema's type", () => {
  expectTypeOf(posts.getResource(1)!).toExtend<z.infer<typeof Post>>()
  const plain: Resource<z.infer<typeof Post>> = posts
  plain.invalidate()
})

test('a failed event has an error, and a listener for any event is still taken', () => {
  createCache().subscribe((event) => {
    if (event.type === 'failed') expectTypeOf(event.error).toEqualTypeOf<RestError>()
  })
  createCache().subscribe((_event: CacheEvent) => {})
  expectTypeOf<RequestEvent>().toExtend<CacheEvent>()
})

describe('code for rest-api-handler', () => {
  interface Todo {
    id: number
    title: string
  }
  const finish = createRoute({
    method: RouteMethod.post,
    handler: (id: number): RouteData<Todo> => ({ resourceId: id, resource: '/finish', headers: { a: 'b' } }),
  })

  test('has its default exports, its names for types, and an unchecked wire shape', () => {
    const initialData: CacheStoreData<Todo> = {}
    const todos = createByDefault<Todo, FetchHttpClient>(
      'todos',
      '/todos',
      client,
      {},
      {
        initialData,
        transformData: (wire) => ({ id: wire.pk, title: wire.name }),
      },
    )
    const listener: SubscribeCallback<Todo> = (state) => state[1]?.title
    todos.subscribe(listener)
    todos.forceUpdate({ pk: 1 }, { transformData: (wire) => ({ id: wire.pk }) })
    expectTypeOf(todos.getIdFromResource).toExtend<GetIdFromResource<Todo>>()
    // @ts-expect-error it has no routes
    void todos.getApiHandlers({} satisfies FetchHttpConfig).finish
  })

  test('keeps its routes with two type arguments, and has them checked with three', () => {
    const loose = createResource<Todo, FetchHttpClient>('todos', '/todos', client, { finish })
    void loose.getApiHandlers().finish?.(7)
    expectTypeOf(loose.getApiHandlers().get(7)).resolves.toEqualTypeOf<Todo>()
    expectTypeOf(loose).toExtend<Resource<Todo, FetchHttpClient>>()
    const strict = createResource<Todo, FetchHttpClient, { finish: typeof finish }>(
      'todos',
      '/todos',
      client,
      { finish },
    )
    expectTypeOf(strict.getApiHandlers().finish).toEqualTypeOf<(id: number) => Promise<Todo>>()
  })
})

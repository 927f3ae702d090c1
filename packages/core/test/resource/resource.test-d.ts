import {
  createCache,
  createNetworkClient,
  createResource,
  createRoute,
  hasMany,
  hasOne,
  RouteMethod,
  shape,
  type Id,
  type Resource,
} from '@restweave/core'
import { createFetchClient } from '@restweave/fetch-client'
import { describe, expectTypeOf, test } from 'vitest'
import { z } from 'zod'

interface User {
  id: number
  name: string
  boss: User | null
  posts: Post[]
}
interface Post {
  id: number
  title: string
  at: Date
  tags: string[]
  author: User
  editor?: User | null
}

const client = createFetchClient()
const base = { name: 'posts', url: '/posts', client }
const posts = createResource({ ...base, schema: shape<Post>() })
const api = posts.getApiHandlers()

describe('the entity', () => {
  test('comes from a type argument, a shape, a schema or transformData', () => {
    expectTypeOf(createResource<Post>(base).getResource(1)).toEqualTypeOf<Post | undefined>()
    expectTypeOf(createResource<Post>('posts', '/posts', client).getResource(1)).toEqualTypeOf<
      Post | undefined
    >()
    expectTypeOf(posts.getResource(1)).toEqualTypeOf<Post | undefined>()
    const schema = z.object({ id: z.number(), at: z.string().transform((text) => new Date(text)) })
    expectTypeOf(createResource({ ...base, schema }).getResource(1)!).toEqualTypeOf<{
      id: number
      at: Date
    }>()
    const transformData = (wire: { post_id: number }) => ({ id: wire.post_id })
    expectTypeOf(createResource({ ...base, transformData }).getResource(1)!).toEqualTypeOf<{ id: number }>()
  })

  test('is unknown fields, never any, where nothing says what it is', () => {
    const loose = createResource(base)
    expectTypeOf(loose.getResource(1)!.title).toBeUnknown()
    expectTypeOf(loose.getState()[1]!.title).toBeUnknown()
    loose.getApiHandlers().patch(1, { anything: [1] })
    loose.item(1, { include: { author: { company: true } } })
  })

  test('types the callbacks in the options', () => {
    createResource({
      ...base,
      schema: shape<Post>(),
      primaryKey: (post) => (expectTypeOf(post).toEqualTypeOf<Post>(), post.id),
      version: (post) => post.at,
      matches: (post, params) => (expectTypeOf(params.q).toBeUnknown(), post.title === params.q),
      compare: () => (a, b) => a.id - b.id,
      serialize: (body) => expectTypeOf(body.title).toEqualTypeOf<string | undefined>(),
      transformData: (wire) => expectTypeOf(wire).toBeUnknown(),
      parseList: (body: { posts: unknown[] }) => body.posts,
      parseItem: (body: { post: unknown }) => body.post,
    })
  })

  test('is not widened by initialData', () => {
    const tags = createResource({
      ...base,
      schema: shape<{ id: number; note?: string }>(),
      initialData: { 1: { id: 1 } },
    })
    expectTypeOf(tags.getResource(1)!.note).toEqualTypeOf<string | undefined>()
  })

  test('may be a union', () => {
    type Shape = { id: number; kind: 'dot' } | { id: number; kind: 'line'; length: number }
    const shapes = createResource({ ...base, schema: shape<Shape>() })
    shapes.getApiHandlers().create({ kind: 'line', length: 1 })
    expectTypeOf(shapes.getResource(1)!).toEqualTypeOf<Shape>()
  })

  test('wrong options do not compile', () => {
    // @ts-expect-error no client
    createResource({ name: 'posts', url: '/posts' })
    // @ts-expect-error not a field
    createResource({ ...base, schema: shape<Post>(), primaryKey: 'slug' })
    // @ts-expect-error a misspelt option
    createResource<Post>({ ...base, stalTime: 1 })
    // @ts-expect-error only the positional form has it
    createResource<Post>({ ...base, customStore: new Map() })
    // @ts-expect-error not an entity
    createResource<Post>({ ...base, initialData: { 1: { id: 'one' } } })
    // @ts-expect-error a relation takes a function
    createResource<Post>({ ...base, relations: { author: hasOne(posts) } })
    createResource<Post>('posts', '/posts', client, {}, { customStore: new Map() })
  })
})

describe('handlers', () => {
  test('resolve to entities', () => {
    expectTypeOf([api.get(1), api.put(1, {}), api.patch('1', {})]).toEqualTypeOf<Promise<Post>[]>()
    expectTypeOf(api.with({ tag: 1 }).list()).resolves.toEqualTypeOf<Post[]>()
    expectTypeOf(api.create({})).resolves.toEqualTypeOf<Post>()
    expectTypeOf(api.create({}).tempId).toEqualTypeOf<Post['id']>()
    expectTypeOf(api.remove(1)).resolves.toBeVoid()
  })

  test('take cached entities, rows, ids for relations, and a temporary id', () => {
    const { tempId } = api.create(new FormData())
    api.put(1, posts.getResource(1)!)
    api.put(1, posts.getState()[1]!)
    api.patch(tempId, { author: tempId, editor: null })
    api.patch(1, [{ op: 'replace', path: '/title', value: 'New' }], {
      optimistic: (post) => ({ ...post, title: 'New' }),
    })
  })

  test('take a temporary id in a foreign key', () => {
    const comments = createResource({ ...base, schema: shape<{ id: number; postId: number; post: Post }>() })
    comments.getApiHandlers().create({ postId: api.create({}).tempId })
  })

  test('wrong calls do not compile', () => {
    // @ts-expect-error no id
    api.get()
    // @ts-expect-error not an id
    api.get(undefined)
    // @ts-expect-error the wrong type
    api.patch(1, { title: 1 })
    // @ts-expect-error not a field
    api.create({ titel: 'New' })
    // @ts-expect-error not a handler
    api.publish(1)
    // @ts-expect-error not a relation
    api.get(1, { include: { title: true } })
    // @ts-expect-error not a relation of the author
    api.get(1, { include: { author: { company: true } } })
    // @ts-expect-error the wrong type
    api.patch(1, {}, { optimistic: () => ({ title: 1 }) })
    // @ts-expect-error the wrong type
    posts.forceUpdate({ id: 1, tags: 'a' })
    // @ts-expect-error the state is immutable
    posts.getState()[1]!.title = 'New'
  })
})

describe('params', () => {
  interface Filter {
    draft?: boolean
  }

  test('are inferred from matches', () => {
    const filtered = createResource({
      ...base,
      schema: shape<Post>(),
      matches: (_post, params: Filter) => params.draft,
    })
    filtered.list({ draft: true })
    // @ts-expect-error the wrong type
    filtered.list({ draft: 'yes' })
    // @ts-expect-error not a param
    filtered.getApiHandlers().list({ drafts: true })
  })

  test('may be a value whose type is an interface', () => {
    const filter: Filter = { draft: true }
    posts.list(filter)
    api.list(filter)
    api.get(1, { params: filter })
    posts.item(1, { params: filter })
  })

  test('in the URL are inferred', () => {
    const nested = createResource({
      ...base,
      url: 'https://api.example.test:8080/orgs/:org/users/:userId/posts',
      schema: shape<Post>(),
    })
    expectTypeOf<keyof Parameters<typeof nested.at>[0]>().toEqualTypeOf<'org' | 'userId'>()
    expectTypeOf(nested.at({ org: 'a' }).in(createCache())).toEqualTypeOf(nested)
    nested.list({ org: 'a', userId: 1, draft: true })
    // @ts-expect-error not in the URL
    nested.at({ user: 1 })
    // @ts-expect-error not an id
    nested.list({ userId: true })
  })
})

describe('routes and client arguments', () => {
  const tokenClient = createNetworkClient((_token: string) => async () => ({}))
  const routes = {
    publish: createRoute({
      method: RouteMethod.post,
      dataType: 'item',
      handler: (id: number, when?: Date) => ({ resourceId: id, body: { when } }),
    }),
    top: createRoute({ method: RouteMethod.get, dataType: 'list' }),
    trash: createRoute({
      method: RouteMethod.post,
      dataType: 'delete',
      handler: (id: Id) => ({ resourceId: id }),
    }),
    count: createRoute({
      method: RouteMethod.get,
      dataType: 'none',
      parseResponse: (body: { n: number }) => body.n,
    }),
    ping: createRoute({ method: RouteMethod.get, dataType: 'none' }),
  }
  const inferred = createResource({ ...base, client: tokenClient, schema: shape<Post>(), routes })

  test('route arguments and results are inferred', () => {
    const { publish, top, trash, count, ping } = inferred.getApiHandlers('token').with({})
    expectTypeOf(publish).toEqualTypeOf<(id: number, when?: Date) => Promise<Post>>()
    expectTypeOf(top).toEqualTypeOf<() => Promise<Post[]>>()
    expectTypeOf(trash(1)).resolves.toBeVoid()
    expectTypeOf(count()).resolves.toBeNumber()
    expectTypeOf(ping()).resolves.toBeUnknown()
    // @ts-expect-error the wrong argument
    publish('1')
    // @ts-expect-error not a data type
    createRoute({ method: RouteMethod.get, dataType: 'items' })
  })

  test('routes that are written in place are inferred too', () => {
    const { top, one } = createResource({
      ...base,
      schema: shape<Post>(),
      routes: {
        top: createRoute({ method: 'GET', dataType: 'list' }),
        one: createRoute({
          method: 'GET',
          dataType: 'item',
          handler: (slug: string) => ({ routeParams: [slug] }),
        }),
      },
    }).getApiHandlers()
    expectTypeOf(top).toEqualTypeOf<() => Promise<Post[]>>()
    expectTypeOf(one).toEqualTypeOf<(slug: string) => Promise<Post>>()
  })

  test('a route with no dataType gives one entity', () => {
    const routes = { first: createRoute({ method: 'GET', resource: 'first' }) }
    const { first } = createResource({ ...base, schema: shape<Post>(), routes }).getApiHandlers()
    expectTypeOf(first).toEqualTypeOf<() => Promise<Post>>()
    const inPlace = createResource({
      ...base,
      schema: shape<Post>(),
      routes: { first: createRoute({ method: 'GET' }) },
    })
    expectTypeOf(inPlace.getApiHandlers().first).toEqualTypeOf<() => Promise<Post>>()
  })

  test('the positional form takes the entity, the client and the routes as type arguments', () => {
    const handlers = createResource<Post, typeof tokenClient, typeof routes>(
      'posts',
      '/posts',
      tokenClient,
      routes,
    ).getApiHandlers('token')
    expectTypeOf(handlers.publish(1)).resolves.toEqualTypeOf<Post>()
  })

  test('client arguments are inferred', () => {
    // @ts-expect-error not a token
    inferred.getApiHandlers(1)
    // @ts-expect-error this client takes none
    posts.getApiHandlers('token')
    // @ts-expect-error not a token
    createResource({ ...base, client: tokenClient, clientArgs: [1] })
    createResource({ ...base, client: tokenClient, clientArgs: ['token'] })
  })

  test('any resource of an entity fits the plain Resource type', () => {
    const nested = createResource({ ...base, url: '/users/:userId/posts', schema: shape<Post>() })
    const all: Resource<Post>[] = [posts, inferred, nested]
  })
})

describe('relations', () => {
  test('mutual and self relations compile, and neither resource becomes any', () => {
    const users = createResource({
      ...base,
      schema: shape<User>(),
      relations: { boss: hasOne(() => users), posts: hasMany(() => articles, { foreignKey: 'authorId' }) },
    })
    const articles = createResource<Post>({ ...base, relations: { author: hasOne(() => users) } })
    expectTypeOf(users.getResource(1)).toEqualTypeOf<User | undefined>()
    expectTypeOf(articles.getResource(1)).toEqualTypeOf<Post | undefined>()
    users.item(1, { include: { boss: { posts: { author: true } } } })
    users.getApiHandlers().patch(1, { posts: [1, { id: 2 }] })
  })

  test('a row may hold ids where the entity holds entities', () => {
    const row = posts.getState()[1]!
    expectTypeOf<number>().toExtend<typeof row.author>()
    expectTypeOf<number | null>().toExtend<typeof row.editor>()
    expectTypeOf(row.tags).toEqualTypeOf<string[]>()
  })

  test('normalize and denormalize follow their argument', () => {
    const { result, entities } = posts.normalize({ id: 1 })
    expectTypeOf(posts.denormalize(result, entities)).toEqualTypeOf<Post | undefined>()
    expectTypeOf(posts.denormalize(posts.normalize([{ id: 1 }]).result)).toEqualTypeOf<Post[]>()
    createCache().merge(entities)
  })
})

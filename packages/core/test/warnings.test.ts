import {
  byPage,
  createCache,
  createEndpoint,
  createRoute,
  getDefaultCache,
  hasMany,
  hasOne,
} from '@restweave/core'
import { createFetchClient } from '@restweave/fetch-client'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { setUp, watch } from './support/index.ts'

let warnings: string[]
beforeEach(() => {
  warnings = []
  vi.spyOn(console, 'warn').mockImplementation((message) => void warnings.push(message))
})
afterEach(() => vi.restoreAllMocks())

const expectWarnings = (...patterns: RegExp[]) =>
  expect(warnings).toEqual(patterns.map((one) => expect.stringMatching(one)))

const blog = {
  posts: [
    { id: 1, title: 'One', tags: ['a'], authorId: 1, note: 'only here' },
    { id: 2, title: 'Two', tags: [], authorId: 1 },
  ],
  users: [{ id: 1, name: 'Ada' }],
}

async function loaded(options = {}) {
  const world = await setUp(blog)
  const posts = world.resource('posts', options)
  const api = posts.getApiHandlers()
  watch(posts.list())
  await world.pass()
  return { ...world, posts, api }
}

describe('an optimistic entity that lacks fields', () => {
  test('a create names the fields that all the others have, once', async () => {
    const { api } = await loaded()
    await Promise.all([api.create({ title: 'a' }), api.create({ title: 'b' })])
    expectWarnings(/optimistic create shows an entity without "tags", "authorId", which.*`draft`/)
  })

  test('a put of some fields is told to use patch', async () => {
    const { api } = await loaded()
    await api.put(1, { title: 'a', authorId: 1 })
    expectWarnings(/optimistic put .*"tags".*use patch/)
  })

  test('where no render can throw, only a field that the answer supplies is reported', async () => {
    const { api, server } = await loaded()
    await api.create({ title: 'a', tags: [] })
    expectWarnings()
    await api.delete(100)
    server.on('POST /posts', { body: { id: 9, title: 'b', tags: [], authorId: 1 } })
    await api.create({ title: 'b', tags: [] })
    expectWarnings(/optimistic create shows an entity without "authorId"/)
  })

  test('a draft, a whole put, a patch and a write that does not show are correct', async () => {
    const { api } = await loaded({ draft: (body) => ({ tags: [], authorId: 1, ...body }) })
    await api.put(1, { title: 'a', tags: [], authorId: 1 })
    await api.patch(1, { title: 'b' })
    await Promise.all([api.create({ title: 'c' }), api.put(2, { title: 'd' }, { optimistic: false })])
    expectWarnings()
  })
})

describe('an entity that is changed in place', () => {
  test('is reported when it is then sent, and is not frozen', async () => {
    const { posts, api } = await loaded()
    const post = posts.getResource(1)
    post.title = 'Changed'
    await api.put(1, post)
    expectWarnings(/"title" of the cached entity 1 was changed in place.*Change a copy/)
  })

  test('is reported at the next use of the cache, however deep the change', async () => {
    const { posts, api, pass } = await loaded()
    watch(posts.list()).now.data[0].tags.push('b')
    await api.get(2)
    await pass()
    expectWarnings(/"tags" of the cached entity 1/)
  })

  test('declaring a resource again with other relations is no such change', async () => {
    const { resource, pass } = await loaded()
    const tags = resource('tags')
    watch(resource('posts', { relations: { tags: hasMany(() => tags) } }).list())
    await pass()
    expectWarnings()
  })

  test('what the cache does to entities that refer to each other is no such change', async () => {
    const { resource, pass } = await setUp({ ...blog, users: [{ id: 1, name: 'Ada', pinnedId: 1 }] })
    const posts = resource('posts', {
      relations: { author: hasOne(() => users, { foreignKey: 'authorId' }) },
    })
    const users = resource('users', {
      relations: { pinned: hasOne(() => posts, { foreignKey: 'pinnedId' }) },
    })
    watch(posts.list({}, { include: { author: true } }))
    watch(posts.list())
    await pass()
    await users.getApiHandlers().patch(1, { name: 'Grace' })
    await posts.getApiHandlers().patch(1, { tags: ['c'] })
    await pass()
    expectWarnings()
  })
})

test('`optimistic` on a route warns only if the route names no entity', async () => {
  const route = (handler) => createRoute({ method: 'POST', dataType: 'none', resource: 'like', handler })
  const { api, server } = await loaded({
    routes: { like: route((id) => ({ resourceId: id })), likeBy: route((id) => ({ routeParams: [id] })) },
  })
  server.on(/like/, { body: {} })
  const eager = api.with({ optimistic: (post) => ({ ...post, title: 'Liked' }) })
  await eager.like(1)
  expectWarnings()
  await Promise.all([eager.likeBy(1), eager.likeBy(2)])
  expectWarnings(/`optimistic` shows nothing, since likeBy names no entity.*resourceId/)
})

describe('a relation that does not fit the data', () => {
  async function include(post, relation, others: object[] = [{ id: 1, name: 'a' }]) {
    const { resource, server } = await setUp({ posts: [{ id: 1, ...post }], others })
    server.on('GET /others', { body: others })
    const target = resource('others')
    await resource('posts', { relations: { other: relation(() => target) } })
      .list({}, { include: { other: true } })
      .load()
  }

  test("a foreignKey that holds the owner's array is told to use idsKey", async () => {
    await include({ otherIds: [1] }, (target) => hasMany(target, { foreignKey: 'otherIds' }))
    expectWarnings(/"otherIds" is a field of posts\. Write \{ idsKey: 'otherIds' \}/)
  })

  test('a foreignKey that only the owner has is reported', async () => {
    await include({ otherId: 1 }, (target) => hasMany(target, { foreignKey: 'otherId' }))
    expectWarnings(/must be a field of the children.*hasOne/)
  })

  test('a foreignKey that both have is correct', async () => {
    await include({ parentId: 7 }, (target) => hasMany(target, { foreignKey: 'parentId' }), [
      { id: 1, parentId: 1 },
    ])
    expectWarnings()
  })

  test('the wrong arity is reported either way', async () => {
    await include({ other: [1] }, hasOne)
    await include({ other: { id: 1 } }, hasMany)
    expectWarnings(/is a hasOne, but "other" holds an array/, /is a hasMany, but "other" holds no array/)
  })
})

test('a write in the default cache warns only while the views are all in another', async () => {
  const { resource, cache, pass } = await setUp(blog)
  const posts = resource('posts', { cache: getDefaultCache() })
  watch(posts.list().in(cache))
  const own = watch(posts.list())
  await pass()
  await posts.getApiHandlers().patch(1, { title: 'a' })
  own.stop()
  await posts.in(cache).getApiHandlers().patch(1, { title: 'b' })
  expectWarnings()
  await posts.getApiHandlers().patch(1, { title: 'c' })
  posts.forceUpdate({ id: 1, title: 'd' })
  expectWarnings(/written in the default cache, but its views are in another.*useApi/)
})

describe('a misspelt option', () => {
  test.for<[string, string, (world) => unknown]>([
    ['staletime', 'staleTime', ({ resource }) => resource('a', { staletime: 1 })],
    [
      'foriegnKey',
      'foreignKey',
      ({ resource, posts }) =>
        resource('b', { relations: { post: hasOne(() => posts, { foriegnKey: 'x' }) } }),
    ],
    [
      'datatype',
      'dataType',
      ({ resource }) => resource('c', { routes: { x: { method: 'GET', datatype: 'list' } } }),
    ],
    ['maxsize', 'maxSize', ({ resource }) => resource('d', { batch: { param: 'id', maxsize: 2 } })],
    ['gctime', 'gcTime', () => createCache({ gctime: 1 })],
    ['baseURL', 'baseUrl', () => createFetchClient({ baseURL: '/', init: {} })],
    ['pagesize', 'pageSize', () => byPage({ pagesize: 5 })],
    [
      'methd',
      'method',
      ({ client, cache }) => createEndpoint({ name: 'e', url: '/e', client, cache, methd: 'GET' }),
    ],
    [
      'includes',
      'include',
      ({ posts }) => [posts.list({}, { includes: {} }), posts.item(1, { includes: {} })],
    ],
    ['optimisitc', 'optimistic', ({ api }) => api.patch(1, { title: 'a' }, { optimisitc: false })],
    ['replce', 'replace', ({ posts }) => posts.forceUpdate({ id: 1 }, { replce: true })],
  ])('%s is taken for %s', async ([wrong, right, make]) => {
    await make(await loaded())
    expectWarnings(new RegExp(`no option "${wrong}".*Write "${right}"`))
  })

  test('one that resembles none is given the list', async () => {
    const { posts } = await loaded()
    posts.list({}, { refetchInterval: 1000 })
    expectWarnings(/no option "refetchInterval".*Its options are .*poll/)
  })
})

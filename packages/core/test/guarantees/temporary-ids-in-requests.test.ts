import { createEndpoint, createRoute, hasOne, RouteMethod } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { failure } from '../support/index.ts'
import { blog } from './blog.ts'

const link = createRoute({
  method: RouteMethod.post,
  dataType: 'none',
  resource: 'links',
  handler: (id) => ({ resourceId: 1, routeParams: [id] }),
})

/** Each way for a request to hold an id: the call, and what the server should get for the id 100. */
const holders: [string, (world, id) => Promise<unknown>, string, object?][] = [
  ['the path of a get', ({ api }, id) => api.get(id), 'GET /posts/100'],
  ['the path of a patch', ({ api }, id) => api.patch(id, { a: 1 }), 'PATCH /posts/100', { a: 1 }],
  ['the path of a delete', ({ api }, id) => api.delete(id), 'DELETE /posts/100'],
  ['the path of an extra read', ({ api }, id) => api.read(id), 'GET /posts/100/read'],
  ['the path of an extra write', ({ api }, id) => api.ping(id), 'POST /posts/100/ping'],
  ['the path, bypassing the cache', ({ api }, id) => api.get(id, { store: false }), 'GET /posts/100'],
  [
    'the path of a write that bypasses the cache',
    ({ api }, id) => api.patch(id, {}, { store: false }),
    'PATCH /posts/100',
    {},
  ],
  ['the id field of a put', ({ api }, id) => api.put(id, { id, a: 1 }), 'PUT /posts/100', { id: 100, a: 1 }],
  [
    'a route param',
    ({ resource }, id) => resource('tags', { routes: { link } }).getApiHandlers().link(id),
    'POST /tags/1/links/100',
  ],
  [
    'a URL param',
    ({ resource }, id) => resource('tags', { url: '/posts/:postId/tags' }).list({ postId: id }).load(),
    'GET /posts/100/tags',
  ],
  [
    'a URL param given to at',
    ({ resource }, id) =>
      resource('tags', { url: '/posts/:postId/tags', scoped: true }).at({ postId: id }).list().load(),
    'GET /posts/100/tags',
  ],
  ['a query param', ({ comments }, id) => comments.list({ postId: id }).load(), 'GET /comments?postId=100'],
  ['an array param', ({ api }, id) => api.list({ id: [1, id] }), 'GET /posts?id=1&id=100'],
  [
    'a foreign key',
    ({ comments }, id) => comments.getApiHandlers().create({ postId: id }),
    'POST /comments',
    { postId: 100 },
  ],
  [
    'an array of related ids',
    ({ users }, id) => users.getApiHandlers().patch(1, { pinned: [1, id] }),
    'PATCH /users/1',
    { pinned: [1, 100] },
  ],
  [
    'a relation at a path',
    ({ resource, posts }, id) =>
      resource('tags', { relations: { 'first.post': hasOne(() => posts) } })
        .getApiHandlers()
        .create({ first: { post: id } }),
    'POST /tags',
    { first: { post: 100 } },
  ],
  [
    'a relation that serialize renames',
    ({ resource, posts }, id) =>
      resource('tags', {
        relations: { post: hasOne(() => posts) },
        serialize: (tag) => ({ on: `/posts/${tag.post}` }),
      })
        .getApiHandlers()
        .create({ post: id }),
    'POST /tags',
    { on: '/posts/100' },
  ],
  [
    "an endpoint's argument",
    ({ client, cache }, id) =>
      createEndpoint<any, any>({ name: 'tags', url: '/tags', client, cache }).call({ id }),
    'GET /tags?id=100',
  ],
]

describe.for(holders)('G7: a temporary id in %s', ([, call, line, body]) => {
  async function start() {
    const world = await blog()
    world.server.on(/tags/, ({ method }) => ({ body: method === 'GET' ? [] : { id: 1 } }))
    const write = world.server.hold('POST /posts')
    const created = world.api.create({ title: 'New' })
    return { world, server: world.server, write, created }
  }

  test('waits for the real id, and is sent with it', async () => {
    const { world, server, write, created } = await start()
    const done = call(world, created.tempId)
    await server.idle()
    expect(server.lines()).toEqual(['POST /posts'])
    await write.answer()
    await done
    expect([server.requests[1]!.line, server.requests[1]!.body]).toEqual([line, body])
  })

  test('is replaced after the create has settled too', async () => {
    const { world, server, write, created } = await start()
    await write.answer()
    await call(world, created.tempId)
    expect([server.requests[1]!.line, server.requests[1]!.body]).toEqual([line, body])
  })

  test('fails unsent if the create fails, then and later', async () => {
    const { world, server, write, created } = await start()
    const failed = [failure(created), failure(call(world, created.tempId))]
    await write.refuse()
    const [, error] = await Promise.all(failed)
    if (!line.startsWith('GET')) expect(error!.outcome).toBe('unsent')
    await failure(call(world, created.tempId))
    expect(server.lines()).toEqual(['POST /posts'])
  })
})

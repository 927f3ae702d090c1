import { createCache, createNetworkClient, createResource, hasMany, hasOne } from '@restweave/core'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { createClock, failure, setUp, watch } from '../support/index.ts'

const [ann, bob] = ['Ann', 'Bob'].map((name, index) => ({ id: index + 1, name }))

/** A post that came with its relations nested, whose row nothing has asked for yet. */
async function loaded(fields = {}) {
  const world = await setUp({ posts: [{ id: 1, author: ann, readers: [ann, bob], ...fields }] })
  const users = world.resource('users')
  const posts = world.resource('posts', {
    relations: { author: hasOne(() => users), readers: hasMany(() => users) },
  })
  const list = watch<any>(posts.list())
  await world.server.idle()
  return { ...world, users, posts, list }
}

describe("a nested entity's row has ids, however late it is asked for", () => {
  const row = { id: 1, author: 1, readers: [1, 2] }

  test('after a related entity has changed', async () => {
    const { users, posts, list } = await loaded()
    users.forceUpdate({ id: 1, name: 'New' })
    expect([list.now.data[0].author.name, posts.getState()[1]]).toEqual(['New', row])
  })

  test('after a related entity has been hidden by a pending delete', async () => {
    const { users, posts, list } = await loaded()
    const failed = users
      .getApiHandlers()
      .delete(1)
      .catch(() => {})
    expect(list.now.data[0]).toEqual({ id: 1, author: null, readers: [bob] })
    expect(posts.getState()[1]).toEqual(row)
    await failed
  })

  test('after a refetch that changes one relation', async () => {
    const { server, posts, list } = await loaded()
    server.db.posts![0]!.author = 2
    await posts.list().refetch()
    expect([list.now.data[0].author, posts.getState()[1]]).toEqual([bob, { ...row, author: 2 }])
  })

  test('as the server spelt them', async () => {
    const { posts } = await loaded({ readers: ['1', bob] })
    expect(posts.getState()[1].readers).toEqual(['1', 2])
  })

  test('in a snapshot', async () => {
    const { cache } = await loaded()
    expect(JSON.stringify(cache.dehydrate())).toContain(JSON.stringify(row))
  })
})

const orId = (entity) =>
  fc.oneof({ weight: 4, arbitrary: entity }, fc.constantFrom(1, 2, '2', { id: 3 }, '', null))
const entityOf = (fields) =>
  fc.record(
    { id: fc.constantFrom(1, 2, 3, 4, '1'), name: fc.constantFrom('a', 'a', 'a', 'b'), ...fields },
    { requiredKeys: ['id'], noNullPrototype: true },
  )

test('an answer that is left nested ends as one that is taken apart does', async () => {
  // Where two copies of an entity disagree either may win, so within one answer each has one content.
  const agreeing = (posts) => {
    const first = new Map()
    const one = (table, inner) => (entity) => {
      if (Object.keys(entity ?? {}).length < 2 && !entity?.id) return entity
      const key = `${table} ${entity.id}`
      if (!first.has(key)) first.set(key, inner(entity))
      return first.get(key)
    }
    const user = one('user', (entity) => entity)
    const comment = one('comment', (entity) => ({ ...entity, user: user(entity.user) }))
    return posts.map(
      one('post', (post) => ({ ...post, author: user(post.author), comments: post.comments?.map(comment) })),
    )
  }
  const user = orId(entityOf({ role: fc.record({ level: fc.nat(1) }, { noNullPrototype: true }) }))
  const post = entityOf({
    author: user,
    comments: fc.array(orId(entityOf({ user, post: fc.integer({ min: 1, max: 4 }) })), { maxLength: 3 }),
  })
  const step = fc.oneof(
    {
      weight: 3,
      arbitrary: fc.array(post, { maxLength: 3 }).map((posts) => ['read', JSON.stringify(agreeing(posts))]),
    },
    fc.tuple(fc.constantFrom('again', 'rename', 'remove', 'rows', 'clear'), fc.integer({ min: 1, max: 3 })),
  )

  function open(options) {
    const cache = createCache({ clock: createClock() })
    let text = '[]'
    const client = createNetworkClient(() => async () => JSON.parse(text))
    const define = (name, more) => createResource<any>({ name, url: `/${name}`, client, cache, ...more })
    const users = define('users', options)
    const comments = define('comments', {
      ...options,
      relations: { user: hasOne(() => users), post: hasOne(() => posts) },
    })
    const posts = define('posts', {
      relations: { author: hasOne(() => users), comments: hasMany(() => comments) },
    })
    const rows = () => [users, comments, posts].map((resource) => resource.getState())
    const actions = {
      read: (answer) => ((text = answer), actions.again()),
      again: () => posts.getApiHandlers().list(),
      rename: (id) => users.forceUpdate({ id, name: 'renamed' }),
      remove: (id) => users.forceRemove(id),
      clear: () => users.clearStore(),
      rows,
    }
    return { actions, rows, shown: () => posts.list().getState().data }
  }

  // Where a server spells one id in two ways, either may show. Comments and posts form cycles.
  const respelt = (value, depth = 6) =>
    typeof value !== 'object' || !value
      ? String(value)
      : depth && Object.fromEntries(Object.entries(value).map(([key, one]) => [key, respelt(one, depth - 1)]))
  const property = fc.asyncProperty(fc.array(step, { maxLength: 6 }), async (steps) => {
    // Entities that need a transform are taken apart as they arrive.
    const [nested, apart] = [open({}), open({ transformData: (entity) => entity })]
    for (const [name, argument] of steps) {
      for (const { actions } of [nested, apart]) await actions[name](argument)
      expect(respelt(nested.shown())).toEqual(respelt(apart.shown()))
    }
    expect(respelt(nested.rows())).toEqual(respelt(apart.rows()))
  })
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 500) })
})

test('a bad entity deep in an answer changes nothing, though all before it are sound', async () => {
  const { server, users, posts } = await loaded()
  server.db.posts = [
    { id: 1, author: { id: 1, name: 'Changed' }, readers: [] },
    { id: 2, author: bob, readers: [{ name: 'No id' }] },
  ]
  expect((await failure(posts.list().refetch())).message).toMatch('"readers" of posts 2 has no id')
  expect([users.getResource(1), Object.keys(posts.getState())]).toEqual([ann, ['1']])
})

import { hasMany, hasOne } from '@restweave/core'
import { inspect } from '@restweave/core/inspect'
import { expect, test } from 'vitest'
import { failure, setUp, watch } from './support/index.ts'

async function start(cacheOptions = {}) {
  const world = await setUp(
    { posts: [1, 2].map((id) => ({ id, title: `Post ${id}`, userId: 1 })), users: [{ id: 1, name: 'Ada' }] },
    cacheOptions,
  )
  const posts = world.resource('posts', {
    relations: { user: hasOne(() => users, { foreignKey: 'userId' }) },
  })
  const users = world.resource('users', {
    relations: { posts: hasMany(() => posts, { foreignKey: 'userId' }) },
  })
  return { ...world, posts, users, api: posts.getApiHandlers(), inspector: inspect(world.cache) }
}

test('an entity has its confirmed row under each pending write', async () => {
  const { api, server, inspector } = await start()
  await api.list()
  const held = server.hold('PATCH /posts/1')
  const writes = [api.patch(1, { title: 'New' }), api.delete(1)]
  expect(inspector.entity('posts', 1)).toMatchObject({
    confirmedRow: { title: 'Post 1' },
    pendingWrites: [
      { handler: 'patch', status: 'sent', fields: { title: 'New' } },
      { handler: 'delete', status: 'queued', fields: null },
    ],
    shownRow: null,
    relations: [{ name: 'user', resource: 'users', ids: [1] }],
  })
  await held.answer()
  await Promise.all(writes)
})

test('the views that hold an entity include those that reach it through a relation', async () => {
  const { posts, users, inspector, pass } = await start()
  watch(posts.list())
  watch(posts.list())
  watch(users.item(1, { include: { posts: true } }))
  await pass()
  const views = inspector.viewsHolding('users', 1)
  expect(views.map(({ key, subscribers }) => [key, subscribers]).sort()).toEqual([
    ['posts.list()', 2],
    ['users.get("1")', 1],
  ])
  expect(inspector.entity('users', 1).relations[0].ids).toEqual([1, 2])
  const list = views.find(({ resource }) => resource === 'posts')
  expect(inspector.view(list)).toMatchObject({ status: 'success', size: 2, isStale: false })
  await pass(30_000)
  expect(inspector.view(list).isStale).toBe(true)
})

test('looking sends nothing, adds nothing and keeps nothing', async () => {
  const { posts, inspector, server, pass } = await start({ gcTime: 1000 })
  await posts.list().load()
  for (let turn = 0; turn < 30; turn++) {
    for (const view of inspector.views()) inspector.view(view)
    for (const [id] of inspector.rowsOf('posts'))
      inspector.viewsHolding('posts', inspector.entity('posts', id).id)
    inspector.entity('users', 1)
    expect([inspector.entity('posts', 9), inspector.entity('other', 1)]).toEqual([undefined, undefined])
    await pass()
  }
  expect(inspector.resources()).toEqual([
    { name: 'posts', size: 0 },
    { name: 'users', size: 0 },
  ])
  expect(inspector.views()).toEqual([])
  expect(server.lines()).toEqual(['GET /posts'])
})

test('a late answer is reported with the fields that lost, and no other answer is', async () => {
  const { api, server, inspector } = await start()
  const late = []
  inspector.onLateAnswers((answers) => late.push(...answers))
  await api.list()
  const held = server.hold('GET /posts')
  const read = api.list()
  await held.apply()
  await api.patch(1, { title: 'New' })
  await api.delete(2)
  expect(late).toEqual([])
  await held.answer()
  await read
  expect(late).toEqual([
    { resource: 'posts', id: 1, fields: ['title'] },
    { resource: 'posts', id: 2, fields: undefined },
  ])
})

test('an edit changes the cache alone, and cannot change the id', async () => {
  const { posts, api, server, inspector } = await start()
  await api.list()
  inspector.edit('posts', 1, { title: undefined, pinned: true })
  expect(posts.getState()[1]).toEqual({ id: 1, userId: 1, pinned: true })
  expect(() => inspector.edit('posts', 1, { id: 2 })).toThrow('cannot change the id')
  expect(server.lines()).toEqual(['GET /posts'])
})

test('a failing, refusing or cut network lets nothing through, and its return refetches', async () => {
  const { posts, api, server, inspector, pass } = await start()
  inspector.setNetwork('failing')
  expect(await failure(api.list())).toMatchObject({ status: 500 })
  inspector.setNetwork('refusing')
  expect(await failure(api.patch(1, { title: 'a' }))).toMatchObject({ status: 422, outcome: 'rejected' })
  inspector.setNetwork('offline')
  expect(await failure(api.patch(1, { title: 'a' }))).toMatchObject({ code: 'network', outcome: 'unsent' })
  const list = watch(posts.list())
  await pass()
  expect(server.lines()).toEqual([])
  inspector.setNetwork('normal')
  await pass()
  expect(list.now.ids).toEqual([1, 2])
})

test('a slow network holds an answer for two seconds', async () => {
  const { posts, inspector, pass } = await start()
  inspector.setNetwork('slow')
  const list = watch(posts.list())
  await pass(1999)
  expect(list.now.status).toBe('loading')
  await pass(1)
  expect(list.now.status).toBe('success')
})

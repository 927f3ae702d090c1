import { hasMany, hasOne } from '@restweave/core'
import { expect, test } from 'vitest'
import { idsOf, range } from '../servers/start.ts'
import { failure, setUp, watch } from '../support/index.ts'

async function setUpBlog(cacheOptions = {}, userOptions = {}) {
  const world = await setUp(
    {
      posts: range(4).map((id) => ({ id, author: id, meta: { editor: 4 }, readers: [3, 1] })),
      users: range(4).map((id) => ({ id, name: `User ${id}` })),
      comments: range(2).map((id) => ({ id, postId: 1 })),
    },
    cacheOptions,
  )
  const users = world.resource('users', userOptions)
  const comments = world.resource('comments')
  const posts = world.resource('posts', {
    relations: {
      author: hasOne(() => users),
      'meta.editor': hasOne(() => users),
      readers: hasMany(() => users),
      comments: hasMany(() => comments, { foreignKey: 'postId' }),
    },
  })
  return { ...world, users, comments, posts, api: posts.getApiHandlers() }
}

const author = { include: { author: true } }
const comments = { include: { comments: true } }

test('a path and an array of ids are included, in order', async () => {
  const { posts } = await setUpBlog()
  const post = await posts.item(1, { include: { 'meta.editor': true, readers: true } }).load()
  expect([post.meta.editor, ...post.readers].map((user) => user.name)).toEqual(['User 4', 'User 3', 'User 1'])
})

test.each([
  ['a view', ({ posts }) => posts.list({}, author).load()],
  ['a handler', ({ api }) => api.list({}, author)],
])('clear fails %s that is including, and sends nothing queued', async (_, load) => {
  const world = await setUpBlog({ maxParallel: 1 })
  const { server, cache, users } = world
  const held = server.hold(/users/)
  const failed = failure(load(world))
  await held.arrived()
  cache.clear()
  await held.answer()
  expect((await failed).code).toBe('aborted')
  expect([server.lines(/users/).length, users.getState()]).toEqual([1, {}])
})

test('cancelling one view leaves a related entity to the other that needs it', async () => {
  const { server, posts } = await setUpBlog()
  const held = server.hold('GET /users/1')
  const [item, list] = [posts.item(1, author), posts.list({}, author)]
  const [, other] = [watch(item), watch(list)]
  await held.arrived()
  item.cancel()
  await held.answer()
  expect(other.now.data![0].author.name).toBe('User 1')
})

test('a handler’s headers go with what it includes', async () => {
  const { server, api } = await setUpBlog()
  await api.get(1, { include: { author: true, comments: true }, headers: { authorization: 'a' } })
  expect(server.requests.map(({ headers }) => headers.authorization)).toEqual(['a', 'a', 'a'])
})

test('a batch takes one place under the cap, however many ids it has', async () => {
  const { server, posts } = await setUpBlog({ maxParallel: 1 }, { batch: { param: 'id' } })
  await posts.list({}, author).load()
  expect(server.lines(/users/)).toEqual(['GET /users?id=1&id=2&id=3&id=4'])
})

test('a related entity that answers under another id is asked for once', async () => {
  const { server, posts, pass } = await setUpBlog()
  server.on('GET /users/1', { body: { id: 2, name: 'Merged' } })
  const view = watch(posts.item(1, author))
  await pass()
  expect(view.now.isFetching).toBe(false)
  expect(server.lines(/users/)).toHaveLength(1)
})

test('a relation whose get is switched off fails once', async () => {
  const { posts } = await setUpBlog({}, { methods: { get: false } })
  expect((await failure(posts.item(1, author).load())).message).toMatch(/users.*get/)
})

test('a child that was created while the children were being read shows once', async () => {
  const world = await setUpBlog()
  const held = world.server.hold('GET /comments')
  const view = watch(world.posts.item(1, comments))
  await held.apply()
  await world.comments.getApiHandlers().create({ postId: 1 })
  await held.answer()
  await world.pass()
  expect(idsOf(view.now.data.comments)).toEqual([1, 2, 100])
})

test('refetch and poll read the children again', async () => {
  const { server, posts, pass } = await setUpBlog()
  const view = watch(posts.item(1, { ...comments, poll: 1000 }))
  await pass(0)
  server.db.comments!.push({ id: 3, postId: 1 })
  expect(idsOf((await posts.item(1, comments).refetch()).comments)).toEqual([1, 2, 3])
  server.db.comments!.push({ id: 4, postId: 1 })
  await pass(1000)
  expect(idsOf(view.now.data.comments)).toEqual([1, 2, 3, 4])
})

test('load reads stale children again under a fresh parent', async () => {
  const { server, posts, api, pass } = await setUpBlog()
  await posts.item(1, comments).load()
  await pass(60_000)
  await api.get(1)
  server.db.comments!.pop()
  expect(idsOf((await posts.item(1, comments).load()).comments)).toEqual([1])
})

test('a handler’s include does not settle for children that are long stale', async () => {
  const { server, api, pass } = await setUpBlog()
  await api.get(1, comments)
  await pass(3_600_000)
  server.db.comments!.pop()
  expect(idsOf((await api.get(1, comments)).comments)).toEqual([1])
})

test('includes that are spelled in another order share one record', async () => {
  const { posts } = await setUpBlog()
  const first = posts.item(1, { include: { author: true, comments: true } })
  await first.load()
  expect(posts.item('1', { include: { comments: true, author: true } }).getState()).toBe(first.getState())
})

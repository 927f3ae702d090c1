import { byPage, hasOne } from '@restweave/core'
import { expect, test } from 'vitest'
import { setUp, watch } from './support/index.ts'

async function start(options = {}) {
  const world = await setUp({
    posts: [1, 2, 3].map((id) => ({ id, draft: false, userId: id })),
    users: [1, 2, 3].map((id) => ({ id, name: 'a' })),
  })
  const users = world.resource('users', { batch: { param: 'id' } })
  const posts = world.resource('posts', {
    relations: { user: hasOne(() => users, { foreignKey: 'userId' }) },
    ...options,
  })
  const sent = []
  world.cache.subscribe((event) => void (event.type === 'pending' && sent.push(event)))
  /** The reasons of the requests that `act` leads to. */
  async function reasonsOf(act: () => unknown, ms?: number) {
    sent.length = 0
    await act()
    await world.pass(ms)
    return sent.map(({ reason }) => reason)
  }
  return { ...world, posts, sent, reasonsOf }
}

test('each request says why it was sent', async () => {
  const { posts, reasonsOf, focus, online } = await start({ staleTime: 0 })
  const view = posts.list()
  expect(await reasonsOf(() => posts.getApiHandlers().get(1))).toEqual(['call'])
  expect(await reasonsOf(view.load)).toEqual(['load'])
  expect(await reasonsOf(() => watch(view))).toEqual(['subscribe'])
  expect(await reasonsOf(view.refetch)).toEqual(['refetch'])
  expect(await reasonsOf(() => posts.invalidate())).toEqual(['invalidate'])
  expect(await reasonsOf(() => [false, true].map(focus.set))).toEqual(['focus'])
  expect(await reasonsOf(() => [false, true].map(online.set))).toEqual(['reconnect'])
  expect(await reasonsOf(() => watch(posts.item(1, { poll: 5000, staleTime: 1e6 })), 5000)).toEqual(['poll'])
})

test('included entities and further pages have reasons of their own', async () => {
  const { posts, reasonsOf } = await start({
    pagination: byPage({ page: '_page', size: '_limit', pageSize: 2 }),
  })
  const view = posts.pages({}, { include: { user: true } })
  expect(await reasonsOf(() => watch(view))).toEqual(['subscribe', 'include', 'include'])
  expect(await reasonsOf(view.loadNext)).toEqual(['page', 'include'])
})

test('a list that a write put in doubt names that write, and a later invalidation does not', async () => {
  const { posts, sent, reasonsOf } = await start()
  await reasonsOf(() => watch(posts.list({ draft: false })))
  expect(await reasonsOf(() => posts.getApiHandlers().patch(1, { draft: true }))).toEqual(['call', 'write'])
  expect(sent[1].causedBy).toBe(sent[0].requestId)
  expect(await reasonsOf(() => posts.invalidate())).toEqual(['invalidate'])
  expect(sent[0].causedBy).toBeUndefined()
  expect(await reasonsOf(() => posts.forceUpdate({ id: 9, draft: false }, { refetch: true }))).toEqual([
    'doubt',
  ])
})

test("what a write's `invalidates` names is read for that write, even by a later subscriber", async () => {
  const { posts, resource, sent, reasonsOf } = await start()
  const users = resource('users')
  await users.item(1).load()
  await reasonsOf(() => posts.getApiHandlers().patch(1, { draft: true }, { invalidates: () => [users] }))
  const [{ requestId }] = sent
  await reasonsOf(() => watch(users.item(1)))
  expect(sent).toMatchObject([{ reason: 'subscribe', causedBy: requestId }])
})

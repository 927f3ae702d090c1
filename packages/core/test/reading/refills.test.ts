import { hasMany } from '@restweave/core'
import { expect, test } from 'vitest'
import { idsOf, range } from '../servers/start.ts'
import { setUp, watch } from '../support/index.ts'
import { setUpPages } from './paged.ts'

test('an invalidated included list is read again with one request, not one for each row', async () => {
  const { server, resource, pass } = await setUp({
    posts: [{ id: 1 }],
    comments: range(5).map((id) => ({ id, postId: 1 })),
  })
  const comments = resource('comments')
  const posts = resource('posts', {
    relations: { comments: hasMany(() => comments, { foreignKey: 'postId' }) },
  })
  watch(posts.item(1, { include: { comments: true } }))
  await pass()
  server.forget()
  comments.invalidate()
  await pass()
  expect(server.lines()).toEqual(['GET /comments?postId=1'])
})

test('invalidated whole rows of a list of summaries are fetched whole again, after the list', async () => {
  const { server, resource, pass } = await setUp({ posts: [{ id: 1 }, { id: 2 }] })
  const posts = resource('posts', { summaries: true })
  watch(posts.list({}, { whole: true }))
  await pass()
  server.forget()
  posts.invalidate()
  await pass()
  expect(server.lines().sort()).toEqual(['GET /posts', 'GET /posts/1', 'GET /posts/2'])
})

test('a page that deletes have emptied is refilled, and one that they left short is not', async () => {
  const { posts, api, pass } = await setUpPages('page')
  const view = watch(posts.pages())
  await pass()
  await Promise.all([api.delete(1), api.delete(2)])
  await pass()
  expect(idsOf(view.now.data)).toEqual([3])
  await api.delete(3)
  await pass()
  expect(idsOf(view.now.data)).toEqual([4, 5, 6])
})

test('subscribing just after loadPage shares its request', async () => {
  const { server, posts, pass } = await setUpPages('page')
  void posts.pages().loadPage(1)
  watch(posts.pages())
  await pass()
  expect(server.lines()).toHaveLength(1)
})

test('the read that checks a doubtful write carries its credentials, and not its content type', async () => {
  const { server, resource, pass } = await setUp({ posts: [{ id: 1, title: 'Old' }] })
  const posts = resource('posts')
  posts.forceUpdate({ id: 1, title: 'Old' })
  posts.subscribe(() => {})
  server.on('PATCH /posts/1', { status: 500 })
  const headers = { authorization: 'Bearer a', 'content-type': 'application/merge-patch+json' }
  await expect(posts.getApiHandlers().patch(1, { title: 'New' }, { headers })).rejects.toThrow('500')
  await pass()
  const read = server.requests.at(-1)!
  expect([read.method, read.headers.authorization, read.headers['content-type']]).toEqual([
    'GET',
    'Bearer a',
    undefined,
  ])
})

test('the children of an entity that is being created are asked for once, by its real id', async () => {
  const { server, resource, pass } = await setUp({ posts: [], comments: [] })
  const comments = resource('comments')
  const posts = resource('posts', {
    relations: { comments: hasMany(() => comments, { foreignKey: 'postId' }) },
  })
  const creating = posts.getApiHandlers().create({ title: 'New' })
  watch(posts.item(creating.tempId, { include: { comments: true } }))
  const { id } = await creating
  await pass()
  expect(server.lines()).toEqual(['POST /posts', `GET /comments?postId=${id}`])
})

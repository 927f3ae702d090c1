import { byPage } from '@restweave/core'
import { expect, test } from 'vitest'
import { setUp, watch } from '../support/index.ts'

const whole = [1, 2].map((id) => ({ id, title: `Post ${id}`, text: 'Long' }))

async function setUpSummaries(options = {}) {
  const world = await setUp({ posts: whole })
  const { server } = world
  server.on('GET /posts', ({ query }) => ({
    body: server.db.posts!.map(({ text, ...rest }) => (query.has('full') ? { ...rest, text } : rest)),
  }))
  return { ...world, posts: world.resource('posts', { summaries: (params) => !params.full, ...options }) }
}

test('a summary shows at once in an item view, and is then fetched whole', async () => {
  const { server, posts } = await setUpSummaries()
  await posts.list().load()
  const view = watch(posts.item(1))
  expect(view.now).toMatchObject({
    status: 'success',
    isPartial: true,
    isFetching: true,
    data: { title: 'Post 1' },
  })
  await server.idle()
  expect(view.now).toMatchObject({ isPartial: false, data: whole[0] })
})

test('an entity from a list of whole ones needs no request', async () => {
  const { server, posts } = await setUpSummaries()
  await posts.list({ full: 1 }).load()
  expect(await posts.item(1).load()).toEqual(whole[0])
  expect(server.lines()).toHaveLength(1)
})

test.each([true, false])(
  'a summary takes no field from a whole entity, with partialUpdate %s',
  async (partialUpdate) => {
    const { server, posts } = await setUpSummaries({ partialUpdate })
    await posts.item(1).load()
    server.db.posts![0]!.title = 'Changed'
    await posts.list().load()
    expect(posts.item(1).getState()).toMatchObject({
      isPartial: false,
      data: { title: 'Changed', text: 'Long' },
    })
  },
)

test('a summary does not make the rest of an entity fresh', async () => {
  const { server, posts, pass } = await setUpSummaries()
  await posts.item(1).load()
  await pass(60_000)
  server.db.posts![0]!.text = 'Changed'
  await posts.list().load()
  expect((await posts.item(1).load()).text).toBe('Changed')
})

test.each(['list', 'pages'])('%s with `whole` fetches each partial row once', async (kind) => {
  const { server, posts } = await setUpSummaries({ pagination: byPage() })
  await posts.item(1).load()
  expect(await posts[kind]({}, { whole: true }).load()).toEqual(whole)
  await posts[kind]({}, { whole: true }).refetch()
  expect(server.lines(/posts\//)).toEqual(['GET /posts/1', 'GET /posts/2'])
})

test('with `whole`, a row that is gone leaves the list', async () => {
  const { server, posts } = await setUpSummaries()
  server.on('GET /posts/2', { status: 404 })
  expect(await posts.list({}, { whole: true }).load()).toEqual([whole[0]])
})

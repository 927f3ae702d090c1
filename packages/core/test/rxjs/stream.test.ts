import { connectStream, type StreamMessage } from '@restweave/core/rxjs'
import { defer, of, Subject, throwError } from 'rxjs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { setUp, watch } from '../support/index.ts'
import { startFeed } from './feed.ts'

const tables = {
  posts: [
    { id: 1, title: 'One' },
    { id: 2, title: 'Two' },
  ],
}
const upsert = (data: object): StreamMessage => ({ type: 'upsert', data })
const titles = ({ data }: any) => data?.map((post: any) => post.title)

async function connected(options = {}) {
  const context = await setUp(tables)
  const feed = await startFeed()
  const posts = context.resource('posts', options)
  const onError = vi.fn()
  const stream = connectStream(posts, feed.source, { onError })
  onTestFinished(() => stream.unsubscribe())
  await feed.opened(1)
  const list = watch(posts.list())
  await context.server.idle()
  context.server.forget()
  list.forget()
  return { ...context, feed, posts, list, stream, onError }
}

test('upserts and deletes that come together are one change, with no request', async () => {
  const { feed, list, pass, server } = await connected()
  await feed.send(upsert({ id: 1, title: 'First' }), upsert([{ id: 3, title: 'Three' }]), {
    type: 'delete',
    id: 2,
  })
  await pass()
  expect(list.states.map(titles)).toEqual([['First', 'Three']])
  expect(server.lines()).toEqual([])
})

test('messages about one entity apply in order, and the version outranks that order', async () => {
  const { feed, list, pass } = await connected({ version: (post: any) => post.v })
  await feed.send(upsert({ id: 1, title: 'New', v: 2 }), upsert({ id: 1, title: 'Old', v: 1 }))
  await feed.send(upsert({ id: 3, title: 'Brief' }), { type: 'delete', id: 3 })
  await feed.send(upsert({ id: 2, title: 'A' }), upsert({ id: 2, title: 'B' }))
  await pass()
  expect(titles(list.now)).toEqual(['New', 'B'])
})

test('a partial push of an unknown entity is fetched whole by its view', async () => {
  const { feed, posts, pass, server, list } = await connected()
  list.stop()
  server.db.posts!.push({ id: 3, title: 'Three', body: 'Whole' })
  await feed.send({ ...upsert({ id: 3, title: 'Three' }), partial: true })
  await pass()
  expect(posts.item(3).getState().isPartial).toBe(true)
  expect(await posts.item(3).load()).toMatchObject({ body: 'Whole' })
})

test('a partial push of an unknown entity joins an observed list only once that has read it whole', async () => {
  const { feed, pass, server, list } = await connected()
  server.db.posts!.push({ id: 3, title: 'Three', body: 'Whole' })
  await feed.send({ ...upsert({ id: 3, title: 'Three' }), partial: true })
  await pass()
  expect(list.seen(({ data }) => data[2]?.body ?? data.length)).toEqual([2, 'Whole'])
})

test('a filtered list that cannot follow a push refetches, as does an invalidated entity', async () => {
  const { feed, posts, pass, server, list } = await connected()
  const filtered = watch(posts.list({ title: 'Three' }))
  await server.idle()
  server.db.posts!.push({ id: 3, title: 'Three' })
  await feed.send(upsert({ id: 3, title: 'Three' }))
  await pass()
  expect(titles(filtered.now)).toEqual(['Three'])
  server.db.posts![0]!.title = 'Changed'
  await feed.send({ type: 'invalidate', id: 1 })
  await pass()
  expect(titles(list.now)[0]).toBe('Changed')
})

test.each(['destroy', 'end'] as const)(
  'after the server calls %s, what was missed is refetched',
  async (how) => {
    const { feed, list, pass, server, onError } = await connected()
    await feed.close(how)
    server.db.posts!.shift()
    await pass(1000)
    await feed.opened(2)
    await feed.send(upsert({ id: 2, title: 'Live again' }))
    await pass()
    expect(titles(list.now)).toEqual(['Live again'])
    expect(server.lines()).toEqual(['GET /posts'])
    expect(onError).toHaveBeenCalledTimes(how === 'destroy' ? 1 : 0)
  },
)

test('a push beats a read that started before it', async () => {
  const { feed, posts, list, pass, server } = await connected()
  const read = server.hold('GET /posts')
  void posts.list().refetch()
  await read.apply()
  await feed.send(upsert({ id: 1, title: 'Pushed' }), { type: 'delete', id: 2 })
  await pass(16)
  await read.answer()
  expect(titles(list.now)).toEqual(['Pushed'])
})

test('the echo of our own edit never flickers, before or after its answer', async () => {
  const { feed, posts, list, pass, server } = await connected()
  const write = server.hold('PATCH /posts/1')
  const api = posts.getApiHandlers()
  const writes = [api.patch(1, { title: 'A' }), api.patch(1, { title: 'B' })]
  await write.apply()
  await feed.send(upsert({ id: 1, title: 'A' }))
  await pass()
  await write.answer()
  await Promise.all(writes)
  await feed.send(upsert({ id: 1, title: 'B' }))
  await pass()
  expect(list.states.map(titles)).toEqual([
    ['A', 'Two'],
    ['B', 'Two'],
  ])
})

test('the echo of our own create leaves one row', async () => {
  const { feed, posts, list, pass, server } = await connected()
  const write = server.hold('POST /posts')
  const created = posts.getApiHandlers().create({ title: 'Mine' })
  await write.apply()
  await feed.send(upsert({ id: 100, title: 'Mine' }))
  await pass()
  await write.answer()
  await created
  expect(list.now.ids).toEqual([1, 2, 100])
})

test('a bad message is reported, and loses no other', async () => {
  const { feed, list, pass, onError } = await connected()
  await feed.send(upsert({ title: 'No id' }), upsert({ id: 1, title: 'Good' }), { type: 'other' }, null)
  await pass()
  expect(titles(list.now)).toEqual(['Good', 'Two'])
  expect(onError.mock.calls.map(([error]) => error.message)).toEqual([
    expect.stringMatching(/no id/),
    expect.stringMatching(/not other/),
    expect.stringMatching(/not undefined/),
  ])
})

test('unsubscribing applies what has arrived and hangs up', async () => {
  const { feed, list, stream } = await connected()
  await feed.send({ type: 'delete', id: 1 })
  stream.unsubscribe()
  expect(titles(list.now)).toEqual(['Two'])
  await vi.waitFor(() => expect(feed.clients.size).toBe(0))
})

test('a push from before the cache was cleared does not land', async () => {
  const { feed, posts, cache, pass } = await connected()
  await feed.send(upsert({ id: 3, title: 'Secret' }))
  cache.clear()
  await pass()
  expect(posts.getState()).toEqual({})
})

test('the wait between attempts doubles up to 30 seconds, and ends with the subscription', async () => {
  const { resource, clock } = await setUp()
  const times: number[] = []
  const failing = defer(() => (times.push(clock.now()), throwError(() => 'down')))
  const stream = connectStream(resource('posts'), failing, { onError() {} })
  clock.advance(200_000)
  stream.unsubscribe()
  const attempts = times.length
  clock.advance(200_000)
  expect(times).toHaveLength(attempts)
  for (const [index, longest] of [1000, 2000, 4000, 8000, 16_000, 30_000, 30_000].entries()) {
    expect(times[index + 1]! - times[index]!).toBeGreaterThanOrEqual(longest / 2)
    expect(times[index + 1]! - times[index]!).toBeLessThanOrEqual(longest)
  }
})

test('with reconnect off, the stream ends with its source', async () => {
  const posts = (await setUp()).resource('posts')
  expect(connectStream(posts, of(upsert({ id: 1 })), { reconnect: false }).closed).toBe(true)
  expect(posts.getState()).toEqual({ 1: { id: 1 } })
})

test('a gap is closed for a source that never says open, and for one that reconnects by itself', async () => {
  const { resource, server, pass } = await setUp(tables)
  const posts = resource('posts')
  let subject = new Subject<StreamMessage>()
  connectStream(
    posts,
    defer(() => (subject = new Subject())),
  )
  watch(posts.list())
  await pass()
  subject.complete()
  await pass(1000)
  expect(server.lines()).toHaveLength(2)
  subject.next({ type: 'open' })
  await pass()
  server.forget()
  subject.next({ type: 'open' })
  await pass()
  expect(server.lines()).toEqual(['GET /posts'])
})

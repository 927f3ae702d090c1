import { describe, expect, test } from 'vitest'
import { failure, watch } from '../support/index.ts'
import { blog, edits } from './blog.ts'

describe('meta', () => {
  test('starts idle, and fetches nothing', async () => {
    const { server, posts } = await blog()
    const meta = watch(posts.meta(1))
    await server.idle()
    expect(meta.now).toMatchObject({ read: { status: 'idle' }, write: { status: 'idle' }, data: undefined })
    expect(server.lines()).toEqual([])
  })

  test.for([
    ['a get', 'GET /posts/1', ({ api }) => api.get(1)],
    ['a view', 'GET /posts/1', ({ posts }) => posts.item(1).load()],
    ['an extra route', 'GET /posts/1/read', ({ api }) => api.read(1)],
  ] as const)('follows a read by %s, with its times', async ([, line, read]) => {
    const world = await blog()
    const { server, posts, clock } = world
    const meta = watch(posts.meta(1))
    const held = server.hold(line)
    const startedAt = clock.now()
    const done = read(world)
    clock.advance(5)
    await held.answer()
    await done
    expect(meta.states.map(({ read }) => read)).toMatchObject([
      { status: 'pending', pending: 1, startedAt },
      { status: 'success', pending: 0, startedAt, settledAt: startedAt + 5 },
    ])
  })

  test('is right when it is first looked at in the middle of a read, or after one failed', async () => {
    const { server, posts, api } = await blog()
    const held = server.hold('GET /posts/1')
    const failed = failure(api.get(1))
    expect(posts.meta(1).getState().read.status).toBe('pending')
    await held.refuse(500)
    expect(posts.meta(1).getState().read.error).toBe(await failed)
  })

  test.for(edits)(
    'counts writes by $via, and keeps a failure until the next write',
    async ({ edit, line }) => {
      const { server, posts, api } = await blog()
      const meta = watch(posts.meta(1))
      const first = server.hold(line(1))
      const done = [failure(edit(api, 1, {})), edit(api, 1, {})]
      await first.refuse()
      await Promise.all(done)
      await edit(api, 1, {})
      expect(
        meta.states.map(({ write }) => `${write.status} ${write.pending} ${write.error?.status}`),
      ).toEqual([
        'pending 1 undefined',
        'pending 2 undefined',
        'pending 1 422',
        'error 0 422',
        'pending 1 undefined',
        'success 0 undefined',
      ])
    },
  )

  test('follows a created entity to its real id, with the data of the app', async () => {
    const { server, posts, api } = await blog()
    const write = server.hold('PATCH /posts/100')
    const created = api.create({})
    const meta = watch(posts.meta(created.tempId))
    posts.setMeta(created.tempId, { open: true })
    const done = api.patch(created.tempId, {})
    await created
    expect(posts.meta(100).getState()).toMatchObject({ write: { pending: 1 }, data: { open: true } })
    await write.answer()
    await done
    expect(meta.states.at(-1)).toMatchObject({
      write: { status: 'success', pending: 0 },
      data: { open: true },
    })
  })

  test('holds the error of a failed create', async () => {
    const { server, posts, api } = await blog()
    server.on('POST /posts', { status: 422 })
    const created = api.create({})
    const meta = watch(posts.meta(created.tempId))
    const error = await failure(created)
    expect(meta.now.write.error).toBe(error)
  })

  test("the app's data survives a refetch, stays off the entity, and wakes only the meta view", async () => {
    const { posts, api, open } = await blog()
    const [item, meta] = [await open(posts.item(1)), await open(posts.meta(1))]
    posts.setMeta(1, 'selected')
    posts.setMeta('1', 'selected')
    expect([item.states.length, meta.states.length]).toEqual([0, 1])
    await api.put(1, { title: 'New' })
    expect([meta.now.data, await api.get(1)]).toEqual(['selected', { id: 1, title: 'New' }])
  })
})

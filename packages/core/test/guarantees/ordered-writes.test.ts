import { describe, expect, test } from 'vitest'
import { failure } from '../support/index.ts'
import { blog, title } from './blog.ts'

describe('G6: ordered writes', () => {
  test('writes to one entity go out one at a time, in order, whatever their handler', async () => {
    const { server, posts, api } = await blog()
    const lines = [
      'PATCH /posts/1',
      'POST /posts/1/edit',
      'PUT /posts/1',
      'POST /posts/1/ping',
      'DELETE /posts/1',
    ]
    const held = lines.map(server.hold)
    const done = [
      api.patch(1, { a: 1 }),
      api.edit('1', { b: 1 }),
      posts.getApiHandlers().put(1, { c: 1 }, { optimistic: false }),
      api.ping(1),
      api.delete(1),
    ]
    for (const [index, write] of held.entries()) {
      await server.idle()
      expect(server.lines()).toEqual(lines.slice(0, index + 1))
      await write.answer()
    }
    await Promise.all(done)
  })

  test('writes to different entities go in parallel', async () => {
    const { server, users, api } = await blog()
    const lines = ['PATCH /posts/1', 'POST /posts/2/edit', 'PATCH /users/1', 'POST /posts', 'POST /posts']
    const held = lines.map(server.hold)
    const done = [api.patch(1, {}), api.edit(2, {}), users.getApiHandlers().patch(1, {})]
    done.push(api.create({}), api.create({}))
    await server.idle()
    expect(server.lines().sort()).toEqual([...lines].sort())
    for (const write of held) await write.answer()
    await Promise.all(done)
  })

  test('no write is dropped or merged away, equal ones included', async () => {
    const { server, api } = await blog()
    const bodies = [{ n: 1 }, { n: 1 }, { n: 2 }, { n: 1 }]
    await Promise.all(bodies.map((body) => api.patch(1, body, { requestKey: 'same' })))
    await Promise.all([api.ping(1), api.ping(1), api.delete(1), api.delete(1)])
    expect(server.requests.slice(0, 4).map(({ body }) => body)).toEqual(bodies)
    expect(server.requests).toHaveLength(8)
  })

  test('a create that is deleted at once is still sent, and so is the delete', async () => {
    const { server, api } = await blog()
    const created = api.create({ title: 'Brief' })
    const [entity] = await Promise.all([created, api.delete(created.tempId)])
    expect(server.lines()).toEqual(['POST /posts', 'DELETE /posts/100'])
    expect(entity).toMatchObject({ id: 100, title: 'Brief' })
  })

  test('a failed write does not stop the ones behind it', async () => {
    const { server, api, stored } = await blog()
    const held = [server.hold('PATCH /posts/1'), server.hold('PATCH /posts/1')]
    const done = Promise.allSettled(['A', 'B', 'C'].map((title) => api.patch(1, { title })))
    await held[0]!.refuse()
    await held[1]!.drop()
    expect((await done).map(({ status }) => status)).toEqual(['rejected', 'rejected', 'fulfilled'])
    expect(stored(1).title).toBe('C')
  })

  test('aborting a queued write undoes it at once, and lets no later write overtake', async () => {
    const { server, posts, api, open } = await blog()
    const item = await open(posts.item(1))
    const first = server.hold('PATCH /posts/1')
    const controller = new AbortController()
    const done = [api.patch(1, { title: 'A' })]
    const failed = failure(api.patch(1, { title: 'B' }, { signal: controller.signal }))
    done.push(api.patch(1, { draft: true }))
    controller.abort()
    expect(await failed).toMatchObject({ code: 'aborted', outcome: 'unsent' })
    await server.idle()
    expect([title(item.now), server.requests.length]).toEqual(['A', 1])
    await first.answer()
    await Promise.all(done)
    expect(server.requests.map(({ body }) => body)).toEqual([{ title: 'A' }, { draft: true }])
  })

  test('a write that is waiting to be retried keeps its turn', async () => {
    const { server, api, pass } = await blog({ idempotencyKey: true, retry: { delay: () => 500 } })
    const first = server.hold('PATCH /posts/1')
    const done = [api.patch(1, { n: 1 }), api.patch(1, { n: 2 })]
    await first.refuse(503)
    await pass(500)
    await Promise.all(done)
    expect(server.requests.map(({ body }) => body.n)).toEqual([1, 1, 2])
  })

  test('a write made by a listener goes after the write that it saw', async () => {
    const { server, posts, api, open } = await blog()
    await open(posts.item(1))
    const done: unknown[] = []
    const stop = posts.item(1).subscribe(() => {
      stop()
      done.push(api.patch(1, { title: 'Second' }))
    })
    await api.patch(1, { title: 'First' })
    await Promise.all(done)
    expect(server.requests.map(({ body }) => body.title)).toEqual(['First', 'Second'])
  })

  test('a read is not kept waiting by a write', async () => {
    const { server, api } = await blog()
    const write = server.hold('PATCH /posts/1')
    const done = api.patch(1, { title: 'A' })
    expect(await api.get(1)).toMatchObject({ title: 'A', draft: false })
    await write.answer()
    await done
  })
})

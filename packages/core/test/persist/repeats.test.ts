import { describe, expect, test } from 'vitest'
import { watch } from '../support/index.ts'
import { ignore, setUpApp } from './app.ts'

const kinds = {
  put: { make: (api) => api.put(1, { title: 'Edited' }), line: 'PUT /posts/1' },
  delete: { make: (api) => api.delete(1), line: 'DELETE /posts/1' },
  patch: { make: (api) => api.patch(1, { title: 'Edited' }), line: 'PATCH /posts/1' },
  create: { make: (api) => api.create({ title: 'Three' }), line: 'POST /posts' },
}

describe.each(['the connection is lost', 'the page closes'])('when %s in flight', (how) => {
  async function interrupt(kind, resource = {}, nextResource = resource) {
    const world = await setUpApp()
    let app = await world.openWithPosts({ resource })
    const held = world.server.hold(kinds[kind].line)
    ignore(kinds[kind].make(app.api))
    await held.arrived()
    if (how === 'the page closes') {
      app.close()
      app = await world.open({ resource: nextResource })
    } else await held.drop()
    await world.pass(60_000)
    return { ...world, app }
  }

  test.each(['put', 'delete'])('a %s is repeated', async (kind) => {
    const { app, writes } = await interrupt(kind)
    expect(writes()).toEqual([kinds[kind].line, kinds[kind].line])
    expect(app.statuses()).toEqual([])
  })

  test.each(['create', 'patch'])('a %s is repeated with its idempotency key', async (kind) => {
    const { app, server } = await interrupt(kind, { idempotencyKey: true })
    const [one, two] = server.requests.map(({ headers }) => headers['idempotency-key'])
    expect(one).toBeTruthy()
    expect(two).toBe(one)
    expect(app.statuses()).toEqual([])
  })

  test.each(['create', 'patch'])('a %s with no key is held, across reloads, until retry', async (kind) => {
    const { app, server, open, writes, reported } = await interrupt(kind, {}, { idempotencyKey: true })
    expect(app.statuses()).toEqual(['held'])
    expect(reported()).toEqual([expect.stringContaining('held until')])
    app.close()
    const { outbox, statuses } = await open()
    expect(writes()).toHaveLength(1)
    await outbox.retry(outbox.getState().writes[0].key)
    await server.idle()
    expect(writes()).toHaveLength(2)
    expect(statuses()).toEqual([])
  })

  test('a held write blocks only its own entity, and discard rolls it back', async () => {
    const { app, server, writes, reported } = await interrupt('patch')
    reported()
    const later = app.api.patch(1, { userId: null })
    await app.api.patch(2, { title: 'Free' })
    expect(writes()).toEqual(['PATCH /posts/1', 'PATCH /posts/2'])
    expect(await app.outbox.discard(app.outbox.getState().writes[0].key)).toBe(true)
    await later
    expect(app.titles()).toEqual(['One', 'Free'])
    expect(server.db.posts[0]).toEqual({ id: 1, title: 'One', userId: null })
  })
})

test('an entity is read again after a repeat with its key, whose answer may be an old one', async () => {
  const { server, openWithPosts, pass } = await setUpApp()
  const { api, posts } = await openWithPosts({ resource: { idempotencyKey: true } })
  const item = watch(posts.item(1))
  const held = server.hold('PATCH /posts/1')
  const saved = api.patch(1, { title: 'Edited' })
  await held.drop()
  server.db.posts[0].title = 'Edited by another since'
  server.on('PATCH /posts/1', { body: { id: 1, title: 'Edited', userId: 1 } })
  await pass(1000)
  await saved
  await pass()
  expect(item.now.data.title).toBe('Edited by another since')
})

test('a write that is being sent cannot be discarded', async () => {
  const { server, openWithPosts } = await setUpApp()
  const [, other] = [await openWithPosts(), await openWithPosts()]
  const held = server.hold('PATCH /posts/1')
  const saved = other.api.patch(1, { title: 'Edited' })
  await held.arrived()
  expect(await other.outbox.discard(other.outbox.getState().writes[0].key)).toBe(false)
  await held.answer()
  expect(await saved).toMatchObject({ title: 'Edited' })
})

test('a repeatable write that keeps failing at the server is held after five attempts', async () => {
  const { server, openWithPosts, pass, writes, reported } = await setUpApp()
  const { api, statuses } = await openWithPosts()
  server.on('PUT /posts/1', { status: 500 })
  ignore(api.put(1, { title: 'Edited' }))
  for (let round = 0; round < 8; round++) await pass(60_000)
  expect(writes()).toHaveLength(5)
  expect(statuses()).toEqual(['held'])
  expect(reported()).toHaveLength(1)
})

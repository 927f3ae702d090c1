import { describe, expect, test } from 'vitest'
import { failure, watch } from '../support/index.ts'
import { ignore, setUpApp } from './app.ts'

describe('with no connection', () => {
  test('a write shows, waits, and resolves once the connection is back', async () => {
    const { server, online, openWithPosts } = await setUpApp()
    const { api, titles, outbox } = await openWithPosts()
    const seen = watch(outbox)
    online.set(false)
    const saved = api.patch(1, { title: 'Edited' })
    await server.idle()
    expect(titles()).toEqual(['Edited', 'Two'])
    expect(server.lines()).toEqual([])
    expect(seen.now.writes).toMatchObject([
      { resource: 'posts', handler: 'patch', id: 1, body: { title: 'Edited' }, isStored: true },
    ])
    online.set(true)
    expect(await saved).toMatchObject({ id: 1, title: 'Edited' })
    expect(seen.seen(({ writes }) => writes.map(({ status }) => status))).toEqual([
      ['waiting'],
      ['sending'],
      [],
    ])
  })

  test('order, temporary ids and references survive a reload', async () => {
    const { server, online, open, openWithPosts, writes } = await setUpApp()
    const first = await openWithPosts()
    online.set(false)
    const user = ignore(first.users.getApiHandlers().create({ name: 'Grace' }))
    const post = ignore(first.api.create({ title: 'Three', userId: user.tempId }))
    ignore(first.api.patch(post.tempId, { title: 'Three!' }))
    ignore(first.api.delete(1))
    await first.flush()
    first.close()

    const second = await open()
    expect(second.titles()).toEqual(['Two', 'Three!'])
    expect(second.posts.getResource(post.tempId).user.name).toBe('Grace')
    online.set(true)
    await server.idle()
    expect(writes()).toEqual(['POST /users', 'POST /posts', 'PATCH /posts/101', 'DELETE /posts/1'])
    expect(server.db.posts.at(-1)).toEqual({ id: 101, title: 'Three!', userId: 100 })
    expect(second.posts.getResource(post.tempId).id).toBe(101)
    expect(second.statuses()).toEqual([])
  })

  test('a write finds the real id of a create that an earlier page finished', async () => {
    const { server, clock, online, open, openWithPosts, writes } = await setUpApp()
    const first = await openWithPosts()
    const create = server.hold('POST /posts')
    const { tempId } = first.api.create({ title: 'Three' })
    ignore(first.api.patch(tempId, { title: 'Three!' }))
    await create.arrived()
    online.set(false)
    await create.answer()
    first.close()
    clock.advance(7 * 86_400_000)
    ;(await open()).close()

    expect((await open()).titles()).toEqual(['One', 'Two', 'Three!'])
    online.set(true)
    await server.idle()
    expect(writes()).toEqual(['POST /posts', 'PATCH /posts/100'])
  })

  test('an extra route is sent after a reload, and what its optimistic function did still shows', async () => {
    const { server, online, open, openWithPosts } = await setUpApp()
    server.on('POST /posts/1/like', { body: { id: 1, title: 'One', userId: 1, likes: 7 } })
    const first = await openWithPosts()
    online.set(false)
    ignore(first.api.with({ optimistic: ({ title: _, ...post }) => ({ ...post, likes: 1 }) }).like(1))
    await first.flush()
    first.close()
    const { posts } = await open()
    expect(posts.getState()[1]).toEqual({ id: 1, userId: 1, likes: 1 })
    online.set(true)
    await server.idle()
    expect(posts.getState()[1]).toEqual({ id: 1, title: 'One', userId: 1, likes: 7 })
  })

  test('a form with a file survives a reload', async () => {
    const { server, online, open } = await setUpApp()
    server.on('PUT /posts/1', { status: 204 })
    const first = await open()
    online.set(false)
    const form = new FormData()
    form.append('caption', 'Größe')
    form.append('photo', new File(['päckchen'], 'a.txt', { type: 'text/plain' }))
    ignore(first.api.put(1, form))
    await first.flush()
    first.close()
    await open()
    online.set(true)
    await server.idle()
    expect(server.requests[0].body).toMatch(
      /Größe.*filename="a.txt"\r\nContent-Type: text\/plain\r\n\r\npäckchen/s,
    )
  })

  test('a stale list does not wait for writes that cannot move', async () => {
    const { server, openWithPosts, pass, reported } = await setUpApp()
    const { api, posts } = await openWithPosts()
    watch(posts.list())
    server.on('PATCH /posts/1', { status: 500 })
    ignore(api.patch(1, { title: 'a' }))
    ignore(api.patch(1, { title: 'b' }))
    await pass()
    expect(server.lines()).toEqual(['PATCH /posts/1', 'GET /posts'])
    expect(reported()).toHaveLength(1)
  })

  test('an abort takes the write out of the storage, and says that it never left', async () => {
    const { online, open, openWithPosts } = await setUpApp()
    const first = await openWithPosts()
    online.set(false)
    const controller = new AbortController()
    const error = failure(first.api.patch(1, { title: 'Edited' }, { signal: controller.signal }))
    await first.flush()
    controller.abort()
    expect(await error).toMatchObject({ code: 'aborted', outcome: 'unsent' })
    await first.flush()
    first.close()
    expect((await open()).outbox.getState()).toEqual({ writes: [], failed: [] })
  })
})

test('a write is in the storage, marked as leaving, before the server sees it', async () => {
  const { server, browser, openWithPosts } = await setUpApp()
  const { api } = await openWithPosts()
  let stored
  server.on('PATCH /posts/1', (_, fallback) => ((stored = browser.records('outbox/')), fallback()))
  await api.patch(1, { title: 'Edited' })
  expect(stored).toMatchObject([{ state: 'sending', call: { body: { title: 'Edited' } } }])
})

test('writes made online to different entities go in parallel, and a backlog goes in order', async () => {
  const { server, online, openWithPosts, writes } = await setUpApp()
  const { api } = await openWithPosts()
  for (const isOnline of [true, false]) {
    server.forget()
    online.set(isOnline)
    const held = server.hold('PATCH /posts/1')
    const both = Promise.all([api.patch(1, { title: 'a' }), api.patch(2, { title: 'b' })])
    await server.idle()
    online.set(true)
    await held.arrived()
    expect(writes()).toHaveLength(isOnline ? 2 : 1)
    await held.answer()
    await both
  }
})

test('a write made while the storage loads goes after those of the last page', async () => {
  const { server, online, load, openWithPosts } = await setUpApp()
  const first = await openWithPosts()
  online.set(false)
  ignore(first.api.patch(1, { title: 'Old' }))
  await first.flush()
  first.close()
  online.set(true)
  const second = load()
  const started = second.start()
  const saved = second.api.patch(1, { title: 'New' })
  await started
  expect(second.titles()).toEqual(['New', 'Two'])
  await saved
  expect(server.requests.map(({ body }) => body.title)).toEqual(['Old', 'New'])
})

describe('a refused write', () => {
  test('rejects its call, and is reported nowhere else', async () => {
    const { server, openWithPosts } = await setUpApp()
    const { api, titles, outbox } = await openWithPosts()
    server.on('PATCH /posts/1', { status: 422 })
    expect(await failure(api.patch(1, { title: '' }))).toMatchObject({ status: 422, outcome: 'rejected' })
    expect(titles()).toEqual(['One', 'Two'])
    expect(outbox.getState()).toEqual({ writes: [], failed: [] })
  })

  test('with no caller rolls back with its dependents, is reported, and is listed until discarded', async () => {
    const { server, online, open, openWithPosts, reported, writes } = await setUpApp()
    const first = await openWithPosts()
    online.set(false)
    const { tempId } = ignore(first.api.create({ title: '' }, { tag: 'editor' }))
    ignore(first.api.patch(tempId, { title: 'Three' }))
    await first.flush()
    first.close()
    server.on('POST /posts', { status: 422, body: { title: 'is empty' } })
    online.set(true)
    const second = await open()
    expect(second.titles()).toEqual(['One', 'Two'])
    expect(writes()).toEqual(['POST /posts'])
    expect(reported().sort()).toEqual([
      expect.stringContaining('422'),
      expect.stringContaining('create failed'),
    ])
    second.close()

    const third = await open()
    const { failed } = third.outbox.getState()
    expect(failed).toHaveLength(2)
    expect(failed.find(({ tag }) => tag === 'editor')).toMatchObject({
      body: { title: '' },
      error: { status: 422, body: { title: 'is empty' } },
    })
    for (const { key } of failed) expect(await third.outbox.discard(key)).toBe(true)
    await third.flush()
    third.close()
    expect((await open()).outbox.getState().failed).toEqual([])
  })

  test.each([401, 408, 429])('is kept and tried again if the answer was %i', async (status) => {
    const { server, openWithPosts, pass, writes } = await setUpApp()
    const { api } = await openWithPosts()
    const held = server.hold('POST /posts')
    const saved = api.create({ title: 'Three' })
    await held.refuse(status)
    await pass(999)
    expect(writes()).toHaveLength(1)
    await pass(1)
    expect(await saved).toMatchObject({ id: 100 })
  })

  test('waits as long as Retry-After asks', async () => {
    const { server, openWithPosts, pass, writes } = await setUpApp()
    const { api } = await openWithPosts()
    server.on('POST /posts', { status: 429, headers: { 'retry-after': '120' } })
    ignore(api.create({ title: 'Three' }))
    await pass(119_000)
    expect(writes()).toHaveLength(1)
    await pass(1000)
    expect(writes()).toHaveLength(2)
  })
})

test('If-Match still guards a write after a reload', async () => {
  const { server, online, open } = await setUpApp()
  server.on('GET /posts/1', (_, fallback) => ({ ...fallback(), headers: { etag: '"v1"' } }))
  const first = await open({ resource: { etag: true } })
  await first.api.get(1)
  online.set(false)
  ignore(first.api.patch(1, { title: 'Edited' }))
  await first.flush()
  first.close()
  online.set(true)
  await open({ resource: { etag: true } })
  expect(server.requests.at(-1)).toMatchObject({ method: 'PATCH', headers: { 'if-match': '"v1"' } })
})

test('credentials are never stored, and a replay uses the current ones', async () => {
  const { server, browser, online, open } = await setUpApp()
  const first = await open({ token: 'secret-cache' })
  online.set(false)
  const headers = { 'x-api-key': 'secret-header', Prefer: 'return=representation' }
  ignore(first.posts.getApiHandlers('secret-call').patch(1, { title: 'Edited' }, { headers }))
  await first.flush()
  first.close()
  expect([...browser.disk].join()).not.toContain('secret')
  online.set(true)
  await open({ token: 'renewed' })
  expect(server.requests[0].headers).toMatchObject({
    authorization: 'renewed',
    prefer: 'return=representation',
  })
  expect(server.requests[0].headers).not.toHaveProperty('x-api-key')
})

test('a write waits, with its dependents, until its resource is declared', async () => {
  const { server, online, open, writes } = await setUpApp({ posts: [], users: [], tags: [] })
  const first = await open()
  online.set(false)
  const { tempId } = ignore(first.declare('tags').getApiHandlers().create({ label: 'new' }))
  ignore(first.api.create({ tagId: tempId }))
  await first.flush()
  first.close()
  online.set(true)
  const second = await open()
  expect(second.statuses()).toEqual(['waiting', 'waiting'])
  await second.declare('tags').getApiHandlers().list()
  await server.idle()
  expect(writes()).toEqual(['POST /tags', 'POST /posts'])
  expect(server.db.posts).toEqual([{ id: 101, tagId: 100 }])
})

test('a write that needs the create of a resource that is not offline is stored once it has the real id', async () => {
  const { server, browser, open } = await setUpApp({ posts: [], users: [], tags: [] })
  const { api, declare, outbox } = await open()
  const held = server.hold('POST /tags')
  const { tempId } = declare('tags', { offline: false }).getApiHandlers().create({})
  const saved = api.create({ tagId: tempId })
  await held.arrived()
  expect(outbox.getState().writes).toMatchObject([{ isStored: false }])
  const post = server.hold('POST /posts')
  await held.answer()
  expect(browser.records('outbox/')).toMatchObject([{ call: { body: { tagId: 100 } } }])
  await post.answer()
  await saved
})

test('stop leaves queued writes in the storage for the next start', async () => {
  const { server, online, openWithPosts, writes } = await setUpApp()
  const app = await openWithPosts()
  online.set(false)
  const error = failure(app.api.patch(1, { title: 'Edited' }))
  await app.stop()
  expect((await error).code).toBe('aborted')
  expect(online.listeners.size).toBe(0)
  online.set(true)
  await app.start()
  await server.idle()
  expect(writes()).toEqual(['PATCH /posts/1'])
})

test('a settled write leaves nothing in the storage for long', async () => {
  const { browser, clock, open, openWithPosts } = await setUpApp()
  const first = await openWithPosts()
  await first.api.create({ title: 'Three' })
  await first.flush()
  first.close()
  clock.advance(10 * 60_000)
  await open()
  expect(browser.records('outbox/')).toEqual([])
})

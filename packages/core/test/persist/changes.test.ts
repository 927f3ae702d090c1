import { createEndpoint, createRoute } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { failure, watch } from '../support/index.ts'
import { ignore, setUpApp } from './app.ts'

const routes = {
  retitle: createRoute({
    method: 'POST',
    dataType: 'none',
    resource: 'retitle',
    handler: (titles) => ({ body: titles }),
  }),
}

async function setUpBulk() {
  const world = await setUpApp()
  const { server } = world
  server.on('POST /posts/retitle', ({ body }) => {
    for (const post of server.db.posts) post.title = body[post.id] ?? post.title
    return { status: 204 }
  })
  const retitle = ({ api, posts }, titles) => {
    const changes = Object.entries(titles).map(([id, title]) => posts.change(id, { title }))
    return api.with({ changes }).retitle(titles)
  }
  const open = (options = {}) => world.openWithPosts({ resource: { routes }, ...options })
  return { ...world, open, retitle, reopen: () => world.open({ resource: { routes } }) }
}

describe('a write with changes', () => {
  test('shows in one step in another tab, and a refusal takes it back in one', async () => {
    const { server, open, retitle } = await setUpBulk()
    const [a, b] = [await open(), await open()]
    const list = watch(a.posts.list())
    const held = server.hold('POST /posts/retitle')
    const error = failure(retitle(b, { 1: 'x', 2: 'y' }))
    await held.refuse()
    expect((await error).status).toBe(422)
    expect(list.seen(({ data }) => data.map(({ title }) => title).join())).toEqual(['x,y', 'One,Two'])
    expect(b.titles()).toEqual(['One', 'Two'])
  })

  test('shows its fields, removals and functions after a reload, in any resource', async () => {
    const { online, open, reopen } = await setUpBulk()
    const first = await open()
    await first.users.getApiHandlers().list()
    online.set(false)
    const { posts, users } = first
    const changes = [
      posts.change(1, ({ title, ...post }) => ({ ...post, heading: title })),
      posts.change(2, null),
      users.change(1, { name: 'Grace' }),
    ]
    ignore(first.api.with({ changes }).retitle({}))
    await first.flush()
    first.close()
    const second = await reopen()
    expect(second.posts.getState()).toEqual({ 1: { id: 1, userId: 1, heading: 'One' } })
    expect(second.users.getResource(1).name).toBe('Grace')
    await second.outbox.discard(second.outbox.getState().writes[0].key)
    expect([second.titles(), second.users.getResource(1).name]).toEqual([['One', 'Two'], 'Ada'])
  })

  test('takes its turn on each entity among the writes of all tabs', async () => {
    const { server, open, retitle, writes, pass } = await setUpBulk()
    const [a, b] = [await open(), await open()]
    const held = server.hold('PATCH /posts/1')
    const all = [a.api.patch(1, { title: 'First' })]
    await held.arrived()
    all.push(retitle(b, { 1: 'x', 2: 'y' }))
    await server.idle()
    all.push(a.api.patch(2, { title: 'Last' }))
    await server.idle()
    expect(writes()).toHaveLength(1)
    await held.answer()
    await Promise.all(all)
    await pass()
    expect(writes()).toEqual(['PATCH /posts/1', 'POST /posts/retitle', 'PATCH /posts/2'])
    for (const app of [a, b]) expect(app.titles()).toEqual(['x', 'Last'])
  })

  test('waits for the create of an entity that only its changes name, across a reload', async () => {
    const { server, online, open, reopen, writes } = await setUpBulk()
    const first = await open()
    online.set(false)
    const { tempId } = ignore(first.api.create({ title: 'Three' }))
    ignore(first.api.with({ changes: [first.posts.change(tempId, { title: 'x' })] }).retitle({ 100: 'x' }))
    await first.flush()
    first.close()
    const second = await reopen()
    expect(second.titles()).toEqual(['One', 'Two', 'x'])
    online.set(true)
    await server.idle()
    expect(writes()).toEqual(['POST /posts', 'POST /posts/retitle'])
    expect(second.posts.getResource(100).title).toBe('x')
  })

  test('is sent by a page that has not declared what it changes, and shows once that is declared', async () => {
    const { server, online, open, writes } = await setUpApp({
      posts: [],
      users: [],
      tags: [{ id: 1, n: 0 }],
    } as any)
    const first = await open()
    online.set(false)
    ignore(first.api.create({}, { changes: [first.declare('tags').change(1, { n: 1 })] }))
    await first.flush()
    first.close()
    const second = await open()
    const tags = second.declare('tags')
    tags.forceUpdate({ id: 1, n: 0 })
    expect(tags.getResource(1).n).toBe(1)
    const third = await open()
    second.close()
    online.set(true)
    await server.idle()
    expect([writes(), third.statuses()]).toEqual([['POST /posts'], []])
  })

  test('from an endpoint keeps its place between writes of the outbox', async () => {
    const { server, online, open, writes } = await setUpBulk()
    const [, { api, posts, client, cache, flush }] = [await open(), await open()]
    const retitle = createEndpoint<any, any>({
      name: 'bulk',
      method: 'POST',
      url: '/posts/retitle',
      client,
      cache,
    })
    online.set(false)
    const all = [
      api.patch(1, { title: 'First' }),
      retitle.call({ 1: 'Second' }, { changes: [posts.change(1, { title: 'Second' })] }),
      api.put(1, { title: 'Third' }),
    ]
    await flush()
    const held = server.hold('POST /posts/retitle')
    online.set(true)
    await held.arrived()
    expect(writes()).toEqual(['PATCH /posts/1', 'POST /posts/retitle'])
    await held.answer()
    await Promise.all(all)
    expect(server.db.posts[0].title).toBe('Third')
  })
})

describe.each([
  ['syncTabs alone', { sync: true, resource: { offline: false, routes } }],
  ['an outbox', { resource: { routes } }],
])('with %s', (_, options) => {
  test("what a call's invalidates names is read again in the other tab, once", async () => {
    const { server, open, pass } = await setUpBulk()
    const [a, b] = [await open(options), await open(options)]
    watch(a.users.list())
    watch(a.posts.list())
    await pass()
    server.forget()
    await b.api.patch(1, { title: 'Edited' }, { invalidates: () => [b.users.list()] })
    await pass()
    await pass()
    expect(server.lines(/^GET/)).toEqual(['GET /users'])
  })

  test('a write that may have changed anything has the other tab read again', async () => {
    const { open, pass } = await setUpBulk()
    const [a, b] = [await open(options), await open(options)]
    watch(b.posts.list())
    await a.api.retitle({ 2: 'y' })
    await pass()
    expect(b.titles()).toEqual(['One', 'y'])
  })

  test('a field that no answer has shown is a guess in the other tab too, and is in no stored row', async () => {
    const { server, browser, open, pass } = await setUpBulk()
    const [a, b] = [await open(options), await open(options)]
    server.on('PATCH /posts/1', { status: 204 })
    await a.api.patch(1, { password: 'secret' })
    await server.idle()
    expect(b.posts.getResource(1).password).toBe('secret')
    expect([...browser.disk].join()).not.toContain('secret')
    watch(b.posts.item(1))
    await pass()
    expect(b.posts.getResource(1)).not.toHaveProperty('password')
  })
})

test("a call's invalidates still holds after a reload, with the real id of what it created", async () => {
  const { server, online, open, pass } = await setUpApp()
  const first = await open()
  online.set(false)
  ignore(
    first.api.create({ title: 'Three' }, { invalidates: ({ id }) => [first.users.list({ postId: id })] }),
  )
  await first.flush()
  first.close()
  const { users } = await open()
  const held = server.hold('POST /posts')
  online.set(true)
  for (const postId of [1, 100]) watch(users.list({ postId }))
  await held.arrived()
  server.forget()
  await held.answer()
  await pass()
  expect(server.lines()).toEqual(['GET /users?postId=100'])
})

test('after a repeat with its key, the entities nested in its answer are read again too', async () => {
  const { server, openWithPosts, pass } = await setUpApp()
  const { api, users } = await openWithPosts({ resource: { idempotencyKey: true } })
  const user = watch(users.item(1))
  const held = server.hold('PATCH /posts/1')
  const saved = api.patch(1, { title: 'Edited' })
  await held.drop()
  server.on('PATCH /posts/1', {
    body: { id: 1, title: 'Edited', userId: 1, user: { id: 1, name: 'Long ago' } },
  })
  await pass(1000)
  await saved
  await pass()
  expect(user.now.data.name).toBe('Ada')
})

test('a put that is only acknowledged while the storage loads does not get its old fields back', async () => {
  const { server, browser, load, openWithPosts } = await setUpApp()
  ;(await openWithPosts()).close()
  server.on('PUT /posts/1', { status: 204 })
  const { api, posts, start } = load({ resource: { offline: false } })
  await api.get(2)
  browser.isManual = true
  const started = start()
  await api.put(1, { title: 'Bare' })
  browser.isManual = false
  for (const { run } of browser.jobs.splice(0)) run()
  await (await started).flush()
  expect(posts.getState()[1]).toEqual({ id: 1, title: 'Bare' })
  expect(browser.records('row/posts/1')).toMatchObject([{ whole: false }])
  expect(browser.records('row/posts/1')[0].row).toEqual({ id: 1, title: 'Bare' })
})

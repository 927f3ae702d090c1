import { describe, expect, test } from 'vitest'
import { failure } from '../support/index.ts'
import { blog, deletes, edits, title, titles } from './blog.ts'

const losses = [
  { loss: 'a lost connection', code: 'network', lose: (held) => held.drop() },
  { loss: 'a 5xx', code: 'http', lose: (held) => held.refuse(502) },
  { loss: 'a time-out', code: 'timeout', lose: (_held, pass) => pass(5000) },
]

describe('G9: doubt is checked', () => {
  describe.for(losses)('after $loss', ({ code, lose }) => {
    async function applyAndLose({ server, pass }, line, write) {
      const held = server.hold(line)
      const failed = failure(write())
      await held.apply()
      await lose(held, pass)
      expect(await failed).toMatchObject({ code, outcome: 'unknown' })
      await pass()
      expect(server.lines(line)).toHaveLength(1)
    }
    const options = { timeout: 5000, retry: undefined }

    test.for(edits)('an entity edited by $via is read again', async ({ edit, line }) => {
      const world = await blog(options)
      const item = await world.open(world.posts.item(1))
      await applyAndLose(world, line(1), () => edit(world.api, 1, { title: 'New' }))
      expect(item.now).toMatchObject({ status: 'success', isFetching: false, data: { title: 'New' } })
    })

    test.for(deletes)('an entity deleted by $via is read again', async ({ remove, line }) => {
      const world = await blog(options)
      const [list, item] = [await world.open(world.posts.list()), await world.open(world.posts.item(1))]
      await applyAndLose(world, line(1), () => remove(world.api, 1))
      expect([list.now.ids, list.now.total, item.now.status]).toEqual([[2, 3], 2, 'deleted'])
    })

    test('the lists that a create may have joined are read again', async () => {
      const world = await blog({ ...options, matches: () => true })
      const list = await world.open(world.posts.list())
      await applyAndLose(world, 'POST /posts', () => world.api.create({ title: 'New' }))
      expect(list.now.ids).toEqual([1, 2, 3, 100])
    })
  })

  test('an entity that is seen only in a list, or only through a relation, is read again', async () => {
    const { server, posts, users, api, open, pass } = await blog()
    await users.item(1).load()
    const list = await open(posts.list())
    server.on(/PATCH/, (_request, rest) => (rest(), { status: 500 }))
    await failure(users.getApiHandlers().patch(1, { name: 'Anna' }))
    await pass()
    expect(list.now.data![0].author.name).toBe('Anna')
    await failure(api.patch(1, { title: 'New' }))
    await pass()
    expect(titles(list.now)[0]).toBe('New')
  })

  test('an entity that nobody observes goes stale, and is read when it is next used', async () => {
    const { server, posts, api, pass } = await blog()
    await api.get(1)
    server.on(/PATCH/, (_request, rest) => (rest(), { status: 500 }))
    await failure(api.patch(1, { title: 'New' }))
    await pass()
    expect(server.lines(/GET/)).toHaveLength(1)
    expect((await posts.item(1).load()).title).toBe('New')
  })

  test('a read from before the doubt does not settle it', async () => {
    const { server, posts, api, pass } = await blog()
    const [old, write] = [server.hold('GET /posts/1'), server.hold('PATCH /posts/1')]
    const done = [api.get(1), failure(api.patch(1, { title: 'New' }))]
    await old.apply()
    await write.apply()
    await write.drop()
    await old.answer()
    await Promise.all(done)
    await pass()
    expect((await posts.item(1).load()).title).toBe('New')
  })

  test('a write that is aborted on its way is in doubt too', async () => {
    const { server, posts, api, open, pass } = await blog()
    const item = await open(posts.item(1))
    const write = server.hold('PATCH /posts/1')
    const controller = new AbortController()
    const failed = failure(api.patch(1, { title: 'New' }, { signal: controller.signal }))
    await write.apply()
    controller.abort()
    expect(await failed).toMatchObject({ code: 'aborted', outcome: 'unknown' })
    await pass()
    expect(title(item.now)).toBe('New')
  })

  test('a write whose answer cannot be read is in doubt too', async () => {
    const { server, posts, api, open, pass } = await blog()
    const item = await open(posts.item(1))
    server.on(/PATCH/, (_request, rest) => (rest(), { text: '{"id":1,"ti' }))
    expect(await failure(api.patch(1, { title: 'New' }))).toMatchObject({ code: 'parse', outcome: 'unknown' })
    await pass()
    expect(title(item.now)).toBe('New')
  })

  test('a refusal leaves no doubt', async () => {
    const { server, posts, api, open, pass } = await blog()
    await open(posts.item(1))
    server.on(/PATCH/, { status: 422 })
    expect((await failure(api.patch(1, { title: 'New' }))).outcome).toBe('rejected')
    await pass()
    expect(server.lines()).toEqual(['PATCH /posts/1'])
  })

  test('a failed read has no outcome', async () => {
    const { server, api } = await blog()
    server.on(/./, { status: 500 })
    const errors = await Promise.all([api.get(1), api.search()].map(failure))
    expect(errors.map(({ outcome }) => outcome)).toEqual([undefined, undefined])
  })

  describe.for([
    ['a POST', (api) => api.create({})],
    ['a PATCH', (api) => api.patch(1, {})],
    ["an extra route's POST", (api) => api.ping(1)],
  ] as const)('%s', ([, write]) => {
    async function attempts(options) {
      const { server, api, pass } = await blog(options)
      server.on(/POST|PATCH/, { status: 503 })
      const failed = failure(write(api.with({ retry: 2 })))
      for (let i = 0; i < 3; i++) await pass(30_000)
      await failed
      return server.requests.map(({ headers }) => headers['idempotency-key'])
    }

    test('is never repeated without an idempotency key, whatever retry says', async () => {
      expect(await attempts({ retry: 5 })).toEqual([undefined])
    })

    test('is repeated under one idempotency key', async () => {
      const keys = await attempts({ idempotencyKey: true })
      expect(keys).toEqual([expect.any(String), keys[0], keys[0]])
    })
  })

  test('a search by POST is a read, and is repeated', async () => {
    const { server, api, pass } = await blog({ retry: undefined })
    const first = server.hold('POST /posts/search')
    const done = api.search()
    await first.refuse(503)
    await pass(30_000)
    expect(await done).toHaveLength(3)
  })

  test('a check that fails too is made again when the connection returns', async () => {
    const { server, posts, users, open, pass, online } = await blog()
    await users.item(1).load()
    const list = await open(posts.list())
    const [write, check] = [server.hold('PATCH /users/1'), server.hold('GET /users/1')]
    const failed = failure(users.getApiHandlers().patch(1, { name: 'Anna' }))
    await write.apply()
    await write.drop()
    await failed
    await pass()
    await check.drop()
    for (const on of [false, true]) online.set(on)
    await pass()
    expect(list.now.data![0].author.name).toBe('Anna')
  })

  test('a later write that is answered with no body does not settle the doubt', async () => {
    const { server, posts, api, open, pass } = await blog()
    const item = await open(posts.item(1))
    server.on(/PATCH/, ({ body }, rest) => (rest(), { status: body.title ? 500 : 204 }))
    await Promise.all([failure(api.patch(1, { title: 'New' })), api.patch(1, { draft: true })])
    await pass()
    expect(item.now.data).toMatchObject({ title: 'New', draft: true })
  })

  test('a list with matches follows what the check finds', async () => {
    const { server, posts, api, open, pass } = await blog({
      matches: (entity, { draft }) => entity.draft === draft,
    })
    const lists = [await open(posts.list({ draft: true })), await open(posts.list({ draft: false }))]
    server.on(/PATCH/, (_request, rest) => (rest(), { status: 500 }))
    await failure(api.patch(1, { draft: true }))
    await pass()
    expect(lists.map(({ now }) => [...now.ids].sort())).toEqual([[1, 3], [2]])
  })
})

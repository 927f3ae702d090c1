import { describe, expect, test } from 'vitest'
import { failure, watch } from '../support/index.ts'
import { blog, post, reads } from './blog.ts'

describe('G11: ids are safe', () => {
  test("7 and '7' are one entity, and '007' is another", async () => {
    const { server, posts, api } = await blog()
    server.db.posts = [post(7), post('007'), post('7.0'), post('1e3'), post(1000)]
    const [a, b] = await Promise.all([api.get(7), api.get('7')])
    expect([a === b, server.requests.length]).toEqual([true, 1])
    expect((await api.list()).map(({ id }) => id)).toEqual([7, '007', '7.0', '1e3', 1000])
    await api.delete('7')
    expect(posts.list().getState().ids).toEqual(['007', '7.0', '1e3', 1000])
  })

  test.for([
    [7, '7'],
    ['7', 7],
  ] as const)('an id goes back on the wire as the server typed it: %j', async ([typed, asked]) => {
    const { server, posts, comments, api } = await blog()
    server.db.posts = [post(typed)]
    server.db.comments = [{ id: 1, postId: typed }]
    const item = watch(posts.item(asked))
    await api.list()
    const done = api.patch(asked, { title: 'New' })
    expect([item.now.data.id, posts.list().getState().ids]).toEqual([typed, [typed]])
    await api.put(asked, await done)
    await comments.getApiHandlers().put(1, await comments.item(1).load())
    expect(server.requests.filter(({ method }) => method === 'PUT').map(({ body }) => body)).toEqual([
      post(typed, { title: 'New' }),
      { id: 1, postId: typed },
    ])
  })

  test.for([
    0,
    -1,
    1.5,
    '__proto__',
    'constructor',
    'toString',
    'a/b?c',
    'a#b&c=%2F',
    ' ',
    'é😀',
    '...',
    'undefined',
    ':id',
  ])('%j is an ordinary id', async (id) => {
    const { server, posts, comments, api, cache, newCache } = await blog()
    server.db.posts = [post(id)]
    expect(posts.getResource(id)).toBeUndefined()
    const [item, list] = [watch(posts.item(id)), watch(posts.list())]
    comments.forceUpdate({ id: 1, postId: id })
    await server.idle()
    await api.patch(id, { title: 'A' })
    await api.edit(id, { title: 'B' })
    expect([item.now.data.title, list.now.ids, Object.keys(posts.getState())]).toEqual([
      'B',
      [id],
      [String(id)],
    ])
    expect(comments.getResource(1).post).toBe(item.now.data)

    const { result, entities } = posts.normalize(item.now.data)
    expect(posts.denormalize(result, entities).title).toBe('B')
    const [merged, hydrated] = [newCache(), newCache()]
    merged.merge(JSON.parse(JSON.stringify(entities)))
    hydrated.hydrate(JSON.parse(JSON.stringify(cache.dehydrate())))
    expect([merged, hydrated].map((other) => posts.in(other).getResource(id).id)).toEqual([id, id])

    await api.delete(id)
    expect([server.db.posts, list.now.ids]).toEqual([[], []])
    server.on('POST /posts', { body: post(id) })
    expect((await api.create({})).id).toBe(id)
  })

  test('a field named __proto__ stays a field', async () => {
    const { server, posts, api } = await blog()
    const text = '{"id":1,"author":{"id":1,"__proto__":{"admin":true}},"__proto__":{"admin":true}}'
    server.on(/posts/, { text })
    await api.get(1)
    const done = api.patch(1, JSON.parse('{"title":"New","__proto__":{"admin":2}}'))
    for (const entity of [posts.getResource(1), await done])
      expect([entity.admin, entity.author.admin, ({} as any).admin]).toEqual([
        undefined,
        undefined,
        undefined,
      ])
  })

  test.for([undefined, null, '', '.', '..', NaN, 2 ** 53, {}, [1], true].map((id) => [id]))(
    '%o in a path is an error, and nothing is sent or shown',
    async ([id]) => {
      const { server, posts, api } = await blog()
      const events: unknown[] = []
      posts.subscribe((_state, event) => events.push(event))
      const calls = [api.get(id), api.patch(id, { a: 1 }), api.put(id, { a: 1 }), api.delete(id)]
      if (id !== undefined) calls.push(api.read(id), api.edit(id, {}))
      for (const error of await Promise.all(calls.map(failure))) {
        expect(error.code).toBe('invalid')
        expect(error.message).toContain('posts')
      }
      expect([server.lines(), events]).toEqual([[], []])
    },
  )

  test('a route that deletes, given no id, does not hit the collection', async () => {
    const { server, api } = await blog()
    expect((await failure(api.trash(undefined))).code).toBe('invalid')
    expect(server.lines()).toEqual([])
  })

  describe.for([
    ['a missing id', '{"title":"x"}'],
    ['a null id', '{"id":null}'],
    ['an id that is an object', '{"id":{"a":1}}'],
    ['an integer too large to be exact', '{"id":9007199254740993}'],
    ['a nested entity with no id', '{"id":1,"author":{"name":"x"}}'],
    ['a related id too large to be exact', '{"id":1,"author":9007199254740993}'],
    ['a row that is no object', '"text"'],
  ])('%s', ([, bad]) => {
    test.for(reads)('fails a read by $via, which changes nothing', async ({ line, read, via }) => {
      const { server, posts, users, cache, api } = await blog()
      await api.list()
      const before = [posts.getState(), users.getState(), cache.dehydrate()]
      const good = '{"id":2,"title":"Changed","author":{"id":5}}'
      server.on(line, { text: via.includes('list') ? `[${good},${bad}]` : bad })
      const error = await failure(read(api))
      if (via.includes('list')) expect(error.message).toMatch(/index 1|of posts 1/)
      expect(posts.getState()).toBe(before[0])
      expect(users.getState()).toBe(before[1])
      expect(cache.dehydrate()).toEqual(before[2])
    })
  })

  test('the largest exact integer, and a larger one as text, are ids', async () => {
    const { server, api } = await blog()
    server.db.posts = [post(Number.MAX_SAFE_INTEGER), post('9007199254740993'), post('9007199254740992')]
    expect(await api.list()).toHaveLength(3)
    expect((await api.get('9007199254740993')).id).toBe('9007199254740993')
  })

  test('a list that names one entity twice holds it once', async () => {
    const { server, posts } = await blog()
    server.on('GET /posts', { body: [post(1), post(2), post('1')] })
    expect(await posts.list().load()).toHaveLength(2)
  })

  test("a server's id that looks like a temporary one is an ordinary id", async () => {
    const { server, api } = await blog()
    const created = api.create({})
    await created
    const id = String(created.tempId).replace(/\d+$/, 'x')
    server.db.posts = [post('temp-1'), post('tmp_1'), post(id)]
    for (const entity of await api.list()) expect((await api.patch(entity.id, { a: 1 })).a).toBe(1)
  })

  test('a related id goes back as the server typed it, though the app first asked for it another way', async () => {
    const { server, posts, users, api } = await blog()
    users.item('1').getState()
    await api.put(1, await api.get(1))
    expect([server.requests[1]!.body.author, posts.getResource(1).author.id]).toEqual([1, 1])
  })

  test.for([undefined, null, ''].map((id) => [id]))(
    'a view of %o is an error, and sends nothing',
    async ([id]) => {
      const { server, posts } = await blog()
      posts.forceUpdate([post('undefined'), post('null')])
      const item = watch(posts.item(id as never))
      await server.idle()
      expect([item.now.status, item.now.data, server.lines()]).toEqual(['error', undefined, []])
    },
  )
})

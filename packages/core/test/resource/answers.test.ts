import { hasOne } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { failure, watch } from '../support/index.ts'
import { answering } from './answering.ts'

const rows = [{ id: 1 }, { id: 2 }]

describe('envelopes', () => {
  test.for([
    [{ body: rows }, 2],
    [{ body: rows, headers: { 'x-total-count': '40' } }, 40],
    [{ body: { results: rows, count: 40 } }, 40],
    [{ body: { data: rows, total: 40 } }, 40],
    [{ body: { items: rows, total: '40' } }, 40],
    [{ body: { items: rows, total: { value: 40 } } }, 2],
    [{ body: rows, headers: { 'x-total-count': 'many' } }, 2],
  ] as const)('%j is a list of %i in all', async ([reply, total]) => {
    const { posts } = await answering(reply)
    expect(await posts.list().load()).toEqual(rows)
    expect(posts.list().getState().total).toBe(total)
  })

  test('an empty list is a success', async () => {
    const { posts } = await answering({ body: { data: [], total: 0 } })
    await posts.list().load()
    expect(posts.list().getState()).toMatchObject({ status: 'success', data: [], ids: [], total: 0 })
  })

  test('parseList and parseItem unwrap any other, for writes too', async () => {
    const reply = ({ line }) => ({
      body: line === 'GET /posts' ? { posts: rows, n: 9 } : { post: { id: 1, line } },
    })
    const { posts, api } = await answering(reply, {
      parseList: (body) => ({ items: body.posts, total: body.n }),
      parseItem: (body) => body.post,
    })
    await posts.list().load()
    expect(posts.list().getState()).toMatchObject({ ids: [1, 2], total: 9 })
    expect((await api.get(1)).line).toBe('GET /posts/1')
    expect((await api.patch(1, {})).line).toBe('PATCH /posts/1')
  })

  test('an entity with a field named data is not unwrapped', async () => {
    const { api } = await answering({ body: { id: 1, data: { id: 2 } } })
    expect(await api.get(1)).toEqual({ id: 1, data: { id: 2 } })
  })
})

describe('bad input names its cause, and leaves the cache as it was', () => {
  const oops = () => {
    throw new Error('Oops')
  }
  test.for([
    ['a row with no id', { body: [{ id: 1, a: 2 }, { title: 'x' }] }, {}, /index 1.*\bid\b/],
    [
      'an id past 2^53',
      { text: '[{"id":1,"a":2},{"id":9007199254740993}]' },
      {},
      /900719925474099.*(exact|string)/,
    ],
    ['an unknown envelope', { body: { posts: rows, meta: {} } }, {}, /posts.*meta.*parseList/],
    ['an empty answer', { text: '' }, {}, /empty|nothing|undefined|no body/],
    ['a non-JSON answer', { text: '<html>', headers: { 'content-type': 'text/html' } }, {}, /JSON/],
    ['a parseList that throws', { body: rows }, { parseList: oops }, /Oops/],
    ['a parseList that finds nothing', { body: rows }, { parseList: (body) => body.posts }, /parseList/],
    [
      'a transformData that throws',
      { body: rows },
      { transformData: (row) => (row.id === 2 ? oops() : row) },
      /Oops/,
    ],
    [
      'a transformData that returns nothing',
      { body: rows },
      { transformData: () => {} },
      /index 0|transformData/,
    ],
    [
      'a primaryKey that throws',
      { body: rows },
      { primaryKey: (row) => (row.id === 2 ? oops() : row.id) },
      /Oops/,
    ],
  ] as const)('%s', async ([, reply, options, cause]) => {
    const { posts, api } = await answering(reply, options)
    posts.forceUpdate({ id: 1, a: 1 }, { transformData: false })
    const before = posts.getState()
    const list = watch(posts.list())
    const error = await failure(api.list())
    expect(error.message).toMatch(/^posts: .*GET \/posts/)
    expect(error.message).toMatch(cause)
    expect(posts.getState()).toBe(before)
    expect(list.now).toMatchObject({ status: 'error', isFetching: false, error })
  })

  test.for([
    ['an envelope', { body: { data: { id: 1 } } }, /data.*parseItem/],
    ['an array', { body: rows }, /array/],
    ['null', { body: null }, /null|empty/],
  ] as const)('%s in answer to a get', async ([, reply, cause]) => {
    const { posts, api } = await answering(reply)
    expect((await failure(api.get(1))).message).toMatch(cause)
    expect(posts.getState()).toEqual({})
  })

  test('a body that cannot be encoded', async () => {
    const { server, posts, api } = await answering({ body: { id: 1 } })
    const before = await api.get(1)
    const loop: any = {}
    loop.self = loop
    for (const body of [{ n: 1n }, { loop }]) {
      const { message, outcome } = await failure(api.patch(1, body))
      expect([message, outcome]).toEqual([expect.stringMatching(/^posts/), 'unsent'])
    }
    expect([posts.getResource(1), server.requests.length]).toEqual([before, 1])
  })
})

describe.for([
  ['sync', (schema) => schema],
  ['async', (schema) => schema.refine(async () => true)],
] as const)('a %s schema', ([, wrap]) => {
  const schema = wrap(z.object({ id: z.number(), title: z.string(), at: z.coerce.date().optional() }))

  test('gives its output as the entity, after transformData', async () => {
    const transformData = ({ name, ...rest }) => ({ ...rest, title: name })
    const { api } = await answering(
      { body: { id: 1, name: 'One', at: 5, extra: 1 } },
      { schema, transformData },
    )
    expect(await api.get(1)).toEqual({ id: 1, title: 'One', at: new Date(5) })
    expect(await api.patch(1, { title: 'One' })).toEqual({ id: 1, title: 'One', at: new Date(5) })
  })

  test('fails a whole response for one row, and names the row and the field', async () => {
    const { posts, api } = await answering(
      {
        body: [
          { id: 1, title: 'One' },
          { id: 2, title: 2 },
        ],
      },
      { schema },
    )
    const error = await failure(api.list())
    expect([error.code, posts.getState()]).toEqual(['invalid', {}])
    expect(error.message).toMatch(/index 1.*title/)
  })

  test("fails a write's whole answer, whose outcome is then unknown", async () => {
    const { posts, api } = await answering({ body: { id: 1, title: 2 } }, { schema })
    expect(await failure(api.create({ title: 'New' }))).toMatchObject({ code: 'invalid', outcome: 'unknown' })
    expect(posts.getState()).toEqual({})
  })

  test('never checks partial entities: summaries, nested ones, or a short answer to a patch', async () => {
    const { server, resource, posts, api } = await answering({ body: rows }, { schema, summaries: true })
    expect(await api.list()).toEqual(rows)
    server.on(/comments/, { body: { id: 1, post: { id: 3, at: 1 } } })
    await resource('comments', { relations: { post: hasOne(() => posts) } })
      .item(1)
      .load()
    server.on(/posts/, { body: { id: 4, title: 'Four' } })
    await api.get(4)
    server.on(/PATCH/, { body: { id: 4 } })
    expect(await api.patch(4, { title: 'New' })).toEqual({ id: 4, title: 'New' })
    expect(await api.patch(4, { title: 'Newer' }, { store: false })).toEqual({ id: 4 })
  })

  test('lets a short answer to a patch of an uncached entity through', async () => {
    const { api } = await answering({ body: { id: 4, at: 1 } }, { schema })
    expect((await api.patch(4, { title: 'New' })).id).toBe(4)
  })
})

describe('transformData and serialize', () => {
  const options = {
    transformData: ({ post_id, at }) => ({ id: post_id, at: new Date(at) }),
    serialize: ({ at }) => ({ at: at.getTime() }),
  }

  test('turn answers into entities and bodies into the wire shape, each once', async () => {
    const { server, posts, api } = await answering(
      ({ body }) => ({ body: { post_id: 1, at: body?.at ?? 1 } }),
      options,
    )
    expect(await api.get(1)).toEqual({ id: 1, at: new Date(1) })
    const done = api.patch(1, { at: new Date(2) })
    expect(posts.getResource(1).at).toEqual(new Date(2))
    expect([await done, server.requests[1]!.body]).toEqual([{ id: 1, at: new Date(2) }, { at: 2 }])
  })

  test("a nested entity goes through its own resource's transformData", async () => {
    const { posts, resource } = await answering({ body: { id: 1, post: { post_id: 2, at: 3 } } }, options)
    const comments = resource('comments', { relations: { post: hasOne(() => posts) } })
    expect((await comments.item(1).load()).post).toEqual({ id: 2, at: new Date(3) })
  })

  test('a body that is a class instance goes through serialize too', async () => {
    const { server, api } = await answering({ body: { post_id: 1, at: 2 } }, options)
    await api.put(
      1,
      new (class Post {
        at = new Date(2)
      })(),
    )
    expect(server.requests[0]!.body).toEqual({ at: 2 })
  })

  test('a class instance that is sent back goes in wire form, with no cycle', async () => {
    class Post {}
    const { server, posts, api } = await answering(
      { body: { id: 1, parent: 1 } },
      {
        transformData: (wire) => Object.assign(new Post(), wire),
        relations: { parent: hasOne(() => posts) },
      },
    )
    const first = await api.get(1)
    expect(await api.put(1, first)).toBe(first)
    expect(server.requests[1]!.body).toEqual({ id: 1, parent: 1 })
  })

  test('a serialize that throws fails the write unsent', async () => {
    const { server, api } = await answering({}, options)
    expect(await failure(api.patch(1, {}))).toMatchObject({ code: 'invalid', outcome: 'unsent' })
    expect(server.lines()).toEqual([])
  })

  test('an entity that is a class instance keeps its class through edits and relations', async () => {
    class Post {
      title?: string
      shout() {
        return this.title!.toUpperCase()
      }
    }
    const { posts, api } = await answering(
      ({ body }) => ({ body: { id: 1, title: 'a', parent: 1, ...body } }),
      {
        transformData: (wire) => Object.assign(new Post(), wire),
        relations: { parent: hasOne(() => posts) },
      },
    )
    expect((await api.get(1)).shout()).toBe('A')
    const done = api.patch(1, { title: 'b' })
    expect([posts.getResource(1).shout(), (await done).parent.shout()]).toEqual(['B', 'B'])
  })
})

describe('partialUpdate', () => {
  test.for([
    [true, { id: 1, a: 1, deep: { y: 2 } }],
    [false, { id: 1, deep: { y: 2 } }],
  ] as const)('%s: a whole entity gives %j', async ([partialUpdate, expected]) => {
    const { posts, api } = await answering({ body: { id: 1, deep: { y: 2 } } }, { partialUpdate })
    posts.forceUpdate({ id: 1, a: 1, deep: { x: 1 } })
    expect(await api.get(1)).toEqual(expected)
  })

  test('either way a put replaces, and a partial entity merges', async () => {
    for (const partialUpdate of [true, false]) {
      const { server, posts, api } = await answering(
        { body: [{ id: 1, b: 2 }] },
        { partialUpdate, summaries: true },
      )
      posts.forceUpdate({ id: 1, a: 1 })
      expect(await api.list()).toEqual([{ id: 1, a: 1, b: 2 }])
      server.on(/PUT/, { body: { id: 1, c: 3 } })
      expect(await api.put(1, { c: 3 })).toEqual({ id: 1, c: 3 })
    }
  })

  test('a put that is answered with no body keeps what it sent', async () => {
    const { posts, api } = await answering({ status: 204 })
    posts.forceUpdate({ id: 1, a: 1 })
    expect(await api.put(1, { b: 2 })).toEqual({ id: 1, b: 2 })
  })

  test('a patch of an uncached entity that is answered with no body still resolves to an entity', async () => {
    const { api } = await answering({ status: 204 })
    expect(await api.patch(1, { b: 2 })).toMatchObject({ id: 1, b: 2 })
  })
})

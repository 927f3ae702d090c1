// Replays of the answers that PostgREST's reference describes. No PostgREST runs here.
import { byOffset, hasMany, hasOne } from '@restweave/core'
import { postgrest } from '@restweave/presets'
import { describe, expect, test } from 'vitest'
import { clients, failure, replay } from './replay.ts'

const book = (id: number, fields?: object) => ({ id, title: `Book ${id}`, author_id: 1, ...fields })
const range = (text: string) => ({ 'content-range': text })

describe.each(clients)('postgrest through %s', (_, createClient) => {
  const setUp = (script) => replay(createClient, postgrest(), script)

  test('pages go in the order of the key, to the total of Content-Range', async () => {
    const query = 'author_id=eq.1&order=id'
    const { declare, seen } = await setUp([
      {
        request: `GET /books?offset=0&limit=2&${query}`,
        status: 206,
        headers: range('0-1/3'),
        body: [book(1), book(2)],
      },
      {
        request: `GET /books?offset=2&limit=2&${query}`,
        status: 206,
        headers: range('2-2/3'),
        body: [book(3)],
      },
    ])
    const view = declare('books', { pagination: byOffset({ pageSize: 2 }) }).pages({ author_id: 1 })
    await view.load()
    expect(view.getState().total).toBe(3)
    expect(await view.loadAll()).toEqual([book(1), book(2), book(3)])
    expect(seen[0].headers.prefer).toBe('return=representation, count=exact')
  })

  test.each([
    [{ title: "a'b,c)d/e&f" }, [['title', "eq.a'b,c)d/e&f"]]],
    [{ title: { eq: 'neq.x' } }, [['title', 'eq.neq.x']]],
    [{ title: ['a,b)', 'say "\\"'] }, [['title', 'in.("a,b)","say \\"\\\\\\"")']]],
    [
      { year: { gte: 1990, lt: 2000 } },
      [
        ['year', 'gte.1990'],
        ['year', 'lt.2000'],
      ],
    ],
    [
      { year: null, sold: true },
      [
        ['year', 'is.null'],
        ['sold', 'eq.true'],
      ],
    ],
    [
      { order: 'year.desc', year: 'not.gt.1990' },
      [
        ['order', 'year.desc'],
        ['year', 'not.gt.1990'],
      ],
    ],
  ])('the params %j are sent as %j', async (params, pairs) => {
    const request = `GET /books?${pairs.map((pair) => pair.join('=')).join('&')}`
    const { declare, seen } = await setUp([{ request, headers: range('*/0'), body: [] }])
    await declare('books').list(params).load()
    expect([...new URLSearchParams(seen[0].url.split('?')[1])]).toEqual(pairs)
  })

  test('an entity is created, read, patched, put and deleted by a filter on its key', async () => {
    const { declare } = await setUp([
      { request: 'POST /books', sends: { title: 'Book 5' }, status: 201, body: [book(5)] },
      { request: 'GET /books?id=eq.5', body: [book(5)] },
      { request: 'PATCH /books?id=eq.5', sends: { title: 'a' }, body: [book(5, { title: 'a' })] },
      { request: 'PUT /books?id=eq.5', sends: book(5), body: [book(5)] },
      { request: 'DELETE /books?id=eq.5', body: [book(5)] },
    ])
    const books = declare('books')
    const api = books.getApiHandlers()
    expect(await api.create({ title: 'Book 5' })).toEqual(book(5))
    expect(await api.get(5)).toEqual(book(5))
    expect((await api.patch(5, { title: 'a' })).title).toBe('a')
    expect(await api.put(5, { title: 'Book 5', author_id: 1 })).toEqual(book(5))
    await api.delete(5)
    expect(books.getResource(5)).toBeUndefined()
  })

  test('a composite key is a filter on each column, and a Location gives it', async () => {
    const line = { order_no: 'a&b', pos: 2, quantity: 1 }
    const { declare, seen } = await setUp([
      {
        request: 'POST /lines',
        sends: { quantity: 1 },
        status: 201,
        headers: { location: '/lines?pos=eq.2&order_no=eq.a%26b' },
      },
      { request: 'GET /lines?order_no=eq.a&b&pos=eq.2', body: [line] },
    ])
    const lines = declare('lines', {
      primaryKey: ['order_no', 'pos'],
      headers: { prefer: 'return=headers-only' },
    })
    expect(await lines.getApiHandlers().create({ quantity: 1 })).toEqual(line)
    expect(seen[1].url).toBe('/lines?order_no=eq.a%26b&pos=eq.2')
  })

  test('no row is a 404, for a read and for a write', async () => {
    const { declare } = await setUp([
      { request: 'GET /books?id=eq.9', body: [] },
      { request: 'PATCH /books?id=eq.8', sends: { title: 'a' }, body: [] },
    ])
    const books = declare('books')
    expect((await failure(books.item(9).load())).status).toBe(404)
    expect(books.item(9).getState().status).toBe('deleted')
    const error = await failure(books.getApiHandlers().patch(8, { title: 'a' }))
    expect(error).toMatchObject({ status: 404, outcome: 'rejected' })
  })

  test('a key that matches several rows is an error', async () => {
    const { declare } = await setUp([{ request: 'GET /books?author_id=eq.1', body: [book(1), book(2)] }])
    const error = await failure(declare('books', { primaryKey: 'author_id' }).item(1).load())
    expect(error.message).toContain('2 rows have this key')
  })

  test('relations are followed both ways, in batches', async () => {
    const rows = [book(1), book(2, { author_id: 2 })]
    const { declare } = await setUp([
      { request: 'GET /books', headers: range('0-1/2'), body: rows },
      {
        request: 'GET /authors?id=in.("1","2")',
        body: [
          { id: 2, name: 'Ben' },
          { id: 1, name: 'Ada' },
        ],
      },
      {
        request: 'GET /books?offset=0&limit=20&author_id=in.("2")&order=id',
        headers: range('0-0/1'),
        body: [rows[1]],
      },
    ])
    const authors = declare('authors', {
      relations: { books: hasMany(() => books, { foreignKey: 'author_id' }) },
    })
    const books = declare('books', {
      relations: { author: hasOne(() => authors, { foreignKey: 'author_id' }) },
    })
    const listed = await books.list({}, { include: { author: true } }).load()
    expect(listed.map((one) => one.author.name)).toEqual(['Ada', 'Ben'])
    expect((await authors.item(2, { include: { books: true } }).load()).books).toMatchObject([{ id: 2 }])
  })

  test.each([
    [
      400,
      'null value in column "title" of relation "books" violates not-null constraint',
      'Failing row contains (1, null).',
      ['title'],
    ],
    [
      409,
      'duplicate key value violates unique constraint "one"',
      'Key (title, "authorId")=(a, 1) already exists.',
      ['title', 'authorId'],
    ],
    [403, 'permission denied for table books', null, []],
  ])('a %i that says %s names its columns', async (status, message, details, columns) => {
    const { declare } = await setUp([
      { request: 'POST /books', sends: {}, status, body: { message, details } },
    ])
    const error = await failure(declare('books').getApiHandlers().create({}))
    expect(error.fields ?? {}).toEqual(Object.fromEntries(columns.map((column) => [column, [message]])))
    if (!columns.length) expect(error.message).toContain(message)
  })
})

// The forms that the real servers in tests/servers do not happen to send, replayed from each one's documentation.
import { byCursor, hasOne } from '@restweave/core'
import {
  couchDb,
  djangoRest,
  fastApi,
  hal,
  jsonApi,
  laravel,
  odata,
  postgrest,
  rails,
} from '@restweave/presets'
import { describe, expect, test } from 'vitest'
import { clients, failure, replay } from './replay.ts'

const [[, createClient]] = clients
const presets = { couchDb, djangoRest, fastApi, hal, jsonApi, laravel, odata, postgrest, rails }

async function books(preset: object, script, options?: object) {
  return (await replay(createClient, preset, script)).declare('books', options)
}

describe('a refusal', () => {
  const refusal = async (name: string, status: number, body: unknown) => {
    const options = { urls: {}, trailingSlash: false }
    const resource = await books(presets[name](), [{ request: 'DELETE /books/1', status, body }], options)
    return failure(resource.getApiHandlers().delete(1, { retry: false }))
  }

  test.each([
    ['rails', 422, { base: ['Too late'], title: ['a', 'b'] }, { title: ['a', 'b'] }],
    ['rails', 422, { errors: ['Too late'] }, undefined],
    ['rails', 400, { status: 400, error: 'Too late' }, undefined],
    ['laravel', 422, { message: 'Too late', errors: { 'tags.0': ['a'] } }, { 'tags.0': ['a'] }],
    [
      'djangoRest',
      400,
      { non_field_errors: ['Too late'], tags: [{}, { code: ['a'] }] },
      { 'tags.1.code': ['a'] },
    ],
    ['djangoRest', 403, { detail: 'Too late' }, undefined],
    ['fastApi', 400, { detail: 'Too late' }, undefined],
    [
      'fastApi',
      422,
      {
        detail: [
          { loc: ['body'], msg: 'Too late' },
          { loc: ['body', 'tags', 0], msg: 'a' },
        ],
      },
      { 'tags.0': ['a'] },
    ],
    [
      'jsonApi',
      422,
      { errors: [{ title: 'Too late' }, { detail: 'a', source: { pointer: '/data/relationships/author' } }] },
      { author: ['a'] },
    ],
    [
      'odata',
      400,
      { error: { message: 'Too late', details: [{ target: 'address/city', message: 'a' }] } },
      { 'address.city': ['a'] },
    ],
  ])('by %s, a %i of %j, has its message and fields', async (name, status, body, fields) => {
    const error = await refusal(name, status, body)
    expect(error.message).toContain('Too late')
    expect(error.fields).toEqual(fields)
  })

  test.each(Object.keys(presets))(
    'by a proxy in front of %s keeps its status, and has no fields',
    async (name) => {
      const error = await refusal(name, 400, '<html>Bad request</html>')
      expect(error).toMatchObject({ code: 'http', status: 400, message: expect.not.stringContaining('html') })
      expect(error.fields).toBeUndefined()
    },
  )
})

describe('a filter', () => {
  const row = { id: 1, title: 'The Atlas', status: 'open', owner_id: 4, sold: false, size: 9 }
  const list = async (params, options?) =>
    (await books(rails(options), [{ request: `GET /books?${new URLSearchParams(params)}`, body: [row] }]))
      .list(params)
      .load()

  test.each([
    { title: 'atlas' },
    { owner_id: 'me' },
    { owner_id: '4' },
    { q: 'x' },
    { size: 20 },
    { sold: 0 },
  ])('such as %j is not contradicted by a row that may fit it', async (params) =>
    expect(await list(params)).toEqual([row]),
  )

  test.each([{ title: 'Brook' }, { owner_id: 5 }, { sold: true }, { status: 'all' }])(
    'such as %j fails when a row contradicts it',
    async (params) => expect((await failure(list(params))).message).toContain('ignored the filter'),
  )

  test('can be left unchecked', async () => {
    expect(await list({ status: 'all' }, { unchecked: ['status'] })).toEqual([row])
  })
})

test.each(Object.keys(presets))(
  '%s does not take an answer of another shape for an empty list',
  async (name) => {
    const options = { urls: {}, trailingSlash: false, listRequest: undefined }
    const resource = await books(
      presets[name](),
      [{ request: 'GET /books', body: { books: [{ id: 1 }] } }],
      options,
    )
    expect((await failure(resource.list().load())).code).toBe('parse')
  },
)

test('rails wraps a body in a root, and follows the headers of a paging gem', async () => {
  const resource = await books(rails({ root: 'book' }), [
    { request: 'POST /books', sends: { book: { title: 'a' } }, status: 201, body: { id: 1, title: 'a' } },
    {
      request: 'GET /books',
      headers: { link: '</books?page=2>; rel="next"', 'total-count': '2' },
      body: [{ id: 1 }],
    },
    { request: 'GET /books?page=2', headers: { 'total-count': '2' }, body: [{ id: 2 }] },
  ])
  await resource.getApiHandlers().create({ title: 'a' })
  const view = resource.pages()
  await view.load()
  expect(view.getState().total).toBe(2)
  expect(await view.loadAll()).toHaveLength(2)
})

test('laravel tells a model with a column named data from an envelope', async () => {
  const model = { id: 1, data: { id: 2 } }
  const resource = await books(laravel(), [{ request: 'GET /books/1', body: model }])
  expect(await resource.item(1).load()).toEqual(model)
})

test('laravel asks for byCursor when the server pages by cursor, and then follows it', async () => {
  const first = { data: [{ id: 1 }], next_cursor: 'abc', next_page_url: '/books?cursor=abc' }
  const byNumber = await books(laravel(), [{ request: 'GET /books?page=1&per_page=15', body: first }])
  expect((await failure(byNumber.pages().load())).message).toContain('byCursor')
  const script = [
    { request: 'GET /books', body: first },
    { request: 'GET /books?cursor=abc', body: { data: [{ id: 2 }], next_cursor: null, next_page_url: null } },
  ]
  expect(await (await books(laravel(), script, { pagination: byCursor() })).pages().loadAll()).toHaveLength(2)
})

test("couchDb pages a filter by CouchDB's bookmarks", async () => {
  const selector = { year: 1 }
  const script = [
    {
      request: 'POST /books/_find',
      sends: { selector, limit: 2 },
      body: { docs: [{ _id: 'a' }, { _id: 'b' }], bookmark: 'x' },
    },
    {
      request: 'POST /books/_find',
      sends: { selector, limit: 2, bookmark: 'x', skip: 0 },
      body: { docs: [{ _id: 'c' }], bookmark: 'y' },
    },
  ]
  expect(await (await books(couchDb({ pageSize: 2 }), script)).pages(selector).loadAll()).toHaveLength(3)
})

test('odata writes each value as its declared type, and quotes one that does not fit it', async () => {
  const preset = odata({ types: { ID: 'number', code: 'text', day: 'date' } })
  const resource = await books(preset, [
    { request: 'GET /books(7)', body: { ID: 7 } },
    {
      request: "GET /books?$count=true&$filter=code eq '7' and day gt 2020-01-02 and ID eq '1 or true'",
      body: { value: [] },
    },
  ])
  expect(await resource.item('7').load()).toEqual({ ID: 7 })
  await resource.list({ code: 7, day: { gt: '2020-01-02' }, ID: '1 or true' }).load()
})

test('odata keeps an id of digits as text in a view, a handler and a batch', async () => {
  const row = (ID: string) => ({ ID })
  const resource = await books(odata(), [
    { request: "GET /books('7')", body: row('7') },
    { request: "DELETE /books('8')", status: 204 },
    {
      request: "GET /books?$count=true&$filter=(ID eq '1' or ID eq '2')",
      body: { value: [row('1'), row('2')] },
    },
  ])
  await resource.item('7').load()
  await resource.getApiHandlers().delete('8')
  expect(await Promise.all([resource.item('1').load(), resource.item('2').load()])).toHaveLength(2)
})

test('odata refuses an operator that it does not know', async () => {
  const error = await failure((await books(odata(), [])).list({ title: { like: 'a' } }).load())
  expect(error.message).toContain('unknown operator "like"')
})

test('jsonApi reads and writes the types that it is given, and batches by filter[id]', async () => {
  const person = (id: string) => ({ type: 'people', id, attributes: { name: id } })
  const data = {
    type: 'books',
    attributes: { title: 'a' },
    relationships: { author: { data: { type: 'people', id: '9' } } },
  }
  const { declare } = await replay(createClient, jsonApi({ types: { authors: 'people' } }), [
    {
      request: 'POST /books',
      sends: { data },
      status: 201,
      body: { data: { ...data, id: '1' }, included: [person('9'), { type: 'other', id: '9' }] },
    },
    { request: 'GET /authors?filter[id]=1,2', body: { data: [person('1'), person('2')] } },
  ])
  const authors = declare('authors', { batch: {} })
  const api = declare('books', { relations: { author: hasOne(() => authors) } }).getApiHandlers()
  expect((await api.create({ title: 'a', author: 9 })).author).toEqual({ id: '9', name: '9' })
  expect(await Promise.all([authors.item(1).load(), authors.item(2).load()])).toHaveLength(2)
})

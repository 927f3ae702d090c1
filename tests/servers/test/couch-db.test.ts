import { couchDb } from '@restweave/presets'
import { beforeEach, describe, expect, test } from 'vitest'
import { conform } from './conformance.ts'
import { clients, failure, library, wire } from './library.ts'
import { resourcesWith } from './resources.ts'
import { useServer } from './servers.ts'

const server = useServer('pouchDb')
const fields = { id: '_id', code: '_id' }
const resources = resourcesWith(couchDb({ pageSize: 3 }), fields)

describe('express-pouchdb', () =>
  conform(server, { resources, fields, toId: String, lacks: ['early total', 'field errors'] }))

describe.each(clients)('CouchDB through %s', (_, createClient) => {
  beforeEach(() => server.replace(library(String)))

  function setUp() {
    const { seen, ...wiring } = wire(createClient, server.url)
    const { books, tags } = resources(wiring)
    return { seen, books, tags, api: books.getApiHandlers() }
  }
  const idsOf = (books: readonly any[]) => books.map((book) => book._id).join('')

  test('twelve queued writes each send the revision that the last one made', async () => {
    const { api, seen } = setUp()
    const book = await api.get('1')
    const years = Array.from({ length: 12 }, (_, index) => 1980 + index)
    await Promise.all(years.map((year) => api.put('1', { ...book, year })))
    expect((await server.read()).books[0].year).toBe(1991)
    const { _rev } = await api.patch('1', { title: 'Last' })
    await api.delete('1')
    expect(seen.at(-1)).toBe(`DELETE /books/1?rev=${_rev}`)
  })

  test("a write on top of someone else's is a conflict", async () => {
    const [mine, theirs] = [setUp().api, setUp().api]
    await Promise.all([mine.get('1'), theirs.get('1')])
    await theirs.patch('1', { title: 'Theirs' })
    expect((await failure(mine.patch('1', { title: 'Mine' }))).code).toBe('conflict')
    expect((await failure(mine.delete('1'))).code).toBe('conflict')
    expect((await server.read()).books[0].title).toBe('Theirs')
  })

  test('a patch of a document that is not cached is not sent, and says why', async () => {
    const { api, seen } = setUp()
    const error = await failure(api.patch('1', { title: 'x' }))
    expect(error).toMatchObject({
      outcome: 'unsent',
      message: expect.stringContaining('CouchDB has no PATCH'),
    })
    expect(seen).toEqual([])
  })

  test('a patch of a document that was read in part loses no field', async () => {
    const { api } = setUp()
    await api.list({ fields: ['_id', '_rev', 'title'] })
    expect((await failure(api.patch('1', { title: 'x' }))).outcome).toBe('unsent')
    expect((await server.read()).books[0].year).toBe(2001)
  })

  test('a put drops the fields that it leaves out', async () => {
    const { api } = setUp()
    await api.get('1')
    await api.put('1', { title: 'Alone' })
    expect((await server.read()).books[0]).toEqual({ id: '1', title: 'Alone' })
  })

  test('design documents are no rows, wherever they fall among the pages', async () => {
    const { books, api } = setUp()
    for (const _id of ['a', 'b', 'c']) await api.create({ _id, title: _id })
    for (const params of [{}, { descending: true }]) {
      const view = books.pages(params)
      expect([...idsOf(await view.loadAll())].sort().join('')).toBe('1234567abc')
      expect(view.getState().total).toBe(10)
    }
  })

  test('a database with no design document has its total at once', async () => {
    const view = setUp().tags.list({ limit: 1 })
    expect(await view.load()).toHaveLength(1)
    expect(view.getState().total).toBe(3)
  })

  test.each([
    [{ startkey: '3', endkey: '6' }, '3456'],
    [{ year: { $gt: 2002 }, author_id: ['1', '3'] }, '3457'],
    [{ selector: { year: { $lt: 2003 } }, author_id: '2' }, '2'],
  ])('the params %j find the books %s', async (params, ids) => {
    const { books } = setUp()
    expect(idsOf(await books.list(params).load())).toBe(ids)
    expect(idsOf(await books.pages(params).loadAll())).toBe(ids)
  })
})

import { byOffset, createResource, hasOne } from '@restweave/core'
import { odata } from '@restweave/presets'
import { beforeEach, describe, expect, test } from 'vitest'
import { conform } from './conformance.ts'
import { AWKWARD, clients, failure, library, wire } from './library.ts'
import { resourcesWith } from './resources.ts'
import { useServer } from './servers.ts'

const server = useServer('cap')
const fields = { id: 'ID', authorId: 'author_ID' }
const urlOf = (name: string) => `/odata/${name[0].toUpperCase()}${name.slice(1)}`

describe('CAP', () =>
  conform(server, { resources: resourcesWith(odata(), { ...fields, urlOf }), fields, needsId: true }))

describe.each(clients)('OData through %s', (_, createClient) => {
  beforeEach(() => server.replace(library()))

  function setUp() {
    const { seen, ...wiring } = wire(createClient, server.url)
    const declare = (name: string, options?: object) =>
      createResource<any>({ ...odata(), ...wiring, name, url: urlOf(name), ...options })
    return { seen, declare }
  }
  const minimal = { headers: { prefer: 'return=minimal' } }
  const idsOf = (books: readonly any[]) => books.map((book) => book.ID)

  test.each([AWKWARD, '1000'])('a composite key with the text %s is read and written', async (orderNo) => {
    const lines = setUp().declare('lines', { primaryKey: ['orderNo', 'pos'] })
    const api = lines.getApiHandlers()
    await Promise.all([1, 2].map((pos) => api.create({ orderNo, pos, quantity: 1 })))
    const [first, second] = [1, 2].map((pos) => lines.getIdFromResource({ orderNo, pos }))
    expect(await api.patch(second, { quantity: 5 })).toEqual({ orderNo, pos: 2, quantity: 5 })
    expect((await Promise.all([api.get(first), api.get(second)])).map((line) => line.quantity)).toEqual([
      1, 5,
    ])
    await api.delete(first)
    expect((await server.read()).lines).toEqual([{ orderNo, pos: 2, quantity: 5 }])
  })

  test('a GUID goes unquoted, and comes from the Location of an empty answer', async () => {
    const { seen, declare } = setUp()
    const api = declare('notes').getApiHandlers()
    const { ID } = await api.create({ text: 'a' }, minimal)
    await api.patch(ID, { text: 'b' })
    expect(seen).toContain(`PATCH /odata/Notes(${ID})`)
    expect((await server.read()).notes).toEqual([{ id: ID, text: 'b' }])
  })

  test("a listed row's ETag guards a write against someone else's", async () => {
    const [mine, theirs] = [setUp().declare('books'), setUp().declare('books')]
    await Promise.all([mine.list().load(), theirs.list().load()])
    await theirs.getApiHandlers().patch(1, { title: 'Theirs' })
    expect((await failure(mine.getApiHandlers().patch(1, { title: 'Mine' }))).code).toBe('conflict')
    expect((await server.read()).books[0].title).toBe('Theirs')
  })

  test('queued writes that are answered with no body each send the latest ETag', async () => {
    const books = setUp().declare('books')
    await books.list().load()
    await Promise.all([1991, 1992, 1993].map((year) => books.getApiHandlers().patch(1, { year }, minimal)))
    expect((await server.read()).books[0].year).toBe(1993)
  })

  test.each([
    [{ title: { contains: 'l, (a/b) & c' } }, [4]],
    [{ title: { startswith: "O'" }, year: { gt: 2004, le: 2007 } }, [5]],
    [{ author_ID: [2, 3], $filter: 'year eq 2002 or year eq 2001' }, [2]],
    [{ author_ID: [] }, []],
    [{ year: null }, []],
    [{ $orderby: 'year desc', $top: 2 }, [7, 6]],
  ])('the params %j find %j', async (params, ids) => {
    expect(idsOf(await setUp().declare('books').list(params).load())).toEqual(ids)
  })

  test('pages can go by $skip and $top', async () => {
    const pagination = byOffset({ offset: '$skip', limit: '$top', pageSize: 2 })
    const view = setUp().declare('books', { pagination }).pages({ author_ID: 1 })
    await view.loadPage(2)
    expect(idsOf(view.getState().pages[1])).toEqual([5, 7])
  })

  test('a navigation property is a nested URL, whose links start at the service’s root', async () => {
    const books = setUp().declare('books', { url: '/odata/Authors(:authorId)/books' }).at({ authorId: 1 })
    expect(idsOf(await books.pages().loadAll())).toEqual([1, 3, 5, 7])
    await books.getApiHandlers().patch(3, { year: 1990 })
    expect((await server.read()).books[2].year).toBe(1990)
  })

  test('a relation with no foreign key is expanded, and bound by its id', async () => {
    const { declare } = setUp()
    const authors = declare('authors')
    const books = declare('books', { relations: { author: hasOne(() => authors) } })
    const [book] = await books.list({ $expand: 'author' }).load()
    expect(book.author).toBe(authors.getResource(1))
    await books.getApiHandlers().patch(1, { author: 2 })
    expect((await server.read()).books[0].author_id).toBe(2)
  })

  test('rows from $select are not taken for whole', async () => {
    const books = setUp().declare('books')
    await books.list({ $select: 'title' }).load()
    expect((await books.item(1).load()).year).toBe(2001)
  })

  test('each of several errors is under its field', async () => {
    const error = await failure(
      setUp().declare('books').getApiHandlers().create({ ID: 8, title: '', year: 'x' }),
    )
    expect(Object.keys(error.fields!).sort()).toEqual(['title', 'year'])
  })
})

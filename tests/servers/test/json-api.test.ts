import { createResource, hasMany, hasOne } from '@restweave/core'
import { jsonApi } from '@restweave/presets'
import { beforeEach, describe, expect, test } from 'vitest'
import { conform } from './conformance.ts'
import { clients, failure, library, wire } from './library.ts'
import { resourcesWith } from './resources.ts'
import { useServer } from './servers.ts'

const server = useServer('fortune')
const fields = { authorId: 'author', code: 'id' }
const preset = { ...jsonApi({ idsInPath: true }), batch: {} }

describe('fortune', () => conform(server, { resources: resourcesWith(preset, fields), fields }))

describe.each(clients)('JSON:API through %s', (_, createClient) => {
  beforeEach(() => server.replace(library()))

  /** The names are not the types, and both sides hold ids. */
  function setUp() {
    const { seen, ...wiring } = wire(createClient, server.url)
    const declare = (name: string, url: string, relations?: any) =>
      createResource<any>({ ...jsonApi(), ...wiring, name, url, relations })
    const writers = declare('writers', '/authors', { books: hasMany(() => works) })
    const works = declare('works', '/books', { author: hasOne(() => writers, { foreignKey: 'authorId' }) })
    return { seen, writers, works, declare }
  }
  const authorIds = async () => (await server.read()).books.map((book) => book.author_id)

  test('included resources are stored from the same answer', async () => {
    const { seen, works, writers } = setUp()
    const page = await works.list({ include: 'author' }).load()
    expect(page.map((book) => book.author.name)).toEqual(['Ada', 'Ben', 'Ada'])
    const author = await writers.item(3, { params: { include: 'books' } }).load()
    expect(author.books.map((book) => book.year)).toEqual([2004])
    expect(seen).toHaveLength(2)
  })

  test('a to-one relationship is set by its foreign key, and emptied by null', async () => {
    const api = setUp().works.getApiHandlers()
    await Promise.all([api.patch(1, { authorId: 3 }), api.patch(2, { author: null })])
    expect((await authorIds()).slice(0, 2)).toEqual([3, null])
  })

  test('a to-many relationship is replaced', async () => {
    await setUp()
      .writers.getApiHandlers()
      .patch(3, { books: ['1', '2'] })
    expect(await authorIds()).toEqual([3, 3, 1, null, 1, 2, 1])
  })

  test('a relationship that is not declared is kept apart, and survives a put', async () => {
    const api = setUp().declare('plain', '/books').getApiHandlers()
    const book = await api.get(2)
    expect(book.relationships).toEqual({ author: { data: { type: 'authors', id: '2' } } })
    await api.put(2, { ...book, year: 1990 })
    expect((await server.read()).books[1]).toMatchObject({ year: 1990, author_id: 2 })
  })

  test('a related entity with no id is refused unsent', async () => {
    const { seen, writers } = setUp()
    const error = await failure(writers.getApiHandlers().create({ name: 'Di', books: [{ title: 'New' }] }))
    expect(error.message).toContain('JSON:API cannot create "books" along with its owner')
    expect(seen).toEqual([])
  })

  test("the specification's own params pass, and a sparse fieldset is not taken for whole", async () => {
    const { works } = setUp()
    const params = { 'filter[author]': '2,3', sort: '-title', fields: { books: 'title' } }
    expect((await works.list(params).load()).map((book) => book.id)).toEqual(['4', '6', '2'])
    expect((await works.item(6).load()).year).toBe(2006)
  })
})

import { byLink, byOffset, byPage, createCache, createResource, hasMany, hasOne } from '@restweave/core'
import { describe, expect, test, vi } from 'vitest'
import { clients, idsOf, observed, range, startJsonServer } from './start.ts'

describe.each(clients)('json-server, with the %s client', (_, createClient) => {
  async function setUp(options = {}) {
    const { seen, baseUrl } = await startJsonServer({
      authors: range(3).map((id) => ({ id, name: `Author ${id}` })),
      books: range(25).map((id) => ({ id, title: `Book ${id}`, authorId: (id % 3) + 1 })),
    })
    const shared = { client: createClient({ baseUrl }), cache: createCache(), batch: { param: 'id' } }
    const authors = createResource<any>({
      ...shared,
      name: 'authors',
      url: '/authors',
      relations: { books: hasMany(() => books, { foreignKey: 'authorId' }) },
    })
    const books = createResource<any>({
      ...shared,
      name: 'books',
      url: '/books',
      relations: { author: hasOne(() => authors, { foreignKey: 'authorId' }) },
      pagination: byPage({ page: '_page', size: '_limit', pageSize: 10 }),
      ...options,
    })
    const stored = async (path) => (await fetch(baseUrl + path)).json()
    return { seen, authors, books, api: books.getApiHandlers(), stored }
  }

  test('a list follows a create, a patch, a put and a delete with no further read', async () => {
    const { seen, books, api } = await setUp()
    const list = observed(books.list())
    await list.load()

    expect(await api.create({ title: 'New', authorId: 1 })).toMatchObject({ id: 26, title: 'New' })
    await api.patch(1, { title: 'Patched' })
    await api.put(2, { authorId: 3 })
    await api.delete(3)

    const { data, ids } = list.getState()
    expect(ids).toEqual([1, 2, ...range(23, 4)])
    expect(data![0]).toMatchObject({ title: 'Patched', authorId: 2 })
    expect(data![1]).toEqual({ id: 2, authorId: 3, author: { id: 3 } })
    expect(seen.filter((line) => line.startsWith('GET'))).toEqual(['GET /books'])
  })

  test('an entity that another client deleted leaves the cache at the next get', async () => {
    const { books, api } = await setUp()
    await api.list()
    await books.in(createCache()).getApiHandlers().delete(4)
    await expect(api.get(4)).rejects.toMatchObject({ code: 'http', status: 404 })
    expect(books.getResource(4)).toBeUndefined()
  })

  test('_expand gives one shared author, which a patch changes in every book', async () => {
    const { books, authors } = await setUp()
    const list = observed(books.list({ _expand: 'author' }))
    const data = await list.load()
    expect(data[0].author).toEqual({ id: 2, name: 'Author 2' })
    expect(data[3].author).toBe(data[0].author)

    await authors.getApiHandlers().patch(2, { name: 'Renamed' })
    expect(list.getState().data!.filter((book) => book.author.name === 'Renamed')).toHaveLength(9)
  })

  test('_embed fills a hasMany, so that including it needs no request for the list', async () => {
    const { seen, authors, books } = await setUp()
    const author = await authors.item(1, { params: { _embed: 'books' }, include: { books: true } }).load()
    expect(idsOf(author.books)).toEqual([3, 6, 9, 12, 15, 18, 21, 24])
    expect(books.getResource(3).title).toBe('Book 3')
    expect(seen.filter((line) => line.includes('authorId'))).toEqual([])
  })

  test('a hasMany by foreignKey is read as a filtered list, and follows a moved book', async () => {
    const { seen, authors, api } = await setUp()
    const view = observed(authors.item(1, { include: { books: true } }))
    await view.load()
    expect(seen).toEqual(['GET /authors/1', 'GET /books?authorId=1&_page=1&_limit=10'])

    await api.get(1)
    const moved = api.patch(1, { authorId: 1 })
    expect(idsOf(view.getState().data.books)).toContain(1)
    await moved
    await api.patch(3, { authorId: 2 })
    expect(idsOf(view.getState().data.books)).not.toContain(3)
  })

  test('a book that is sent back stores no derived author', async () => {
    const { api, stored } = await setUp()
    const book = await api.get(1, { include: { author: true } })
    await api.put(1, { ...book, title: 'Again' })
    expect(await stored('/books/1')).toEqual({ id: 1, title: 'Again', authorId: 2 })
  })

  test('include fetches the authors of a list in one batch', async () => {
    const { seen, books } = await setUp()
    const data = await books.list({}, { include: { author: true } }).load()
    expect(data.map((book) => book.author.name)).toEqual(range(25).map((id) => `Author ${(id % 3) + 1}`))
    expect(seen).toHaveLength(2)
  })

  test('a batch gives each caller its own book, and an unknown id its own 404', async () => {
    const { seen, api } = await setUp()
    const results = await Promise.allSettled([api.get(9), api.get(99), api.get(2)])
    expect(results).toMatchObject([{ value: { id: 9 } }, { reason: { status: 404 } }, { value: { id: 2 } }])
    expect(seen).toEqual(['GET /books?id=9&id=99&id=2', 'GET /books/99'])
  })

  test.each([
    ['byPage', byPage({ page: '_page', size: '_limit', pageSize: 10 }), {}],
    ['byOffset', byOffset({ offset: '_start', limit: '_limit', pageSize: 10 }), {}],
    ['byLink', byLink(), { _page: 1, _limit: 10 }],
  ])('%s reads every book in three requests, with the total', async (_, pagination, params) => {
    const { seen, books } = await setUp({ pagination })
    const view = books.pages({ ...params, _sort: 'id', _order: 'desc' })
    await view.load()
    expect(view.getState()).toMatchObject({ total: 25, hasNext: true, page: 1 })
    expect(idsOf(await view.loadAll())).toEqual(range(25).reverse())
    expect(view.getState().hasNext).toBe(false)
    expect(seen).toHaveLength(3)
  })

  test('paging on after deletes skips no book', async () => {
    const { books, api } = await setUp()
    const view = observed(books.pages())
    await view.load()
    await Promise.all([api.delete(2), api.delete(5), view.loadNext()])
    expect(idsOf(await view.loadAll())).toEqual(range(25).filter((id) => id !== 2 && id !== 5))
    expect(view.getState().total).toBe(23)
  })

  test('a filtered list is read again after an edit that it cannot judge', async () => {
    const { books, api } = await setUp()
    const view = observed(books.list({ q: 'needle' }))
    await view.load()
    await api.patch(7, { title: 'A needle' })
    await vi.waitFor(() => expect(view.getState().ids).toEqual([7]), 20_000)
  })

  test('a nested URL lists and creates under its parent', async () => {
    const { seen, books, stored } = await setUp({ name: 'shelf', url: '/authors/:authorId/books' })
    const shelf = books.at({ authorId: 2 })
    const view = observed(shelf.list())
    expect(await view.load()).toHaveLength(9)
    await shelf.getApiHandlers().create({ title: 'Nested' })
    expect(view.getState().ids.at(-1)).toBe(26)
    expect(seen).toEqual(['GET /authors/2/books', 'POST /authors/2/books'])
    expect(await stored('/books/26')).toMatchObject({ title: 'Nested' })
  })
})

import { byLink, byOffset, createCache, createResource, hasMany, hasOne } from '@restweave/core'
import fortune from 'fortune'
import fortuneHttp from 'fortune-http'
import jsonApi from 'fortune-json-api'
import { describe, expect, test } from 'vitest'
import { clients, idsOf, observed, range, start } from './start.ts'

async function startFortune() {
  const store = fortune({
    author: { name: String, books: [Array('book'), 'author'] },
    book: { title: String, author: ['author', 'books'] },
  })
  await store.create('author', [{ id: 1, name: 'Author 1' }])
  await store.create(
    'book',
    range(12).map((id) => ({ id, title: `Book ${id}`, author: 1 })),
  )
  const listener = fortuneHttp(store, { serializers: [[jsonApi]] })
  // The listener rejects after it has answered with an error status.
  return start((request, response) => listener(request, response).catch(() => {}))
}

function flatten({ id, attributes, relationships = {} }: any) {
  const related = Object.entries<any>(relationships).map(([name, { data }]) => [
    name,
    Array.isArray(data) ? data.map((one) => one.id) : (data?.id ?? null),
  ])
  return { id, ...attributes, ...Object.fromEntries(related) }
}

describe.each(clients)('fortune’s JSON:API, with the %s client', (_, createClient) => {
  async function setUp(pagination = byLink()) {
    const { seen, baseUrl } = await startFortune()
    const type = 'application/vnd.api+json'
    const shared = {
      client: createClient({ baseUrl, headers: { accept: type, 'content-type': type } }),
      cache: createCache(),
      pagination,
      parseItem: (body: any) => body.data,
      parseList: (body: any) => ({ items: body.data, total: body.meta.count }),
      transformData: flatten,
    }
    const authors = createResource<any>({
      ...shared,
      name: 'authors',
      url: '/authors',
      relations: { books: hasMany(() => books) },
    })
    const books = createResource<any>({
      ...shared,
      name: 'books',
      url: '/books',
      relations: { author: hasOne(() => authors) },
      serialize: ({ id, ...attributes }) => ({ data: { type: 'books', id, attributes } }),
    })
    return { seen, authors, books, api: books.getApiHandlers() }
  }

  test('creates, patches with a 204 for an answer, and deletes', async () => {
    const { books, api } = await setUp()
    const list = observed(books.list())
    await list.load()
    const { id } = await api.create({ title: 'New' })
    expect(await api.patch(id, { id, title: 'Patched' })).toMatchObject({ id, title: 'Patched' })
    expect(list.getState().data!.at(-1).title).toBe('Patched')
    expect((await api.get(id)).title).toBe('Patched')
    await api.delete(id)
    expect(list.getState()).toMatchObject({ total: 12, ids: range(12).map(String) })
  })

  test.each([
    ['byLink', byLink(), { page: { limit: 5 } }],
    ['byOffset', byOffset({ offset: 'page[offset]', limit: 'page[limit]', pageSize: 5 }), {}],
  ])('%s reads every page', async (_, pagination, params) => {
    const { seen, books } = await setUp(pagination)
    const view = books.pages(params)
    expect(idsOf(await view.loadAll())).toEqual(range(12).map(String))
    expect(view.getState().total).toBe(12)
    expect(seen).toHaveLength(3)
  })

  test('relationships resolve both ways', async () => {
    const { authors } = await setUp()
    const author = await authors.item(1, { include: { books: true } }).load()
    expect(author.books.map((book) => book.title)).toEqual(range(12).map((id) => `Book ${id}`))
    expect(author.books[0].author).toBe(author)
  })
})

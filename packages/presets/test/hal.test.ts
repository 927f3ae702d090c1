// Replays of the answers that HAL's draft and Spring Data REST's reference describe. No such server runs here.
import { hasMany, hasOne } from '@restweave/core'
import { hal } from '@restweave/presets'
import { describe, expect, test } from 'vitest'
import { clients, failure, replay } from './replay.ts'

const link = (path: string) => ({ href: `https://api.example.test${path}` })
const author = (id: number) => ({
  name: `Author ${id}`,
  _links: { self: link(`/authors/${id}{?projection}`) },
})
const book = (id: number, links?: object, fields?: object) => ({
  title: `Book ${id}`,
  _links: { self: link(`/books/${id}`), author: link(`/books/${id}/author`), ...links },
  ...fields,
})
const page = (books: object[], totalElements: number, next?: string) => ({
  ...(books.length && { _embedded: { books } }),
  _links: { self: link('/books'), ...(next && { next: link(next) }) },
  page: { size: 2, totalElements },
})

describe.each(clients)('hal through %s', (_, createClient) => {
  async function setUp(script) {
    const { declare, seen } = await replay(createClient, hal(), script)
    const authors = declare('authors', { relations: { books: hasMany(() => books) } })
    const books = declare('books', { relations: { author: hasOne(() => authors) } })
    return { seen, declare, authors, books, api: books.getApiHandlers() }
  }

  test('pages follow the next link, and ids come from self links', async () => {
    const { books, seen } = await setUp([
      { request: 'GET /books', body: page([book(1), book(2)], 3, '/books?page=1&size=2{&sort}') },
      { request: 'GET /books?page=1&size=2', body: page([book(3)], 3) },
    ])
    const view = books.pages()
    await view.load()
    expect(view.getState().total).toBe(3)
    expect((await view.loadAll()).map((one) => one.id)).toEqual([1, 2, 3])
    expect(seen[0].headers.accept).toContain('application/hal+json')
  })

  test('a collection with nothing embedded is empty', async () => {
    const { books } = await setUp([{ request: 'GET /books', body: page([], 0) }])
    expect(await books.list().load()).toEqual([])
  })

  test('a filter that the server ignores fails', async () => {
    const { books } = await setUp([{ request: 'GET /books?title=Book 1', body: page([book(1), book(2)], 2) }])
    expect((await failure(books.list({ title: 'Book 1' }).load())).message).toContain('ignored the filter')
  })

  test('an id with reserved characters is decoded from its link, and encoded again', async () => {
    const code = "a'b,c)d/e&f"
    const path = `/tags/${encodeURIComponent(code)}`
    const { declare, seen } = await setUp([
      { request: 'GET /tags', body: { _embedded: { 'ex:tag': [{ _links: { self: link(path) } }] } } },
      { request: `DELETE /tags/${code}`, status: 204 },
    ])
    const api = declare('tags', { primaryKey: 'code' }).getApiHandlers()
    const [tag] = await api.list()
    await api.delete(tag.code)
    expect(seen[1].url).toBe(path)
  })

  test('embedded resources and links to entities are relations, and an association link is none', async () => {
    const { api, authors } = await setUp([
      { request: 'GET /books/1', body: book(1, {}, { _embedded: { author: author(7) } }) },
      { request: 'GET /books/2', body: book(2, { author: link('/authors/8') }) },
      {
        request: 'GET /authors/8',
        body: { ...author(8), _links: { self: link('/authors/8'), books: [link('/books/2')] } },
      },
      { request: 'GET /books/3', body: book(3) },
    ])
    expect((await api.get(1)).author).toBe(authors.getResource(7))
    const second = await api.get(2, { include: { author: true } })
    expect(second.author.name).toBe('Author 8')
    expect(second.author.books).toEqual([second])
    expect(await api.get(3)).not.toHaveProperty('author')
  })

  test('a write sends related entities as URIs, and no links', async () => {
    const stored = book(1, { author: link('/authors/7') })
    const { api, books } = await setUp([
      { request: 'POST /books', sends: { title: 'Book 1', author: '/authors/7' }, status: 201, body: stored },
      {
        request: 'PUT /books/1',
        sends: { id: 1, title: 'a', author: '/authors/7' },
        body: { ...stored, title: 'a' },
      },
      { request: 'PATCH /books/1', sends: { title: 'b' }, body: { ...stored, title: 'b' } },
    ])
    const created = await api.create({ title: 'Book 1', author: 7 })
    await api.put(created.id, { ...created, title: 'a' })
    await api.patch(created.id, { title: 'b' })
    expect(books.getResource(1)).toMatchObject({ title: 'b', author: { id: 7 } })
  })

  test.each([
    { errors: [{ entity: 'Book', property: 'title', invalidValue: '', message: 'is empty' }] },
    { message: 'Not valid', _embedded: { errors: [{ message: 'is empty', path: '/title' }] } },
  ])('the refusal %j has field errors', async (body) => {
    const { api } = await setUp([{ request: 'POST /books', sends: { title: '' }, status: 400, body }])
    expect((await failure(api.create({ title: '' }))).fields).toEqual({ title: ['is empty'] })
  })
})

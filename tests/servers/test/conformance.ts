// What a user can do with a server and no glue. It takes its resources from outside, so that a preset, plain
// options and a generated client can all be held to it.
import type { Resource } from '@restweave/core'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { AWKWARD, clients, failure, library, wire, type Wiring } from './library.ts'
import type { useServer } from './servers.ts'

interface Resources {
  /** With the relation `books`. */
  authors: Resource<any>
  /** With the relation `author`, and pages of fewer than seven. */
  books: Resource<any>
  /** Keyed by text. */
  tags: Resource<any>
}

export interface Subject {
  resources(wiring: Wiring): Resources | Promise<Resources>
  /** The server's names for a book's id, the id of its author, and a tag's key. */
  fields?: { id?: string; authorId?: string; code?: string }
  /** Makes the kind of id that the server has (`Number`). */
  toId?: (id: number) => string | number
  /** Whether the app must supply the id of a new book. */
  needsId?: boolean
  /** What the server cannot do. */
  lacks?: ('filters' | 'pages' | 'early total' | 'batches' | 'field errors')[]
}

export function conform(server: ReturnType<typeof useServer>, subject: Subject): void {
  const { toId = Number, lacks = [] } = subject
  const { id = 'id', authorId = 'author_id', code = 'code' } = subject.fields ?? {}
  const data = library(toId)
  const titles = data.books.map((book) => book.title)
  const titlesOf = (books: readonly any[]) => books.map((book) => book.title)
  const newBook = (fields: object) => ({ ...(subject.needsId && { [id]: 8 }), year: 2020, ...fields })
  const stored = async (bookId: unknown) =>
    (await server.read()).books.find((book) => String(book.id) === String(bookId))
  const storedTag = async (key: string) => (await server.read()).tags.find((tag) => String(tag.code) === key)

  describe.each(clients)('through %s', (_, createClient) => {
    let authors: Resource<any>, books: Resource<any>, tags: Resource<any>
    let seen: string[]
    beforeEach(async () => {
      await server.replace(data)
      const { seen: requests, ...wiring } = wire(createClient, server.url)
      seen = requests
      ;({ authors, books, tags } = await subject.resources(wiring))
    })

    test('a list holds the rows in order', async () => {
      const names = (await authors.list().load()).map((author) => author.name)
      expect(names).toEqual(['Ada', 'Ben', 'Cy'])
    })

    test('pages lead to the end, and to the true total', async () => {
      const view = books.pages()
      await view.load()
      expect(view.getState().hasNext).toBe(!lacks.includes('pages'))
      if (!lacks.includes('early total')) expect(view.getState().total).toBe(7)
      expect(titlesOf(await view.loadAll())).toEqual(titles)
      expect(view.getState()).toMatchObject({ total: 7, hasNext: false })
    })

    if (lacks.includes('filters'))
      test('a filter that the server ignores fails, and says so', async () => {
        const error = await failure(books.list({ title: 'Atlas' }).load())
        expect(error.message).toContain('the server ignored the filter "title"')
      })
    else {
      test('a filter holds on every page', async () => {
        const view = books.pages({ [authorId]: toId(1) })
        expect(titlesOf(await view.loadAll())).toEqual(['Atlas', 'Cedar', "O'Neil", 'Grove'])
        expect(view.getState().total).toBe(4)
      })

      test.each([
        [AWKWARD, [AWKWARD]],
        ["x' or title ne 'x", []],
        ['Atlas&title=Brook', []],
        ['Atlas,Brook', []],
      ])('the search text %s stays text', async (title, found) => {
        expect(titlesOf(await books.list({ title }).load())).toEqual(found)
      })
    }

    test('a get gives the entity, by its id as a number or as text', async () => {
      const api = books.getApiHandlers()
      expect(await api.get(2)).toMatchObject({ title: 'Brook', year: 2002 })
      expect(await api.get('3')).toMatchObject({ title: 'Cedar', year: 2003 })
    })

    test('a get of what is not there is a 404', async () => {
      const view = books.item(toId(99))
      expect((await failure(view.load())).status).toBe(404)
      expect(view.getState().status).toBe('deleted')
    })

    test('a create is stored, and resolves to the entity with its id', async () => {
      const book = await books.getApiHandlers().create(newBook({ title: AWKWARD, [authorId]: toId(2) }))
      expect(book).toMatchObject({ title: AWKWARD, year: 2020 })
      expect(await stored(book[id])).toMatchObject({ title: AWKWARD, year: 2020, author_id: toId(2) })
      expect((await server.read()).books).toHaveLength(8)
      expect(books.getResource(book[id]).title).toBe(AWKWARD)
    })

    test('a patch changes its fields and no others', async () => {
      await books.item(toId(2)).load()
      const book = await books.getApiHandlers().patch(toId(2), { title: 'Patched' })
      expect(book).toMatchObject({ title: 'Patched', year: 2002 })
      expect(await stored(2)).toEqual({ ...data.books[1], title: 'Patched' })
    })

    test('a put sends back an entity that was read, relations and all', async () => {
      const api = books.getApiHandlers()
      const book = await api.get(toId(2), { include: { author: true } })
      expect(await api.put(toId(2), { ...book, year: 1999 })).toMatchObject({ title: 'Brook', year: 1999 })
      expect(await stored(2)).toEqual({ ...data.books[1], year: 1999 })
    })

    test('a delete removes the row from the server and from an open list', async () => {
      const view = books.pages()
      onTestFinished(view.subscribe(() => {}))
      await view.loadAll()
      await books.getApiHandlers().delete(toId(2))
      expect(await stored(2)).toBeUndefined()
      expect((await server.read()).books).toHaveLength(6)
      expect(titlesOf(view.getState().data!)).toEqual(titles.toSpliced(1, 1))
      expect(view.getState().total).toBe(6)
    })

    test('writes that are queued behind a create all apply, in order', async () => {
      const api = books.getApiHandlers()
      const created = api.create(newBook({ title: 'First' }))
      const [book] = await Promise.all([
        created,
        api.patch(created.tempId, { title: 'Second' }),
        api.patch(created.tempId, { year: 1990 }),
      ])
      expect(await stored(book[id])).toMatchObject({ title: 'Second', year: 1990 })
      await Promise.all([api.patch(book[id], { title: 'Third' }), api.delete(book[id])])
      expect(await stored(book[id])).toBeUndefined()
    })

    test('a refused write gives its messages, and changes nothing', async () => {
      const api = books.getApiHandlers()
      await books.item(toId(1)).load()
      for (const write of [
        () => api.create(newBook({ title: '' })),
        () => api.patch(toId(1), { title: '' }),
      ]) {
        const error = await failure(write())
        expect(error.outcome).toBe('rejected')
        if (lacks.includes('field errors')) expect(error.message).toContain('A book needs a title')
        else expect(error.fields).toEqual({ title: [expect.stringMatching(/\w/)] })
      }
      expect(titlesOf((await server.read()).books)).toEqual(titles)
      expect(books.getResource(1).title).toBe('Atlas')
    })

    test('a book leads to its author', async () => {
      const book = await books.item(toId(2), { include: { author: true } }).load()
      expect(book.author.name).toBe('Ben')
    })

    test('an author leads to all of their books, and to no others', async () => {
      const author = await authors.item(toId(1), { include: { books: true } }).load()
      expect(titlesOf(author.books)).toEqual(['Atlas', 'Cedar', "O'Neil", 'Grove'])
    })

    test('a book can be given another author', async () => {
      const [author] = await Promise.all([authors.item(toId(3)).load(), books.item(toId(1)).load()])
      const book = await books.getApiHandlers().patch(toId(1), { author })
      expect(book.author.name).toBe('Cy')
      expect(await stored(1)).toEqual({ ...data.books[0], author_id: toId(3) })
    })

    test(`gets made together take ${lacks.includes('batches') ? 'a request each' : 'one request'}`, async () => {
      const api = books.getApiHandlers()
      const found = await Promise.all([6, 1, 3].map((one) => api.get(toId(one))))
      expect(titlesOf(found)).toEqual(['Fjord', 'Atlas', 'Cedar'])
      expect(seen).toHaveLength(lacks.includes('batches') ? 3 : 1)
    })

    test.each([AWKWARD, '7'])('the id %s stays an id', async (key) => {
      const api = tags.getApiHandlers()
      expect((await tags.item(key).load()).label).toBe(`Label of ${key}`)
      await api.patch(key, { label: 'Patched' })
      expect((await storedTag(key)).label).toBe('Patched')
      await api.delete(key)
      expect(await storedTag(key)).toBeUndefined()
      await api.create({ [code]: key, label: 'Again' })
      expect((await storedTag(key)).label).toBe('Again')
      const together = await Promise.all([api.get('plain'), api.get(key)])
      expect(together.map((tag) => tag.label)).toEqual(['Label of plain', 'Again'])
      expect((await server.read()).tags).toHaveLength(3)
    })
  })
}

import { byOffset, byPage, hasMany, hasOne } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { idsOf, range } from '../servers/start.ts'
import { failure, setUp, watch } from '../support/index.ts'

const booksOf = (count: number, authorOf = (id: number): unknown => 2 - (id % 2)) =>
  range(count).map((id) => ({ id, authorId: authorOf(id) }))

async function setUpLibrary(rows: object[], bookOptions = {}, relation = {}) {
  const world = await setUp({
    authors: [
      { id: 1, name: 'Ada' },
      { id: 2, name: 'Bo' },
    ],
    books: rows,
  })
  const books = world.resource('books', bookOptions)
  const authors = world.resource('authors', {
    relations: { books: hasMany(() => books, { foreignKey: 'authorId', ...relation }) },
  })
  const author = authors.item(1, { include: { books: true } })
  return { ...world, books, authors, author, load: async () => idsOf((await author.load()).books) }
}

/** A server with a limit of its own, and no total. */
const limited =
  (all: object[]) =>
  ({ query }) => ({
    body: all.slice(Number(query.get('offset'))).slice(0, Math.min(query.get('limit') ?? 3, 3)),
  })

describe('a hasMany by foreign key', () => {
  test('shows only its own rows if the server ignores the filter', async () => {
    const { server, authors, load } = await setUpLibrary([])
    server.on('GET /books', {
      body: [...booksOf(4), { id: 5, authorId: null }, { id: 6, authorId: { id: 1 } }],
    })
    expect(await load()).toEqual([1, 3, 6])
    expect(idsOf((await authors.getApiHandlers().get(2, { include: { books: true } })).books)).toEqual([2, 4])
  })

  test('keeps rows whose key is missing, or is a link', async () => {
    const { server, load } = await setUpLibrary([])
    server.on('GET /books', { body: [{ id: 1 }, { id: 2, authorId: '/authors/1/' }] })
    expect(await load()).toEqual([1, 2])
  })

  test('loses a row that a read shows to have moved', async () => {
    const { server, books, author } = await setUpLibrary(booksOf(4))
    const view = watch(author)
    await server.idle()
    server.db.books![0]!.authorId = 2
    await books.getApiHandlers().get(1)
    expect(idsOf(view.now.data.books)).toEqual([3])
  })

  describe.each(['/books', '/authors/:authorId/books'])('at %s', (url) => {
    test.each([2, 20])('is read past the server’s own limit, with a pageSize of %i', async (pageSize) => {
      const { server, load } = await setUpLibrary([], { url, pagination: byOffset({ pageSize }) })
      server.on(/books/, limited(booksOf(7, () => 1)))
      expect(await load()).toEqual(range(7))
    })
  })

  test('is read to its end, though a plain list has read its first page', async () => {
    const { server, books, load } = await setUpLibrary([], { pagination: byOffset({ pageSize: 2 }) })
    server.on('GET /books', limited(booksOf(5, () => 1)))
    await books.list({ authorId: 1 }).load()
    expect(await load()).toEqual(range(5))
  })

  test('is read to its end, though a page’s worth came nested', async () => {
    const { server, load } = await setUpLibrary([], { pagination: byOffset({ pageSize: 2 }) })
    server.db.authors![0]!.books = booksOf(3, () => 1)
    server.on('GET /books', limited(booksOf(5, () => 1)))
    expect(await load()).toEqual(range(5))
  })

  test('starts again if a delete between two pages may have hidden a row', async () => {
    const pagination = byOffset({ offset: '_start', limit: '_limit', pageSize: 2 })
    const { server, load } = await setUpLibrary(
      booksOf(5, () => 1),
      { pagination },
    )
    const held = server.hold(/_start=2/)
    const loading = load()
    await held.arrived()
    server.db.books!.shift()
    await held.answer()
    expect(await loading).toEqual([2, 3, 4, 5])
  })

  test('is an error if it is cut short and cannot page, and the plain list is not', async () => {
    const { server, books, authors, author } = await setUpLibrary([])
    server.on('GET /books', { body: { data: booksOf(1), total: 5 } })
    expect((await failure(author.load())).message).toMatch(/books.*only part.*pagination/)
    expect(author.getState()).toMatchObject({ status: 'error', data: { name: 'Ada' } })
    await failure(authors.getApiHandlers().get(1, { include: { books: true } }))
    expect(await books.getApiHandlers().list({ authorId: 1 })).toHaveLength(1)
  })

  test('sends its params, and may be limited by them', async () => {
    const { server, load } = await setUpLibrary(booksOf(6), {}, { params: { _sort: 'id', _limit: 2 } })
    expect(await load()).toEqual([1, 3])
    expect(server.lines(/books/)).toEqual(['GET /books?_sort=id&_limit=2&authorId=1'])
  })

  test('asks the server whether a new row passes its params', async () => {
    const { books, author, pass } = await setUpLibrary([], {}, { params: { draft: false } })
    const view = watch(author)
    await pass()
    await books.getApiHandlers().create({ authorId: 1, draft: true })
    await books.getApiHandlers().create({ authorId: 1, draft: false })
    await pass()
    expect(view.seen(({ data }) => idsOf(data?.books ?? []))).toEqual([[], [101]])
  })

  test('follows an array of keys', async () => {
    const { server, books, author, pass } = await setUpLibrary(booksOf(3, (id) => (id < 3 ? [id, 1] : [2])))
    server.on('GET /books', () => ({ body: server.db.books!.filter((book) => book.authorId.includes(1)) }))
    const view = watch(author)
    await pass()
    await books.item(3).load()
    await books.getApiHandlers().patch(1, { title: 'Edited' })
    await books.getApiHandlers().patch(2, { authorId: [2] })
    await books.getApiHandlers().patch(3, { authorId: [2, 1] })
    expect(idsOf(view.now.data.books)).toEqual([1, 3])
    expect(server.lines(/GET .books\?/)).toHaveLength(1)
  })
})

describe('filterBy', () => {
  const filterBy = (field, values) => ({ _where: `${field} in ${values.join()}` })

  test('asks for a hasMany, which still follows writes', async () => {
    const { server, books, author, pass } = await setUpLibrary(booksOf(2), { filterBy })
    const view = watch(author)
    await pass()
    await books.getApiHandlers().create({ authorId: 1 })
    await pass()
    expect(idsOf(view.now.data.books)).toEqual([1, 100])
    expect(server.lines(/GET .books/)).toEqual(['GET /books?_where=authorId%20in%201'])
  })

  test('asks for a batch', async () => {
    const { server, books } = await setUpLibrary(booksOf(3), { filterBy, batch: {} })
    expect(idsOf(await Promise.all([2, 1].map((id) => books.item(id).load())))).toEqual([2, 1])
    expect(server.lines()).toEqual(['GET /books?_where=id%20in%202%2C1'])
  })

  test('with false, a hasMany says that it cannot be read, and gets go alone', async () => {
    const { server, books, author } = await setUpLibrary(booksOf(2), { filterBy: false, batch: {} })
    expect((await failure(author.load())).message).toMatch(/books.*cannot filter by "authorId"/)
    await Promise.all([1, 2].map((id) => books.item(id).load()))
    expect(server.lines(/books/).sort()).toEqual(['GET /books/1', 'GET /books/2'])
  })
})

describe('relations by the entity’s own keys', () => {
  async function setUpCards(card: object) {
    const world = await setUp({
      labels: range(3).map((id) => ({ id, name: `L${id}` })),
      cards: [{ id: 1, ...card }],
    })
    const labels = world.resource('labels')
    const cards = world.resource('cards', {
      relations: {
        labels: hasMany(() => labels, { idsKey: 'labelIds' }),
        main: hasOne(() => labels, { foreignKey: 'mainId' }),
      },
    })
    const view = (options = {}) => cards.item(1, { include: { labels: true, main: true }, ...options })
    return { ...world, labels, cards, view }
  }

  test('idsKey resolves, includes, and is what a body sends', async () => {
    const { server, cards, labels, view } = await setUpCards({ labelIds: [2, 1] })
    const card = await view().load()
    expect(card.labels.map(({ name }) => name)).toEqual(['L2', 'L1'])
    expect(cards.getState()[1]).toEqual({ id: 1, labelIds: [2, 1] })
    await cards.getApiHandlers().put(1, { ...card, labels: [labels.getResource(1)] })
    expect(server.requests.at(-1)!.body).toEqual({ id: 1, labelIds: [1] })
    await cards.getApiHandlers().put(1, { ...cards.getResource(1), labelIds: [3] })
    expect(idsOf(cards.getResource(1).labels)).toEqual([3])
    const patching = cards.getApiHandlers().patch(1, { labels: [2, labels.getResource(1)] })
    expect(idsOf(cards.getResource(1).labels)).toEqual([2, 1])
    await patching
    expect(server.requests.at(-1)!.body).toEqual({ labelIds: [2, 1] })
  })

  test('a blank key is no relation, and goes back as it came', async () => {
    const { server, cards, view } = await setUpCards({ mainId: '', labelIds: ['', 1] })
    const card = await view().load()
    expect(card).toMatchObject({ main: null, labels: [{ id: 1 }] })
    await cards.getApiHandlers().put(1, card)
    expect(server.lines()).toEqual(['GET /cards/1', 'GET /labels/1', 'PUT /cards/1'])
    expect(server.requests.at(-1)!.body.mainId).toBe('')
  })

  test('refetch renews what is included, but not what no longer is', async () => {
    const { server, view } = await setUpCards({ mainId: 1, labelIds: [2] })
    await view().load()
    server.db.labels![0]!.name = 'Renamed'
    server.db.cards![0]!.labelIds = []
    server.forget()
    expect((await view().refetch()).main.name).toBe('Renamed')
    expect(server.lines()).toEqual(['GET /cards/1', 'GET /labels/1'])
  })

  test('each poll renews it once, and is fetching throughout', async () => {
    const { server, view, pass } = await setUpCards({ mainId: 1 })
    const watched = watch(view({ poll: 1000 }))
    await pass(0)
    watched.forget()
    server.db.labels![0]!.name = 'Renamed'
    await pass(1000)
    expect(watched.now.data.main.name).toBe('Renamed')
    expect(watched.seen((state) => state.isFetching)).toEqual([true, false])
    await pass(1000)
    expect(server.lines(/labels/)).toHaveLength(3)
  })

  test('a renewal that fails shows, and the next one recovers', async () => {
    const { server, view } = await setUpCards({ mainId: 1 })
    await view().load()
    server.on('GET /labels/1', { status: 500 })
    expect((await failure(view().refetch())).status).toBe(500)
    server.on('GET /labels/1', (_, fallback) => fallback())
    await view().refetch()
    expect(view().getState().status).toBe('success')
  })
})

describe('sideload', () => {
  async function setUpSideload(sideload = (body) => ({ users: body.users })) {
    const world = await setUp()
    const post = { id: 1, authorId: 7 }
    const users = [{ id: 7, full_name: 'Ada' }]
    world.server.on(/posts\/1/, { body: { post, users } })
    world.server.on('GET /posts', { body: { data: [post], users } })
    const people = world.resource('users', {
      transformData: ({ id, full_name }) => ({ id, name: full_name }),
    })
    const posts = world.resource('posts', {
      relations: { author: hasOne(() => people, { foreignKey: 'authorId' }) },
      pagination: byOffset(),
      parseItem: (body) => body.post,
      sideload,
    })
    return { ...world, posts, people }
  }

  test.each(['item', 'list', 'pages'])('lands in the same batch as the answer of %s', async (kind) => {
    const { server, posts, people } = await setUpSideload()
    const view = watch(kind === 'item' ? posts.item(1) : posts[kind]())
    await server.idle()
    expect(view.seen(({ data }) => [data].flat()[0].author)).toEqual([{ id: 7, name: 'Ada' }])
    expect(people.item(7).getState().isPartial).toBe(true)
  })

  test('lands with a write’s answer, and in the cache that asked', async () => {
    const { posts, people, newCache } = await setUpSideload()
    const saved = await posts.in(newCache()).getApiHandlers().patch(1, { authorId: 7 })
    expect(saved.author.name).toBe('Ada')
    expect(people.getState()).toEqual({})
  })

  test.each([
    [{ nobody: [] }, /"nobody".*no resource/],
    [{ users: [{}] }, /sideloaded users.*no id/],
  ])('%o fails the read, and stores nothing', async (found, message) => {
    const { posts } = await setUpSideload(() => found as never)
    expect((await failure(posts.item(1).load())).message).toMatch(message)
    expect(posts.getState()).toEqual({})
  })
})

test("a relation's params may ask for larger pages than its resource has", async () => {
  const books = [1, 2, 3].map((id) => ({ id, authorId: 1 }))
  const { server, resource } = await setUp({ authors: [{ id: 1 }], books })
  const children = resource('books', { pagination: byPage({ page: '_page', size: '_limit', pageSize: 1 }) })
  const relations = { books: hasMany(() => children, { foreignKey: 'authorId', params: { _limit: 50 } }) }
  const author = await resource('authors', { relations })
    .item(1, { include: { books: true } })
    .load()
  expect([author.books, server.lines(/books/).length]).toEqual([books, 1])
})

import assert from 'node:assert/strict'
import fc from 'fast-check'
import {
  byCursor,
  byLink,
  byOffset,
  byPage,
  createCache,
  createResource,
  hasMany,
  RestError,
} from '@restweave/core'
import { SimulatedClock } from '../clock.ts'
import { drain, Network } from '../network.ts'
import { assertSame } from '../json.ts'
import { pick, simulation } from '../steps.ts'
import { LINK_SIGNS, PagingServer, SIGN_NAMES } from './server.ts'

function paginationFor({ style, sign, followsLinks, pageSize }) {
  if (followsLinks && LINK_SIGNS.includes(sign)) return byLink()
  if (style === 'cursor') return byCursor({ next: (_body, { headers }) => headers['x-next-cursor'] })
  return style === 'page' ? byPage({ pageSize }) : byOffset({ pageSize })
}

/** An app that pages through books, and writes to them meanwhile. */
class World {
  clock = new SimulatedClock()
  server
  network
  books
  authors
  watched = []
  private problems: unknown[] = []

  constructor(readonly config) {
    this.server = new PagingServer(config)
    this.network = new Network(this.server)
    const cache = createCache({ clock: this.clock, onError: (error) => this.problems.push(error) })
    const shared = { cache, client: this.network.client, retry: false, staleTime: Infinity }
    this.books = createResource({
      ...shared,
      name: 'books',
      url: '/books',
      pagination: paginationFor(config),
    })
    const relations = { books: hasMany(() => this.books, { foreignKey: 'authorId' }) }
    this.authors = createResource({ ...shared, name: 'authors', url: '/authors', relations })
  }

  call(promise) {
    promise?.catch((error) => error instanceof RestError || this.problems.push(error))
  }

  watch(kind, authorId) {
    // A relation shares this list, and takes from it the rows that a write shows to be another author's.
    const isShared = kind === 'list' && this.config.flaw === 'ignores filters'
    const params = authorId && !isShared ? { authorId } : undefined
    const view =
      kind === 'children'
        ? this.authors.item(authorId ?? 1, { include: { books: true } })
        : this.books[kind](params)
    view.subscribe(() => {})
    this.watched.push({ kind, params, view })
  }

  async check() {
    await drain()
    if (this.problems.length) throw this.problems[0]
    for (const { kind, view } of this.watched) {
      const { data } = view.getState()
      const books = (kind === 'children' ? data?.books : data) ?? []
      assert.equal(new Set(books.map(({ id }) => id)).size, books.length, 'a row is in a list twice')
      if (kind === 'children')
        assert(
          books.every(({ authorId }) => authorId === data.id),
          "an author shows another's books",
        )
    }
  }

  async quieten() {
    const { network, clock } = this
    for (let steps = 0; ; steps++) {
      assert(steps < 1000, 'the network never goes quiet')
      await this.check()
      const [exchange] = network.open
      if (exchange && !exchange.answer) network.serve(exchange)
      if (exchange) network.deliver(exchange)
      else if (!clock.tick()) return
    }
  }

  async finish() {
    await this.quieten()
    for (const { view } of this.watched) this.call(view.loadAll?.())
    await this.quieten()
    for (const watched of this.watched) checkSettled(this, watched)
  }
}

const byId = (rows) => rows.toSorted((a, b) => a.id - b.id)

/** A list equals the server's or shows an error, and only a server with a flaw gives cause for one. */
function checkSettled({ server, config }, { kind, params, view }) {
  const { status, error, data, total, hasNext } = view.getState()
  const what = `${kind} ${JSON.stringify(params)}`
  if (status === 'error') return assert(config.flaw, `${what} failed for no cause: ${error.message}`)
  assert.equal(status, 'success')
  if (kind === 'children') return assertSame(byId(data.books), server.booksBy(data.id), `${what} differs`)

  const all = server.select(params)
  // One answer is the first page, and that it is no more can be seen only from a sign.
  const isCut = kind === 'list' && data.length < all.length
  assertSame(byId(data), isCut ? all.slice(0, data.length) : all, `${what} differs from the server`)
  assert(!hasNext, `${what} has a next page after its last`)
  if (kind === 'pages' || total !== undefined)
    assert.equal(total, all.length, `${what} has the total ${total}`)
}

const viewOf = (world, n) => pick(world.watched, n)?.view
const idOf = (world, n) => pick(Object.values(world.books.getState()), n)?.id

function write(world, a, b) {
  const api = world.books.getApiHandlers()
  const id = idOf(world, b)
  const authorId = 1 + ((a >> 2) % 2)
  if (a % 3 === 0 || !id) world.call(api.create({ title: 'new', authorId }))
  else world.call(a % 3 === 1 ? api.delete(id) : api.patch(id, { authorId }))
}

/** Each step, with how often it is taken. */
const steps = {
  subscribe: [3, (world, a, b) => world.watch(pick(world.config.kinds, a), pick([undefined, 1, 2], b))],
  loadNext: [4, (world, a) => world.call(viewOf(world, a)?.loadNext?.())],
  loadAll: [1, (world, a) => world.call(viewOf(world, a)?.loadAll?.())],
  refetch: [1, (world, a) => world.call(viewOf(world, a)?.refetch())],
  write: [2, write],
  expire: [1, ({ config, server }) => config.flaw === 'expires cursors' && server.expireCursors()],
  serve: [6, ({ network }, a) => network.unserved.length && network.serve(pick(network.unserved, a))],
  deliver: [6, ({ network }, a) => network.served.length && network.deliver(pick(network.served, a))],
  settle: [2, (world) => world.quieten()],
}

const settings = {
  size: fc.noBias(fc.nat(9)),
  style: fc.constantFrom('page', 'offset', 'cursor'),
  sign: fc.noBias(fc.constantFrom(...SIGN_NAMES)),
  followsLinks: fc.boolean(),
  firstAuthor: fc.constantFrom(undefined, 1),
  pageSize: fc.constantFrom(2, 3, 4),
  /** The most rows that the server puts in a page, whatever it is asked for. */
  cap: fc.constantFrom(undefined, undefined, 2),
  pastTheEnd: fc.constantFrom('empty', 404),
  expiry: fc.constantFrom(400, 404, 410),
  flaw: fc.constantFrom(undefined, undefined, 'ignores paging', 'ignores filters', 'expires cursors'),
}

function start(drawn) {
  // A list that is cut short with no sign cannot be told from a whole one.
  const kinds = ['pages', 'pages', 'children', ...(drawn.sign === 'none' ? [] : ['list'])]
  // Nor can a short page that comes again be told from a short list, whose server repeats its last page.
  const cap = drawn.sign === 'none' && drawn.flaw === 'ignores paging' ? undefined : drawn.cap
  const world = new World({ ...drawn, kinds, cap })
  world.watch('pages', drawn.firstAuthor)
  return world
}

export const simulatePaging = simulation({ settings, steps, maxLength: 25, start })

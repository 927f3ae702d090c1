import { copy } from '../json.ts'

const DEFAULT_LIMIT = 3

/** The ways in which a server says how many rows there are, or that more follow. Each gets one page's facts. */
const SIGNS = {
  'X-Total-Count': ({ rows, total }) => ({ headers: { 'x-total-count': String(total) }, body: rows }),
  'X-WP-Total': ({ rows, total }) => ({ headers: { 'x-wp-total': String(total) }, body: rows }),
  'Content-Range': ({ rows, start, total }) => ({
    headers: { 'content-range': `${rows.length ? `${start}-${start + rows.length - 1}` : '*'}/${total}` },
    body: rows,
  }),
  total: ({ rows, total }) => ({ body: { items: rows, total } }),
  'meta.total': ({ rows, total }) => ({ body: { data: rows, meta: { total } } }),
  has_more: ({ rows, next }) => ({ body: { data: rows, has_more: !!next } }),
  // The count is of this page alone.
  'hasMore and count': ({ rows, next }) => ({ body: { items: rows, count: rows.length, hasMore: !!next } }),
  Link: ({ rows, next }) => ({ headers: next ? { link: `<${next}>; rel="next"` } : {}, body: rows }),
  next: ({ rows, total, next }) => ({ body: { count: total, next, results: rows } }),
  next_page_url: ({ rows, next }) => ({ body: { data: rows, next_page_url: next } }),
  '@odata.nextLink': ({ rows, next }) => ({
    body: { items: rows, ...(next && { '@odata.nextLink': next }) },
  }),
  _links: ({ rows, next }) => ({ body: { items: rows, _links: next ? { next: { href: next } } : {} } }),
  none: ({ rows }) => ({ body: rows }),
}

export const SIGN_NAMES = Object.keys(SIGNS)
export const LINK_SIGNS = ['Link', 'next', 'next_page_url', '@odata.nextLink', '_links']

/** Authors and their books, from a server that pages in one of many ways, and may not do all that it is asked. */
export class PagingServer {
  books = []
  private lastId = 0
  /** Cursors from before this one have expired. */
  private epoch = 0

  constructor(private readonly dialect) {
    for (let n = 0; n < dialect.size; n++) this.insert({ title: `b${n}`, authorId: n % 3 ? 1 : 2 })
  }

  private insert(fields) {
    this.books.push({ ...fields, id: ++this.lastId })
    return this.books.at(-1)
  }

  expireCursors = () => void this.epoch++

  /** All the rows that the server has for a query. */
  select({ authorId } = {}) {
    return authorId && this.dialect.flaw !== 'ignores filters' ? this.booksBy(authorId) : this.books
  }

  booksBy = (authorId) => this.books.filter((book) => book.authorId === Number(authorId))

  private page(query) {
    const { style, sign, cap, flaw, pastTheEnd } = this.dialect
    const all = this.select(query)
    const { page = 1, offset = 0, cursor } = flaw === 'ignores paging' ? {} : query
    const size = Math.min(Number(query.size ?? query.limit ?? DEFAULT_LIMIT), cap ?? Infinity)
    const [epoch, after] = cursor?.split('-').map(Number) ?? [this.epoch, 0]
    if (epoch < this.epoch) return { status: this.dialect.expiry }
    const starts = {
      page: (page - 1) * size,
      offset: Number(offset),
      cursor: all.filter(({ id }) => id <= after).length,
    }
    const start = starts[style]
    const rows = all.slice(start, start + size)
    if (start && !rows.length && style === 'page' && pastTheEnd === 404) return { status: 404 }

    const hasMore = start + size < all.length
    const nextCursor = hasMore ? `${this.epoch}-${rows.at(-1).id}` : undefined
    const position = { page: Number(page) + 1, offset: start + size, cursor: nextCursor }[style]
    const next = hasMore ? `/books?${new URLSearchParams({ ...query, [style]: position })}` : null
    const { headers, body } = SIGNS[sign]({ rows, start, total: all.length, next })
    return { status: 200, headers: { ...headers, 'x-next-cursor': nextCursor }, body }
  }

  handle(request) {
    return copy(this.respond(request))
  }

  private respond({ method, url, body }) {
    const { pathname, searchParams } = new URL(url, 'http://server.test')
    const [, table, id] = pathname.split('/')
    if (table === 'authors') return { status: 200, body: { id: Number(id) } }
    if (method === 'POST') return { status: 201, body: this.insert(body) }
    if (!id) return this.page(Object.fromEntries(searchParams))
    const book = this.books.find((one) => one.id === Number(id))
    if (!book) return { status: 404 }
    if (method !== 'DELETE') return { status: 200, body: Object.assign(book, body) }
    this.books = this.books.filter((one) => one !== book)
    return { status: 204 }
  }
}

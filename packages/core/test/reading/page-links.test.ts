import { byLink, byPage, createResource } from '@restweave/core'
import { createFetchClient } from '@restweave/fetch-client'
import { expect, test } from 'vitest'
import { failure, setUp, startServer } from '../support/index.ts'

/** Loads every page of a list whose first answer is `first`, and returns the URL of the second request. */
async function follow(first: (origin: string) => object, options = {}, params = {}) {
  const { server, resource } = await setUp()
  server.on(/GET/, () =>
    server.requests.length > 1 ? { body: [{ id: 2 }] } : { body: [{ id: 1 }], ...first(server.baseUrl) },
  )
  await resource('posts', { url: '/api/posts', pagination: byLink(), ...options })
    .pages(params)
    .loadAll()
  return server.requests[1]?.url
}

test.each([
  ['commas and semicolons in the URL', '</api/posts?ids=1,2;3>; rel="next"', '/api/posts?ids=1,2;3'],
  ['several links', '</a>; rel="prev", </b>; rel="next", </c>; rel="last"', '/b'],
  ['several relations', '</b>; rel="last next"', '/b'],
  ['no quotes and any case', '</b>;REL=Next', '/b'],
  ['a title that looks like a link', '</a>; title="x, </c>; rel=next"; rel=prev, </b>; rel=next', '/b'],
  ['a query alone', '<?page=2>; rel="next"', '/api/posts?page=2'],
  ['a relative path', '<../v2/posts?page=2>; rel="next"', '/v2/posts?page=2'],
  ['escapes, which stay as they are', '<?c=a%2Bb%3D&d=x+y>; rel="next"', '/api/posts?c=a%2Bb%3D&d=x+y'],
  ['a colon, which is no URL param', '</api/:posts?at=10:30>; rel="next"', '/api/:posts?at=10:30'],
  ['a fragment', '<?page=2#top>; rel="next"', '/api/posts?page=2'],
  ['a relation that only starts with next', '</b>; rel="next-archive"', undefined],
])('a Link header with %s', async (_, link, expected) => {
  expect(await follow(() => ({ headers: { link } }))).toBe(expected)
})

test.each([
  ['next', (href) => ({ next: href })],
  ['links.next', (href) => ({ links: { next: href } })],
  ['links.next.href', (href) => ({ links: { next: { href } } })],
])('%s in the body is a link', async (_, wrap) => {
  const first = (origin) => ({ body: { data: [{ id: 1 }], ...wrap(`${origin}/api/posts?page=2`) } })
  expect(await follow(first)).toBe('/api/posts?page=2')
})

test('a link on the same origin keeps the query of the resource’s URL, and a token stands for the rest', async () => {
  const first = () => ({ headers: { link: '<?token=abc>; rel=next' } })
  expect(await follow(first, { url: '/api/posts?v=2' }, { q: 'x' })).toBe('/api/posts?v=2&token=abc')
})

test.each([
  ['absolute', (other) => `${other}/elsewhere?page=2&q=y`],
  ['scheme-relative', (other) => `${other.slice('http:'.length)}/elsewhere?page=2&q=y`],
  ['spelled with backslashes', (other) => `\\\\${other.slice('http://'.length)}/elsewhere?page=2&q=y`],
])('a link to another origin, %s, only lends its query', async (_, spell) => {
  const other = await startServer()
  const first = () => ({ headers: { link: `<${spell(other.baseUrl)}>; rel="next"` } })
  const url = await follow(first, { url: '/users/:userId/posts?v=2' }, { userId: 7, q: 'x', tag: 'a' })
  const [path, query] = url!.split('?')
  expect(path).toBe('/users/7/posts')
  expect(query!.split('&').sort()).toEqual(['page=2', 'q=y', 'tag=a', 'v=2'])
  expect(other.lines()).toEqual([])
})

test('a link to another origin keeps the path of the client’s baseUrl', async () => {
  const { server, cache } = await setUp()
  const other = await startServer()
  server.on('GET /v1/posts', ({ query }) =>
    query.has('page')
      ? { body: [{ id: 2 }] }
      : { body: { data: [{ id: 1 }], next: `${other.baseUrl}/posts?page=2` } },
  )
  const client = createFetchClient({ baseUrl: `${server.baseUrl}/v1` })
  await createResource({ name: 'posts', url: '/posts', client, cache, pagination: byLink() })
    .pages()
    .loadAll()
  expect(server.lines()).toEqual(['GET /v1/posts', 'GET /v1/posts?page=2'])
  expect(other.lines()).toEqual([])
})

test('a link to another origin replaces nested params rather than repeating them', async () => {
  const other = await startServer()
  const first = () => ({
    headers: { link: `<${other.baseUrl}/posts?page[offset]=5&page[limit]=5>; rel="next"` },
  })
  const url = await follow(first, {}, { page: { offset: 0, limit: 5 } })
  expect(decodeURIComponent(url!).split('?')[1]!.split('&').sort()).toEqual([
    'page[limit]=5',
    'page[offset]=5',
  ])
  expect(other.lines()).toEqual([])
})

test('a link that comes round again is an error', async () => {
  const { server, resource } = await setUp()
  server.on('GET /posts', () => ({ body: { data: [{ id: server.requests.length }], next: '?page=2' } }))
  const error = await failure(resource('posts', { pagination: byLink() }).pages().loadAll())
  expect(error.message).toMatch(/repeats/)
  expect(server.lines()).toHaveLength(2)
})

test('a link that is no URL is an error that says so', async () => {
  const { server, resource } = await setUp()
  server.on('GET /posts', { body: { data: [{ id: 1 }], next: 'http://[' } })
  const error = await failure(resource('posts', { pagination: byLink() }).pages().loadAll())
  expect(error).toMatchObject({ code: 'parse', message: expect.stringMatching(/posts.*link/i) })
})

test.each([
  ['@odata.nextLink', { '@odata.nextLink': 'posts?%24skiptoken=2' }, '/api/posts?%24skiptoken=2'],
  ['next_page_url', { next_page_url: '/api/posts?page=2' }, '/api/posts?page=2'],
  ['_links.next', { _links: { next: { href: '?page=2' } } }, '/api/posts?page=2'],
])('%s is a link', async (_, envelope, expected) => {
  expect(await follow(() => ({ body: { data: [{ id: 1 }], ...envelope } }))).toBe(expected)
})

test('a link that holds only a position gets the filters back', async () => {
  const first = () => ({ headers: { link: '<?page=2>; rel=next' } })
  const pagination = byLink({ params: { per_page: 1 } })
  expect(await follow(first, { pagination }, { q: 'x', page: 1 })).toBe('/api/posts?page=2&per_page=1&q=x')
})

test('a link of a list that is a POST keeps the body, less what the link overrules', async () => {
  const { server, resource } = await setUp()
  server.on('POST /posts', ({ query }) => ({
    body: { data: [{ id: query.size }], next: query.size ? null : '?page=2&q=x' },
  }))
  const posts = resource('posts', { pagination: byLink(), methods: { list: 'POST' } })
  await posts.pages({ q: 'x', tags: ['a'], page: 1 }).loadAll()
  expect(server.requests[1]).toMatchObject({ line: 'POST /posts?page=2&q=x' })
  expect(server.requests[1]!.body).toEqual({ q: 'x', tags: ['a'] })
})

test('a next that is a number is an error, and not the end', async () => {
  const { server, resource } = await setUp()
  server.on('GET /posts', { body: { data: [{ id: 1 }], next: 2 } })
  expect((await failure(resource('posts', { pagination: byLink() }).pages().load())).message).toMatch(
    /no link/,
  )
})

test.each([
  ['?tag=a', '?tag=a&tag=b&token=1', 'tag=a&tag=b&token=1'],
  ['?page[size]=5', '?page[size]=5&page[after]=1', 'page[size]=5&page[after]=1&v=2'],
  ['?page[size]=5', '?page[after]=1', 'page[size]=5&page[after]=1&v=2'],
  ['?v=1', '?token=1', 'token=1&v=2'],
])('the resource’s %s and the link %s are sent as %s', async (own, link, expected) => {
  const first = () => ({ headers: { link: `<${link}>; rel=next` } })
  expect(await follow(first, { url: `/api/posts${own}` }, { v: 2 })).toBe(`/api/posts?${expected}`)
})

test('a full page with no link, after pages that had one, is the last', async () => {
  const { server, resource } = await setUp()
  server.on('GET /posts', ({ query }) => {
    const page = Number(query.get('page'))
    const headers = page < 3 ? { link: `<?page=${page + 1}>; rel=next` } : {}
    return { headers, body: { count: 1, items: [{ id: page }] } }
  })
  const view = resource('posts', { pagination: byPage({ pageSize: 1 }) }).pages()
  expect(await view.loadAll({ maxPages: 4 })).toHaveLength(3)
  expect([view.getState().total, server.requests.length]).toEqual([3, 3])
})

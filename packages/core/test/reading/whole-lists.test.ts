import { byCursor, byLink, byOffset, byPage } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { idsOf, range } from '../servers/start.ts'
import { failure, setUp } from '../support/index.ts'
import { rows } from './paged.ts'

async function serve(route, options = {}) {
  const world = await setUp()
  world.server.on('GET /posts', route)
  return { ...world, posts: world.resource('posts', options) }
}

const pageOf = (query, all, size = 2) => all.slice((query.get('page') - 1) * size, query.get('page') * size)

describe('the total of one answer', () => {
  const data = rows(2)
  test.each([
    ['meta.total', { body: { data, meta: { total: 5 } } }, 5],
    ['@odata.count', { body: { data, '@odata.count': 5 } }, 5],
    ['X-WP-Total', { body: data, headers: { 'x-wp-total': '5' } }, 5],
    ['Content-Range', { status: 206, body: data, headers: { 'content-range': '0-1/5' } }, 5],
    ['Content-Range with a unit', { body: data, headers: { 'content-range': 'posts 0-1/5' } }, 5],
    ['a range of bytes', { body: data, headers: { 'content-range': 'bytes 0-49/50' } }, 2],
    ['a range with no total', { status: 206, body: data, headers: { 'content-range': '0-1/*' } }, undefined],
    ['has_more', { body: { data, has_more: true } }, undefined],
    ['has_more that is false', { body: { data, has_more: false } }, 2],
    ['hasMore and the count of the page', { body: { data, count: 2, hasMore: true } }, undefined],
    ['a next link and a total that is the page', { body: { data, total: 2, next: '?page=2' } }, undefined],
    ['@odata.nextLink', { body: { data, '@odata.nextLink': '?$skip=2' } }, undefined],
    ['next_page_url', { body: { data, next_page_url: '?page=2' } }, undefined],
    ['_links.next', { body: { data, _links: { next: { href: '?page=2' } } } }, undefined],
    ['a Link that is not about pages', { body: data, headers: { link: '</a>; rel="next-archive"' } }, 2],
  ])('with %s', async (_, reply, total) => {
    const { posts } = await serve(reply)
    await posts.list().load()
    expect(posts.list().getState().total).toBe(total)
  })

  test('is unknown if a server that pages sends a page’s worth and no sign', async () => {
    const { posts } = await serve({ body: rows(2) }, { pagination: byOffset({ pageSize: 2 }) })
    await posts.list().load()
    expect(posts.list().getState().total).toBeUndefined()
  })
})

describe('numbered pages', () => {
  const pagination = byPage({ pageSize: 2 })

  test.each([
    ['a next link', (more) => ({ next: more ? '?more' : null })],
    ['a flag', (more) => ({ has_more: more })],
    ['nothing', () => ({})],
  ])('go past a count that is the size of the page, with %s beside it', async (_, sign) => {
    const { posts } = await serve(
      ({ query }) => {
        const items = pageOf(query, rows(6))
        return { body: { items, count: items.length, ...sign(query.get('page') < 3) } }
      },
      { pagination },
    )
    expect(idsOf(await posts.pages().loadAll())).toEqual(range(6))
    expect(posts.pages().getState().total).toBe(6)
  })

  test('end on a full page whose Link has no next', async () => {
    const { posts, server } = await serve(
      ({ query }) => ({
        body: pageOf(query, rows(4)),
        headers: { link: query.get('page') < 2 ? '<?page=2>; rel="next"' : '<?page=1>; rel="prev"' },
      }),
      { pagination },
    )
    expect(await posts.pages().loadAll()).toHaveLength(4)
    expect(server.lines()).toHaveLength(2)
  })

  test('keep the server’s total when they end short of it', async () => {
    const fromZero = ({ query }) => ({ body: { items: pageOf(query, rows(5).slice(2)), total: 5 } })
    const { posts } = await serve(fromZero, { pagination })
    expect(await posts.pages().loadAll()).toHaveLength(3)
    expect(posts.pages().getState()).toMatchObject({ total: 5, hasNext: false })
  })

  test('go past the server’s own cap, of which it gives no sign', async () => {
    const { posts } = await serve(({ query }) => ({ body: pageOf(query, rows(5)) }), { pagination: byPage() })
    expect(await posts.pages().load()).toHaveLength(2)
    expect(posts.pages().getState()).toMatchObject({ hasNext: true, total: undefined })
    expect(idsOf(await posts.pages().loadAll())).toEqual(range(5))
  })

  test.each([{ body: [] }, { body: rows(2) }, { status: 400 }, { status: 404 }, { status: 416 }])(
    'end at a short first page if the second is %o',
    async (past) => {
      const route = ({ query }) => (query.get('page') > 1 ? past : { body: rows(2) })
      const { posts } = await serve(route, { pagination: byPage() })
      await posts.pages().load()
      expect(posts.pages().getState()).toMatchObject({ ids: [1, 2], hasNext: false, total: 2 })
    },
  )

  test('go past an empty page if parseList says that more follow', async () => {
    const parseList = (body) => ({ items: body.rows, hasMore: body.more })
    const pages = { 0: rows(2), 2: [], 4: [{ id: 3 }] }
    const { posts } = await serve(
      ({ query }) => ({ body: { rows: pages[query.get('offset')], more: query.get('offset') < 4 } }),
      { pagination: byOffset({ pageSize: 2 }), parseList },
    )
    expect(idsOf(await posts.pages().loadAll())).toEqual([1, 2, 3])
  })

  test.each([
    ['no sign', { body: rows(2) }],
    ['a total', { body: { data: rows(2), total: 4 } }],
    ['a flag', { body: { data: rows(2), has_more: true } }],
    ['a link', { body: { data: rows(2), next: '?p=2' } }],
  ])('fail if the server ignores the params, and sends %s', async (_, reply) => {
    const { posts } = await serve(reply, { pagination })
    await posts.pages().load()
    expect((await failure(posts.pages().loadNext())).message).toMatch(/posts.*ignores the paging params/)
    expect(posts.pages().getState()).toMatchObject({ status: 'error', ids: [1, 2], hasNext: true })
  })
})

describe('chained pages', () => {
  const chained = [
    ['cursor', byCursor(), (token) => token],
    ['link', byLink(), (token) => `?cursor=${token}`],
  ] as const

  describe.each(chained)('by %s', (_, pagination, spell) => {
    test.each([400, 404, 410])(
      'an expired one (%i) is an error, and the next try starts afresh',
      async (status) => {
        let valid = 'old'
        const { posts } = await serve(
          ({ query }) => {
            if (!query.has('cursor')) return { body: { data: [{ id: 1 }], next: spell(valid) } }
            return query.get('cursor') === valid ? { body: { data: [{ id: 2 }] } } : { status }
          },
          { pagination },
        )
        await posts.pages().load()
        valid = 'new'
        expect((await failure(posts.pages().loadNext())).status).toBe(status)
        expect(posts.pages().getState()).toMatchObject({ ids: [1], hasNext: true, total: undefined })
        expect(idsOf(await posts.pages().loadNext())).toEqual([1, 2])
      },
    )

    test('more rows with no way to them is an error', async () => {
      const { posts } = await serve({ body: { data: rows(2), has_more: true } }, { pagination })
      expect((await failure(posts.pages().loadAll())).message).toMatch(/more rows follow/)
    })

    test('one that is ignored is an error, though each answer has a new one', async () => {
      let count = 0
      const { posts } = await serve(() => ({ body: { data: rows(2), next: spell(++count) } }), { pagination })
      expect((await failure(posts.pages().loadAll())).message).toMatch(/ignores/)
    })
  })

  test('has_more ends a list whose cursor is its last id', async () => {
    const { posts, server } = await serve(
      ({ query }) => ({ body: { data: [{ id: +query.get('after') + 1 }], has_more: !query.has('after') } }),
      {
        pagination: byCursor({ param: 'after', params: { limit: 1 }, next: (body: any) => body.data[0].id }),
      },
    )
    await posts.pages().loadAll()
    expect(server.lines()).toEqual(['GET /posts?limit=1', 'GET /posts?limit=1&after=1'])
  })

  test('the total of the first page lasts', async () => {
    const { posts } = await serve(
      ({ query }) => ({
        body: query.has('cursor')
          ? { data: [{ id: 2 }], next: 'b' }
          : { data: [{ id: 1 }], next: 'a', total: 9 },
      }),
      { pagination: byCursor() },
    )
    await posts.pages().loadPage(2)
    expect(posts.pages().getState().total).toBe(9)
  })

  test('parseList gives the cursor, and knows the params of its page', async () => {
    const parseList = (items, _, { config, params }) => ({ items, next: params.cursor ? null : config.name })
    const { posts, server } = await serve(({ query }) => ({ body: [{ id: query.size }] }), {
      pagination: byCursor(),
      parseList,
    })
    await posts.pages().loadAll()
    expect(server.lines()).toEqual(['GET /posts', 'GET /posts?cursor=posts'])
  })
})

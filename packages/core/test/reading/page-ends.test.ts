import {
  byCursor,
  byLink,
  byOffset,
  byPage,
  createCache,
  createNetworkClient,
  createResource,
} from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { idsOf, range } from '../servers/start.ts'
import { failure, setUp, watch } from '../support/index.ts'
import { kinds, rows, setUpPages } from './paged.ts'

const all = rows(6)
const strategies = [
  ['page', byPage({ pageSize: 3 }), (query) => Number(query.get('page'))],
  ['offset', byOffset({ pageSize: 3 }), (query) => query.get('offset') / 3 + 1],
  ['cursor', byCursor({ next: (body: any) => body.after }), (query) => Number(query.get('cursor') ?? 1)],
  ['link', byLink(), (query) => Number(query.get('p') ?? 1)],
] as const

describe.each(strategies)('the end of pages by %s, with no total', (_, pagination, numberOf) => {
  const page = (data, number) => ({ body: { data, after: number + 1, next: `?p=${number + 1}` } })

  test.each([
    ['an empty page', () => ({ body: { data: [] } })],
    ['an empty page that points at itself', (number) => page([], number - 1)],
    ['a 204', () => ({ status: 204 })],
    // A cursor or link that is not found may have expired.
    ...(['page', 'offset'].includes(pagination.kind)
      ? [['a 404', () => ({ status: 404, body: { detail: 'Invalid page.' } })]]
      : []),
    ['the last page again', () => ({ body: { data: all.slice(3) } })],
    ['the last page again, pointing onward', (number) => page(all.slice(3), number)],
  ])('%s ends it cleanly', async (how, past) => {
    const { server, resource } = await setUp()
    server.on('GET /posts', ({ query }) => {
      const number = numberOf(query)
      return number > 2 ? past(number) : page(all.slice(number * 3 - 3, number * 3), number)
    })
    const view = resource('posts', { pagination }).pages()
    expect(idsOf(await view.loadAll({ maxPages: 20 }))).toEqual(range(6))
    expect(view.getState()).toMatchObject({ status: 'success', hasNext: false, page: 2, total: 6 })
    expect(view.getState().pages).toHaveLength(2)
    // A new cursor or link may lead past rows that were added at the top, so it gets one more try.
    const triesOnward = how.endsWith('onward') && ['cursor', 'link'].includes(pagination.kind)
    expect(server.lines()).toHaveLength(triesOnward ? 4 : 3)
  })

  test('a 404 for the first page is an error', async () => {
    const { resource } = await setUp()
    expect((await failure(resource('posts', { pagination }).pages().loadAll())).status).toBe(404)
  })
})

test('a server that ignores the paging params gives each row once', async () => {
  const { server, resource } = await setUp()
  server.on('GET /posts', { body: rows(30) })
  expect(await resource('posts', { pagination: byPage() }).pages().loadAll()).toEqual(rows(30))
})

test('a server that caps the page size and sends a total is read to the end', async () => {
  const { server, resource } = await setUp()
  server.on('GET /posts', ({ query }) => ({
    body: { count: 6, results: all.slice(Number(query.get('page')) * 2 - 2).slice(0, 2) },
  }))
  expect(await resource('posts', { pagination: byPage() }).pages().loadAll()).toEqual(all)
})

test('a short page whose answer links to a next one is not the end', async () => {
  const { server, resource } = await setUp()
  server.on('GET /posts', ({ query }) => {
    const page = Number(query.get('page'))
    const link = page < 3 ? `<?page=${page + 1}>; rel="next"` : ''
    return { body: all.slice(page * 2 - 2, page * 2), headers: { link } }
  })
  expect(await resource('posts', { pagination: byPage() }).pages().loadAll()).toEqual(all)
})

test('a total that is too high ends at the first empty page', async () => {
  const { server, resource } = await setUp()
  server.on('GET /posts', ({ query }) => ({
    body: { total: 1000, data: all.slice(Number(query.get('offset'))) },
  }))
  const view = resource('posts', { pagination: byOffset() }).pages()
  expect(await view.loadAll()).toEqual(all)
  expect(view.getState().hasNext).toBe(false)
})

describe('cursors', () => {
  async function serve(pages: Record<string, [number[], unknown]>) {
    const world = await setUp()
    world.server.on('GET /posts', ({ query }) => {
      const [ids, next] = pages[query.get('cursor') ?? 'start']!
      return { body: { data: ids.map((id) => ({ id })), next } }
    })
    const view = world.resource('posts', { pagination: byCursor({ next: (body: any) => body.next }) }).pages()
    return { ...world, view }
  }

  test('an empty page with a new cursor is not the end', async () => {
    const { view } = await serve({ start: [[], 'a'], a: [[], 'b'], b: [[1], ''] })
    expect(idsOf(await view.loadAll())).toEqual([1])
  })

  test('0 and text that needs escaping are cursors', async () => {
    const { view } = await serve({ start: [[1], 0], 0: [[2], 'a+b/c=='], 'a+b/c==': [[3], null] })
    expect(idsOf(await view.loadAll())).toEqual([1, 2, 3])
  })

  test('a cursor that repeats is an error that keeps the pages before it', async () => {
    const { view } = await serve({ start: [[1], 'a'], a: [[2], 'b'], b: [[3], 'a'] })
    expect((await failure(view.loadAll())).message).toMatch(/posts.*repeats.*cursor/)
    expect(view.getState()).toMatchObject({ status: 'error', ids: [1, 2] })
  })

  test('a row on two pages shows once', async () => {
    const { view } = await serve({ start: [[1, 2], 'a'], a: [[2, 3], null] })
    expect(idsOf(await view.loadAll())).toEqual([1, 2, 3])
  })

  test('a refetch uses the cursors of its own answers', async () => {
    const pages: any = { start: [[1], 'old'], old: [[2], null] }
    const { server, view } = await serve(pages)
    await view.loadAll()
    Object.assign(pages, { start: [[0], 'new'], new: [[1], 'newer'], newer: [[2], null] })
    server.forget()
    expect(idsOf(await view.refetch())).toEqual([0, 1])
    expect(server.lines()).toEqual(['GET /posts', 'GET /posts?cursor=new'])
  })

  test('a `next` that throws is a RestError that names the resource', async () => {
    const { resource } = await setUp({ posts: all })
    const pagination = byCursor({ next: (body: any) => body.meta.next })
    expect((await failure(resource('posts', { pagination }).pages().load())).message).toContain('posts')
  })
})

describe('loadAll', () => {
  test('stops with a limit error after 10,000 pages', async () => {
    let count = 0
    const endless = createResource({
      name: 'endless',
      url: '/endless',
      cache: createCache(),
      client: createNetworkClient(() => async () => ({ data: [{ id: ++count }], after: count })),
      pagination: byCursor({ next: (body: any) => body.after }),
    })
    const error = await failure(endless.pages().loadAll())
    expect(error).toMatchObject({ code: 'limit', message: expect.stringContaining('maxPages') })
    expect(count).toBe(10_000)
  })

  test.each(kinds)('reads a long list by %s, each page once, with progress that only rises', async (kind) => {
    const { server, posts } = await setUpPages(kind, 301)
    const loaded: number[] = []
    expect(idsOf(await posts.pages().loadAll({ onProgress: (step) => loaded.push(step.loaded) }))).toEqual(
      range(301),
    )
    expect(loaded).toEqual([...new Set(loaded)].sort((a, b) => a - b))
    expect(loaded.at(-1)).toBe(301)
    expect(
      posts
        .pages()
        .getState()
        .pages.map((page) => page.length),
    ).toEqual([...Array(100).fill(3), 1])
    expect(server.lines()).toHaveLength(101)
  })

  test('allows exactly maxPages', async () => {
    const { posts } = await setUpPages('cursor', 9)
    expect((await failure(posts.pages().loadAll({ maxPages: 2 }))).code).toBe('limit')
    expect(await posts.pages().loadAll({ maxPages: 3 })).toHaveLength(9)
  })

  test('sends nothing with a signal that is already aborted', async () => {
    const { server, posts } = await setUpPages('page')
    expect((await failure(posts.pages().loadAll({ signal: AbortSignal.abort() }))).code).toBe('aborted')
    expect(server.lines()).toEqual([])
  })

  test('stops when the view is cancelled between pages', async () => {
    const { server, posts } = await setUpPages('page')
    const view = posts.pages()
    expect((await failure(view.loadAll({ onProgress: () => view.cancel() }))).code).toBe('aborted')
    expect(server.lines()).toHaveLength(1)
  })

  test('stops when the cache is cleared between pages', async () => {
    const { server, cache, posts } = await setUpPages('page')
    expect((await failure(posts.pages().loadAll({ onProgress: () => cache.clear() }))).code).toBe('aborted')
    expect(server.lines()).toHaveLength(1)
  })

  test('aborting it does not fail a subscriber that waits for the same first page', async () => {
    const { server, posts } = await setUpPages('page')
    const view = watch(posts.pages())
    const controller = new AbortController()
    const failed = failure(posts.pages().loadAll({ signal: controller.signal }))
    controller.abort()
    await failed
    await server.idle()
    expect(view.now).toMatchObject({ status: 'success', ids: [1, 2, 3] })
  })

  test('aborting one does not fail another', async () => {
    const { posts } = await setUpPages('page')
    const controller = new AbortController()
    const failed = failure(posts.pages().loadAll({ signal: controller.signal }))
    const other = posts.pages().loadAll()
    controller.abort()
    await failed
    expect(await other).toHaveLength(8)
  })
})

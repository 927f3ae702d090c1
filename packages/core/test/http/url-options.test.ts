import { createResource, createRoute, isRestError, RestError, RouteMethod } from '@restweave/core'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { clients, failure, inTurn, reply, setUp } from './harness.ts'

const GUID = '01234567-89ab-cdef-0123-456789abcdef'

describe.each(clients)('through %s', (_, create) => {
  const lines = (seen) => seen.map(({ method, url }) => `${method} ${url}`)
  /** The URL that a delete goes to. */
  async function urlOf(options, id, params?) {
    const { api, seen } = await setUp(create, reply(undefined, 204), {}, options)
    await api.delete(id, { params })
    // A URL parser may encode a quote in a query.
    return seen[0].url.replaceAll('%27', "'")
  }

  describe('urls', () => {
    test.each([
      ['/issues/:id.json', 'a/b', '/issues/a%2Fb.json'],
      ['/issues/issue-:id:close', 7, '/issues/issue-7:close'],
      ['/Books(:id)', 7, '/Books(7)'],
      ['/Books(:id)', "a'b,c)d/e&f", "/Books('a''b%2Cc)d%2Fe%26f')"],
      ['/Books(:id)', GUID, `/Books(${GUID})`],
      ["/Books(':id')", 7, "/Books('7')"],
      ["/Books(':id')", "it's", "/Books('it''s')"],
      ['/books?id=eq.:id', "a'b,c)d/e&f", "/books?id=eq.a'b%2Cc)d%2Fe%26f"],
      [({ url }) => `${url}/:id/full`, 'a?b', '/posts/a%3Fb/full'],
      [({ url, id, method }) => `${url}/${method}/${id}`, 7, '/posts/DELETE/7'],
    ])('%s, given the id %s, is %s', async (item, id, url) => {
      expect(await urlOf({ urls: { item } }, id)).toBe(url)
    })

    test('any text arrives intact in a segment, in parentheses and in a query', async () => {
      const urls = { item: '/a/:id/b(:id)?c=eq.:id' }
      const { api, seen } = await setUp(create, reply({ id: 1 }), {}, { urls })
      const text = fc.string({ unit: 'grapheme' }).filter((value) => !/^\.{0,2}$/.test(value))
      const arrivesIntact = fc.asyncProperty(text, async (value) => {
        await api.get(value, { store: false })
        const [path, query] = seen.at(-1).url.split('?')
        const literal = `b('${value.replaceAll("'", "''")}')`
        expect(path.split('/').map(decodeURIComponent)).toEqual(['', 'a', value, literal])
        expect([...new URLSearchParams(query)]).toEqual([['c', `eq.${value}`]])
      })
      await fc.assert(arrivesIntact, { seed: 1, numRuns: 30, examples: [["')"], [':id'], ['$&'], ['(']] })
    })

    test('views, routes and batches go to them', async () => {
      const route = (resource, handler?) =>
        createRoute({ method: RouteMethod.get, dataType: 'none', resource, handler })
      const { posts, api, seen } = await setUp(
        create,
        (response, request, count) =>
          reply(request.url.startsWith('/all') ? [{ id: 2 }, { id: 3 }] : { id: 1 })(
            response,
            request,
            count,
          ),
        {},
        {
          url: '/posts?v=2',
          urls: { list: '/all.json', create: '/new.json', item: '/one/:id.json' },
          batch: { param: 'id' },
          routes: {
            likes: route('likes', (id) => ({ resourceId: id, routeParams: [5] })),
            count: route('count'),
          },
        },
      )
      await posts.item(1).load()
      await Promise.all([api.get(2), api.get(3)])
      await posts.list({ q: 'a' }).load()
      await api.likes(1)
      await api.count()
      await api.create({})
      expect(lines(seen)).toEqual([
        'GET /one/1.json?v=2',
        'GET /all.json?v=2&id=2&id=3',
        'GET /all.json?v=2&q=a',
        'GET /one/1/likes/5.json?v=2',
        'GET /posts/count?v=2',
        'POST /new.json?v=2',
      ])
    })

    test("a shallow item needs none of the parent's params", async () => {
      const options = { url: '/Authors(:authorId)/books', urls: { item: '/Books(:id)' } }
      const { posts, seen } = await setUp(create, inTurn(reply([]), reply({ id: 5 })), {}, options)
      await posts.list({ authorId: "O'Neil" }).load()
      await posts.item(5).load()
      expect(lines(seen)).toEqual(["GET /Authors('O''Neil')/books", 'GET /Books(5)'])
    })

    test('a param that only a template names fills it, and stays out of the query', async () => {
      const { posts, seen } = await setUp(create, reply([]), {}, { urls: { list: '/users/:userId/posts' } })
      await posts.at({ userId: 3 }).list({ q: 'a' }).load()
      expect(lines(seen)).toEqual(['GET /users/3/posts?q=a'])
    })

    test('a cached row decides whether an id is a number or text', async () => {
      const { api, seen } = await setUp(
        create,
        reply([{ id: 7 }, { id: '8' }]),
        {},
        { urls: { item: '/Books(:id)' } },
      )
      await api.list()
      await api.delete('7')
      await api.delete(8)
      expect(lines(seen).slice(1)).toEqual(['DELETE /Books(7)', "DELETE /Books('8')"])
    })

    test('a param cannot replace the key in a query', async () => {
      const url = await urlOf({ urls: { item: '/books?id=eq.:id&select=*' } }, 1, {
        id: 'gt.0',
        select: 'id',
      })
      expect(url).toBe('/books?id=eq.1&select=id')
    })

    test.each(['', '..'])('the id "%s" never reaches a function', async (id) => {
      const item = vi.fn(() => '/x')
      const { api } = await setUp(create, reply({}), {}, { urls: { item } })
      expect(await failure(api.delete(id))).toMatchObject({ code: 'invalid', outcome: 'unsent' })
      expect(item).not.toHaveBeenCalled()
    })

    test('a function that throws fails the call unsent', async () => {
      const item = () => {
        throw new Error('no tenant')
      }
      const { api } = await setUp(create, reply({}), {}, { urls: { item } })
      expect(await failure(api.patch(1, {}))).toMatchObject({
        outcome: 'unsent',
        message: 'posts: no tenant',
      })
      expect((await failure(api.get(1))).message).toBe('posts: no tenant')
    })
  })

  describe('a composite key', () => {
    const primaryKey = ['orderNo', 'pos']

    test.each([
      [{}, '/posts/a%2Cb%2F/2'],
      [{ url: '/orders/:orderNo/lines' }, '/orders/a%2Cb%2F/lines/2'],
      [{ urls: { item: '/Lines(orderNo=:orderNo,pos=:pos)' } }, "/Lines(orderNo='a%2Cb%2F',pos=2)"],
      [{ urls: { item: '/lines/:orderNo-:pos' } }, '/lines/a%2Cb%2F-2'],
    ])('with %j is at %s', async (options, url) => {
      const { posts, seen } = await setUp(
        create,
        reply({ orderNo: 'a,b/', pos: 2 }),
        {},
        { primaryKey, ...options },
      )
      await posts.item(posts.getIdFromResource({ orderNo: 'a,b/', pos: 2 })).load()
      expect(seen[0].url).toBe(url)
    })

    test('makes one id for a number and its text, and two for values that differ', async () => {
      const { posts } = await setUp(create, reply({}), {}, { primaryKey })
      const idOf = (orderNo, pos) => posts.getIdFromResource({ orderNo, pos })
      expect(idOf(1, 2)).toBe(idOf('1', '2'))
      expect(idOf('1,2', 3)).not.toBe(idOf(1, '2,3'))
      expect(() => idOf(1, undefined)).toThrow('has no id')
    })

    test('refuses an id that is only a part of it', async () => {
      const { api, seen } = await setUp(create, reply({}), {}, { primaryKey })
      expect((await failure(api.delete(1))).message).toContain('"1" is not an id of orderNo and pos')
      expect(seen).toEqual([])
    })

    test('is waited for by a write to the temporary id', async () => {
      const { api, seen } = await setUp(create, reply({ orderNo: 1, pos: 9, size: 1 }), {}, { primaryKey })
      const created = api.create({ orderNo: 1, size: 1 })
      await Promise.all([created, api.patch(created.tempId, { size: 1 })])
      expect(lines(seen)).toEqual(['POST /posts', 'PATCH /posts/1/9'])
    })
  })

  describe('a Location', () => {
    const composite = { primaryKey: ['a', 'b'] }
    const created = (location) => reply(undefined, 201, { location })

    test.each([
      [{}, 'https://inside.test/v1/posts/a%2Fb/?x=1', '/posts/a%2Fb'],
      [{ url: '/users/1/posts' }, '/posts/5', '/users/1/posts/5'],
      [{ url: '/posts/' }, '5', '/posts/5'],
      [{ urls: { item: '/issues/:id.json' } }, '/issues/5.json', '/issues/5.json'],
      [{ urls: { item: '/odata/Books(:id)' } }, "Books('it''s')", "/odata/Books('it''s')"],
      [{ urls: { item: "/Books(':id')" } }, "/Books('5')", "/Books('5')"],
      [{ urls: { item: '/books?id=eq.:id' } }, '/books?x=1&id=eq.5', '/books?id=eq.5'],
      [
        { urls: { item: ({ url, id }) => `${url}/x/${encodeURIComponent(id)}` } },
        '/posts/x/a&b',
        '/posts/x/a%26b',
      ],
      [{ ...composite, urls: { item: '/L(b=:b,a=:a)' } }, "/L(b='x%2Cy',a=1)", "/L(b='x%2Cy',a=1)"],
      [{ ...composite, urls: { item: '/l?a=eq.:a&b=eq.:b' } }, '/l?b=eq.2&a=eq.1', '/l?a=eq.1&b=eq.2'],
    ])('with %j, %s names the entity at %s', async (options, location, url) => {
      const { api, seen } = await setUp(
        create,
        inTurn(created(location), reply({ id: 5, a: 1, b: 2 })),
        {},
        options,
      )
      await api.create({ title: 'a' })
      expect(seen[1].url).toBe(url)
    })

    test.each([
      [{}, '/jobs/5'],
      [{}, '/posts/5/status'],
      [{}, '/posts/100%'],
      [{ urls: { item: '/issues/:id.json' } }, '/issues/5.xml'],
      [{ urls: { item: '/books?id=eq.:id' } }, '/books?job=eq.5'],
    ])('with %j, %s names no entity', async (options, location) => {
      const { api, seen } = await setUp(create, created(location), {}, options)
      expect((await failure(api.create({ title: 'a' }))).code).toBe('parse')
      expect(seen).toHaveLength(1)
    })
  })

  test('listRequest replaces the query, and with a body makes a POST', async () => {
    const listRequest = ({ text, ...rest }) =>
      text ? { resource: 'search', body: { text } } : { queryParams: { where: JSON.stringify(rest) } }
    const { api, seen } = await setUp(create, reply([]), {}, { listRequest })
    await api.list({ a: 1 })
    await api.list({ text: 'b' })
    expect(lines(seen)).toEqual(['GET /posts?where=%7B%22a%22%3A1%7D', 'POST /posts/search'])
    expect(seen[1].text).toBe('{"text":"b"}')
  })

  test("a resource's headers go over the client's, and under a call's", async () => {
    const client = { headers: { a: 'client', b: 'client', c: 'client' } }
    const { api, seen } = await setUp(create, reply({ id: 1 }), client, {
      headers: { B: 'resource', C: 'resource' },
    })
    await api.patch(1, {}, { headers: { c: 'call' } })
    expect(seen[0].headers).toMatchObject({ a: 'client', b: 'resource', c: 'call' })
  })

  describe('parseError', () => {
    const body = { why: 'Not valid', bad: { title: 'is empty', tags: ['a', 'b'] } }
    const parseError = ({ why, bad }) => ({ message: why, fields: bad })

    test('gives a refusal its message and fields, and keeps the rest', async () => {
      const { api, endpoint } = await setUp(create, reply(body, 422), {}, { parseError })
      const fields = { title: ['is empty'], tags: ['a', 'b'] }
      const error = await failure(api.create({}))
      expect(error).toMatchObject({ code: 'http', status: 422, outcome: 'rejected', body, fields })
      expect(error.message).toBe('posts: POST /posts: the server answered 422: Not valid')
      expect((await failure(endpoint({ parseError }).call())).fields).toEqual(fields)
    })

    test('leaves the refusal as it was when it throws', async () => {
      const report = vi.spyOn(console, 'error').mockImplementation(() => {})
      const { api } = await setUp(create, reply({}, 400), {}, { parseError: (body) => body.errors.first })
      expect(await failure(api.create({}))).toMatchObject({ status: 400, outcome: 'rejected' })
      expect(report).toHaveBeenCalledWith(expect.any(TypeError))
      report.mockRestore()
    })
  })

  test('a 404 that parseItem throws removes the entity', async () => {
    const parseItem = () => {
      throw new RestError('http', 'no row', { status: 404 })
    }
    const { posts, api } = await setUp(create, reply([]), {}, { parseItem, initialData: { 1: { id: 1 } } })
    expect((await failure(api.get(1))).status).toBe(404)
    expect(posts.item(1).getState().status).toBe('deleted')
  })

  test('isRestError tells a RestError, and its status', async () => {
    const { api } = await setUp(create, reply({}, 422))
    const error = await failure(api.create({}))
    expect([isRestError(error), isRestError(error, 422), isRestError(error, 400)]).toEqual([
      true,
      true,
      false,
    ])
    expect(isRestError({ ...error }, 422)).toBe(false)
  })
})

test.each([
  [{ urls: { item: '/posts/:postId' } }, 'needs urls.item to name :id'],
  [{ urls: { item: '/lines/:a' }, primaryKey: ['a', 'b'] }, 'needs urls.item to name :a and :b'],
  [{ urls: { items: '/posts/:id' } }, 'needs urls to hold a template or a function for list, create or item'],
  [{ primaryKey: [] }, 'needs a primaryKey with a field'],
])('the options %j are refused', (options, message) => {
  const declare = () => createResource({ name: 'bad', url: '/posts', client: clients[0][1](), ...options })
  expect(declare).toThrow(message)
})

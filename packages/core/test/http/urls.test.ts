import { createResource, createRoute, RouteMethod } from '@restweave/core'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { clients, failure, reply, setUp } from './harness.ts'

describe.each(clients)('URLs through %s', (_, create) => {
  const queryOf = async (params, clientOptions = {}, options = {}) => {
    const { api, seen } = await setUp(create, reply([]), clientOptions, options)
    await api.list(params)
    return seen[0].url.replace('/posts', '').replaceAll('%5B', '[').replaceAll('%5D', ']')
  }

  test.each([
    [undefined, '?id=1&id=a%2Cb'],
    ['repeat', '?id=1&id=a%2Cb'],
    ['brackets', '?id[]=1&id[]=a%2Cb'],
    ['comma', '?id=1,a%2Cb'],
  ])('arrayFormat %s gives %s', async (arrayFormat, query) => {
    expect(await queryOf({ id: [1, 'a,b'], none: [] }, { arrayFormat })).toBe(query)
  })

  test.each([
    [{ a: { b: { c: 1 } } }, '?a[b][c]=1'],
    [{ or: [{ a: 1 }, { b: 2 }] }, '?or[0][a]=1&or[1][b]=2'],
    [{ since: new Date(0) }, '?since=1970-01-01T00%3A00%3A00.000Z'],
    [{ a: null, b: undefined, c: false, d: 0, e: '' }, '?a=&c=false&d=0&e='],
    [{ a: undefined }, ''],
    [{ id: new Set([1, 2]) }, '?id=1&id=2'],
    [{ q: '50% a+b&c=d#é' }, '?q=50%25%20a%2Bb%26c%3Dd%23%C3%A9'],
  ])('%o becomes "%s"', async (params, query) => {
    expect(await queryOf(params)).toBe(query)
  })

  test("a URL's own query is kept, after the id, and a param replaces its namesake", async () => {
    const url = '/posts?v=a%20b&limit=10'
    expect(await queryOf({ limit: 20 }, {}, { url })).toBe('?v=a%20b&limit=20')
    expect(await queryOf({ id: [1, 2] }, { arrayFormat: 'comma' }, { url })).toBe('?v=a%20b&limit=10&id=1,2')
    const { api, seen } = await setUp(create, reply({ id: 7 }), {}, { url })
    await api.get(7)
    expect(seen[0].url).toBe('/posts/7?v=a%20b&limit=10')
  })

  test('the serializer can be replaced', async () => {
    const serializeQuery = (params) => `?where=${encodeURIComponent(JSON.stringify(params))}`
    expect(await queryOf({ a: 1 }, { serializeQuery })).toBe('?where=%7B%22a%22%3A1%7D')
  })

  test('any text arrives intact as an id, a URL param and a query value', async () => {
    const { api, seen } = await setUp(create, reply({ id: 1 }), {}, { url: '/users/:user/posts' })
    const text = fc.oneof(fc.string({ unit: 'grapheme' }), fc.string()).filter((s) => !/^\.{0,2}$/.test(s))
    const arrivesIntact = fc.asyncProperty(text, async (value) => {
      await api.get(value, { params: { user: value, q: value }, store: false })
      const [path, query] = seen.at(-1).url.split('?')
      expect(path.split('/').map(decodeURIComponent)).toEqual(['', 'users', value, 'posts', value])
      expect([...new URLSearchParams(query)]).toEqual([['q', value]])
    })
    const examples = [['a/b?c'], ['%2e%2e'], ['%20'], [':user'], ['$&'], ['a\\b']]
    await fc.assert(arrivesIntact, { seed: 1, numRuns: 40, examples })
  })

  test.each(['', '.', '..', 2 ** 53, NaN])('the id "%s" is refused unsent', async (id) => {
    const { api, seen } = await setUp(create, reply({}))
    expect(await failure(api.delete(id))).toMatchObject({ code: 'invalid', outcome: 'unsent' })
    expect(seen).toEqual([])
  })

  test('a missing URL param is named', async () => {
    const { api } = await setUp(create, reply([]), {}, { url: '/users/:userId/posts' })
    expect((await failure(api.list())).message).toContain('"userId" is missing')
  })

  test.each([{ at: new Date(NaN) }, { by: new Map() }])('the params %o are refused', async (params) => {
    const { api, seen } = await setUp(create, reply([]))
    expect((await failure(api.list(params))).code).toBe('invalid')
    expect(seen).toEqual([])
  })

  test('a route is URL, id, resource, route params, slash and query, in that order', async () => {
    const handler = () => ({ resourceId: 0, routeParams: ['a b', 2], queryParams: { x: 1 } })
    const routes = {
      tags: createRoute({ method: RouteMethod.get, dataType: 'none', resource: '/tags', handler }),
    }
    const { api, seen } = await setUp(create, reply({}), {}, { url: 'posts/', routes, trailingSlash: true })
    await api.tags()
    expect(seen[0].url).toBe('/posts/0/tags/a%20b/2/?x=1')
  })

  test('baseUrl keeps its path, and yields to an absolute URL with a port and a colon', async () => {
    const { baseUrl, cache, seen } = await setUp(create, reply([]))
    const client = create({ baseUrl: `${baseUrl}/v1/` })
    await createResource({ name: 'a', url: '/a', client, cache }).getApiHandlers().list()
    await createResource({ name: 'b', url: `${baseUrl}/things:search`, client, cache })
      .getApiHandlers()
      .list()
    expect(seen.map(({ url }) => url)).toEqual(['/v1/a', '/things:search'])
  })

  test('a relative URL with nothing to resolve against asks for baseUrl', async () => {
    const { api } = await setUp(create, reply({}), { baseUrl: undefined })
    const error = await failure(api.create({}))
    expect(error).toMatchObject({ code: 'invalid', outcome: 'unsent' })
    expect(error.message).toContain('Set baseUrl')
  })
})

import { once } from 'node:events'
import jsonServer from 'json-server'
import { describe, expect, onTestFinished, test } from 'vitest'
import { clients, failure, inTurn, reply, serve, setUp } from './harness.ts'

const post = { id: 7, title: 'Hello' }

describe.each(clients)('request bodies through %s', (_, create) => {
  const operations = [{ op: 'replace', path: '/title', value: 'é' }]
  const jsonApi = { headers: { 'Content-Type': 'application/vnd.api+json' } }

  test.each([
    [{ title: 'é' }, {}, 'application/json'],
    [operations, {}, 'application/json-patch+json'],
    [operations, { mergePatch: true }, 'application/json-patch+json'],
    [[{ title: 'é' }], {}, 'application/json'],
    [{ title: null }, { mergePatch: true }, 'application/merge-patch+json'],
    [{ title: 'é' }, { mergePatch: true, ...jsonApi }, 'application/vnd.api+json'],
  ])('a PATCH of %j with %j goes as %s', async (body, options, type) => {
    const { api, seen } = await setUp(create, reply(post), options)
    await api.patch(7, body)
    expect(seen[0].headers['content-type']).toBe(type)
    expect(seen[0].text).toBe(JSON.stringify(body))
  })

  test('mergePatch leaves other verbs alone, and no body has no type', async () => {
    const { api, seen } = await setUp(create, reply(post), { mergePatch: true })
    await api.put(7, post)
    await api.delete(7)
    expect(seen.map(({ headers }) => headers['content-type'])).toEqual(['application/json', undefined])
  })

  test("FormData arrives whole, even under a client's JSON type", async () => {
    const { api, seen } = await setUp(create, reply(post), jsonApi)
    const form = new FormData()
    form.set('title', 'é')
    form.set('file', new Blob(['bytes']), 'a.txt')
    await api.create(form)
    const headers = { 'content-type': seen[0].headers['content-type'] }
    const received = await new Response(seen[0].bytes, { headers }).formData()
    expect(received.get('title')).toBe('é')
    expect(await received.get('file').text()).toBe('bytes')
  })

  test.each([
    ['a Blob', new Blob(['abc'], { type: 'image/png' }), 'image/png', 'abc'],
    ['part of a buffer', new TextEncoder().encode('xabcx').subarray(1, 4), 'application/octet-stream', 'abc'],
    ['URLSearchParams', new URLSearchParams({ a: 'b c' }), 'application/x-www-form-urlencoded', 'a=b+c'],
    ['a string', '12', 'application/json', '"12"'],
  ])('%s goes with its media type', async (_, body, type, text) => {
    const { api, seen } = await setUp(create, reply(post))
    await api.create(body)
    expect([seen[0].headers['content-type'], seen[0].text]).toEqual([type, text])
  })

  const asForm = (type, more = {}) => ({ headers: { 'Content-Type': type }, ...more })

  test.each([
    [{}, 'title=a b&meta[by]=é&tags[]=1&tags[]=2'],
    [{ arrayFormat: 'repeat' }, 'title=a b&meta[by]=é&tags=1&tags=2'],
  ])('an object under a form type goes as a form, with %j', async (options, text) => {
    const type = 'application/x-www-form-urlencoded; charset=UTF-8'
    const { api, seen } = await setUp(create, reply(post), asForm(type, options))
    await api.create({ title: 'a b', meta: { by: 'é' }, tags: [1, 2] })
    expect([seen[0].headers['content-type'], decodeURIComponent(seen[0].text)]).toEqual([type, text])
  })

  test('an object under the multipart type goes as parts, with its files', async () => {
    const { api, seen } = await setUp(create, reply(post), asForm('multipart/form-data'))
    await api.create({ meta: { by: 'é' }, none: null, files: [new File(['bytes'], 'a.txt')] })
    const headers = { 'content-type': seen[0].headers['content-type'] }
    const received = await new Response(seen[0].bytes, { headers }).formData()
    expect([received.get('meta[by]'), received.get('none')]).toEqual(['é', ''])
    expect(await received.get('files[]').text()).toBe('bytes')
  })

  test.each([[{ cover: new Blob(['x']) }], [[1, 2]]])(
    '%j cannot be URL-encoded, and is unsent',
    async (body) => {
      const { api, seen } = await setUp(create, reply(post), asForm('application/x-www-form-urlencoded'))
      expect(await failure(api.create(body))).toMatchObject({ code: 'invalid', outcome: 'unsent' })
      expect(seen).toEqual([])
    },
  )

  test('a string with a media type goes as it is', async () => {
    const { api, seen } = await setUp(create, reply(post))
    await api.create('a,b\n', { headers: { 'content-type': 'text/csv' } })
    expect(seen[0].text).toBe('a,b\n')
  })

  test.each([
    ['a BigInt', { views: 1n }, 'BigInt'],
    ['a file', { cover: new Blob(['x']) }, '"cover"'],
    ['a Set', { tags: new Set(['a']) }, '"tags"'],
  ])('JSON that holds %s is refused unsent', async (_, body, cause) => {
    const { api, posts, seen } = await setUp(create, reply(post))
    const error = await failure(api.create(body))
    expect(error).toMatchObject({ code: 'invalid', outcome: 'unsent' })
    expect(error.message).toContain(cause)
    expect([seen, posts.getState()]).toEqual([[], {}])
  })
})

describe.each(clients)('answers to writes through %s', (_, create) => {
  test.each([
    ['204', reply(undefined, 204)],
    ['an empty 200', reply('')],
    ['a bare "OK"', reply('OK', 200, { 'content-type': 'text/plain' })],
  ])('%s keeps what was sent', async (_, answer) => {
    const { api, posts } = await setUp(create, inTurn(reply({ ...post, views: 1 }), answer))
    await api.get(7)
    expect(await api.patch(7, { title: 'New' })).toEqual({ id: 7, title: 'New', views: 1 })
    expect(posts.getResource(7).title).toBe('New')
  })

  test('a 201 with only Location is followed up', async () => {
    const { api, posts, seen } = await setUp(
      create,
      inTurn(reply('', 201, { location: '/posts/7' }), reply(post)),
    )
    expect(await api.create({ title: 'hello' })).toEqual(post)
    expect(seen.map(({ method, url }) => `${method} ${url}`)).toEqual(['POST /posts', 'GET /posts/7'])
    expect(posts.getState()).toEqual({ 7: post })
  })

  test.each([
    [301, 'rejected'],
    [302, 'rejected'],
    [303, 'unknown'],
  ])('a POST that a %i would turn into a GET is an error', async (status, outcome) => {
    const { api, posts, seen } = await setUp(
      create,
      inTurn(reply('', status, { location: '/posts/' }), reply(post)),
    )
    const error = await failure(api.create({ title: 'A' }))
    expect(error).toMatchObject({ code: 'http', status, outcome, headers: { location: '/posts/' } })
    expect(error.message).toMatch(/into a GET.*trailingSlash/)
    expect([seen.length, posts.getState()]).toEqual([1, {}])
  })

  test.each([
    ['create', 307],
    ['create', 308],
    ['put', 301],
  ])('%s follows a %i with its verb and body', async (verb, status) => {
    const { api, seen } = await setUp(create, inTurn(reply('', status, { location: '/moved' }), reply(post)))
    expect(await (verb === 'put' ? api.put(7, post) : api.create({ title: 'Hello' }))).toEqual(post)
    expect(seen[1]).toMatchObject({ url: '/moved', method: seen[0].method, text: seen[0].text })
  })

  test('a redirect to another origin carries no credentials', async () => {
    const other = await serve(reply(post))
    const moved = reply('', 307, { location: other.baseUrl })
    const { api } = await setUp(create, moved, { headers: { authorization: 'secret' } })
    await api.create({})
    await api.get(7)
    expect(other.seen.map(({ headers }) => headers.authorization)).toEqual([undefined, undefined])
  })

  test('a write that is redirected for ever fails', async () => {
    const { api, seen } = await setUp(create, reply('', 307, { location: '/posts' }))
    await failure(api.create({}))
    expect(seen.length).toBeLessThan(25)
  })
})

describe.each(clients)('ETags through %s', (_, create) => {
  const tagged = reply(post, 200, { etag: '"v1"' })

  test('a 304 keeps the entity', async () => {
    const { api, seen } = await setUp(create, inTurn(tagged, reply('', 304)), {}, { etag: true })
    const first = await api.get(7)
    expect(await api.get(7)).toBe(first)
    expect(seen[1].headers['if-none-match']).toBe('"v1"')
  })

  test('json-server, which is Express, answers a repeated read with 304', async () => {
    const statuses = []
    const server = jsonServer
      .create()
      .use((_, response, next) => (response.on('finish', () => statuses.push(response.statusCode)), next()))
      .use(jsonServer.router({ posts: [post] }))
      .listen(0, '127.0.0.1')
    onTestFinished(() => void server.close())
    await once(server, 'listening')
    const baseUrl = `http://127.0.0.1:${server.address().port}`
    const { api } = await setUp(create, reply({}, 500), { baseUrl }, { etag: true })
    expect([await api.get(7), await api.get(7)]).toEqual([post, post])
    expect(statuses).toEqual([200, 304])
  })

  test('a 304 keeps a list', async () => {
    const handler = inTurn(reply([post], 200, { etag: 'W/"l1"' }), reply('', 304))
    const { api, seen } = await setUp(create, handler, {}, { etag: true })
    await api.list()
    expect(await api.list()).toEqual([post])
    expect(seen[1].headers['if-none-match']).toBe('W/"l1"')
  })

  test('a 412 to If-Match is a conflict, and the write is undone', async () => {
    const { api, posts, seen } = await setUp(create, inTurn(tagged, reply({}, 412)), {}, { etag: true })
    await api.get(7)
    const error = await failure(api.patch(7, { title: 'New' }))
    expect(error).toMatchObject({ code: 'conflict', status: 412, outcome: 'rejected' })
    expect(seen[1].headers['if-match']).toBe('"v1"')
    expect(posts.getResource(7)).toEqual(post)
  })

  test("a write's new ETag guards the next write", async () => {
    const handler = inTurn(tagged, reply(post, 200, { etag: '"v2"' }))
    const { api, seen } = await setUp(create, handler, {}, { etag: true })
    await api.get(7)
    await Promise.all([api.patch(7, { title: 'A' }), api.patch(7, { title: 'B' })])
    expect(seen.map(({ headers }) => headers['if-match'])).toEqual([undefined, '"v1"', '"v2"'])
  })
})

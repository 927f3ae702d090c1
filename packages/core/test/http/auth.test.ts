import { inspect } from 'node:util'
import { describe, expect, test, vi } from 'vitest'
import { clients, failure, gate, hangUp, inTurn, reply, setUp } from './harness.ts'

const guarded = (response, request, count) =>
  (request.headers.authorization?.startsWith('new')
    ? reply({ id: Number(request.url.split('/')[2] ?? 1) })
    : reply({ why: 'expired' }, 401))(response, request, count)

function session(renew = async () => {}) {
  let token = 'old'
  return {
    headers: () => ({ authorization: token }),
    onUnauthorized: vi.fn(async () => {
      await renew()
      token = 'new'
    }),
  }
}

describe.each(clients)('credentials through %s', (_, create) => {
  test("a call's headers outrank the client's, whatever their case", async () => {
    const headers = { 'X-App': 'demo', 'X-Lang': 'en', 'X-None': undefined }
    const { api, seen } = await setUp(create, reply({ id: 1 }), { headers })
    await api.get(1, { headers: { 'x-LANG': 'fr' } })
    expect(seen[0].headers).toMatchObject({ 'x-app': 'demo', 'x-lang': 'fr', accept: 'application/json' })
    expect(seen[0].headers).not.toHaveProperty('x-none')
  })

  test('an async headers function gets the client arguments', async () => {
    const headers = (token) => Promise.resolve(new Headers({ authorization: token }))
    const { posts, seen } = await setUp(create, reply({ id: 1 }), { headers })
    await posts.getApiHandlers('abc').get(1)
    expect(seen[0].headers.authorization).toBe('abc')
  })

  test('a headers function that fails leaves the write unsent', async () => {
    const cause = new Error('signed out')
    const { api, seen } = await setUp(create, reply({}), { headers: () => Promise.reject(cause) })
    const error = await failure(api.create({}))
    expect(error).toMatchObject({ code: 'invalid', outcome: 'unsent', cause })
    expect(error.message).toContain('signed out')
    expect(seen).toEqual([])
  })

  test('ten parallel 401s cause one refresh and one replay each', async () => {
    const options = session()
    const { api, seen } = await setUp(create, guarded, options)
    const ids = Array.from({ length: 10 }, (_, index) => index + 1)
    expect(await Promise.all(ids.map((id) => api.get(id)))).toEqual(ids.map((id) => ({ id })))
    expect(options.onUnauthorized).toHaveBeenCalledTimes(1)
    expect(seen).toHaveLength(20)
  })

  test('a 401 that arrives after the refresh causes no second one', async () => {
    const options = session()
    const [arrived, late] = [gate(), gate()]
    const hold = (...args) => (arrived.open(), late.opened.then(() => guarded(...args)))
    const { api } = await setUp(create, inTurn(hold, guarded), options)
    const slow = api.get(1)
    await arrived.opened
    await api.get(2)
    late.open()
    expect(await slow).toEqual({ id: 1 })
    expect(options.onUnauthorized).toHaveBeenCalledTimes(1)
  })

  test('a request that starts during the refresh joins it', async () => {
    const renewed = gate()
    const options = session(() => renewed.opened)
    const { api, seen } = await setUp(create, guarded, options)
    const first = api.get(1)
    await vi.waitUntil(() => options.onUnauthorized.mock.calls.length)
    const second = api.get(2)
    await vi.waitUntil(() => seen.length === 2)
    renewed.open()
    expect(await Promise.all([first, second])).toEqual([{ id: 1 }, { id: 2 }])
    expect(options.onUnauthorized).toHaveBeenCalledTimes(1)
  })

  test('a write is replayed with its body', async () => {
    const { api, seen } = await setUp(create, guarded, session())
    await api.create({ title: 'A' })
    expect(seen.map(({ text }) => text)).toEqual(['{"title":"A"}', '{"title":"A"}'])
  })

  test('a second 401 is final, and a later request may refresh again', async () => {
    const options = session()
    const { api, seen } = await setUp(create, reply({}, 401), options)
    expect((await failure(api.get(1))).status).toBe(401)
    expect(seen).toHaveLength(2)
    await failure(api.get(1))
    expect(options.onUnauthorized).toHaveBeenCalledTimes(2)
  })

  test('a failed refresh keeps the 401 and gives the cause', async () => {
    const cause = new Error('session over')
    const options = session(() => Promise.reject(cause))
    const { api, seen } = await setUp(create, guarded, options)
    const error = await failure(api.create({}))
    expect(error).toMatchObject({ status: 401, body: { why: 'expired' }, outcome: 'rejected', cause })
    expect(seen).toHaveLength(1)
  })

  test('a refresh that is itself refused through the same client fails, and does not hang', async () => {
    const options = session(() => endpoint().call())
    const { api, endpoint } = await setUp(create, guarded, options)
    expect((await failure(api.get(1))).message).toContain('onUnauthorized failed')
  })

  test('each identity gets its own refresh', async () => {
    const tokens = { ann: 'old', bob: 'old' }
    const onUnauthorized = vi.fn(({ user }) => (tokens[user] = 'new'))
    const headers = ({ user }) => ({ authorization: tokens[user] })
    const { posts } = await setUp(create, guarded, { headers, onUnauthorized })
    await Promise.all(['ann', 'bob', 'ann', 'bob'].map((user, id) => posts.getApiHandlers({ user }).get(id)))
    expect(onUnauthorized.mock.calls.map(([{ user }]) => user).sort()).toEqual(['ann', 'bob'])
  })

  test.each([
    ['an error status', reply({}, 400, { 'set-cookie': 'id=SECRET' }), 'SECRET'],
    ['a lost connection', hangUp, 'SECRET'],
    ['an unreadable answer', reply('{', 200, { 'set-cookie': 'id=SECRET' }), 'SECRET'],
    ['a header that cannot be sent', reply([]), 'SECRET\nmore'],
  ])('the error for %s holds no credential', async (_, handler, authorization) => {
    const { api } = await setUp(create, handler, { headers: { authorization } })
    const error = await failure(api.list({ key: 'SECRET' }))
    expect(error.message).toContain('posts: GET /posts')
    expect(inspect(error, { depth: 20 })).not.toContain('SECRET')
  })

  test('credentials in a URL are refused, and not quoted', async () => {
    const { baseUrl, endpoint, seen } = await setUp(create, reply({}))
    const error = await failure(endpoint({ url: baseUrl.replace('//', '//ann:SECRET@') }).call())
    expect(error.message).toContain('Move them to headers')
    expect(inspect(error, { depth: 20 })).not.toContain('SECRET')
    expect(seen).toEqual([])
  })
})

import { createCache, createEndpoint, createResource } from '@restweave/core'
import { createFetchClient } from '@restweave/fetch-client'
import { describe, expect, test, vi } from 'vitest'
import {
  clients,
  closedPort,
  failure,
  gate,
  hangUp,
  HELD,
  inTurn,
  reply,
  setUp,
  testClock,
} from './harness.ts'

const post = { id: 7, title: 'Hello' }

describe.each(clients)('retry through %s', (_, create) => {
  test.each([408, 429, 500, 502, 503, 504])('a read is repeated twice after %i', async (status) => {
    const { api, seen } = await setUp(create, reply({ why: 'busy' }, status))
    expect(await failure(api.get(7))).toMatchObject({ code: 'http', status, body: { why: 'busy' } })
    expect(seen).toHaveLength(3)
  })

  test.each([400, 401, 403, 404, 409, 422, 501])('a read is not repeated after %i', async (status) => {
    const { api, seen } = await setUp(create, reply({}, status))
    const error = await failure(api.get(7))
    expect(error.status).toBe(status)
    expect(error.outcome).toBeUndefined()
    expect(error.message).toContain(`posts: GET /posts/7: the server answered ${status}`)
    expect(seen).toHaveLength(1)
  })

  test('a read survives a lost connection and a body that breaks off, with growing waits', async () => {
    const breakOff = (response) =>
      response.writeHead(200, { 'content-length': 99 }).write('{"id":', () => response.destroy())
    const { api, clock } = await setUp(create, inTurn(hangUp, breakOff, reply(post)))
    expect(await api.get(7)).toEqual(post)
    expect(clock.waits).toHaveLength(2)
    expect(clock.waits[0]).toBeGreaterThanOrEqual(250)
    expect(clock.waits[0]).toBeLessThanOrEqual(500)
    expect(clock.waits[1]).toBeGreaterThanOrEqual(500)
    expect(clock.waits[1]).toBeLessThanOrEqual(1000)
  })

  test('waits are jittered', async () => {
    const { api, clock } = await setUp(create, hangUp, {}, { retry: 1 })
    for (const id of [1, 2, 3]) expect((await failure(api.get(id))).code).toBe('network')
    expect(new Set(clock.waits).size).toBe(3)
  })

  test('limit and delay are adjustable, and a call can switch retry off', async () => {
    const retry = { limit: 3, delay: (attempt) => attempt * 10 }
    const { api, seen, clock } = await setUp(create, reply({}, 503), {}, { retry })
    await failure(api.get(7))
    expect(clock.waits).toEqual([10, 20, 30])
    await failure(api.get(7, { retry: false }))
    expect(seen).toHaveLength(5)
  })

  test.each([
    ['3', 3000],
    ['Tue, 01 Jan 2030 00:00:05 GMT', 5000],
    ['Tue Jan  1 00:00:06 2030', 6000],
  ])('Retry-After: %s is obeyed', async (value, wait) => {
    const { api, clock } = await setUp(create, inTurn(reply({}, 429, { 'retry-after': value }), reply(post)))
    await api.get(7)
    expect(clock.waits).toEqual([wait])
  })

  test.each(['soon', '0', '-5', 'Mon, 01 Jan 2001 00:00:00 GMT'])(
    'Retry-After: %s backs off',
    async (value) => {
      const busy = reply({}, 503, { 'retry-after': value })
      const { api, clock } = await setUp(
        create,
        inTurn(busy, reply(post)),
        {},
        { retry: { delay: () => 42 } },
      )
      await api.get(7)
      expect(clock.waits).toEqual([42])
    },
  )

  test('a Retry-After past the cap fails at once, unless the cap is raised', async () => {
    const busy = reply({}, 429, { 'retry-after': '61' })
    const { api, clock } = await setUp(create, inTurn(busy, busy, reply(post)))
    expect((await failure(api.get(7))).message).toContain('maxRetryAfter')
    expect(clock.waits).toEqual([])
    await api.get(7, { retry: { maxRetryAfter: 61_000 } })
    expect(clock.waits).toEqual([61_000])
  })

  test('the time-out covers the body, closes the connection and is retried', async () => {
    const [started, closed] = [gate(), gate()]
    const stall = (response) => response.on('close', closed.open).write('{"id":', started.open)
    const { api, clock } = await setUp(create, inTurn(stall, reply(post)), {}, { timeout: HELD })
    const result = api.get(7)
    await started.opened
    clock.expire()
    await closed.opened
    expect(await result).toEqual(post)
    expect(clock.held.size).toBe(0)
  })

  test('a write that times out has an unknown outcome', async () => {
    const arrived = gate()
    const { api, clock, seen } = await setUp(create, () => arrived.open(), {}, { timeout: HELD })
    const error = failure(api.create({ title: 'A' }))
    await arrived.opened
    clock.expire()
    expect(await error).toMatchObject({ code: 'timeout', outcome: 'unknown' })
    expect(seen).toHaveLength(1)
  })

  test('an abort ends the wait between attempts', async () => {
    const { api, clock, seen } = await setUp(create, reply({}, 503), {}, { retry: { delay: () => HELD } })
    const controller = new AbortController()
    const error = failure(api.get(7, { signal: controller.signal }))
    await vi.waitUntil(() => clock.held.size)
    controller.abort()
    expect((await error).code).toBe('aborted')
    await vi.waitUntil(() => !clock.held.size)
    expect(seen).toHaveLength(1)
  })

  test('a write is unsent if aborted before it leaves, and unknown after', async () => {
    const controller = new AbortController()
    const { api, seen } = await setUp(create, () => controller.abort())
    const options = { signal: controller.signal }
    expect(await failure(api.create({}, options))).toMatchObject({ code: 'aborted', outcome: 'unknown' })
    expect(await failure(api.create({}, options))).toMatchObject({ code: 'aborted', outcome: 'unsent' })
    expect(seen).toHaveLength(1)
  })

  test('no write is repeated by default', async () => {
    const { api, seen } = await setUp(create, reply({}, 503))
    for (const write of [() => api.create({}), () => api.put(7, post), () => api.delete(8)]) {
      expect((await failure(write())).outcome).toBe('unknown')
    }
    expect(seen.map(({ method }) => method)).toEqual(['POST', 'PUT', 'DELETE'])
  })

  test('retry repeats PUT and DELETE, but never POST or PATCH', async () => {
    const { api, seen } = await setUp(create, reply({}, 503), {}, { retry: 1 })
    await failure(api.create({}))
    await failure(api.patch(7, { title: 'A' }))
    await failure(api.put(7, post))
    await failure(api.delete(8))
    expect(seen.map(({ method }) => method)).toEqual(['POST', 'PATCH', 'PUT', 'PUT', 'DELETE', 'DELETE'])
  })

  test("a write's retries share one Idempotency-Key, and the next write has another", async () => {
    const handler = inTurn(hangUp, reply({}, 503), reply(post, 201))
    const { api, seen } = await setUp(create, handler, {}, { idempotencyKey: true })
    await api.create({ title: 'Hello' })
    await api.create({ title: 'Hello' })
    const [first, second, third, next] = seen.map(({ headers }) => headers['idempotency-key'])
    expect(first).toMatch(/.{16}/)
    expect([second, third]).toEqual([first, first])
    expect(next).toMatch(/.{16}/)
    expect(next).not.toBe(first)
  })

  test('a write whose connection is refused is unsent', async () => {
    const { api } = await setUp(create, hangUp, { baseUrl: await closedPort() })
    expect(await failure(api.create({}))).toMatchObject({ code: 'network', outcome: 'unsent' })
  })

  test('a 409 to a repeat with a key is waited out, for longer than other failures', async () => {
    const busy = reply({}, 409)
    const handler = inTurn(hangUp, busy, busy, busy, reply(post, 201))
    const { api } = await setUp(create, handler, {}, { idempotencyKey: true })
    expect(await api.create({ title: 'Hello' })).toEqual(post)
  })

  test('a 409 that outlasts the limit leaves the outcome unknown', async () => {
    const busy = reply({}, 409, { 'retry-after': '2' })
    const { api, clock } = await setUp(create, busy, {}, { idempotencyKey: true, retry: 1 })
    const error = await failure(api.create({}))
    expect(error).toMatchObject({ status: 409, outcome: 'unknown' })
    expect(error.message).toContain('may still be processing')
    expect(clock.waits).toEqual([2000])
  })

  test('a 409 is final when no earlier attempt can be under way, or there is no key', async () => {
    const keyed = await setUp(create, inTurn(reply({}, 429), reply({}, 409)), {}, { idempotencyKey: true })
    expect(await failure(keyed.api.create({}))).toMatchObject({ code: 'conflict', outcome: 'rejected' })
    const plain = await setUp(create, inTurn(hangUp, reply({}, 409)), {}, { retry: 5 })
    await failure(plain.api.put(7, post))
    expect([keyed.seen.length, plain.seen.length]).toEqual([2, 2])
  })

  test('a refusal is rejected, unless an earlier attempt may have been applied', async () => {
    const { api } = await setUp(create, inTurn(hangUp, reply({}, 422)), {}, { idempotencyKey: true })
    expect(await failure(api.create({}))).toMatchObject({ status: 422, outcome: 'unknown' })
    expect(await failure(api.create({}))).toMatchObject({ status: 422, outcome: 'rejected' })
  })
})

test("a cache's retry is the default under the resource's and the call's", async () => {
  const { client, seen } = await setUp(createFetchClient, reply({}, 503))
  const cache = createCache({ clock: testClock(), retry: false })
  const on = (name, options) => ({ name, url: '/posts', client, cache, ...options })
  const attempts = async (call) => (await failure(call), seen.splice(0).length)
  const posts = createResource(on('posts', { idempotencyKey: true })).getApiHandlers()
  expect(await attempts(posts.get(7))).toBe(1)
  expect(await attempts(posts.create({}))).toBe(1)
  expect(await attempts(createEndpoint(on('report', {})).call())).toBe(1)
  expect(await attempts(posts.get(7, { retry: 3 }))).toBe(4)
  expect(
    await attempts(
      createResource(on('drafts', { retry: 1 }))
        .getApiHandlers()
        .get(7),
    ),
  ).toBe(2)
})

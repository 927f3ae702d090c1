import { inspect } from 'node:util'
import {
  createCache,
  createEndpoint,
  createNetworkClient,
  createResource,
  networkResponse,
} from '@restweave/core'
import axios from 'axios'
import { expect, test, vi } from 'vitest'
import { failure, HELD, reply, serve, testClock } from './harness.ts'

function postsOn(send, options = {}) {
  const clock = testClock()
  const client = createNetworkClient(
    (...args) =>
      (request) =>
        send(request, ...args),
  )
  const posts = createResource({
    name: 'posts',
    url: '/posts',
    client,
    cache: createCache({ clock }),
    ...options,
  })
  return { clock, posts, api: posts.getApiHandlers() }
}

test('a custom client gets its arguments, the parts of the request and the built URL', async () => {
  const send = vi.fn(() => Promise.resolve({ id: 'a/b' }))
  const api = postsOn(send).posts.getApiHandlers('token')
  await api.patch('a/b', { title: 'A' }, { params: { v: 2 }, headers: { 'X-A': 'b' } })
  expect(send).toHaveBeenCalledExactlyOnceWith(
    expect.objectContaining({
      resourceUrl: '/posts',
      method: 'PATCH',
      resourceId: 'a/b',
      queryParams: { v: 2 },
      body: { title: 'A' },
      url: '/posts/a%2Fb?v=2',
      headers: { 'x-a': 'b' },
      signal: expect.any(AbortSignal),
    }),
    'token',
  )
})

test('an entity with status, headers and body fields is not mistaken for a response', async () => {
  const entity = { id: 1, status: 500, headers: {}, body: 'text' }
  expect(await postsOn(() => Promise.resolve(entity)).api.get(1)).toEqual(entity)
})

test('a networkResponse with an error status is an error, with no cookie', async () => {
  const headers = new Headers({ 'X-Trace': '1', 'Set-Cookie': 'a=b' })
  const { api } = postsOn(() => Promise.resolve(networkResponse({ status: 409, headers, body: 'taken' })))
  const error = await failure(api.create({}))
  expect(error).toMatchObject({ code: 'conflict', status: 409, body: 'taken', outcome: 'rejected' })
  expect(error.headers).toEqual({ 'x-trace': '1' })
})

test.each([new Error('no route to /posts?key=SECRET'), 'text', null, Object.create(null)])(
  'whatever a client throws is a network error, and retried: %o',
  async (thrown) => {
    const send = vi.fn(() => {
      throw thrown
    })
    const error = await failure(postsOn(send).api.get(1))
    expect(error.code).toBe('network')
    expect(error.cause).toBe(thrown)
    expect(error.message).not.toContain('SECRET')
    expect(send).toHaveBeenCalledTimes(3)
  },
)

test("a library's error keeps its status and body, but not its credentials", async () => {
  const { baseUrl } = await serve(reply({ why: 'no' }, 403))
  const { api } = postsOn(({ url }) => axios.get(baseUrl + url, { headers: { authorization: 'SECRET' } }))
  const error = await failure(api.get(1))
  expect(error).toMatchObject({ code: 'http', status: 403, body: { why: 'no' } })
  expect(inspect(error, { depth: 20 })).not.toContain('SECRET')
})

test('a client that ignores its signal still times out', async () => {
  const send = vi.fn(() => new Promise(() => {}))
  const { api, clock } = postsOn(send, { timeout: HELD, retry: false })
  const error = failure(api.get(1))
  await vi.waitUntil(() => clock.held.size)
  clock.expire()
  expect((await error).code).toBe('timeout')
  expect(send.mock.calls[0][0].signal.aborted).toBe(true)
})

test('an endpoint with no HTTP retries a read, and not a write', async () => {
  const cache = createCache({ clock: testClock() })
  const request = vi.fn(() => Promise.reject(new Error('busy')))
  await failure(createEndpoint({ name: 'load', kind: 'read', request, cache }).call())
  expect(request).toHaveBeenCalledTimes(3)
  const error = await failure(createEndpoint({ name: 'save', kind: 'write', request, cache }).call())
  expect(error.outcome).toBe('unknown')
  expect(request).toHaveBeenCalledTimes(4)
})

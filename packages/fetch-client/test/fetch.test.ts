import { createCache, createResource } from '@restweave/core'
import { createFetchClient, fetchHttpClient } from '@restweave/fetch-client'
import { expect, test, vi } from 'vitest'
import { failure, inTurn, reply, serve, setUp } from '../../core/test/http/harness.ts'

const post = { id: 7, title: 'Hello' }

test('a custom fetch gets a relative URL as it is, and the init settings', async () => {
  const fetch = vi.fn(() => Promise.resolve(Response.json(post)))
  const options = { baseUrl: '/api', fetch, init: { credentials: 'include' } }
  const { api } = await setUp(createFetchClient, reply({}, 500), options)
  expect(await api.get(7)).toEqual(post)
  expect(fetch).toHaveBeenCalledWith('/api/posts/7', expect.objectContaining({ credentials: 'include' }))
})

test('a declared size past 256 MiB fails before the body arrives', async () => {
  const declare = (response) =>
    response.writeHead(200, { 'content-length': 256 * 2 ** 20 + 1 }).flushHeaders()
  const { api } = await setUp(createFetchClient, declare)
  expect((await failure(api.get(7))).code).toBe('limit')
})

test('where the platform follows redirects, a POST that ends in 200 is in doubt and one in 201 is not', async () => {
  const moved = (status) => reply('', status, { location: '/posts/' })
  const handler = inTurn(moved(301), reply(post), moved(307), reply(post, 201))
  const { api } = await setUp(createFetchClient, handler, { init: { redirect: 'follow' } })
  const error = await failure(api.create({}))
  expect(error.message).toContain('into a GET')
  expect(error.outcome).toBe('unknown')
  expect(await api.create({})).toEqual(post)
})

test('the ready-made client takes fetch settings as its argument', async () => {
  const { baseUrl, seen } = await serve(reply(post))
  const posts = createResource('posts', `${baseUrl}/posts`, fetchHttpClient, {}, { cache: createCache() })
  expect(await posts.getApiHandlers().get(7)).toEqual(post)
  await posts.getApiHandlers({ headers: [['X-App', 'demo']] }).get(7)
  expect(seen[1].headers['x-app']).toBe('demo')
  expect((await failure(posts.getApiHandlers({ signal: AbortSignal.abort() }).get(7))).code).toBe('aborted')
})

import { createAxiosClient } from '@restweave/axios-client'
import { byLink } from '@restweave/core'
import { createFetchClient } from '@restweave/fetch-client'
import axios from 'axios'
import { describe, expect, test } from 'vitest'
import { idsOf } from '../servers/start.ts'
import { setUp } from '../support/index.ts'

/** Three pages behind a key, whose links echo the request's query, or only with `echoes`. */
async function serve(name: string, echoes = true) {
  const world = await setUp()
  const { server } = world
  server.on('GET /posts', ({ query, headers }) => {
    if (query.getAll(name).join() !== 'SECRET' && (query.has(name) || headers['x-key'] !== 'SECRET'))
      return { status: 401 }
    const page = Number(query.get('page') ?? 1)
    const link = `<${server.baseUrl}/posts?${echoes ? `${name}=SECRET&` : ''}page=${page + 1}>; rel="next"`
    return { body: [{ id: page }], headers: page < 3 ? { link } : {} }
  })
  return world
}

const withInterceptor = (baseURL: string) => {
  const instance = axios.create({ baseURL })
  instance.interceptors.request.use((config) => ({
    ...config,
    params: { ...config.params, appid: 'SECRET' },
  }))
  return instance
}

describe.each([
  ['the resource’s URL', 'appid', () => ({ url: '/posts?appid=SECRET' })],
  [
    'an axios instance',
    'appid',
    (baseURL) => ({
      client: createAxiosClient({ instance: axios.create({ baseURL, params: { appid: 'SECRET' } }) }),
    }),
  ],
  [
    'an interceptor',
    'appid',
    (baseURL) => ({ client: createAxiosClient({ instance: withInterceptor(baseURL) }) }),
  ],
  [
    'a header',
    'access_token',
    (baseUrl) => ({ client: createFetchClient({ baseUrl, headers: { 'x-key': 'SECRET' } }) }),
  ],
])('a key in %s', (_, name, optionsFor) => {
  test.each([true, false])('is in no snapshot, and a restored list pages on (echoed: %s)', async (echoes) => {
    const { server, resource, cache, newCache } = await serve(name, echoes)
    const posts = resource('posts', { pagination: byLink(), ...optionsFor(server.baseUrl) })
    await posts.pages().loadPage(2)
    const saved = JSON.stringify(cache.dehydrate())
    expect(saved).not.toContain('SECRET')

    const other = newCache()
    other.hydrate(JSON.parse(saved))
    expect(idsOf(await posts.in(other).pages().loadNext())).toEqual([1, 2, 3])
    expect(server.lines()).toHaveLength(3)
  })
})

test('a link that was saved whole is followed with each param once', async () => {
  const { server, resource, cache, newCache } = await serve('key')
  const instance = axios.create({ baseURL: server.baseUrl, params: { key: 'SECRET', page: 1 } })
  const posts = resource('posts', { pagination: byLink(), client: createAxiosClient({ instance }) })
  await posts.pages().load()
  const other = newCache()
  other.hydrate(JSON.parse(JSON.stringify(cache.dehydrate()).replace('?page=2', '?key=SECRET&page=2')))
  await posts.in(other).pages().loadNext()
  expect(server.lines()[1]).toBe('GET /posts?key=SECRET&page=2')
})

test('a param that the client respells is not taken for the client’s own', async () => {
  const { server, resource } = await setUp()
  server.on('GET /posts', ({ query }) => ({
    body: { data: [{ id: query.size }], next: query.has('token') ? null : '?author_id=1&token=a' },
  }))
  const client = createFetchClient({
    baseUrl: server.baseUrl,
    serializeQuery: ({ authorId }) => `author_id=${authorId}`,
  })
  await resource('posts', { client, pagination: byLink() }).pages({ authorId: 1 }).loadAll()
  expect(server.lines()[1]).toBe('GET /posts?author_id=1&token=a')
})

import { createRequire } from 'node:module'
import { inspect } from 'node:util'
import { axiosHttpClient, createAxiosClient } from '@restweave/axios-client'
import { createCache, createResource } from '@restweave/core'
import axios from 'axios'
import { expect, onTestFinished, test, vi } from 'vitest'
import { closedPort, failure, hangUp, inTurn, reply, serve, testClock } from '../../core/test/http/harness.ts'

const post = { id: 7, title: 'Hello' }

async function withInstance(handler, defaults = {}, clientOptions = {}, options = {}) {
  const { baseUrl, seen } = await serve(handler)
  const instance = axios.create({ baseURL: baseUrl, ...defaults })
  const client = createAxiosClient({ instance, ...clientOptions })
  const cache = createCache({ clock: testClock() })
  const api = createResource({ name: 'posts', url: '/posts', client, cache, ...options }).getApiHandlers()
  return { api, seen, instance, client, baseUrl }
}

test("the instance's base URL, headers, params and serializer apply", async () => {
  const type = 'application/vnd.api+json'
  const { api, seen, client, baseUrl } = await withInstance(reply(post), {
    headers: { Accept: type, 'Content-Type': type, 'X-App': 'demo' },
    params: { v: 2 },
    paramsSerializer: { indexes: true },
  })
  await api.put(7, post, { params: { a: [5] } })
  expect(decodeURIComponent(seen[0].url)).toBe('/posts/7?v=2&a[0]=5')
  expect(seen[0].headers).toMatchObject({ accept: type, 'content-type': type, 'x-app': 'demo' })
  expect(client.baseUrl).toBe(baseUrl)
})

test("an instance's JSON type does not flatten a form", async () => {
  const { api, seen } = await withInstance(reply(post), { headers: { 'Content-Type': 'application/json' } })
  const form = new FormData()
  form.set('title', 'A')
  await api.create(form)
  expect(seen[0].headers['content-type']).toMatch(/^multipart\/form-data; boundary=/)
})

test("a request interceptor can change url, params, data and headers, but not the caller's objects", async () => {
  const { api, seen, instance } = await withInstance(reply(post))
  instance.interceptors.request.use((config) => {
    config.url = `/v2${config.url}`
    config.params.page += 1
    config.data.by = 'me'
    config.headers.Authorization = 'token'
    return config
  })
  const [body, params] = [{ title: 'A' }, { page: 1 }]
  await api.create(body, { params })
  expect(seen[0]).toMatchObject({ url: '/v2/posts?page=2', text: '{"title":"A","by":"me"}' })
  expect(seen[0].headers.authorization).toBe('token')
  expect([body, params]).toEqual([{ title: 'A' }, { page: 1 }])
})

test('a request interceptor that throws leaves the write unsent', async () => {
  const { api, instance } = await withInstance(reply(post))
  const cause = new Error('signed out')
  instance.interceptors.request.use(() => Promise.reject(cause))
  expect(await failure(api.create({}))).toMatchObject({ code: 'invalid', outcome: 'unsent', cause })
})

test.each([
  ['changes the data', (response) => ({ ...response, data: response.data.result })],
  ['returns the data alone', (response) => response.data.result],
])('a response interceptor that %s sees JSON, and the headers survive', async (_, unwrap) => {
  const handler = inTurn(reply({ result: post }, 200, { etag: '"1"' }), reply({ result: post }))
  const { api, instance, seen } = await withInstance(handler, {}, {}, { etag: true })
  instance.interceptors.response.use(unwrap)
  expect(await api.get(7)).toEqual(post)
  await api.get(7)
  expect(seen[1].headers['if-none-match']).toBe('"1"')
})

test('an error interceptor sees the decoded error, and can replay the request', async () => {
  const { api, seen, instance } = await withInstance(inTurn(reply({ why: 'expired' }, 401), reply(post)))
  instance.interceptors.response.use(undefined, (error) => {
    error.config.headers.Authorization = `after ${error.response.data.why}`
    return instance(error.config)
  })
  expect(await api.create({ title: 'A' }, { params: { v: 1 } })).toEqual(post)
  expect(seen[1]).toMatchObject({ url: '/posts?v=1', text: '{"title":"A"}' })
  expect(seen[1].headers.authorization).toBe('after expired')
})

test('an error interceptor is not called for a 304', async () => {
  const handler = inTurn(reply(post, 200, { etag: '"1"' }), reply('', 304))
  const { api, instance } = await withInstance(handler, {}, {}, { etag: true })
  const onError = vi.fn()
  instance.interceptors.response.use(undefined, onError)
  await api.get(7)
  expect(await api.get(7)).toEqual(post)
  expect(onError).not.toHaveBeenCalled()
})

test("the app's own error becomes the cause, and the status survives", async () => {
  const { api, instance } = await withInstance(reply({ why: 'no' }, 422))
  const cause = new Error('Please check the form')
  instance.interceptors.response.use(undefined, () => Promise.reject(cause))
  const error = await failure(api.create({}))
  expect(error).toMatchObject({ code: 'http', status: 422, body: { why: 'no' }, outcome: 'rejected', cause })
})

test('a response that an interceptor rejects with is no cause, as it holds credentials', async () => {
  const { api, instance } = await withInstance(reply({}, 422), { headers: { Authorization: 'SECRET' } })
  instance.interceptors.response.use(undefined, (error) => Promise.reject(error.response))
  expect(inspect(await failure(api.get(7)), { depth: 20 })).not.toContain('SECRET')
})

test('onUnauthorized works behind an interceptor that replaces errors', async () => {
  const { api, instance } = await withInstance(
    inTurn(reply({}, 401), reply(post)),
    {},
    { onUnauthorized() {} },
  )
  instance.interceptors.response.use(undefined, () => Promise.reject(new Error('failed')))
  expect(await api.get(7)).toEqual(post)
})

test('a 200 that an interceptor refuses is not retried', async () => {
  const { api, instance, seen } = await withInstance(reply({ ok: false }))
  instance.interceptors.response.use(() => Promise.reject(new Error('not ok')))
  expect((await failure(api.get(7))).message).toContain('not ok')
  expect(seen).toHaveLength(1)
})

test.each([() => {}, (error) => error, () => ({ id: 7 })])(
  'a failed write does not succeed because the interceptor %s caught the error',
  async (swallow) => {
    const { api, instance } = await withInstance(inTurn(reply({}, 403), hangUp))
    instance.interceptors.response.use(undefined, swallow)
    expect((await failure(api.delete(7))).status).toBe(403)
    expect(await failure(api.delete(7))).toMatchObject({ code: 'network', outcome: 'unknown' })
  },
)

test('an error interceptor can give a read a fallback value', async () => {
  const { api, instance } = await withInstance(reply({}, 404))
  instance.interceptors.response.use(undefined, () => [])
  expect(await api.list()).toEqual([])
})

test.each([
  ["after axios's own gets JSON", [...axios.defaults.transformResponse, (data) => data.result]],
  ["in place of axios's own gets text", (text) => JSON.parse(text).result],
])('a transformResponse %s', async (_, transformResponse) => {
  const { api } = await withInstance(reply({ result: post }), { transformResponse })
  expect(await api.get(7)).toEqual(post)
})

test('a transformResponse on the global axios applies', async () => {
  const { transformResponse } = axios.defaults
  onTestFinished(() => void Object.assign(axios.defaults, { transformResponse }))
  axios.defaults.transformResponse = [(text) => JSON.parse(text.replace(/\d{16,}/g, '"$&"'))]
  const { api } = await withInstance(reply('{"id":7,"owner":9007199254740993}'))
  expect((await api.get(7)).owner).toBe('9007199254740993')
})

test.each([
  ["an instance from require('axios')", () => createRequire(import.meta.url)('axios').create()],
  ['a transform that parses', () => axios.create({ transformResponse: (text) => JSON.parse(text) })],
  ['no transform', () => axios.create({ transformResponse: [] })],
])('with %s, pages, empty answers and error bodies read as with fetch', async (_, create) => {
  const instance = create()
  const page = (status) => reply('<html>Sign in</html>', status, { 'content-type': 'text/html' })
  const handler = inTurn(reply(post), page(200), page(502), reply('', 204))
  const { api, baseUrl } = await withInstance(handler, {}, { instance })
  instance.defaults.baseURL = baseUrl
  expect(await api.get(7)).toEqual(post)
  expect((await failure(api.patch(7, { title: 'A' }))).code).toBe('parse')
  expect(await failure(api.patch(7, { title: 'A' }))).toMatchObject({
    status: 502,
    body: '<html>Sign in</html>',
  })
  await api.delete(7)
})

test("an instance from require('axios') has the client's parse and maxDepth", async () => {
  const instance = createRequire(import.meta.url)('axios').create()
  const options = { instance, maxDepth: 1, parse: (text) => ({ ...JSON.parse(text), parsed: true }) }
  const { api, baseUrl } = await withInstance(inTurn(reply(post), reply({ id: 7, a: [] })), {}, options)
  instance.defaults.baseURL = baseUrl
  expect((await api.get(7)).parsed).toBe(true)
  expect((await failure(api.get(7))).code).toBe('limit')
})

test('the fetch adapter reports a redirect and a refused connection', async () => {
  const handler = inTurn(reply('', 303, { location: '/login' }), reply({}))
  const { api, instance } = await withInstance(handler, { adapter: 'fetch' })
  expect(await failure(api.delete(7))).toMatchObject({ redirected: true, outcome: 'unknown' })
  instance.defaults.baseURL = await closedPort()
  expect(await failure(api.delete(7))).toMatchObject({ code: 'network', outcome: 'unsent' })
})

test('a write that an interceptor repeats in vain may still have arrived', async () => {
  const { api, instance } = await withInstance(hangUp)
  const baseURL = await closedPort()
  instance.interceptors.response.use(undefined, (error) =>
    error.config.baseURL === baseURL ? Promise.reject(error) : instance({ ...error.config, baseURL }),
  )
  expect(await failure(api.create({}))).toMatchObject({ code: 'network', outcome: 'unknown' })
})

test('an adapter that the platform lacks is a programming error', async () => {
  const { api } = await withInstance(reply(post), { adapter: 'xhr' })
  expect(await failure(api.create({}))).toMatchObject({ code: 'invalid', outcome: 'unsent' })
})

test("the app's error keeps its identity, but not the axios error inside it", async () => {
  const { api, instance } = await withInstance(reply({}, 422), { headers: { Authorization: 'SECRET' } })
  class AppError extends Error {}
  instance.interceptors.response.use(undefined, (cause) => Promise.reject(new AppError('failed', { cause })))
  const error = await failure(api.get(7))
  expect(error.cause).toBeInstanceOf(AppError)
  expect(inspect(error, { depth: 20 })).not.toContain('SECRET')
})

test.each([post, JSON.stringify(post)])('a mock adapter may answer with %j', async (data) => {
  const adapter = (config) => Promise.resolve({ status: 200, headers: {}, data, config })
  const { api } = await withInstance(reply({}, 500), { adapter })
  expect(await api.get(7)).toEqual(post)
})

test("a mock adapter's responseURL is not taken for a redirect", async () => {
  const adapter = (config) =>
    Promise.resolve({ status: 200, headers: {}, data: post, config, request: { responseURL: config.url } })
  expect(await (await withInstance(hangUp, { adapter })).api.create({})).toEqual(post)
})

test("the instance's own time-out is a timeout error", async () => {
  const { api } = await withInstance(() => {}, { timeout: 1 })
  expect(await failure(api.create({}))).toMatchObject({ code: 'timeout', outcome: 'unknown' })
})

test('the ready-made client takes an axios config as its argument', async () => {
  const { baseUrl, seen } = await serve(reply(post))
  const posts = createResource('posts', '/posts', axiosHttpClient, {}, { cache: createCache() })
  await posts.getApiHandlers({ baseURL: baseUrl, headers: { 'X-App': 'demo' }, params: { v: 2 } }).get(7)
  expect(seen[0]).toMatchObject({ url: '/posts/7?v=2', headers: { 'x-app': 'demo' } })
})

import { createFetchClient } from '@restweave/fetch-client'
import { afterEach, expect, test, vi } from 'vitest'
import { failure, reply, setUp } from '../../core/test/http/harness.ts'

const post = { id: 7, title: 'Hello' }
const json = () => Promise.resolve(post)
const noBody = () => Promise.reject(new SyntaxError('Unexpected end of JSON input'))

afterEach(() => void vi.unstubAllGlobals())

function mocking(response) {
  vi.stubGlobal('fetch', vi.fn().mockResolvedValue(response))
  return setUp(createFetchClient, reply({}, 500))
}

test.each([
  ['ok, status and json', { ok: true, status: 200, json }],
  ['json alone', { json }],
  ['a json that is no promise', { ok: true, json: () => post }],
  ['text alone', { ok: true, text: () => Promise.resolve(JSON.stringify(post)) }],
  ['json, and an empty text', { ok: true, json, text: () => Promise.resolve('') }],
  ['headers that only have get', { ok: true, json, headers: { get: () => null } }],
])('a mock response with %s is read', async (_, response) => {
  const { api } = await mocking(response)
  expect(await api.get(7)).toEqual(post)
  expect(await api.create({ title: 'Hello' })).toEqual(post)
})

test.each([
  new Headers({ 'X-Total-Count': '9' }),
  new Map([['X-Total-Count', '9']]),
  { 'X-Total-Count': '9' },
])("a mock response's headers are read from %o", async (headers) => {
  const view = (await mocking({ ok: true, headers, json: () => [post] })).posts.list()
  await view.load()
  expect(view.getState().total).toBe(9)
})

test.each([[{ ok: true, status: 204 }], [{ ok: true, status: 204, json: noBody }]])(
  'a mock response may have no body: %o',
  async (response) => {
    await expect((await mocking(response)).api.delete(7)).resolves.toBeUndefined()
  },
)

test.each([
  [
    { ok: false, status: 422, json },
    { status: 422, body: post },
  ],
  [{ ok: false, status: 403 }, { status: 403 }],
  [{ ok: false }, { status: 500 }],
])('a mock failure is an http error: %o', async (response, details) => {
  expect(await failure((await mocking(response)).api.get(7))).toMatchObject({ code: 'http', ...details })
})

test('a mock that resolves to nothing is a programming error, and is not retried', async () => {
  expect((await failure((await mocking(undefined)).api.get(7))).code).toBe('invalid')
  expect(fetch).toHaveBeenCalledTimes(1)
})

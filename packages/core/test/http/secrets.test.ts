import { inspect } from 'node:util'
import { createNetworkClient } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { clients, failure, reply, setUp } from './harness.ts'

const everyForm = (error) => `${JSON.stringify(error)} ${inspect(error, { depth: 20, showHidden: true })}`

describe.each(clients)('secrets through %s', (_, create) => {
  const headers = {
    authorization: 'SECRET',
    'access-token': 'SECRET',
    'x-api-key': 'SECRET',
    'x-csrf-token': 'SECRET',
    'x-session-id': 'SECRET',
    'x-renewed': 'Bearer SECRET',
    'x-user': 'eyJhbGciOiJub25lIn0.eyJzdWIiOjF9.SECRET',
    location: 'https://ann:SECRET@app.test/login#id_token=SECRET',
    link: '</posts?key=SECRET>; rel="next", </help>; rel="help"',
    'www-authenticate': 'Bearer error="invalid_token"',
    'x-ratelimit-remaining-tokens': '5',
    'x-request-id': 'abc',
    etag: '"a?b"',
  }

  test.each([
    ['a refusal', reply({}, 422, headers)],
    ['an unreadable answer', reply('{', 200, headers)],
    ['a redirect', reply('Found. Redirecting to /login?token=SECRET', 302, headers)],
  ])("the error for %s keeps the answer's headers, but no token", async (_, handler) => {
    const error = await failure((await setUp(create, handler)).api.create({}))
    expect(everyForm(error)).not.toContain('SECRET')
    expect(error.headers).toMatchObject({
      location: 'https://app.test/login',
      link: '</posts>; rel="next", </help>; rel="help"',
      'www-authenticate': 'Bearer error="invalid_token"',
      'x-ratelimit-remaining-tokens': '5',
      'x-request-id': 'abc',
      etag: '"a?b"',
    })
  })

  test("a redirect's broken target is not quoted", async () => {
    const { api } = await setUp(create, reply('', 307, { location: 'http://[/?token=SECRET' }))
    expect(everyForm(await failure(api.get(7, { params: { key: 'SECRET' } })))).not.toContain('SECRET')
    expect(everyForm(await failure(api.create({}, { params: { key: 'SECRET' } })))).not.toContain('SECRET')
  })
})

test.each([
  ['quotes the URL', (url) => new Error(`request to ${url} failed`)],
  ['has a cause that does', (url) => new Error('failed', { cause: Object.assign(new Error(url), { url }) })],
  ['is only text', (url) => `no route to ${url}`],
  ['holds the request', (url) => Object.assign(new Error('failed'), { request: { url } })],
  ['holds the headers', () => ({ status: 400, headers: { 'access-token': 'SECRET' } })],
])('a cause that %s holds no token', async (_, toThrown) => {
  const client = createNetworkClient(() => (request) => Promise.reject(toThrown(request.url)))
  const { api } = await setUp(() => client, reply([]))
  const error = await failure(api.list({ key: 'SECRET' }))
  expect(error.cause).toBeDefined()
  expect(everyForm(error)).not.toContain('SECRET')
})

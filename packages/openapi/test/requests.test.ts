import { expect, test } from 'vitest'
import { document, raw, readable, schema, User } from './documents.ts'
import { connect, fixture } from './harness.ts'

const FORM = 'application/x-www-form-urlencoded'
const list = (style: object) => ({ schema: schema(['string']), ...style })

async function send(label: string, operation: object, argument: unknown, options?: object) {
  const { api, requests } = await connect(
    document({ [label]: { operationId: 'it', ...operation } }),
    {},
    options,
  )
  const result = await api.it.call(argument)
  return { ...requests[0]!, result }
}

test("a write's argument is split into its path, its query and its body", async () => {
  const operation = { query: { dryRun: 'boolean' }, body: { name: 'string' } }
  const sent = await send('POST /teams/{team-id}/jobs', operation, { team_id: 1, dryRun: true, name: 'a b' })
  expect(sent).toMatchObject({ line: 'POST /teams/1/jobs?dryRun=true', body: '{"name":"a b"}' })
})

test('an operation with no body is sent none', async () => {
  const sent = await send('DELETE /caches/{key}', { query: { ref: 'string' } }, { key: 'k', ref: 'a b&c' })
  expect(sent).toMatchObject({ line: 'DELETE /caches/k?ref=a%20b%26c', body: '' })
  expect(sent.headers['content-type']).toBeUndefined()
})

test.each([
  ['shares a name with a param', { name: 'string' }, { name: 'new' }],
  ['is an array', ['integer'], [1, 2]],
  ['may have any field', raw({ type: 'object' }), { name: 'any' }],
])('a body that %s goes in a field of its own', async (_, body, value) => {
  const sent = await send('PUT /vars/{name}', { body }, { name: 'old', body: value })
  expect(sent).toMatchObject({ line: 'PUT /vars/old', body: JSON.stringify(value) })
})

test('a path param and a query param may share a name', async () => {
  const sent = await send('GET /files/{path}', { query: { path: 'string' } }, { pathInPath: 'a', path: 'b' })
  expect(sent.line).toBe('GET /files/a?path=b')
})

test.each([{}, { arrayFormat: 'brackets' }])(
  'arrays are spelt in the style of each param, by a client with %j',
  async (client) => {
    const query = {
      a: list({ explode: false }),
      b: list({ style: 'pipeDelimited' }),
      c: list({ style: 'deepObject' }),
    }
    const sent = await send('GET /search', { query }, { a: ['1', '2'], b: ['3', '4'], c: ['5'] }, { client })
    expect(decodeURIComponent(sent.line)).toBe('GET /search?a=1,2&b=3|4&c[0]=5')
  },
)

test('an object param in the default style is spread over the query', async () => {
  const sent = await send('GET /search', { query: { paging: { page: 'integer' } } }, { page: 2 })
  expect(sent.line).toBe('GET /search?page=2')
})

test('params in the middle of a segment are filled, and stay text', async () => {
  expect((await send('GET /compare/{base}-{head}', {}, { base: 'a', head: 'b/$&?' })).line).toBe(
    'GET /compare/a-b%2F%24%26%3F',
  )
  expect((await send("POST /find(name='{name}')", {}, { name: "o'k" })).line).toBe("POST /find(name='o''k')")
  await expect(send('GET /compare/{base}-{head}', {}, { base: 'a' })).rejects.toThrow('"head" is missing')
})

test('a form has its nested fields in brackets', async () => {
  const body = { name: 'string', address: { city: 'string' }, items: [{ price: 'string' }] }
  const sent = await send(
    'POST /orders',
    { body, type: FORM },
    { name: 'a&b', address: { city: 'Oslo' }, items: [{ price: 'p' }] },
  )
  expect(sent.headers['content-type']).toBe(FORM)
  expect([...new URLSearchParams(sent.body)]).toEqual([
    ['name', 'a&b'],
    ['address[city]', 'Oslo'],
    ['items[0][price]', 'p'],
  ])
})

test("a resource's write shows at once, though it goes as a form", async () => {
  const spec = document(
    {
      ...readable('/users', 'User'),
      'POST /users/{id}': { body: { name: 'string' }, type: FORM, answer: 'User' },
    },
    { User },
  )
  const { api, requests } = await connect(spec, { 'POST /users/1': { id: 1, name: 'Ada' } })
  api.users.forceUpdate({ id: 1, name: 'A' })
  const saving = api.users.getApiHandlers().patch(1, { name: 'Ada' })
  expect(api.users.getResource(1).name).toBe('Ada')
  await saving
  expect(requests[0]!.body).toBe('name=Ada')
})

test('a create in JSON and an update as a form, both by POST, each keep their encoding', async () => {
  const update = { operationId: 'update', body: { name: 'string' }, type: FORM, answer: 'User' }
  const spec = document(
    {
      ...readable('/users', 'User'),
      'POST /users': { body: 'User', answer: 'User' },
      'POST /users/{id}': update,
    },
    { User },
  )
  const { api, requests } = await connect(spec, {
    'POST /users': { id: 1, name: 'A' },
    'POST /users/1': { id: 1, name: 'B' },
  })
  await api.users.getApiHandlers().create({ name: 'A' })
  await api.update.call({ id: 1, name: 'B' })
  expect(requests.map(({ body }) => body)).toEqual(['{"name":"A"}', 'name=B'])
  expect(api.users.getResource(1).name).toBe('B')
})

test('other media types are named, and text goes as it is', async () => {
  const text = await send('POST /render', { body: 'string', type: 'text/markdown' }, '# Hi')
  expect(text).toMatchObject({ body: '# Hi', headers: { 'content-type': 'text/markdown' } })
  const patch = await send(
    'PATCH /me',
    { body: { a: 'integer' }, type: 'application/merge-patch+json' },
    { a: 1 },
  )
  expect(patch).toMatchObject({
    body: '{"a":1}',
    headers: { 'content-type': 'application/merge-patch+json' },
  })
})

test('an answer that has only a JSON type of its own is asked for by it', async () => {
  const { headers } = await send(
    'GET /me',
    { answer: { id: 'string' }, answerType: 'application/hal+json' },
    undefined,
  )
  expect(headers.accept).toBe('application/hal+json')
})

test('a HEAD request resolves to the headers', async () => {
  expect(await send('HEAD /ping', {}, undefined)).toMatchObject({
    line: 'HEAD /ping',
    result: { 'x-answered': 'yes' },
  })
})

test('an answer that is not JSON is read as text or as a file', async () => {
  const spec = document({
    'GET /log': { operationId: 'log', answer: 'string', answerType: 'text/plain' },
    'GET /logo': { operationId: 'logo', answer: 'string', answerType: 'image/png' },
  })
  const { api } = await connect(spec, { 'GET /log': '12', 'GET /logo': 'PNG' })
  expect(await api.log.call()).toBe('12')
  expect(await (await api.logo.call()).text()).toBe('PNG')
})

test("Swagger 2's arrays, bodies and files are sent as it says", async () => {
  const { api, requests } = await connect(fixture('shop.swagger.yaml'), {
    'POST /pets': { id: 1, name: 'Rex' },
  })
  await api.pets.getApiHandlers().list({ tags: ['a', 'b'] })
  await api.pets.getApiHandlers().create({ name: 'Rex' })
  await api.upload.call({ file: new File(['bytes'], 'rex.png'), caption: 'Rex' })

  expect(requests[0]!.line).toBe('GET /pets?tags=a%2Cb')
  expect(requests[1]!.body).toBe('{"name":"Rex"}')
  const form = await new Response(requests[2]!.body, { headers: requests[2]!.headers }).formData()
  expect(form.get('caption')).toBe('Rex')
  expect(await (form.get('file') as File).text()).toBe('bytes')
})

test('an operation goes to a server of its own only if the config says so', async () => {
  const servers = [{ url: 'https://uploads.example.test' }]
  const { api, lines, operation } = await connect(
    document({ 'POST /files': { operationId: 'upload', servers } }),
  )
  await api.upload.call()
  expect(lines()).toEqual(['POST /files'])
  expect(operation('POST /files').reason).toContain(
    '{"operations":{"POST /files":{"server":"https://uploads.example.test"}}}',
  )
})

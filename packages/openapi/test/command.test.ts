import { existsSync } from 'node:fs'
import prettier from 'prettier'
import { describe, expect, test } from 'vitest'
import { run } from '../src/command.ts'
import { document, raw, readable, User } from './documents.ts'
import { connect, fixture, generate, project, serve } from './harness.ts'

const users = document(readable('/users', 'User'), { User })
const tracker = fixture('tracker/openapi.yaml')

test('the module reads as this example does, and the summary says what is in it', async () => {
  const { code, summary } = await generate(tracker)
  await expect(code).toMatchFileSnapshot(fixture('tracker/api.ts.txt'))
  expect(summary).toContain('3 resources with 3 relations: users, labels, issues')
  expect(summary).toContain('11 operations: 8 handlers, 1 route, 2 endpoints, 0 skipped')
})

test("the module is formatted by the project's Prettier settings", async () => {
  const settings = { useTabs: true, printWidth: 60 }
  const many = Object.fromEntries(Array.from({ length: 70 }, (_, index) => [`POST /jobs${index}/{id}`, {}]))
  const { code } = await generate(document(many), { files: { '.prettierrc': settings } })
  expect(await prettier.format(code, { ...settings, parser: 'typescript' })).toBe(code)
})

test('--check fails while the output is missing or out of date, and writes nothing', async () => {
  const { at, run, read, write } = project({ 'spec.json': users })
  await expect(run(at('spec.json'), '--check')).rejects.toThrow('out of date')
  expect(existsSync(at('api.ts'))).toBe(false)

  await run(at('spec.json'))
  write('api.ts', read('api.ts').replaceAll('\n', '\r\n'))
  expect(await run(at('spec.json'), '--check')).toContain('up to date')

  write('spec.json', document(readable('/people', 'User'), { User }))
  await expect(run(at('spec.json'), '--check')).rejects.toThrow('out of date')
})

test('--only keeps the matching paths and those below them, and reports the rest', async () => {
  const { report, code, operation } = await generate(tracker, {
    flags: ['--only', '/projects/*/issues', '--only', '/me'],
  })
  expect(report.resources.map((one: any) => one.export)).toEqual(['issues'])
  expect(operation('GET /users')).toMatchObject({ as: 'skipped', reason: 'It is outside --only' })
  expect(operation('GET /me').as).toBe('endpoint')
  expect(code).not.toContain('NewUser')
  await expect(generate(tracker, { flags: ['--only', '/nothing'] })).rejects.toThrow('matches no path')
})

test.each([
  [[], 'Give a document'],
  [['spec.json', '--out', 'api.ts'], 'Give --client'],
  [['spec.json', '--out', 'api.ts', '--client', './client.js', '--fast'], "Unknown option '--fast'"],
  [['spec.json', '--out', 'src/client.ts', '--client', './client.js'], 'one would be overwritten'],
  [['spec.json', '--out', 'api.js', '--client', './client.js'], 'should end in .ts'],
  [
    ['absent.json', '--out', 'api.ts', '--client', './client.js'],
    'absent.json cannot be read: there is no such file',
  ],
])('the arguments %j are refused', async (args, message) => {
  await expect(run(args)).rejects.toThrow(message)
})

describe('a broken document gets its cause and its place, and the old output stays', () => {
  const head = 'openapi: 3.0.0\npaths:\n  /a:\n    get:\n'
  const answering = (schema: string) =>
    `${head}      responses:\n        200:\n          content:\n            application/json:\n              schema: ${schema}\n`
  test.each([
    ['bad YAML', `${head}      summary: [a\n  b: c`, /spec\.yaml:6:\d+: /],
    ['bad JSON', '{\n "openapi": "3.0.0"\n "paths": {}\n}', /spec\.yaml:3:2: Expected ','/],
    ['an empty file', '', /spec\.yaml:1:\d: expected an OpenAPI document/],
    ['another kind of file', 'name: x', /no OpenAPI document/],
    ['a later version', 'info: {}\nopenapi: 4.0.0', /spec\.yaml:2:10: version 4.0.0 is not supported/],
    ['no paths', 'openapi: 3.1.0', /no operations/],
    [
      'a nameless parameter',
      `${head}      parameters:\n        - in: query`,
      /spec\.yaml:6:11: the parameter has no "name"/,
    ],
    ['a schema that is text', answering('User'), /spec\.yaml:9:23: expected a schema, but found "User"/],
    [
      'a reference to nothing',
      answering("{ $ref: '#/User' }"),
      /spec\.yaml:9:31: the reference "#\/User" cannot be followed/,
    ],
    ['a missing file', answering("{ $ref: 'gone.yaml' }"), /spec\.yaml:9:31: .*gone\.yaml cannot be read/],
    [
      'a fault in another file',
      answering("{ $ref: 'other.yaml' }"),
      /other\.yaml:2:13: expected an object, but found a list/,
    ],
    [
      'a loop of references',
      `${answering("{ $ref: '#/A' }")}A: { $ref: '#/A' }`,
      /spec\.yaml:9:23: references go round in a circle/,
    ],
    [
      'a legacy code page',
      Buffer.from('openapi: 3.0.0\ninfo: { title: Café }', 'latin1'),
      /spec\.yaml:2: the text is not valid utf-8/,
    ],
  ])('%s', async (_, text, message) => {
    const { at, run, read } = project({
      'spec.yaml': text,
      'other.yaml': 'type: object\nproperties: [a]',
      'api.ts': 'old',
    })
    await expect(run(at('spec.yaml'))).rejects.toThrow(message)
    expect(read('api.ts')).toBe('old')
  })
})

test.each([
  [{ resource: {} }, /config\.json:2:\d+: there is no option "resource"/],
  [{ resources: { '/user': {} } }, /config\.json:3:\d+: \/user is no resource/],
  [{ resources: { '/users': { scoped: 'yes' } } }, /config\.json:4:\d+: expected true or false/],
  [{ resources: { '/users': { primaryKey: 'nick' } } }, /"nick" is no string or number/],
  [{ resources: { '/users': { name: 'client' } } }, /"client" is taken/],
  [{ resources: { '/users': { relations: { boss: '/users' } } } }, /no field "boss"/],
  [{ schemas: { Person: '/users' } }, /no operation uses a schema named "Person"/],
  [{ operations: { 'GET /user': {} } }, /no operation "GET \/user"/],
])('the config %j is refused', async (config, message) => {
  await expect(generate(users, { config })).rejects.toThrow(message)
})

test('the config overrides the name, key, summaries and pagination of a resource', async () => {
  const pagination = { by: 'offset', pageSize: 5 }
  const config = {
    resources: { '/users': { name: 'people', primaryKey: 'email', summaries: true, pagination } },
  }
  const { api, lines } = await connect(users, {}, { config })
  await api.people.pages().load()
  expect(api.people.config).toMatchObject({ primaryKey: 'email', summaries: true })
  expect(lines()).toEqual(['GET /users?offset=0&limit=5'])
})

test.each([
  ['a byte-order mark', (text: string) => `\ufeff${text}`],
  ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16, big end first and unmarked', (text: string) => Buffer.from(text, 'utf16le').swap16()],
])('a document saved with %s gives the same module', async (_, save) => {
  const { at, run, read } = project({ 'spec.json': save(JSON.stringify(users)) })
  await run(at('spec.json'))
  expect(read('api.ts')).toBe((await generate(users)).code)
})

test('a document may be a URL, but a remote reference is fetched only with --allow-remote', async () => {
  const { url, lines, answers } = await serve({
    'GET /user.json': { properties: { id: { type: 'integer' } } },
  })
  answers['GET /spec'] = document({ 'GET /users/{id}': { answer: raw({ $ref: `${url}/user.json` }) } })

  await expect(generate(`${url}/spec`)).rejects.toThrow('user.json is remote. Pass --allow-remote')
  expect(lines()).toEqual(['GET /spec'])
  expect((await generate(`${url}/spec`, { flags: ['--allow-remote'] })).resource('users').primaryKey).toBe(
    'id',
  )
})

import { spawn } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { fetchDocument } from '../fetch-documents.js'
import { generate, ORIGIN } from './generated.ts'
import { call, follow, readDocument } from './operations.ts'

const modules = join(import.meta.dirname, '../node_modules')
const example = (name: string) => () => join(modules, '@readme/oas-examples', name)

async function freePort(): Promise<number> {
  const server = createServer()
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  const { port } = server.address() as any
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** All that Prism needs to judge these requests. Credentials are the client's business, and answers are slow to mock. */
function requestsOnly(document: any, uses: any[]) {
  const paths: any = {}
  for (const { method, path } of uses) {
    const { parameters, [method.toLowerCase()]: operation } = follow(document, document.paths[path])
    const bare = {
      ...operation,
      security: [],
      callbacks: undefined,
      responses: { 204: { description: 'Accepted' } },
    }
    paths[path] = { ...paths[path], parameters, [method.toLowerCase()]: bare }
  }
  // Prism takes a Swagger 2 operation with no `consumes` to accept no body at all.
  const copy = {
    ...(document.swagger && { consumes: ['application/json'] }),
    ...document,
    paths,
    webhooks: undefined,
    'x-webhooks': undefined,
    components: {},
    definitions: undefined,
  }
  const wanted = [JSON.stringify(paths)]
  for (const text of wanted)
    for (const [, $ref] of text.matchAll(/"\$ref":"(#[^"]+)"/g)) {
      const steps = $ref!.split('/').slice(1)
      const name = steps.pop()!
      const [from, to] = [document, copy].map((root) => steps.reduce((at, step) => (at[step] ??= {}), root))
      if (!to[name]) wanted.push(JSON.stringify((to[name] = from[name])))
    }
  return copy
}

async function startPrism(file: string): Promise<string> {
  const port = await freePort()
  const args = [
    join(modules, '@stoplight/prism-cli/dist/index.js'),
    'mock',
    file,
    '--host',
    '127.0.0.1',
    '--port',
    `${port}`,
    '--multiprocess=false',
  ]
  const prism = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] })
  onTestFinished(() => void prism.kill())
  await new Promise((resolve, reject) => {
    prism.stdout.on('data', (text) => String(text).includes('listening') && resolve(undefined))
    prism.on('exit', () => reject(new Error('Prism did not start')))
  })
  return `http://127.0.0.1:${port}`
}

async function setUp(file: string, globs: string[] = []) {
  const document = readDocument(file)
  const generated = await generate(file, ...globs.flatMap((glob) => ['--only', glob]))
  const uses = generated.report.operations.filter(({ as }: any) => as !== 'skipped')
  // Given a form's `encoding`, Prism invents an empty object for each nested field that was not sent, and refuses that.
  const withoutEncoding = (key: string, value: unknown) => (key === 'encoding' ? undefined : value)
  writeFileSync(
    join(generated.dir, 'prism.json'),
    JSON.stringify(requestsOnly(document, uses), withoutEncoding),
  )
  const prism = await startPrism(join(generated.dir, 'prism.json'))
  const verdicts: string[] = []
  const api = await generated.load(async (url, init) => {
    const response = await fetch(String(url).replace(ORIGIN, prism), init)
    verdicts.push(response.ok ? 'accepted' : `${init!.method} ${url}: ${await response.clone().text()}`)
    return response
  })
  return { api, uses, verdicts, send: (use: any) => call(api, generated, document, use)[1] }
}

test.each([
  ['a Swagger 2 pet store', example('2.0/json/petstore.json'), []],
  ['an OpenAPI 3.0 pet store', example('3.0/yaml/petstore.yaml'), []],
  ['an OpenAPI 3.1 railway', example('3.1/yaml/train-travel.yaml'), []],
  ["GitHub's issues and labels", () => fetchDocument('GitHub'), ['/repos/*/*/issues', '/repos/*/*/labels']],
  [
    "Stripe's products and prices",
    () => fetchDocument('Stripe'),
    ['/v1/products', '/v1/prices', '/v1/coupons'],
  ],
  ["Okta's groups", () => fetchDocument('Okta'), ['/api/v1/groups']],
])('Prism accepts a request for each operation of %s', async (_, file, globs) => {
  const { uses, verdicts, send } = await setUp(file(), globs)
  // Prism's answers are empty, so only its verdict counts.
  for (const use of uses) await send(use).catch(() => {})
  expect(verdicts).toEqual(uses.map(() => 'accepted'))
})

test('Prism refuses a body that the document forbids', async () => {
  const { api, verdicts } = await setUp(example('3.0/json/petstore-expanded.json')())
  await expect(api.pets.getApiHandlers().create({ tag: 'nameless' })).rejects.toMatchObject({ status: 422 })
  expect(verdicts[0]).toContain('name')
})

// The module that `restweave-openapi` writes from the document that the FastAPI server serves, with no edit.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll } from 'vitest'
import { run } from '../../../packages/openapi/src/command.ts'
import { conform } from './conformance.ts'
import { useServer } from './servers.ts'

const server = useServer('fastApi')
const dir = mkdtempSync(join(tmpdir(), 'restweave-openapi-'))
const at = (name: string) => join(dir, name)

beforeAll(async () => {
  const dependencies = { '@restweave/core': '*', '@restweave/presets': '*' }
  // The server's own pages hold a hundred, and the suite has seven books.
  const pagination = { by: 'offset', offset: 'skip', pageSize: 3 }
  writeFileSync(at('package.json'), JSON.stringify({ dependencies }))
  writeFileSync(at('config.json'), JSON.stringify({ resources: { '/books': { pagination } } }))
  writeFileSync(
    at('client.js'),
    'export const current = {}\nexport const client = (...args) => current.client(...args)',
  )
  await run([
    `${server.url}/openapi.json`,
    '--out',
    at('api.ts'),
    '--client',
    './client.js',
    '--config',
    at('config.json'),
  ])
})

afterAll(() => rmSync(dir, { recursive: true }))

conform(server, {
  lacks: ['early total', 'batches'],
  async resources({ client, cache }) {
    const [{ current }, { authors, books, tags }] = await Promise.all([
      import(at('client.js')),
      import(at('api.ts')),
    ])
    current.client = client
    return { authors: authors.in(cache), books: books.in(cache), tags: tags.in(cache) }
  },
})

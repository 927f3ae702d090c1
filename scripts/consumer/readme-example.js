import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { findSamples } from '../markdown.js'
import { root } from '../workspace.js'
import { startServer } from './server.js'

const EXAMPLE_URL = 'http://localhost:3000'

/** Runs the README's first example in a project against a real server. `adapt` may rewrite its imports. */
export const runReadmeExample = async (project, adapt = (source) => source) => {
  const source = findSamples(readFileSync(join(root, 'README.md'), 'utf8'))[0]?.lines.join('\n')
  assert.ok(source?.includes(EXAMPLE_URL), `The README's first example must talk to ${EXAMPLE_URL}.`)

  const server = await startServer()
  const output = await project.compileAndRun('example.ts', adapt(source).replaceAll(EXAMPLE_URL, server.url))
  assert.match(output, /Hello by Ada$[^]*Hello by Grace$/m)
  assert.deepEqual(server.rows().users, [{ id: 1, name: 'Grace' }])
}

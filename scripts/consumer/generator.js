import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../command.js'
import { root } from '../workspace.js'
import { current, env } from './project.js'

const CLIENT = `import { createFetchClient } from 'restweave/fetch-client'
export const client = createFetchClient()`

const PROGRAM = `import { issues, users } from './api.js'
const web = issues.at({ project: 'web' })
web.forceUpdate({ number: 1, author: { login: 'ada', name: 'Ada' } })
users.forceUpdate({ login: 'ada', name: 'Ada L.' })
console.log(web.getResource(1)?.author.name)`

/** Runs the generator in a project installed from git: first without its optional peers, then with them. */
export const runGenerator = async ({ dir, install, compileAndRun }) => {
  const document = join(root, 'packages/openapi/test/fixtures/tracker/openapi.yaml')
  const args = ['restweave-openapi', document, '--out', 'api.ts', '--client', './client.js']
  const generate = () => run('npm', ['exec', '--no', '--', ...args], { cwd: dir, env })
  await assert.rejects(generate, /npm install --save-dev @redocly\/openapi-core prettier/)

  const { devDependencies } = JSON.parse(readFileSync(join(root, 'packages/openapi/package.json'), 'utf8'))
  await install([`@redocly/openapi-core@${devDependencies['@redocly/openapi-core']}`, current('prettier')])
  await generate()
  writeFileSync(join(dir, 'client.ts'), CLIENT)
  assert.equal((await compileAndRun('generated.ts', PROGRAM)).trim(), 'Ada L.')
}

// Runs the built command as a user would, and loads what it wrote against the built packages.
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import { afterAll } from 'vitest'

const root = join(import.meta.dirname, '../../..')
const scratch = mkdtempSync(join(tmpdir(), 'restweave-openapi-'))
const require = createRequire(join(root, 'package.json'))
const node = (args: string[], cwd: string) => promisify(execFile)(process.execPath, args, { cwd })

afterAll(() => rmSync(scratch, { recursive: true }))

export const ORIGIN = 'http://api.example.test'

/** Processor time, unlike the clock's, does not depend on what else the machine is doing. */
const PRINT_CPU_TIME = `data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.cpuUsage())))`

const CLIENT = `import { createFetchClient } from '@restweave/fetch-client'

export const network = { fetch }
export const client = createFetchClient({ baseUrl: '${ORIGIN}', fetch: (url, init) => network.fetch(url, init) })
`

export async function generate(spec: string, ...flags: string[]) {
  const dir = mkdtempSync(join(scratch, 'app-'))
  const packages = ['core', 'fetch-client', 'presets']
  mkdirSync(join(dir, 'node_modules/@restweave'), { recursive: true })
  for (const name of packages)
    symlinkSync(join(root, 'packages', name), join(dir, 'node_modules/@restweave', name))
  const dependencies = Object.fromEntries(packages.map((name) => [`@restweave/${name}`, '*']))
  writeFileSync(join(dir, 'package.json'), JSON.stringify({ type: 'module', dependencies }))
  writeFileSync(join(dir, 'client.ts'), CLIENT)

  const command = [
    join(root, 'packages/openapi/dist/bin.js'),
    spec,
    '--out',
    'api.ts',
    '--client',
    './client.js',
  ]
  const { stderr } = await node(
    ['--import', PRINT_CPU_TIME, ...command, '--report', 'report.json', ...flags],
    dir,
  )
  const { user, system } = JSON.parse(stderr)
  const seconds = (user + system) / 1e6

  const bundle = async (contents: string, options = {}) => {
    const stdin = { contents, resolveDir: dir }
    const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false, ...options })
    return outputFiles[0]!.text
  }
  return {
    dir,
    seconds,
    bundle,
    code: readFileSync(join(dir, 'api.ts'), 'utf8'),
    report: JSON.parse(readFileSync(join(dir, 'report.json'), 'utf8')),
    /** A new copy of the module and its cache. `send` stands in for `fetch`. */
    async load(send: typeof fetch) {
      const file = join(mkdtempSync(join(dir, 'bundle-')), 'api.cjs')
      const entry = `export * as api from './api.ts'; export { network } from './client.ts'`
      writeFileSync(file, await bundle(entry, { format: 'cjs' }))
      const { api, network } = require(file)
      network.fetch = send
      return api
    },
  }
}

export type Generated = Awaited<ReturnType<typeof generate>>

/** What `tsc --strict` has to say of these modules. */
export async function typeErrors(...modules: Generated[]): Promise<string> {
  const options = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2022']
  const files = modules.map(({ dir }) => join(dir, 'api.ts'))
  return node([require.resolve('typescript/bin/tsc'), ...options, ...files], scratch).then(
    () => '',
    (error) => error.stdout || error.message,
  )
}

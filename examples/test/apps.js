// Where the examples are built and how they are run. They are copied out of the checkout, so that they can find
// nothing but what they install.
import { createHash } from 'node:crypto'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { root } from '../../scripts/workspace.js'

const folder = join(
  tmpdir(),
  `restweave-examples-${createHash('sha1').update(root).digest('hex').slice(0, 8)}`,
)

const next = (env) => ({
  example: 'next',
  dir: join(folder, 'next'),
  env: (apiUrl) => ({ ...env, NEXT_PUBLIC_API_URL: apiUrl, NEXT_TELEMETRY_DISABLED: '1' }),
  build: ['node_modules/next/dist/bin/next', 'build'],
  start: (port) => ['node_modules/next/dist/bin/next', 'start', '-H', '127.0.0.1', '-p', port],
  dev: (port) => ['node_modules/next/dist/bin/next', 'dev', '-H', '127.0.0.1', '-p', port],
})

const NUXT = 'node_modules/nuxt/bin/nuxt.mjs'

/** With `scoped`, the app installs and imports those packages in place of the root one. `project` is its root folder. */
const nuxt = ({ scoped, project = '.' }) => ({
  example: 'nuxt',
  scoped,
  dir: join(folder, scoped ? 'nuxt-scoped' : 'nuxt'),
  env: (apiUrl) => ({ NUXT_API_URL: apiUrl, NUXT_TELEMETRY_DISABLED: '1', HOST: '127.0.0.1' }),
  build: [NUXT, 'build', project],
  start: () => [join(project, '.output/server/index.mjs')],
  dev: (port) => [NUXT, 'dev', project, '--no-fork', '--host', '127.0.0.1', '--port', port],
})

const scoped = ['core', 'fetch-client', 'pinia', 'devtools', 'nuxt'].map((name) => `@restweave/${name}`)

export const apps = {
  next: next({}),
  'next-classic': next({ CLASSIC: '1' }),
  nuxt: nuxt({}),
  'nuxt-scoped': nuxt({ scoped }),
  'nuxt-no-module': nuxt({ project: 'no-module' }),
  'nuxt-no-module-scoped': nuxt({ scoped, project: 'no-module' }),
}

/** Next writes the API's URL into its build, so the tests must serve the API on the port that the build used. */
export const portFile = (name) => join(folder, `${name}.port`)

// pnpm's NODE_PATH would let an app find the workspace's packages.
export const baseEnv = { ...process.env, NODE_PATH: '' }

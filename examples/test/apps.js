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

export const apps = {
  next: next({}),
  'next-classic': next({ CLASSIC: '1' }),
  nuxt: {
    example: 'nuxt',
    dir: join(folder, 'nuxt'),
    env: (apiUrl) => ({ NUXT_API_URL: apiUrl, NUXT_TELEMETRY_DISABLED: '1', HOST: '127.0.0.1' }),
    build: ['node_modules/nuxt/bin/nuxt.mjs', 'build'],
    start: () => ['.output/server/index.mjs'],
    dev: (port) => [
      'node_modules/nuxt/bin/nuxt.mjs',
      'dev',
      '--no-fork',
      '--host',
      '127.0.0.1',
      '--port',
      port,
    ],
  },
}

/** Next writes the API's URL into its build, so the tests must serve the API on the port that the build used. */
export const portFile = (name) => join(folder, `${name}.port`)

// pnpm's NODE_PATH would let an app find the workspace's packages.
export const baseEnv = { ...process.env, NODE_PATH: '' }

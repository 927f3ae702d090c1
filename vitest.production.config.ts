// Runs tests on the built production files. `PRODUCTION_TESTS=all` runs every package's, of which those that
// match a remedy or import core's internals fail.
import { join } from 'node:path'
import { defineConfig } from 'vitest/config'
import { pathIn } from './scripts/build/exports.js'
import base, { aliasEntries } from './vitest.config.ts'

const PROMISES = ['guarantees/**/*', 'snapshot*', 'snapshot/**/*', 'persist/**/format*', 'production/*']

/** The ends of the names of tests that expect a remedy. production/build.test.ts checks their causes. */
const MATCH_A_REMEDY = ['changes nothing a newer format']

export default defineConfig({
  resolve: {
    alias: aliasEntries(({ target, isPlain }, dir) =>
      join(dir, isPlain ? target : pathIn('production', target)),
    ),
  },
  test: {
    ...base.test,
    exclude: ['**/node_modules/**'],
    testNamePattern: new RegExp(`^(?!.*(${MATCH_A_REMEDY.join('|')})$)`),
    include:
      process.env.PRODUCTION_TESTS === 'all'
        ? ['packages/*/test/**/*.test.{ts,tsx}']
        : PROMISES.map((name) => `packages/core/test/${name}.test.ts`),
  },
})

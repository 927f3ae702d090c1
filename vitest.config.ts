import { join } from 'node:path'
import { defineConfig } from 'vitest/config'
import { packages, root } from './scripts/workspace.js'

/** Resolves each `@restweave/*` entry to the file that `locate` gives for it. */
export const aliasEntries = (locate) =>
  packages.flatMap(({ dir, entries }) =>
    entries.map((entry) => ({ find: new RegExp(`^${entry.specifier}$`), replacement: locate(entry, dir) })),
  )

export default defineConfig({
  resolve: {
    alias: [
      { find: '#binding-kit', replacement: join(root, 'packages/binding-kit/src/index.ts') },
      ...aliasEntries(({ source }) => source),
    ],
  },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.{ts,tsx}', 'scripts/**/*.test.js'],
    exclude: ['**/node_modules/**', 'packages/*/test/production/**'],
    // An optimization under way on another thread holds its function's closure, and so whatever a test expects to go.
    execArgv: ['--expose-gc', '--no-concurrent-recompilation'],
    // Only a guard against hangs: the other checks run beside these tests and compete for the processor.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    typecheck: { include: ['packages/*/test/**/*.test-d.{ts,tsx}'], tsconfig: 'tsconfig.type-tests.json' },
  },
})

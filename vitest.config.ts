import { join } from 'node:path'
import { defineConfig } from 'vitest/config'
import { packages, root } from './scripts/workspace.js'

export default defineConfig({
  resolve: {
    alias: [
      { find: '#binding-kit', replacement: join(root, 'packages/binding-kit/src/index.ts') },
      ...packages
        .flatMap(({ entries }) => entries)
        .map(({ specifier, source }) => ({ find: new RegExp(`^${specifier}$`), replacement: source })),
    ],
  },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.{ts,tsx}', 'scripts/**/*.test.js'],
    execArgv: ['--expose-gc'],
    // Only a guard against hangs: the other checks run beside these tests and compete for the processor.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    typecheck: { include: ['packages/*/test/**/*.test-d.{ts,tsx}'], tsconfig: 'tsconfig.type-tests.json' },
  },
})

import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const packages = fileURLToPath(new URL('./packages', import.meta.url))

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@restweave\/core\/(.+)$/, replacement: `${packages}/core/src/$1/index.ts` },
      { find: /^@restweave\/([^/]+)$/, replacement: `${packages}/$1/src/index.ts` },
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

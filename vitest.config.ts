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
  test: { include: ['packages/*/test/**/*.test.{ts,tsx}'], execArgv: ['--expose-gc'] },
})

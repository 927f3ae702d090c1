import { defineConfig } from 'vitest/config'
import workspace from '../../vitest.config.ts'

export default defineConfig({
  resolve: workspace.resolve,
  test: {
    root: import.meta.dirname,
    include: ['test/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
})

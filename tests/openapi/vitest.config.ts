import { defineConfig } from 'vitest/config'

const project = (name: string, include: string[], exclude: string[] = []) => ({
  test: { name, root: import.meta.dirname, include, exclude, testTimeout: 600_000, hookTimeout: 600_000 },
})

const LARGE = ['test/large.test.ts']

export default defineConfig({
  test: {
    fileParallelism: false,
    projects: [project('quick', ['test/*.test.ts'], LARGE), project('large', LARGE)],
  },
})

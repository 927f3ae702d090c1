import { createRequire } from 'node:module'
import { createCache, getDefaultCache } from '@restweave/core'

test('Jest with ES modules on imports core', () => {
  expect(createCache()).not.toBe(getDefaultCache())
})

test('a require beside the import is refused, rather than given a second default cache', () => {
  expect(() => createRequire(import.meta.url)('@restweave/core')).toThrow(/both import and require/)
})

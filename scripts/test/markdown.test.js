import { expect, test } from 'vitest'
import { findSamples } from '../markdown.js'

const found = (...lines) => findSamples(lines.join('\n')).map(({ line, lines }) => [line, ...lines])

test('finds TypeScript blocks with their line numbers, whatever follows the language', () => {
  expect(found('# Title', '```ts skip', 'a', '```', '```sh', 'b', '```', '~~~tsx', 'c', '~~~')).toEqual([
    [3, 'a'],
    [9, 'c'],
  ])
})

test('finds blocks in lists and quotes', () => {
  expect(found('1. Step', '   ```ts', '   a', '   ```', '> ```ts', '> b', '> ```')).toEqual([
    [3, 'a'],
    [6, 'b'],
  ])
})

test('takes a fence inside a longer fence for text', () => {
  expect(found('````md', '```ts', 'a', '```', '````')).toEqual([])
})

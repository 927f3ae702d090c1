import { ESLint } from 'eslint'
import { expect, test } from 'vitest'
import { root } from '../workspace.js'

const eslint = new ESLint({ cwd: root })
const brokenRules = async (file, code) => {
  const [result] = await eslint.lintText(code, { filePath: `packages/${file}` })
  return result.messages.map(({ ruleId }) => ruleId)
}

test.each([
  ['core/src/store/a.ts', "import '../views/b.ts'"],
  ['core/src/views/a.ts', "export * from '../resource/b.ts'"],
  ['core/src/views/deep/a.ts', "export { b } from '../../reads/b.ts'"],
  ['core/src/store/a.ts', "export type { B } from '../resource/b.ts'"],
  ['core/src/paging/a.ts', "import '../relations/b.ts'"],
  ['core/src/http/a.ts', "await import('../store/b.ts')"],
  ['core/src/resource/a.ts', "import '../index.ts'"],
  ['core/src/resource/a.ts', "import 'idb'"],
  ['core/src/a.ts', "import './store/b.ts'"],
  ['core/src/index.ts', "export * from './persist/index.ts'"],
  ['core/src/unknown/a.ts', "import '../error.ts'"],
  ['react/src/a.ts', "import '@restweave/core/store'"],
  ['react/src/a.ts', "export type { B } from '../../core/src/store/b.ts'"],
])('%s may not %s', async (file, code) => {
  expect(await brokenRules(file, code)).toEqual(['local/import-boundaries'])
})

test.each([
  ['core/src/resource/a.ts', "import '../store/b.ts'"],
  ['core/src/store/a.ts', "import '../error.ts'"],
  ['core/src/persist/a.ts', "import 'idb'"],
  ['react/src/a.ts', "import '@restweave/core/state'"],
])('%s may %s', async (file, code) => {
  expect(await brokenRules(file, code)).toEqual([])
})

test('an explicit any in source needs a reason', async () => {
  const lint = (comment) => brokenRules('core/src/a.ts', `${comment}\nexport type A = any`)
  const disable = '// eslint-disable-next-line @typescript-eslint/no-explicit-any'
  expect(await lint('')).toEqual(['@typescript-eslint/no-explicit-any'])
  expect(await lint(disable)).toEqual(['local/justified-disable'])
  expect(await lint('/* eslint-disable */')).toEqual(['local/justified-disable'])
  expect(await lint(`${disable} -- breaks a cycle`)).toEqual([])
})

test('a hook may not be called conditionally', async () => {
  const code = "import { useId } from 'react'\nexport const useName = (on: boolean) => on && useId()"
  expect(await brokenRules('react/src/a.ts', code)).toEqual(['react-hooks/rules-of-hooks'])
})

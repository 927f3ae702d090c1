import { fileURLToPath } from 'node:url'
import * as presets from '@restweave/presets'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

const fileOf = (name: string) => `${name.replace(/[A-Z]/g, '-$&').toLowerCase()}.ts`
const files = Object.keys(presets).map(fileOf)

test.each(Object.keys(presets))('an app that imports %s ships no other preset', async (name) => {
  const source = fileURLToPath(new URL('../src', import.meta.url))
  const { metafile } = await build({
    stdin: { contents: `export { ${name} } from './index.ts'`, resolveDir: source },
    absWorkingDir: source,
    bundle: true,
    format: 'esm',
    external: ['@restweave/core'],
    metafile: true,
    write: false,
  })
  const [{ inputs }] = Object.values(metafile.outputs)
  expect(files.filter((file) => inputs[file]?.bytesInOutput)).toEqual([fileOf(name)])
})

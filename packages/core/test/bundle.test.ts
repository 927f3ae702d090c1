import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

/** The source files that leave code in the bundle of an app with these imports. */
async function bundled(names: string, entry = '') {
  const source = fileURLToPath(new URL('../src', import.meta.url))
  const { metafile } = await build({
    stdin: { contents: `export { ${names} } from './${entry}index.ts'`, resolveDir: source },
    absWorkingDir: source,
    bundle: true,
    format: 'esm',
    packages: 'external',
    metafile: true,
    write: false,
  })
  const { inputs } = Object.values(metafile.outputs)[0]!
  return Object.keys(inputs).filter((file) => inputs[file]!.bytesInOutput > 0)
}

test.for([
  ['hasOne', '', /^relations\//],
  ['byPage', '', /^paging\//],
  ['byLink', '', /^http\/link/],
  ['createEndpoint', '', /^resource\/endpoint/],
  ['createHttpClient', '', /^http\/(http-client|decode|encode|refresh)/],
  ['showRows', '', /^resource\/show-rows/],
  ['persist', 'persist/', /^persist\//],
  ['connectStream', 'rxjs/', /^rxjs\//],
  ['createState', 'state/', /^state\//],
] as const)('the code of %s ships only to an app that imports it', async ([name, entry, files]) => {
  const isItsCode = (file: string) => files.test(file)
  expect((await bundled('createResource, createCache')).filter(isItsCode)).toEqual([])
  expect((await bundled(name, entry)).filter(isItsCode)).not.toEqual([])
})

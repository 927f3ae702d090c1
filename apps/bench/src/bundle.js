import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { releasedEntries } from './release.js'

/** The module `contents` as an app would ship it to browsers, with React left out. */
export async function bundle(contents, contender) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    conditions: ['production', 'module'],
    define: { 'process.env.NODE_ENV': '"production"' },
    alias: contender === 'released' ? releasedEntries : {},
    external: ['react', 'react-dom'],
    // The workspace's tsconfig points the packages at their source.
    tsconfigRaw: {},
    write: false,
    logLevel: 'silent',
  })
  return outputFiles[0].text
}

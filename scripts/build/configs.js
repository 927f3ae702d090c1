import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, posix, relative } from 'node:path'
import { readPackage, root, toRootSpecifier } from '../workspace.js'
import { pathIn } from './exports.js'
import { oneCopy } from './one-copy.js'
import { production } from './production.js'

const quiet = { report: false, failOnWarn: true, checks: { pluginTimings: false } }

/** Metro drops the branch that NODE_ENV rules out. React Native's Jest preset reads these files too. */
const writeReactNativeEntries = (dir, entries) => {
  for (const { target } of entries) {
    const file = pathIn('react-native', target, '.cjs')
    const load = (path) => `module.exports = require('${posix.relative(posix.dirname(file), path)}')`
    mkdirSync(dirname(join(dir, file)), { recursive: true })
    writeFileSync(
      join(dir, file),
      `if (process.env.NODE_ENV === 'production') ${load(pathIn('production', target))}\n` +
        `else ${load(pathIn('commonjs', target, '.cjs'))}\n`,
    )
  }
}

/**
 * The builds of the package in `dir`, one for each kind of file that its `exports` name.
 * One output file per module lets entries share internals, and lets a bundler drop what an app never imports.
 */
export const library = (dir) => {
  const { sources, manifest, entries } = readPackage(dir)
  const build = (entries, options) => ({
    ...quiet,
    entry: entries.map(({ source }) => relative(dir, source)),
    root: relative(dir, sources),
    unbundle: true,
    platform: 'neutral',
    target: 'es2022',
    dts: false,
    // Anything else from node_modules is a dependency that the manifest forgot.
    deps: { onlyBundle: [], neverBundle: [/^@restweave\//, /^node:/, /^next\//] },
    // The root's packages reach each other through its `exports`, so that they all get the same build.
    outputOptions: { exports: 'named', ...(dir === root && { paths: toRootSpecifier }) },
    ...options,
  })
  const development = build(entries, {
    dts: { sourcemap: false },
    plugins: [oneCopy(manifest.name, 'import')],
  })
  const conditional = entries.filter(({ isPlain }) => !isPlain)
  if (!conditional.length) return [development]
  return [
    development,
    build(conditional, { outDir: 'dist/production', ...production }),
    build(conditional, {
      outDir: 'dist/commonjs',
      format: 'cjs',
      cjsDefault: false,
      plugins: [oneCopy(manifest.name, 'require')],
      hooks: { 'build:done': () => writeReactNativeEntries(dir, conditional) },
    }),
  ]
}

const script = (name, options) => ({
  ...quiet,
  entry: [join(root, 'packages/fetch-client/standalone.ts')],
  format: 'iife',
  globalName: 'Restweave',
  platform: 'browser',
  target: 'es2022',
  minify: true,
  dts: false,
  deps: { alwaysBundle: [/^@restweave\//] },
  outputOptions: { entryFileNames: name },
  ...options,
})

/** Core and the fetch client as the global `Restweave`, for a script tag. */
export const standalone = [script('restweave.min.js'), script('restweave.production.min.js', production)]

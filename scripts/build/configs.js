import { join } from 'node:path'
import { readPackage, root } from '../workspace.js'

/**
 * Builds the entries that the manifest in `dir` exports, with `dist` mirroring the folder `sources`.
 * One output file per module lets entries share internals, and lets a bundler drop what an app never imports.
 */
export const library = (dir, sources = 'src') => ({
  entry: readPackage(dir).entries.map(({ target }) =>
    target.replace(/^\.\/dist(.*)\.js$/, `${sources}$1.ts`),
  ),
  root: sources,
  unbundle: true,
  platform: 'neutral',
  target: 'es2022',
  dts: { sourcemap: false },
  // Anything else from node_modules is a dependency that the manifest forgot.
  deps: { onlyBundle: [] },
  report: false,
  failOnWarn: true,
  checks: { pluginTimings: false },
})

/** Core and the fetch client as the global `Restweave`, for a script tag. */
export const standalone = {
  entry: [join(root, 'packages/fetch-client/standalone.ts')],
  format: 'iife',
  globalName: 'Restweave',
  platform: 'browser',
  target: 'es2022',
  minify: true,
  dts: false,
  deps: { alwaysBundle: [/^@restweave\//] },
  outputOptions: { entryFileNames: 'restweave.min.js' },
  report: false,
  failOnWarn: true,
  checks: { pluginTimings: false },
}

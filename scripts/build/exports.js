// Which build each tool gets. The invariant: one program resolves every entry to the same build, whether it
// says `import` or `require`, since two copies of core would be two default caches.
import { basename } from 'node:path'
import { packages, rootPackage, toRootSpecifier } from '../workspace.js'

/** Where an entry that is built as `target` goes in the build called `folder`. */
export const pathIn = (folder, target, extension = '.js') =>
  target.replace(/^\.\/dist(.*)\.js$/, `./dist/${folder}$1${extension}`)

/** The first condition that a tool knows wins. */
const conditionsOf = (target) => ({
  types: target.replace(/\.js$/, '.d.ts'),
  // Nitro ships only these files, and lays this object over the conditions below, so it names those that Node picks.
  production: { 'module-sync': pathIn('production', target), default: pathIn('production', target) },
  // Metro has no `production` condition, so this file chooses by NODE_ENV.
  'react-native': pathIn('react-native', target, '.cjs'),
  // Bundlers and Node can `require` an ES module, and say so with these two. That leaves CommonJS to Jest.
  module: target,
  'module-sync': target,
  require: pathIn('commonjs', target, '.cjs'),
  default: target,
})

const toExport = ({ subpath, target, isPlain }) => [subpath, isPlain ? target : conditionsOf(target)]

const rootEntries = packages
  .flatMap(({ dir, entries }) =>
    entries.map(({ specifier, target, isPlain }) => ({
      subpath: toRootSpecifier(specifier).replace('restweave', '.'),
      target: target.replace('./dist', `./dist/${basename(dir)}/src`),
      isPlain,
    })),
  )
  .sort((a, b) => a.subpath.localeCompare(b.subpath, 'en'))

/** What a manifest's `exports` must be. The root offers the entries of every package. */
export const exportsOf = (one) => ({
  ...Object.fromEntries((one === rootPackage ? rootEntries : one.entries).map(toExport)),
  './package.json': './package.json',
})

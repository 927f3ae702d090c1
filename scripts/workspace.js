import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

export const root = resolve(import.meta.dirname, '..')

/**
 * Reads the package in `dir`: its manifest, and each entry's import specifier, source and built files.
 * An entry that is a plain path has one build. One that is an object has all of those in build/exports.js.
 */
export const readPackage = (dir) => {
  const manifest = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'))
  const sources = join(dir, dir === root ? 'packages' : 'src')
  const entries = Object.entries(manifest.exports)
    .map(([subpath, value]) => ({ subpath, target: value.default ?? value, isPlain: !value.default }))
    .filter(({ target }) => target.endsWith('.js'))
    .map((entry) => ({
      ...entry,
      specifier: manifest.name + entry.subpath.slice(1),
      source: join(sources, entry.target.replace(/^\.\/dist(.*)\.js$/, '$1.ts')),
      types: join(dir, entry.target.replace(/\.js$/, '.d.ts')),
    }))
  return { dir, sources, manifest, entries }
}

/** The package that a git URL installs. */
export const rootPackage = readPackage(root)

/** The `@restweave/*` packages. */
export const packages = readdirSync(join(root, 'packages'))
  .map((name) => join(root, 'packages', name))
  .filter((dir) => existsSync(join(dir, 'package.json')))
  .map(readPackage)

export const core = packages.find(({ manifest }) => manifest.name === '@restweave/core')

/** The name under which the root package offers an `@restweave/*` entry. */
export const toRootSpecifier = (specifier) => specifier.replace(/^@restweave(\/core)?/, 'restweave')

import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

export const root = resolve(import.meta.dirname, '..')

/** Reads the package in `dir`: its manifest, and each entry's import specifier and built files. */
export const readPackage = (dir) => {
  const manifest = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'))
  const entries = Object.entries(manifest.exports)
    .filter(([, target]) => target.endsWith('.js'))
    .map(([subpath, target]) => ({
      specifier: manifest.name + subpath.slice(1),
      target,
      types: join(dir, target.replace(/\.js$/, '.d.ts')),
    }))
  return { dir, manifest, entries }
}

/** The package that a git URL installs. */
export const rootPackage = readPackage(root)

/** The `@restweave/*` packages. */
export const packages = readdirSync(join(root, 'packages'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => readPackage(join(root, 'packages', name)))

/** The name under which the root package offers an `@restweave/*` entry. */
export const toRootSpecifier = (specifier) => specifier.replace(/^@restweave(\/core)?/, 'restweave')

// Node's module hooks for a process that measures the release, which thus runs the same code as the current build.
import { pathToFileURL } from 'node:url'
import { releasedEntries } from './release.js'

export function resolve(specifier, context, next) {
  if (!specifier.startsWith('@restweave/')) return next(specifier, context)
  if (!releasedEntries[specifier]) throw new Error(`${specifier} is not among the release's entries`)
  return next(pathToFileURL(releasedEntries[specifier]).href, context)
}

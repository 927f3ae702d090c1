import { dirname, join, relative, resolve, sep } from 'node:path'
import { packages, root } from '../workspace.js'

/** Core's floors, from the ground up. A folder may import those on a lower floor, and none beside it. */
const FLOORS = [
  ['shared'],
  ['store', 'http'],
  ['config'],
  ['requests'],
  ['views'],
  ['reads'],
  ['writes'],
  ['relations', 'paging', 'snapshot'],
  ['resource'],
  ['index.ts'],
  ['persist', 'rxjs', 'state', 'inspect', 'internal'],
]

/** The packages that a folder may import. */
const DEPENDENCIES = { persist: ['idb'], rxjs: ['rxjs'] }

const floorOf = (layer) => FLOORS.findIndex((floor) => floor.includes(layer))

/** A framework's package builds on a binding. */
const BINDINGS = { next: 'react', nuxt: 'pinia' }

const entriesFor = (name) =>
  packages
    .filter(({ manifest }) => ['core', BINDINGS[name]].some((one) => manifest.name === `@restweave/${one}`))
    .flatMap(({ entries }) => entries.map(({ specifier }) => specifier))

const locate = (file) => {
  const [name, folder, first, ...rest] = relative(join(root, 'packages'), file).split(sep)
  return { name, isSource: folder === 'src', layer: rest.length || first === 'index.ts' ? first : 'shared' }
}

const findProblem = (file, specifier) => {
  const from = locate(file)
  const to = specifier.startsWith('.') ? locate(resolve(dirname(file), specifier)) : undefined
  if (to && (to.name !== from.name || !to.isSource)) return `'${specifier}' is outside this package's source.`
  if (from.name !== 'core') {
    const entries = entriesFor(from.name)
    const isPrivate = /^@?restweave(\/|$)/.test(specifier) && !entries.includes(specifier)
    return isPrivate ? `Import only public entries: ${entries.join(', ')}.` : undefined
  }
  if (floorOf(from.layer) < 0)
    return `'${from.layer}' is no layer of core. Add it to scripts/eslint/import-boundaries.js.`
  const isAllowed = to
    ? to.layer === from.layer || (floorOf(to.layer) >= 0 && floorOf(to.layer) < floorOf(from.layer))
    : DEPENDENCIES[from.layer]?.includes(specifier.split('/')[0])
  return isAllowed
    ? undefined
    : `Core's imports point down, types included: ${from.layer} may not import '${specifier}'.`
}

/** Keeps core's imports pointing one way, and the other packages on core's public entries. */
export const importBoundaries = {
  meta: { type: 'problem', schema: [] },
  create: (context) => ({
    'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression, TSImportType'(node) {
      if (typeof node.source?.value !== 'string') return
      const message = findProblem(context.filename, node.source.value)
      if (message) context.report({ node, message })
    },
  }),
}

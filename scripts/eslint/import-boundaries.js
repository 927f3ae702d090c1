import { dirname, join, relative, resolve, sep } from 'node:path'
import { packages, root } from '../workspace.js'

const MAIN = ['resource', 'views', 'store', 'http']

/** What each part of core may import, beside itself and the shared files directly in `src/`. */
const LAYERS = {
  persist: ['index.ts', ...MAIN, 'idb'],
  rxjs: ['index.ts', ...MAIN, 'rxjs'],
  state: ['index.ts', ...MAIN],
  'index.ts': MAIN,
  resource: ['views', 'store', 'http'],
  views: ['store'],
  store: [],
  http: [],
  shared: [],
}

const coreEntries = packages
  .find(({ manifest }) => manifest.name === '@restweave/core')
  .entries.map(({ specifier }) => specifier)

const locate = (file) => {
  const [name, folder, first, ...rest] = relative(join(root, 'packages'), file).split(sep)
  return { name, isSource: folder === 'src', layer: rest.length || first === 'index.ts' ? first : 'shared' }
}

const isTypeOnly = (node) =>
  node.type === 'TSImportType' ||
  (node.importKind ?? node.exportKind) === 'type' ||
  (node.specifiers?.length > 0 &&
    node.specifiers.every((one) => (one.importKind ?? one.exportKind) === 'type'))

const findProblem = (file, specifier, typeOnly) => {
  const from = locate(file)
  const to = specifier.startsWith('.') ? locate(resolve(dirname(file), specifier)) : undefined
  if (to && (to.name !== from.name || !to.isSource)) return `'${specifier}' is outside this package's source.`
  if (from.name !== 'core') {
    const isPrivate = /^@?restweave(\/|$)/.test(specifier) && !coreEntries.includes(specifier)
    return isPrivate ? `Import only core's public entries: ${coreEntries.join(', ')}.` : undefined
  }
  const allowed = LAYERS[from.layer]
  if (!allowed) return `'${from.layer}' is no layer of core. Add it to scripts/eslint/import-boundaries.js.`
  const target = to?.layer ?? specifier.split('/')[0]
  if (typeOnly || [from.layer, 'shared', ...allowed].includes(target)) return undefined
  return `Core's imports point one way: ${from.layer} may import only types from ${target}.`
}

/** Keeps core's imports pointing one way, and the other packages on core's public entries. */
export const importBoundaries = {
  meta: { type: 'problem', schema: [] },
  create: (context) => ({
    'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression, TSImportType'(node) {
      if (typeof node.source?.value !== 'string') return
      const message = findProblem(context.filename, node.source.value, isTypeOnly(node))
      if (message) context.report({ node, message })
    },
  }),
}

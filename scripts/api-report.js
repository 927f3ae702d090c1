// Compares each package's built public types with its committed public-types.txt, or rewrites it (--update).
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import ts from 'typescript'
import { packages, root } from './workspace.js'

const program = ts.createProgram(
  packages.flatMap(({ entries }) => entries.map(({ types }) => types)),
  { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler, noLib: true, types: [] },
)
const checker = program.getTypeChecker()
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })

// The build numbers the namespaces that it imports, as in `_$react0`, and the numbers mean nothing to a user.
const print = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replaceAll(/_\$_?(\w+?)\d*\./g, '$1.')
const unalias = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
const byName = (a, b) => a.name.localeCompare(b.name, 'en') || a.text.localeCompare(b.text, 'en')

const describe = ({ dir, entries }) => {
  const isOwn = (file) => !relative(join(dir, 'dist'), file.fileName).startsWith('..')
  const declarations = new Map()

  // A type that an export only mentions is public too, so references are followed to the end.
  const collect = (symbol) => {
    const statements = (symbol.declarations ?? [])
      .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter((node) => node.parent && ts.isSourceFile(node.parent) && isOwn(node.parent))
    if (!statements.length || declarations.has(symbol)) return
    declarations.set(symbol, { name: symbol.name, text: statements.map(print).join('\n') })
    statements.forEach(visit)
  }
  const visit = (node) => {
    const symbol =
      ts.isIdentifier(node) && !ts.isModuleDeclaration(node.parent) && checker.getSymbolAtLocation(node)
    if (symbol) collect(unalias(symbol))
    ts.forEachChild(node, visit)
  }

  const sections = entries.map(({ specifier, types }) => {
    const file = program.getSourceFile(types)
    if (!file) throw new Error(`${relative(root, types)} is missing. Run \`pnpm build\` first.`)
    const names = checker.getExportsOfModule(checker.getSymbolAtLocation(file)).map((symbol) => {
      const target = unalias(symbol)
      collect(target)
      const isValue =
        target.flags & ts.SymbolFlags.Value && !symbol.declarations.some(ts.isTypeOnlyExportDeclaration)
      const name = target.name === symbol.name ? symbol.name : `${target.name} as ${symbol.name}`
      return { name: symbol.name, text: `  ${isValue ? '' : 'type '}${name}` }
    })
    return [`// Exports of ${specifier}`, ...names.sort(byName).map(({ text }) => text)].join('\n')
  })

  const augmentations = program
    .getSourceFiles()
    .filter(isOwn)
    .flatMap((file) => file.statements)
    .filter(
      (node) =>
        ts.isModuleDeclaration(node) && (ts.isStringLiteral(node.name) || node.name.text === 'global'),
    )
  augmentations.forEach(visit)

  return `${[
    '// Written by `pnpm update:api`. A change here is a change that users can see.',
    ...sections,
    ...[...declarations.values()].sort(byName).map(({ text }) => text),
    ...augmentations.map(print).sort(),
  ].join('\n\n')}\n`
}

for (const one of packages.filter(({ entries }) => entries.length)) {
  const path = join(one.dir, 'public-types.txt')
  const report = describe(one)
  if (process.argv.includes('--update')) writeFileSync(path, report)
  else if (!existsSync(path) || readFileSync(path, 'utf8').replaceAll('\r\n', '\n') !== report) {
    spawnSync('git', ['--no-pager', 'diff', '--no-index', path, '-'], {
      input: report,
      stdio: ['pipe', 'inherit', 'ignore'],
    })
    console.error(
      `The built types differ from ${relative(root, path)}. If that is meant, run \`pnpm update:api\`.`,
    )
    process.exitCode = 1
  }
}

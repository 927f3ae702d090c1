// Type-checks the samples of every README and docs page against the built packages.
// Usage: node scripts/check-docs.js [--source] [page.md...]   (--source checks against src/, with no build)
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import ts from 'typescript'
import { findSamples } from './markdown.js'
import { packages, root, rootPackage, toRootSpecifier } from './workspace.js'

const { values, positionals } = parseArgs({
  options: { source: { type: 'boolean' } },
  allowPositionals: true,
})

const allPages = () => [
  ...[rootPackage, ...packages].map(({ dir }) => join(dir, 'README.md')),
  ...readdirSync(join(root, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(root, 'docs', name)),
]

const problems = []

/** Turns a page into a module in which each line of code keeps its line and column. */
const toModule = (page) => {
  if (!existsSync(page)) {
    problems.push(`${relative(root, page)}: the page is missing.`)
    return []
  }
  const samples = findSamples(readFileSync(page, 'utf8'))
  const code = []
  for (const { line, indent, lines } of samples) {
    for (const [offset, text] of lines.entries()) {
      code[line - 1 + offset] = ' '.repeat(indent) + text
      if (/@ts-(nocheck|ignore)/.test(text)) {
        problems.push(`${relative(root, page)}:${line + offset}: a sample may not switch the check off.`)
      }
    }
    // The closing fence ends the last statement, so that the next block cannot continue it.
    code[line - 1 + lines.length] = ';'
  }
  const extension = samples.some(({ language }) => language === 'tsx') ? 'tsx' : 'ts'
  const name = `${page}.${extension}`.replaceAll('\\', '/')
  return [[name, { text: `${code.join('\n')}\nexport {}\n`, count: samples.length }]]
}

const modules = new Map(
  (positionals.length ? positionals.map((page) => resolve(page)) : allPages()).flatMap(toModule),
)

const paths = { '#binding-kit': [join(root, 'packages/binding-kit/src/index.ts')] }
for (const { dir, entries } of [rootPackage, ...packages]) {
  for (const { specifier, source, types } of entries) {
    if (!values.source) paths[specifier] = [types]
    else if (dir !== root) paths[specifier] = paths[toRootSpecifier(specifier)] = [source]
  }
}

const options = {
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.ReactJSX,
  strict: true,
  allowImportingTsExtensions: true,
  noEmit: true,
  types: ['node'],
  typeRoots: [join(root, 'node_modules/@types')],
  paths,
}

const host = ts.createCompilerHost(options)
host.readFile = (name) => modules.get(name)?.text ?? ts.sys.readFile(name)
const program = ts.createProgram([...modules.keys()], options, host)

for (const name of modules.keys()) {
  const file = program.getSourceFile(name)
  for (const { start, code, messageText } of [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]) {
    const { line, character } = file.getLineAndCharacterOfPosition(start)
    const place = `${relative(root, name).replace(/\.tsx?$/, '')}:${line + 1}:${character + 1}`
    problems.push(`${place}: TS${code} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`)
  }
}

for (const problem of problems) console.error(problem)
const count = [...modules.values()].reduce((sum, page) => sum + page.count, 0)
console.log(`${count} samples on ${modules.size} pages, ${problems.length} problems`)
if (problems.length) process.exitCode = 1

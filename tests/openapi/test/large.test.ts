// Measures the table in docs/openapi.md, and holds each figure to its floor.
import { gzipSync } from 'node:zlib'
import { afterAll, expect, test } from 'vitest'
import { DOCUMENTS, fetchDocument } from '../fetch-documents.js'
import { generate, ORIGIN, typeErrors, type Generated } from './generated.ts'
import { call, follow, readDocument } from './operations.ts'

const rows: string[] = []

afterAll(() => console.log(rows.join('\n')))

/** An operation is callable if calling it sends one request, with its verb and its path. */
async function countCallable(generated: Generated, document: any) {
  let sent: string[] = []
  const api = await generated.load(async (url, init) => {
    sent.push(`${init!.method} ${String(url).slice(ORIGIN.length)}`)
    return new Response(null, { status: 400 })
  })
  let count = 0
  for (const use of generated.report.operations.filter(({ as }: any) => as !== 'skipped')) {
    sent = []
    const [path, calling] = call(api, generated, document, use)
    const error = await calling.catch(String)
    // A few documents put a query in the path, and other params follow it.
    const wanted = `${use.method} ${path}`
    if (sent.length === 1 && sent[0]!.startsWith(wanted) && /^([?&]|$)/.test(sent[0]!.slice(wanted.length)))
      count++
    else console.log(`Not callable: ${use.method} ${use.path}`, sent, error)
  }
  return count
}

/** The paths that have a GET which answers an array, bare or in a field, and a GET one param further down. */
function collectionsOf(document: any): string[] {
  const isArray = (schema: any) => follow(document, schema)?.type === 'array'
  const answersList = (operation: any) => {
    const response = follow(document, operation?.responses[200])
    const schema = follow(
      document,
      response?.schema ?? Object.values<any>(response?.content ?? {})[0]?.schema,
    )
    return (
      isArray(schema) || (!schema?.properties?.id && Object.values(schema?.properties ?? {}).some(isArray))
    )
  }
  return Object.keys(document.paths).flatMap((path) => {
    const [, collection] = /^(.*[^}])\/\{[^/]+\}$/.exec(path) ?? []
    return collection && document.paths[path].get && answersList(document.paths[collection]?.get)
      ? collection
      : []
  })
}

/** Bundles the first resource that has a relation, or failing that the first export, without the library. */
async function importOne({ report, bundle }: Generated) {
  const { export: name } =
    report.resources.find((one: any) => Object.keys(one.relations).length) ??
    report.resources[0] ??
    report.operations[0]
  const code = await bundle(`export { ${name} } from './api.ts'`, {
    external: ['@restweave/*'],
    minify: true,
  })
  return { name, code }
}

/** The exports that one leads to: by a relation, as the home of an answer, or as what a write makes stale. */
function reachedFrom(name: string, { code }: Generated): Set<string> {
  const reached = new Set([name])
  for (const one of reached) {
    const start = code.indexOf(`export const ${one} =`)
    const source = code.slice(start, code.indexOf('\n\n', start))
    for (const [, names] of source.matchAll(
      /(?:has(?:One|Many)\(\s*\(\) =>|into:|invalidates: \(\) => \[)([\w\s]+(?:,[\w\s,]+\])?)/g,
    ))
      for (const other of names!.match(/\w+/g)!) reached.add(other)
  }
  return reached
}

test.each(Object.keys(DOCUMENTS))('%s', async (title) => {
  const file = fetchDocument(title)
  const document = readDocument(file)
  const generated = await generate(file)
  const { report, seconds } = generated
  const operations = Object.values<any>(document.paths)
    .flatMap(Object.keys)
    .filter((key) => /^(get|put|post|patch|delete|head|options|trace)$/.test(key))
  const callable = await countCallable(generated, document)
  const collections = collectionsOf(document)
  const asResources = collections.filter((path) =>
    report.operations.some((one: any) => one.path === path && one.name === 'list'),
  )

  const { name, code } = await importOne(generated)
  const bundled = Array.from(code.matchAll(/\bname:"(\w+)"/g), ([, one]) => one)

  const relations = report.resources.flatMap((one: any) => Object.keys(one.relations)).length
  const size = `\`${name}\`: ${bundled.length}, ${(gzipSync(code).length / 1000).toFixed(1)} kB`
  rows.push(
    `| ${title} | ${callable} of ${operations.length} | ${asResources.length} of ${collections.length} | ${report.resources.length} | ${relations} | ${seconds.toFixed(1)} s | ${size} |`,
  )

  expect.soft(callable).toBeGreaterThanOrEqual(0.99 * operations.length)
  expect.soft(asResources.length).toBeGreaterThanOrEqual(0.85 * collections.length)
  expect.soft(seconds).toBeLessThan(30)
  expect.soft(new Set(bundled)).toEqual(reachedFrom(name, generated))
  expect.soft(await typeErrors(generated)).toBe('')
})

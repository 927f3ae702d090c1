import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import type { GenerateOptions } from './generate.ts'
import { messageOf, Problem } from './problem.ts'
import { summarize } from './report.ts'

const USAGE = `Usage: restweave-openapi <document> --out <file> --client <import> [options]

  <document>        An OpenAPI 3.0 or 3.1 or Swagger 2 document: a JSON or YAML file, or a URL
  --out <file>      The module to write, such as src/api.ts
  --client <import> How that module imports yours, which exports \`client\`, such as ./client.js
  --only <glob>     Only these paths and those below them, such as '/repos/*/*/issues'. May be repeated
  --config <file>   JSON or YAML that overrides what is inferred
  --report <file>   Write what became of each operation, and why, as JSON
  --check           Write nothing, and fail if the output is out of date
  --allow-remote    Follow references to URLs`

const OPTIONS = {
  out: { type: 'string' },
  client: { type: 'string' },
  only: { type: 'string', multiple: true },
  config: { type: 'string' },
  report: { type: 'string' },
  check: { type: 'boolean' },
  'allow-remote': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const

type Request = GenerateOptions & { readonly report: string | undefined; readonly check: boolean }

const withoutExtension = (file: string): string => file.replace(/\.[cm]?[jt]sx?$/, '')

function parse(args: string[]): Request | 'help' {
  try {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
    const { out, client, only = [], config, report, check = false } = values
    const [spec, extra] = positionals
    if (values.help) return 'help'
    if (!spec || extra)
      throw new Error(extra ? `Give one document, not also ${extra}. A glob needs quotes` : 'Give a document')
    if (!out || !client) throw new Error(`Give ${out ? '--client' : '--out'}`)
    if (!/\.[cm]?tsx?$/.test(out)) throw new Error(`The output is TypeScript, so ${out} should end in .ts`)
    const files = [spec, out, config, report, resolve(dirname(out), client)].flatMap((file) =>
      file ? withoutExtension(resolve(file)) : [],
    )
    if (new Set(files).size < files.length)
      throw new Error('Two of the files are the same, so one would be overwritten')
    return { spec, out, client, only, config, report, check, allowRemote: values['allow-remote'] ?? false }
  } catch (error) {
    throw new Problem(`${messageOf(error)}\n\n${USAGE}`)
  }
}

/** Git may have changed the line endings. */
async function isCurrent(file: string, text: string): Promise<boolean> {
  const old = await readFile(file, 'utf8').catch(() => undefined)
  return old?.replaceAll('\r\n', '\n') === text.replaceAll('\r\n', '\n')
}

/** A file is whole at every moment, and one that has not changed wakes no watcher. */
async function write(file: string, text: string): Promise<void> {
  if (await isCurrent(file, text)) return
  const draft = `${file}.${process.pid}.tmp`
  try {
    await mkdir(dirname(file), { recursive: true })
    await writeFile(draft, text)
    await rename(draft, file)
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined)
    throw new Problem(`${file} cannot be written: ${messageOf(error)}`)
  }
}

/** An install from git leaves these out, so that an app with no use for the generator goes without them. */
async function loadGenerator() {
  try {
    return await import('./generate.ts')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw error
    throw new Problem(
      'The generator needs a parser and a formatter. Install them:\n\n  npm install --save-dev @redocly/openapi-core prettier',
    )
  }
}

/** Runs the command, and returns what it has to say. It fails with a `Problem`. */
export async function run(args: string[]): Promise<string> {
  const request = parse(args)
  if (request === 'help') return USAGE
  const { generate } = await loadGenerator()
  const { code, report } = await generate(request)
  if (request.check) {
    if (await isCurrent(request.out, code)) return `${request.out} is up to date`
    throw new Problem(`${request.out} is out of date. Run the command again without --check`)
  }
  if (request.report) await write(request.report, `${JSON.stringify(report, null, 2)}\n`)
  await write(request.out, code)
  return `Wrote ${request.out}\n${summarize(report, request.report)}`
}

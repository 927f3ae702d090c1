import { checkConfig } from './check-config.ts'
import { NO_CONFIG, readConfig } from './config.ts'
import { makePlan } from './infer/plan.ts'
import { printModule, RESERVED } from './print/module.ts'
import { Problem } from './problem.ts'
import { findLibrary, format } from './project.ts'
import { loadDocument, loadFile } from './read/load.ts'
import { readApi } from './read/operations.ts'
import { toReport, type Report } from './report.ts'

export interface GenerateOptions {
  readonly spec: string
  readonly out: string
  readonly client: string
  readonly only: readonly string[]
  readonly config: string | undefined
  readonly allowRemote: boolean
}

/** `*` is any text within a segment, and `**` any text. A path brings those below it. */
function toPattern(glob: string): RegExp {
  const source = glob
    .replace(/^(?![/*])/, '/')
    .replace(/\/(\*\*)?$/, '')
    .replace(/\*\*|[^\w/]/g, (sign) => (sign === '**' ? '.*' : sign === '*' ? '[^/]*' : `\\${sign}`))
  return new RegExp(`^${source}([/(]|\\.\\w+$|$)`)
}

/** Reads, infers and prints. It writes nothing. */
export async function generate(options: GenerateOptions): Promise<{ code: string; report: Report }> {
  const config = options.config === undefined ? NO_CONFIG : readConfig(await loadFile(options.config))
  const api = readApi(await loadDocument(options.spec, options.allowRemote))
  const unmatched = options.only.find(
    (glob) => !api.operations.some(({ path }) => toPattern(glob).test(path)),
  )
  if (unmatched !== undefined)
    throw new Problem(`--only ${unmatched} matches no path. The first is ${api.operations[0]?.path}`)
  const patterns = options.only.map(toPattern)
  const includes = (path: string): boolean =>
    !patterns.length || patterns.some((pattern) => pattern.test(path))

  const { hasPresets, ...library } = await findLibrary(options.out, config.importFrom)
  const plan = makePlan(api, { config, includes, hasPresets, reserved: RESERVED })
  checkConfig(config, plan, includes)
  const code = await format(printModule(plan, { ...library, client: options.client }), options.out)
  return { code, report: toReport(plan) }
}

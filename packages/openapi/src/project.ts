// What the project around the output says about how to write it.
import { readFile } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import prettier from 'prettier'
import { isRecord } from './read/node.ts'

/** The package that a git URL installs, which holds all the others. */
const ALL_IN_ONE = 'restweave'

type Manifest = Partial<Record<'name' | 'dependencies' | 'devDependencies' | 'peerDependencies', unknown>>

/** Each `package.json` from a folder upwards. */
async function manifestsAbove(folder: string): Promise<Manifest[]> {
  const own: unknown = await readFile(join(folder, 'package.json'), 'utf8')
    .then(JSON.parse)
    .catch(() => undefined)
  const above = dirname(folder) === folder ? [] : await manifestsAbove(dirname(folder))
  return isRecord(own) ? [own, ...above] : above
}

/** The name that core has in this project, and whether the presets are there to import. */
export async function findLibrary(
  out: string,
  told: string | undefined,
): Promise<{ core: string; presets: string; hasPresets: boolean }> {
  const dependencies = (await manifestsAbove(dirname(resolve(out)))).flatMap((manifest) =>
    [manifest.dependencies, manifest.devDependencies, manifest.peerDependencies]
      .filter(isRecord)
      .flatMap(Object.keys),
  )
  const own = (await manifestsAbove(import.meta.dirname)).find(({ name }) => name)
  const core =
    told ??
    dependencies.find((name) => name === ALL_IN_ONE || name === '@restweave/core') ??
    (own?.name === ALL_IN_ONE ? ALL_IN_ONE : '@restweave/core')
  if (core === ALL_IN_ONE) return { core, presets: `${ALL_IN_ONE}/presets`, hasPresets: true }
  return { core, presets: '@restweave/presets', hasPresets: dependencies.includes('@restweave/presets') }
}

/** Prettier slows down on one long text, so it gets this many statements at a time. */
const STATEMENTS_AT_ONCE = 50

/** Formats by the project's Prettier settings, less its plugins. */
export async function format(statements: readonly string[], out: string): Promise<string> {
  const settings = await prettier.resolveConfig(out, { editorconfig: true })
  const options = {
    ...settings,
    parser: 'babel-ts',
    plugins: [],
    requirePragma: false,
    insertPragma: false,
    endOfLine: 'lf' as const,
  }
  const parts: string[] = []
  for (let start = 0; start < statements.length; start += STATEMENTS_AT_ONCE)
    parts.push(
      await prettier.format(statements.slice(start, start + STATEMENTS_AT_ONCE).join('\n\n'), options),
    )
  const text = parts.join('\n')
  return settings?.endOfLine === 'crlf' ? text.replaceAll('\n', '\r\n') : text
}

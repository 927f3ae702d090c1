import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { core, root } from '../../workspace.js'

export const isInCore = (file) => !relative(core.sources, file).startsWith('..')

const filesIn = (dir) =>
  readdirSync(dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .sort()

const analyse = async () => {
  const [{ default: ts }, { shortenNames }] = await Promise.all([import('typescript'), import('./index.js')])
  const { options } = ts.getParsedCommandLineOfConfigFile(join(core.dir, 'tsconfig.json'), {}, ts.sys)
  const entries = core.entries.map(({ source }) => source)
  return shortenNames(ts.createProgram(entries, options), entries, isInCore)
}

/** The short names of core. Three builds need them and they take seconds to find, so they are kept on disk. */
export const loadShortNames = async () => {
  const hash = createHash('sha256')
  const settings = [
    join(core.dir, 'package.json'),
    join(root, 'package.json'),
    join(root, 'tsconfig.base.json'),
  ]
  for (const file of [...settings, ...filesIn(core.sources), ...filesIn(import.meta.dirname)])
    hash.update(file).update(readFileSync(file))
  const path = join(root, 'node_modules/.cache/short-names', `${hash.digest('hex')}.json`)
  if (!existsSync(path)) {
    const draft = `${path}.${process.pid}`
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(draft, JSON.stringify(await analyse(), null, 2))
    renameSync(draft, path)
  }
  return JSON.parse(readFileSync(path, 'utf8'))
}

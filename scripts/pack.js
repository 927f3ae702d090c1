import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { run } from './command.js'

/** Makes an empty folder outside the checkout, which goes when the process ends. */
export const scratchFolder = () => {
  const dir = mkdtempSync(join(tmpdir(), 'restweave-'))
  process.once('exit', () => rmSync(dir, { recursive: true, force: true }))
  return dir
}

/** Packs a package as it is built now, and returns the path of the tarball. */
export const pack = async ({ dir }) => {
  const tarball = join(scratchFolder(), 'package.tgz')
  // The root's prepack would empty dist/ under the checks that run at the same time.
  await run('pnpm', ['pack', '--config.ignore-scripts=true', '--out', tarball], { cwd: dir })
  return tarball
}

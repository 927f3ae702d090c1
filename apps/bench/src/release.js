// The last release as a contender: taken from git history, and built once by its own configuration.
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const RELEASE = { version: '0.1.0', commit: '812c1da973f2670ca711eb7c8efe457a7375f316' }

const root = fileURLToPath(new URL('../../..', import.meta.url))
const folder = fileURLToPath(new URL(`../dist/${RELEASE.commit}`, import.meta.url))

/** The release's built file for each entry that the benchmark imports. */
export const releasedEntries = Object.fromEntries(
  ['core', 'core/persist', 'fetch-client', 'react', 'redux'].map((entry) => {
    const [name, ...subpath] = entry.split('/')
    return [`@restweave/${entry}`, join(folder, 'dist', name, 'src', ...subpath, 'index.js')]
  }),
)

export const NO_RELEASE = `The benchmark compares with release ${RELEASE.version}, and this checkout lacks its commit, ${RELEASE.commit}.
In a shallow clone, run \`git fetch --unshallow\`. To measure without it, name the others with --contender.`

export const hasRelease = () =>
  existsSync(folder) || spawnSync('git', ['cat-file', '-e', RELEASE.commit], { cwd: root }).status === 0

export function buildRelease() {
  if (existsSync(folder)) return
  console.error(`Building release ${RELEASE.version}`)
  // Renamed when it is whole, so that an interrupted build is never measured.
  const draft = `${folder}.draft`
  rmSync(draft, { recursive: true, force: true })
  mkdirSync(draft, { recursive: true })
  const withoutTests = ['.', ':!apps', ':!*/test/*', ':!*/browser/*']
  const input = execFileSync('git', ['archive', RELEASE.commit, ...withoutTests], {
    cwd: root,
    maxBuffer: Infinity,
  })
  execFileSync('tar', ['-xf', '-'], { cwd: draft, input })
  const tsdown = fileURLToPath(import.meta.resolve('tsdown/run'))
  execFileSync(process.execPath, [tsdown, '--no-dts'], { cwd: draft })
  renameSync(draft, folder)
}

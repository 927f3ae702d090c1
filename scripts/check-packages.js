// Checks each packed package with publint and are-the-types-wrong, and for what neither of them looks at.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { exportsOf } from './build/exports.js'
import { run } from './command.js'
import { pack } from './pack.js'
import { packages, root, rootPackage } from './workspace.js'

const checkRootOffersEverything = () => {
  const { manifest } = rootPackage
  for (const one of [...packages, rootPackage]) {
    // Compared as text, since the order of conditions matters.
    assert.equal(
      JSON.stringify(one.manifest.exports),
      JSON.stringify(exportsOf(one)),
      `The exports of ${one.manifest.name} are out of date. Run \`pnpm update:exports\`.`,
    )
  }
  for (const field of ['dependencies', 'peerDependencies']) {
    const needed = packages.flatMap((one) => Object.entries(one.manifest[field] ?? {}))
    for (const [name, range] of needed.filter(([name]) => !name.startsWith('@restweave/'))) {
      assert.equal(manifest[field][name], range, `The root's ${field} must hold ${name}@${range}.`)
    }
  }
  for (const one of packages) {
    assert.equal(
      manifest.version,
      one.manifest.version,
      `The root must have the version of ${one.manifest.name}.`,
    )
  }
  for (const [name, range] of Object.entries(manifest.devDependencies)) {
    assert.match(range, /^\d+\.\d+\.\d+$/, `Pin ${name}: npm builds a git dependency without our lockfile.`)
  }
}

const checkLockfileNamesNoHost = () => {
  const lockfile = readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8')
  assert.equal(/tarball: \S+/.exec(lockfile)?.[0], undefined, 'The lockfile must work with any registry.')
}

const checkOutputIsPortable = (dir) => {
  for (const entry of readdirSync(join(dir, 'dist'), { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue
    const path = join(entry.parentPath, entry.name)
    const text = readFileSync(path, 'utf8')
    assert.ok(!text.includes(join(root, 'packages')), `${path} holds a path of this machine.`)
    assert.ok(!text.includes('sourceMappingURL='), `${path} names a source map, and no source is shipped.`)
  }
}

// The CommonJS build, which is for Jest, shares the one set of types. The profile means to ignore that, and does not.
const IGNORED = ['--ignore-rules', 'false-esm']

checkRootOffersEverything()
checkLockfileNamesNoHost()
for (const one of [...packages, rootPackage]) {
  checkOutputIsPortable(one.dir)
  const tarball = await pack(one)
  await Promise.all([
    run('publint', ['run', tarball, '--strict']),
    one.entries.length &&
      run('attw', [tarball, '--profile', 'esm-only', '--no-definitely-typed', ...IGNORED]),
  ])
  console.log(`${one.manifest.name} is sound`)
}

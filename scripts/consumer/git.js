// Installs the root package from a git URL with plain npm, and uses it with and without its optional peers.
import assert from 'node:assert/strict'
import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { run } from '../command.js'
import { scratchFolder } from '../pack.js'
import { root, rootPackage, toRootSpecifier } from '../workspace.js'
import { currentPeers, runBindingsApp } from './bindings-app.js'
import { runGenerator } from './generator.js'
import { createProject } from './project.js'
import { runReadmeExample } from './readme-example.js'

/** Commits the working tree to a new repository, so that the check sees uncommitted changes too. */
const snapshot = async () => {
  const dir = scratchFolder()
  const files = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: root,
  })
  for (const file of files.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(dir, file))
  }
  // In a git hook, these variables would point the commands below at the real repository.
  for (const name of Object.keys(process.env))
    if (/^GIT_(DIR|INDEX_FILE|WORK_TREE)$/.test(name)) delete process.env[name]
  const git = (...args) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.test', ...args], { cwd: dir })
  await git('init')
  await git('add', '.')
  await git('commit', '--no-gpg-sign', '--no-verify', '--message', 'Snapshot')
  return dir
}

const project = await createProject([`git+${pathToFileURL(await snapshot())}`])

const isInstalled = (path) => existsSync(join(project.dir, 'node_modules', path))
assert.ok(isInstalled('restweave/dist/restweave.min.js'), 'The script-tag build is missing.')
assert.deepEqual(
  Object.keys(rootPackage.manifest.peerDependencies).filter(isInstalled),
  [],
  'Peers must be optional.',
)
await runReadmeExample(project)
console.log("The README's example runs on an install from git")

await project.install(currentPeers)
await runBindingsApp(project, toRootSpecifier)
console.log('So do the bindings')

await runGenerator(project)
console.log('So does the OpenAPI generator')

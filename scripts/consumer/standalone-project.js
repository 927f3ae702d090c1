// Runs `npm test` in a copy of a project that is outside the workspace, such as tests/jest, on the packed packages.
// Usage: node scripts/consumer/standalone-project.js <folder>
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../command.js'
import { pack, scratchFolder } from '../pack.js'
import { packages, root, rootPackage } from '../workspace.js'
import { env } from './project.js'

const cwd = scratchFolder()
cpSync(join(root, process.argv[2]), cwd, { recursive: true })

const path = join(cwd, 'package.json')
const manifest = JSON.parse(readFileSync(path, 'utf8'))
for (const one of [rootPackage, ...packages]) {
  const { name } = one.manifest
  if (name in manifest.devDependencies) manifest.devDependencies[name] = `file:${await pack(one)}`
}
writeFileSync(path, JSON.stringify(manifest))

await run('npm', ['install', '--prefer-offline', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd, env })
console.log(await run('npm', ['test'], { cwd, env }))
console.log(`${process.argv[2]} passes on the packed packages`)

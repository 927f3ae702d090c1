// Installs the examples with the packed root package, adds the pages that only the tests need, and builds them.
// Usage: node examples/test/build.js [app...]
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../../scripts/command.js'
import { pack } from '../../scripts/pack.js'
import { root, rootPackage } from '../../scripts/workspace.js'
import { startApi } from '../api.js'
import { apps, baseEnv, portFile } from './apps.js'

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(apps)
const tarball = await pack(rootPackage)

async function install({ example, dir }) {
  const source = join(root, 'examples', example)
  const lockOf = (folder) => readFileSync(join(folder, 'package-lock.json'), 'utf8')
  const isInstalled = existsSync(join(dir, 'node_modules/restweave')) && lockOf(dir) === lockOf(source)
  rmSync(join(dir, 'app'), { recursive: true, force: true })
  cpSync(source, dir, { recursive: true, filter: (path) => !/[\\/](node_modules|\.\w+)$/.test(path) })
  cpSync(join(import.meta.dirname, example), dir, { recursive: true })
  const npm = (...args) =>
    run('npm', [...args, '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund'], {
      cwd: dir,
      env: baseEnv,
    })
  if (!isInstalled) await npm('ci')
  await npm('install', '--no-save', tarball)
}

const installed = new Set()
for (const name of names) {
  const app = apps[name]
  if (!app) throw new Error(`There is no app named "${name}". Choose from ${Object.keys(apps).join(', ')}.`)
  if (!installed.has(app.dir)) await install(app)
  installed.add(app.dir)
  const { url, server } = await startApi()
  writeFileSync(portFile(name), new URL(url).port)
  console.log(await run(process.execPath, app.build, { cwd: app.dir, env: { ...baseEnv, ...app.env(url) } }))
  server.closeAllConnections()
  server.close()
}

// Installs the examples with the packed packages, adds the pages that only the tests need, and builds them.
// Usage: node examples/test/build.js [app...]
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../../scripts/command.js'
import { pack } from '../../scripts/pack.js'
import { packages, root, rootPackage } from '../../scripts/workspace.js'
import { startApi } from '../api.js'
import { apps, baseEnv, portFile } from './apps.js'

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(apps)

/** Copies an app's own files. With `isScoped`, they import `@restweave/x` where they did `restweave/x`. */
function copyApp(source, dir, isScoped) {
  const files = []
  const filter = (from, to) => !/[\\/](node_modules|\.\w+)$/.test(from) && files.push(to) > 0
  cpSync(source, dir, { recursive: true, filter })
  const toScoped = (_, name = 'core') => `'@restweave/${name}'`
  for (const file of isScoped ? files.filter((path) => /\.(ts|vue)$/.test(path)) : [])
    writeFileSync(file, readFileSync(file, 'utf8').replace(/'restweave(?:\/([\w-]+))?'/g, toScoped))
}

async function install({ example, dir, scoped }) {
  const source = join(root, 'examples', example)
  const wanted = scoped ? packages.filter(({ manifest }) => scoped.includes(manifest.name)) : [rootPackage]
  const lockOf = (folder) => readFileSync(join(folder, 'package-lock.json'), 'utf8')
  const isInstalled =
    existsSync(join(dir, 'node_modules', wanted[0].manifest.name)) && lockOf(dir) === lockOf(source)
  rmSync(join(dir, 'app'), { recursive: true, force: true })
  for (const from of [source, join(import.meta.dirname, example)]) copyApp(from, dir, !!scoped)
  const npm = (...args) =>
    run('npm', [...args, '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund'], {
      cwd: dir,
      env: baseEnv,
    })
  if (!isInstalled) await npm('ci')
  await npm('install', '--no-save', ...(await Promise.all(wanted.map(pack))))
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

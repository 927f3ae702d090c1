// Installs the workspace, then runs root scripts in order, on a machine that has only Node and npm.
// Usage: node scripts/bootstrap.js <script>... -- [arguments for the last script]
import { once } from 'node:events'
import { start, startedByPnpm } from './command.js'
import { root, rootPackage } from './workspace.js'

const words = process.argv.slice(2)
const scripts = words.slice(0, words.indexOf('--'))
const forwarded = words.slice(scripts.length + 1).filter((word, index) => index > 0 || word !== '--')

const [command, ...prefix] = startedByPnpm ? ['pnpm'] : ['npx', '--yes', rootPackage.manifest.packageManager]

const pnpm = async (...args) => {
  const child = start(command, [...prefix, ...args], {
    cwd: root,
    stdio: 'inherit',
    env: { TURBO_TELEMETRY_DISABLED: '1', ...process.env },
  })
  const stop = () => child.kill()
  process.once('SIGTERM', stop)
  const [code] = await once(child, 'exit')
  process.off('SIGTERM', stop)
  if (code !== 0) process.exit(code ?? 1)
}

await pnpm('install', '--frozen-lockfile', '--prod=false')
for (const script of scripts) await pnpm('run', script, ...(script === scripts.at(-1) ? forwarded : []))

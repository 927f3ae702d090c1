// Starts the apps in ../apps. Each serves authors, books and tags in its own dialect, and has one more route,
// `/_data`, that reads and replaces its database directly.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { createServer, type AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, beforeAll } from 'vitest'

/** Debian's packages are for Debian's Python, which need not be the first on `PATH`. */
const python = process.env.PYTHON ?? '/usr/bin/python3'

const commands = {
  rails: (port) => ['puma', '--quiet', '--bind', `tcp://127.0.0.1:${port}`, 'rails.ru'],
  laravel: (port) => ['php', '-S', `127.0.0.1:${port}`, 'laravel.php'],
  django: () => [python, 'django_app.py'],
  fastApi: () => [python, 'fastapi_app.py'],
  cap: () => [process.execPath, 'cap/server.js'],
  pouchDb: () => [process.execPath, 'pouchdb.js'],
  fortune: () => [process.execPath, 'fortune.js'],
  madeUp: () => [process.execPath, 'made-up.js'],
} satisfies Record<string, (port: number) => string[]>

export type ServerName = keyof typeof commands

/** Rows by table, with the fields `id`, `author_id` and `code` whatever the server calls them. */
export type Data = Record<string, any[]>

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}

/** Runs a server on loopback around the tests of the enclosing suite. */
export function useServer(name: ServerName) {
  let stop: (() => Promise<void>) | undefined
  const exchange = async (init?: RequestInit) => {
    const headers = { accept: 'application/json', 'content-type': 'application/json' }
    const response = await fetch(`${server.url}/_data`, { ...init, headers })
    const text = await response.text()
    if (!response.ok) throw new Error(`${name} answered ${response.status}: ${text}`)
    return text
  }
  const server = {
    url: '',
    read: async (): Promise<Data> => JSON.parse(await exchange()),
    replace: (data: Data) => exchange({ method: 'PUT', body: JSON.stringify(data) }),
  }

  beforeAll(async () => {
    const port = await freePort()
    const directory = await mkdtemp(join(tmpdir(), 'restweave-'))
    const [command, ...args] = commands[name](port)
    const child = spawn(command, args, {
      cwd: join(import.meta.dirname, '../apps'),
      env: { ...process.env, PORT: String(port), DATA_DIR: directory },
    })
    let log = ''
    let isOver = false
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk))
    child.on('error', (error) => (log += error.message))
    const closed = new Promise((resolve) => child.on('close', () => resolve((isOver = true))))
    stop = async () => {
      child.kill('SIGKILL')
      await closed
      await rm(directory, { recursive: true })
    }

    server.url = `http://127.0.0.1:${port}`
    while (!(await fetch(server.url).catch(() => false))) {
      if (isOver) throw new Error(`${name} did not start. docs/servers.md says what to install.\n${log}`)
      await sleep(100)
    }
  })
  afterAll(() => stop?.())
  return server
}

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { join } from 'node:path'
import { expect, test, type Page } from '@playwright/test'
import { startApi } from '../api.js'
import { apps, baseEnv, portFile } from './apps.js'

async function freePort(): Promise<string> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return String(port)
}

let userCount = 0

/** Chromium logs each answer of 400 or more, and Next says so when an edit of a module makes it reload the page. */
const NOTICES = ['Failed to load resource', '[Fast Refresh] performing full reload']

/** Serves an app and its API to the tests of the current file or group. Any warning in the browser fails a test. */
export function serve(name: keyof typeof apps, mode: 'start' | 'dev' = 'start') {
  const app = apps[name]
  const holds = new Map<string, { arrived(): void; released: Promise<void> }>()
  let stop: () => Promise<unknown>
  const site = {
    url: '',
    api: undefined as unknown as Awaited<ReturnType<typeof startApi>>,
    /** A name that no other test uses. The page is signed in with it. */
    user: '',
    /** What the API was asked during this test, such as `GET /notes`, and what the browser asked of it. */
    requests: [] as string[],
    browserRequests: [] as string[],
    warnings: [] as string[],
    serverOutput: '',
    /** Holds back the next answer to `line`, which the API has worked out by then. */
    hold(line: string) {
      let release!: () => void
      const released = new Promise<void>((resolve) => (release = resolve))
      return { release, arrival: new Promise<void>((arrived) => holds.set(line, { arrived, released })) }
    },
    async get(path: string, user?: string, init?: RequestInit) {
      const response = await fetch(site.url + path, {
        ...init,
        headers: user ? { cookie: `user=${user}` } : {},
      })
      return { status: response.status, text: await response.text() }
    },
    /** Changes one of the app's files until the returned function is called. */
    edit(file: string, from: string, to: string) {
      const path = join(app.dir, file)
      const text = readFileSync(path, 'utf8')
      expect(text).toContain(from)
      writeFileSync(path, text.replace(from, to))
      return () => writeFileSync(path, text)
    },
  }

  test.beforeAll(async () => {
    site.api = await startApi({
      port: Number(readFileSync(portFile(name), 'utf8')),
      onRequest({ method, url }: { method: string; url: string }) {
        const line = `${method} ${url}`
        site.requests.push(line)
        const hold = holds.get(line)
        holds.delete(line)
        hold?.arrived()
        return hold?.released
      },
    })
    const port = await freePort()
    site.url = `http://127.0.0.1:${port}`
    const child = spawn(process.execPath, app[mode](port), {
      cwd: app.dir,
      env: { ...baseEnv, ...app.env(site.api.url), PORT: port },
    })
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (site.serverOutput += text))
    const exit = once(child, 'exit')
    stop = () => (child.kill(), exit)
    const status = () => site.get('/').then(({ status }) => status, String)
    await Promise.race([expect.poll(status, { timeout: 100_000 }).toBe(200), exit])
    expect(child.exitCode, site.serverOutput).toBeNull()
  })

  test.afterAll(async () => {
    await stop()
    site.api.server.closeAllConnections()
    await once(site.api.server.close(), 'close')
  })

  test.beforeEach(async ({ page, context }) => {
    Object.assign(site, { user: `user${++userCount}x`, requests: [], browserRequests: [], warnings: [] })
    await context.addCookies([{ name: 'user', value: site.user, url: site.url }])
    page.on('pageerror', (error) => site.warnings.push(error.message))
    page.on('console', (message) => {
      if (/warning|error/.test(message.type()) && !NOTICES.some((start) => message.text().startsWith(start)))
        site.warnings.push(message.text())
    })
    page.on('request', (request) => {
      const [, path] = request.url().split(new RegExp(`^${site.api.url}|^${site.url}/api`))
      if (path) site.browserRequests.push(`${request.method()} ${path}`)
    })
  })

  // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures from this pattern
  test.afterEach(({}, { status }) => {
    if (status !== 'passed') console.log(site.serverOutput)
    expect(site.warnings).toEqual([])
  })

  return site
}

/** Opens a page, and waits until it has asked for all that it is going to. */
export const open = (page: Page, url: string) => page.goto(url, { waitUntil: 'networkidle' })

/** Returns the function that gives every text which `selector` has had from now on, however briefly. */
export async function recordTexts(page: Page, selector: string) {
  const texts = await page.evaluateHandle((selector) => {
    const seen = new Set<string | null>()
    const note = () => document.querySelectorAll(selector).forEach(({ textContent }) => seen.add(textContent))
    new MutationObserver(note).observe(document, { subtree: true, childList: true, characterData: true })
    note()
    return seen
  }, selector)
  return () => texts.evaluate((seen) => [...seen])
}

/** Has 40 users ask at once, and checks that each answer names its own user and no other. */
export async function expectNothingShared(ask: (user: string) => Promise<{ text: string }>) {
  const users = Array.from({ length: 40 }, () => `user${++userCount}x`)
  const answers = await Promise.all(users.map(ask))
  const named = answers.map(({ text }) => [...new Set(text.match(/user\d+x/g))])
  expect(named).toEqual(users.map((user) => [user]))
}

import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { Demo, expect, test } from './demo.ts'

const main = fileURLToPath(new URL('../server/main.js', import.meta.url))

test('with its port taken, it picks another and prints a URL that works', async ({ page }) => {
  test.slow()
  const blocker = createServer().listen(0, '127.0.0.1')
  await once(blocker, 'listening')
  const { port } = blocker.address() as { port: number }
  const env = { ...process.env, PORT: String(port) }
  const child = spawn(process.execPath, [main], { env, stdio: ['ignore', 'pipe', 'inherit'] })
  try {
    let printed = ''
    for await (const line of createInterface(child.stdout)) if ((printed += line).includes('http')) break
    expect(printed).toContain(`Port ${port} is taken`)
    const [url] = printed.match(/http:\/\/127\.0\.0\.1:\d+\//)!
    expect(new URL(url).port).not.toBe(String(port))

    const said: string[] = []
    page.on('console', (message) => said.push(message.text()))
    const demo = await new Demo(page).open(url)
    await demo.rename('Peach Field')
    await demo.expectName('Peach Field')
    expect([...said, ...demo.console]).toEqual([])
  } finally {
    child.kill()
    blocker.close()
  }
})

test('a PORT that is no port is named', () => {
  const { status, stderr } = spawnSync(process.execPath, [main], { env: { ...process.env, PORT: 'abc' } })
  expect(String(stderr)).toContain('PORT must be a number from 0 to 65535, not "abc"')
  expect(status).toBe(1)
})

test('the server refuses writes that would spoil its data', async ({ server, request }) => {
  const before = await server.read('/db')
  for (const [method, path, data, status] of [
    ['PATCH', 'airports/ATL', { name: ' ' }, 422],
    ['PATCH', 'airports/ATL', { latitude: 0 }, 422],
    ['PATCH', 'routes/1', { flights: 1.5 }, 422],
    ['POST', 'routes', { originId: 'ATL', destinationId: null, flights: 1 }, 422],
    ['POST', 'routes', { originId: 'ATL', destinationId: 'ATL', flights: 1 }, 422],
    ['DELETE', 'airports/ATL', undefined, 405],
  ] as const) {
    const response = await request.fetch(`${server.url}api/${path}`, { method, data })
    expect([method, path, response.status()]).toEqual([method, path, status])
  }
  expect(await server.read('/db')).toEqual(before)
})

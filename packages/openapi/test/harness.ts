import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished, vi } from 'vitest'
import { run } from '../src/command.ts'

export const fixture = (name: string) => join(import.meta.dirname, 'fixtures', name)

/** A folder with these files, which lasts for one test. An object is written as JSON. */
export function project(files: Record<string, unknown> = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'restweave-openapi-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  const at = (name: string) => join(dir, name)
  const write = (name: string, content: any) => {
    mkdirSync(dirname(at(name)), { recursive: true })
    const isRaw = typeof content === 'string' || content instanceof Uint8Array
    writeFileSync(at(name), isRaw ? content : JSON.stringify(content, null, 2))
  }
  write('.prettierrc', { semi: false, singleQuote: true, printWidth: 120 })
  for (const [name, content] of Object.entries(files)) write(name, content)
  return {
    at,
    write,
    read: (name: string) => readFileSync(at(name), 'utf8'),
    run: (spec: string, ...flags: string[]) =>
      run([spec, '--out', at('api.ts'), '--client', './client.js', '--report', at('report.json'), ...flags]),
  }
}

/** Runs the command on a document, given as a file's path or as an object. */
export async function generate(document: string | object, { config, flags = [], files }: any = {}) {
  const folder = project({ ...files, 'spec.json': document, 'config.json': config ?? {} })
  const spec = typeof document === 'string' ? document : folder.at('spec.json')
  const summary = await folder.run(spec, '--config', folder.at('config.json'), ...flags)
  const report = JSON.parse(folder.read('report.json'))
  return {
    ...folder,
    summary,
    report,
    code: folder.read('api.ts'),
    resource: (name: string) => report.resources.find((one: any) => one.export === name),
    operation: (label: string) => report.operations.find((one: any) => `${one.method} ${one.path}` === label),
  }
}

/** A server that gives each request's answer by its method and URL, or else a 204, and records what it got. */
export async function serve(answers: Record<string, unknown> = {}) {
  const requests: { line: string; headers: any; body: string }[] = []
  const server = createServer(async (request, response) => {
    const line = `${request.method} ${request.url}`
    requests.push({ line, headers: request.headers, body: Buffer.concat(await request.toArray()).toString() })
    const answer = answers[line]
    if (answer === undefined) return response.writeHead(204, { 'x-answered': 'yes' }).end()
    const isText = typeof answer === 'string'
    response.writeHead(200, { 'content-type': isText ? 'text/plain' : 'application/json' })
    response.end(isText ? answer : JSON.stringify(answer))
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => void server.close().closeAllConnections())
  const url = `http://127.0.0.1:${(server.address() as any).port}`
  return { url, requests, answers, lines: () => requests.map(({ line }) => line) }
}

/** Generates a module, and imports it with a fresh cache and a client for a new server. */
export async function connect(document: string | object, answers?: Record<string, unknown>, options?: any) {
  const [generated, server] = await Promise.all([generate(document, options), serve(answers)])
  const settings = JSON.stringify({ baseUrl: server.url, ...options?.client })
  generated.write(
    'client.js',
    `import { createFetchClient } from '@restweave/fetch-client'\nexport const client = createFetchClient(${settings})`,
  )
  vi.resetModules()
  return { ...generated, ...server, api: await import(generated.at('api.ts')) }
}

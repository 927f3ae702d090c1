import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { awkward } from './awkward.ts'
import { fixture, generate } from './harness.ts'

const CLIENT = `import { createFetchClient } from '@restweave/fetch-client'
export const client = createFetchClient({ headers: (token: string) => ({ authorization: token }) })`

const TRACKER = `import { getStats, issues, users, type Refusal } from './api.js'

const people = users.getApiHandlers('token')
await people.create({ login: 'ada', password: 'secret' })
// @ts-expect-error A body has its own fields.
await people.create({ login: 'ada', nick: 'a' })
// @ts-expect-error A create needs its required fields, though a patch does not.
await people.create({ name: 'Ada' })
await people.patch('ada', { name: 'Ada' })
// @ts-expect-error The client's arguments are kept.
users.getApiHandlers(1)

const api = issues.at({ project: 'web' }).getApiHandlers()
await api.list({ state: 'open' })
// @ts-expect-error Params are typed.
await api.list({ state: 'shut' })

const issue = await api.close(1, { reason: 'done' })
export const author: string = issue.author.login
export const key: string | undefined = issue.reviewer?.login
// @ts-expect-error A relation that may be only an id has no other field for sure.
export const id: number = issue.labels[0].color.length

export const opened: number | undefined = (await getStats.call({ year: 2026 })).opened
// @ts-expect-error A path param is required.
await getStats.call({})
export const refusal: Refusal = { message: 'No' }`

const SHOP = `import { pets, upload } from './api.js'

export const nickname: string | null | undefined = (await pets.getApiHandlers().create({ name: 'Rex' })).nickname
// @ts-expect-error Only the server sets what is read-only.
await pets.getApiHandlers().create({ id: 1, name: 'Rex' })
await upload.call({ file: new Blob() })`

const AWKWARD = `import type { Cat } from './api.js'

export const cat: Cat = { kind: 'cat', lives: 9 }
// @ts-expect-error A child has its parent's fields.
export const stray: Cat = { lives: 9 }`

test('the output compiles under the strictest options, and types what it is used for', async () => {
  const uses = [
    [fixture('tracker/openapi.yaml'), TRACKER],
    [fixture('shop.swagger.yaml'), SHOP],
    [awkward, AWKWARD],
  ] as const
  const projects = await Promise.all(
    uses.map(([spec, use]) => generate(spec, { files: { 'client.ts': CLIENT, 'use.ts': use } })),
  )
  const root = join(import.meta.dirname, '../../..')
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root)
  const files = projects.flatMap(({ at }) => [at('api.ts'), at('use.ts')])
  const program = ts.createProgram(files, {
    ...options,
    noUnusedLocals: true,
    noUnusedParameters: true,
    exactOptionalPropertyTypes: true,
    noPropertyAccessFromIndexSignature: true,
  })

  const problems = files.flatMap((file) => ts.getPreEmitDiagnostics(program, program.getSourceFile(file)))
  expect(ts.formatDiagnostics(problems, ts.createCompilerHost(options))).toBe('')
})

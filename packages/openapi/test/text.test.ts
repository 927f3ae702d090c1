import { expect, test } from 'vitest'
import { awkward, TEXT } from './awkward.ts'
import { connect } from './harness.ts'

test("a document's text stays text", async () => {
  const { api, code, operation, lines } = await connect(awkward, {
    'GET /class': { [TEXT]: [{ id: 1 }] },
  })
  const exportOf = (label: string) => api[operation(label).export]

  expect(await exportOf('GET /class').getApiHandlers().list()).toEqual([{ id: 1 }])
  await exportOf("GET /it's/:here/{a-b}").call({ a_b: 'x' })
  expect(lines()[1]).toBe("GET /it's/%3Ahere/x")
  expect('ran' in globalThis).toBe(false)
  expect(code).not.toMatch(/^ \* \/\/ @ts-nocheck/m)
})

test('each operation has an export of its own, whatever its name', async () => {
  const { api, report } = await connect(awkward)
  const names = report.operations.filter(({ as }: any) => as === 'endpoint').map((one: any) => one.export)
  expect(new Set(names).size).toBe(7)
  for (const name of names) expect(api[name].config.name).toBe(name)
})

// The documents of `@readme/oas-examples` (MIT), which between them use most of what the specifications allow.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { generate, typeErrors } from './generated.ts'

const examples = join(import.meta.dirname, '../node_modules/@readme/oas-examples')
const TRICKY =
  /circular|discriminators|polymorphism|schema-types|parameters-(style|extreme)|uploads|petstore\.|train|readme\./

test('each example gives a module that loads, and compiles under --strict', async () => {
  const files = readdirSync(examples, { recursive: true, encoding: 'utf8' }).filter(
    (file) => /^\d.*json\/[^/]+\.json$/.test(file) && TRICKY.test(file),
  )
  const modules = []
  for (const file of files) {
    const generated = await generate(join(examples, file))
    expect(Object.keys(await generated.load(fetch)), file).not.toEqual([])
    modules.push(generated)
  }
  expect(modules.length).toBeGreaterThan(10)
  expect(await typeErrors(...modules)).toBe('')
})

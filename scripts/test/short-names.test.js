import ts from 'typescript'
import { expect, test } from 'vitest'
import { shortenNames } from '../build/names/index.js'

const options = { strict: true, target: ts.ScriptTarget.ES2022, lib: ['lib.es2023.d.ts'], types: [] }
const PLATFORM = `
  declare function post(message: any): void
  declare function listen(options: { secret?: number }): void
  declare const device: { secret: number }`
const libraries = new Map()

/** The names that are shortened in an entry that uses `secret`, and a `control` that nothing ever keeps. */
function shortened(source) {
  const files = {
    '/entry.ts': `${source}; const local = { control: 1 }; local.control++; export {}`,
    '/platform.d.ts': PLATFORM,
  }
  const host = ts.createCompilerHost(options)
  const getSourceFile = (name, version) =>
    name in files
      ? ts.createSourceFile(name, files[name], version)
      : (libraries.get(name) ?? libraries.set(name, host.getSourceFile(name, version)).get(name))
  const program = ts.createProgram(Object.keys(files), options, { ...host, getSourceFile })
  const problems = program.getSemanticDiagnostics(program.getSourceFile('/entry.ts'))
  expect(problems.map(({ messageText }) => messageText)).toEqual([])
  return shortenNames(program, ['/entry.ts'], (file) => file === '/entry.ts')
}

const BOX = 'interface Box { secret: number }; const box: Box = { secret: 1 }; box.secret++;'

test.for([
  ['is only used inside', BOX],
  [
    'is in a Map, an array or a promise',
    `${BOX} new Map<string, Box[]>().set('', [box]); Promise.resolve(box)`,
  ],
  ['is behind a private member of a public class', `${BOX} export class Shelf { private held = box }`],
  ['is destructured', `${BOX} const { secret } = box`],
  ['is in the body of a public function', `${BOX} export function read(): number { return box.secret }`],
  [
    'belongs to a private class',
    'class Store { secret = 1; add() { this.secret++ } }; new WeakSet().add(new Store())',
  ],
])('a name that %s is shortened', ([, source]) => {
  expect(shortened(source)).toHaveProperty('secret')
})

test.for([
  ['is in a public type', 'export type Boxes = Promise<Box[]>'],
  ['is in a public conditional type', 'export type Maybe<T> = T extends 1 ? Box : never'],
  ['is in the inferred result of a public function', 'export const get = () => ({ box })'],
  ['is in a string', `'secret' in {}`],
  ['is serialized', 'JSON.stringify({ boxes: [box] })'],
  ['is posted in a Map', 'post(new Map([[1, box]]))'],
  [
    'is posted as a narrower type',
    'interface Tag { tag: 1 }; const send = (tag: Tag) => post(tag); const both = { ...box, tag: 1 as const }; send(both)',
  ],
  ['is posted by a generic function', 'const send = <T>(value: T) => post(value); send(box)'],
  ['is posted by a generic class', 'class Port<T> { constructor(value: T) { post(value) } }; new Port(box)'],
  ['is posted in a class that is only data', 'class Note { secret = 1 }; post(new Note())'],
  ['is posted by a callback', 'const send = (value: unknown) => post(value); [box].forEach(send)'],
  ['is posted by a method', 'interface Port { send(box: Box): void }; const port: Port = { send: post }'],
  [
    'is posted by an overload',
    'function send(box: Box): void; function send(value: unknown) { post(value) }',
  ],
  ['is cast from JSON', `JSON.parse('') as Box[]`],
  ['is assigned from JSON', `const parsed: { box: Box } = JSON.parse('')`],
  ['is narrowed from unknown', 'const isBox = (value: unknown): value is Box => true'],
  ['is read from untyped data', '(data: Record<string, unknown>) => data.secret'],
  ['is destructured from untyped data', '({ secret }: Record<string, unknown>) => secret'],
  ['is a key of a dictionary', 'const headers: Record<string, number> = { ...box }'],
  ['is listed', 'Object.keys(box)'],
  ['is listed with its value', 'Object.entries(box)'],
  ['is looped over', 'for (const key in box);'],
  ['is handed to the platform', 'listen(box)'],
  ['is read from the platform', 'device.secret'],
  ['comes from the platform', 'const other: Box = device'],
])('a name that %s is kept', ([, source]) => {
  expect(Object.keys(shortened(BOX + source))).toEqual(['control'])
})

test('a name that is only read, or only written, is kept', () => {
  const source = 'const read = (box: { given: 1 }) => box.given; const made = { sent: 1 }'
  expect(Object.keys(shortened(source))).toEqual(['control'])
})

test('a short name is never one that is in use', () => {
  const names = shortened(`${BOX} post({ e: 1, t: 2 })`)
  expect(Object.values(names).sort()).toEqual(['n', 'r'])
})

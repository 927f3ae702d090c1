import { relative } from 'node:path'
import {
  escapePointerFragment,
  getLineColLocation,
  isAbsoluteUrl,
  type ResolvedRefMap,
  type Source,
} from '@redocly/openapi-core'
import { Problem } from '../problem.ts'

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const nameOfFile = (file: string): string => (isAbsoluteUrl(file) ? file : relative('.', file))

const describe = (value: unknown): string =>
  Array.isArray(value) ? 'a list' : isRecord(value) ? 'an object' : JSON.stringify(value)

/** A value in a file, which knows its place so that any complaint about it can give the line. */
export class Node {
  readonly value: unknown
  readonly source: Source
  readonly pointer: string
  readonly #refs: ResolvedRefMap

  constructor(value: unknown, source: Source, refs: ResolvedRefMap = new Map(), pointer = '#') {
    this.value = value
    this.source = source
    this.pointer = pointer
    this.#refs = refs
  }

  get exists(): boolean {
    return this.value != null
  }

  get(key: string | number): Node {
    const { value } = this
    const has = typeof value === 'object' && value !== null && Object.hasOwn(value, key)
    const child = has ? (value as Record<string, unknown>)[key] : undefined
    return new Node(child, this.source, this.#refs, `${this.pointer}/${escapePointerFragment(key)}`)
  }

  entries(): [string, Node][] {
    if (!this.exists) return []
    if (!isRecord(this.value)) return this.expected('an object')
    return Object.keys(this.value).map((key) => [key, this.get(key)])
  }

  items(): Node[] {
    if (!this.exists) return []
    return Array.isArray(this.value) ? this.value.map((_, index) => this.get(index)) : this.expected('a list')
  }

  /** YAML reads a name such as `2024` as a number, so numbers count as text. */
  text(key: string): string | undefined {
    const { value } = this.get(key)
    return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
  }

  number(key: string): number | undefined {
    const { value } = this.get(key)
    return typeof value === 'number' ? value : undefined
  }

  is(key: string): boolean {
    return this.get(key).value === true
  }

  /** What this refers to, or itself if it is no reference. */
  follow(): Node {
    const target = this.#lookUp()
    if (target instanceof Node) return target
    return this.get('$ref').fail(`the reference "${this.text('$ref')}" cannot be followed: ${target}`)
  }

  /** As `follow`, for parts such as examples, which are not worth failing for. */
  tryToFollow(): Node | undefined {
    const target = this.#lookUp()
    return target instanceof Node ? target : undefined
  }

  #lookUp(): Node | string {
    const ref = this.text('$ref')
    if (ref === undefined) return this
    const found = this.#refs.get(`${this.source.absoluteRef}::${ref}`)
    if (!found?.resolved || found.node === undefined) return found?.error?.message ?? 'nothing is there'
    return new Node(found.node, found.document.source, this.#refs, found.nodePointer.replace(/\/$/, ''))
  }

  expected(what: string): never {
    return this.fail(`expected ${what}, but found ${this.exists ? describe(this.value) : 'nothing'}`)
  }

  fail(cause: string): never {
    const { source, pointer } = this
    const { line, col } = getLineColLocation({ source, pointer, reportOnKey: false }).start
    throw new Problem(`${nameOfFile(source.absoluteRef)}:${line}:${col}: ${cause}\n  at ${pointer}`)
  }
}

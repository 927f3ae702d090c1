import { invalid } from '../error.ts'
import type { Fields } from '../values.ts'

export type Key = string | number

/** A path in which `null` stands for every item of a collection. */
export type Pattern = readonly (Key | null)[]

/** Returned in place of a value, to take its key away. */
export const GONE = Symbol()

export const toKeys = (path: Key | readonly Key[]): string[] =>
  Array.isArray(path) ? path.map(String) : `${path as Key}`.split('.')

/** Only a plain object, of any realm, has a prototype with none of its own. */
export const isPlain = (value: unknown): value is Fields =>
  !Object.getPrototypeOf(Object.getPrototypeOf(value ?? 0) ?? Object.prototype)

const isBranch = (value: unknown): value is Fields => Array.isArray(value) || isPlain(value)

/** Only own keys are read, so that no path reaches a prototype. */
export const read = (value: unknown, keys: readonly Key[]): unknown =>
  keys.reduce((at, key) => (isBranch(at) && Object.hasOwn(at, key) ? at[key] : undefined), value)

/** Entities may hold cycles, so what lies too deep counts as different. */
export const isSame = (a: unknown, b: unknown, depth = 0): boolean =>
  Object.is(a, b) ||
  (isBranch(a) &&
    isBranch(b) &&
    depth < 99 &&
    isPlain(a) === isPlain(b) &&
    Object.keys(a).length === Object.keys(b).length &&
    Object.keys(a).every((key) => Object.hasOwn(b, key) && isSame(a[key], b[key], depth + 1)))

/** Copies the branches that lead to `path`, unless `change` leaves an equal value there. */
export const write = (
  value: unknown,
  path: Pattern,
  change: (value: never) => unknown,
  depth = 0,
): unknown => {
  if (depth === path.length) {
    const next = change(value as never)
    return isSame(value, next) ? value : next
  }
  const key = path[depth] as Key | null
  const fail = (problem: string): never => {
    throw invalid(`Cannot change "${path.join('.')}": "${path.slice(0, depth).join('.')}" ${problem}`)
  }
  if (!isBranch(value)) return fail('is not a plain object or an array')
  if (key === null)
    return Object.keys(value).reduce<unknown>(
      (all, item) => write(all, path.with(depth, item), change, depth),
      value,
    )
  const old = read(value, [key])
  const next = write(old, path, change, depth + 1)
  if (next === GONE ? !Object.hasOwn(value, key) : Object.is(old, next)) return value
  if (Array.isArray(value)) {
    if (!/^\d+$/.test(key as string) || +key > value.length) fail(`has no index ${key}`)
    return value.toSpliced(+key, 1, ...(next === GONE ? [] : [next]))
  }
  // A computed key is an own one, even `__proto__`.
  const copy = { ...value, [key]: next }
  if (next === GONE) delete copy[key]
  return copy
}

import { RestError } from './error.ts'
import { isFile, isForm } from './form.ts'

export type Fields = Record<string, unknown>

export const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null

export function isPlain(value: unknown): value is Fields {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  // The last test admits objects from another realm, such as an iframe.
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype)
}

/** Whether a value is an entity's fields: a plain object, or an instance of the app's own class. */
export const isRecord = (value: unknown): value is Fields =>
  isPlain(value) ||
  (Object.prototype.toString.call(value) === '[object Object]' &&
    !(value as Fields).toJSON &&
    !(value as Fields).pipe &&
    // React Native's have no tag.
    !isForm(value) &&
    !isFile(value))

export const own = (object: Fields, field: string): unknown =>
  Object.hasOwn(object, field) ? object[field] : undefined

/** Assigns a field, even one named `__proto__`. */
export function setField(object: Fields, field: string | number, value: unknown): void {
  if (field !== '__proto__') object[field] = value
  else Object.defineProperty(object, field, { value, writable: true, enumerable: true, configurable: true })
}

/** Gives `object` the class of `model`, which may be an instance of the app's own. */
export const withClassOf = (model: Fields, object: Fields): Fields =>
  model.constructor === Object || isPlain(model)
    ? object
    : (Object.setPrototypeOf(object, Object.getPrototypeOf(model) as object) as Fields)

/**
 * A shallow copy of an entity. The two loops that copy every row of a response spell this out, since engines
 * speed a spread up only while it has met few shapes.
 */
export const clone = (object: Fields): Fields => withClassOf(object, { ...object })

/** `{ ...object, ...more }`, for hot code. Node 20 gives each result of such a spread a shape of its own, which is slow. */
export const extend = <T extends object, More extends object>(object: T, more: More): T & More =>
  Object.assign({}, object, more)

export function mapFields(object: Fields, map: (value: unknown, field: string) => unknown): Fields {
  const copy = { ...object }
  for (const field in copy) copy[field] = map(copy[field], field)
  return copy
}

/** Copies the objects and arrays in `value`, passing everything else through `leaf`. */
export function copy<T>(value: T, leaf?: (value: unknown) => unknown, depth = 0): T {
  if (depth > 1000) throw new RestError('limit', 'A value holds a cycle, or is nested over 1,000 levels deep')
  const isArray = Array.isArray(value)
  if (!isArray && !isPlain(value)) return leaf ? (leaf(value) as T) : value
  const result = (isArray ? value.slice() : { ...value }) as Fields
  if (isArray)
    for (let index = 0; index < value.length; index++) result[index] = copy(value[index], leaf, depth + 1)
  else
    for (const field in result)
      if (leaf || isObject(result[field])) result[field] = copy(result[field], leaf, depth + 1)
  return result as T
}

export const sameFields = (a: Fields, b: Fields): boolean =>
  Object.keys(a).length === Object.keys(b).length && Object.keys(b).every((field) => a[field] === b[field])

export function sameItems(a: readonly unknown[] | undefined, b: readonly unknown[]): boolean {
  if (a === b) return true
  if (a?.length !== b.length) return false
  for (let index = 0; index < b.length; index++) if (a[index] !== b[index]) return false
  return true
}

/** `previous` if it holds the same items as `next`. */
export const reuse = <T extends readonly unknown[]>(previous: T | undefined, next: T): T =>
  sameItems(previous, next) ? previous! : next

/** What stands for the content of an object that is not plain data, where there is such a thing. */
const contentOf = (value: Fields): unknown =>
  value instanceof Map || value instanceof Set
    ? [...value]
    : typeof value.toJSON === 'function'
      ? (value as { toJSON(): unknown }).toJSON()
      : Object.keys(value).length
        ? { ...value }
        : value

export function isEqual(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true
  if (!isObject(a) || !isObject(b) || depth > 1000) return false
  if (Array.isArray(a) && Array.isArray(b)) {
    for (let index = 0; index < a.length; index++) if (!isEqual(a[index], b[index], depth + 1)) return false
    return a.length === b.length
  }
  if (!isPlain(a) || !isPlain(b)) {
    const content = contentOf(a)
    // Instances may hold cycles, so they are followed only a short way.
    return (
      a.constructor === b.constructor &&
      content !== a &&
      isEqual(content, contentOf(b), Math.max(depth + 1, 992))
    )
  }
  let size = 0
  for (const field in a) {
    const value = a[field]
    if (value !== b[field] ? !isEqual(value, own(b, field), depth + 1) : value === undefined && !(field in b))
      return false
    size++
  }
  for (const _ in b) size--
  return !size
}

/** `next`, with every part that equals its counterpart in `previous` replaced by that counterpart. */
export function share<T>(previous: unknown, next: T, depth = 0): T {
  if (isEqual(previous, next)) return previous as T
  const comparable = Array.isArray(next) ? Array.isArray(previous) : isPlain(next) && isPlain(previous)
  if (!comparable || depth > 100) return next
  let result = next as Fields
  for (const field in next as Fields) {
    const value = (next as Fields)[field]
    if (!isObject(value)) continue
    const kept = share(own(previous as Fields, field), value, depth + 1)
    if (kept === value) continue
    if (result === next) result = (Array.isArray(next) ? [...next] : { ...next }) as Fields
    result[field] = kept
  }
  return result as T
}

export const toArray = <T>(value: T | readonly T[]): readonly T[] =>
  Array.isArray(value) ? value : [value as T]

/** Gives each owner one value, made on first use. It lets a folder keep state about an object of a lower one. */
export function onePer<Owner extends object, Value>(
  create: (owner: Owner) => Value,
): (owner: Owner) => Value {
  const values = new WeakMap<Owner, Value>()
  return (owner) => values.get(owner) ?? values.set(owner, create(owner)).get(owner)!
}

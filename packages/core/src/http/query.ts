import { DEV } from '../dev.ts'
import { invalid } from '../error.ts'
import { isFile } from '../form.ts'
import { isObject } from '../values.ts'

/** How a query spells an array: `id=1&id=2`, `id[]=1&id[]=2` or `id=1,2`. */
export type ArrayFormat = 'repeat' | 'brackets' | 'comma'

/** A name, and the values that follow it with commas between. */
type Pair = [name: string, values: unknown[]]

const plain = (value: unknown): unknown =>
  value instanceof Date
    ? value.toISOString()
    : value instanceof Set
      ? [...value]
      : ((value as { toJSON?(): unknown } | null | undefined)?.toJSON?.() ?? value)

const isNested = (value: unknown): value is object => isObject(value) && !isFile(value)

const refuse = (name: string) => invalid(`the param "${name}" cannot go in a query`, DEV && 'Use plain data')

/** Nested objects become `a[b]`, and dates ISO text. `undefined` is left out. */
export function flattenParams(params: Record<string, unknown>, arrayFormat?: ArrayFormat): Pair[] {
  const pairs: Pair[] = []
  const add = (name: string, value: unknown): void => {
    if (value instanceof Map || typeof value === 'function') throw refuse(name)
    if (!isNested(value)) {
      if (value !== undefined) pairs.push([name, [value]])
      return
    }
    const items = Array.isArray(value) && value.map(plain).filter((item) => item !== undefined)
    if (!items || items.some(isNested)) {
      for (const [key, item] of Object.entries(value)) add(`${name}[${key}]`, plain(item))
    } else if (arrayFormat === 'comma' && items.length && !items.some(isFile)) pairs.push([name, items])
    else for (const item of items) add(arrayFormat === 'brackets' ? `${name}[]` : name, item)
  }
  for (const [name, value] of Object.entries(params)) add(name, plain(value))
  return pairs
}

/** Encodes params as a query. `null` is an empty value. */
export const serializeQuery = (params: Record<string, unknown>, arrayFormat?: ArrayFormat): string =>
  flattenParams(params, arrayFormat)
    .map(([name, values]) => {
      if (isFile(values[0])) throw refuse(name)
      return `${encodeURIComponent(name)}=${values.map((value) => encodeURIComponent((value ?? '') as string)).join()}`
    })
    .join('&')

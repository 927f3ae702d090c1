import { invalid } from '../error.ts'

/** How a query spells an array: `id=1&id=2`, `id[]=1&id[]=2` or `id=1,2`. */
export type ArrayFormat = 'repeat' | 'brackets' | 'comma'

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

/** Nested objects become `a[b]=1`, dates ISO text and `null` an empty value. `undefined` is left out. */
export function serializeQuery(params: Record<string, unknown>, arrayFormat?: ArrayFormat): string {
  const pairs: string[] = []
  const plain = (value: unknown): unknown =>
    value instanceof Date
      ? value.toISOString()
      : value instanceof Set
        ? [...value]
        : ((value as { toJSON?(): unknown } | null | undefined)?.toJSON?.() ?? value)
  const push = (name: string, values: unknown[]) =>
    pairs.push(
      `${encodeURIComponent(name)}=${values.map((value) => encodeURIComponent((value ?? '') as string)).join()}`,
    )
  const add = (name: string, value: unknown): void => {
    if (value instanceof Map || typeof value === 'function') {
      throw invalid(`the param "${name}" cannot go in a query. Use plain data`)
    }
    if (!isObject(value)) {
      if (value !== undefined) push(name, [value])
      return
    }
    const items = Array.isArray(value) && value.map(plain).filter((item) => item !== undefined)
    if (!items || items.some(isObject)) {
      for (const [key, item] of Object.entries(value)) add(`${name}[${key}]`, plain(item))
    } else if (arrayFormat === 'comma' && items.length) push(name, items)
    else for (const item of items) add(arrayFormat === 'brackets' ? `${name}[]` : name, item)
  }
  for (const [name, value] of Object.entries(params)) add(name, plain(value))
  return pairs.join('&')
}

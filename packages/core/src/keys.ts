import { isObject, isPlain } from './values.ts'

const identities = new WeakMap<object, number>()
let count = 0

export function identityOf(object: object): number {
  if (!identities.has(object)) identities.set(object, ++count)
  return identities.get(object)!
}

/**
 * A string that is equal for equal data, whatever the order of its fields. With `asText`, values that look
 * the same in a URL (`7` and `'7'`) are equal too. What is not data is compared by identity.
 */
export function keyOf(value: unknown, asText?: boolean): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (!isObject(value) && typeof value !== 'function')
    return asText && value != null
      ? `"${value as number}"`
      : String(value) + (typeof value === 'bigint' ? 'n' : '')
  if (Array.isArray(value)) return `[${value.map((item) => keyOf(item, asText)).join()}]`
  if (isPlain(value)) {
    const fields = Object.keys(value).filter((field) => value[field] !== undefined)
    return `{${fields
      .sort()
      .map((field) => `${keyOf(field)}:${keyOf(value[field], asText)}`)
      .join()}}`
  }
  const { toJSON } = value as { toJSON?: () => unknown }
  return toJSON ? (asText ? '' : '@') + keyOf(toJSON.call(value), asText) : `#${identityOf(value)}`
}

/**
 * The key by which a request is known in the cache's events. The order of params does not change it.
 *
 * @example getRequestKey('posts', 'list', { draft: false })
 * @example getRequestKey('posts', 'get', 7)
 */
export function getRequestKey(resource: string, handler: string, ...args: unknown[]): string {
  const keys = args
    .map((arg) => keyOf(arg, true))
    .map((key) => (key === 'undefined' || key === '{}' ? '' : key))
  while (keys.at(-1) === '') keys.pop()
  return `${resource}.${handler}(${keys.join()})`
}

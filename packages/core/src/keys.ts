import { isObject, isPlain, isRecord, type Fields } from './values.ts'

const identities = new WeakMap<object, number>()
let count = 0

export function identityOf(object: object): number {
  if (!identities.has(object)) identities.set(object, ++count)
  return identities.get(object)!
}

/** Whether a request sends an instance of the app's own class as its fields. One that has none hides its content. */
export const isSentAsFields = (value: object): value is Fields =>
  isRecord(value) && Object.keys(value).length > 0

/**
 * A string that is equal for equal data, whatever the order of its fields. With `asText`, values that look
 * the same in a URL (`7` and `'7'`) are equal too. What is not data is compared by identity, and so is an instance
 * of a class, unless it `isSent` to a server. Stored request keys are made of these strings, so none may change.
 */
export function keyOf(value: unknown, asText?: boolean, isSent = asText): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (!isObject(value) && typeof value !== 'function')
    return asText && value != null
      ? `"${value as number}"`
      : String(value) + (typeof value === 'bigint' ? 'n' : '')
  const inner = (item: unknown): string => keyOf(item, asText, isSent)
  if (Array.isArray(value)) return `[${value.map(inner).join()}]`
  if (isPlain(value) || (isSent && isSentAsFields(value))) {
    const fields = Object.keys(value).filter((field) => value[field] !== undefined)
    return `{${fields
      .sort()
      .map((field) => `${keyOf(field)}:${inner(value[field])}`)
      .join()}}`
  }
  if (value instanceof Set) return (asText ? '' : 'Set') + inner([...value])
  if (value instanceof Map) return `Map${inner([...value])}`
  if (value instanceof URLSearchParams) return `?${inner(String(value))}`
  const { toJSON } = value as { toJSON?: () => unknown }
  return toJSON ? (asText ? '' : '@') + inner(toJSON.call(value)) : `#${identityOf(value)}`
}

/** Like `keyOf`, for credentials. Whatever could hide one from a comparison, as `toJSON` can, counts by identity. */
export function secretKeyOf(value: unknown, depth = 0): string {
  if (!isObject(value)) return typeof value === 'symbol' ? `#${++count}` : keyOf(value)
  if (depth > 4 || !(Array.isArray(value) || isPlain(value))) return `#${identityOf(value)}`
  const fields = Object.keys(value).sort()
  return `{${fields.map((field) => `${keyOf(field)}:${secretKeyOf((value as Fields)[field], depth + 1)}`).join()}}`
}

/**
 * The key by which a request is known in the cache's events. The order of params does not change it.
 *
 * @example getRequestKey('posts', 'list', { draft: false })
 * @example getRequestKey('posts', 'get', 7)
 */
export function getRequestKey(resource: string, handler: string, ...args: unknown[]): string {
  const keys = args.map((arg) => {
    const key = keyOf(arg, true)
    return key === 'undefined' || key === '{}' ? '' : key
  })
  while (keys.at(-1) === '') keys.pop()
  return `${resource}.${handler}(${keys.join()})`
}

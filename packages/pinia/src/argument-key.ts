const serials = new WeakMap<object, number>()
let count = 0

/**
 * A string that is equal for arguments that hold the same values now, whatever the order of their fields. `7` and
 * `'7'` differ, since a body sends them differently. Files and instances of classes are compared by identity.
 */
export function argumentKey(value: unknown, seen = new Map<object, number>()): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (Object(value) !== value) return `${typeof value} ${String(value)}`
  const object = value as Record<string, unknown>
  // Entities have cycles.
  if (seen.has(object)) return `^${seen.get(object)}`
  const inner = (item: unknown): string => argumentKey(item, seen)
  const kind = Object.prototype.toString.call(value).slice(8, -1)
  if (value instanceof Date || value instanceof URL) return `${kind} ${value.toJSON()}`
  // `@click="store.saveAction"` passes a new event with each click.
  if (value instanceof Event) return `Event ${value.type}`
  if ([Array, Map, Set, FormData, URLSearchParams].some((type) => value instanceof type)) {
    seen.set(object, seen.size)
    return `${kind}[${Array.from(value as Iterable<unknown>, inner).join()}]`
  }
  if ([Object.prototype, null].includes(Object.getPrototypeOf(value))) {
    seen.set(object, seen.size)
    const fields = Object.keys(object).filter((field) => object[field] !== undefined)
    return `{${fields
      .sort()
      .map((field) => `${inner(field)}:${inner(object[field])}`)
      .join()}}`
  }
  if (!serials.has(object)) serials.set(object, ++count)
  return `#${serials.get(object)}`
}

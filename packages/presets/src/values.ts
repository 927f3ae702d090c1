export type Fields = Record<string, unknown>

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date)

/** The fields of a value, of which anything but an object has none. */
export const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : {})

/** The items of a value that may be one item, several or none. */
export const itemsOf = (value: unknown): unknown[] =>
  Array.isArray(value) || value instanceof Set ? [...value] : value == null ? [] : [value]

/** Maps a value that may be one item, several or none, and keeps that form. */
export const mapItems = (value: unknown, map: (item: unknown) => unknown): unknown =>
  Array.isArray(value) ? value.map((item) => map(item)) : value == null ? value : map(value)

/** The first of `values` that is a count. */
export function countIn(...values: unknown[]): number | undefined {
  const count = values.find((value) => /^\d+$/.test(String(value)))
  return count === undefined ? undefined : Number(count)
}

/** Splits fields into those whose name `pattern` matches, and the rest. */
export function split(fields: object, pattern: RegExp): [matched: Fields, rest: Fields] {
  const entries = Object.entries(fields)
  return [
    Object.fromEntries(entries.filter(([name]) => pattern.test(name))),
    Object.fromEntries(entries.filter(([name]) => !pattern.test(name))),
  ]
}

/** The target of a link, which is either text or an object with an `href`. */
export function hrefOf(link: unknown): string | undefined {
  const href = isFields(link) ? link.href : link
  return typeof href === 'string' ? href : undefined
}

export const pathOf = (url: string): string => url.replace(/\/?([?#].*)?$/s, '')

export const lastSegment = (url: string): string => pathOf(url).replace(/.*\//s, '')

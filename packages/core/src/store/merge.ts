import { clone, isEqual, isObject, isPlain, mapFields, own, setField, share } from '../values.ts'
import type { Row } from './model.ts'
import { omit } from './paths.ts'

/** `next`, with the keys that it lacks at any depth taken from `held`. Items of arrays are paired by their ids. */
function fill(held: unknown, next: unknown, depth: number): unknown {
  if (held === next || depth > 100) return next
  if (Array.isArray(held) && Array.isArray(next))
    return next.map((item: unknown, index) => {
      const id = isPlain(item) ? item.id : undefined
      const isTwin = (other: unknown): boolean => isPlain(other) && other.id === id
      const twin: unknown = id === undefined || isTwin(held[index]) ? held[index] : held.find(isTwin)
      const filled = fill(twin, item, depth + 1)
      // With no id, an item is the same one only if it says nothing new.
      return id !== undefined || isEqual(filled, twin) ? filled : item
    })
  if (!isPlain(held) || !isPlain(next) || (next.id !== undefined && next.id !== held.id)) return next
  return { ...held, ...mapFields(next, (value, key) => fill(own(held, key), value, depth + 1)) }
}

/** A partial row may have trimmed its objects too, so it takes no key from those that the `fuller` one has. */
export function withKeysOf(fuller: Row, row: Row): Row {
  let next = row
  for (const field in row) {
    const value = row[field]
    const held = isObject(value) && own(fuller, field)
    if (!isObject(held) || isEqual(held, value)) continue
    if (next === row) next = clone(row)
    setField(next, field, fill(held, value, 0))
  }
  return next
}

/**
 * Lays the fields of `row` over `base`, and with `replace` drops the rest. Returns `base` itself, having
 * allocated nothing, if that changes nothing. `wins` can veto each field.
 */
export function mergeRow(base: Row, row: Row, replace?: boolean, wins?: (field: string) => boolean): Row {
  if (row === base) return base
  let next = base
  for (const field in row) {
    let value = row[field]
    if (value === base[field] || value === undefined) continue
    if (isObject(value)) value = share(own(base, field), value)
    if (Object.is(value, base[field]) || (wins && !wins(field))) continue
    if (next === base) next = clone(base)
    setField(next, field, value)
  }
  if (replace)
    for (const field in base)
      if (own(row, field) === undefined && base[field] !== undefined && (!wins || wins(field)))
        next = omit(next, field)
  return next
}

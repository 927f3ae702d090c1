import { clone, isObject, own, setField, share } from '../values.ts'
import type { Row } from './model.ts'
import { omit } from './paths.ts'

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

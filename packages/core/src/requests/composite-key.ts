// The id of an entity with a composite key is the key's values, each percent-encoded, with commas between.
// Stored rows and queued writes hold such ids, so the form is fixed.
import { DEV } from '../dev.ts'
import { invalid } from '../error.ts'
import { isId, isTempId, toKey, type Id } from '../store/ids.ts'

export const joinKey = (values: readonly unknown[]): Id | undefined =>
  values.every(isId) ? values.map(encodeURIComponent).join() : undefined

/** The values in an id. A temporary id stands for each of them. */
export function splitKey(id: Id, fields: readonly string[]): Id[] {
  const values = String(id).split(',')
  if (values.length === fields.length) return values.map((value) => toKey(decodeURIComponent(value)))
  if (isTempId(id)) return fields.map(() => id)
  throw invalid(`"${id}" is not an id of ${fields.join(' and ')}`, DEV && 'Make one with getIdFromResource')
}

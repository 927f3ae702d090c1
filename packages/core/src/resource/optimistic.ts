import { isTempId } from '../store/ids.ts'
import { mergeRow } from '../store/merge.ts'
import type { MaybeRow, Row } from '../store/model.ts'
import { denormalize } from '../store/resolve.ts'
import { clone, isPlain } from '../values.ts'
import type { Write } from './write.ts'

/** The row as it will be once the server agrees, where that can be told. */
export function expectedRow(write: Write, row: MaybeRow): MaybeRow {
  const { table, options } = write
  const { effect } = write.call
  const idField = table.model.idField ?? 'id'
  let { fields } = write
  let replace = effect === 'create' || effect === 'put'
  const { optimistic } = options
  if (typeof optimistic === 'function' && (row || effect === 'create')) {
    const guess = table.store.guard(() => optimistic(clone(denormalize(table, row ?? {}))))
    if (!guess) return guess === null ? null : row
    fields = table.relations?.toRow(table, guess, row) ?? guess
    replace ||= idField in guess
  } else if (effect === 'delete') return null
  if (!fields || (!row && !replace)) return row
  if (replace || idField in fields) {
    // The id stays as the cache has it, however the body spells it.
    const { id } = write.entry!
    if (table.model.idField || isTempId(id)) fields = { ...fields, [idField]: id }
  }
  return row ? mergeRow(row, fields, replace) : fields
}

/** The fields that `expectedRow` sets, unless it reads or removes the row. */
export function overwrittenBy({ call: { effect }, fields, options }: Write): string[] | 'all' | undefined {
  if (typeof options.optimistic === 'function' || effect === 'delete') return
  if (fields && (effect === 'create' || effect === 'put')) return 'all'
  return Object.keys(fields ?? {}).filter((field) => fields![field] !== undefined)
}

/** The fields that the write set out to change: those of its body, and those that its optimistic function changed. */
export function sentFields(write: Write, before: MaybeRow): Row {
  const { body } = write.call
  const sent = { ...(write.fields ?? (isPlain(body) ? body : undefined)) }
  const guess = typeof write.options.optimistic === 'function' && expectedRow(write, before)
  if (guess) for (const field in guess) if (guess[field] !== before?.[field]) sent[field] = guess[field]
  return sent
}

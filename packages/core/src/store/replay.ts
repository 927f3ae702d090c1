import type { Extra, PendingWrite } from './entry.ts'
import type { MaybeRow } from './model.ts'

/** Leaves out the writes whose every field a later one overwrites. */
function unhidden(writes: readonly PendingWrite[]): PendingWrite[] {
  const kept: PendingWrite[] = []
  const overwritten = new Set<string>()
  let isReplaced = false
  for (let index = writes.length; index--;) {
    const write = writes[index]!
    const fields = write.overwrites?.()
    if (!fields) {
      overwritten.clear()
      isReplaced = false
    } else if (isReplaced) continue
    else if (fields === 'all') isReplaced = true
    else {
      const { size } = overwritten
      for (const field of fields) overwritten.add(field)
      if (overwritten.size === size) continue
    }
    kept.push(write)
  }
  return kept.reverse()
}

/** A row with an entity's pending writes on top. A long queue costs no more than the writes that still show. */
export function replay(row: MaybeRow, extra: Extra): MaybeRow {
  const writes = extra.showing ?? extra.writes!
  for (const write of writes.length > 1 ? (extra.showing = unhidden(writes)) : writes) row = write.apply(row)
  return row
}

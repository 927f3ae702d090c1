// How far an answer that holds the written entity's id goes: from the whole entity down to a mere "OK".

import type { Entry } from '../store/entry.ts'
import type { MaybeRow, Row } from '../store/model.ts'
import type { Table } from '../store/table.ts'
import { isEqual, own } from '../values.ts'
import { replaces } from './call.ts'
import type { Write } from './write.ts'

/**
 * - `entity`: the answer is the entity, whole.
 * - `echo`: it has all that was sent, but not all that the entity is known to have.
 * - `acknowledgement`: it says only that the write was accepted, and perhaps an id or a revision.
 */
export type Proof = 'entity' | 'echo' | 'acknowledgement'

export const fieldsIn = ({ model }: Table, row: MaybeRow): string[] =>
  Object.keys(row ?? {}).filter((field) => field !== model.idField && row?.[field] !== undefined)

/** The fields that the server is known to show: the entity's own, and if it is not here whole, another's too. */
export function knownFields({ table, base, stamp }: Entry): Set<string> {
  const known = fieldsIn(table, base)
  if (!base || !stamp)
    for (const other of table.entries.values())
      if (other.base && other.stamp) return new Set([...known, ...fieldsIn(table, other.base)])
  return new Set(known)
}

/** The answer to a write, and the write's own entity, by their fields other than the id. */
interface Comparison {
  readonly known: ReadonlySet<string>
  readonly sent: readonly string[]
  readonly shown: readonly string[]
  /** Whether the answer has a field that was not sent. */
  readonly hasMore: boolean
}

/** An answer that is plainly the entity, and lacks only fields that no answer ever had, shows those to be write-only. */
function lacksOnlyWriteOnly(
  { fields, scope }: Write,
  { base }: Entry,
  answered: Row,
  { known, sent, shown, hasMore }: Comparison,
): boolean {
  const expected = { ...base, ...fields }
  return (
    shown.some((field) => isEqual(answered[field], own(expected, field))) &&
    (known.size > 0 || hasMore || !!scope.config.input) &&
    sent.every((field) => shown.includes(field) || !known.has(field))
  )
}

/** Whether the answer has every field of the cached entity. A relation comes in some answers and not in others. */
const coversCached = ({ table, base }: Entry, shown: readonly string[]): boolean =>
  fieldsIn(table, base).every(
    (field) =>
      shown.includes(field) || table.links.some(({ path, idPath }) => path[0] === field && path === idPath),
  )

/** What `answered`, a row, proves of the entity that a write sent its body to. */
export function proofOf(write: Write, entry: Entry, answered: Row): Proof {
  const known = knownFields(entry)
  const sent = fieldsIn(write.table, write.fields)
  const shown = fieldsIn(write.table, answered)
  const hasMore = shown.some((field) => !sent.includes(field))
  const echoes = sent.every((field) => shown.includes(field))
  if (
    !shown.length ||
    !(echoes || lacksOnlyWriteOnly(write, entry, answered, { known, sent, shown, hasMore }))
  )
    return 'acknowledgement'
  if (replaces(write.call) && sent.length) return 'entity'
  if (coversCached(entry, shown) && (hasMore || entry.stamp)) return 'entity'
  return echoes && shown.some((field) => known.has(field) || sent.includes(field))
    ? 'echo'
    : 'acknowledgement'
}

/** What a row proves of an entity that the write's body was not about, in an answer that is `declared` to prove so much. */
export function proofOfOther(entry: Entry, answered: Row, declared: Proof | undefined): Proof | undefined {
  if (declared !== 'entity') return declared
  const { table, base } = entry
  const shown = fieldsIn(table, answered)
  if (!shown.some((field) => !base || !entry.stamp || field in base)) return 'acknowledgement'
  return coversCached(entry, shown) ? 'entity' : 'echo'
}

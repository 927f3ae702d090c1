// What a write's answer proves of one entity. These functions only decide: `confirm.ts` acts on them.
// Invariant: a field enters the confirmed row only if the server showed it, or accepted it and is known to have it.

import type { Entry } from '../store/entry.ts'
import type { MaybeRow, Row } from '../store/model.ts'
import type { Table } from '../store/table.ts'
import { isEqual, isPlain, own, setField, withClassOf } from '../values.ts'
import { replaces } from './call.ts'
import type { Target } from './target.ts'
import type { Write } from './write.ts'

/**
 * - `entity`: the answer is the entity, whole.
 * - `echo`: it has all that was sent, but not all that the entity is known to have.
 * - `acknowledgement`: it says only that the write was accepted, and perhaps an id or a revision.
 */
export type Proof = 'entity' | 'echo' | 'acknowledgement'

const fieldsIn = ({ model }: Table, row: MaybeRow): string[] =>
  Object.keys(row ?? {}).filter((field) => field !== model.idField && row?.[field] !== undefined)

/** The fields that the server is known to show: the entity's own, and if it is not here whole, another's too. */
export function knownFields({ table, base, stamp }: Entry): Set<string> {
  const known = fieldsIn(table, base)
  if (!base || !stamp)
    for (const other of table.entries.values())
      if (other.base && other.stamp) return new Set([...known, ...fieldsIn(table, other.base)])
  return new Set(known)
}

/** What `answered`, a row, proves of the entity that a write sent its body to. */
export function proofOf({ table, call, fields, scope }: Write, entry: Entry, answered: Row): Proof {
  const known = knownFields(entry)
  const sent = fieldsIn(table, fields)
  const shown = fieldsIn(table, answered)
  const isLacking = (field: string): boolean => own(answered, field) === undefined
  const hasMore = shown.some((field) => !sent.includes(field))
  const unshown = sent.filter(isLacking)
  const agrees = shown.some((field) => isEqual(answered[field], own({ ...entry.base, ...fields }, field)))
  if (!shown.length) return 'acknowledgement'
  // An answer that is plainly the entity, and lacks only what no answer ever had, shows those fields to be write-only.
  const areWriteOnly =
    agrees && (known.size || hasMore || scope.config.input) && !unshown.some((field) => known.has(field))
  if (unshown.length && !areWriteOnly) return 'acknowledgement'
  if (replaces(call) && sent.length) return 'entity'

  // A relation comes nested in some answers and not in others.
  const isRelation = (field: string): boolean =>
    table.links.some(({ path, idPath }) => path[0] === field && path === idPath)
  const lacksSome = fieldsIn(table, entry.base).some((field) => isLacking(field) && !isRelation(field))
  if (!lacksSome && (hasMore || entry.stamp)) return 'entity'
  return !unshown.length && (sent.length || shown.some((field) => known.has(field)))
    ? 'echo'
    : 'acknowledgement'
}

/** What a write set in one entity, and what its answer showed of it. */
export interface Evidence {
  readonly entry: Entry
  /** The fields that it set, and of those the ones that went in its body just so. */
  readonly set: Row
  readonly sent: Row | undefined
  /** Whether what it set is meant to be the whole entity. */
  readonly replaces: boolean
  readonly answered: Row | undefined
}

/** How to fill in an answer that is not the whole entity. */
export interface Completion {
  readonly row: Row
  /** The fields that were set, and that the server has never shown. */
  readonly guess: Row | undefined
  /** Whether the server can have made nothing else of the write. */
  readonly isCertain: boolean
}

const isNested = (value: unknown): boolean => (Array.isArray(value) ? value.some(isNested) : isPlain(value))

export function complete({ entry, set, sent, replaces, answered = {} }: Evidence): Completion {
  const { table, base } = entry
  const known = knownFields(entry)
  const row: Row = {}
  let guess: Row | undefined
  // A server may fill in, or keep, what a create or a put leaves out.
  let isCertain = !replaces || [...known].every((field) => field in set || field in answered)
  for (const field of fieldsIn(table, set)) {
    if (own(answered, field) !== undefined) continue
    const value = set[field]
    const wasSent = !!sent && isEqual(own(sent, field), value)
    const isKnown = known.has(field) && (wasSent || !!base)
    setField(isKnown ? row : (guess ??= {}), field, value)
    // A server may merge a nested object, or replace it.
    isCertain &&= isKnown && wasSent && (!isNested(value) || isEqual(value, base && own(base, field)))
  }
  return { row: withClassOf(answered, { ...row, ...answered }), guess, isCertain }
}

/** Whether something that landed during the write says otherwise than its answer, with no telling which is newer. */
export function disagreesWithMeanwhile({ table, meanwhile }: Target, set: Row, row: Row): boolean {
  if (!meanwhile?.rows.length || table.model.version?.(row) !== undefined) return false
  return Object.keys(row).some(
    (field) =>
      // A read may well show the old value of a field that was set, but a push is news.
      (meanwhile.hasNews || !(field in set)) &&
      meanwhile.rows.some((other) => own(other, field) !== undefined && !isEqual(other[field], row[field])),
  )
}

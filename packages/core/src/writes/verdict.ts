// What becomes of one entity when its write is accepted. These functions only decide: `confirm.ts` acts on them.
// Invariant: a field enters the confirmed row only if the server showed it, or accepted it and is known to have it.

import { isOrphaned } from '../store/descendants.ts'
import type { Entry } from '../store/entry.ts'
import type { Row } from '../store/model.ts'
import { isEqual, isPlain, own, setField, withClassOf } from '../values.ts'
import { replaces } from './call.ts'
import { takesWireShape } from './plan.ts'
import { fieldsIn, knownFields, type Proof } from './proof.ts'
import type { Target } from './target.ts'

/** What a write did to one entity, and what the answer showed of it. */
export interface Evidence {
  /** Where the entity is now. A create or a rename has moved it from `target.entry`. */
  readonly entry: Entry
  readonly target: Target
  /** The fields that the write set, or `null` if it removed the entity. */
  readonly set: Row | null
  /** If the write has renamed it, what was confirmed under its old key. */
  readonly former?: Row | undefined
  readonly answered: Row | undefined
  readonly proof: Proof | undefined
}

/**
 * - `deleted`: the write was a delete of it.
 * - `presumed deleted`: only the app has said that it goes.
 * - `absent`: nothing is cached to change, or it was deleted while the write was on its way.
 * - `kept`: `row` is confirmed, with `guess` on top.
 */
export type Verdict =
  | { readonly kind: 'deleted' | 'presumed deleted' | 'absent' }
  | ({ readonly kind: 'kept'; readonly whole: boolean; readonly replace: boolean } & Completion)

interface Completion {
  readonly row: Row
  /** The fields that were set, and that the server has never shown. */
  readonly guess?: Row | undefined
  /** Whether the server can have made nothing else of the write. */
  readonly isCertain: boolean
}

const isOwn = ({ target }: Evidence): boolean => target === target.write.own

const isReplaced = (evidence: Evidence): boolean => isOwn(evidence) && replaces(evidence.target.write.call)

/** The fields that went to the server just as the cache has them. */
function sentBy(evidence: Evidence): Row | undefined {
  const { scope, fields } = evidence.target.write
  return isOwn(evidence) && !takesWireShape(scope) ? fields : undefined
}

/** Whether the body or the answer says what the write did. If neither does, it may have done anything. */
export const isExplained = (evidence: Evidence): boolean =>
  evidence.proof === 'entity' || evidence.proof === 'echo' || !!sentBy(evidence)

const isNested = (value: unknown): boolean => (Array.isArray(value) ? value.some(isNested) : isPlain(value))

/** Fills in an answer that is not the whole entity with what the write set. */
function complete(evidence: Evidence): Completion {
  const { entry, target, set, former, answered = {}, proof } = evidence
  const { table, base } = entry
  const { idField, partialUpdate } = table.model
  const sent = sentBy(evidence) ?? {}
  const known = knownFields(entry)
  const row: Row = { ...(!base && !isReplaced(evidence) && former), ...(idField && { [idField]: entry.id }) }
  let guess: Row | undefined
  // Where a whole entity would replace the cached one, a field that an echo lacks may have gone.
  // A new key may have changed whatever is made from it.
  let isCertain = isExplained(evidence) && (partialUpdate || proof !== 'echo') && entry === target.entry
  // A server may fill in, or keep, what a create or a put leaves out.
  if (isReplaced(evidence)) isCertain &&= [...known].every((field) => field in { ...set, ...answered })
  // Only a whole row shows what a put leaves out.
  if (target.write.call.effect === 'put' && base && !entry.stamp) isCertain = false

  for (const field of fieldsIn(table, set).filter((field) => own(answered, field) === undefined)) {
    const value = set?.[field]
    const wasSent = isEqual(own(sent, field), value)
    const isKnown = known.has(field) && (wasSent || !!base)
    setField(isKnown ? row : (guess ??= {}), field, value)
    // A server may merge a nested object, or replace it.
    isCertain &&= isKnown && wasSent && (!isNested(value) || isEqual(value, base && own(base, field)))
  }
  return { row: withClassOf(answered, { ...row, ...answered }), guess, isCertain }
}

/** Whether the entity was deleted while its write was with the server, in an order that cannot be told. */
export function wentMeanwhile({ entry, target }: Evidence): boolean {
  if (entry.base !== null) return false
  return target.kind === 'create' || entry !== target.entry
    ? entry.table.store.races.has(entry)
    : !target.meanwhile?.wasDeleted
}

/** Whether the entity went stale while its write was with the server. The answer may be from before the cause. */
export function isOutdated({ entry, target: { meanwhile } }: Evidence): boolean {
  const { since = Infinity } = meanwhile ?? {}
  return Math.max(entry.extra?.staleAt ?? 0, entry.table.staleAt) > since || isOrphaned(entry, since)
}

function exists(evidence: Evidence): boolean {
  const { entry, target, answered } = evidence
  if (entry.base || isReplaced(evidence)) return true
  if (entry.base === undefined) return !!(answered ?? sentBy(evidence))
  // An edit's answer does not bring back what was deleted while it was on its way. A new key, though, may
  // just have been asked for too early.
  return !!answered && (entry !== target.entry || !wentMeanwhile(evidence))
}

export function verdictOf(evidence: Evidence): Verdict {
  const { entry, target, set, answered, proof } = evidence
  const { call, fields } = target.write
  // The answer to a bulk delete may well hold what was deleted.
  if (!isOwn(evidence) && !set) return { kind: 'presumed deleted' }
  if (isOwn(evidence) && (call.effect === 'delete' || !(set || answered))) return { kind: 'deleted' }
  if (!exists(evidence)) return { kind: 'absent' }

  if (answered && proof === 'entity') {
    const isCertain = fieldsIn(entry.table, sentBy(evidence)).every((field) => field in answered)
    return { kind: 'kept', row: answered, whole: true, replace: isReplaced(evidence), isCertain }
  }
  const { row, guess, isCertain } = complete(evidence)
  const replace = isReplaced(evidence) && !!fields
  const whole = replace && isCertain
  // Even an empty guess says that the row is what was sent, and no summary.
  return {
    kind: 'kept',
    row,
    isCertain,
    whole,
    replace,
    guess: guess ?? (replace && !whole ? {} : undefined),
  }
}

/** Whether something that landed during the write says otherwise than its answer, with no telling which is newer. */
export function isContested({ target, set }: Evidence, row: Row): boolean {
  const { table, meanwhile, write } = target
  if (!meanwhile?.rows.length || table.model.version?.(row) !== undefined) return false
  const changed = { ...(target === write.own && isPlain(write.call.body) && write.call.body), ...set }
  return Object.keys(row).some(
    (field) =>
      // A read may well show the old value of a field that the write changed, but a push is news.
      (meanwhile.hasNews || !(field in changed)) &&
      meanwhile.rows.some((other) => own(other, field) !== undefined && !isEqual(other[field], row[field])),
  )
}

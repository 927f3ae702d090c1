import type { Outcome } from '../requests/answer.ts'
import { commit, confirmRemoval } from '../store/confirm.ts'
import type { Entry } from '../store/entry.ts'
import type { Stamp } from '../store/graph.ts'
import { sameId } from '../store/ids.ts'
import { doubtLists } from '../store/list.ts'
import type { MaybeRow, Row } from '../store/model.ts'
import { incoming, type Incoming, type Normalized } from '../store/normalize.ts'
import type { Arrival } from '../store/race.ts'
import { settle } from '../store/settle.ts'
import { doubt } from '../store/stale.ts'
import { rename, settleTemp } from '../store/temp-ids.ts'
import { isEqual, isPlain, own } from '../values.ts'
import type { Answer } from './answer.ts'
import { withdraw } from './roll-back.ts'
import type { Write } from './write.ts'

const NO_ROWS: Normalized = { roots: [], related: [], lists: [] }

/** The written entities rank at `stamp`, and those nested in them as a read that started when the write was sent. */
function commitAnswer(
  { table }: Write,
  sent: Stamp,
  rows: Normalized,
  stamp: Stamp,
  arrival: (item: Incoming) => Partial<Arrival>,
): Entry[] {
  const asRead = { rank: sent.rank, time: stamp.time, start: sent.time }
  return commit(table.store, rows, (item) => ({ stamp, sent: {}, ...arrival(item) }), asRead)
}

/** Whether something that landed during the write says otherwise than its answer, with no telling which is newer. */
function isContested(write: Write, sent: Row, seen: readonly Row[], row: Row): boolean {
  if (!seen.length || write.table.model.version?.(row) !== undefined) return false
  return Object.keys(row).some(
    (field) =>
      // A read may well show the old value of a sent field, but a push is news.
      (write.own?.meanwhile?.hasNews || !(field in sent)) &&
      seen.some((other) => own(other, field) !== undefined && !isEqual(other[field], row[field])),
  )
}

/** Confirms a write whose answer is the entity that it wrote, part of it, or nothing. */
function confirmOwn(
  write: Write,
  entry: Entry,
  answer: Answer,
  sentAt: Stamp,
  stamp: Stamp,
  before: MaybeRow,
): Outcome {
  const { table, fields, parent } = write
  const { kind, meanwhile } = write.own!
  const { store, model } = table
  const { effect } = write.call
  const { rows = NO_ROWS, whole } = answer
  const answered = rows.roots[0]
  const replaces = effect === 'create' || effect === 'put'
  const isGuess = typeof write.options.optimistic === 'function'
  const target = table.exact(answered?.id ?? answer.id ?? entry.id)
  const seen = meanwhile?.rows ?? []
  // The new entity may have arrived already, under an id that could not be tied to the write.
  if (effect === 'create' && target.base) seen.push(target.base)
  const removedMeanwhile =
    target.base === null && (effect === 'create' ? store.races.has(target) : !meanwhile?.wasDeleted)

  const sent = sentFields(write, before)
  let root = answered
  if (!whole) {
    const known = isGuess ? write.own!.expected(entry.base) : fields
    if (known === null && !answered) confirmRemoval(entry, stamp, { before })
    else if (known || replaces) {
      // What the answer leaves out stays as it was sent, but for fields that the server never shows.
      const kept = { ...known }
      if (answered && !replaces)
        for (const field in kept) if (!entry.base || !(field in entry.base)) delete kept[field]
      if (model.idField) kept[model.idField] = target.id
      root = { ...(answered ?? incoming(table, target.id, kept)), row: { ...kept, ...answered?.row } }
    }
  }
  if (effect === 'create') {
    if (write.temp) settleTemp(write.temp, target.id)
  } else if (target !== entry && entry.base) rename(entry, target, stamp)

  // An edit's answer does not bring back what was deleted while it was on its way.
  const roots = root && (replaces || !removedMeanwhile) ? [root] : []
  const isFull = whole || (replaces && !!fields)
  commitAnswer(write, sentAt, { ...rows, roots }, stamp, () => ({
    whole: whole || (isFull && !answered),
    replace: (effect === 'put' && isFull) || undefined,
    change: { kind, before, parent },
    sent,
  }))
  if (write.scope.config.etag) target.setEtag(answer.etag)

  // With no entity in the answer and none in the body, only a read can tell what the write did.
  const isUnknown = !answered && (isGuess || !fields)
  if (isUnknown) doubtLists(table)
  const isDoubtful = (!answered && model.version) || (root && isContested(write, sent, seen, root.row))
  if (target.base !== null && (isUnknown || isDoubtful || removedMeanwhile || answer.unclear)) doubt(target)
  return effect === 'none'
    ? { data: answer.data }
    : { entries: [target], answered: { ...rows, roots: root ? [root] : [] } }
}

/** Confirms an extra route whose answer is other entities than the one in its URL, if it names one. */
function confirmOthers(
  write: Write,
  entry: Entry | undefined,
  answer: Answer,
  sentAt: Stamp,
  stamp: Stamp,
): Outcome {
  const { table, parent } = write
  const { rows, whole, data } = answer
  const entries = commitAnswer(write, sentAt, rows ?? NO_ROWS, stamp, ({ id }) => ({
    whole,
    change: { kind: table.get(id)?.base ? 'edit' : 'upsert', parent },
  }))
  if (!rows) doubtLists(table)
  if (entry && entry.base !== null && !entries.includes(entry)) doubt(entry)
  return rows ? { entries, answered: rows } : { data }
}

/** Turns a pending write into confirmed data, in one step. */
export function confirmWrite(write: Write, answer: Answer, sentAt: Stamp): Outcome {
  const { table, options } = write
  const entry = write.own?.entry
  const { effect } = write.call
  const stamp = table.store.stamp()
  const before = entry?.extra?.before
  withdraw(write)

  if (options.store === false || effect === 'delete') {
    if (options.store !== false) {
      if (entry) confirmRemoval(entry, stamp, { before })
      else doubtLists(table)
    }
    settle(table.store)
    return { data: answer.data }
  }
  const id = answer.rows?.roots[0]?.id ?? answer.id
  // Otherwise, an edit that is answered with another id has changed the entity's key.
  const mayBeOther = effect === 'item' || (effect !== 'create' && answer.isNew)
  const isOwn = mayBeOther ? id === undefined || sameId(id, entry?.id) : effect !== 'list'
  return entry && isOwn
    ? confirmOwn(write, entry, answer, sentAt, stamp, before)
    : confirmOthers(write, entry, answer, sentAt, stamp)
}

/** The fields that the write set out to change: those of its body, and those that its optimistic function changed. */
function sentFields(write: Write, before: MaybeRow): Row {
  const { body } = write.call
  const sent = { ...(write.fields ?? (isPlain(body) ? body : undefined)) }
  const guess = typeof write.options.optimistic === 'function' && write.own?.expected(before)
  if (guess) for (const field in guess) if (guess[field] !== before?.[field]) sent[field] = guess[field]
  return sent
}

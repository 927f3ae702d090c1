// Turns a write's answer into confirmed data, in one step, for any number of entities. Those that the write held
// its turn on rank as of now. Any other in the answer ranks as a read that started when the write was sent.

import { rereader } from '../reads/get.ts'
import type { Outcome } from '../requests/answer.ts'
import { commit, confirm, confirmGone, confirmRemoval } from '../store/confirm.ts'
import type { Entry } from '../store/entry.ts'
import type { Stamp } from '../store/graph.ts'
import { sameId, type Id } from '../store/ids.ts'
import { doubtLists } from '../store/list.ts'
import { mergeRow } from '../store/merge.ts'
import type { MaybeRow, Row } from '../store/model.ts'
import { incoming, type Incoming, type Normalized } from '../store/normalize.ts'
import type { Arrival } from '../store/race.ts'
import { RealIds } from '../store/real-ids.ts'
import { settle } from '../store/settle.ts'
import { doubt, doubtTable, listsHolding } from '../store/stale.ts'
import { settleTemp } from '../store/temp-ids.ts'
import { isPlain } from '../values.ts'
import type { Answer } from './answer.ts'
import { replaces, sendsEntity } from './call.ts'
import { takeEtag } from './etag.ts'
import { doubtNested } from './invalidate.ts'
import { takesWireShape } from './plan.ts'
import { complete, disagreesWithMeanwhile, type Proof } from './proof.ts'
import { redirectWrites, renameEntity } from './rename.ts'
import { withdraw } from './roll-back.ts'
import type { Target } from './target.ts'
import type { Write } from './write.ts'

/** One entity that a write held its turn on, with all that the write did to it. */
interface Touched {
  /** Where it is now: a create or a rename has moved it. */
  entry: Entry
  readonly target: Target
  readonly before: MaybeRow
  /** The fields that the write set, or `null` if it removed the entity. */
  set: Row | null
}

/** Gathers a write's targets by entity, before they leave their queues. */
function touchedBy(write: Write): Map<Entry, Touched> {
  const touched = new Map<Entry, Touched>()
  const ids = new RealIds(write.table, true)
  for (const part of write.parts)
    for (const target of part.targets) {
      const { entry, table } = target
      const one = touched.get(entry) ?? { entry, target, before: entry.extra?.before, set: {} }
      const { believed } = entry
      const set = one.set && target.intended(believed && mergeRow(believed, one.set))
      // What an optimistic function leaves out of a body was sent all the same.
      const sent = target === part.own && target.step?.kind === 'compute' ? part.fields : undefined
      one.set = set && { ...one.set, ...sent, ...ids.fields(set, table) }
      touched.set(entry, one)
    }
  return touched
}

/** Moves the write's own entity to the id that the answer gives it. */
function identify(write: Write, own: Touched, id: Id | undefined, stamp: Stamp): void {
  const { entry: old, target } = own
  const entry = id === undefined ? old : write.table.exact(id)
  own.entry = entry
  if (write.call.effect === 'create') {
    // The new entity may have arrived already, under an id that could not be tied to the write.
    if (entry.base) target.witness(entry.base, 'read')
    if (write.temp) settleTemp(write.temp, entry.id)
  } else if (entry !== old && old.base) renameEntity(write.scope.runtime, old, entry, stamp)
  // An id that was never cached may be an alias such as `me`, which a number gives away. Either way it leaves no tombstone.
  else if (entry !== old && old.base === undefined && typeof entry.id === 'string')
    redirectWrites(write.scope.runtime, old, entry)
}

function confirmRemoved({ entry, before }: Touched, isOwn: boolean, answer: Answer, stamp: Stamp): void {
  if (!isOwn || answer.wasMissing || answer.isVague) for (const list of listsHolding(entry)) doubt(list)
  if (isOwn) return confirmRemoval(entry, stamp, { before })
  // Only the app has said that it goes.
  confirmGone(entry, stamp, before)
  doubt(entry)
}

/** Confirms an entity that stays. `answered` is what the answer holds of it, and `proof` what that proves. */
function confirmKept(
  write: Write,
  touched: Touched,
  answered: Incoming | undefined,
  proof: Proof | undefined,
  stamp: Stamp,
): Incoming {
  const { entry, target, before } = touched
  const { table, kind, parent, meanwhile } = target
  const { model, store } = table
  const set = touched.set ?? {}
  const isOwn = target === write.own
  const isReplaced = isOwn && replaces(write.call)
  const sent = isOwn && !takesWireShape(write.scope) ? write.fields : undefined
  const isEntity = proof === 'entity'
  const filled = isEntity
    ? undefined
    : complete({ entry, set, sent, replaces: isReplaced, answered: answered?.row })
  const row = filled?.row ?? answered?.row ?? {}
  if (filled && model.idField) row[model.idField] ??= entry.id
  const item = { ...(answered ?? incoming(table, entry.id, row)), row }

  // A body that is not the entity's fields may have done anything, and so may one that the answer passes over.
  const isExplained = proof === 'echo' || !!sent
  const isCertain = filled
    ? filled.isCertain &&
      isExplained &&
      (model.partialUpdate || proof !== 'echo') &&
      (!model.version || !!answered)
    : Object.keys(sent ?? {}).every((field) => field in row || sent?.[field] === undefined)
  const wentMeanwhile =
    entry.base === null &&
    (kind === 'create' ? store.races.has(entry) : entry === target.entry && !meanwhile?.wasDeleted)
  const isContested = disagreesWithMeanwhile(
    target,
    isPlain(write.call.body) && isOwn ? { ...write.call.body, ...set } : set,
    row,
  )
  // An edit's answer does not bring back what was deleted while it was on its way.
  const exists =
    isReplaced || (entry.base === null ? !wentMeanwhile && !!answered : !!(entry.base || answered || sent))
  if (exists) {
    const replace = isReplaced && (isEntity || !!write.fields)
    const whole = isEntity || (replace && isCertain)
    const guess = filled?.guess ?? (replace && !whole ? {} : undefined)
    confirm(item, {
      stamp,
      whole,
      replace: (replace && kind !== 'create') || undefined,
      guess,
      sent: set,
      change: { kind: kind === 'remove' ? 'edit' : kind, before, parent },
    })
  }
  if (!isExplained && !isEntity && !(answered && isOwn)) doubtLists(table)
  if (entry.base !== null && (!isCertain || isContested || wentMeanwhile)) doubt(entry)
  return item
}

/** Confirms the entities that the write held its turn on, and returns the rest of the answer. */
function confirmTouched(
  write: Write,
  all: Touched[],
  answer: Answer,
  stamp: Stamp,
): { rest: Normalized; ownItem?: Incoming | undefined } {
  const { roots = [], related = [], lists = [] } = answer.rows ?? {}
  const held = new Map<Entry | undefined, [Incoming, Proof | undefined]>()
  for (const item of related) held.set(item.table.get(item.id), [item, 'echo'])
  for (const item of roots) held.set(item.table.get(item.id), [item, answer.proof])
  const used = new Set<Incoming | undefined>()
  let ownItem: Incoming | undefined
  for (const touched of all) {
    const isOwn = touched.target === write.own
    const [answered, proof] = held.get(touched.entry) ?? []
    used.add(answered)
    // The answer to a delete may well hold what was deleted.
    const isRemoved = isOwn ? write.call.effect === 'delete' || (!touched.set && !answered) : !touched.set
    if (isRemoved) confirmRemoved(touched, isOwn, answer, stamp)
    else if (isOwn) ownItem = confirmKept(write, touched, answered, proof, stamp)
    else confirmKept(write, touched, answered, proof, stamp)
  }
  const isLeft = (item: Incoming): boolean => !used.has(item)
  return { rest: { roots: roots.filter(isLeft), related: related.filter(isLeft), lists }, ownItem }
}

/** `sentAt` is when the write left. */
export function confirmWrite(write: Write, answer: Answer, sentAt: Stamp): Outcome {
  const { table, options, call, scope, parent } = write
  const { store } = table
  const { rows, data, proof } = answer
  const stamp = store.stamp()
  const touched = touchedBy(write)
  const own = write.own && touched.get(write.own.entry)
  withdraw(write)
  if (options.store === false) return (settle(store), { data })

  if (own && !answer.isOther) identify(write, own, rows?.roots[0]?.id ?? answer.id, stamp)
  const { rest, ownItem } = confirmTouched(write, [...touched.values()], answer, stamp)
  const asRead = { stamp: { rank: sentAt.rank, time: stamp.time, start: sentAt.time }, until: stamp.rank }
  const arrival = ({ id }: Incoming): Arrival => ({
    ...asRead,
    whole: proof === 'entity',
    change: { kind: table.get(id)?.base ? 'edit' : 'upsert', parent },
  })
  for (const entry of commit(store, rest, arrival, asRead.stamp, asRead)) {
    entry.setReread(rereader(scope, entry, options))
    if (proof === 'acknowledgement' || answer.isVague) doubt(entry)
  }

  for (const { target, entry } of touched.values()) {
    const header = entry === own?.entry && !answer.isOther ? answer.etag : undefined
    if (target.scope.config.etag)
      takeEtag(target, entry, header, rows?.roots.find(({ id }) => sameId(id, entry.id))?.row)
  }
  if (own?.entry.base && answer.isVague) doubt(own.entry)
  if (!touched.size && !rows?.roots.length) doubtTable(table)
  // Beside the entities that it names, a route may have made or removed others.
  else if (!rows && !sendsEntity(call) && (call.effect !== 'delete' || !own)) doubtLists(table)
  doubtNested(write, own?.entry.id, rows)

  if (call.effect === 'none' || call.effect === 'delete') return { data }
  if (own && !answer.isOther)
    return { entries: [own.entry], answered: { ...rest, roots: ownItem ? [ownItem] : [] } }
  return rows ? { entries: rows.roots.map((item) => item.table.exact(item.id)), answered: rows } : { data }
}

// Turns a write's answer into confirmed data, in one step, for any number of entities. Those that the write held
// its turn on rank as of now. Any other in the answer ranks as a read that started when the write was sent.

import { rereader } from '../reads/get.ts'
import type { Outcome } from '../requests/answer.ts'
import { commit, confirm, confirmGone, confirmGuess, confirmRemoval } from '../store/confirm.ts'
import { noteRemoved } from '../store/descendants.ts'
import type { Entry, PendingWrite } from '../store/entry.ts'
import type { Stamp } from '../store/graph.ts'
import type { Id } from '../store/ids.ts'
import { doubtLists } from '../store/list.ts'
import type { Change } from '../store/membership.ts'
import { mergeRow } from '../store/merge.ts'
import type { MaybeRow, Row } from '../store/model.ts'
import type { Incoming, Normalized } from '../store/normalize.ts'
import { compareVersions, type Arrival } from '../store/race.ts'
import { RealIds } from '../store/real-ids.ts'
import { settle, sortWrites } from '../store/settle.ts'
import { doubt, doubtTable, listsHolding } from '../store/stale.ts'
import { settleTemp } from '../store/temp-ids.ts'
import type { Answer } from './answer.ts'
import { sendsEntity } from './call.ts'
import { takeEtag } from './etag.ts'
import { doubtNested } from './invalidate.ts'
import { proofOfOther, type Proof } from './proof.ts'
import { redirectWrites, renameEntity } from './rename.ts'
import { withdraw } from './roll-back.ts'
import { Target } from './target.ts'
import { isContested, isExplained, isOutdated, verdictOf, wentMeanwhile } from './verdict.ts'
import type { Write } from './write.ts'

/** One entity that a write held its turn on, with all that the write did to it. */
interface Touched {
  /** Where it is now: a create or a rename has moved it. */
  entry: Entry
  readonly target: Target
  readonly before: MaybeRow
  /** The fields that the write set, or `null` if it removed the entity. */
  set: Row | null
  /** If the write has renamed it, what was confirmed under its old key. */
  former?: Row | undefined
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

const placeOf = (pending: PendingWrite): number =>
  pending instanceof Target && pending.write.carrier.state.name !== 'sent' ? pending.write.calledAt : -1

/** Moves the write's own entity to the id that the answer gives it. */
function identify(write: Write, own: Touched, id: Id | undefined, stamp: Stamp): void {
  const { entry: old, target } = own
  const entry = id === undefined ? old : write.table.exact(id)
  own.entry = entry
  const isJoining = entry !== old && !!entry.extra?.writes
  const isCreate = write.call.effect === 'create'
  // The entity may have arrived already, under an id that could not be tied to the write.
  if ((isCreate || entry !== old) && entry.base) target.witness(entry.base, 'change')
  if (isCreate) {
    if (write.temp) settleTemp(write.temp, entry.id)
  } else if (entry !== old && old.base !== undefined) {
    // A read of the old key that the server took after the rename has left a tombstone already.
    own.former = old.base ?? undefined
    renameEntity(write.scope.runtime, old, entry, stamp)
  } else if (entry !== old && typeof entry.id === 'string') {
    // An id that was never cached may be an alias such as `me`, which a number gives away. So it gets no tombstone,
    // and a row that an older read brings under it is checked.
    redirectWrites(write.scope.runtime, old, entry)
    doubt(old)
  }
  if (entry !== target.entry) entry.setReread(rereader(write.scope, entry, write.options))
  // Two queues become one. In any other order than that of the calls, two writes could wait for each other.
  if (isJoining) sortWrites(entry, placeOf)
}

/** To a list whose answer is still on its way, a renamed entity is a new one. */
function kindOf({ entry, target }: Touched): Change['kind'] {
  if (entry !== target.entry) return 'upsert'
  return target.kind === 'remove' ? 'edit' : target.kind
}

/** Acts on the verdict for one entity, and returns what it has stored. */
function confirmTouched(
  touched: Touched,
  answered: Incoming | undefined,
  proof: Proof | undefined,
  answer: Answer,
  stamp: Stamp,
): Incoming | undefined {
  const { entry, target, before, set, former } = touched
  const { table, parent } = target
  const evidence = { entry, target, set, former, answered: answered?.row, proof }
  const verdict = verdictOf(evidence)
  switch (verdict.kind) {
    case 'deleted':
      // A wrong URL is not found either, which these lists will show.
      if (answer.wasMissing || answer.isVague) for (const list of listsHolding(entry)) doubt(list)
      // A read that found it gone first took it for one that never was.
      if (entry.base === null) noteRemoved(entry)
      return void confirmRemoval(entry, stamp, { before })
    case 'presumed deleted':
      confirmGone(entry, stamp, before)
      return void doubt(entry)
    case 'absent':
      if (!isExplained(evidence)) doubtLists(table)
      if (entry.base === null) return answered
      confirmGuess(entry, set ?? {}, stamp)
      return void doubt(entry)
    case 'kept': {
      const { row, whole, replace, guess, isCertain } = verdict
      const item = {
        table,
        id: answered?.id ?? entry.id,
        row,
        nested: answered?.nested ?? 0,
        present: answered?.present ?? 0,
      }
      const isDoubtful = !isCertain || wentMeanwhile(evidence) || isContested(evidence, row)
      const held = entry.base
      const change = { kind: kindOf(touched), before, parent }
      confirm(item, {
        stamp,
        whole,
        guess,
        change,
        sent: set ?? {},
        replace: (replace && target.kind !== 'create') || undefined,
      })
      if (!isExplained(evidence)) doubtLists(table)
      // A row that may lack what it is sorted by misplaces the rows that are compared with it.
      if (replace && !whole) for (const list of table.lists) if (list.comparator()) doubt(list)
      if (isDoubtful || isOutdated(evidence) || (proof !== 'entity' && lacksNewVersion(entry, held)))
        doubt(entry)
      return item
    }
  }
}

/** An accepted write has moved the entity's version on, so a row that shows the old one is behind. */
function lacksNewVersion({ table: { model }, base }: Entry, before: MaybeRow): boolean {
  return (
    !!(model.version && base) && (!before || compareVersions(model.version(base), model.version(before)) <= 0)
  )
}

/** Confirms the entities that the write held its turn on, and returns the rest of the answer. */
function confirmAllTouched(
  write: Write,
  all: Iterable<Touched>,
  answer: Answer,
  stamp: Stamp,
): { rest: Normalized; ownItem?: Incoming | undefined } {
  const { roots = [], related = [], lists = [] } = answer.rows ?? {}
  const held = new Map<Entry | undefined, [Incoming, Proof | undefined]>()
  for (const item of related) held.set(item.table.get(item.id), [item, 'echo'])
  for (const item of roots) {
    const entry = item.table.get(item.id)
    held.set(entry, [
      item,
      entry && answer.isOther ? proofOfOther(entry, item.row, answer.proof) : answer.proof,
    ])
  }
  const used = new Set<Incoming | undefined>()
  let ownItem: Incoming | undefined
  for (const touched of all) {
    const [answered, proof] = held.get(touched.entry) ?? []
    used.add(answered)
    const stored = confirmTouched(touched, answered, proof, answer, stamp)
    if (touched.target === write.own) ownItem = stored
  }
  const isLeft = (item: Incoming): boolean => !used.has(item)
  return { rest: { roots: roots.filter(isLeft), related: related.filter(isLeft), lists }, ownItem }
}

/** The other entities in an answer are from some moment between `sentAt` and `stamp`. */
function confirmRest(write: Write, rest: Normalized, answer: Answer, sentAt: Stamp, stamp: Stamp): void {
  const { table, scope, parent, options } = write
  const asRead = { stamp: { rank: sentAt.rank, time: stamp.time, start: sentAt.time }, until: stamp.rank }
  const doubtful = new Set<Entry>()
  const arrival = ({ id, row }: Incoming): Arrival => {
    const entry = table.exact(id)
    const proof = proofOfOther(entry, row, answer.proof)
    // Where a whole entity would replace the cached one, a field that an echo lacks may have gone.
    const mayLackRemoval = proof !== answer.proof && !table.model.partialUpdate
    if (answer.isVague || proof === 'acknowledgement' || mayLackRemoval) doubtful.add(entry)
    return { ...asRead, whole: proof === 'entity', change: { kind: entry.base ? 'edit' : 'upsert', parent } }
  }
  for (const entry of commit(table.store, rest, arrival, asRead.stamp, asRead))
    entry.setReread(rereader(scope, entry, options))
  for (const entry of doubtful) doubt(entry)
  // Lists have followed these rows as news, though whatever made the table stale meanwhile may be newer.
  if (rest.roots.length && table.staleAt > sentAt.rank) doubtLists(table)
}

/** `sentAt` is when the write left. */
export function confirmWrite(write: Write, answer: Answer, sentAt: Stamp): Outcome {
  const { table, options, call } = write
  const { store } = table
  const { rows, data } = answer
  const stamp = store.stamp()
  const touched = touchedBy(write)
  const own = write.own && touched.get(write.own.entry)
  withdraw(write)
  if (options.store === false) return (settle(store), { data })

  if (own && !answer.isOther) identify(write, own, rows?.roots[0]?.id ?? answer.id, stamp)
  const { rest, ownItem } = confirmAllTouched(write, touched.values(), answer, stamp)
  confirmRest(write, rest, answer, sentAt, stamp)

  let roots: Map<Entry | undefined, Incoming> | undefined
  for (const { target, entry } of touched.values()) {
    if (!target.scope.config.etag) continue
    roots ??= new Map(rows?.roots.map((item) => [item.table.get(item.id), item]))
    const header = entry === own?.entry && !answer.isOther ? answer.etag : undefined
    takeEtag(target, entry, header, roots.get(entry)?.row)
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

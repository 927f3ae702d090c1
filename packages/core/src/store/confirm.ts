// The only door into the confirmed data. A row is first judged by the clock, then merged, and then lists and
// mirrors hear of it. Nothing here can fail: `normalize` has checked the response already.

import { DEV } from '../dev.ts'
import { isOrphaned, noteRemoved } from './descendants.ts'
import { extraOf, type Entry } from './entry.ts'
import { HYDRATED, isAfter, type Stamp } from './graph.ts'
import type { Id } from './ids.ts'
import { noteLate } from './late.ts'
import type { Change } from './membership.ts'
import { mergeRow, withKeysOf } from './merge.ts'
import type { Intake, MaybeRow, Row } from './model.ts'
import type { Incoming, Normalized } from './normalize.ts'
import { claimFields, compareVersions, isGlimpse, mergeContested, raceAt, type Arrival } from './race.ts'
import { settle } from './settle.ts'
import { doubt, isDoubted, listsHolding } from './stale.ts'
import type { Store } from './store.ts'
import type { Table } from './table.ts'

/**
 * - `refused`: it is from before a clear or a delete.
 * - `first`: there is no row to merge it with.
 * - `contested`: some of what is cached may be newer.
 * - `newest`: nothing that is cached can be.
 */
type Admission = 'refused' | 'first' | 'contested' | 'newest'

function admit(entry: Entry, row: Row, { stamp: { rank }, change, sent }: Arrival): Admission {
  const { heldBase: base, table } = entry
  const { model, store } = table
  const isSaved = rank <= HYDRATED
  if (!isSaved && rank < table.clearedAt) return 'refused'
  if (base === undefined) return 'first'
  const race = store.races.size ? store.races.get(entry) : undefined
  if (base) return race || model.version || isSaved ? 'contested' : 'newest'

  if (isSaved ? entry.live : race && rank < race.floor) return 'refused'
  const deletedAt = change && !sent ? entry.extra?.deletedVersion : undefined
  const pushed = deletedAt === undefined ? undefined : model.version?.(row)
  return pushed !== undefined && compareVersions(pushed, deletedAt) <= 0 ? 'refused' : 'first'
}

/** What lists must hear of a row that has arrived, if anything. Call before the entry takes it. */
function changeOf(entry: Entry, next: MaybeRow, { stamp, change, until }: Arrival): Change | undefined {
  const { heldBase: base, extra } = entry
  if (!change && !extra) return
  const before = extra?.writes ? extra.before : entry.believed
  if (change) {
    const { kind, parent, quiet } = change
    return {
      kind,
      before: 'before' in change ? change.before : before,
      rank: until ?? stamp.rank,
      parent,
      quiet,
    }
  }
  // What a read finds changed in a doubted entity is a write that lists have not heard of.
  if (extra?.staleAt && base && (next !== base || extra.guess) && isDoubted(entry))
    return { kind: 'edit', before, rank: extra.staleAt }
}

/** Remembers a change for the lists whose answers are on their way, and may be from before it. */
function keepForReplay(entry: Entry, change: Change): void {
  const { changes } = entry.table.store
  const earlier = changes.get(entry)
  changes.delete(entry)
  if (!earlier || change.kind !== 'edit') return void changes.set(entry, change)
  // An edit does not cancel the joining that an earlier create stands for.
  changes.set(entry, {
    ...earlier,
    kindAt: earlier.kindAt ?? earlier.rank,
    quiet: earlier.quiet && change.quiet,
    rank: Math.max(earlier.rank, change.rank),
  })
}

/** A guess gives way to whatever the server says after it, and a whole entity speaks for every field. */
function reviseGuess(
  entry: Entry,
  offered: MaybeRow,
  { stamp: { rank }, whole, replace, guess }: Arrival,
): void {
  const extra = extraOf(entry)
  const old = extra.guess
  if (old && rank < old.rank) return
  const kept = old && offered && !whole && !replace && { ...old.fields }
  if (kept) for (const field in offered) delete kept[field]
  extra.guess = guess ? { fields: { ...kept, ...guess }, rank } : kept ? { ...old, fields: kept } : undefined
  entry.table.store.unsettled.push(entry)
}

function setBase(entry: Entry, next: MaybeRow, offered: MaybeRow, arrival: Arrival): void {
  const { table, heldBase: before, extra } = entry
  const { store } = table
  const { stamp } = arrival
  const change = changeOf(entry, next, arrival)
  entry.heldBase = next
  if (extra?.guess || arrival.guess) reviseGuess(entry, offered, arrival)
  if (next) store.received(entry, stamp)
  // The last collection saw no row here, so it did not count one.
  if (next && !before && entry.mark) store.addedEntries++
  if (stamp.rank > HYDRATED) entry.live = true
  if (next !== before) store.unsettled.push(entry)
  if (change) {
    table.written = true
    if (extra?.writes) extra.before = entry.believed
    if (change.rank > store.oldestRead) keepForReplay(entry, change)
  }
  if (table.lists.size && (change || extra?.writes)) store.unjudged.push([entry, change])
  if (store.mirrors.size)
    for (const mirror of store.mirrors)
      mirror(entry, before, offered, stamp, arrival.change && change, arrival.replace)
}

function markWhole(entry: Entry, stamp: Stamp): void {
  const { races } = entry.table.store
  // A row from before a replacement has supplied no field.
  const isReplaced = races.size > 0 && stamp.rank < (races.get(entry)?.floor ?? stamp.rank)
  if (isReplaced || isAfter(entry.stamp, stamp.rank)) return
  if (entry.dependents && (!entry.stamp || entry.extra)) entry.wake()
  entry.stamp = stamp
}

/** What was sent has taken the entity's place, and the server may have kept more. */
function markPartial(entry: Entry): void {
  entry.stamp = undefined
  entry.wake()
}

/** Whether a read's entity has no clock to pass and nobody to be shown to, so that nothing needs its row. */
export function isUnexamined({ extra, table }: Entry, { stamp: { rank }, change, until }: Arrival): boolean {
  const { mirrors, races, oldestRead } = table.store
  const isAlone = !(extra || change || until || mirrors.size || races.size || table.model.version)
  return isAlone && rank > table.clearedAt && rank <= oldestRead
}

/** Notes that a read has brought an unexamined entity just as its entry holds it. */
export function confirmUnexamined(entry: Entry, { stamp, whole }: Arrival): Entry {
  entry.table.store.received(entry, stamp)
  entry.live = true
  if (whole) markWhole(entry, stamp)
  return entry
}

const checksPut = ({ extra, stamp }: Entry, { rank }: Stamp): boolean =>
  extra?.putAt !== undefined && rank > extra.putAt && !isAfter(stamp, extra.putAt)

/** Notes that a put may have removed some of an entity's fields. */
export function suspectPut(entry: Entry): void {
  extraOf(entry).putAt = entry.table.store.rank
}

/** Takes one row into the confirmed data, as far as the clock lets it. Call `settle` afterwards. */
export function confirm(item: Incoming, arrival: Arrival): Entry {
  const { table, known, row } = item
  const { idField, partialUpdate } = table.model
  const entry = known?.heldBase === row ? known : table.exact(item.id)
  const admission = admit(entry, row, arrival)
  if (DEV && admission === 'refused') noteLate(entry, arrival.stamp)
  if (admission === 'refused') return entry

  const { base } = entry
  const replace = arrival.replace ?? (!!arrival.whole && (!partialUpdate || checksPut(entry, arrival.stamp)))
  let next = row
  // A tombstone's stamp is that of the read which found the entity gone.
  if (!base) entry.stamp = undefined
  else {
    const offered = entry.stamp && isGlimpse(arrival) ? withKeysOf(base, row) : row
    next =
      admission === 'contested'
        ? mergeContested(entry, base, offered, arrival, replace)
        : mergeRow(base, offered, replace)
    if (DEV && admission === 'contested') noteLate(entry, arrival.stamp, offered, next)
  }

  claimFields(entry, row, arrival, replace)
  if (!arrival.sent)
    entry.extra?.writes?.[0]?.witness?.(row, arrival.change || arrival.until ? 'change' : 'read')
  if (item.present) table.noteNesting(entry, item.present, item.nested)
  if (next !== base) entry.id = (idField ? (next[idField] as Id | undefined) : undefined) ?? item.id
  setBase(entry, next, row, arrival)
  if (arrival.whole) markWhole(entry, arrival.stamp)
  else if (replace && arrival.guess) markPartial(entry)
  if (arrival.stamp.rank > HYDRATED && isOrphaned(entry, arrival.stamp.rank)) doubt(entry)
  return entry
}

/** Keeps what a write set in an entity that is not cached, to show over a row that an older read may yet bring. */
export function confirmGuess(entry: Entry, guess: Row, stamp: Stamp): void {
  reviseGuess(entry, {}, { stamp, guess })
}

/** Takes a saved row, or a saved tombstone, below whatever is live. Call `settle` afterwards. */
export function confirmSaved(
  table: Table,
  id: Id,
  row: Row | null,
  nested: number,
  { stamp, whole }: Arrival,
): Entry {
  const entry = table.exact(id)
  const { live } = entry
  if (!live && whole) entry.stamp = undefined
  if (row)
    confirm({ table, id, row, nested, present: live ? 0 : -1 }, { stamp, whole: whole && !entry.stamp })
  else if (!live) {
    entry.heldBase = null
    table.store.unsettled.push(entry)
  }
  return entry
}

/** Leaves a tombstone, unless something newer has shown the entity to exist. Call `settle` afterwards. */
export function confirmRemoval(entry: Entry, stamp: Stamp, change?: Partial<Change>): void {
  const { store, model } = entry.table
  const newer = store.races.get(entry)
  if (isAfter(newer, stamp.rank)) return void (newer?.unsure?.size && doubt(entry))
  if (entry.base || (entry.base === undefined && change?.before !== null)) noteRemoved(entry, change?.quiet)
  const race = raceAt(entry, stamp.rank)
  if (race) race.floor = stamp.rank
  if (entry.base && model.version) extraOf(entry).deletedVersion = model.version(entry.base)
  if (entry.extra && entry.base !== null)
    entry.extra.behind = entry.extra.etag = entry.extra.renamedTo = undefined
  entry.stamp = undefined
  store.released = true
  setBase(entry, null, null, { stamp, change: { ...change, kind: 'remove' } })
}

/** Removes an entity that the server did not find, and says whether it went. A later read may find it again. */
export function confirmGone(entry: Entry, stamp: Stamp, before?: MaybeRow): boolean {
  // A wrong URL is not found either, which these lists will show.
  const lists = listsHolding(entry)
  // When it went is unknown, so a list's total may or may not still count it.
  confirmRemoval(entry, stamp, { before: before ?? (entry.base ? undefined : null) })
  if (entry.base !== null) return false
  entry.stamp = stamp
  for (const list of lists) if (!isAfter(list.stamp, stamp.rank)) doubt(list)
  return true
}

/** Puts a whole response in the cache. Nested entities are partial, and unless `nested` says otherwise rank as a read. */
export function commit(
  store: Store,
  { roots, related, lists }: Normalized,
  arrival: Arrival | ((item: Incoming) => Arrival),
  readStamp: Stamp,
  nested: Arrival = { stamp: readStamp },
): Entry[] {
  for (const item of related) confirm(item, nested)
  let intake: Intake | undefined
  const entries = roots.map((item) => {
    const own = typeof arrival === 'function' ? arrival(item) : arrival
    return item.isUnflattened
      ? (intake ??= item.table.relations!.intake(nested)).take(item, own)
      : confirm(item, own)
  })
  settle(store)
  for (const [list, ids] of lists) {
    const members = ids.map((id) => list.table.exact(id))
    // Ids alone do not load a list: one request for it is cheaper than one for each row.
    if (members.every((member) => member.base !== undefined))
      list.receive({ members, complete: true }, readStamp)
  }
  store.host.onShown()
  return entries
}

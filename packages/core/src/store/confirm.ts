import { isEqual, own } from '../values.ts'
import { extraOf, type Entry } from './entry.ts'
import { HYDRATED, isAfter, type Stamp } from './graph.ts'
import type { Change } from './membership.ts'
import { mergeRow } from './merge.ts'
import type { MaybeRow, Row, Version } from './model.ts'
import type { Incoming, Normalized } from './normalize.ts'
import { settle } from './settle.ts'
import { doubt, isDoubted } from './stale.ts'
import type { Store } from './store.ts'

/** What an older read that is still in flight must not undo in one entity. */
export interface Race {
  /** The latest rank of anything here. */
  rank: number
  /** The rank of the last delete or replacement, which speaks for every field. */
  floor: number
  readonly fields: Map<string, number>
  /** Fields that a write's answer carried though the write had not sent them. */
  unsent?: Set<string>
}

/** How a row enters the cache. */
export interface Arrival {
  readonly stamp: Stamp
  readonly whole?: boolean | undefined
  /** Defaults to what the resource's `partialUpdate` says for a whole entity. */
  readonly replace?: boolean | undefined
  /** Set for writes and pushes, which lists follow. */
  readonly change?: Omit<Change, 'rank'> | undefined
  /** For a write's answer, the fields that the write sent. */
  readonly sent?: Row | undefined
}

function raceAt(entry: Entry, rank: number): Race | undefined {
  const { races, oldestRead } = entry.table.store
  if (rank <= oldestRead) return
  const race: Race = races.get(entry) ?? { rank, floor: HYDRATED, fields: new Map() }
  race.rank = Math.max(race.rank, rank)
  races.delete(entry)
  races.set(entry, race)
  return race
}

/** Merges field by field, for when the row may be older than some of what is cached. */
function mergeContested(entry: Entry, base: Row, row: Row, arrival: Arrival, replace: boolean): Row {
  const { model, store } = entry.table
  const { rank } = arrival.stamp
  const race = store.races.get(entry)
  const behind = entry.extra?.behind
  const offered = model.version?.(row)
  const held = model.version?.(base)
  const versionOf = (field: string): Version | undefined =>
    field in base ? (behind?.get(field) ?? held) : undefined

  const wins = (field: string): boolean => {
    // A comparison with a missing version is false, which leaves the matter to the clock.
    if (offered! > versionOf(field)!) return true
    if (offered! < versionOf(field)!) return false
    if (rank <= HYDRATED) return !entry.live || !(field in base)
    return !race || (rank >= race.floor && rank >= (race.fields.get(field) ?? rank))
  }

  // The read may have reached the server after the write did, so neither value can be trusted.
  if (race?.unsent && offered === undefined && rank > HYDRATED)
    for (const field of race.unsent)
      if (own(row, field) !== undefined && !wins(field) && !isEqual(base[field], row[field])) doubt(entry)

  const next = mergeRow(base, row, replace, wins)
  if (offered !== undefined && (behind || offered < held! || offered > held!)) {
    const latest = model.version!(next)!
    const lagging = new Map<string, Version>()
    for (const field in next) {
      const version = (own(row, field) !== undefined && wins(field) ? offered : versionOf(field))!
      if (version < latest) lagging.set(field, version)
    }
    if (lagging.size || behind) extraOf(entry).behind = lagging.size ? lagging : undefined
  }
  return next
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

function setBase(entry: Entry, next: MaybeRow, offered: MaybeRow, { stamp, change, replace }: Arrival): void {
  const { table, base: before, extra } = entry
  const { store } = table
  entry.base = next
  if (next) store.received(entry, stamp)
  // The last collection saw no row here, so it did not count one.
  if (next && !before && entry.mark) store.addedEntries++
  if (stamp.rank > HYDRATED) entry.live = true
  if (next !== before) store.unsettled.push(entry)
  const start = extra?.writes ? extra.before : before
  const made: Change | undefined = change
    ? {
        kind: change.kind,
        before: 'before' in change ? change.before : start,
        rank: stamp.rank,
        parent: change.parent,
        quiet: change.quiet,
      }
    : // What a read finds changed in a doubted entity is a write that lists have not heard of.
      next !== before && before && isDoubted(entry)
      ? { kind: 'edit', before: start, rank: extra!.staleAt! }
      : undefined
  if (made) {
    table.written = true
    if (extra?.writes) extra.before = next
    if (made.rank > store.oldestRead) keepForReplay(entry, made)
  }
  if (table.lists.size && (made || extra?.writes)) store.unjudged.push([entry, made])
  if (store.mirrors.size)
    for (const mirror of store.mirrors) mirror(entry, before, offered, stamp, change && made, replace)
}

/** Takes one row into the confirmed data, as far as the clock lets it. Call `settle` afterwards. */
export function confirm(item: Incoming, arrival: Arrival): Entry {
  const { table, row } = item
  const { store, model } = table
  const { stamp, whole, change, sent } = arrival
  const { rank } = stamp
  const entry = item.known?.base === row ? item.known : table.exact(item.id)
  const { base, extra } = entry
  if (rank > HYDRATED && rank < table.clearedAt) return entry
  const race = store.races.size ? store.races.get(entry) : undefined
  if (base === null) {
    if (rank <= HYDRATED ? entry.live : race && rank < race.floor) return entry
    // A late push of a version from before the delete.
    const buried = change && !sent ? extra?.deletedVersion : undefined
    if (buried !== undefined && model.version!(row)! <= buried) return entry
    entry.stamp = undefined
  }

  const replace = arrival.replace ?? (!!whole && !model.partialUpdate)
  const next = !base
    ? row
    : race || model.version || rank <= HYDRATED
      ? mergeContested(entry, base, row, arrival, replace)
      : mergeRow(base, row, replace)

  const claim = raceAt(entry, rank)
  if (claim) {
    if (replace) claim.floor = Math.max(claim.floor, rank)
    for (const field in row) {
      if (row[field] === undefined || claim.fields.get(field)! > rank) continue
      claim.fields.set(field, rank)
      if (sent && !(field in sent)) (claim.unsent ??= new Set()).add(field)
      else claim.unsent?.delete(field)
    }
  }
  const write = !sent && extra?.writes?.[0]
  if (write) {
    write.seen?.push(row)
    if (change) write.pushed = true
  }
  if (item.present) {
    entry.nested = (entry.nested & ~item.present) | item.nested
    table.nested = (table.nested & ~item.present) | item.nested
  }
  if (next !== base)
    entry.id = (model.idField ? (next[model.idField] as typeof item.id) : undefined) ?? item.id
  setBase(entry, next, row, arrival)
  if (whole && !isAfter(entry.stamp, rank)) {
    if (entry.dependents && (!entry.stamp || extra)) entry.wake()
    entry.stamp = stamp
  }
  return entry
}

/** Leaves a tombstone, unless something newer has shown the entity to exist. Call `settle` afterwards. */
export function confirmRemoval(entry: Entry, stamp: Stamp, change?: Partial<Change>): void {
  const { store, model } = entry.table
  if (isAfter(store.races.get(entry), stamp.rank)) return
  const race = raceAt(entry, stamp.rank)
  if (race) race.floor = stamp.rank
  if (entry.base && model.version) extraOf(entry).deletedVersion = model.version(entry.base)
  if (entry.extra) entry.extra.behind = entry.extra.etag = undefined
  entry.stamp = undefined
  store.released = true
  setBase(entry, null, null, { stamp, change: { ...change, kind: 'remove' } })
}

/** Puts a whole response in the cache. Nested entities are partial, and rank as a read at `readStamp`. */
export function commit(
  store: Store,
  { roots, related, lists }: Normalized,
  arrival: Arrival | ((item: Incoming) => Arrival),
  readStamp: Stamp,
): Entry[] {
  const asRead = { stamp: readStamp }
  related.forEach((item) => confirm(item, asRead))
  const entries = roots.map((item) => confirm(item, typeof arrival === 'function' ? arrival(item) : arrival))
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

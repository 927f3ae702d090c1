// While an older read is in flight, the store notes the rank of each field that it confirms, so that the read
// loses to it field by field. Invariant: a race is kept until every read that started before it has landed.

import { isEqual, isObject, own } from '../values.ts'
import { extraOf, type Entry } from './entry.ts'
import { HYDRATED, isAfter, type Stamp } from './graph.ts'
import type { Change } from './membership.ts'
import { mergeRow, withKeysOf } from './merge.ts'
import type { Row, Version } from './model.ts'
import { doubt } from './stale.ts'

/** What an older read that is still in flight must not undo in one entity. */
export interface Race {
  /** The latest rank of anything here. */
  rank: number
  /** The rank of the last delete or replacement, which speaks for every field. */
  floor: number
  readonly fields: Map<string, number>
  /** Fields whose value the server took at some unknown moment before this rank. What disagrees before it is doubted. */
  unsure?: Map<string, number>
  /** Fields that a write set with no word of their version. Any later one than the row's may yet be older than they are. */
  unversioned?: Set<string>
  /** The objects that only partial reads have supplied, which an older whole read may still add keys to. */
  trimmed?: Map<string, unknown>
}

/** How a row enters the cache. */
export interface Arrival {
  readonly stamp: Stamp
  readonly whole?: boolean | undefined
  /** Defaults to what the resource's `partialUpdate` says for a whole entity. */
  readonly replace?: boolean | undefined
  /** Set for writes and pushes, which lists follow. */
  readonly change?: Omit<Change, 'rank'> | undefined
  /** For an entity that a write held its turn on, the fields that the write set. */
  readonly sent?: Row | undefined
  /** For any other entity in a write's answer: it is from between `stamp` and this rank, and no telling when. */
  readonly until?: number | undefined
  /** Fields to show on top of the row, which the server has not shown. */
  readonly guess?: Row | undefined
}

/** Whether a row is a read's summary or nested copy, as opposed to a whole entity or what a write set. */
export const isGlimpse = ({ whole, replace, change, sent }: Arrival): boolean =>
  !(whole || replace || change || sent)

/** The entry's race, brought up to `rank`, or none if no older read is in flight. */
export function raceAt(entry: Entry, rank: number): Race | undefined {
  const { races, oldestRead } = entry.table.store
  if (rank <= oldestRead) return
  const race: Race = races.get(entry) ?? { rank, floor: HYDRATED, fields: new Map() }
  race.rank = Math.max(race.rank, rank)
  races.delete(entry)
  races.set(entry, race)
  return race
}

/** Notes the rank of a row's fields, for the older reads that are still in flight. */
export function claimFields(entry: Entry, row: Row, arrival: Arrival, replace: boolean): void {
  const { stamp, sent, until } = arrival
  const { rank } = stamp
  const race = raceAt(entry, until ?? rank)
  if (!race) return
  if (replace) race.floor = Math.max(race.floor, rank)
  const { model } = entry.table
  const isUnversioned = sent && model.version && model.version(row) === undefined
  for (const field in row) {
    if (row[field] === undefined || (race.fields.get(field) ?? rank) > rank) continue
    if (isGlimpse(arrival) && isObject(row[field]) && (!race.fields.has(field) || race.trimmed?.has(field)))
      (race.trimmed ??= new Map()).set(field, row[field])
    else race.trimmed?.delete(field)
    race.fields.set(field, rank)
    if (isUnversioned) (race.unversioned ??= new Set()).add(field)
    else race.unversioned?.delete(field)
    if (until || (sent && !(field in sent))) (race.unsure ??= new Map()).set(field, until ?? rank)
    else if ((race.unsure?.get(field) ?? 0) < rank) race.unsure?.delete(field)
  }
}

/** Above 0 if `a` is the later version, below if `b` is, and 0 if they are equal or one is missing. */
export const compareVersions = (a: Version | undefined, b: Version | undefined): number =>
  a === undefined || b === undefined ? 0 : Number(a > b) - Number(a < b)

const outranks = (rank: number, race: Race | undefined, field: string): boolean =>
  !race || (rank >= race.floor && rank >= (race.fields.get(field) ?? rank))

/** Whether a row disagrees with the cache where the server may have taken the two requests in either order. */
function isDisputed(race: Race, base: Row, row: Row, { stamp: { rank }, until }: Arrival): boolean {
  for (const field in row) {
    const isOpen = (race.unsure?.get(field) ?? rank) > rank || (until && !outranks(rank, race, field))
    if (isOpen && row[field] !== undefined && !isEqual(own(base, field), row[field])) return true
  }
  return false
}

/** Merges field by field, for when the row may be older than some of what is cached. */
export function mergeContested(entry: Entry, base: Row, row: Row, arrival: Arrival, replace: boolean): Row {
  const { model, store } = entry.table
  const { rank } = arrival.stamp
  const race = store.races.get(entry)
  const behind = entry.extra?.behind
  const offered = model.version?.(row)
  const held = model.version?.(base)
  const versionOf = (field: string): Version | undefined =>
    field in base ? (behind?.get(field) ?? held) : undefined

  const wins = (field: string): boolean => {
    const order = compareVersions(offered, versionOf(field))
    if (order < 0 || (order > 0 && !race?.unversioned?.has(field))) return order > 0
    return rank <= HYDRATED ? !entry.live || !(field in base) : outranks(rank, race, field)
  }

  if (race && offered === undefined && rank > HYDRATED && isDisputed(race, base, row, arrival)) doubt(entry)

  let next = mergeRow(base, row, replace, wins)
  if (race?.trimmed && arrival.whole && rank >= race.floor && !isAfter(entry.stamp, rank))
    next = mergeRow(next, withKeysOf(row, Object.fromEntries(race.trimmed)), false, (field) => !wins(field))
  if (offered !== undefined && (behind || compareVersions(offered, held)))
    noteLagging(entry, next, (field) =>
      own(row, field) !== undefined && wins(field) ? offered : versionOf(field),
    )
  return next
}

/** Remembers the fields that are older than their row's own version, as a partial entity leaves them. */
function noteLagging(entry: Entry, row: Row, versionOf: (field: string) => Version | undefined): void {
  const latest = entry.table.model.version?.(row)
  const lagging = new Map<string, Version>()
  for (const field in row) {
    const version = versionOf(field)
    if (version !== undefined && compareVersions(version, latest) < 0) lagging.set(field, version)
  }
  if (lagging.size || entry.extra?.behind) extraOf(entry).behind = lagging.size ? lagging : undefined
}

// A confirmed change goes to other tabs as a row update, which says when it happened. Updates cross on their way.
// Invariant: whatever order they arrive in, every tab gives each field to the update or read that happened last.

import type { Runtime } from '../../requests/runtime.ts'
import { confirm, confirmRemoval } from '../../store/confirm.ts'
import type { Entry } from '../../store/entry.ts'
import { HYDRATED, type Stamp } from '../../store/graph.ts'
import { doubtLists } from '../../store/list.ts'
import type { Change } from '../../store/membership.ts'
import { mergeRow } from '../../store/merge.ts'
import type { MaybeRow, Row } from '../../store/model.ts'
import { compareVersions } from '../../store/race.ts'
import { doubt } from '../../store/stale.ts'
import type { Doubt, Store } from '../../store/store.ts'
import { isEqual, own, setField } from '../../values.ts'
import { doubtPart, StalePart } from '../../writes/invalidate.ts'
import { renameEntity } from '../../writes/rename.ts'
import type { RowUpdate } from '../format.ts'
import { withoutUnset } from '../records.ts'
import type { Mark } from './recent.ts'

/** A row as it entered this cache. It becomes a `RowUpdate` once its batch is over. */
export interface ArrivedRow {
  readonly entry: Entry
  readonly offered: Row | null
  readonly before: MaybeRow
  readonly base: Row | null
  readonly stamp: Stamp
  readonly replace: boolean
  readonly change: Change | undefined
}

/** When an event ranks, on the clock that tabs share. */
export const timeOf = (stamp: Stamp): number => stamp.start ?? stamp.time

/** Leaves out the fields that lost to newer data here, since another tab may not know that they did. */
export function toRowUpdate({ entry, offered, before, base, stamp, replace, change }: ArrivedRow): RowUpdate {
  let row = offered
  if (offered && offered !== base)
    for (const field in offered)
      if (!isEqual(offered[field], own(base!, field)))
        delete (row = row === offered ? { ...row } : row)![field]
  const whole = entry.stamp === stamp && row === offered
  const { guess, renamedTo } = entry.extra ?? {}
  return withoutUnset({
    table: entry.table.name,
    id: entry.id,
    at: timeOf(stamp),
    rank: stamp.rank,
    row,
    whole,
    nested: entry.nested,
    etag: entry.base === base ? entry.extra?.etag : undefined,
    replace: (replace && row === offered) || undefined,
    change: change && withoutUnset({ kind: change.kind, parent: change.parent, quiet: change.quiet }),
    renamedTo: before && !base ? renamedTo : undefined,
    unsure: (change && stamp.start !== undefined) || undefined,
    guess: guess?.rank === stamp.rank ? guess.fields : undefined,
  })
}

/** The part of an update that stands, given the `later` changes that it has crossed and any read since. */
function uncontested(
  row: Row,
  replace: boolean,
  base: Row,
  later: readonly Mark[],
  isReadLater: boolean,
): Row {
  const kept: Row = {}
  for (const field in replace ? { ...base, ...row } : row) {
    const isLost = later.length
      ? later.some((one) => !one.row || one.replace || field in one.row)
      : field in base
    const value = own(isLost || (isReadLater && field in row && field in base) ? base : row, field)
    if (value !== undefined && (replace || value !== base[field])) setField(kept, field, value)
  }
  return kept
}

/** Takes another tab's update into the confirmed data. Call `settle` afterwards. */
export function applyRowUpdate(
  runtime: Runtime,
  entry: Entry,
  update: RowUpdate,
  stamp: Stamp,
  later: readonly Mark[],
): void {
  const { table, base } = entry
  const { at, id, nested, etag, renamedTo, unsure, guess } = update
  const read = entry.stamp && entry.stamp.rank > HYDRATED ? timeOf(entry.stamp) : -Infinity
  const isReadLater = read > at && read <= table.store.host.clock.now()
  const isCrossed = later.length > 0 || isReadLater
  let { row, change } = update
  if (!row) {
    if (isCrossed) return
    if (renamedTo === undefined) return confirmRemoval(entry, stamp, change)
    return renameEntity(runtime, entry, table.exact(renamedTo), stamp)
  }

  const [offered, held] = [row, base].map((one) => (one ? table.model.version?.(one) : undefined))
  const isContested = isCrossed && compareVersions(offered, held) <= 0
  if (isContested) {
    if (!base) return
    // The server may have made this row after it answered what outranks it.
    if (unsure && mergeRow(base, row) !== base) doubt(entry)
    row = uncontested(row, !!update.replace, base, later, isReadLater)
  }
  // A read here may have brought the new entity first, and counted it.
  if (change?.kind === 'create' && base) change = { ...change, kind: 'upsert' }
  confirm(
    { table, id, row, nested, present: base ? nested : -1 },
    {
      stamp,
      change,
      until: unsure ? table.store.tick() : undefined,
      guess: isContested ? undefined : guess,
      whole: update.whole && !isReadLater && !isContested,
      replace: update.replace ?? (isContested ? false : undefined),
    },
  )
  if (etag !== undefined && !isContested && entry.base) entry.setEtag(etag)
}

/** Puts in doubt here what a write has put in doubt in another tab. */
export function applyDoubt(store: Store, { table: name, id, lists, key }: Doubt): void {
  const table = store.tables.get(name)
  if (id !== undefined) {
    const entry = table?.get(id)
    if (entry) doubt(entry)
  } else if (!lists) doubtPart(store, new StalePart(name, key))
  else if (table) doubtLists(table)
}

// Invariant: once `settle` has run, an entry's `row` is its believed row with its pending writes replayed in order.
// There is no saved copy to roll back to: a failed write is taken out of the queue, and the rest are replayed.

import { sameItems, share } from '../values.ts'
import { doubtDescendants } from './descendants.ts'
import { extraOf, type Entry, type PendingWrite } from './entry.ts'
import { expireDependents } from './graph.ts'
import type { MaybeRow } from './model.ts'
import { replay } from './replay.ts'
import type { Store } from './store.ts'

/** Makes `row` what readers see of an entry, and expires all that was built from the old one. */
export function show(entry: Entry, row: MaybeRow): void {
  const { table, heldRow: old } = entry
  const shown = old ? share(old, row) : row
  if (row === entry.heldBase) entry.heldBase = shown
  if (shown === old) return
  entry.heldRow = shown
  table.relations?.reconnect(entry, old)
  entry.expired = true
  expireDependents(entry)
  if (old || shown) table.changed(entry)
}

function expectedRow(entry: Entry): MaybeRow {
  const { extra } = entry
  return !extra ? entry.heldBase : extra.writes ? replay(entry.believed, extra) : entry.believed
}

/** Brings visible rows, then lists, in line with the confirmed data and the pending writes. */
export function settle(store: Store): void {
  const { unsettled, unjudged } = store
  store.unsettled = []
  for (const entry of unsettled) show(entry, expectedRow(entry))
  if (store.removed.length) doubtDescendants(store)
  if (!unjudged.length) return
  store.unjudged = []
  for (let rest = unjudged; rest.length;) {
    const { table } = rest[0]![0]
    const items = rest.length > 1 ? rest.filter(([entry]) => entry.table === table) : rest
    for (const list of table.lists) list.follow(items)
    if (items.length === rest.length) return
    rest = rest.filter(([entry]) => entry.table !== table)
  }
}

/** Queues an entry for the next `settle`, because its pending writes have changed. */
export function unsettle(entry: Entry): void {
  if (entry.extra) entry.extra.showing = undefined
  const { store, lists } = entry.table
  store.unsettled.push(entry)
  if (lists.size) store.unjudged.push([entry, undefined])
}

export function addWrite(entry: Entry, write: PendingWrite): void {
  const extra = extraOf(entry)
  if (!extra.writes) {
    extra.writes = []
    extra.before = entry.believed
    entry.table.pending.add(entry)
  }
  extra.writes.push(write)
  extra.showing?.push(write)
  // The others are in the visible row already, so a long queue is not replayed for each addition.
  show(entry, write.apply(entry.row))
  if (entry.table.lists.size) entry.table.store.unjudged.push([entry, undefined])
}

export function removeWrite(entry: Entry, write: PendingWrite): void {
  const extra = extraOf(entry)
  const isOther = (other: PendingWrite): boolean => other !== write
  const { writes, showing } = extra
  unsettle(entry)
  if (writes?.[0] === write) {
    writes.shift()
    // The first write hides no other, so its going uncovers none.
    extra.showing = showing?.filter(isOther)
  } else extra.writes = writes?.filter(isOther)
  if (!extra.writes?.length) {
    extra.writes = extra.showing = extra.before = undefined
    entry.table.pending.delete(entry)
    entry.table.store.released = true
  }
}

/** Puts an entry's pending writes in another order, and says whether that moved any. */
export function sortWrites(entry: Entry, placeOf: (write: PendingWrite) => number): boolean {
  const { writes = [] } = extraOf(entry)
  const sorted = [...writes].sort((a, b) => placeOf(a) - placeOf(b) || 0)
  if (sameItems(writes, sorted)) return false
  extraOf(entry).writes = sorted
  unsettle(entry)
  return true
}

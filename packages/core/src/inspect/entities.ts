// Invariant: nothing here adds an entry or a query, or counts as a use. Only `describeEntity` may build a row.
import { keyOf } from '../keys.ts'
import { isKey } from '../relations/edges.ts'
import type { BoundLink } from '../relations/links.ts'
import type { Runtime } from '../requests/runtime.ts'
import type { Entry } from '../store/entry.ts'
import { sameId, type Id } from '../store/ids.ts'
import type { List } from '../store/list.ts'
import type { Row } from '../store/model.ts'
import { getPath } from '../store/paths.ts'
import { isDoubted } from '../store/stale.ts'
import type { Table } from '../store/table.ts'
import { Target } from '../writes/target.ts'
import type { InspectedEntity, InspectedWrite } from './types.ts'

export function* rowsOf(table: Table | undefined): IterableIterator<readonly [Id, Row]> {
  for (const { id, heldRow, heldBase } of table?.entries.values() ?? []) {
    const row = heldRow ?? heldBase
    if (row) yield [id, row]
  }
}

function sizeOf({ entries }: Table): number {
  let size = 0
  for (const entry of entries.values()) if (entry.heldRow ?? entry.heldBase) size++
  return size
}

/** A resource has no table until it is used, and an endpoint's holds no entities. */
export function listResources({ names, store }: Runtime): { name: string; size: number }[] {
  const declared = [...names].filter(([, scope]) => scope.definition.prepare).map(([name]) => name)
  const filled = [...store.tables.values()].filter((table) => table.entries.size).map(({ name }) => name)
  return [...new Set([...declared, ...filled])].map((name) => {
    const table = store.tables.get(name)
    return { name, size: table ? sizeOf(table) : 0 }
  })
}

function pendingWritesOf(entry: Entry): InspectedWrite[] {
  let row = entry.believed
  return (entry.extra?.writes ?? []).flatMap((pending) => {
    const before = row
    row = pending.apply(row)
    if (!(pending instanceof Target)) return []
    const { call, state } = pending.write
    return { handler: call.handler, status: state.name, fields: pending.intended(before) }
  })
}

/** Asking the link for an owner's list would make one, so it is looked for among those that are loaded. */
function childrenOf(owner: Entry, { table, relation }: BoundLink): Id[] | undefined {
  const { foreignKey = '', params = {} } = relation
  const isOwners = (list: List): boolean =>
    list.foreignKey?.join('.') === foreignKey &&
    sameId(list.params[foreignKey], owner.id) &&
    Object.keys(params).every((name) => keyOf(params[name], true) === keyOf(list.params[name], true))
  return [...table.lists]
    .find(isOwners)
    ?.shown()
    .members.map(({ id }) => id)
}

export function describeEntity(entry: Entry): InspectedEntity {
  const { id, base, row, stamp, extra, table } = entry
  const guess = extra?.guess?.fields
  return {
    id,
    confirmedRow: base,
    assumedFields: guess && Object.keys(guess).length ? guess : undefined,
    pendingWrites: pendingWritesOf(entry),
    shownRow: row,
    relations: (table.links as readonly BoundLink[]).map((link) => ({
      name: link.key,
      resource: link.table.name,
      ids: link.children ? childrenOf(entry, link) : [getPath(row ?? base, link.idPath)].flat().filter(isKey),
    })),
    isPartial: !!base && !stamp,
    isStale: isDoubted(entry) || (!!stamp && stamp.rank < table.staleAt),
    updatedAt: stamp?.time,
  }
}

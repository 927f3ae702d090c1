// Which parts of a body the caller changed. The cache moves on between two saves of one form, so comparing with it
// is not enough. Invariant: what counted as an edit once counts as one again, and equal calls send equal bodies.

import { keyOf } from '../keys.ts'
import { handedOut, type Entry } from '../store/entry.ts'
import { isId, type Id } from '../store/ids.ts'
import type { List } from '../store/list.ts'
import type { Link, MaybeRow, Row } from '../store/model.ts'
import { incoming } from '../store/normalize.ts'
import { getPath } from '../store/paths.ts'
import type { Table } from '../store/table.ts'
import { copy, isEqual, isObject, isRecord, onePer, sameItems, toArray, type Fields } from '../values.ts'
import { flatten, type Flattener } from './flatten.ts'

/** The id of a related value, where it has one. */
export function idOfRelated(table: Table, value: unknown): Id | undefined {
  const id = isObject(value) ? table.model.idOf(value) : value
  return isId(id) ? id : undefined
}

export function entryOfRelated(table: Table, value: unknown): Entry | undefined {
  const id = idOfRelated(table, value)
  return id === undefined ? undefined : table.get(id)
}

const byIds: Flattener = { toId: (value, link) => idOfRelated(link.table, value) ?? value }

/** What a body or an optimistic guess says of an entity, as a row. A related object with no id stays as it is. */
export function toRow(table: Table, entity: Fields, current?: MaybeRow): Row {
  const item = incoming(table, '', entity)
  flatten(item, byIds, current)
  return item.row
}

/** What earlier bodies were taken to mean. */
interface Memory {
  /** The entity, as it was last given with an edit inside another's body. */
  edited?: Row
  /** By relation: the key and the related ids that last disagreed, and whether the key was the edit. */
  readonly disputes: Map<string, { key: string; value: string; isKeyEdited: boolean }>
  /** The relations whose children the caller has sent. */
  readonly children: Set<string>
}

const memoryOf = /* @__PURE__ */ onePer((_: Entry): Memory => ({ disputes: new Map(), children: new Set() }))

/** Whether a row has another value for a field than the cache has. */
export const differsFrom = (cached: MaybeRow, row: Row, idField?: string): boolean =>
  !!cached &&
  Object.keys(row).some(
    (field) => field !== idField && field in cached && !isEqual(row[field], cached[field]),
  )

/** Whether the caller has changed a related entity, or one that is nested in it. */
export function isEdited(table: Table, value: unknown, seen = new Set<unknown>()): boolean {
  if (!isRecord(value) || handedOut.has(value) || seen.has(value)) return false
  const entry = entryOfRelated(table, value)
  if (!entry?.row || value === entry.resolved) return false
  seen.add(value)
  const row = toRow(table, value, entry.row)
  const memory = memoryOf(entry)
  if (differsFrom(entry.row, row, table.model.idField)) memory.edited = copy(row)
  return (
    isEqual(memory.edited, row) ||
    table.links.some((link) =>
      toArray(getPath(value, link.path)).some((inner) => isEdited(link.table, inner, seen)),
    )
  )
}

/** Where a foreign key and the entity beside it disagree, whether it is the key that the caller changed. */
export function isKeyEdited(owner: Entry | undefined, link: Link, given: unknown, related: unknown): boolean {
  const ids = Array.isArray(related)
    ? related.map((one) => idOfRelated(link.table, one))
    : related && idOfRelated(link.table, related)
  const [key, value, current] = [given, ids, getPath(owner?.row, link.idPath)].map((one) =>
    keyOf(one, true),
  ) as [string, string, string]
  if (key === value) return false
  if (!owner) return true
  const { disputes } = memoryOf(owner)
  const last = disputes.get(link.key)
  const isRepeat = last?.key === key && last.value === value
  // Where the cache has moved on from both, the side that stands as it did last time is the one left over.
  const isKeyEdited = isRepeat
    ? last.isKeyEdited
    : key !== current && (value === current || last?.key !== key)
  disputes.set(link.key, { key, value, isKeyEdited })
  return isKeyEdited
}

/** Whether the children in a put are the caller's own, and not what the cache filled in. */
export function areChildrenEdited(
  owner: Entry,
  link: Link,
  list: List,
  children: readonly unknown[],
): boolean {
  const sent = memoryOf(owner).children
  const entries = children.map((child) => entryOfRelated(list.table, child))
  const isSame = list.stamp ? sameItems(list.shown().members, entries) : entries.every(Boolean)
  if (!isSame || children.some((child) => isEdited(list.table, child))) sent.add(link.key)
  return sent.has(link.key)
}

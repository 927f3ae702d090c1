// A new entity shows under a temporary id until the server names it. Invariant: no request leaves with one.

import type { RestError } from '../error.ts'
import { confirmRemoval } from './confirm.ts'
import { Entry, extraOf } from './entry.ts'
import { dependentsOf, expireDependents, link, type Stamp } from './graph.ts'
import { isTempId, sameId, toKey, type Id } from './ids.ts'
import { metaOf } from './meta.ts'
import { addWrite, removeWrite, show } from './settle.ts'
import type { Table } from './table.ts'

/** The id under which an entity shows before the server has given it one. */
export interface Temp {
  readonly table: Table
  readonly id: Id
  real: Id | undefined
  /** Called in the batch in which the create settles. */
  readonly waiters: Set<(error?: RestError) => void>
}

/** An id as long as a UUID cannot be anything else, so it is recognized in any field. */
const isUnmistakable = (id: Id): id is string => typeof id === 'string' && id.length >= 16

/** With `real`, for an id that was settled elsewhere. Without, it stands for an entity that is being created here. */
export function addTemp(table: Table, id: Id, real?: Id): Temp {
  const temp: Temp = { table, id, real, waiters: new Set() }
  if (real === undefined) extraOf(table.entry(id)).createdAt = table.store.tick()
  table.temps.set(toKey(id), temp)
  if (isUnmistakable(id)) table.store.temps.set(id, temp)
  return temp
}

export function removeTemp({ table, id }: Temp): void {
  table.temps.delete(toKey(id))
  table.store.temps.delete(id as string)
}

/** Hands all that was attached to a temporary entry over to the real one. */
function promote(temporary: Entry, real: Entry): void {
  const { reread, createdAt, retained = 0 } = extraOf(temporary)
  const writes = extraOf(temporary).writes?.slice() ?? []
  const extra = extraOf(real)
  const meta = metaOf(temporary)
  extra.meta = {
    read: metaOf(real).read,
    write: { ...meta.write, pending: meta.write.pending + metaOf(real).write.pending },
    data: meta.data ?? metaOf(real).data,
  }
  extra.renderKey = String(temporary.id)
  extra.createdAt = createdAt
  real.retain(retained)
  if (reread) extra.reread = reread
  for (const write of writes) removeWrite(temporary, write)
  show(temporary, (temporary.heldBase = null))
  expireDependents(temporary)
  for (const dependent of dependentsOf(temporary)) if (dependent instanceof Entry) link(real, dependent)
  temporary.table.drop(temporary)
  for (const write of writes) addWrite(real, write)
}

/** Hands a created entity its real id, and tells whatever was waiting for it. */
export function settleTemp(temp: Temp, id: Id): void {
  const { table, waiters } = temp
  const shown = table.entry(temp.id)
  temp.real = id
  if (sameId(id, temp.id)) removeTemp(temp)
  else promote(shown, table.exact(id))
  for (const waiter of waiters) waiter()
  waiters.clear()
}

/** The create has failed. An id that the app chose may yet turn out to exist, if the outcome is unknown. */
export function failTemp(temp: Temp, error: RestError): void {
  const { table, id } = temp
  const entry = table.entry(id)
  if (isTempId(id) || (entry.base === undefined && error.outcome !== 'unknown')) {
    if (entry.base) confirmRemoval(entry, table.store.stamp())
    else entry.heldBase = null
  }
  removeTemp(temp)
  for (const waiter of temp.waiters) waiter(error)
}

/** An edit changed the entity's own key, such as a slug: the new entity takes the old one's place. */
export function rename(old: Entry, renamed: Entry, stamp: Stamp): void {
  extraOf(renamed).renderKey = old.extra?.renderKey ?? String(old.id)
  for (const list of old.table.lists) list.swap(old, renamed)
  for (const temp of old.table.temps.values()) if (sameId(temp.real, old.id)) temp.real = renamed.id
  confirmRemoval(old, stamp, { before: null })
  extraOf(old).renamedTo = renamed.id
}

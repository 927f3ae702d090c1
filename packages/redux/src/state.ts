import type { Id } from '@restweave/core'
import type { SerializedError } from './lifecycle.ts'

/** How one query, or the writes of one kind to one entity, are going. */
export interface RequestState<Data = unknown> {
  /** A read that has an answer stays `success` while it refetches. */
  readonly status: 'idle' | 'loading' | 'success' | 'error'
  readonly isFetching: boolean
  readonly error?: SerializedError
  /** The entities of the answer. A list's follow later writes. */
  readonly ids?: readonly Id[]
  readonly total?: number
  /** A paged list's ids by page, its current page (from 1), and whether another follows. */
  readonly pages?: readonly (readonly Id[])[]
  readonly page?: number
  readonly hasNext?: boolean
  /** An answer that is no entity. */
  readonly data?: Data
}

export type Table<Value = object> = Readonly<Record<string, Value>>

export interface Mirrored {
  readonly restResources: Table<Table>
  readonly restRequests: Table<RequestState>
}

/** What changed in a table. A key that went has `null`. */
export type Delta<Value = object> = Table<Value | null>

export const SYNC = 'restweave/sync'

export type SyncAction = {
  readonly type: typeof SYNC
  readonly payload: { readonly resources: Table<Delta>; readonly requests?: Delta<RequestState> }
}

export const own = <Value>(table: Table<Value> | undefined, key: Id): Value | undefined =>
  table && Object.hasOwn(table, key) ? table[key] : undefined

/** Every table that a delta is known to turn `from` into. The cache has made that copy, so the reducer need not. */
export const outcomes = new WeakMap<Delta, { from: Table | undefined; to: Table }>()

export function applyDelta<Value extends object>(table: Table<Value>, delta: Delta<Value>): Table<Value> {
  const known = outcomes.get(delta)
  if (known?.from === table) return known.to as Table<Value>
  const next: Record<string, Value | null> = { ...table, ...delta }
  for (const key in delta) if (!delta[key]) delete next[key]
  return next as Table<Value>
}

export function reduceSync({ restResources, restRequests }: Mirrored, { payload }: SyncAction): Mirrored {
  const tables = Object.entries(payload.resources).map(([name, delta]): [string, Table] => [
    name,
    applyDelta(own(restResources, name) ?? {}, delta),
  ])
  return {
    restResources: tables.length ? { ...restResources, ...Object.fromEntries(tables) } : restResources,
    restRequests: payload.requests ? applyDelta(restRequests, payload.requests) : restRequests,
  }
}

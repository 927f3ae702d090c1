// In development, tells tools of what the clock has kept out of the cache.
import { isEqual, onePer } from '../values.ts'
import type { Entry } from './entry.ts'
import { HYDRATED, type Stamp } from './graph.ts'
import type { Row } from './model.ts'
import type { Query } from './query.ts'
import type { Store } from './store.ts'

/** `fields` is set where the rest of the row was taken. */
export type LateListener = (vertex: Entry | Query, fields?: string[]) => void

export const lateListenersOf = /* @__PURE__ */ onePer((_: Store) => new Set<LateListener>())

/** Reports an answer that was refused whole, or with the two rows, the fields in which `offered` lost to `kept`. */
export function noteLate(vertex: Entry | Query, { rank }: Stamp, offered?: Row, kept?: Row): void {
  const listeners = lateListenersOf(vertex.table.store)
  // Saved data is expected to lose.
  if (!listeners.size || rank <= HYDRATED) return
  const hasLost = (field: string): boolean =>
    offered?.[field] !== undefined && !isEqual(offered[field], kept?.[field])
  const fields = offered && Object.keys(offered).filter(hasLost)
  if (fields?.length !== 0) for (const listener of listeners) listener(vertex, fields)
}

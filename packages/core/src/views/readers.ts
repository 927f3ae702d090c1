import type { Entry } from '../store/entry.ts'
import type { Id } from '../store/ids.ts'
import type { List } from '../store/list.ts'
import type { ItemQuery, Query } from '../store/query.ts'
import { resolve } from '../store/resolve.ts'
import { reuse } from '../values.ts'
import type { Reader } from './fetching.ts'
import { checkInclude, membersOf, needWhole, Projection, type Shape } from './projection.ts'

export function itemReader(query: ItemQuery, shape: Shape): Reader {
  checkInclude(query.table, shape.include)
  const projection = new Projection(shape)
  return (state, scan) => {
    const { entry } = query
    const { row, base, stamp } = entry
    scan.sources.push(entry)
    state.isPartial = !!(row && base && !stamp)
    if (row) {
      state.status = 'success'
      state.data = projection.begin(scan)(entry)
      state.updatedAt = base ? (stamp ?? entry.used).time : undefined
    } else if (row === null) state.status = 'deleted'
  }
}

const NO_IDS: readonly Id[] = []

/** With `wholeBy`, partial rows are fetched whole through the queries that it gives. */
export function listReader(list: List, shape: Shape, wholeBy?: (id: Id) => ItemQuery): Reader {
  checkInclude(list.table, shape.include)
  const projection = new Projection(shape)
  let last: Entry[] | undefined
  return (state, scan, previous) => {
    const members = list.stamp && membersOf(list, scan)
    const ids = previous?.ids as Id[] | undefined
    state.ids = !members
      ? NO_IDS
      : members === last
        ? ids
        : reuse(
            ids,
            members.map((entry) => entry.id),
          )
    state.total = members && list.shown().total
    last = members
    if (!members) return
    if (wholeBy && !list.isInvalidated()) for (const entry of members) needWhole(entry, scan, wholeBy)
    state.status = 'success'
    const show = projection.begin(scan)
    state.data = reuse(
      previous?.data as unknown[] | undefined,
      show === resolve ? list.entities() : members.map(show),
    )
    state.updatedAt = list.stamp!.time
  }
}

export const valueReader =
  (query: Query): Reader =>
  (state) => {
    if (!query.stamp) return
    state.status = 'success'
    state.data = query.value
    state.updatedAt = query.stamp.time
  }

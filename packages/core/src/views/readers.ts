import { DEV } from '../dev.ts'
import { invalid } from '../error.ts'
import type { Entry } from '../store/entry.ts'
import type { Id } from '../store/ids.ts'
import { remap } from '../store/list-objects.ts'
import type { List } from '../store/list.ts'
import type { ItemQuery, Query } from '../store/query.ts'
import { resolve } from '../store/resolve.ts'
import type { Table } from '../store/table.ts'
import { isObject, reuse } from '../values.ts'
import type { Reader } from './fetching.ts'
import { needWhole, type Project, type ProjectionSupport, type Scan, type Shape } from './scan.ts'

export function checkInclude(table: Table, include: object | undefined): void {
  for (const [key, inner] of Object.entries(include ?? {})) {
    const link = table.links.find((one) => one.key === key)
    if (!link)
      throw invalid(
        `${table.name}: cannot include "${key}"`,
        DEV && `Its relations are: ${table.links.map((one) => one.key).join(', ') || 'none'}`,
      )
    if (isObject(inner)) checkInclude(link.table, inner)
  }
}

/** None for a view that shows the shared objects. */
function projectionOf(table: Table, shape: Shape): Project | undefined {
  const { include, depth = Infinity } = shape
  if (include) checkInclude(table, include)
  if (include || depth < Infinity)
    return (table.relations as ProjectionSupport | undefined)?.projection(shape)
}

/** The key that edits have given a deleted entity, through any number of renames. */
function latestKeyOf(entry: Entry, scan: Scan): Id | undefined {
  const seen = new Set([entry])
  for (const { row, extra, table } of seen)
    if (row === null && extra?.renamedTo !== undefined) seen.add((entry = table.entry(extra.renamedTo)))
  scan.sources.push(...seen)
  return seen.size > 1 ? entry.id : undefined
}

export function itemReader(query: ItemQuery, shape: Shape): Reader {
  const project = projectionOf(query.table, shape)
  return (state, scan) => {
    const { entry } = query
    const { row, base, stamp } = entry
    scan.sources.push(entry)
    state.isPartial = !!(row && base && !stamp)
    if (row) {
      state.status = 'success'
      state.data = project ? project(scan)(entry) : resolve(entry)
      state.updatedAt = base ? (stamp ?? entry.used).time : undefined
    } else if (row === null) {
      state.status = 'deleted'
      state.renamedTo = latestKeyOf(entry, scan)
    }
  }
}

const NO_IDS: readonly Id[] = []

/** With `wholeBy`, partial rows are fetched whole through the queries that it gives. */
export function listReader(list: List, shape: Shape, wholeBy?: (id: Id) => ItemQuery): Reader {
  const project = projectionOf(list.table, shape)
  let last: Entry[] | undefined
  return (state, scan, previous) => {
    const members = list.stamp && list.shown().members
    const ids = previous?.ids as Id[] | undefined
    state.ids = !members
      ? NO_IDS
      : members === last
        ? ids
        : reuse(
            ids,
            remap(last ?? [], ids ?? [], members, (entry) => entry.id),
          )
    state.total = members && list.shown().total
    last = members
    if (!members) return
    if (wholeBy && !list.isInvalidated()) for (const entry of members) needWhole(entry, scan, wholeBy)
    state.status = 'success'
    state.data = reuse(
      previous?.data as unknown[] | undefined,
      project ? members.map(project(scan)) : list.entities(),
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

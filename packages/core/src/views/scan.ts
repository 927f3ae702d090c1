import type { RestError } from '../error.ts'
import type { Entry } from '../store/entry.ts'
import type { Vertex } from '../store/graph.ts'
import type { Id } from '../store/ids.ts'
import type { List } from '../store/list.ts'
import type { RelationSupport } from '../store/model.ts'
import type { ItemQuery, Query } from '../store/query.ts'
import { isDoubted } from '../store/stale.ts'
import type { Fields } from '../values.ts'

/** What one build of a view has read. */
export interface Scan {
  readonly sources: Vertex[]
  /** The queries of included entities and lists that may need fetching. */
  readonly related: Query[]
  /** An included entity that was last read at or before this rank needs fetching too. */
  readonly since: number
  /** Set if what is included is not all that it should be. */
  error?: RestError | undefined
}

/** Notes that an entry is shown whole, and so must be fetched if it is missing, partial, invalidated or from before `since`. */
export function needWhole(entry: Entry, scan: Scan, queryOf: (id: Id) => ItemQuery, since = -Infinity): void {
  const { row, base, stamp, table } = entry
  if (row === null || (row && !base)) return
  if (!stamp || stamp.rank < table.staleAt || stamp.rank <= since || isDoubted(entry))
    scan.related.push(queryOf(entry.id))
}

/** The entries that an included list shows. */
export function membersOf(list: List, scan: Scan): Entry[] {
  scan.sources.push(list)
  return list.shown().members
}

/** What a view shows beyond, or short of, the shared objects. */
export interface Shape {
  readonly include?: object | undefined
  readonly depth?: number | undefined
}

/** Starts one build of a view with `include` or `depth`, and returns the function that shows an entry in it. */
export type Project = (scan: Scan) => (entry: Entry) => Fields | null

/** What views need of `relations/`. */
export interface ProjectionSupport extends RelationSupport {
  projection(shape: Shape): Project
}

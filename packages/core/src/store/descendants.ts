// A server may delete an entity's children along with it, or clear their keys, and its answer does not say so.
// Invariant: nothing that was read before a removal, and names the removed entity, passes for fresh after it.

import type { Entry } from './entry.ts'
import { isAfter } from './graph.ts'
import { doubt, isDoubted, markStale } from './stale.ts'
import type { Store } from './store.ts'

/** Notes that an entity has gone, or may have. The next `settle` makes what names it stale. */
export function noteRemoved(entry: Entry, quiet?: boolean): void {
  const { store } = entry.table
  if (store.relations) store.removed.push([entry, quiet])
}

export function doubtDescendants({ removed, relations }: Store): void {
  const mark = removed.every(([, quiet]) => quiet) ? markStale : doubt
  const parents = removed.splice(0).map(([entry]) => entry)
  for (const vertex of relations?.descendantsOf(parents) ?? []) mark(vertex)
}

/** Whether a confirmed row names an entity that has gone, or may have. A pending write can hide that it does. */
export const namesRemoved = (entry: Entry): boolean =>
  entry.relatedBy(entry.base).some((parent) => parent.base === null || isDoubted(parent))

/** Whether a row that has just arrived names an entity that was removed after its request left, at rank `since`. */
export function isOrphaned(entry: Entry, since: number): boolean {
  const { races } = entry.table.store
  return (
    races.size > 0 &&
    entry.relatedBy(entry.base).some((parent) => parent.base === null && isAfter(races.get(parent), since))
  )
}

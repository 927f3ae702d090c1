import { createCache, type Cache, type EntitiesByName } from '@restweave/core'
import type { AnyResource, Fields } from './sources.ts'
import { own } from './state.ts'

/** Rows that are merged would outrank live data. By way of a snapshot they enter below it, and stale. */
export function preloadRows(cache: Cache, resources: Iterable<AnyResource>, tables: EntitiesByName): void {
  const scratch = createCache({ maxIdle: Infinity })
  for (const resource of resources) {
    const { name, scoped } = resource.config
    const rows = own(tables, name)
    if (!rows || !Object.keys(rows).length) continue
    const copy = resource.in(scratch)
    // A name alone does not say which parent's table is meant.
    if (scoped) copy.forceUpdate(Object.values(rows) as Fields[], { partial: false })
    else scratch.merge({ [name]: rows })
    copy.invalidate()
  }
  cache.hydrate(scratch.dehydrate())
}

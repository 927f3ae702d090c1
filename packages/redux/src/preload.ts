import { createCache, type Cache, type EntitiesByName } from '@restweave/core'
import type { AnyResource } from './sources.ts'
import { own } from './state.ts'

/** Rows that are merged would outrank live data. By way of a snapshot they enter below it, and stale. */
export function preloadRows(cache: Cache, resources: Iterable<AnyResource>, tables: EntitiesByName): void {
  const scratch = createCache({ maxIdle: Infinity })
  for (const resource of resources) {
    const { name } = resource.config
    const rows = own(tables, name)
    if (!rows || !Object.keys(rows).length) continue
    const copy = resource.in(scratch)
    scratch.merge({ [name]: rows })
    copy.invalidate()
  }
  cache.hydrate(scratch.dehydrate())
}

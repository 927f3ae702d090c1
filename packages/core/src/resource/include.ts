import { countRetained, type Entry } from '../store/entry.ts'
import { isAfter } from '../store/graph.ts'
import { List } from '../store/list.ts'
import type { Query } from '../store/query.ts'
import { ignore } from '../views/fetch-query.ts'
import { Projection } from '../views/projection.ts'
import type { Scan } from '../views/scan.ts'
import type { CallOptions } from './call.ts'
import type { Origin } from './queries.ts'
import { isGone } from './reads.ts'
import type { Scope } from './scope.ts'

/**
 * Fetches what a handler's `include` names, a level at a time, and resolves to the entities with it in place.
 * Handlers always ask the server, so an included list counts only if it was read after rank `since`.
 */
export async function withIncluded(
  scope: Scope,
  entries: readonly Entry[],
  { include, signal, clientArgs, headers }: CallOptions,
  since: number,
): Promise<unknown[]> {
  const projection = new Projection({ include })
  const origin: Origin = { client: scope.config.client, clientArgs, headers }
  const asked = new Set<Query>()
  const hold = (step: number): void => {
    for (const entry of entries) countRetained(entry, step)
    scope.runtime.store.released = true
  }
  hold(1)
  try {
    for (;;) {
      const scan: Scan = { sources: [], related: [] }
      const entities = entries.map(projection.begin(scan))
      const needed = scan.related.filter(
        (query) =>
          (query.isInvalidated() || (query instanceof List && !isAfter(query.stamp, since))) &&
          asked.size < asked.add(query).size,
      )
      if (!needed.length) return entities.filter(Boolean)
      await Promise.all(
        needed.map((query) =>
          query.request({ signal, origin, related: true, done: ignore }).catch((error: unknown) => {
            if (!isGone(error)) throw error
          }),
        ),
      )
    }
  } finally {
    hold(-1)
  }
}

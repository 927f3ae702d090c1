import { isGone } from '../http/failure.ts'
import type { Origin } from '../reads/queries.ts'
import type { CallOptions } from '../requests/call.ts'
import type { Scope } from '../requests/scope.ts'
import type { Entry } from '../store/entry.ts'
import { isAfter } from '../store/graph.ts'
import { List } from '../store/list.ts'
import type { Query } from '../store/query.ts'
import { ignore } from '../views/fetch-query.ts'
import type { Scan } from '../views/scan.ts'
import { projection } from './projection.ts'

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
  const project = projection({ include })
  const origin: Origin = { client: scope.config.client, clientArgs, headers }
  const asked = new Set<Query>()
  for (const entry of entries) entry.retain(1)
  try {
    for (;;) {
      const scan: Scan = { sources: [], related: [], since: -Infinity }
      const entities = entries.map(project(scan))
      const needed = scan.related.filter(
        (query) =>
          (query.isInvalidated() || (query instanceof List && !isAfter(query.stamp, since))) &&
          asked.size < asked.add(query).size,
      )
      if (scan.error && !needed.length) throw scan.error
      if (!needed.length) return entities.filter(Boolean)
      await Promise.all(
        needed.map((query) =>
          query
            .request({ signal, origin, related: true, why: { reason: 'include' }, done: ignore })
            .catch((error: unknown) => {
              if (!isGone(error)) throw error
            }),
        ),
      )
    }
  } finally {
    for (const entry of entries) entry.retain(-1)
    scope.runtime.store.release(entries)
  }
}

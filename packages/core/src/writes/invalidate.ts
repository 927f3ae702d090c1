import type { Cache } from '../config/cache.ts'
import type { Route } from '../config/route.ts'
import type { Invalidates } from '../config/write-options.ts'
import { invalid } from '../error.ts'
import type { Outcome } from '../requests/answer.ts'
import type { Runtime } from '../requests/runtime.ts'
import { scopes, type Config } from '../requests/scope.ts'
import type { Id } from '../store/ids.ts'
import { doubtLists, List } from '../store/list.ts'
import type { MaybeRow } from '../store/model.ts'
import type { Normalized } from '../store/normalize.ts'
import { ItemQuery } from '../store/query.ts'
import { entityOf } from '../store/resolve.ts'
import { doubt, doubtTable, markStale } from '../store/stale.ts'
import type { Store } from '../store/store.ts'
import type { Table } from '../store/table.ts'
import { isPlain, own, toArray, type Fields } from '../values.ts'
import { queryOfView } from '../views/handle.ts'
import { bodySupportOf } from './call.ts'
import type { Write } from './write.ts'

/** Part of a cache, as plain data: a table with those of its parents, or its queries whose keys start with `key`. */
export class StalePart {
  constructor(
    readonly table: string,
    readonly key?: string,
  ) {}
}

function partOf(runtime: Runtime, given: unknown): StalePart {
  if (given instanceof StalePart) return given
  const moved = (given as { in?(cache: Cache): Fields } | undefined)?.in?.(runtime.cache) ?? {}
  const query = queryOfView(moved)
  if (query) return new StalePart(query.table.name, query.key)
  const resource = scopes.get(moved)
  if (resource) return new StalePart(resource.table.name)
  const endpoint = runtime.names.get((moved.config as Config | undefined)?.name ?? '')
  if (!endpoint) throw invalid('`invalidates` must return resources, endpoints and views')
  return new StalePart(endpoint.table.name, `${endpoint.config.name}.`)
}

/** What one `invalidates` option names. A throw in it is reported, since the write stands. */
export function partsNamedBy(
  invalidates: Invalidates<Fields> | undefined,
  { scope, call, own, table }: Write,
  entry = own?.entry,
  before?: MaybeRow,
): StalePart[] {
  if (!invalidates) return []
  const row = entry?.row ?? before
  const write = {
    handler: call.handler,
    id: entry?.id,
    entity: entry && row ? entityOf(entry, row) : undefined,
  }
  const name = (): StalePart[] =>
    toArray<unknown>(invalidates(write) as unknown)
      .filter(Boolean)
      .map((given) => partOf(scope.runtime, given))
  return table.store.guard(name) ?? []
}

/** Marks stale what the write's resource, route or endpoint, and call say it changes. `before` is its entity's last row. */
export function invalidateAfter(write: Write, outcome: Outcome | undefined, before: MaybeRow): void {
  const { scope, call, options } = write
  const { config, runtime } = scope
  const entry = call.effect === 'list' ? write.own?.entry : (outcome?.entries?.[0] ?? write.own?.entry)
  const route = own(config.routes, call.handler) as Route | undefined
  for (const invalidates of [config.invalidates, route?.invalidates, options.invalidates])
    for (const part of partsNamedBy(invalidates, write, entry, before)) doubtPart(runtime.store, part)
}

export function doubtPart(store: Store, { table: name, key }: StalePart): void {
  store.noteDoubt({ table: name, key })
  for (const table of store.tables.values())
    if (table.name === name || table.name.startsWith(`${name}.at(`)) doubtQueries(table, key)
}

function doubtQueries(table: Table, key: string | undefined): void {
  if (key === undefined) return doubtTable(table)
  for (const query of table.queries.values()) {
    if (!query.key.startsWith(key)) continue
    doubt(query)
    // An item's data outlives its query.
    if (query instanceof ItemQuery && query.entry.base) markStale(query.entry)
  }
}

/** Has read again what a body's nested entities may have changed, unless the answer has shown it. */
export function doubtNested(
  { table, call: { body } }: Write,
  id: Id | undefined,
  answered?: Normalized,
): void {
  for (const entity of toArray(body))
    if (isPlain(entity))
      for (const vertex of bodySupportOf(table)?.nestedIn(table, entity, entity === body ? id : undefined) ??
        [])
        if (!(vertex instanceof List)) doubt(vertex)
        else {
          // Children may have been made, moved or removed, which any list of theirs may show.
          doubtLists(vertex.table)
          const shown = answered?.lists.find(([list]) => list === vertex)?.[1]
          for (const child of vertex.confirmed) if (!shown?.includes(child.id)) doubt(child)
        }
}

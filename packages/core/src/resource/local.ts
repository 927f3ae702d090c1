import { validate, type Schema } from '../config/schema.ts'
import { DEV } from '../dev.ts'
import { invalid } from '../error.ts'
import { rereader } from '../reads/get.ts'
import { forgetStale, revalidate } from '../reads/revalidate.ts'
import type { Runtime } from '../requests/runtime.ts'
import type { Scope } from '../requests/scope.ts'
import { clearTable } from '../store/clear.ts'
import { commit, confirmRemoval } from '../store/confirm.ts'
import { checkId, isId, type Id } from '../store/ids.ts'
import { parentOf } from '../store/membership.ts'
import { normalize, transform } from '../store/normalize.ts'
import { settle } from '../store/settle.ts'
import { markStale } from '../store/stale.ts'
import type { Table } from '../store/table.ts'
import { isObject, toArray } from '../values.ts'
import { ignore } from '../views/fetch-query.ts'
import type { ForceUpdateOptions } from './types.ts'

/** Checks entities that came with no request, and returns the step that puts them in the cache as of now. */
export function push(
  table: Table,
  given: readonly unknown[],
  options: ForceUpdateOptions,
  { schema, parent }: { schema?: Schema<unknown> | undefined; parent?: string | undefined } = {},
): () => void {
  const { store, model } = table
  const { transformData, partial, refetch, replace = partial ? false : !model.partialUpdate } = options
  const label = (): string => `${table.name}: the entities to store`
  const using =
    typeof transformData === 'function' ? (transformData as (wire: unknown) => unknown) : undefined
  const isWhole = (id: unknown): boolean => !(partial ?? (!replace && isId(id) && !!table.get(id)?.base))

  const entities = given.map((wire) => {
    let entity = transformData ? transform(table, wire, label, using) : wire
    if (!isObject(entity)) return entity
    const id = model.idOf(entity)
    if (schema && isWhole(id)) {
      const checked = validate(schema, [entity], label)
      if (checked instanceof Promise) {
        checked.catch(ignore)
        throw invalid(
          `${label()}: an asynchronous schema cannot check them at once`,
          DEV && 'Pass `partial: true`',
        )
      }
      entity = checked[0]
    }
    // The app may spell the id another way than the server does, or still use the temporary one.
    const known = isId(id) && table.get(id)
    return known && known.row && known.id !== id && model.idField
      ? { ...(entity as object), [model.idField]: known.id }
      : entity
  })
  const rows = normalize(table, entities, { label, wire: !!transformData, borrowed: true })
  return () => {
    const stamp = store.stamp()
    const change = { kind: 'upsert', parent, quiet: !refetch } as const
    commit(store, rows, ({ id }) => ({ stamp, whole: isWhole(id), replace, change }), stamp)
  }
}

export function forceUpdate(scope: Scope, entities: unknown, options: ForceUpdateOptions = {}): void {
  const { table, config, definition, params } = scope
  const parent = parentOf(definition.urlParams, params)
  table.store.batch(
    push(
      table,
      toArray(entities),
      definition.isPositional ? { ...options, transformData: options.transformData ?? true } : options,
      { schema: config.schema, parent },
    ),
  )
}

export function forceRemove({ table }: Scope, ids: Id | readonly Id[], options?: ForceUpdateOptions): void {
  const { store } = table
  const checked = toArray(ids).map((id) => checkId(id, `${table.name}: the entity to remove`))
  store.batch(() => {
    const stamp = store.stamp()
    for (const id of checked) confirmRemoval(table.entry(id), stamp, { quiet: !options?.refetch })
    settle(store)
  })
}

export function invalidate(scope: Scope, id: Id | undefined): void {
  if (id !== undefined) {
    const entry = scope.table.entry(id)
    entry.setReread(entry.extra?.reread ?? rereader(scope, entry))
    markStale(entry)
    return revalidate(scope.runtime, [entry])
  }
  invalidateTables(scope.runtime, scope.tables)
}

export function invalidateTables(runtime: Runtime, tables: readonly Table[]): void {
  const rank = runtime.store.raiseBarrier()
  for (const table of tables) table.invalidate(rank)
  revalidate(
    runtime,
    tables.flatMap((table) => [...table.queries.values(), ...table.entries.values()]),
  )
}

export function retain(scope: Scope, id: Id | undefined): () => void {
  const { table } = scope
  const count = (step: number): void => (id === undefined ? table : table.entry(id)).retain(step)
  let held = true
  count(1)
  return () => {
    if (!held) return
    held = false
    count(-1)
    table.store.release(id === undefined ? table.entries.values() : [table.entry(id)])
  }
}

export function clear(runtime: Runtime, tables: readonly Table[], resource?: string): void {
  runtime.store.batch(() => {
    for (const table of tables)
      for (const request of [...runtime.requests.of(table)]) request.abort('the cache was cleared')
    for (const table of tables) {
      forgetStale(table)
      clearTable(table)
    }
    runtime.store.emit({ type: 'clear', resource })
  })
}

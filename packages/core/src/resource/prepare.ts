import type { relationSupport } from '../relations/relations.ts'
import type { Scope } from '../requests/scope.ts'
import { commit } from '../store/confirm.ts'
import { HYDRATED } from '../store/graph.ts'
import { isTempId } from '../store/ids.ts'
import { doubtLists, type Rules } from '../store/list.ts'
import type { Model } from '../store/model.ts'
import { normalize } from '../store/normalize.ts'
import { stubIds } from '../store/resolve.ts'
import type { Table } from '../store/table.ts'
import type { Fields } from '../values.ts'

/** These run while the cache is half changed. A throw in one is reported, and lists ask the server instead. */
export function guardedRules(table: Table, { matches, compare }: Rules): Rules {
  const guard = <T>(run: () => T): T | undefined => {
    try {
      return run()
    } catch (error) {
      table.store.host.onError(error)
      doubtLists(table)
    }
  }
  return {
    matches: matches && ((entity, params) => guard(() => matches(entity, params))),
    compare:
      compare &&
      ((params) => {
        const order = guard(() => compare(params))
        return order && ((a, b) => guard(() => order(a, b)) ?? 0)
      }),
  }
}

function modelOf({ config, definition, isScoped }: Scope, table: Table): Model {
  const { store } = table
  const { primaryKey, version, partialUpdate, transformData } = config
  const idField = typeof primaryKey === 'string' ? primaryKey : undefined
  return {
    idField,
    idOf: idField
      ? (entity) => entity[idField]
      : (entity) =>
          stubIds.get(entity) ?? (isTempId(entity.id) ? entity.id : (primaryKey as Model['idOf'])(entity)),
    urlParams: definition.urlParams,
    isScoped,
    partialUpdate,
    insert: config.insert,
    summaries: !!config.summaries,
    transformData,
    version: version && ((row) => store.guard(() => version(row)) ?? undefined),
    ...guardedRules(table, config),
  }
}

/** Gives a table its model and relations, and the rows that it starts with. */
export function prepare(scope: Scope, table: Table): void {
  const { store } = table
  const { initialData, customStore, name, relations = {} } = scope.config
  const support = Object.values(relations)[0]?.support as typeof relationSupport | undefined
  const isNew = !table.isDefined
  table.define(modelOf(scope, table), support?.linksOf(scope) ?? [], support)
  if (table.disposable || !isNew) return
  store.batch(() => {
    const rows: Fields[] = Object.values(initialData ?? {})
    if (customStore) {
      for (const [, row] of customStore.entries()) rows.push(row)
      table.retain(1)
      store.mirrors.add(({ table: changed, id, base }, before) => {
        if (changed === table && base !== before)
          store.guard(() => (base ? customStore.set(String(id), base) : customStore.delete(String(id))))
      })
    }
    if (!rows.length) return
    const stamp = { rank: HYDRATED, time: store.host.clock.now() }
    const normalized = normalize(table, rows, { label: () => `${name}: initialData`, borrowed: true })
    commit(store, normalized, { stamp, whole: true }, stamp)
  })
}

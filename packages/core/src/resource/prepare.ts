import { commit } from '../store/confirm.ts'
import type { Entry } from '../store/entry.ts'
import { expireDependents, HYDRATED, relink } from '../store/graph.ts'
import { isTempId, type Id } from '../store/ids.ts'
import type { Model } from '../store/model.ts'
import { normalize } from '../store/normalize.ts'
import { stubIds } from '../store/resolve.ts'
import type { Table } from '../store/table.ts'
import type { Fields } from '../values.ts'
import type { RelationSupport } from './relations.ts'
import { doubtLists } from './revalidate.ts'
import type { Definition, Scope } from './scope.ts'

function modelOf({ config, urlParams }: Definition, table: Table): Model {
  const { store } = table
  const { primaryKey, matches, compare, version, partialUpdate, transformData } = config
  const idField = typeof primaryKey === 'string' ? primaryKey : undefined
  // These run while the cache is half changed. A throw in one is reported, and lists ask the server instead.
  const guard = <T>(run: () => T): T | undefined => {
    try {
      return run()
    } catch (error) {
      store.host.onError(error)
      doubtLists(table)
    }
  }
  return {
    prepared: true,
    idField,
    idOf: idField
      ? (entity) => entity[idField]
      : (entity) =>
          stubIds.get(entity) ?? (isTempId(entity.id) ? entity.id : (primaryKey as Model['idOf'])(entity)),
    urlParams,
    partialUpdate,
    summaries: !!config.summaries,
    transformData,
    version: version && ((row) => store.guard(() => version(row)) ?? undefined),
    matches: matches && ((entity, params) => guard(() => matches(entity, params))),
    compare:
      compare &&
      ((params) => {
        const order = guard(() => compare(params))
        return order && ((a, b) => guard(() => order(a, b)) ?? 0)
      }),
  }
}

/** Gives a table its model and relations, and the rows that it starts with. */
export function prepare(scope: Scope, table: Table): void {
  const { store } = table
  const { initialData, customStore, name, relations = {} } = scope.config
  const support = Object.values(relations)[0]?.support as RelationSupport | undefined
  const links = support?.linksOf(scope) ?? []
  const isNew = !table.model.prepared
  // Rows may have come before the resource did, or before it was reloaded with other relations.
  // With the same relations nothing is woken, since this may be running in the middle of a render.
  const isRelinked = isNew || support?.signatureOf(links) !== table.relations?.signatureOf(table.links)
  const held = [...(isRelinked ? table.entries.values() : [])].map((entry): [Entry, Entry[]] => [
    entry,
    entry.relatedBy(entry.row),
  ])
  table.model = modelOf(scope.definition, table)
  table.links = links
  table.relations = support
  // Related tables are set up now, since later they would be first met in the middle of a change.
  for (const link of links) void link.table

  store.batch(() => {
    for (const [entry, related] of held) {
      if (table.model.idField) entry.id = (entry.base?.[table.model.idField] as Id | undefined) ?? entry.id
      relink(entry, related, entry.relatedBy(entry.row))
      if ((related.length || links.length) && entry.expire()) expireDependents(entry)
    }
    if (table.disposable || !isNew) return
    const rows: Fields[] = Object.values(initialData ?? {})
    if (customStore) {
      for (const [, row] of customStore.entries()) rows.push(row)
      table.retained++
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

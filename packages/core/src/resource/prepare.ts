import { invalid } from '../error.ts'
import { keyOf } from '../keys.ts'
import { commit } from '../store/confirm.ts'
import { relatedTo, type Entry } from '../store/entry.ts'
import { expireDependents, HYDRATED, relink } from '../store/graph.ts'
import { isTempId, type Id } from '../store/ids.ts'
import type { List } from '../store/list.ts'
import type { Link, Model } from '../store/model.ts'
import { normalize } from '../store/normalize.ts'
import type { Path } from '../store/paths.ts'
import type { ItemQuery } from '../store/query.ts'
import { stubIds } from '../store/resolve.ts'
import type { Table } from '../store/table.ts'
import { isObject, type Fields } from '../values.ts'
import { itemQuery, listQuery } from './queries.ts'
import type { Relation } from './relations.ts'
import { doubtLists } from './revalidate.ts'
import { scopes, type Definition, type Scope } from './scope.ts'

/** Each relation has one bit in `Entry.nested`. */
const MAX_RELATIONS = 32

class BoundLink implements Link {
  readonly path: Path
  readonly idPath: Path
  readonly children: Link['children']
  readonly item = (id: Id): ItemQuery => itemQuery(this.target, id)

  constructor(
    readonly key: string,
    { many, foreignKey }: Relation,
    readonly bit: number,
    readonly target: Scope,
  ) {
    this.path = key.split('.')
    this.idPath = foreignKey && foreignKey !== key && !many ? foreignKey.split('.') : this.path
    if (many && foreignKey) {
      const path = foreignKey.split('.')
      this.children = (owner): List => {
        const list = listQuery(target, { [foreignKey]: owner })
        list.foreignKey = path
        return list
      }
    }
  }

  get table(): Table {
    return this.target.table
  }
}

function linksOf({ config, runtime, params }: Scope): Link[] {
  const relations = Object.entries(config.relations ?? {})
  if (relations.length > MAX_RELATIONS)
    throw invalid(`${config.name}: at most ${MAX_RELATIONS} relations are supported`)
  return relations.map(([key, relation], index) => {
    const resource: unknown = relation.target()
    const other = isObject(resource) && scopes.get(resource)
    if (!other)
      throw invalid(`${config.name}: the relation "${key}" is not a hasOne or hasMany of a resource`)
    const target = other.in(runtime).at({ ...params, ...other.params })
    return new BoundLink(key, relation, 1 << index, target)
  })
}

const signatureOf = (links: readonly Link[]): string =>
  keyOf((links as BoundLink[]).map(({ key, idPath, target }) => [key, idPath, target.config.name]))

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
  const { initialData, customStore, name } = scope.config
  const links = linksOf(scope)
  const isNew = !table.model.prepared
  // Rows may have come before the resource did, or before it was reloaded with other relations.
  // With the same relations nothing is woken, since this may be running in the middle of a render.
  const isRelinked = isNew || signatureOf(links) !== signatureOf(table.links)
  const held = [...(isRelinked ? table.entries.values() : [])].map((entry): [Entry, Entry[]] => [
    entry,
    relatedTo(table, entry.row),
  ])
  table.model = { ...modelOf(scope.definition, table), prepared: true }
  table.links = links
  // Related tables are set up now, since later they would be first met in the middle of a change.
  for (const link of links) void link.table

  store.batch(() => {
    for (const [entry, related] of held) {
      entry.id = (table.model.idField && (entry.base?.[table.model.idField] as Id)) || entry.id
      relink(entry, related, relatedTo(table, entry.row))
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

import type { EntitiesByName } from '../config/cache.ts'
import { toKey, type Id } from '../store/ids.ts'
import { mergeRow } from '../store/merge.ts'
import type { Row } from '../store/model.ts'
import { normalize } from '../store/normalize.ts'
import { getPath, setPath } from '../store/paths.ts'
import { denormalize, resolve } from '../store/resolve.ts'
import type { Table } from '../store/table.ts'
import { isObject, own, setField, toArray, type Fields } from '../values.ts'

export function toEntitiesByName(
  table: Table,
  given: unknown,
): { result: Id | Id[]; entities: EntitiesByName } {
  const { roots, related } = normalize(table, toArray(given), {
    label: () => `${table.name}: normalize`,
    borrowed: true,
  })
  const entities: Record<string, Record<string, Row>> = {}
  for (const item of [...related, ...roots]) {
    const rows = (entities[item.table.name] ??= {})
    setField(rows, item.id, mergeRow((own(rows, String(item.id)) as Row | undefined) ?? {}, item.row))
  }
  const ids = roots.map((item) => item.id)
  return { result: Array.isArray(given) ? ids : ids[0]!, entities }
}

/** Resolves against `entities` alone. As in the cache, each entity is one object and a missing one is its id. */
function resolverOver(entities: EntitiesByName): (table: Table, value: unknown) => Fields | undefined {
  const built = new Map<unknown, Fields>()
  const unfinished: [Table, Fields][] = []
  const begin = (table: Table, value: unknown): Fields | undefined => {
    const row = isObject(value) ? value : own(entities[table.name] ?? {}, String(toKey(value as Id)))
    if (!isObject(row)) return
    if (!built.has(row)) unfinished.push([table, built.set(row, { ...row }).get(row)!])
    return built.get(row)
  }
  return (root, value) => {
    const result = begin(root, value)
    for (let next; (next = unfinished.pop());) {
      const [table, entity] = next
      for (const { idPath, path, table: target } of table.links) {
        const ids = getPath(entity, idPath)
        const one = (id: unknown): unknown =>
          id == null ? id : (begin(target, id) ?? { [target.model.idField ?? 'id']: id })
        if (ids !== undefined) setPath(entity, path, Array.isArray(ids) ? ids.map(one) : one(ids))
      }
    }
    return result
  }
}

function fromCache(table: Table, value: unknown): Fields | undefined {
  if (isObject(value)) return denormalize(table, value)
  const entry = table.get(value as Id)
  return entry?.row ? resolve(entry)! : undefined
}

export function fromEntitiesByName(table: Table, given: unknown, entities?: EntitiesByName): unknown {
  const find = entities ? resolverOver(entities) : fromCache
  return Array.isArray(given) ? given.map((value) => find(table, value)).filter(Boolean) : find(table, given)
}

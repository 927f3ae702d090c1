import { Entry } from '../store/entry.ts'
import { dependentsOf } from '../store/graph.ts'
import { isId, sameId, toKey, type Id } from '../store/ids.ts'
import type { List } from '../store/list.ts'
import { getPath, type Path } from '../store/paths.ts'
import { listsHolding } from '../store/stale.ts'
import type { Table } from '../store/table.ts'
import { sameItems, toArray } from '../values.ts'

const namesByKey = ({ table, row }: Entry, parent: Entry): boolean =>
  table.links.some((link) => {
    const key = link.table === parent.table && getPath(row, link.idPath)
    // An array of ids is a foreign key where it has a field of its own.
    return (link.idPath === link.path ? [key] : toArray(key)).some((id) => isId(id) && sameId(id, parent.id))
  })

/** The children of `hasMany`s by foreign key. With no relation back, only a look at each row finds them. */
function childrenOf(parents: readonly Entry[]): Entry[] {
  const searches = new Map<string, [Table, Path, Set<Id>]>()
  for (const { table, id } of parents)
    for (const link of table.links) {
      const { table: children, foreignKey } = link.children?.(id) ?? {}
      if (!children || !foreignKey) continue
      if (children.links.some((back) => back.table === table && sameItems(back.idPath, foreignKey))) continue
      const key = `${children.name} ${foreignKey.join()}`
      if (!searches.has(key)) searches.set(key, [children, foreignKey, new Set()])
      searches.get(key)![2].add(toKey(id))
    }
  return [...searches.values()].flatMap(([{ entries }, path, ids]) =>
    [...entries.values()].filter(({ row }) => {
      const key = getPath(row, path)
      return isId(key) && ids.has(toKey(key))
    }),
  )
}

/** The lists that may count children of these entities among rows which they have not loaded. */
function partialListsBelow(parents: readonly Entry[]): List[] {
  const tables = new Set<Table>()
  for (const { table, id } of new Map(parents.map((parent) => [parent.table, parent])).values()) {
    for (const link of table.links) if (link.children) tables.add(link.children(id).table)
    for (const other of table.store.tables.values())
      if (other.links.some((link) => link.table === table && !link.children)) tables.add(other)
  }
  return [...tables].flatMap(({ lists }) => [...lists].filter((list) => !list.complete))
}

/** The rows that name one of `parents` by a foreign key, directly or through others, and the lists that may count them. */
export function descendantsOf(parents: Entry[]): (Entry | List)[] {
  const found = new Set<Entry>()
  for (let level = parents; level.length;) {
    const next = childrenOf(level)
    for (const parent of level)
      for (const dependent of dependentsOf(parent))
        if (dependent instanceof Entry && namesByKey(dependent, parent)) next.push(dependent)
    level = next.filter((child) => child.base && found.size < found.add(child).size)
  }
  const rows = [...found]
  return [...rows, ...rows.flatMap(listsHolding), ...partialListsBelow([...parents, ...rows])]
}

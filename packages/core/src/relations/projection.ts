import { DEV } from '../dev.ts'
import { handedOut, type Entry } from '../store/entry.ts'
import type { List } from '../store/list.ts'
import { namesOwner } from '../store/membership.ts'
import { getPath } from '../store/paths.ts'
import { resolve, stubOf } from '../store/resolve.ts'
import { clone, isObject, own, sameFields, type Fields } from '../values.ts'
import { membersOf, needWhole, type Project, type Scan, type Shape } from '../views/scan.ts'
import { shortfallOf } from './children.ts'
import { attach, relationOf } from './join.ts'
import type { BoundLink } from './links.ts'
import { checkChildren } from './warnings.ts'

/** The objects built for each `include` subtree, at each remaining depth. */
type Built = Map<object | undefined, Map<number, Map<Entry, Fields>>>

function slot<Key, Inner extends Map<unknown, unknown>>(map: Map<Key, Inner>, key: Key): Inner {
  if (!map.has(key)) map.set(key, new Map() as Inner)
  return map.get(key)!
}

/** The members that do not name another owner, as they may if the server ignores the filter. A URL it cannot ignore. */
function ownedBy(owner: Entry, link: BoundLink, list: List, scan: Scan): Entry[] {
  const { relation, target } = link
  const members = membersOf(list, scan)
  if (DEV) checkChildren(owner, link, members)
  const { foreignKey = [] } = list
  if (target.definition.urlParams.includes(relation.foreignKey ?? '')) return members
  const isOwned = ({ row }: Entry): boolean => namesOwner(getPath(row, foreignKey), owner.id) !== false
  return members.every(isOwned) ? members : members.filter(isOwned)
}

/** Builds the objects of a view with `include` or `depth`, reusing those of its last build that are unchanged. */
class Projection {
  private previous: Built = new Map()
  private current: Built = new Map()

  constructor(private readonly shape: Shape) {}

  readonly begin: Project = (scan) => {
    const { include, depth = Infinity } = this.shape
    this.previous = this.current
    this.current = new Map()
    return (entry) => this.show(entry, include, depth, scan)
  }

  private show(entry: Entry, include: object | undefined, depth: number, scan: Scan): Fields | null {
    const { row, table } = entry
    const isStub = depth < 0
    const built = slot(slot(this.current, include), depth)
    if (built.has(entry)) return built.get(entry)!
    scan.sources.push(entry)
    if (!row || (!isStub && (!table.links.length || (!include && depth === Infinity)))) return resolve(entry)

    const previous = this.previous.get(include)?.get(depth)?.get(entry)
    let entity = isStub ? stubOf(entry) : clone(row)
    let isOwn = depth < Infinity
    for (const link of isStub ? [] : (table.links as readonly BoundLink[])) {
      const included = include && own(include as Fields, link.key)
      const list = included ? link.children?.(entry.id) : undefined
      const related = (one: Entry): Fields | null => {
        // A list's own refetch brings its members.
        if (included && !list?.isInvalidated()) needWhole(one, scan, link.item, list ? undefined : scan.since)
        // What is included is shown, whatever the depth.
        const left = included ? Math.max(depth - 1, 0) : depth - 1
        const shown = this.show(one, isObject(included) ? included : undefined, left, scan)
        isOwn ||= shown !== resolve(one)
        return shown
      }
      if (!link.children) attach(entity, link, relationOf(row, link, related), previous)
      else if (list) {
        // The server has no children for an entity that it has not created yet.
        if (entry.base) scan.related.push(list)
        isOwn = true
        scan.error ??= shortfallOf(list, link.relation.params)
        attach(entity, link, ownedBy(entry, link, list, scan).map(related).filter(Boolean), previous)
        handedOut.add(getPath(entity, link.path) as object)
      }
    }
    if (!isOwn) entity = resolve(entry)!
    else if (previous && sameFields(previous, entity)) entity = previous
    else if (table.isRelated) handedOut.add(entity)
    built.set(entry, entity)
    return entity
  }
}

export const projection = (shape: Shape): Project => new Projection(shape).begin

import { DEV } from '../dev.ts'
import { checkId, isId, sameId, toKey, type Id } from '../store/ids.ts'
import type { Link, MaybeRow, Row } from '../store/model.ts'
import {
  identify,
  incoming,
  transform,
  type Incoming,
  type Normalized,
  type NormalizeOptions,
} from '../store/normalize.ts'
import { getPath, omitPath, setPath, type Path } from '../store/paths.ts'
import type { Table } from '../store/table.ts'
import { clone, isObject, withClassOf } from '../values.ts'
import { isReference, isTwin } from './compare.ts'
import { canStayNested } from './nested.ts'
import { checkRelations } from './warnings.ts'

/** How `flatten` turns related values into ids. */
export interface Flattener {
  toId(value: unknown, link: Link, owner: Incoming): unknown
  /** Collects each `hasMany` by foreign key that came with its owner. */
  readonly lists?: Normalized['lists']
}

/** `known` or `values` if either will do, and otherwise a new array. */
function convertAll(
  values: unknown[],
  known: unknown,
  link: Link,
  owner: Incoming,
  by: Flattener,
): unknown[] {
  const cached = Array.isArray(known) && known.length === values.length ? (known as unknown[]) : undefined
  const start = cached ?? values
  let ids = start
  for (let index = 0; index < values.length; index++) {
    const id = by.toId(values[index], link, owner)
    if (id === ids[index]) continue
    if (ids === start) ids = ids.slice()
    ids[index] = id
  }
  return ids
}

/**
 * Replaces an item's relations by their ids. `current` is the row that the app started from: where a
 * relation and its foreign key disagree, the one that was edited counts. `start` stands in for the entity's other
 * fields, and becomes the row if it has the right ids too.
 */
export function flatten(item: Incoming, by: Flattener, current?: MaybeRow, start = item.row): void {
  const entity = item.row
  let row = start
  for (const link of item.table.links) {
    const value = getPath(entity, link.path)
    const key = link.idPath === link.path ? undefined : getPath(entity, link.idPath)
    if (Array.isArray(key)) for (const id of key) by.toId(id, link, item)
    else if (key != null) by.toId(key, link, item)
    if (value == null && key != null) item.present |= link.bit
    if (value === undefined) continue
    const known = start === entity ? undefined : getPath(start, link.path)
    const isArray = Array.isArray(value)
    const ids = isArray ? convertAll(value, known, link, item, by) : by.toId(value, link, item)
    if (link.children) {
      if (isArray && link.isAll(value.length))
        by.lists?.push([link.children(item.id), (ids as Id[]).filter(isId)])
      row = omitPath(row, link.path)
      continue
    }
    const sample: unknown = isArray ? value[0] : value
    if (sample != null) item.present |= link.bit
    if (isObject(sample) && key === undefined) item.nested |= link.bit
    if (link.idPath !== link.path) {
      row = omitPath(row, link.path)
      // A blank key or a deleted entity reads as `null`, which is no edit.
      const isDerived = value === null && isId(key) && (key === '' || link.table.get(key)?.row === null)
      if (isDerived || (key !== undefined && !(current && sameId(key, getPath(current, link.idPath)))))
        continue
    } else if (ids === (start === entity ? value : known)) continue
    else if (row === start) row = withClassOf(start, { ...start })
    setPath(row, link.idPath, ids)
  }
  item.row = row
}

/** The confirmed row that an entity may turn out to equal, which then spares it a copy. */
function cachedTwin(item: Incoming): Row | undefined {
  const base = (item.known = item.table.entries.get(toKey(item.id)))?.heldBase
  if (base && isTwin(item.table, base, item.row)) return base
}

/** Whether a foreign key is an array, of which one owner tells only a part. */
const holdsSeveral = (key: Path, row: MaybeRow): boolean =>
  Array.isArray(getPath(row, key)) || /ids$/i.test(key.join())

/** Queues the nested entities of one response as it meets them. */
class Walk implements Flattener {
  /** The entities met so far that could be part of a cycle. */
  seen: Map<object, Id> | undefined
  /** Where the walk is, kept here so that no entity pays for an error message that it does not need. */
  private owner: Incoming | undefined
  private link: Link | undefined
  private readonly describe = (): string =>
    `${this.options.label()}: "${this.link!.key}" of ${this.owner!.table.name} ${this.owner!.id}`
  /** The last copy of each entity that has no relations. */
  private readonly copies = new Map<Table, Map<Id, Incoming>>()

  constructor(
    private readonly related: Incoming[],
    readonly lists: Normalized['lists'],
    private readonly options: NormalizeOptions,
  ) {}

  toId(value: unknown, link: Link, owner: Incoming): unknown {
    if (value == null || isId(value)) return value
    const { describe } = this
    this.link = link
    this.owner = owner
    if (!isObject(value)) return checkId(value, describe())
    const children = link.children?.(owner.id)
    const target = children?.table ?? link.table
    if (isReference(target, value)) return identify(target, value, describe)
    const seen = target.links.length ? this.seen : undefined
    let id = seen?.get(value)
    if (id !== undefined) return id
    let entity = (this.options.wire ? transform(target, value, describe) : value) as Row
    id = identify(target, entity, describe)
    seen?.set(value, id)
    const key = children?.foreignKey
    if (key && getPath(entity, key) === undefined && !holdsSeveral(key, target.get(id)?.base))
      setPath((entity = clone(entity)), key, owner.id)
    if (!target.links.length) return this.queueOnce(target, id, entity)
    this.related.push(incoming(target, id, entity))
    return id
  }

  /** An entity that many rows share, such as an author, is taken once unless its copies differ. */
  private queueOnce(table: Table, id: Id, entity: Row): Id {
    let copies = this.copies.get(table)
    if (!copies) this.copies.set(table, (copies = new Map<Id, Incoming>()))
    const last = copies.get(id)
    // Rows then share one string for the id, where each copy brought its own.
    if (last && isTwin(table, last.row, entity)) return last.id
    const item = incoming(table, id, entity)
    copies.set(id, item)
    this.related.push(item)
    return id
  }
}

/** Flattens the roots of a response, and adds what is nested in them to `related` and `lists`. */
export function takeApart({ roots, related, lists }: Normalized, options: NormalizeOptions): void {
  const { borrowed, isForCommit } = options
  const walk = new Walk(related, lists, options)
  const step = (item: Incoming, current?: MaybeRow): void => {
    if (item.table.links.length) flatten(item, walk, current, borrowed ? undefined : cachedTwin(item))
  }
  if (DEV) checkRelations(roots)
  // JSON has no cycles, so the first level of an answer, which is most of it, is not watched for them.
  if (borrowed) walk.seen = new Map()
  for (const item of roots)
    if (isForCommit && canStayNested(item.table, item.row)) item.isUnflattened = true
    else step(item, borrowed ? item.table.get(item.id)?.row : undefined)
  walk.seen ??= new Map()
  if (DEV) checkRelations(related)
  // The loop sees what it appends, so depth costs no stack.
  for (let index = 0; index < related.length; index++) step(related[index]!)
}

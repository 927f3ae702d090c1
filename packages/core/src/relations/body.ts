import { handedOut, type Entry } from '../store/entry.ts'
import { checkId, isId, sameId } from '../store/ids.ts'
import type { List } from '../store/list.ts'
import type { Link, Row } from '../store/model.ts'
import { getPath, omitPath, setPath, type Path } from '../store/paths.ts'
import { resolve } from '../store/resolve.ts'
import type { Table } from '../store/table.ts'
import { isPlain, isRecord, toArray, type Fields } from '../values.ts'
import {
  areChildrenEdited,
  differsFrom,
  entryOfRelated,
  idOfRelated,
  isEdited,
  isKeyEdited,
  toRow,
} from './edits.ts'

/** The entity whose body is being made, and the entries or objects that lead to it. */
interface Owner {
  readonly entity: Fields
  readonly entry: Entry | undefined
  readonly path: readonly unknown[]
  /** Whether only the children that the caller changed are sent. */
  readonly isPut: boolean
}

/** A relation's value in a body: nested where that is its form or where the caller changed it, and otherwise ids. */
function convert(
  { entry, path }: Owner,
  link: Link,
  table: Table,
  value: unknown,
  isNested: boolean,
): unknown {
  const { send = isNested || toArray(value).some((one) => isEdited(table, one)) ? 'nested' : undefined } =
    link
  const convertOne = (given: unknown): unknown => {
    const other = entryOfRelated(table, given)
    const one = link.send === 'nested' && isId(given) ? resolve(table.entry(given)) : given
    if (!isRecord(one)) return given
    if (other && (send !== 'nested' || path.includes(other))) return other.id
    if (send === 'id')
      return checkId(idOfRelated(table, one), `"${link.key}"${entry ? ` of ${entry.id}` : ''}`)
    // An object that the cache has never seen is the app's own, and goes as it is.
    return path.includes(one) ? undefined : toBody(table, one, undefined, true, path)
  }
  return Array.isArray(value) ? value.map(convertOne) : convertOne(value)
}

/** What a body says of a relation: its value, its foreign key, both or neither. */
function relationInBody(
  owner: Owner,
  table: Table,
  link: Link,
  value: unknown,
): { value?: unknown; key?: unknown } {
  const { entity, entry, isPut } = owner
  const hasKey = link.idPath !== link.path
  const key = hasKey ? getPath(entity, link.idPath) : undefined
  if (link.send === false) return { key }
  if (link.children) {
    const list = entry && link.children(entry.id)
    const isDerived =
      Array.isArray(value) &&
      (handedOut.has(value) || (isPut && entry && list && !areChildrenEdited(entry, link, list, value)))
    return isDerived ? {} : { value: convert(owner, link, list?.table ?? link.table, value, true) }
  }

  const isNested = !!((entry?.base ? entry.nested : table.nested) & link.bit)
  if (!hasKey) return { value: convert(owner, link, link.table, value, isNested) }
  // A blank key reads as `null`, and so does a deleted entity, while the key still holds its id.
  const isDeleted = (id: unknown): boolean => isId(id) && link.table.get(id)?.row === null
  const isDerived = value === null && (key === '' || isDeleted(key))
  if (isDerived || (key !== undefined && isKeyEdited(entry, link, key, value))) return { key }
  const sent = convert(owner, link, link.table, value, isNested)
  if (!toArray(sent).some(isPlain)) return { key: sent }
  // A server that knows only the key must still get it.
  const id = key !== undefined && !isNested && entryOfRelated(link.table, value)?.id
  return { value: sent, key: id === false ? undefined : id }
}

const withPath = (body: Fields, path: Path, value: unknown): Fields => {
  if (value === undefined) return getPath(body, path) === undefined ? body : omitPath(body, path)
  setPath(body, path, value)
  return body
}

/**
 * Puts an entity back in the form that the server sent it in, or that `send` asks for. What the cache derived is
 * left out, what the caller changed is kept, and an entity that would close a cycle goes as its id.
 */
export function toBody(
  table: Table,
  entity: Fields,
  id = idOfRelated(table, entity),
  isPut = false,
  above: readonly unknown[] = [],
): Fields {
  if (!table.links.length) return entity
  const entry = id === undefined ? undefined : table.get(id)
  const owner = { entity, entry, isPut, path: [...above, entry ?? entity] }
  let body = { ...entity }
  for (const link of table.links) {
    const given = getPath(entity, link.path)
    if (given === undefined) continue
    const { value, key } = relationInBody(owner, table, link, given)
    body = withPath(body, link.path, value)
    if (link.idPath !== link.path) body = withPath(body, link.idPath, key)
  }
  return body
}

export function toWire({ links }: Table, given: Fields): Fields {
  let body = { ...given }
  for (const { path, idPath, sendAs, table } of links) {
    const from = getPath(body, path) === undefined ? idPath : path
    const value = getPath(body, from)
    const inner = (one: unknown): unknown => (isPlain(one) ? toWire(table, one) : one)
    if (value === undefined) continue
    if (sendAs) body = omitPath(body, from)
    setPath(body, sendAs?.split('.') ?? from, Array.isArray(value) ? value.map(inner) : inner(value))
  }
  return body
}

/** Where the entity is not here whole, a read in flight may yet bring an older value for any field. */
const mayDiffer = ({ base, stamp, table: { model } }: Entry, row: Row): boolean =>
  differsFrom(base, row, model.idField) ||
  (base !== null &&
    !stamp &&
    Object.keys(row).some((field) => field !== model.idField && !(base && field in base)))

export function nestedIn(table: Table, body: Fields, id = idOfRelated(table, body)): (Entry | List)[] {
  return table.links.flatMap((link) => {
    const value = getPath(body, link.path)
    const list = value !== undefined && id !== undefined ? link.children?.(id) : undefined
    const related = list?.table ?? link.table
    const nested = toArray(value).filter(isPlain)
    const differing = nested.flatMap((one) => {
      const key = idOfRelated(related, one)
      const entry = key === undefined ? undefined : related.entry(key)
      return entry && mayDiffer(entry, toRow(related, one)) ? entry : []
    })
    return [...(list ? [list] : []), ...differing, ...nested.flatMap((one) => nestedIn(related, one))]
  })
}

export function withRenamed({ links }: Table, given: Fields, old: Entry, renamed: Entry): Fields {
  const body = { ...given }
  const swap = (id: unknown): unknown => (isId(id) && sameId(id, old.id) ? renamed.id : id)
  for (const { table, idPath } of links) {
    const ids = getPath(body, idPath)
    if (table === old.table && ids != null)
      setPath(body, idPath, Array.isArray(ids) ? ids.map(swap) : swap(ids))
  }
  return body
}

// In development, compares the declared relations with the first entities of each answer.
import type { Entry } from '../store/entry.ts'
import type { Incoming } from '../store/normalize.ts'
import { getPath } from '../store/paths.ts'
import type { Table } from '../store/table.ts'
import { isObject, toArray, type Fields } from '../values.ts'
import { warn } from '../warn.ts'
import type { BoundLink } from './links.ts'

const SAMPLE = 5
const DEPTH = 2

const warnOfKey = ({ name }: Table, { key, relation }: BoundLink, remedy: string): void =>
  warn(
    relation,
    'foreignKey',
    `${name}: the foreignKey of the hasMany "${key}" must be a field of the children, but "${relation.foreignKey}" is a field of ${name}`,
    remedy,
  )

function checkLink(table: Table, link: BoundLink, entity: Fields): void {
  const { key, relation, path, idPath } = link
  const { many, foreignKey = '' } = relation
  if (link.children && link.table !== table && Array.isArray(getPath(entity, foreignKey.split('.'))))
    warnOfKey(table, link, `Write { idsKey: '${foreignKey}' }`)
  for (const field of [path, idPath]) {
    const value = getPath(entity, field)
    if (value == null || value === '' || Array.isArray(value) === many) continue
    warn(
      relation,
      'arity',
      `${table.name}: the relation "${key}" is a ${many ? 'hasMany' : 'hasOne'}, but "${field.join('.')}" holds ${many ? 'no' : 'an'} array`,
      `Declare it with ${many ? 'hasOne' : 'hasMany'}, or reshape it in transformData`,
    )
  }
}

function checkEntity(table: Table, entity: Fields, depth: number): void {
  for (const link of table.links) {
    checkLink(table, link as BoundLink, entity)
    const [first] = toArray(getPath(entity, link.path))
    // An entity that has yet to be transformed is checked afterwards.
    if (depth && isObject(first) && !link.table.model.transformData) checkEntity(link.table, first, depth - 1)
  }
}

/** Call before the entities are flattened. */
export function checkRelations(items: readonly Incoming[]): void {
  for (const { table, row } of items.slice(0, SAMPLE)) checkEntity(table, row, DEPTH)
}

/** Owner and children may well have a field of one name, so it is a mistake only if the children lack it. */
export function checkChildren({ table, heldRow }: Entry, link: BoundLink, children: readonly Entry[]): void {
  const { foreignKey = '' } = link.relation
  const path = foreignKey.split('.')
  const isOwners = foreignKey !== table.model.idField && getPath(heldRow, path) !== undefined
  if (!isOwners || link.target.definition.urlParams.includes(foreignKey)) return
  const whole = children.slice(0, SAMPLE).filter((child) => child.stamp)
  if (whole.length && whole.every((child) => getPath(child.heldRow, path) === undefined))
    warnOfKey(table, link, `Name the children's field that points at ${table.name}, or declare a hasOne`)
}

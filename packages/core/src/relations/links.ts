import type { Relation } from '../config/options.ts'
import { DEV } from '../dev.ts'
import { invalid } from '../error.ts'
import { keyOf } from '../keys.ts'
import { pagingOf } from '../reads/completeness.ts'
import { itemQuery } from '../reads/get.ts'
import { scopes, type Scope } from '../requests/scope.ts'
import type { Id } from '../store/ids.ts'
import type { Link } from '../store/model.ts'
import type { Path } from '../store/paths.ts'
import type { ItemQuery } from '../store/query.ts'
import type { Table } from '../store/table.ts'
import { isObject } from '../values.ts'
import { childrenOf } from './children.ts'

/** Each relation has one bit in `Entry.nested`. */
const MAX_RELATIONS = 32

export class BoundLink implements Link {
  readonly path: Path
  readonly idPath: Path
  readonly signature: string
  readonly send: Link['send']
  readonly sendAs: Link['sendAs']
  readonly children: Link['children']
  readonly item = (id: Id): ItemQuery => itemQuery(this.target, id)

  constructor(
    readonly key: string,
    readonly relation: Relation,
    readonly bit: number,
    readonly target: Scope,
  ) {
    const { many, foreignKey, idsKey, send, sendAs } = relation
    const idKey = many ? idsKey : foreignKey
    this.send = send
    this.sendAs = sendAs
    this.path = key.split('.')
    this.idPath = idKey && idKey !== key ? idKey.split('.') : this.path
    this.signature = keyOf([key, this.idPath, target.config.name])
    if (many && foreignKey) this.children = childrenOf(target, foreignKey, relation)
  }

  isAll(count: number): boolean {
    return !this.relation.params && count < (pagingOf(this.target)?.pageSize ?? Infinity)
  }

  get table(): Table {
    return this.target.table
  }
}

/** Binds a resource's relations to the tables of its cache. */
export function linksOf({ config, runtime, params }: Scope): Link[] {
  const relations = Object.entries(config.relations ?? {})
  if (relations.length > MAX_RELATIONS)
    throw invalid(`${config.name}: at most ${MAX_RELATIONS} relations are supported`)
  return relations.map(([key, relation], index) => {
    const resource: unknown = relation.target()
    const other = isObject(resource) && scopes.get(resource)
    if (!other)
      throw invalid(`${config.name}: the relation "${key}" is not a hasOne or hasMany of a resource`)
    if (DEV && (relation.foreignKey ? relation.idsKey : relation.params))
      throw invalid(`${config.name}: the relation "${key}" takes either idsKey, or foreignKey and its params`)
    const target = other.in(runtime).at({ ...params, ...other.params })
    return new BoundLink(key, relation, 1 << index, target)
  })
}

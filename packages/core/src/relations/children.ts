// A `hasMany` by foreign key is a list of the other resource, which the server may filter badly or cut short.
// Invariant: a relation shows no row that names another owner, and one that lacks rows shows an error.

import type { Relation } from '../config/options.ts'
import { DEV } from '../dev.ts'
import { invalid, type RestError } from '../error.ts'
import { getRequestKey } from '../keys.ts'
import { pagingOf } from '../reads/completeness.ts'
import { getList, listQuery } from '../reads/list.ts'
import { findList, optionsOf } from '../reads/queries.ts'
import { copyParams } from '../requests/params.ts'
import type { Scope } from '../requests/scope.ts'
import type { Id } from '../store/ids.ts'
import type { List } from '../store/list.ts'
import { omit } from '../store/paths.ts'
import { markStale } from '../store/stale.ts'
import { onePer, type Fields } from '../values.ts'

/** The query that `filterBy` makes of a list's params. */
function translate({ config: { name, filterBy } }: Scope, field: string, params: Fields): Fields {
  if (filterBy) return { ...omit(params, field), ...filterBy(field, [params[field] as Id]) }
  throw invalid(
    `${name}: the server cannot filter by "${field}"`,
    DEV && 'Have it send the related rows nested, or their ids',
  )
}

/** A list that the server knows under other params. It has a key of its own, since no plain list is the same. */
function translatedList(outer: Scope, field: string, given: Fields): List {
  const scope = outer.at(given)
  const params = { ...given, ...scope.params }
  const find = (): List => findList(scope, getRequestKey(scope.config.name, 'children', params), params)
  const toQuery = (real: Fields): Fields => translate(scope, field, real)
  return find().define({
    request: (caller) => getList(scope, optionsOf(scope, params, caller), caller, { find, toQuery }),
  })
}

/** Returns the function that finds an owner's list of children. */
export function childrenOf(target: Scope, field: string, { params }: Relation): (owner: Id) => List {
  const extra = copyParams(params)
  const foreignKey = field.split('.')
  const isTranslated = target.config.filterBy !== undefined && !target.definition.urlParams.includes(field)
  return (owner) => {
    const given = { ...extra, [field]: owner }
    const list = isTranslated ? translatedList(target, field, given) : listQuery(target, given)
    // As a plain list, it was read only as far as its first page.
    if (!list.foreignKey && list.stamp && pagingOf(target)) markStale(list)
    if (target.config.matches) list.spell({ ...target.params, ...given })
    return list.define({ foreignKey })
  }
}

const cutShort = /* @__PURE__ */ onePer(({ table }: List) =>
  invalid(
    `${table.name}: the server sent only part of an included list`,
    DEV && 'Give the resource a `pagination` that fits the server',
  ),
)

/** The error of a list of children that lacks rows, unless the relation's own `params` ask for just so many. */
export function shortfallOf(list: List, params: Fields = {}): RestError | undefined {
  if (!list.stamp || list.complete || list.loading || list.isInvalidated()) return
  if (!Object.values(params).some((value) => Number(value) === list.confirmed.length)) return cutShort(list)
}

import { hint, type RelationConfig } from '../config.ts'
import { UNKNOWN, type Field, type Schema } from '../read/model.ts'
import { canBeGot, hasKey, type Entity } from './entities.ts'
import type { Identities, Place } from './identity.ts'
import { lastLiteral, paramsIn, queryOf } from './paths.ts'
import {
  areCompatible,
  fieldAt,
  fieldsOf,
  formatOf,
  isOnly,
  isScalar,
  isStructure,
  itemsOf,
  variantsOf,
  type Path,
} from './shapes.ts'
import { flat, isPlural, nounOf, wordsOf } from './words.ts'

export interface Relation {
  /** The field that shows the related entities. */
  readonly at: Path
  readonly target: Entity
  readonly many: boolean
  /** What the server sends in that field. With `nothing`, the cache adds it. */
  readonly holds: 'entities' | 'ids' | 'nothing'
  /** The field of this entity that holds the id or ids, where that is another field. */
  readonly keyField?: string | undefined
  /** For a list of children: their field that points here. */
  readonly backField?: string | undefined
  readonly reason: string
}

/** Core's limit for one resource. */
const MAX_RELATIONS = 32

const elementOf = ({ schema }: Field): Schema => itemsOf(schema) ?? schema

const keySchemaOf = ({ key: [at = [], other], schema }: Entity): Schema | undefined =>
  other || at.length > 1 ? undefined : fieldAt(schema, at)?.schema

class Finder {
  readonly found: Relation[] = []
  readonly #owner: Entity
  readonly #identities: Identities
  readonly #fields: Map<string, Field>

  constructor(owner: Entity, identities: Identities) {
    this.#owner = owner
    this.#identities = identities
    this.#fields = new Map([...fieldsOf(owner.rows?.schema ?? UNKNOWN), ...fieldsOf(owner.schema)])
  }

  #place(name: string): Place {
    const { collection, scoped, url } = this.#owner
    return { path: collection.path, name, hasParams: scoped && !url.isRenamed }
  }

  #doubt(name: string, { collection }: Entity, why: string, foreignKey?: string): void {
    const relation = foreignKey ? { resource: collection.path, foreignKey } : collection.path
    const remedy = hint('resources', this.#owner.collection.path, { relations: { [name]: relation } })
    this.#owner.reasons.push(`"${foreignKey ?? name}" stays plain data, since ${why}. To join it: ${remedy}`)
  }

  /** Fields that hold entities, directly or in a plain object. */
  nested(fields: ReadonlyMap<string, Field> = this.#fields, above: Path = []): void {
    for (const [name, field] of fields) {
      // A dot would be read as a step of a path.
      if (name.includes('.')) continue
      const at = [...above, name]
      const element = elementOf(field)
      const many = element !== field.schema
      // Further in, as with the repository of a pull request's head, the parent may be another.
      const identity = this.#identities.identify(element, {
        ...this.#place(name),
        ...(above.length > 0 && { hasParams: false }),
      })
      if (identity.kind === 'doubt') this.#doubt(at.join('.'), identity.entity, identity.reason)
      if (identity.kind === 'plain' && !above.length && isStructure(field.schema))
        this.nested(fieldsOf(field.schema), at)
      if (identity.kind !== 'entity') continue
      const holds = variantsOf(element).some(isScalar) ? 'ids' : 'entities'
      // The rows of a list may have something else under the same name.
      const inRows = this.#owner.rows && fieldAt(this.#owner.rows.schema, at)
      const inRow = inRows ? variantsOf(elementOf(inRows)) : []
      if (!inRow.every((one) => isScalar(one) || hasKey(one, identity.entity.key))) continue
      const mayBeIds = holds === 'ids' || inRow.some(isScalar)
      if (mayBeIds && (above.length || !keySchemaOf(identity.entity))) continue
      this.found.push({
        at,
        target: identity.entity,
        many,
        holds: mayBeIds ? 'ids' : 'entities',
        reason: identity.reason,
      })
    }
  }

  /** The one resource that can be read by id and goes by this name. */
  #targetCalled(
    name: string,
    ids: Schema,
    onDoubt: (target: Entity, why: string) => void,
  ): Entity | undefined {
    const namesakes = this.#identities.entities.filter(({ nouns }) => nouns.has(nounOf(name)))
    const fitting = namesakes.filter(
      (one) => canBeGot(one) && areCompatible(ids, keySchemaOf(one) ?? { kind: 'boolean' }),
    )
    const { path } = this.#owner.collection
    const isBeside = ({ collection }: Entity): boolean =>
      path.startsWith(collection.path.replace(/[^/]+\/?$/, ''))
    const usable = fitting.filter((one) =>
      one.scoped ? this.#identities.canReach(one, this.#place(name)) : !paramsIn(one.collection.path).length,
    )
    const [target, rival] = namesakes.length > 1 ? usable.filter(isBeside) : usable
    if (target && !rival) return target
    if (usable[0]) onDoubt(usable[0], 'several resources go by that name')
  }

  /** Fields such as `author_id` and `labelIds`. */
  keyFields(): void {
    for (const [keyField, field] of this.#fields) {
      const [, name, suffix = ''] =
        /^([^.]+?)(?:[_-](?=[a-z])|(?=I|U|S|C))((?:[iI][dD]|[uU]uid|[sS]lug|[cC]ode)s?)$/.exec(keyField) ?? []
      const ids = elementOf(field)
      const many = ids !== field.schema
      if (!name || !isScalar(ids) || many !== suffix.endsWith('s') || String(this.#owner.key) === keyField)
        continue
      const isItsKey = ({ key }: Entity): boolean =>
        [nounOf(suffix), nounOf(keyField)].includes(flat(String(key)))
      const shown =
        many && !isPlural(name)
          ? name.replace(/(?<=[^aeiou])y$/, 'ie').replace(/(?<=s|x|ch|sh)$/, 'e') + 's'
          : name
      const index = this.found.findIndex(({ at }) => String(at) === shown)
      const nested = this.found[index]
      if (nested?.many === many && isItsKey(nested.target)) this.found[index] = { ...nested, keyField }
      // In a `gpg_key`, `key_id` is more likely its own than another resource's.
      if (
        this.#fields.has(shown) ||
        wordsOf(lastLiteral(this.#owner.collection.path)).map(nounOf).includes(nounOf(name))
      )
        continue
      const target = this.#targetCalled(name, ids, (one, why) => this.#doubt(shown, one, why, keyField))
      if (target && isItsKey(target))
        this.found.push({
          at: [shown],
          target,
          many,
          holds: 'nothing',
          keyField,
          reason: `"${keyField}" names its key`,
        })
    }
  }

  /** Fields such as `author: 7`, which have a resource's name and hold its key. */
  bareIds(): void {
    for (const [name, field] of this.#fields) {
      const ids = elementOf(field)
      const many = ids !== field.schema
      if (
        !isScalar(ids) ||
        many !== isPlural(name) ||
        name.includes('.') ||
        this.#owner.nouns.has(nounOf(name))
      )
        continue
      const target = this.#targetCalled(name, ids, (one, why) => this.#doubt(name, one, why))
      if (!target) continue
      const isId = flat(String(target.key)) === 'id' && (isOnly(ids, 'number') || formatOf(ids) === 'uuid')
      if (isId)
        this.found.push({
          at: [name],
          target,
          many,
          holds: 'ids',
          reason: 'it has the name of the resource and the type of its id',
        })
      else this.#doubt(name, target, 'its text may be something other than a key')
    }
  }

  override(name: string, told: RelationConfig | false): void {
    const index = this.found.findIndex(({ at }) => at.join('.') === name)
    if (index >= 0) this.found.splice(index, 1)
    const { reasons, schema } = this.#owner
    reasons.splice(
      0,
      Infinity,
      ...reasons.filter((reason) => !reason.includes(`{"relations":{${JSON.stringify(name)}:`)),
    )
    const target = told && this.#identities.at(told.resource)
    if (!target) return
    const { foreignKey, place } = told
    const at = name.split('.')
    const field = fieldAt(schema, at) ?? this.#fields.get(name)
    const keys = foreignKey === undefined ? undefined : this.#fields.get(foreignKey)
    const reason = 'the config says so'
    if (foreignKey !== undefined && !keys) {
      if (!fieldsOf(target.schema).has(foreignKey)) place.fail(`neither resource has a field "${foreignKey}"`)
      this.found.push({ at, target, many: true, holds: 'nothing', backField: foreignKey, reason })
      return
    }
    const source =
      keys ?? field ?? place.fail(`the entity has no field "${name}". Give a foreignKey to add one`)
    const objects = field ? variantsOf(elementOf(field)).filter((one) => !isScalar(one)) : []
    if (objects.some((one) => isStructure(one) && !hasKey(one, target.key)))
      place.fail(`"${name}" lacks the key of ${told.resource}`)
    const holds = !field ? 'nothing' : variantsOf(elementOf(field)).some(isScalar) ? 'ids' : 'entities'
    this.found.push({ at, target, many: !!itemsOf(source.schema), holds, keyField: foreignKey, reason })
  }
}

/** The other end of a key field, where the children's list can be filtered by it. */
function inverseOf(child: Entity, { target, keyField, many, at, holds }: Relation): Relation | undefined {
  const backField = keyField ?? (holds === 'ids' ? String(at) : undefined)
  const { path, onList } = child.collection
  const filter = queryOf(onList.GET).find(({ name }) => name === backField)
  const isOnlyFilter = onList.GET?.params.every((param) => param === filter || !param.required)
  const name = lastLiteral(path)
  const isFree = /^\w+$/.test(name) && !target.forms.some((form) => fieldsOf(form).has(name))
  if (many || !child.rows || !filter || !isOnlyFilter || !isFree || !target.nouns.has(nounOf(String(at))))
    return
  return {
    at: [name],
    target: child,
    many: true,
    holds: 'nothing',
    backField,
    reason: `${path} can be filtered by "${backField}"`,
  }
}

export function findRelations(identities: Identities): Map<Entity, Relation[]> {
  const finders = new Map(identities.entities.map((entity) => [entity, new Finder(entity, identities)]))
  for (const finder of finders.values()) {
    finder.nested()
    finder.keyFields()
    finder.bareIds()
  }
  const isOff = (owner: Entity, { at }: Relation): boolean =>
    owner.config.relations?.has(at.join('.')) ?? false
  const inverses = [...finders].flatMap(([child, { found }]) =>
    found
      .filter((relation) => !isOff(child, relation))
      .map((relation) => [relation.target, inverseOf(child, relation)] as const),
  )
  for (const [parent, inverse] of inverses) {
    const found = finders.get(parent)?.found
    if (inverse && !found?.some(({ at }) => String(at) === String(inverse.at))) found?.push(inverse)
  }
  return new Map(
    [...finders].map(([entity, finder]) => {
      for (const [name, told] of entity.config.relations ?? []) finder.override(name, told)
      for (const { at } of finder.found.splice(MAX_RELATIONS))
        entity.reasons.push(
          `"${at.join('.')}" stays plain data, since a resource has at most ${MAX_RELATIONS} relations`,
        )
      return [entity, finder.found]
    }),
  )
}

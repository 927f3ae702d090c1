// Finds the fields of one entity that lead to others.
import { hint } from '../config.ts'
import { UNKNOWN, type Field, type Schema } from '../read/model.ts'
import { canBeGot, hasKey, type Entity } from './entities.ts'
import type { Identities, Place } from './identity.ts'
import { lastLiteral, paramsIn } from './paths.ts'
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

/** Parts that a user often has, as in `owner_id`. */
const ROLE = /^(owner|author|creator|assignee|sender|recipient|(created|updated)by)$/

export const elementOf = ({ schema }: Field): Schema => itemsOf(schema) ?? schema

const keySchemaOf = ({ key: [at = [], other], schema }: Entity): Schema | undefined =>
  other || at.length > 1 ? undefined : fieldAt(schema, at)?.schema

export class RelationFinder {
  readonly found: Relation[] = []
  /** By field, why it is no relation, and the config that would make it one. */
  readonly doubts = new Map<string, string>()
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

  #doubt(
    name: string,
    { entity, reason, remedy }: { entity: Entity; reason: string; remedy?: string },
    foreignKey?: string,
  ): void {
    const resource = entity.collection.path
    const relations = { [name]: foreignKey ? { resource, foreignKey } : resource }
    const line = remedy ?? hint('resources', this.#owner.collection.path, { relations })
    this.doubts.set(name, `"${foreignKey ?? name}" stays plain data, since ${reason}. To join it: ${line}`)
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
      if (identity.kind === 'doubt') this.#doubt(at.join('.'), identity)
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
    onDoubt: (doubt: { entity: Entity; reason: string }) => void,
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
    if (usable[0]) onDoubt({ entity: usable[0], reason: 'several resources go by that name' })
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
      const guess =
        name === 'parent' ? this.#owner : ROLE.test(flat(name)) && this.#targetCalled('user', ids, () => {})
      const target = this.#targetCalled(name, ids, (doubt) => this.#doubt(shown, doubt, keyField))
      if (!target && guess && isItsKey(guess))
        this.#doubt(shown, { entity: guess, reason: 'it names no resource' }, keyField)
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
      const target = this.#targetCalled(name, ids, (doubt) => this.#doubt(name, doubt))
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
      else this.#doubt(name, { entity: target, reason: 'its text may be something other than a key' })
    }
  }
}

// Whether a schema, met at some place in the document, is one of the entities.
//
// A wrong merge shows one thing's data as another's, so it takes three things: the schema has the entity's key, the
// document ties it to the entity by reference or by name, and the place tells which table it belongs in.
import { hint, type Config } from '../config.ts'
import type { Fields, Schema } from '../read/model.ts'
import { hasKey, type Entity } from './entities.ts'
import { lastLiteral, paramsIn, patternOf, sharesParent } from './paths.ts'
import {
  areCompatible,
  fieldAt,
  fieldsOf,
  isNullable,
  isScalar,
  nameOf,
  overlap,
  variantsOf,
} from './shapes.ts'
import { flat, nounOf, stem, subjectOf, wordsOf } from './words.ts'

export interface Place {
  /** The path of the resource or endpoint that answers it. */
  readonly path: string
  /** What it is called there: a field's name, or the last word of a path. */
  readonly name: string
  /** Whether the path's params are known when the answer is stored. */
  readonly hasParams: boolean
}

export type Identity =
  | { readonly kind: 'entity'; readonly entity: Entity; readonly reason: string }
  | {
      readonly kind: 'doubt'
      readonly entity: Entity
      readonly reason: string
      /** The config that would settle it, where naming the entity would not be enough. */
      readonly remedy?: string
    }
  | { readonly kind: 'plain' }

const PLAIN: Identity = { kind: 'plain' }
/** Fields that anything may have, so that sharing them proves nothing. */
const COMMONPLACE =
  /^(id|uuid|key|code|slug|name|title|label|display|type|value|description|url|href|self|(created|updated)(at)?)$/

const isCommonplace = (schema: Schema): boolean =>
  [...fieldsOf(schema).keys()].every((name) => COMMONPLACE.test(flat(name)))

function isKeyedLike(schema: Schema, entity: Entity): boolean {
  const saysWhatIsRequired = [...fieldsOf(schema).values()].some(({ required }) => required)
  return entity.key.every((at) => {
    const [field, own] = [fieldAt(schema, at), fieldAt(entity.schema, at)]
    if (!field || !own || !isScalar(field.schema) || !areCompatible(field.schema, own.schema)) return false
    // An answer fails if an entity in it has no key.
    return (
      (!isNullable(field.schema) || isNullable(own.schema)) &&
      (field.required || !own.required || !saysWhatIsRequired)
    )
  })
}

const OTHER_STATE =
  /^(preview|upcoming|validate|dry|simulate|template|default|history|version|revision|snapshot|audit|diff|translation)$/

/** Whether a path answers the entity as it was or as it would be, which has its key and must not take its place. */
export function isHypothetical(path: string, { collection }: Entity): boolean {
  const own = wordsOf(collection.path).map(stem)
  const isRevision =
    patternOf(path).startsWith(`${patternOf(collection.itemPath ?? path)}/`) && path.endsWith('}')
  return (
    isRevision ||
    wordsOf(lastLiteral(path))
      .map(stem)
      .some((word) => OTHER_STATE.test(word) && !own.includes(word))
  )
}

export class Identities {
  readonly entities: readonly Entity[]
  readonly #config: Config
  readonly #fields: ReadonlyMap<Entity, Fields>

  constructor(entities: readonly Entity[], config: Config) {
    this.entities = entities
    this.#config = config
    this.#fields = new Map(
      entities.map((entity) => [entity, new Map(entity.forms.flatMap((form) => [...fieldsOf(form)]))]),
    )
  }

  at(path: string): Entity | undefined {
    return this.entities.find(({ collection }) => patternOf(collection.path) === patternOf(path))
  }

  /** Whether an entity met at this place can be put in the right parent's table. */
  canReach({ scoped, collection, nouns, url }: Entity, place: Place): boolean {
    // Under one repository, `milestone` is that repository's, but `parent` or `blocked_by` may be another's.
    return (
      !scoped ||
      (place.hasParams &&
        !url.isRenamed &&
        sharesParent(place.path, collection.path) &&
        nouns.has(nounOf(place.name)))
    )
  }

  /** Every object that the schema allows must be the same entity. */
  identify(schema: Schema, place: Place): Identity {
    const found = variantsOf(schema)
      .filter((variant) => !isScalar(variant))
      .map((variant) => this.#identifyOne(variant, place))
    const lead = found.find((one) => one.kind !== 'plain')
    if (!lead) return PLAIN
    if (found.every((one) => one.kind === lead.kind && one.entity === lead.entity)) return lead
    return { kind: 'doubt', entity: lead.entity, reason: 'it may also be something else' }
  }

  /** Whether an answer of the entity's own operations is the entity. There, the path is the evidence. */
  isOwnAnswer(schema: Schema, entity: Entity): boolean {
    const isAlike = (variant: Schema): boolean =>
      entity.forms.includes(variant) || overlap(variant, this.#fields.get(entity) ?? new Map()) > 0.5
    return hasKey(schema, entity.key) && variantsOf(schema).length > 0 && variantsOf(schema).every(isAlike)
  }

  #identifyOne(schema: Schema, place: Place): Identity {
    const told = schema.kind === 'named' ? this.#config.schemas.get(schema.name) : undefined
    if (told === false) return PLAIN
    const chosen = told === undefined ? undefined : this.at(told)
    if (chosen && (!chosen.scoped || sharesParent(place.path, chosen.collection.path)))
      return { kind: 'entity', entity: chosen, reason: 'the config says so' }

    const holders = this.entities.filter(({ forms }) => forms.includes(schema))
    // A collection of mixed things has less claim than the thing's own.
    const unmixed = holders.filter((entity) => variantsOf(entity.schema).length === 1)
    const owners = unmixed.length ? unmixed : holders
    const judged = (owners.length ? owners : this.entities).flatMap(
      (entity) => this.#judge(schema, entity, place) ?? [],
    )
    const sure = judged.filter(({ kind }) => kind === 'entity')
    const [first] = sure
    if (!first) return judged[0] ?? PLAIN
    const isUnder = ({ entity }: { entity: Entity }): boolean =>
      paramsIn(entity.collection.path).length > 0 && sharesParent(place.path, entity.collection.path)
    const nearest = sure.some(isUnder) ? sure.filter(isUnder) : sure
    const reachable = nearest.filter(({ entity }) => this.canReach(entity, place))
    const named = reachable.filter(
      ({ entity }) => nounOf(lastLiteral(entity.collection.path)) === nounOf(place.name),
    )
    const [only, rival] = named.length ? named : reachable
    if (only && !rival) return only
    const { entity } = only ?? nearest[0] ?? first
    if (rival)
      return { kind: 'doubt', entity, reason: `${rival.entity.collection.path} holds the same schema` }
    const reason = 'nothing says which parent it belongs to, which matters only if its keys repeat'
    return {
      kind: 'doubt',
      entity,
      reason,
      remedy: hint('resources', entity.collection.path, { scoped: false }),
    }
  }

  #judge(schema: Schema, entity: Entity, place: Place): Exclude<Identity, { kind: 'plain' }> | undefined {
    const name = nameOf(schema)
    const isNamedSo = name !== undefined && entity.nouns.has(subjectOf(name))
    const isCalledSo = entity.nouns.has(nounOf(place.name))
    const verdict = (kind: 'entity' | 'doubt', reason: string) => ({ kind, entity, reason })

    if (entity.forms.includes(schema)) {
      // A schema such as `IdAndName` may serve for many things.
      const isItsOwn =
        isCalledSo ||
        !isCommonplace(schema) ||
        (name !== undefined && subjectOf(name).endsWith([...entity.nouns][0] ?? ''))
      return isItsOwn
        ? verdict('entity', 'it has the same schema')
        : verdict('doubt', 'its schema could serve for anything')
    }
    if (!isNamedSo && !isCalledSo && fieldsOf(schema).size < 3) return
    if (!isKeyedLike(schema, entity)) return
    const shared = overlap(schema, this.#fields.get(entity) ?? new Map())
    if (isNamedSo && shared >= 0.8) return verdict('entity', `${name} has its name, key and fields`)
    if (isCalledSo && schema.kind !== 'named' && shared >= 0.8)
      return verdict('entity', 'it has its name, key and fields')
    if (isNamedSo || isCalledSo)
      return verdict('doubt', 'it has the key, but its schema or its fields differ')
    if (shared === 1 && !isCommonplace(schema)) return verdict('doubt', 'only its fields are alike')
  }
}

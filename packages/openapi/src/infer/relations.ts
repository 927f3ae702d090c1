import type { RelationConfig } from '../config.ts'
import { hasKey, type Entity } from './entities.ts'
import type { Identities } from './identity.ts'
import { lastLiteral, queryOf } from './paths.ts'
import { elementOf, RelationFinder, type Relation } from './relation-finder.ts'
import { fieldAt, fieldsOf, isScalar, isStructure, itemsOf, variantsOf } from './shapes.ts'
import { nounOf } from './words.ts'

/** Core's limit for one resource. */
const MAX_RELATIONS = 32

function fromConfig(
  owner: Entity,
  name: string,
  target: Entity,
  { resource, foreignKey, place }: RelationConfig,
): Relation {
  const at = name.split('.')
  const find = (path: string[]) => owner.forms.map((form) => fieldAt(form, path)).find(Boolean)
  const field = find(at)
  const keys = foreignKey === undefined ? undefined : find([foreignKey])
  const reason = 'the config says so'
  if (foreignKey !== undefined && !keys) {
    if (!fieldsOf(target.schema).has(foreignKey)) place.fail(`neither resource has a field "${foreignKey}"`)
    return { at, target, many: true, holds: 'nothing', backField: foreignKey, reason }
  }
  const source =
    keys ?? field ?? place.fail(`the entity has no field "${name}". Give a foreignKey to add one`)
  const variants = field ? variantsOf(elementOf(field)) : []
  if (variants.some((one) => isStructure(one) && !hasKey(one, target.key)))
    place.fail(`"${name}" lacks the key of ${resource}`)
  const holds = !field ? 'nothing' : variants.some(isScalar) ? 'ids' : 'entities'
  return { at, target, many: !!itemsOf(source.schema), holds, keyField: foreignKey, reason }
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

/** An entity's relations by field: those that the config gives, then those inferred that it says nothing of. */
function ownRelations(entity: Entity, identities: Identities): Map<string, Relation> {
  const finder = new RelationFinder(entity, identities)
  finder.nested()
  finder.keyFields()
  finder.bareIds()
  const told = entity.config.relations ?? new Map<string, never>()
  const relations = new Map<string, Relation>()
  for (const [name, one] of told) {
    const target = one && identities.at(one.resource)
    if (target) relations.set(name, fromConfig(entity, name, target, one))
  }
  for (const relation of finder.found)
    if (!told.has(relation.at.join('.'))) relations.set(relation.at.join('.'), relation)
  for (const [name, doubt] of finder.doubts) if (!told.has(name)) entity.reasons.push(doubt)
  return relations
}

export function findRelations(identities: Identities): Map<Entity, Relation[]> {
  const all = new Map(identities.entities.map((entity) => [entity, ownRelations(entity, identities)]))
  for (const [child, relations] of all)
    for (const relation of [...relations.values()]) {
      const inverse = inverseOf(child, relation)
      const name = String(inverse?.at)
      const ofParent = all.get(relation.target)
      if (inverse && !ofParent?.has(name) && !relation.target.config.relations?.has(name))
        ofParent?.set(name, inverse)
    }
  return new Map(
    [...all].map(([entity, relations]) => {
      for (const name of [...relations.keys()].slice(MAX_RELATIONS))
        entity.reasons.push(
          `"${name}" stays plain data, since a resource has at most ${MAX_RELATIONS} relations`,
        )
      return [entity, [...relations.values()].slice(0, MAX_RELATIONS)]
    }),
  )
}

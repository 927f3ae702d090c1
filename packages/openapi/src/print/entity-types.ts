// The type of an entity in the cache. It differs from the server's where a relation comes as an id, or not at all.
import type { Entity } from '../infer/entities.ts'
import type { Relation } from '../infer/relation-finder.ts'
import type { Resource } from '../infer/resources.ts'
import { fieldAt, isNullable } from '../infer/shapes.ts'
import { singular } from '../infer/words.ts'
import type { Printer } from './printer.ts'
import { comment, key, literal } from './text.ts'

/** The relations whose fields read differently from how they are sent, by resource. */
function retypedRelations(resources: readonly Resource[]): Map<Entity, Relation[]> {
  // An entity that turns an id into an object changes the type of each entity that nests it, and so on.
  const changed = new Set(
    resources
      .filter(({ relations }) => relations.some(({ holds }) => holds === 'ids'))
      .map(({ entity }) => entity),
  )
  for (const target of changed)
    for (const { entity, relations } of resources)
      if (relations.some((one) => one.target === target)) changed.add(entity)
  const isRetyped = ({ at, holds, keyField, target }: Relation): boolean =>
    at.length === 1 && (holds !== 'entities' || keyField !== undefined || changed.has(target))
  return new Map(resources.map(({ entity, relations }) => [entity, relations.filter(isRetyped)]))
}

function printMember(owner: Entity, relation: Relation, printer: Printer): string {
  const { at, target, many, keyField, backField } = relation
  const field = fieldAt(owner.schema, keyField === undefined ? at : [keyField])
  const type = printer.entityTypes.get(target) ?? 'unknown'
  const keys = target.key.map(([name]) => literal(name)).join(' | ')
  const one = backField === undefined ? `${printer.use('Related')}<${type}, ${keys}>` : type
  const source =
    backField === undefined
      ? keyField && `From \`${keyField}\`.`
      : 'Only in views and calls that `include` it.'
  const description = fieldAt(owner.schema, at)?.description ?? source
  const mark = field?.required && backField === undefined ? '' : '?'
  // One that has been deleted reads as null.
  const nullable = !many || (field && isNullable(field.schema)) ? ' | null' : ''
  return `${comment({ description })}${key(String(at))}${mark}: ${one}${many ? '[]' : ''}${nullable}`
}

/** Names every entity's type, and returns the declarations that each resource needs for it. */
export function declareEntityTypes(printer: Printer): Map<Entity, string[]> {
  const { plan, types, entityTypes } = printer
  const retyped = retypedRelations(plan.resources)
  const sent = plan.resources.map(({ entity }) => {
    const noun = singular(plan.nameOf(entity))
    const named = types.hoist(entity.schema, noun)
    const base = /^\p{ID_Continue}+$/u.test(named) ? named : noun
    const type = isNullable(entity.schema) ? `NonNullable<${named}>` : named
    entityTypes.set(entity, retyped.get(entity)?.length ? types.reserve(`${base} Entity`) : type)
    return { entity, type, declarations: types.takeDeclarations() }
  })
  return new Map(
    sent.map(({ entity, type, declarations }) => {
      const members = retyped.get(entity)?.map((relation) => printMember(entity, relation, printer)) ?? []
      if (members.length)
        types.define(
          entityTypes.get(entity) ?? '',
          `${printer.use('WithRelations')}<${type}, {\n${members.join('\n')}\n}>`,
          false,
        )
      return [entity, [...declarations, ...types.takeDeclarations()]]
    }),
  )
}

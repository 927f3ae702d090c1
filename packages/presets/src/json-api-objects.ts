// JSON:API's resource objects, to entities and back. A relationship that no relation declares stays as it came,
// under `relationships`, so that it is never mistaken for an attribute.
import type { Id } from '@restweave/core'
import { DEV } from './dev.ts'
import { cannot } from './errors.ts'
import { relationsOf, type Config } from './relations.ts'
import { fieldsOf, isFields, lastSegment, mapItems, type Fields } from './values.ts'

export type Types = Readonly<Record<string, string>>

export const typeOf = ({ name, url }: Config, types: Types = {}): string =>
  (Object.hasOwn(types, name) && types[name]) || lastSegment(url)

const toId = (identifier: unknown): unknown => fieldsOf(identifier).id

export function toEntity(resourceObject: unknown, config: Config): Fields {
  const { id, attributes, relationships } = fieldsOf(resourceObject)
  const entity: Fields = { ...fieldsOf(attributes), id }
  const relations = relationsOf(config)
  for (const [name, relationship] of Object.entries(fieldsOf(relationships))) {
    const { data } = fieldsOf(relationship)
    // Links alone say nothing of what is related.
    if (data === undefined) continue
    if (relations.some((relation) => relation.name === name)) entity[name] = mapItems(data, toId)
    else entity.relationships = { ...fieldsOf(entity.relationships), [name]: { data } }
  }
  return entity
}

export function toResourceObject(entity: Fields, id: Id | undefined, config: Config, types?: Types): Fields {
  const { id: given, relationships: undeclared, ...attributes } = entity
  const relationships = { ...fieldsOf(undeclared) }
  for (const { name, field, target } of relationsOf(config)) {
    const related = attributes[name] === undefined ? attributes[field] : attributes[name]
    if (related === undefined) continue
    const toIdentifier = (one: unknown): Fields => {
      const relatedId = isFields(one) ? one.id : one
      if (relatedId != null) return { type: typeOf(target, types), id: String(relatedId) }
      throw cannot(
        `${config.name}: JSON:API cannot create "${name}" along with its owner`,
        DEV && 'Create it first',
      )
    }
    relationships[name] = { data: mapItems(related, toIdentifier) }
    delete attributes[name]
    delete attributes[field]
  }
  return {
    type: typeOf(config, types),
    id: (id ?? (given || undefined))?.toString(),
    attributes,
    ...(Object.keys(relationships).length && { relationships }),
  }
}

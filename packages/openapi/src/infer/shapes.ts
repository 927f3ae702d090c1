// Questions about a schema that look through its references and combinations.
import type { Field, Fields, Operation, Schema } from '../read/model.ts'
import { combine } from '../read/schemas.ts'
import { subjectOf } from './words.ts'

/** The steps to a field within a field. */
export type Path = readonly string[]

export type Kind = 'unknown' | 'null' | 'boolean' | 'number' | 'string' | 'binary' | 'array' | 'object'

/** The alternatives that a schema allows, other than null. Each keeps its name. */
export function variantsOf(schema: Schema): Schema[] {
  const inner = schema.kind === 'named' ? schema.schema : schema
  if (inner.kind === 'null') return []
  if (inner.kind !== 'union') return inner.kind === 'named' ? variantsOf(inner) : [schema]
  const variants = [...new Set(inner.members.flatMap(variantsOf))]
  return schema.kind === 'named' && variants.length === 1 && variants[0]?.kind !== 'named'
    ? [schema]
    : variants
}

export function kindsOf(schema: Schema): Kind[] {
  switch (schema.kind) {
    case 'named':
      return kindsOf(schema.schema)
    case 'literal':
      return [typeof schema.value as Kind]
    case 'tuple':
      return ['array']
    case 'union':
      return [...new Set(schema.members.flatMap(kindsOf))]
    case 'all':
      return schema.members
        .map(kindsOf)
        .reduce((a, b) =>
          a.includes('unknown') ? b : b.includes('unknown') ? a : a.filter((kind) => b.includes(kind)),
        )
    default:
      return [schema.kind]
  }
}

/** Whether a value, unless it is null, is always of one of these kinds. */
export function isOnly(schema: Schema, ...allowed: Kind[]): boolean {
  const kinds = kindsOf(schema).filter((kind) => kind !== 'null')
  return kinds.length > 0 && kinds.every((kind) => allowed.includes(kind))
}

export const isScalar = (schema: Schema): boolean => isOnly(schema, 'string', 'number')

export const isNullable = (schema: Schema): boolean => kindsOf(schema).includes('null')

/** Whether one value could fit both. */
export function areCompatible(a: Schema, b: Schema): boolean {
  const [left, right] = [kindsOf(a), kindsOf(b)]
  const isOpen = (kinds: Kind[]): boolean =>
    kinds.includes('unknown') || kinds.every((kind) => kind === 'null')
  return isOpen(left) || isOpen(right) || left.some((kind) => kind !== 'null' && right.includes(kind))
}

/** What the array holds, if this is always an array. */
export function itemsOf(schema: Schema): Schema | undefined {
  if (!isOnly(schema, 'array')) return
  if (schema.kind === 'named') return itemsOf(schema.schema)
  if (schema.kind === 'array') return schema.items
  if ('members' in schema)
    return combine(
      'union',
      schema.members.flatMap((one) => itemsOf(one) ?? []),
    )
}

function mergeFields(kind: 'union' | 'all', parts: readonly Fields[]): Fields {
  const merged = new Map<string, Field>()
  for (const [name, first] of parts.flatMap((part) => [...part])) {
    if (merged.has(name)) continue
    const copies = parts.flatMap((part) => part.get(name) ?? [])
    const required = copies.filter((field) => field.required).length
    const schemas = copies.map(({ schema }) => schema)
    merged.set(name, {
      ...first,
      schema:
        kind === 'all'
          ? (schemas.findLast((one) => one.kind !== 'unknown') ?? first.schema)
          : combine(kind, schemas),
      required: kind === 'all' ? required > 0 : required === parts.length,
    })
  }
  return merged
}

const knownFields = new WeakMap<Schema, Fields>()

/** Every field that an object of this schema may have. */
export function fieldsOf(schema: Schema): Fields {
  if (schema.kind === 'object') return schema.fields
  if (schema.kind === 'named') return fieldsOf(schema.schema)
  if (!('members' in schema)) return new Map()
  const objects = (): Schema[] => schema.members.filter((one) => kindsOf(one).includes('object'))
  const fields = knownFields.get(schema) ?? mergeFields(schema.kind, objects().map(fieldsOf))
  knownFields.set(schema, fields)
  return fields
}

/** Whether this is always an object, and something is known of its fields. */
export const isStructure = (schema: Schema): boolean => isOnly(schema, 'object') && fieldsOf(schema).size > 0

export function fieldAt(schema: Schema, [first = '', ...rest]: Path): Field | undefined {
  const field = fieldsOf(schema).get(first)
  return field && rest.length ? fieldAt(field.schema, rest) : field
}

/** Each field with its path, down to `depth` levels of objects, the outer ones first. */
export function fieldsWithin(schema: Schema, depth: number): { path: Path; field: Field }[] {
  const own = [...fieldsOf(schema)].map(([name, field]) => ({ path: [name], field }))
  if (depth === 1) return own
  const inner = own.flatMap(({ path, field }) =>
    fieldsWithin(field.schema, depth - 1).map((one) => ({ ...one, path: [...path, ...one.path] })),
  )
  return [...own, ...inner]
}

/** What the document calls a schema. One that only adds to another goes by that one's name. */
export function nameOf(schema: Schema): string | undefined {
  if (schema.kind === 'named') return schema.name
  if (schema.kind === 'object') return schema.title
  if (schema.kind === 'all') return schema.members.map(nameOf).find(Boolean)
}

export function formatOf(schema: Schema): string | undefined {
  const [variant] = variantsOf(schema)
  if (variant?.kind === 'named') return formatOf(variant.schema)
  return variant?.kind === 'string' ? variant.format : undefined
}

/** The schema of an operation's usual answer, if that is JSON. */
export function answerOf(operation: Operation | undefined): Schema | undefined {
  const content = operation?.successes.find((response) => response.content)?.content
  return content?.format === 'json' ? content.schema : undefined
}

/** What the names of a schema's variants say that it is. */
export const subjectsOf = (schema: Schema): string[] =>
  variantsOf(schema)
    .flatMap((one) => nameOf(one) ?? [])
    .map(subjectOf)

/** Merging replaces a field whole, so objects that differ in both name and fields are not the same field. */
function areOtherObjects(a: Schema, b: Schema): boolean {
  if (a === b || !isStructure(a) || !isStructure(b)) return false
  const names = (schema: Schema): string => String([...fieldsOf(schema).keys()].sort())
  return names(a) !== names(b) && !subjectsOf(a).some((subject) => subjectsOf(b).includes(subject))
}

/** Fields that a short form of an entity often adds. */
const DECORATION = /^(_.*|url|href|self|display|deleted)$/

/** The share of the fields of `part` that `whole` has too, as values of the same kind. */
export function overlap(part: Schema, whole: Fields): number {
  const fields = [...fieldsOf(part)].filter(([name]) => whole.has(name) || !DECORATION.test(name))
  const shared = fields.filter(([name, { schema }]) => {
    const other = whole.get(name)
    return other && areCompatible(schema, other.schema) && !areOtherObjects(schema, other.schema)
  })
  return shared.length / (fields.length || 1)
}

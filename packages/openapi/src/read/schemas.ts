import { basename, extname } from 'node:path'
import { parsePointer } from '@redocly/openapi-core'
import { UNKNOWN, type Docs, type Field, type Named, type Schema } from './model.ts'
import { isRecord, type Node } from './node.ts'

const NULL: Schema = { kind: 'null' }

/** A union or an intersection, with no needless level. */
export function combine(kind: 'union' | 'all', given: readonly Schema[]): Schema {
  const flat = [...new Set(given.flatMap((one) => (one.kind === kind ? one.members : [one])))]
  const members = flat.filter((one) => one.kind !== 'unknown')
  if (kind === 'union' && members.length < flat.length) return UNKNOWN
  return members.length > 1 ? { kind, members } : (members[0] ?? UNKNOWN)
}

export const docsOf = (node: Node): Docs => ({
  description: node.text('description'),
  deprecated: node.is('deprecated'),
})

const literalOf = (value: unknown): Schema =>
  value === null
    ? NULL
    : typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
      ? { kind: 'literal', value: value as string | number | boolean }
      : UNKNOWN

/** The last step of a pointer that is a name, or else the name of the file. */
function nameOf({ pointer, source }: Node): string {
  const steps = parsePointer(pointer.slice(1))
  if (/^(schemas|definitions|\$defs)$/.test(steps.at(-2) ?? '')) return steps.at(-1) ?? ''
  const name = steps.findLast((step) => !/^(items|schema|content|\d+|(all|any|one)Of)$|\//.test(step))
  return name ?? basename(source.absoluteRef, extname(source.absoluteRef))
}

function typesOf(node: Node): unknown[] {
  const type = node.get('type').value
  if (type !== undefined) return [type].flat()
  if (node.get('properties').exists || isRecord(node.get('additionalProperties').value)) return ['object']
  return node.get('items').exists ? ['array'] : []
}

/** Reads schemas. Each one that is referred to is read once, and later, so that long chains cost no stack. */
export class Schemas {
  readonly #named = new Map<unknown, Named>()
  readonly #unread: [Named, Node][] = []

  read(node: Node): Schema {
    if (!node.exists || typeof node.value === 'boolean') return UNKNOWN
    if (!isRecord(node.value)) return node.expected('a schema')
    const each = (key: string): Schema[] =>
      node
        .get(key)
        .items()
        .map((one) => this.read(one))
    const others = [
      node.text('$ref') === undefined ? UNKNOWN : this.#refer(node.follow()),
      ...each('allOf'),
      combine('union', each('oneOf')),
      combine('union', each('anyOf')),
    ]
    const own = this.#own(node)
    // A bare `type` beside a combination only repeats what its members say.
    const isRedundant = !node.get('properties').exists && others.some(({ kind }) => kind !== 'unknown')
    const schema = combine('all', isRedundant ? others : [...others, own])
    const isNullable = node.is('nullable') || node.is('x-nullable') || typesOf(node).includes('null')
    return isNullable ? combine('union', [schema, NULL]) : schema
  }

  field(node: Node, required: boolean): Field {
    const examples = node.get('examples').value
    return {
      description: node.text('description') ?? node.get('allOf').get(1).text('description'),
      deprecated: node.is('deprecated'),
      schema: this.read(node),
      required,
      access: node.is('readOnly') ? 'read' : node.is('writeOnly') ? 'write' : undefined,
      example: node.get('example').value ?? (Array.isArray(examples) ? examples[0] : undefined),
    }
  }

  /** Reads all that has been referred to, and returns it. */
  finish(): Named[] {
    for (const [named, node] of this.#unread) named.schema = this.read(node)
    const all = [...this.#named.values()]
    for (const named of all) named.schema = withoutLoop(named.schema, named)
    return all
  }

  #refer(target: Node): Schema {
    if (!isRecord(target.value)) return this.read(target)
    let named = this.#named.get(target.value)
    if (!named) {
      named = { kind: 'named', name: nameOf(target), ...docsOf(target), schema: UNKNOWN }
      this.#named.set(target.value, named)
      this.#unread.push([named, target])
    }
    return named
  }

  #own(node: Node): Schema {
    const constant = node.get('const').value
    const values =
      constant === undefined
        ? node
            .get('enum')
            .items()
            .map(({ value }) => value)
        : [constant]
    const types = typesOf(node)
    if (!values.length)
      return combine(
        'union',
        types.map((type) => this.#ofType(type, node)),
      )
    // YAML reads the `1` and `true` of an enum of strings as what they look like.
    const isText = types.length === 1 && types[0] === 'string'
    const asText = (value: unknown): unknown => (typeof value === 'object' ? value : String(value))
    return combine('union', (isText ? values.map(asText) : values).map(literalOf))
  }

  #ofType(type: unknown, node: Node): Schema {
    switch (type) {
      case 'string':
        return node.text('format') === 'binary' ||
          node.text('contentMediaType') === 'application/octet-stream'
          ? { kind: 'binary' }
          : { kind: 'string', format: node.text('format') }
      case 'file':
        return { kind: 'binary' }
      case 'integer':
      case 'number':
        return { kind: 'number' }
      case 'boolean':
        return { kind: 'boolean' }
      case 'null':
      case null:
        return NULL
      case 'array':
        return this.#array(node)
      case 'object':
        return this.#object(node)
      default:
        return UNKNOWN
    }
  }

  #array(node: Node): Schema {
    const items = node.get('items')
    const positions = Array.isArray(items.value) ? items : node.get('prefixItems')
    if (!positions.exists) return { kind: 'array', items: this.read(items) }
    return { kind: 'tuple', items: positions.items().map((one) => this.read(one)) }
  }

  #object(node: Node): Schema {
    const listed = node.get('required').value
    const required = new Set(Array.isArray(listed) ? listed.map(String) : [])
    const properties = node.get('properties').follow().entries()
    const fields = properties
      .filter(([name, { value }]) => isRecord(value) || !name.startsWith('x-'))
      .map(([name, one]) => [name, this.field(one, required.has(name))] as const)
    const rest = node.get('additionalProperties')
    const isOpen = rest.exists ? rest.value !== false : !fields.length
    return {
      kind: 'object',
      fields: new Map(fields),
      rest: isOpen ? this.read(rest) : undefined,
      title: node.text('title'),
    }
  }
}

/** The named schemas that this one is made of directly, and not through a field or an array. */
const partsOf = (schema: Schema): Named[] =>
  schema.kind === 'named' ? [schema] : 'members' in schema ? schema.members.flatMap(partsOf) : []

function isMadeOf(from: Named, wanted: Named): boolean {
  const reached = new Set([from])
  for (const named of reached) for (const part of partsOf(named.schema)) reached.add(part)
  return reached.has(wanted)
}

/** What a schema says itself, without what it takes from those that it names. */
const ownPart = (schema: Schema): Schema =>
  schema.kind === 'all'
    ? combine('all', schema.members.map(ownPart))
    : partsOf(schema).length
      ? UNKNOWN
      : schema

/**
 * `Pet` is often "a Cat or a Dog" while `Cat` is "a Pet, and more", which no type can say. The child keeps its
 * parent's own fields, and any other loop is cut.
 */
function withoutLoop(schema: Schema, owner: Named): Schema {
  if (schema.kind === 'named') return isMadeOf(schema, owner) ? ownPart(schema.schema) : schema
  if (!('members' in schema)) return schema
  const isChild = (one: Schema): boolean =>
    schema.kind === 'union' && one.kind === 'named' && one !== owner && one.schema.kind === 'all'
  return combine(
    schema.kind,
    schema.members.map((one) => (isChild(one) ? one : withoutLoop(one, owner))),
  )
}

import { distinctNames, Names, pascalCase } from '../infer/names.ts'
import { fieldsOf } from '../infer/shapes.ts'
import type { Docs, Field, Named, ObjectSchema, Schema } from '../read/model.ts'
import { comment, key, literal } from './text.ts'

/** The types that generated code mentions, which no schema may hide. */
const RESERVED =
  'Blob Id NetworkRequest NonNullable RestError Without Exclude Parameters Partial Pick Record Related Wire WithRelations FormData URLSearchParams Object Array Promise String Date Error'

const PRIMITIVES = {
  unknown: 'unknown',
  null: 'null',
  boolean: 'boolean',
  number: 'number',
  string: 'string',
  binary: 'Blob',
}

/** Of a long dotted name, as in `org.example.shop.v1.Order`, as little as tells it from the others. */
function choicesFor(name: string): string[] {
  const parts = name.split('.')
  return parts.length > 3
    ? parts.map((_, index) => pascalCase(parts.slice(-index - 1).join(' ')))
    : [pascalCase(name)]
}

export const union = (types: readonly string[]): string => [...new Set(types)].join(' | ') || 'never'

/** Prints types, and collects the declarations of the named ones that are used. */
export class Types {
  readonly #names = new Names(RESERVED.split(' '))
  readonly #named: Map<Schema, string>
  readonly #byText = new Map<string, string>()
  readonly #used = new Set<Named>()
  readonly #local: string[] = []
  readonly #use: (helper: string) => string

  constructor(schemas: readonly Named[], use: (helper: string) => string) {
    this.#use = use
    this.#named = distinctNames(
      new Map(schemas.map((one) => [one, choicesFor(one.name)])),
      this.#names,
      'Schema',
    )
  }

  print(schema: Schema): string {
    if (schema.kind === 'named') this.#used.add(schema)
    return this.#named.get(schema) ?? this.#spellOut(schema)
  }

  /** As `print`, but an object gets a name instead of being spelt out in place. One that `isShared` serves for its equals too. */
  hoist(schema: Schema, name: string, { isShared = false } = {}): string {
    if (schema.kind === 'array' && !this.#named.has(schema.items) && fieldsOf(schema.items).size)
      return `${this.hoist(schema.items, `${name}Item`)}[]`
    const type = this.print(schema)
    if (!type.includes('\n')) return type
    const hoisted = this.#byText.get(type) ?? this.declare(name, type, schema.kind === 'object')
    if (isShared) this.#byText.set(type, hoisted)
    this.#named.set(schema, hoisted)
    return hoisted
  }

  /** The type of a request's body, which leaves out what only the server sets. */
  body(schema: Schema, name: string): string {
    const type = this.hoist(schema, name)
    const readOnly = [...fieldsOf(schema)]
      .filter(([, { access }]) => access === 'read')
      .map(([field]) => literal(field))
    return readOnly.length ? `${this.#use('Without')}<${type}, ${union(readOnly)}>` : type
  }

  members(fields: Iterable<readonly [string, Field]>, rest: readonly string[] = []): string {
    const lines = [...fields].map(([name, field]) => {
      const mark = field.required && field.access !== 'write' ? '' : '?'
      return `${comment(field)}${field.access === 'read' ? 'readonly ' : ''}${key(name)}${mark}: ${this.print(field.schema)}`
    })
    return `{\n${[...lines, ...rest].join('\n')}\n}`
  }

  /** Takes a name for a type that `define` will declare. */
  reserve(name: string): string {
    return this.#names.take(pascalCase(name))
  }

  define(name: string, type: string, isInterface: boolean, docs: Docs = {}): void {
    this.#local.push(`${comment(docs)}export ${isInterface ? `interface ${name}` : `type ${name} =`} ${type}`)
  }

  declare(wanted: string, type: string, isInterface: boolean): string {
    const name = this.reserve(wanted)
    this.define(name, type, isInterface)
    return name
  }

  /** The declarations since the last call, to stand before the code that needed them. */
  takeDeclarations(): string[] {
    return this.#local.splice(0)
  }

  /** The declarations of the document's own schemas that have been reached, by name. */
  schemas(): string[] {
    const declared = new Map<string, string>()
    // The loop sees what printing adds to the set.
    for (const named of this.#used) {
      const { schema } = named
      const name = this.print(named)
      this.define(name, this.#spellOut(schema), schema.kind === 'object' && schema.fields.size > 0, named)
      declared.set(name, this.takeDeclarations().join('\n'))
    }
    return [...declared].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, code]) => code)
  }

  #spellOut(schema: Schema): string {
    switch (schema.kind) {
      case 'named':
        return this.print(schema)
      case 'literal':
        return literal(schema.value)
      case 'array':
        return `(${this.print(schema.items)})[]`
      case 'tuple':
        return `[${schema.items.map((one) => this.print(one)).join(', ')}]`
      case 'union':
        return union(schema.members.map((one) => this.print(one)))
      case 'all':
        return schema.members.map((one) => `(${this.print(one)})`).join(' & ')
      case 'object':
        return this.#object(schema)
      default:
        return PRIMITIVES[schema.kind]
    }
  }

  #object({ fields, rest }: ObjectSchema): string {
    // Not a `Record`, which a type cannot use to refer to itself.
    if (!fields.size) return rest ? `{ [key: string]: ${this.print(rest)} }` : 'Record<string, never>'
    return this.members(fields, rest ? ['[key: string]: unknown'] : [])
  }
}

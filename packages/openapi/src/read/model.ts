// What is left of a document once it has been read: the same for Swagger 2, OpenAPI 3.0 and 3.1, and with no `$ref`.

export interface Docs {
  readonly description?: string | undefined
  readonly deprecated?: boolean | undefined
}

export interface Field extends Docs {
  readonly schema: Schema
  readonly required: boolean
  readonly access?: 'read' | 'write' | undefined
  readonly example?: unknown
}

export type Fields = ReadonlyMap<string, Field>

/** A schema that something refers to. The graph may have cycles, and each passes through one of these. */
export interface Named extends Docs {
  readonly kind: 'named'
  readonly name: string
  schema: Schema
}

export interface ObjectSchema {
  readonly kind: 'object'
  readonly fields: Fields
  /** What any other field holds. */
  readonly rest?: Schema | undefined
  readonly title?: string | undefined
}

export type Schema =
  | { readonly kind: 'unknown' | 'null' | 'boolean' | 'number' | 'binary' }
  | { readonly kind: 'string'; readonly format?: string | undefined }
  | { readonly kind: 'literal'; readonly value: string | number | boolean }
  | { readonly kind: 'array'; readonly items: Schema }
  | { readonly kind: 'tuple'; readonly items: readonly Schema[] }
  | { readonly kind: 'union' | 'all'; readonly members: readonly Schema[] }
  | ObjectSchema
  | Named

/** How an array is spelt where `a=1&a=2` will not do: joined by a delimiter, or as `a[0]=1&a[1]=2`. */
export type ArrayStyle = ',' | ' ' | '|' | '\t' | 'indexed'

export interface Param extends Field {
  readonly name: string
  readonly in: 'path' | 'query' | 'header' | 'cookie'
  readonly arrayStyle?: ArrayStyle | undefined
  readonly default?: unknown
  readonly minimum?: number | undefined
  readonly maximum?: number | undefined
}

export interface Content {
  readonly mediaType: string
  readonly format: 'json' | 'form' | 'multipart' | 'text' | 'binary'
  readonly schema: Schema
  readonly example?: unknown
}

export interface Body extends Content {
  readonly required: boolean
  readonly arrayStyles: ReadonlyMap<string, ArrayStyle>
}

export interface Response {
  readonly status: string
  readonly content: Content | undefined
  /** In lower case. */
  readonly headers: readonly string[]
}

export interface Operation extends Docs {
  /** In upper case. */
  readonly method: string
  readonly path: string
  readonly id: string | undefined
  readonly params: readonly Param[]
  readonly body: Body | undefined
  readonly successes: readonly Response[]
  readonly failures: readonly Response[]
  /** Set where it is not the document's. */
  readonly server: string | undefined
}

export interface Api {
  readonly title: string
  readonly server: string | undefined
  readonly operations: readonly Operation[]
  readonly schemas: readonly Named[]
}

export const UNKNOWN: Schema = { kind: 'unknown' }

/** How the config, the report and messages name an operation. */
export const labelOf = ({ method, path }: Operation): string => `${method} ${path}`

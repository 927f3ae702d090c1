// The user's say over what is inferred. Every entry keeps its place, so that a mistake in it gets a line number.
import { patternOf } from './infer/paths.ts'
import type { Path } from './infer/shapes.ts'
import type { Node } from './read/node.ts'

export const HANDLERS = ['list', 'get', 'create', 'put', 'patch', 'delete'] as const
export const PRESETS = ['fastApi', 'djangoRest', 'odata'] as const

export type Handler = (typeof HANDLERS)[number]
export type Preset = (typeof PRESETS)[number]

export type Pagination =
  | { readonly by: 'link' }
  | {
      readonly by: 'page'
      readonly page: string
      readonly size: string
      readonly pageSize: number
      readonly first: number
    }
  | { readonly by: 'offset'; readonly offset: string; readonly limit: string; readonly pageSize: number }
  | { readonly by: 'cursor'; readonly param: string; readonly next: Path }
  | { readonly by: 'lastRow'; readonly param: string }

export interface RelationConfig {
  readonly place: Node
  readonly resource: string
  readonly foreignKey?: string | undefined
}

export interface ResourceConfig {
  readonly place?: Node
  readonly name?: string | undefined
  readonly primaryKey?: Path[] | undefined
  readonly scoped?: boolean | undefined
  readonly summaries?: boolean | undefined
  readonly itemAt?: Path | undefined
  readonly listAt?: Path | undefined
  readonly totalAt?: Path | undefined
  readonly pagination?: Pagination | false | undefined
  readonly preset?: Preset | false | undefined
  readonly relations?: ReadonlyMap<string, RelationConfig | false>
}

export interface OperationConfig {
  readonly place?: Node
  readonly name?: string | undefined
  readonly as?: Handler | 'endpoint' | 'skipped' | undefined
  readonly kind?: 'read' | 'write' | undefined
  readonly into?: string | false | undefined
  readonly pagination?: Pagination | false | undefined
  readonly server?: string | undefined
}

export interface Config {
  readonly place?: Node
  readonly importFrom?: '@restweave/core' | 'restweave' | undefined
  /** By the pattern of the collection's path. */
  readonly resources: ReadonlyMap<string, ResourceConfig | false>
  /** The path of the resource that each named schema is an entity of. */
  readonly schemas: ReadonlyMap<string, string | false>
  /** By method and path. */
  readonly operations: ReadonlyMap<string, OperationConfig>
}

export const NO_CONFIG: Config = { resources: new Map(), schemas: new Map(), operations: new Map() }

/** A line of config, for the report. */
export const hint = (section: 'resources' | 'operations', key: string, value: object): string =>
  JSON.stringify({ [section]: { [key]: value } })

type Reader<T> = (node: Node) => T

const text: Reader<string> = (node) => (typeof node.value === 'string' ? node.value : node.expected('text'))
const flag: Reader<boolean> = (node) =>
  typeof node.value === 'boolean' ? node.value : node.expected('true or false')
const path: Reader<Path> = (node) => text(node).split('.').filter(Boolean)
const name: Reader<string> = (node) =>
  /^[a-z_$][\w$]*$/i.test(text(node)) ? text(node) : node.expected('an identifier')

const from =
  (least: number): Reader<number> =>
  (node) =>
    Number.isInteger(node.value) && Number(node.value) >= least
      ? Number(node.value)
      : node.expected(`a whole number from ${least}`)

const oneOf =
  <const T extends string>(...choices: T[]): Reader<T> =>
  (node) =>
    choices.find((choice) => choice === node.value) ?? node.expected(`one of ${choices.join(', ')}`)

const orFalse =
  <T>(read: Reader<T>): Reader<T | false> =>
  (node) =>
    node.value === false ? false : read(node)

const mapOf =
  <T>(read: Reader<T>, toKey = (key: string): string => key): Reader<Map<string, T>> =>
  (node) =>
    new Map(node.entries().map(([key, one]) => [toKey(key), read(one)]))

function options<T>(node: Node, readers: { [Key in keyof T]: Reader<T[Key]> }): Partial<T> {
  const known = Object.keys(readers)
  const entries = node.entries().map(([key, one]) => {
    if (!known.includes(key)) one.fail(`there is no option "${key}" here, only ${known.join(', ')}`)
    return [key, readers[key as keyof T](one)]
  })
  return Object.fromEntries(entries) as Partial<T>
}

const pagination: Reader<Pagination> = (node) => {
  const by = oneOf('link', 'page', 'offset', 'cursor', 'lastRow')(node.get('by'))
  const pageSize = from(1)
  switch (by) {
    case 'link':
      return { ...options(node, { by: text }), by }
    case 'page':
      return {
        page: 'page',
        size: 'size',
        pageSize: 20,
        first: 1,
        ...options(node, { by: text, page: text, size: text, pageSize, first: from(0) }),
        by,
      }
    case 'offset':
      return {
        offset: 'offset',
        limit: 'limit',
        pageSize: 20,
        ...options(node, { by: text, offset: text, limit: text, pageSize }),
        by,
      }
    case 'cursor':
      return {
        param: 'cursor',
        ...options(node, { by: text, param: text, next: path }),
        next: path(node.get('next')),
        by,
      }
    case 'lastRow':
      return { ...options(node, { by: text, param: text }), param: text(node.get('param')), by }
  }
}

const relation: Reader<RelationConfig> = (place) =>
  typeof place.value === 'string'
    ? { place, resource: place.value }
    : {
        place,
        ...options(place, { resource: text, foreignKey: text }),
        resource: text(place.get('resource')),
      }

const resource: Reader<ResourceConfig> = (place) => ({
  place,
  ...options(place, {
    name,
    primaryKey: (node) => (Array.isArray(node.value) ? node.items().map((one) => [text(one)]) : [path(node)]),
    scoped: flag,
    summaries: flag,
    itemAt: path,
    listAt: path,
    totalAt: path,
    pagination: orFalse(pagination),
    preset: orFalse(oneOf(...PRESETS)),
    relations: mapOf(orFalse(relation)),
  }),
})

const operation: Reader<OperationConfig> = (place) => ({
  place,
  ...options(place, {
    name,
    as: oneOf(...HANDLERS, 'endpoint', 'skipped'),
    kind: oneOf('read', 'write'),
    into: orFalse(text),
    pagination: orFalse(pagination),
    server: text,
  }),
})

export const readConfig = (place: Node): Config => ({
  ...NO_CONFIG,
  place,
  ...options<Omit<Config, 'place'>>(place, {
    importFrom: oneOf('@restweave/core', 'restweave'),
    resources: mapOf(orFalse(resource), patternOf),
    schemas: mapOf(orFalse(text)),
    operations: mapOf(operation),
  }),
})

import { byLink } from '@restweave/core'
import { DEV } from './dev.ts'
import { cannot, toParsedError, type Complaint } from './errors.ts'
import type { Preset } from './preset.ts'
import { relationsOf, type Config } from './relations.ts'
import { countIn, fieldsOf, isFields, itemsOf, lastSegment, split, type Fields } from './values.ts'

/** Options of {@link odata}. */
export interface ODataOptions {
  /**
   * The types of the keys and filtered fields whose values do not show them, as with a number that comes from a
   * router as text. Text is quoted, and numbers, GUIDs and dates are not.
   */
  types?: Readonly<Record<string, 'text' | 'number' | 'guid' | 'date'>> | undefined
}

const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i
const UNQUOTED = { number: /^-?\d+(\.\d+)?$/, guid: GUID, date: /^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-][\d:]+))?$/ }
/** What names a property, or a path to one. Any other param, such as `$top`, is a query option. */
const PROPERTY = /^[\p{L}_][\p{L}\d_./]*$/u

function literal(field: string, value: unknown, { types }: ODataOptions): string {
  const type = types && Object.hasOwn(types, field) ? types[field] : undefined
  if (value instanceof Date) return value.toISOString()
  if (value === null) return 'null'
  const text = String(value)
  if (!type && /number|bigint|boolean/.test(typeof value)) return text
  // Only text that fits its type goes unquoted, so no value can end the literal.
  return type !== 'text' && UNQUOTED[type ?? 'guid'].test(text) ? text : `'${text.replaceAll("'", "''")}'`
}

/** What stands in the parentheses of an entity's URL. */
function keyPredicate(key: Readonly<Fields>, options: ODataOptions): string {
  const parts = Object.entries(key)
  return parts
    .map(([field, value]) => {
      const encoded = encodeURIComponent(literal(field, value, options))
      return parts.length > 1 ? `${field}=${encoded}` : encoded
    })
    .join()
}

function condition(field: string, wanted: unknown, options: ODataOptions): string {
  const path = field.replaceAll('.', '/')
  const compare = (operator: string, value: unknown): string => {
    const operand = literal(field, value, options)
    if (/^(eq|ne|[gl][te])$/.test(operator)) return `${path} ${operator} ${operand}`
    if (/^(contains|startswith|endswith)$/.test(operator)) return `${operator}(${path},${operand})`
    throw cannot(
      `the filter on "${field}" has the unknown operator "${operator}"`,
      DEV && 'Use eq, ne, gt, ge, lt, le, contains, startswith or endswith, or write a $filter',
    )
  }
  // OData 4.0 has no `in`.
  if (Array.isArray(wanted) || wanted instanceof Set)
    return `(${[...wanted].map((value) => compare('eq', value)).join(' or ') || 'false'})`
  return Object.entries(isFields(wanted) ? wanted : { eq: wanted })
    .filter(([, value]) => value !== undefined)
    .map(([operator, value]) => compare(operator, value))
    .join(' and ')
}

/** Leaves out what the server annotated an entity with, and binds each related entity that is given by its id. */
function toBody(entity: object, config: Config, options: ODataOptions): Fields {
  const [, body] = split(entity, /@odata\.(?!bind$|type$)/)
  for (const { name, field, target } of relationsOf(config)) {
    const id = body[name]
    if (field !== name || (typeof id !== 'string' && typeof id !== 'number')) continue
    const key = keyPredicate({ [String(target.primaryKey)]: id }, options)
    body[`${name}@odata.bind`] = `${lastSegment(target.url)}(${key})`
    delete body[name]
  }
  return body
}

/** A relative link starts where the context URL does, at the service's root, and not at the request's URL. */
function nextLinkOf({ '@odata.nextLink': link, '@odata.context': context }: Fields): string | undefined {
  if (typeof link !== 'string') return
  return /^(\w+:|[/?])/.test(link) ? link : String(context ?? '').replace(/\$metadata.*/s, '') + link
}

function toComplaint(error: unknown): Complaint {
  const { target, message } = fieldsOf(error)
  return [typeof target === 'string' && target.replaceAll('/', '.'), message]
}

/**
 * Options for an OData v4 service. The key is `ID`, unless the resource sets another `primaryKey`.
 *
 * @example createResource({ ...odata(), name: 'books', url: '/Books', client })
 */
export const odata = (
  options: ODataOptions = {},
): { primaryKey: 'ID' } & Preset<
  | 'urls'
  | 'etag'
  | 'pagination'
  | 'batch'
  | 'filterBy'
  | 'listRequest'
  | 'parseItem'
  | 'parseList'
  | 'serialize'
  | 'parseError'
> => ({
  primaryKey: 'ID',
  urls: { item: ({ url, key }) => `${url}(${keyPredicate(key, options)})` },
  etag: (entity) => fieldsOf(entity)['@odata.etag'] as string | undefined,
  pagination: byLink(),
  // Servers limit the size of a filter's expression.
  batch: { maxSize: 15 },
  filterBy: (field, values) => ({ [field]: values }),
  listRequest(params) {
    const [filters, { $filter, ...rest }] = split(params, PROPERTY)
    const conditions = Object.entries(filters).map(([field, wanted]) => condition(field, wanted, options))
    const all = [$filter && `(${$filter as string})`, ...conditions].filter(Boolean)
    return { queryParams: { $count: true, ...rest, $filter: all.join(' and ') || undefined } }
  },
  // The context describes the answer, and not the entity.
  parseItem: (body) => (isFields(body) ? split(body, /^@odata\.(context|metadataEtag)$/)[1] : body),
  parseList(body) {
    const answer = fieldsOf(body)
    return {
      items: answer.value as unknown[],
      total: countIn(answer['@odata.count']),
      next: nextLinkOf(answer),
    }
  },
  serialize: (body, { config }) => toBody(body, config, options),
  parseError(body) {
    const { error } = fieldsOf(body)
    return toParsedError([error, ...itemsOf(fieldsOf(error).details)].map(toComplaint))
  },
})

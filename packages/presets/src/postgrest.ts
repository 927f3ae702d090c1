import { byOffset, RestError } from '@restweave/core'
import { toParsedError } from './errors.ts'
import type { Preset } from './preset.ts'
import { keyFieldsOf } from './relations.ts'
import { fieldsOf, isFields, itemsOf, split } from './values.ts'

/** The params that are no column, at the top or in an embedded resource. */
const RESERVED = /(^|\.)(select|order|limit|offset|and|or|columns|on_conflict)$/
/** A filter that is already in PostgREST's own syntax. */
const OPERATOR =
  /^(not\.)?(n?eq|[gl]te?|i?like|i?match|in|is|isdistinct|(pl|ph|w)?fts|c[sd]|ov|s[lr]|nx[lr]|adj)(\(\w+\))?\./

const toText = (value: unknown): string => (value instanceof Date ? value.toISOString() : String(value))

/** A lone operand runs to the end of the param. Only those in a list need quotes. */
function condition(operator: string, value: unknown): string {
  if (!/(^|\.)in$/.test(operator)) return `${operator}.${toText(value)}`
  const quoted = itemsOf(value).map((item) => `"${toText(item).replace(/["\\]/g, '\\$&')}"`)
  return `${operator}.(${quoted.join()})`
}

function toFilter(wanted: unknown): unknown {
  if (wanted === null) return 'is.null'
  if (Array.isArray(wanted) || wanted instanceof Set) return condition('in', wanted)
  if (!isFields(wanted)) return OPERATOR.test(toText(wanted)) ? wanted : condition('eq', wanted)
  return Object.entries(wanted)
    .filter(([, value]) => value !== undefined)
    .map(([operator, value]) => condition(operator, value))
}

/** PostgreSQL names the columns of a broken constraint only in its text. */
function columnsIn(message: unknown, details: unknown): string[] {
  const [, columns = ''] =
    /^null value in column "(.+?)"/.exec(String(message)) ?? /^Key \((.+?)\)=/.exec(String(details)) ?? []
  return columns.split(', ').map((column) => column.replaceAll('"', ''))
}

/**
 * Options for one table or view of PostgREST, which is also Supabase's REST API.
 *
 * @example createResource({ ...postgrest(), name: 'books', url: '/books', client })
 */
export const postgrest = (): Preset<
  | 'urls'
  | 'headers'
  | 'pagination'
  | 'batch'
  | 'filterBy'
  | 'listRequest'
  | 'parseItem'
  | 'serialize'
  | 'parseError'
> => ({
  urls: {
    item({ url, key }) {
      const filters = Object.entries(key).map(
        ([column, value]) => `${column}=eq.${encodeURIComponent(value)}`,
      )
      return `${url}?${filters.join('&')}`
    },
  },
  headers: { prefer: 'return=representation, count=exact' },
  pagination: byOffset(),
  batch: {},
  filterBy: (field, values) => ({ [field]: condition('in', values) }),
  listRequest(params, config) {
    const [query, filters] = split(params, RESERVED)
    for (const column in filters) query[column] = toFilter(filters[column])
    // With no order, pages may overlap.
    if ('offset' in query && !/[?&]order=/.test(config.url))
      query.order ??= keyFieldsOf(config).join() || undefined
    return { queryParams: query }
  },
  parseItem(body, _, { config: { name } }) {
    if (!Array.isArray(body)) return body
    // An entity's URL is a filter, so a row that is missing or hidden is an empty list, and no error.
    if (!body.length)
      throw new RestError('http', `${name}: no row has this key`, { status: 404, outcome: 'rejected' })
    if (body.length > 1) throw new RestError('parse', `${name}: ${body.length} rows have this key`)
    return body[0]
  },
  serialize(body, { handler, id, current, config }) {
    if (handler !== 'put') return body
    // A PUT must repeat its key in the body.
    const columns = keyFieldsOf(config)
    const key = columns.map((column) => [column, columns.length > 1 ? fieldsOf(current)[column] : id])
    return { ...Object.fromEntries(key), ...body }
  },
  parseError(body) {
    const { message, details } = fieldsOf(body)
    return toParsedError(columnsIn(message, details).map((column) => [column, message]))
  },
})

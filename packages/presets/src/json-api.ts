import { byLink, type Id, type ListRequest, type QueryParams } from '@restweave/core'
import { toParsedError, type Complaint } from './errors.ts'
import { checkFilters } from './filters.ts'
import { toEntity, toResourceObject, typeOf, type Types } from './json-api-objects.ts'
import type { Preset } from './preset.ts'
import { relationsOf, type Config } from './relations.ts'
import { countIn, fieldsOf, hrefOf, itemsOf, mapItems, split } from './values.ts'

/** Options of {@link jsonApi}. */
export interface JsonApiOptions {
  /** The `type` of each resource, by its name, where that is not the last segment of its URL. */
  types?: Types | undefined
  /** Batches ask for `/books/1,2`, as fortune wants, and not for `/books?filter[id]=1,2`. */
  idsInPath?: boolean | undefined
}

const MEDIA_TYPE = 'application/vnd.api+json'
/** The specification's own families of params. Any other param is a field to filter by. */
const FAMILY = /^(include|fields|sort|page|filter)(\[|$)/

const hasComma = (value: unknown): boolean => String(value).includes(',')

function toListRequest(params: QueryParams, config: Config, { idsInPath }: JsonApiOptions): ListRequest {
  const [query, filters] = split(params, FAMILY)
  const relations = relationsOf(config)
  let resource: string | undefined
  for (const [field, wanted] of Object.entries(filters)) {
    const values = itemsOf(wanted).map((value) => (value instanceof Date ? value.toISOString() : value))
    const name = relations.find((relation) => relation.field === field)?.name ?? field
    if (field === 'id' && idsInPath) resource = values.map((id) => encodeURIComponent(id as Id)).join()
    // A comma separates values and has no escape, but a server may take each of a repeated param whole.
    else query[`filter[${name}]`] = values.some(hasComma) ? [...values, values[0]] : values.join()
  }
  return { resource, queryParams: query }
}

/** A resource and all those that its relations lead to. */
function reachableFrom(config: Config): Config[] {
  const found = new Map([[config.name, config]])
  for (const one of found.values())
    for (const { target } of relationsOf(one)) if (!found.has(target.name)) found.set(target.name, target)
  return [...found.values()]
}

function toComplaint(error: unknown): Complaint {
  const { source, detail, title } = fieldsOf(error)
  const path = /^\/data\/(?:attributes|relationships)\/(.+)/.exec(String(fieldsOf(source).pointer))?.[1]
  return [path?.replaceAll('/', '.').replaceAll('~1', '/').replaceAll('~0', '~'), detail ?? title]
}

/**
 * Options for a JSON:API server. Attributes and declared relationships become an entity's fields, and `included`
 * resources are stored too.
 *
 * @example createResource({ ...jsonApi(), name: 'books', url: '/books', client })
 */
export const jsonApi = (
  options: JsonApiOptions = {},
): Preset<
  | 'headers'
  | 'methods'
  | 'pagination'
  | 'filterBy'
  | 'listRequest'
  | 'parseItem'
  | 'parseList'
  | 'sideload'
  | 'serialize'
  | 'parseError'
> => ({
  headers: { accept: MEDIA_TYPE, 'content-type': MEDIA_TYPE },
  methods: { put: 'PATCH' },
  pagination: byLink(),
  filterBy: (field, values) => ({ [field]: values }),
  listRequest: (params, config) => toListRequest(params, config, options),
  parseItem: (body, _, { config }) => mapItems(fieldsOf(body).data, (data) => toEntity(data, config)),
  parseList(body, _, context) {
    const { data, links, meta } = fieldsOf(body)
    if (data === undefined) return body as unknown[]
    const items = itemsOf(data).map((one) => toEntity(one, context.config))
    checkFilters(items, context, {})
    // The specification leaves the total's name to the server.
    const { total, count, record_count, 'record-count': recordCount, page, pagination } = fieldsOf(meta)
    return {
      items,
      total: countIn(
        total,
        record_count,
        recordCount,
        fieldsOf(page).total,
        fieldsOf(pagination).count,
        count,
      ),
      next: hrefOf(fieldsOf(links).next),
    }
  },
  sideload(body, { config }) {
    const included = itemsOf(fieldsOf(body).included).map(fieldsOf)
    if (!included.length) return
    return Object.fromEntries(
      reachableFrom(config).map((other) => {
        const type = typeOf(other, options.types)
        return [other.name, included.filter((one) => one.type === type).map((one) => toEntity(one, other))]
      }),
    )
  },
  serialize: (body, { id, config }) => ({ data: toResourceObject({ ...body }, id, config, options.types) }),
  parseError: (body) => toParsedError(itemsOf(fieldsOf(body).errors).map(toComplaint)),
})

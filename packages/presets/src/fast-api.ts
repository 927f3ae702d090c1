import { byOffset, type UrlContext } from '@restweave/core'
import { toParsedError, type Complaint } from './errors.ts'
import { checkFilters, type FilterOptions } from './filters.ts'
import type { Preset } from './preset.ts'
import { countIn, fieldsOf, itemsOf } from './values.ts'

const collection = ({ url }: UrlContext): string => `${url}/`

function toComplaint(detail: unknown): Complaint {
  const { loc, msg = detail } = fieldsOf(detail)
  // A location starts with the part of the request, such as "body". Pydantic 1 calls a whole model `__root__`.
  const [, ...path] = itemsOf(loc).filter((step) => step !== '__root__')
  return [path.join('.'), msg]
}

/**
 * Options for FastAPI as its tutorial uses it: `/books/` but `/books/1`, and pages by `skip` and `limit`.
 *
 * @example createResource({ ...fastApi(), name: 'books', url: '/books', client })
 */
export const fastApi = (
  options: FilterOptions = {},
): Preset<'urls' | 'pagination' | 'filterBy' | 'parseList' | 'parseError'> => ({
  urls: { list: collection, create: collection },
  pagination: byOffset({ offset: 'skip', limit: 'limit' }),
  filterBy: (field, values) => ({ [field]: values.length > 1 ? values : values[0] }),
  parseList(body, _, context) {
    // The envelopes are those of fastapi-pagination and of FastAPI's project template.
    const { items, data, total, count } = fieldsOf(body)
    const rows = items ?? data ?? body
    checkFilters(rows, context, options)
    return { items: rows as unknown[], total: countIn(total, count) }
  },
  parseError: (body) => toParsedError(itemsOf(fieldsOf(body).detail).map(toComplaint)),
})

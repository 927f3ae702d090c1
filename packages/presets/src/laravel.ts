import { byPage } from '@restweave/core'
import { DEV } from './dev.ts'
import { cannot, complaintsIn, toParsedError } from './errors.ts'
import { checkFilters, type FilterOptions } from './filters.ts'
import type { Preset } from './preset.ts'
import { keyFieldsOf } from './relations.ts'
import { countIn, fieldsOf, isFields } from './values.ts'

/**
 * Options for a Laravel API, whether it answers with API resources or with bare models and paginators.
 *
 * @example createResource({ ...laravel(), name: 'books', url: '/api/books', client })
 */
export const laravel = (
  options: FilterOptions = {},
): Preset<'pagination' | 'filterBy' | 'parseItem' | 'parseList' | 'parseError'> => ({
  // Not by link: a paginator's links drop the filters.
  pagination: byPage({ size: 'per_page', pageSize: 15 }),
  filterBy: (field, values) => (values.length > 1 ? { [`${field}[]`]: values } : { [field]: values[0] }),
  parseItem(body, _, { config }) {
    const fields = fieldsOf(body)
    // A bare model may have a column named `data`.
    const isModel = keyFieldsOf(config).some((field) => field in fields)
    return !isModel && isFields(fields.data) ? fields.data : body
  },
  parseList(body, _, context) {
    const { data = body, meta = body, links, next_page_url = fieldsOf(links).next } = fieldsOf(body)
    const { total, next_cursor } = fieldsOf(meta)
    if (next_cursor && context.config.pagination?.kind === 'page' && 'page' in context.params)
      throw cannot(
        `${context.config.name}: the server pages by cursor`,
        DEV && 'Set `pagination: byCursor()`',
      )
    checkFilters(data, context, options)
    return {
      items: data as unknown[],
      total: countIn(total),
      hasMore: !!next_page_url,
      next: next_cursor as string | undefined,
    }
  },
  parseError(body) {
    const { message, errors } = fieldsOf(body)
    return toParsedError([['', message], ...complaintsIn(errors)])
  },
})

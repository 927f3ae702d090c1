import { byLink } from '@restweave/core'
import { complaintsIn, toParsedError } from './errors.ts'
import { checkFilters, type FilterOptions } from './filters.ts'
import type { Preset } from './preset.ts'
import { countIn, fieldsOf, hrefOf } from './values.ts'

/**
 * Options for Django REST framework, with any of its pagination classes or none.
 *
 * @example createResource({ ...djangoRest(), name: 'books', url: '/api/books', client })
 */
export const djangoRest = (
  options: FilterOptions = {},
): Preset<'trailingSlash' | 'pagination' | 'filterBy' | 'parseList' | 'parseError'> => ({
  trailingSlash: true,
  pagination: byLink(),
  // The `in` lookup of django-filter.
  filterBy: (field, values) =>
    values.length > 1 ? { [`${field}__in`]: values.join() } : { [field]: values[0] },
  parseList(body, _, context) {
    const { results = body, count, next } = fieldsOf(body)
    checkFilters(results, context, options)
    return { items: results as unknown[], total: countIn(count), next: hrefOf(next) }
  },
  parseError(body, { status }) {
    const { detail } = fieldsOf(body)
    const isValidation = status === 400 && typeof body === 'object' && typeof detail !== 'string'
    return toParsedError(isValidation ? complaintsIn(body, 'non_field_errors') : [['', detail]])
  },
})

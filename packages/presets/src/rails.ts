import { byLink } from '@restweave/core'
import { complaintsIn, toParsedError } from './errors.ts'
import { checkFilters, type FilterOptions } from './filters.ts'
import type { Preset } from './preset.ts'
import { countIn, fieldsOf } from './values.ts'

/**
 * Options for a Rails API. `root` wraps each body in that key, for an app that has no `wrap_parameters`.
 *
 * @example createResource({ ...rails(), name: 'books', url: '/books', client })
 */
export const rails = (
  options: FilterOptions & { root?: string | undefined } = {},
): Preset<'urls' | 'pagination' | 'filterBy' | 'parseList' | 'serialize' | 'parseError'> => ({
  // The router reads what follows a dot as a format.
  urls: { item: ({ url, id }) => `${url}/${encodeURIComponent(id).replaceAll('.', '%2E')}` },
  pagination: byLink(),
  filterBy: (field, values) => (values.length > 1 ? { [`${field}[]`]: values } : { [field]: values[0] }),
  parseList(body, { headers }, context) {
    checkFilters(body, context, options)
    return { items: body as unknown[], total: countIn(headers['total-count'], headers.total) }
  },
  serialize: (body) => (options.root ? { [options.root]: body } : body),
  parseError(body, { status }) {
    const { error, errors } = fieldsOf(body)
    const isValidation = status === 422 && typeof error !== 'string'
    return toParsedError(isValidation ? complaintsIn(errors ?? fieldsOf(body), 'base') : [['', error]])
  },
})

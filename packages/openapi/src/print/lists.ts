import type { Listing } from '../infer/pagination.ts'
import type { Path } from '../infer/shapes.ts'
import type { Printer } from './printer.ts'
import { access, inline, literal, typeWith } from './text.ts'

/** A function that takes the entity out of an answer, trying each place in turn. */
export function printUnwrap(places: readonly Path[]): string | undefined {
  const wrapped = places.filter((path) => path.length)
  if (!wrapped.length) return
  const optional = places.length > 1
  const type = typeWith(wrapped.map((path) => ({ path, type: 'unknown', optional })))
  return `(body: ${type}) => ${places.map((path) => access('body', path, optional)).join(' ?? ')}`
}

/** A function that unwraps a list, unless core reads this envelope by itself. */
export function printParseList({ rows, mayBeAbsent, total, hasMore, nextLink }: Listing): string | undefined {
  const isKnown = (path: Path | undefined, known: RegExp): boolean => !path || known.test(path.join('.'))
  if (!rows.length) return
  if (
    isKnown(rows, /^(results|data|items)$/) &&
    isKnown(total, /^(total|count)$/) &&
    isKnown(nextLink, /^(links\.)?next$/) &&
    !hasMore
  )
    return

  const extras = [
    { name: 'total', path: total, type: 'number' },
    { name: 'hasMore', path: hasMore, type: 'boolean' },
    { name: 'next', path: nextLink, type: 'string' },
  ].flatMap(({ path, ...rest }) => (path ? [{ ...rest, path, optional: true }] : []))
  const type = typeWith([{ path: rows, type: 'unknown[]', optional: mayBeAbsent }, ...extras])
  const items = access('body', rows, mayBeAbsent) + (mayBeAbsent ? ' ?? []' : '')
  const members = Object.fromEntries(extras.map(({ name, path }) => [name, access('body', path, true)]))
  return `(body: ${type}) => ${extras.length ? `(${inline({ items, ...members })})` : items}`
}

export function printPagination(
  { pagination, rows, hasMore }: Listing,
  [key = []]: readonly Path[],
  printer: Printer,
): string | undefined {
  const call = (name: string, options = ''): string => `${printer.use(name)}(${options})`
  switch (pagination?.by) {
    case undefined:
      return
    case 'link':
      return call('byLink')
    case 'page': {
      const { page, size, pageSize, first } = pagination
      return call(
        'byPage',
        inline({
          page: literal(page),
          size: literal(size),
          pageSize: literal(pageSize),
          first: first !== 1 && literal(first),
        }),
      )
    }
    case 'offset': {
      const { offset, limit, pageSize } = pagination
      return call(
        'byOffset',
        inline({ offset: literal(offset), limit: literal(limit), pageSize: literal(pageSize) }),
      )
    }
    case 'cursor': {
      const type = typeWith([{ path: pagination.next, type: 'string', optional: true }])
      return call(
        'byCursor',
        inline({
          param: literal(pagination.param),
          next: `(body: ${type}) => ${access('body', pagination.next, true)}`,
        }),
      )
    }
    case 'lastRow': {
      const more = hasMore ? [{ path: hasMore, type: 'boolean' }] : []
      const type = typeWith([{ path: rows, type: `${typeWith([{ path: key, type: 'string' }])}[]` }, ...more])
      const all = access('body', rows)
      const last = `${all}[${all}.length - 1]`
      const next = `${hasMore ? `${access('body', hasMore)} && ` : ''}${last}?.${access('', key).replace(/^\./, '')}`
      return call(
        'byCursor',
        inline({ param: literal(pagination.param), next: `(body: ${type}) => ${next}` }),
      )
    }
  }
}

/** The query params that `pages` fills, and that a caller therefore need not. */
export const pagingParams = (listing: Listing | undefined): unknown[] =>
  Object.entries(listing?.pagination ?? {}).flatMap(([option, value]) => (option === 'by' ? [] : [value]))

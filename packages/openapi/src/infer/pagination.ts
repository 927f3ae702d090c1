import type { Pagination } from '../config.ts'
import type { Operation, Param, Schema } from '../read/model.ts'
import { findBeside, totalIn } from './envelopes.ts'
import { queryOf } from './paths.ts'
import { answerOf, fieldAt, formatOf, isNullable, isOnly, isScalar, type Path } from './shapes.ts'
import { flat } from './words.ts'

/** How to read the answer to a list, and ask for more of it. */
export interface Listing {
  readonly rows: Path
  /** Whether the server leaves the rows out when there are none. */
  readonly mayBeAbsent: boolean
  readonly total: Path | undefined
  readonly hasMore: Path | undefined
  readonly nextLink: Path | undefined
  readonly pagination: Pagination | undefined
}

const PAGE = /^(page(number|num|no|index)?)$/
const SIZE = /^(perpage|pagesize|size|limit|pagelimit|pagelen|count|top|take|maxresults|itemsperpage|per)$/
const OFFSET = /^(offset|skip|start|startat|pageoffset)$/
const CURSOR =
  /^((page|start|next)?cursor|(page)?after|(next|page|nextpage)token|continu(e|ation)(token)?|marker)$/
const AFTER_ROW = /^(startingafter|afterid|sinceid)$/
const NEXT_LINK = /(^|\.)(next(page)?(url|uri|link)|odatanextlink|next\.(href|link))$/
const NEXT = /(^|\.)next(page)?$/
const NEXT_CURSOR = /(^|\.)(next(page)?(cursor|token|marker)|endcursor|next\.after|continu(e|ation)(token)?)$/
const HAS_MORE = /(^|\.)(has(more|next)(pages?)?|more)$/
const DEFAULT_SIZE = 20

const isText = (schema: Schema): boolean => isOnly(schema, 'string')

/** The server's own default is a size that it is known not to cap. */
const pageSizeOf = (size: Param): number =>
  Number.isInteger(size.default) && Number(size.default) > 0
    ? Number(size.default)
    : Math.max(1, Math.floor(Math.min(DEFAULT_SIZE, size.maximum ?? DEFAULT_SIZE)))

export function findListing(operation: Operation, at: Path, key: readonly Path[]): Listing {
  const answer: Schema = answerOf(operation) ?? { kind: 'unknown' }
  const beside = (name: RegExp, fits: (schema: Schema) => boolean): Path | undefined =>
    findBeside(answer, at, name, fits)
  const param = (name: RegExp): Param | undefined =>
    queryOf(operation).find((one) => name.test(flat(one.name)))
  const [page, size, offset, cursor, afterRow] = [PAGE, SIZE, OFFSET, CURSOR, AFTER_ROW].map(param)
  const hasMore = beside(HAS_MORE, (schema) => isOnly(schema, 'boolean'))
  // A bare `next` is a link, unless there is a cursor param for it to fill and nothing says that it is a URL.
  const next = beside(NEXT, isText)
  const isCursor =
    next &&
    cursor &&
    next[0] !== 'links' &&
    !/ur[il]/.test(formatOf(fieldAt(answer, next)?.schema ?? answer) ?? '')
  const nextLink = beside(NEXT_LINK, isText) ?? (isCursor ? undefined : next)
  const nextCursor =
    cursor &&
    (beside(NEXT_CURSOR, isScalar) ??
      (isCursor ? next : beside(new RegExp(`(^|\\.)${flat(cursor.name)}$`), isScalar)))

  const choose = (): Pagination | undefined => {
    if (cursor && nextCursor) return { by: 'cursor', param: cursor.name, next: nextCursor }
    if (operation.successes.some(({ headers }) => headers.includes('link'))) return { by: 'link' }
    if (afterRow && hasMore && key.length === 1) return { by: 'lastRow', param: afterRow.name }
    // Numbers come before a link in the body: they can jump, and some servers' links drop the filters.
    if (page && size && !isText(page.schema)) {
      const first = page.default === 0 || (page.minimum === 0 && page.default !== 1) ? 0 : 1
      return { by: 'page', page: page.name, size: size.name, pageSize: pageSizeOf(size), first }
    }
    if (offset && size && !isText(offset.schema))
      return { by: 'offset', offset: offset.name, limit: size.name, pageSize: pageSizeOf(size) }
    if (nextLink) return { by: 'link' }
  }
  const pagination = choose()
  return {
    rows: at,
    mayBeAbsent: at.some((_, index) => {
      const field = fieldAt(answer, at.slice(0, index + 1))
      return field !== undefined && (!field.required || isNullable(field.schema))
    }),
    total: totalIn(answer, at),
    hasMore,
    nextLink: pagination?.by === 'link' ? nextLink : undefined,
    pagination,
  }
}

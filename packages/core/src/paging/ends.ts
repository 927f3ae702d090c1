// Where a list ends. These functions only decide, and `readPages` acts. Invariant: a list ends on evidence, and
// what looks like an end but may hide rows, as an ignored param or an expired cursor does, is an error.

import type { RestError } from '../error.ts'
import { isGone } from '../http/failure.ts'
import type { Page } from '../store/list.ts'
import type { Paging, ReadPage } from './paging.ts'

/** Whether a numbered page has one after it. The signs are in the order of their strength. */
export function isFollowed({ answer, end, firstSize }: ReadPage): boolean {
  const { items, hasMore, linksOn, total } = answer
  if (hasMore !== undefined) return hasMore
  if (!items.length) return false
  if (linksOn) return true
  if (total !== undefined) return end < total
  // A server may cap the size, so a page is short only beside a longer one.
  return linksOn ?? items.length >= firstSize
}

/** Whether a page has fewer rows than were asked for, and nothing says if that is the end or the server's cap. */
export const isUnsure = ({ pageSize = 0 }: Paging, { answer, firstSize }: ReadPage): boolean =>
  !firstSize &&
  answer.items.length < pageSize &&
  (answer.hasMore ?? answer.linksOn ?? answer.total) === undefined

/**
 * Whether a refusal says that there is no such page. A cursor or link came from the server, so its refusal never
 * does. Some servers answer 400 past the end, which is believed only where the end was likely.
 */
export const isPastEnd = (paging: Paging, error: RestError, isLikely: boolean): boolean =>
  !!paging.at &&
  ((isGone(error) && error.status === 404) || error.status === 416 || (isLikely && error.status === 400))

/**
 * - `take`: it is the list's next page.
 * - `end`: it lies past the end, where servers answer with no rows or with the last page again.
 * - `skip`: it repeats the page before, as it would if rows were added at the top, but leads further.
 * - `ignored`: it repeats an earlier page, though the list has more rows.
 * - `circular`: it leads back to an earlier page.
 * - `stranded`: it says that more rows follow, and not where.
 */
export type Verdict = 'take' | 'end' | 'skip' | 'ignored' | 'circular' | 'stranded'

/** What is known from the pages before the one that is judged. */
export interface Trail {
  /** The earlier page that had the same rows. */
  readonly twin: Page | undefined
  readonly total: number | undefined
  readonly leadsBack: boolean
  readonly hasSkipped: boolean
}

export function judgePage(paging: Paging, read: ReadPage, { next }: Page, trail: Trail): Verdict {
  const { items, hasMore, linksOn, total } = read.answer
  const { twin, leadsBack } = trail
  if (leadsBack) return items.length || hasMore ? 'circular' : 'end'
  if (hasMore && !next) return 'stranded'
  if (!items.length) return next || read.number === 1 ? 'take' : 'end'
  // Rows that someone else added at the top raise the total.
  if (!twin || (total ?? 0) > (trail.total ?? Infinity)) return 'take'
  if (next && !paging.at && !trail.hasSkipped) return 'skip'
  if (hasMore ?? (total ?? 0) > twin.end) return 'ignored'
  if (twin.number > 1 || hasMore === false) return 'end'
  // The first page came back. It is the whole list only if nothing shows the server to have cut it.
  const isCut = paging.at ? linksOn || (next && items.length === paging.pageSize) : next
  return isCut ? 'ignored' : 'end'
}

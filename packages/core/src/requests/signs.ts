// What an answer says of the rest of its list. Only signs that mean one thing on every server are read here:
// a dialect belongs in `parseList`. Invariant: where the answer is silent the sign is `undefined`, never a guess.

import type { NetworkResponse } from '../http/client.ts'
import { isObject, type Fields } from '../values.ts'

export interface Signs {
  readonly total: number | undefined
  /** The server's own word on whether more rows follow. */
  readonly hasMore: boolean | undefined
  /** The link or cursor that the body holds for the next page. */
  readonly next: unknown
  /** Whether the answer points to a next page. It is `false` only if it has a place for one. */
  readonly linksOn: boolean | undefined
  /** Whether it says that it is only a part, as a link to the page before it does. */
  readonly isPart: boolean
}

export const fieldsOf = (value: unknown): Fields => (isObject(value) ? value : {})

const firstOf = (values: unknown[]): unknown => values.find((value) => value !== undefined)

const linkIn = (envelope: Fields, relation: string): unknown[] => [
  envelope[relation],
  fieldsOf(envelope.links)[relation],
  fieldsOf(envelope._links)[relation],
  envelope[`${relation}_page_url`],
]

/** `parsed` is what the app's own unwrapping made of the body, and `count` the number of its rows. */
export function signsOf(parsed: unknown, { body, headers, status }: NetworkResponse, count: number): Signs {
  const own = parsed === body ? {} : fieldsOf(parsed)
  const outer = fieldsOf(body)
  const meta = fieldsOf(outer.meta)
  const hasRelation = (names: string): boolean =>
    new RegExp(`rel\\s*=\\s*"?[^",;]*\\b(${names})(?![\\w-])`, 'i').test(headers.link ?? '')

  const hasMore = [own, outer, meta]
    .flatMap((envelope) => [envelope.hasMore, envelope.has_more])
    .find((flag) => typeof flag === 'boolean')

  const links = [...linkIn(outer, 'next'), outer['@odata.nextLink']]
  const link = firstOf([own.next, links.find(Boolean), ...links])
  const target = isObject(link) && 'href' in link ? link.href : link
  const next = target || (own.next === 0 ? 0 : undefined)
  const hasPlace = link !== undefined || hasRelation('prev|previous|first|last')
  const linksOn = next !== undefined || hasRelation('next') || (hasPlace ? false : undefined)

  const totals = [
    own.total,
    headers['x-total-count'],
    headers['x-wp-total'],
    /^(?!bytes).*\/(\d+)$/.exec(headers['content-range'] ?? '')?.[1],
    outer.total,
    meta.total,
    outer['@odata.count'],
    // To many servers, `count` is the size of this page.
    Number(outer.count) !== count && outer.count,
  ]
  // A number that leaves no room for the rows which are known to exist is not their total.
  const least = count + Number(hasMore ?? !!linksOn)
  const total = totals.find((one) => !isObject(one) && /^\d+$/.test(String(one)) && Number(one) >= least)

  return {
    total: total === undefined ? total : Number(total),
    hasMore,
    next,
    linksOn,
    isPart:
      status === 206 ||
      hasRelation('prev|previous') ||
      [outer.previous, ...linkIn(outer, 'prev')].some(Boolean),
  }
}

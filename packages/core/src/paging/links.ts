// A next link is kept without what the resource's URL and the client add to every request, since that is where
// credentials are, and pages are saved. Following it puts those back. Invariant: no param is sent twice, and no
// request leaves the list's own origin. Queries are split by hand, as React Native's URL classes are wrong.

import { nextLink } from '../http/link.ts'
import { serializeQuery } from '../http/query.ts'
import { originOf, resolveUrl } from '../http/resolve-url.ts'
import { buildUrl, pathOf } from '../http/url.ts'
import { asSearch, toRequest, type Call } from '../requests/call.ts'
import type { Scope } from '../requests/scope.ts'
import { isPlain, type Fields } from '../values.ts'
import type { ReadPage } from './paging.ts'

/** Some servers put the caller's key in a link though it came in a header. No cursor has one of these names. */
const CREDENTIAL =
  /^(x-)?((api|app|subscription)[-_]?key|(access|api|auth|private)[-_]?token|client[-_]?secret|jwt)$/i
const POSITION = /^[$_]?(page|offset|skip|cursor)$/
const SIZE = /^[$_]?(per_page|page_?size|size|limit)$/i

/** Links that hold a credential, by the params that stand for them and are saved. */
const unsaved = new WeakMap<Fields, string>()

function decode(text: string): string {
  try {
    return decodeURIComponent(text.replaceAll('+', ' '))
  } catch {
    return text
  }
}

const pairsOf = (url: string): string[] => /\?([^#]+)/.exec(url)?.[1]!.split('&') ?? []

const fullNameOf = (pair: string): string => decode(pair).replace(/=.*/s, '')

/** `page[size]=5` belongs to the param `page`. */
const nameOf = (pair: string): string => fullNameOf(pair).replace(/\[.*/s, '')

const withPairs = (url: string, pairs: string[]): string =>
  pathOf(url) + (pairs.length ? `?${pairs.join('&')}` : '')

/** Takes out each param whose pairs are all `isKnown`, and so can be put back whole. */
function without(url: string, isKnown: (pair: string) => boolean): string {
  const pairs = pairsOf(url)
  const kept = pairs.filter((pair) => !isKnown(pair)).map(nameOf)
  return withPairs(
    url,
    pairs.filter((pair) => kept.includes(nameOf(pair))),
  )
}

/** Whether a link holds nothing but a position, as Laravel's does, and so has dropped the list's filters. */
const isBare = (names: string[]): boolean =>
  names.every((name) => [POSITION, SIZE, CREDENTIAL].some((kind) => kind.test(name)))

const only = (fields: Fields, isKept: (name: string) => boolean): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([name]) => isKept(name)))

/** The list's URL with the query that is part of it, and the rest of its first request. */
function firstRequest(scope: Scope, call: Call) {
  const request = toRequest(scope, asSearch(scope, call))
  return { ...request, url: buildUrl({ ...request, queryParams: undefined }, scope.config.trailingSlash) }
}

/** What the client added to a request's query. It shows only in the URL that answered, if that respells nothing. */
function addedByClient({ scope, call, response }: ReadPage): string[] {
  const answered = pairsOf((!response.redirected && response.url) || '')
  const sent = pairsOf(buildUrl(toRequest(scope, call))).map(nameOf)
  const isVerbatim = sent.every((name) => answered.some((pair) => nameOf(pair) === name))
  return isVerbatim ? answered.filter((pair) => !sent.includes(nameOf(pair))) : []
}

/** The params that stand for the next link of a page. */
export function linkIn(read: ReadPage): Fields | undefined {
  const { scope, response, answer } = read
  const given = nextLink(response.headers.link) ?? answer.next
  if (given === undefined || given === '') return
  if (typeof given !== 'string') throw new Error('`next` is no link')
  const target = resolveUrl(given, response.url ?? '')
  if (/\/\/(\[[^\]]*$|.*[\s<>])/.test(originOf(target))) throw new Error('the link is no URL')

  const { url, urls } = scope.config
  const own = [url, urls?.list].flatMap((one) => (typeof one === 'string' ? pairsOf(one) : []))
  const sentAnyway = [...own, ...addedByClient(read)].map(decode)
  const link = without(target, (pair) => sentAnyway.includes(decode(pair)))
  const params = {
    link: without(link, (pair) => CREDENTIAL.test(nameOf(pair))).replace(/(\/\/)[^/?]*@/, '$1'),
  }
  if (params.link !== link) unsaved.set(params, link)
  return params
}

/** A first request's body, less the fields on which the link disagrees, such as the page's number. */
function bodyBeside(pairs: string[], body: unknown): unknown {
  if (!isPlain(body)) return body
  const names = pairs.map(nameOf)
  const decoded = pairs.map(decode)
  const agrees = (name: string): boolean =>
    pairsOf(`?${serializeQuery({ [name]: body[name] })}`).every((pair) => decoded.includes(decode(pair)))
  return only(body, (name) => !names.includes(name) || agrees(name))
}

export function followLink(scope: Scope, call: Call, params: Fields): Call {
  const link = unsaved.get(params) ?? (params.link as string | undefined)
  if (link === undefined) return asSearch(scope, call)
  const first = firstRequest(scope, call)
  const base = resolveUrl(scope.config.client.baseUrl ?? '', globalThis.location?.href ?? '')
  // The client's credentials go to no other origin: the link's query is applied to the list's own URL instead.
  const isAtHome = !!originOf(link) && originOf(link) === originOf(resolveUrl(first.url, base))

  const pairs = pairsOf(link)
  const names = pairs.map(nameOf)
  const own = pairsOf(first.url).filter(
    (pair) => !pairs.some((other) => fullNameOf(other) === fullNameOf(pair)),
  )
  // Any other link may have a token that stands for the list's params, and a server may refuse them beside it.
  const needsParams = !isAtHome || isBare(names)
  const isNeeded = (name: string): boolean =>
    needsParams ? !POSITION.test(name) : CREDENTIAL.test(name) || own.map(nameOf).includes(name)
  const query = only(first.queryParams ?? {}, (name) => !names.includes(nameOf(name)) && isNeeded(name))
  return {
    ...call,
    listParams: call.params,
    url: withPairs(isAtHome ? link : first.url, [...own, ...pairs]),
    method: first.method,
    params: { ...query, ...scope.at(call.params).params },
    body: bodyBeside(pairs, first.body),
  }
}

import { DEV } from '../dev.ts'
import { invalid } from '../error.ts'
import type { NetworkRequest } from './client.ts'
import { serializeQuery } from './query.ts'

type UrlParts = Pick<
  NetworkRequest,
  'resourceUrl' | 'resourceId' | 'resource' | 'routeParams' | 'queryParams'
>

type Values = Readonly<Record<string, unknown>>

const urlParam = /:([a-z_]\w*)/gi

/** A param starts a segment, a query value or an operand, which a port and `/things:search` do not. */
const startsParam = (before: string): boolean => /(^|[/=(,.'])$/.test(before)

export const urlParamNames = (template: string): string[] =>
  [...template.matchAll(urlParam)]
    .filter(({ index }) => startsParam(template.slice(0, index)))
    .map((match) => match[1]!)

/** Encodes one path segment. URL parsers resolve `.` and `..` however they are encoded, so those are refused. */
export function segment(value: unknown, what: string): string {
  const safe =
    typeof value === 'string'
      ? !/^\.{0,2}$|\p{Cs}/u.test(value)
      : typeof value === 'number'
        ? Math.abs(value) <= Number.MAX_SAFE_INTEGER
        : typeof value === 'bigint' || typeof value === 'boolean'
  if (safe) return encodeURIComponent(value as string)
  if (value == null) throw invalid(`${what} is missing`)
  throw invalid(
    `${what} "${value as string}" cannot go in a path`,
    DEV && 'Use a safe integer, or text other than "", "." and ".."',
  )
}

/** Between quotes, text has its own quotes doubled. In parentheses it gets quotes, unless it is a GUID: OData's rules. */
function quoted(text: string, value: unknown, before: string): string {
  const doubled = text.replaceAll("'", "''")
  if (before.endsWith("'")) return doubled
  const isLiteral = /\([^)/]*$/.test(before) && typeof value === 'string'
  return isLiteral && !/^\w{8}(-\w{4}){3}-\w{12}$/.test(value) ? `'${doubled}'` : text
}

/** Fills a template's params, each encoded for its place. The fields of `key` count wherever they stand. */
export const fillUrl = (
  template: string,
  params: Values | undefined,
  name: string,
  key: Values = {},
): string =>
  template.replace(urlParam, (match, param: string, index: number) => {
    const before = template.slice(0, index)
    const isKey = Object.hasOwn(key, param)
    if (!isKey && !startsParam(before)) return match
    const value = (isKey ? key : params)?.[param]
    return quoted(segment(value, `${name}: ${redact(template)}: the URL param "${param}"`), value, before)
  })

export const pathOf = (url: string): string => url.replace(/[?#].*/s, '')

export const joinPath = (base: string, path: string): string =>
  path ? `${base.replace(/\/$/, '')}/${path.replace(/^\//, '')}` : base

const pairsIn = (url: string | undefined): string[] => url?.match(/\?([^#]+)/)?.[1]!.split('&') ?? []

/** Appends the query that the resource's URL and route hold, then `query`, whose params replace those. */
export function withQuery(path: string, { resourceUrl, resource }: UrlParts, query: string): string {
  const own = [...pairsIn(resourceUrl), ...pairsIn(resource)]
  const isReplaced = (name: string): boolean => new URLSearchParams(query).has(name)
  const kept = own.filter((pair) => ![...new URLSearchParams(pair).keys()].some(isReplaced))
  if (query) kept.push(query)
  return kept.length ? `${path}?${kept.join('&')}` : path
}

export function buildUrl(parts: UrlParts, trailingSlash?: boolean): string {
  let path = pathOf(parts.resourceUrl)
  if (parts.resourceId !== undefined) path = joinPath(path, segment(parts.resourceId, 'the id'))
  if (parts.resource) path = joinPath(path, pathOf(parts.resource))
  for (const param of parts.routeParams ?? []) path = joinPath(path, segment(param, 'the route param'))
  if (trailingSlash) path = joinPath(path, '/')
  return withQuery(path, parts, parts.queryParams ? serializeQuery(parts.queryParams) : '')
}

/** Takes out of a text the parts of its URLs that may hold a credential: user info and query. */
export const redact = (text: string): string => text.replace(/(\/\/)[^/\s]*@|\?\S+/g, '$1')

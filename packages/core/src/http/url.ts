import { invalid } from '../error.ts'
import type { NetworkRequest } from './client.ts'
import { serializeQuery } from './query.ts'

type UrlParts = Pick<
  NetworkRequest,
  'resourceUrl' | 'resourceId' | 'resource' | 'routeParams' | 'queryParams'
>

// A param starts a segment or a query value, which a port and `/things:search` do not.
const urlParam = /(^|[/=]):([a-z_]\w*)/gi

export const urlParamNames = (template: string): string[] =>
  Array.from(template.matchAll(urlParam), (match) => match[2]!)

/** Encodes one path segment. URL parsers resolve `.` and `..` however they are encoded, so those are refused. */
function segment(value: unknown, what: string): string {
  const safe =
    typeof value === 'string'
      ? !/^\.{0,2}$|\p{Cs}/u.test(value)
      : typeof value === 'number'
        ? Math.abs(value) <= Number.MAX_SAFE_INTEGER
        : typeof value === 'bigint' || typeof value === 'boolean'
  if (safe) return encodeURIComponent(value as string)
  throw invalid(
    value == null
      ? `${what} is missing`
      : `${what} "${value as string}" cannot go in a path. Use a safe integer, or text other than "", "." and ".."`,
  )
}

export const fillUrl = (
  template: string,
  params: Readonly<Record<string, unknown>> | undefined,
  name: string,
): string =>
  template.replace(
    urlParam,
    (_, before: string, param: string) =>
      before + segment(params?.[param], `${name}: ${redact(template)}: the URL param "${param}"`),
  )

export const pathOf = (url: string): string => url.replace(/[?#].*/s, '')

export const joinPath = (base: string, path: string): string =>
  path ? `${base.replace(/\/$/, '')}/${path.replace(/^\//, '')}` : base

/** Appends the query that the resource's URL and route hold, then `query`, whose params replace those. */
export function withQuery(path: string, { resourceUrl, resource }: UrlParts, query: string): string {
  const own = [resourceUrl, resource].flatMap((url) => url?.match(/\?([^#]+)/)?.[1]!.split('&') ?? [])
  const given = own.length ? new URLSearchParams(query) : undefined
  const kept = own.filter((pair) => ![...new URLSearchParams(pair).keys()].some((name) => given!.has(name)))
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

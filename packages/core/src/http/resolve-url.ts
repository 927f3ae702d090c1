// URLs are joined by hand, as RFC 3986 section 5.2 says, because React Native's `URL` only concatenates.

const PARTS = /^([a-z][a-z\d+.-]*:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?/i

/** Browsers drop tabs and line breaks, and read a backslash before the query as a slash. */
function split(url: string) {
  const clean = url
    .trim()
    .replace(/[\t\n\r]/g, '')
    .replace(/^[^?]*/, (start) => start.replace(/\\/g, '/'))
  const [, scheme = '', host = '', path = '', query] = PARTS.exec(clean) ?? []
  return { scheme, host, path, query }
}

function withoutDots(path: string): string {
  const kept: string[] = []
  for (const segment of path.replace(/(^|\/)\.\.?$/, '$&/').split('/')) {
    if (segment === '..') {
      if (kept.length > 1 || kept[0]) kept.pop()
    } else if (segment !== '.') kept.push(segment)
  }
  return kept.join('/')
}

/** Where `link` leads from `base`, with no fragment. It is relative only if both are, and is not re-encoded. */
export function resolveUrl(link: string, base: string): string {
  const to = split(link)
  const from = to.scheme || to.host ? to : split(base)
  const folder = from.path.replace(/[^/]*$/, '') || (from.host && '/')
  const path = !to.path ? from.path : from === to || to.path[0] === '/' ? to.path : folder + to.path
  const query = to.query ?? (to.path ? '' : (from.query ?? ''))
  return (to.scheme || split(base).scheme) + from.host + (withoutDots(path) || (from.host && '/')) + query
}

/** The scheme, host and port in a form that can be compared, or `''` for a relative URL. */
export function originOf(url: string): string {
  const { scheme, host } = split(url)
  return (scheme + host).toLowerCase().replace(/^(http:.*):80$|^(https:.*):443$/, '$1$2')
}

// An entity's URL can be any template or function, so it is not parsed. It is built with a marker for each field
// of the key, and becomes the pattern that a `Location` must match.
import { resolveUrl } from '../http/resolve-url.ts'
import { buildUrl, pathOf } from '../http/url.ts'
import { toKey, type Id } from '../store/ids.ts'
import type { Fields } from '../values.ts'
import { joinKey } from './composite-key.ts'
import type { Scope } from './scope.ts'
import { placeOf } from './urls.ts'

/** Digits, which every kind of URL leaves as they are. The last one is the field's index. */
const MARKER = /'?70707070(\d)'?/g

/** A URL's path, and each pair of its query, since those may come in any order. */
const piecesOf = (url: string): string[] => [pathOf(url), ...(/\?([^#]*)/.exec(url)?.[1]!.split('&') ?? [])]

/** The id of the resource's entity that `location` names, if it names one. `base` is the URL that answered. */
export function idInLocation(scope: Scope, params: Fields, location: string, base = ''): Id | undefined {
  const markers = Array.from({ length: scope.config.keyFields.length || 1 }, (_, index) => `70707070${index}`)
  const call = { handler: 'get', method: 'GET', id: toKey(markers.join()), params } as const
  const [path, ...pairs] = piecesOf(buildUrl(placeOf(scope, call))) as [string, ...string[]]
  // What comes before the collection's own name may differ, as behind a proxy or under a parent.
  const tail = path.slice(path.split(MARKER)[0]!.slice(0, -1).lastIndexOf('/') + 1)
  const given = piecesOf(resolveUrl(location, base))
  const values: unknown[] = markers.map(() => undefined)
  for (const piece of [tail, ...pairs.filter((pair) => pair.match(MARKER))]) {
    const indexes: number[] = []
    const source = piece
      .replace(/\/$/, '')
      .replace(/[^\w']/g, '\\$&')
      .replace(MARKER, (_, index: string) => (indexes.push(+index), '([^/]+?)'))
    const match = given.map((one) => new RegExp(`(?:^|/)${source}/?$`).exec(one)).find(Boolean)
    if (!match || /%(?![\da-f]{2})/i.test(match[0])) return
    indexes.forEach((index, group) => {
      const text = decodeURIComponent(match[group + 1]!)
      const isQuoted = /[(']/.test(piece) && /^'.*'$/s.test(text)
      values[index] = isQuoted ? text.slice(1, -1).replaceAll("''", "'") : toKey(text)
    })
  }
  return values.length > 1 ? joinKey(values) : (values[0] as Id | undefined)
}

import fc from 'fast-check'
import { expect, test } from 'vitest'
import { originOf, resolveUrl } from '../../src/http/resolve-url.ts'

test("a link leads where the platform's URL says", () => {
  const segments = fc.array(fc.constantFrom('a', 'b;x', '.', '..', '...', 'c%2Fd'), { maxLength: 4 })
  const link = fc
    .tuple(
      fc.constantFrom(
        '',
        '/',
        '//other.test/',
        'http://other.test:81/',
        '\\\\other.test/',
        ' /\t/other.test/',
      ),
      segments.map((names) => names.join('/')),
      fc.constantFrom('', '?', '?next=/a/../b', '?a=1#top', '#top'),
    )
    .map((parts) => parts.join(''))
  const base = fc.constantFrom('', '/', '/v1/posts', '/v1/posts/', '/v1/posts?from=/a/b#c')
  fc.assert(
    fc.property(link, base, (to, path) => {
      const from = `https://api.test${path}`
      expect(resolveUrl(to, from)).toBe(new URL(to, from).href.replace(/#.*/, ''))
    }),
    { seed: 1, numRuns: 2000 },
  )
})

test.each([
  ['?page=2', '/api/posts?page=1', '/api/posts?page=2'],
  ['Books?skip=2', 'api/Books', 'api/Books?skip=2'],
  ['../../../a', '/api/posts', '/a'],
  ['/posts', '', '/posts'],
  ['https://api.test', '/posts', 'https://api.test/'],
])('%s from the relative %s is %s', (link, base, expected) => {
  expect(resolveUrl(link, base)).toBe(expected)
})

test.each([
  ['HTTPS://API.test:443/a', 'https://api.test'],
  ['http://api.test:443?a', 'http://api.test:443'],
  ['https://other.test\\@api.test/', 'https://other.test'],
  ['https://api.test@other.test/', 'https://api.test@other.test'],
  ['/posts', ''],
])('the origin of %s is "%s"', (url, origin) => {
  expect(originOf(url)).toBe(origin)
})

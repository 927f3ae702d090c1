import { expect, test } from 'vitest'
import { nextLink } from '../../src/http/link.ts'

test.each([
  ['</p?page=1>; rel="prev", </p?page=3>; rel="next"', '/p?page=3'],
  ['</p?ids=1,2;3>; rel=next', '/p?ids=1,2;3'],
  ['<?page=2>;REL = "last  Next"', '?page=2'],
  ['</a>; title="x, </b>; rel=next \\" y"; rel=prev, </c>; rel=next ; type=x', '/c'],
  ['</a>; rel=next; anchor="/other", </b>; crossorigin; rel=next', '/b'],
  ['</a>; rel=prev; rel=next', undefined],
  ['</a>; rel="next-archive"', undefined],
  ['</a>; title=next', undefined],
  ['rel=next', undefined],
  [undefined, undefined],
])('the next link of %s is %s', (header, target) => {
  expect(nextLink(header)).toBe(target)
})

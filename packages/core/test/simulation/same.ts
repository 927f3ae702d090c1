import assert from 'node:assert/strict'

/** Whether two JSON values are equal. It runs after every step, where Node's own comparison is too slow. */
export function isSame(a, b) {
  if (a === b) return true
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false
  for (const key in a) if (!(key in b) || !isSame(a[key], b[key])) return false
  for (const key in b) if (!(key in a)) return false
  return true
}

export function assertSame(actual, expected, what = 'the cache differs from the model') {
  if (!isSame(actual, expected))
    assert.fail(`${what}\n  found    ${JSON.stringify(actual)}\n  expected ${JSON.stringify(expected)}`)
}

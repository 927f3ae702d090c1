import assert from 'node:assert/strict'

// These run at every step, where Node's own comparison and cloning are too slow.

export function copy(value) {
  if (!value || typeof value !== 'object') return value
  if (Array.isArray(value)) return value.map(copy)
  const result = {}
  for (const key in value) result[key] = copy(value[key])
  return result
}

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

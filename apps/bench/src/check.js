/** Throws unless `actual` holds everything in `expected`. Fields that a library adds are allowed. */
export function assertHolds(actual, expected, what) {
  const difference = differ(actual, expected)
  if (difference) throw new Error(`Wrong result: ${what}${difference}`)
}

function differ(actual, expected) {
  if (actual === expected) return undefined
  if (typeof expected !== 'object' || !expected) return ` is ${String(actual)}, not ${expected}`
  if (typeof actual !== 'object' || !actual) return ` is ${actual}, not an object`
  if (Array.isArray(expected) && actual.length !== expected.length) {
    return ` has ${actual.length} items, not ${expected.length}`
  }
  for (const key in expected) {
    const difference = differ(actual[key], expected[key])
    if (difference) return `.${key}${difference}`
  }
  return undefined
}

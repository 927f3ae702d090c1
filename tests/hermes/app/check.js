// Hermes has no test runner, so this is the least of one.

const tests = []

export const test = (name, run) => void tests.push({ name, run })

export function equal(actual, expected) {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value))
  if (got !== wanted) throw new Error(`got ${got}, not ${wanted}`)
}

export const failure = (promise) =>
  promise.then(
    () => Promise.reject(new Error('it did not fail')),
    (error) => error,
  )

export async function until(isDone) {
  for (let turns = 0; !isDone(); turns++) {
    if (turns > 1000) throw new Error('it never happened')
    await new Promise((resolve) => setTimeout(resolve))
  }
}

/** The last line says whether all passed. A test that hangs ends the engine without it. */
export async function runTests() {
  let failed = 0
  for (const { name, run } of tests) {
    try {
      await run()
      console.log(`  ok    ${name}`)
    } catch (error) {
      failed++
      console.log(`  FAIL  ${name}\n${error.stack}`)
    }
  }
  console.log(failed ? `${failed} failed` : `all ${tests.length} passed`)
}

import fc from 'fast-check'
import { trace } from './network.ts'

export const pick = (items, n) => items[n % items.length]

// Uniform: fast-check's bias towards the ends of a range would pick the same few ids.
const choice = fc.noBias(fc.nat(1023))

/**
 * Makes a simulation. Each run draws its `settings`, gets a world from `start`, and takes a schedule of `steps`, which
 * are given as `name: [weight, take]`. A step gets the world and three numbers to choose with.
 */
export function simulation({ settings, steps, maxLength, start }) {
  const names = Object.entries(steps).map(([name, [weight]]) => ({ weight, arbitrary: fc.constant(name) }))
  const step = fc.tuple(fc.oneof(...names), choice, choice, choice)
  const schedules = fc.array(step, { minLength: 1, maxLength, size: 'max' })

  async function play(config, schedule) {
    // Chance breaks ties between tabs and spreads retries, so a schedule repeats only if that is drawn too.
    const { random } = Math
    let state = config.luck ?? 0
    Math.random = () => (state = (state * 48_271 + 12_345) % 2_147_483_647) / 2_147_483_647
    // The apps here do on purpose what the hints of development advise against.
    const { warn } = console
    console.warn = () => {}
    try {
      await take(config, schedule)
    } finally {
      Math.random = random
      console.warn = warn
    }
  }

  async function take(config, schedule) {
    const world = await start(config)
    for (const [name, ...choices] of schedule) {
      trace.log?.(name)
      await steps[name][1](world, ...choices)
      await world.check()
    }
    trace.log?.('finish')
    await world.finish(...schedule[0].slice(1))
  }

  /** Throws with the seed and the shortest schedule that it can find, if any breaks a guarantee. */
  return async ({ from = 0, fixed = {}, replay, onProgress, ...options }) => {
    if (replay) return play(...replay)
    const pinned = Object.entries(fixed).map(([name, value]) => [name, fc.constant(value)])
    const configs = fc.record({ ...settings, luck: choice, ...Object.fromEntries(pinned) })
    let passed = 0
    const property = fc.asyncProperty(configs, schedules, async (config, schedule) => {
      await play(config, schedule)
      onProgress?.(++passed)
    })
    const result = await fc.check(property, { ...options, ...(from && { path: String(from) }) })
    if (!result.failed) return
    const { seed, numRuns, counterexample, errorInstance } = result
    throw new Error(
      `seed: ${seed}, schedule ${from + numRuns}\n${errorInstance}\n--replay '${JSON.stringify(counterexample)}'`,
    )
  }
}

import { trace } from './network.ts'
import { simulateOffline } from './offline/schedule.ts'
import { simulatePaging } from './paging/schedule.ts'
import { simulateRaces } from './races/schedule.ts'
import { simulateWrites } from './writes/schedule.ts'

/** Each simulation, with its share of the runs. An offline schedule costs about five of the others. */
const simulations = {
  races: [simulateRaces, 1],
  writes: [simulateWrites, 1],
  paging: [simulatePaging, 0.2],
  offline: [simulateOffline, 0.1],
}

/** Runs the simulations, prints what became of each, and says whether all passed. */
export async function main({ runs, seed, from, only, fixed, replay }) {
  // Most errors here are refusals that the schedule asked for, and their stacks cost more than the rest of them.
  if (replay) trace.log = console.log
  else Error.stackTraceLimit = 0
  if (only && !(only in simulations)) throw new Error(`There is no simulation named ${only}`)
  let passed = true
  for (const [name, [run, share]] of Object.entries(simulations)) {
    if (only && only !== name) continue
    const numRuns = replay ? 1 : Math.ceil(only ? runs : runs * share)
    const start = performance.now()
    try {
      const onProgress = (done) => done % 10_000 || console.log(`${name}: ${done} played`)
      await run({ numRuns, seed, from, fixed, replay, onProgress })
      const seconds = Math.round((performance.now() - start) / 1000)
      console.log(`${name}: ${numRuns} schedules on seed ${seed} with no violation, in ${seconds} s`)
    } catch (error) {
      passed = false
      console.error(`${name}: ${replay ? error.stack : error.message}`)
    }
  }
  return passed
}

import { expect, test } from 'vitest'
import { simulate } from './schedule.ts'

const numRuns = Number(process.env.SIMULATION_RUNS ?? 1000)
const seed = Number(process.env.SIMULATION_SEED ?? 1)

test(
  `${numRuns} schedules keep every guarantee, and end equal to the server with nothing left over`,
  async () => {
    await expect(simulate({ numRuns, seed })).resolves.toBeUndefined()
  },
  Math.max(numRuns * 200, 120_000),
)

import { expect, test } from 'vitest'
import { simulatePaging } from './paging/schedule.ts'
import { simulateRaces } from './races/schedule.ts'
import { simulateWrites } from './writes/schedule.ts'

test.each([
  [600, 'keep every guarantee, and end equal to the server with nothing left over', simulateRaces],
  [600, 'of writes to many entities, in any dialect, leave the server as the calls meant it', simulateWrites],
  [300, 'of paging end with each list equal to the server, or with an error', simulatePaging],
])(
  '%i schedules %s',
  async (numRuns, _, simulate) => {
    await expect(simulate({ numRuns, seed: 1 })).resolves.toBeUndefined()
  },
  300_000,
)

import { expect, test } from 'vitest'
import { simulateRaces } from './races/schedule.ts'

test('1,000 schedules keep every guarantee, and end equal to the server with nothing left over', async () => {
  await expect(simulateRaces({ numRuns: 1000, seed: 1 })).resolves.toBeUndefined()
}, 200_000)

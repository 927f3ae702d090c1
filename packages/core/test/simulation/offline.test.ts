import { expect, test } from 'vitest'
import { simulateOffline } from './offline/schedule.ts'

const PLAIN = { answers: 'whole', changes: false, debounce: false }

test('100 schedules of reloads, tabs and offline spells lose no write, double none and keep their order', async () => {
  await expect(simulateOffline({ numRuns: 100, seed: 1, fixed: PLAIN })).resolves.toBeUndefined()
}, 300_000)

test('the simulation notices a disk that forgets that a write has left', async () => {
  const forget = (disk) => {
    disk.set = (key, text) => Map.prototype.set.call(disk, key, text.replace('"sending"', '"waiting"'))
  }
  await expect(
    simulateOffline({ numRuns: 500, seed: 1, endOnFailure: true, fixed: { ...PLAIN, sabotage: forget } }),
  ).rejects.toThrow(/applied twice/)
}, 300_000)

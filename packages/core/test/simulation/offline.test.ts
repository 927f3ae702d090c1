import { expect, test } from 'vitest'
import { simulateOffline } from './offline/schedule.ts'

test('100 schedules of reloads, tabs and offline spells lose no write, double none and keep their order', async () => {
  await expect(simulateOffline({ numRuns: 100, seed: 1 })).resolves.toBeUndefined()
}, 300_000)

test('the simulation notices a disk that forgets that a write has left', async () => {
  const forget = (disk) => {
    disk.set = (key, text) => Map.prototype.set.call(disk, key, text.replace('"sending"', '"waiting"'))
  }
  await expect(
    simulateOffline({ numRuns: 500, seed: 1, endOnFailure: true, fixed: { sabotage: forget } }),
  ).rejects.toThrow(/applied twice/)
}, 300_000)

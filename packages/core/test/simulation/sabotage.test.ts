import { afterEach, expect, test, vi } from 'vitest'
import { Write } from '../../src/writes/write.ts'
import * as races from '../../src/store/race.ts'
import { Store } from '../../src/store/store.ts'
import { Table } from '../../src/store/table.ts'
import { RealIds } from '../../src/store/real-ids.ts'
import * as verdicts from '../../src/writes/verdict.ts'
import { simulateRaces } from './races/schedule.ts'
import { simulateWrites } from './writes/schedule.ts'

// These reach inside on purpose: a simulation that passes a broken cache proves nothing.
const { exact } = Table.prototype

const sabotages = {
  // No read is known to be in flight, so nothing is remembered for one to lose to.
  clock: () =>
    vi.spyOn(Store.prototype, 'openRead').mockImplementation(function () {
      return this.stamp()
    }),
  tombstones: () =>
    vi.spyOn(Table.prototype, 'exact').mockImplementation(function (id) {
      const entry = exact.call(this, id)
      if (entry.base === null) entry.base = undefined
      return entry
    }),
  // A row that replaced another no longer speaks for the fields that it left out.
  'rank of a replacement': () => {
    const { mergeContested } = races
    vi.spyOn(races, 'mergeContested').mockImplementation((entry, ...rest) => {
      const race = entry.table.store.races.get(entry) ?? {}
      const { floor } = race
      race.floor = -Infinity
      const merged = mergeContested(entry, ...rest)
      race.floor = floor
      return merged
    })
  },
  // Every write believes that it is first in its entity's queue.
  'write queue': () =>
    vi.spyOn(Write.prototype, 'hasTurn', 'get').mockImplementation(function () {
      return !this.waiting.size
    }),
  'id rewriting': () => {
    const { swap } = RealIds.prototype
    vi.spyOn(RealIds.prototype, 'swap').mockImplementation(function (temp, id) {
      swap.call(this, temp, id)
      return id
    })
  },
}

afterEach(() => vi.restoreAllMocks())

test.each(Object.keys(sabotages))(
  'the simulation fails, and prints its seed, without the %s',
  async (mechanism) => {
    sabotages[mechanism]()
    await expect(simulateRaces({ numRuns: 1000, seed: 1, endOnFailure: true })).rejects.toThrow(
      /seed: 1,[^]*AssertionError/,
    )
  },
)

test('the simulation of dialects fails if the cache is certain of whatever it fills in', async () => {
  const { verdictOf } = verdicts
  vi.spyOn(verdicts, 'verdictOf').mockImplementation((evidence) => ({
    ...verdictOf(evidence),
    isCertain: true,
  }))
  await expect(simulateWrites({ numRuns: 1000, seed: 1, endOnFailure: true })).rejects.toThrow(
    /differs from the server/,
  )
})

import assert from 'node:assert/strict'
import { batchesOf } from '../../src/reads/batch.ts'
import { flightsOf } from '../../src/reads/flight.ts'
import { backlogOf } from '../../src/reads/revalidate.ts'
import { runtimeOf } from '../../src/requests/runtime.ts'

/** With nothing in flight and nothing observed, only data may remain. */
export function checkNothingLeft({ cache, clock, online, config }) {
  const runtime = runtimeOf(cache)
  const { store } = runtime
  const sizes = {
    reads: store.reads,
    races: store.races,
    changes: store.changes,
    timers: clock.timers,
    online: online.listeners,
  }
  for (const [name, set] of Object.entries(sizes)) assert.equal(set.size, 0, `${name} are left over`)
  let rows = 0
  for (const table of store.tables.values()) {
    const { stale, callbacks } = backlogOf(table)
    for (const [name, set] of Object.entries({
      flights: flightsOf(table),
      batches: batchesOf(table),
      open: runtime.requests.of(table),
      stale,
      pending: table.pending,
    }))
      assert.equal(set.size, 0, `${name} are left over`)
    assert.equal(callbacks.length, 0)
    for (const temp of table.temps.values()) assert.notEqual(temp.real, undefined)
    for (const query of table.queries.values()) assert(!query.loading && !query.pending?.size)
    for (const entry of table.entries.values()) {
      const { base, row, extra, dependents } = entry
      if (extra?.guess) assert.deepEqual(row, entry.believed)
      else assert.equal(row, base)
      const isPending = extra?.writes || extra?.meta?.write.pending || extra?.meta?.read.pending
      assert(!isPending, `${table.name} ${entry.id} still counts a request`)
      assert(base || dependents, 'a tombstone or a stub that nothing refers to is left over')
      if (base && entry.response !== store.newest) rows++
    }
  }
  if (config.evicting) assert(rows <= (config.maxIdle ?? 0), `${rows} idle rows are left`)
}

import { rejects } from 'node:assert/strict'
import { setImmediate as nextTask } from 'node:timers/promises'
import { assertHolds } from '../check.js'
import { flatTable } from '../data.js'

async function timeEdits(open, table, watchers, meter) {
  const watched = table.spread(watchers)
  const ids = watched.map((row) => row[table.key])
  const seen = []
  let calls = 0
  const cache = await meter.held({
    rehearse: () => open(table.excerpt()),
    async build() {
      const opened = await open(table)
      ids.forEach((id, i) =>
        opened.watch(id, (row) => {
          seen[i] = row
          calls++
        }),
      )
      return opened
    },
  })

  calls = 0
  await meter.timeEach({
    run(step) {
      const i = step % ids.length
      cache.edit(ids[i], (watched[i].name = `Name ${step}`))
    },
    check(steps) {
      assertHolds(calls, steps, 'the number of notifications')
      assertHolds(seen.slice(0, steps), watched.slice(0, steps), 'watched rows')
    },
  })
}

export const edit = (contender, job, meter) =>
  timeEdits(contender.flat, flatTable(job, contender.typenames), job.watchers, meter)

export const redux = (contender, job, meter) => timeEdits(contender.redux, flatTable(job), 1, meter)

export async function patch(contender, job, meter) {
  const table = flatTable(job, contender.typenames)
  const stored = new Map(table.spread(job.watchers).map((row) => [row[table.key], row]))
  const ids = [...stored.keys()]
  const server = async (id, name) => {
    if (name === 'Refused') throw new Error('The server refused the write')
    const row = stored.get(id)
    row.name = name
    row.revision++
    return { ...row }
  }

  const seen = new Map()
  let optimistic = 0
  const cache = await meter.held({
    rehearse: () => contender.flat(table.excerpt(), server),
    async build() {
      const opened = await contender.flat(table, server)
      for (const [id, { name }] of stored) {
        let last = { name, revision: 0 }
        opened.watch(id, (row) => {
          // Only the server raises `revision`, so a new name without it was shown ahead of the answer.
          if (row.name !== last.name && row.revision === last.revision) optimistic++
          seen.set(id, (last = row))
        })
      }
      return opened
    },
  })
  const checkConfirmed = () => {
    for (const [id, row] of stored) if (row.revision > 0) assertHolds(seen.get(id), row, `row ${id}`)
  }

  await meter.timeEach({
    run: (step) => cache.patch(ids[step % ids.length], `Name ${step}`),
    check(steps) {
      assertHolds(optimistic, steps, 'the number of optimistic notifications')
      checkConfirmed()
    },
  })

  await rejects(cache.patch(ids[0], 'Refused'))
  await nextTask()
  checkConfirmed()
}

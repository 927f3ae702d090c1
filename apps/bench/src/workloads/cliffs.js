// Each probe builds up a crowd of something and returns the step that works through it and checks it.
// Both halves are timed; the heap is read between them.
import { assertHolds } from '../check.js'

const LIST_LENGTH = 10
const range = (length) => Array.from({ length }, (_, i) => i)

/** Rows in groups, served by a client whose answers to writes wait for `release()`. */
async function openRows(contender, count) {
  const stored = range(count).map((id) => ({
    id,
    name: '',
    group: Math.floor(id / LIST_LENGTH),
    revision: 0,
  }))
  const groups = range(Math.ceil(count / LIST_LENGTH)).map((group) =>
    stored.slice(group * LIST_LENGTH, (group + 1) * LIST_LENGTH),
  )
  const { promise: released, release } = gate()
  const rows = contender.resource({
    matches: (row, { group }) => group === undefined || row.group === group,
    async respond({ resourceId, queryParams, body }) {
      if (!body) return (groups[queryParams?.group] ?? stored).map((row) => ({ ...row }))
      await released
      if (resourceId === undefined) return { ...body, id: count++ }
      const row = stored[resourceId]
      return { ...Object.assign(row, body, { revision: row.revision + 1 }) }
    },
  })
  return { rows, api: rows.getApiHandlers(), release, stored }
}

function gate() {
  let release
  const promise = new Promise((resolve) => (release = resolve))
  return { promise, release }
}

/** Subscribes to every view. `close()` unsubscribes, and returns the data that each one heard last. */
function observe(views) {
  const heard = views.map(() => undefined)
  const stops = views.map((view, i) => view.subscribe((state) => (heard[i] = state.data)))
  return {
    close() {
      for (const stop of stops) stop()
      return heard
    },
  }
}

async function openLists(rows, count) {
  const views = range(count).map((group) => rows.list({ group }))
  const lists = observe(views)
  await Promise.all(views.map((view) => view.load()))
  return lists
}

function assertEach(items, expected, what) {
  items.forEach((item, i) => assertHolds(item, expected(i), `${what} ${i}`))
}

const probe = (rowCount, build) =>
  async function measure(contender, { size }, meter) {
    const prepare = () => openRows(contender, rowCount(size))
    const source = await prepare()
    const finish = await meter.held({
      rehearse: async () => (await build(await openRows(contender, rowCount(2)), 2))(),
      build: () => build(source, size),
    })
    const check = await finish()
    check()
    await meter.time({
      prepare,
      run: async (fresh) => (await build(fresh, size))(),
      check: (checkSample) => checkSample(),
    })
  }

const crowdOnOneRow = (options) =>
  probe(
    () => 1,
    async ({ rows, api }, size) => {
      await api.list()
      const items = observe(range(size).map(() => rows.item(0, options)))
      return () => {
        rows.forceUpdate({ id: 0, name: 'Edited' })
        const heard = items.close()
        return () => assertEach(heard, () => ({ name: 'Edited' }), 'subscriber')
      }
    },
  )

export const subscribersOfOneRow = crowdOnOneRow({})
export const pollersOfOneRow = crowdOnOneRow({ poll: 3_600_000 })

export const subscribers = probe(
  (size) => size,
  async ({ rows, api }, size) => {
    await api.list()
    const items = observe(range(size).map((id) => rows.item(id)))
    return () => {
      for (const id of range(size)) rows.forceUpdate({ id, name: 'Edited' })
      const heard = items.close()
      return () => assertEach(heard, (id) => ({ id, name: 'Edited' }), 'subscriber')
    }
  },
)

export const lists = probe(
  (size) => size * LIST_LENGTH,
  async ({ rows, api, release }, size) => {
    const opened = await openLists(rows, size)
    return async () => {
      release()
      await api.patch(0, { group: size - 1 })
      const heard = opened.close()
      const length = (group) => LIST_LENGTH - Number(group === 0) + Number(group === size - 1)
      return () => assertEach(heard, (group) => ({ length: length(group) }), 'list')
    }
  },
)

export const pendingOnOneRow = probe(
  () => 1,
  async ({ rows, api, release }, size) => {
    await api.list()
    const items = observe([rows.item(0)])
    const writes = range(size).map((n) => api.patch(0, { name: `Name ${n}` }))
    return async () => {
      release()
      await Promise.all(writes)
      const heard = items.close()
      return () => assertHolds(heard, [{ name: `Name ${size - 1}`, revision: size }], 'row')
    }
  },
)

export const pendingCreates = probe(
  (size) => size,
  async ({ rows, api, release }, size) => {
    await api.list()
    const list = observe([rows.list()])
    const writes = range(size).map((n) => api.create({ name: `Name ${n}` }))
    return async () => {
      release()
      await Promise.all(writes)
      const [heard] = list.close()
      return () =>
        assertHolds(
          heard,
          range(size * 2).map((id) => ({ id })),
          'list',
        )
    }
  },
)

export const pending = probe(
  (size) => size,
  async ({ rows, api, release }, size) => {
    await api.list()
    const items = observe(range(size).map((id) => rows.item(id)))
    const writes = range(size).map((id) => api.patch(id, { name: 'Edited' }))
    return async () => {
      release()
      await Promise.all(writes)
      const heard = items.close()
      return () => assertEach(heard, (id) => ({ id, name: 'Edited', revision: 1 }), 'row')
    }
  },
)

export const changes = probe(
  (size) => size,
  async ({ rows, api, release, stored }, size) => {
    const view = rows.list()
    await view.load()
    const heard = []
    const stop = view.subscribe((state) => heard.push(state.data))
    const edit = { name: 'Edited' }
    const write = api.patch(0, edit, { changes: range(size).map((id) => rows.change(id, edit)) })
    const shown = [...heard]
    return async () => {
      for (const row of stored) Object.assign(row, edit)
      release()
      await write
      const confirmed = await view.load()
      stop()
      return () => {
        const edited = range(size).map((id) => ({ id, ...edit }))
        assertHolds(shown, [edited], 'the notifications of the pending write')
        assertHolds(confirmed, edited, 'list')
      }
    }
  },
)

export const combined = probe(
  (size) => size * LIST_LENGTH,
  async ({ rows, api, release }, size) => {
    const opened = await openLists(rows, size)
    const items = observe(range(size * LIST_LENGTH).map((id) => rows.item(id)))
    const writes = range(size).map((group) => api.patch(group * LIST_LENGTH, { name: 'Edited' }))
    return async () => {
      release()
      await Promise.all(writes)
      const heardLists = opened.close()
      const heardItems = items.close()
      const edited = (group) => ({ id: group * LIST_LENGTH, name: 'Edited', revision: 1 })
      return () => {
        assertEach(heardLists, (group) => ({ length: LIST_LENGTH, 0: edited(group) }), 'list')
        const written = heardItems.filter((_, id) => id % LIST_LENGTH === 0)
        assertEach(written, edited, 'row')
      }
    }
  },
)

import fc from 'fast-check'
import { expect, test } from 'vitest'
import { OfflineWorld } from './offline-world.ts'
import { pick } from './simulation.ts'

// A schedule here costs about ten of the others.
const numRuns = Math.ceil(Number(process.env.SIMULATION_RUNS ?? 1000) / 10)
const seed = Number(process.env.SIMULATION_SEED ?? 1)

const FATES = ['ok', 'ok', 'ok', 'ok', 'refused', 'never arrives', 'answer lost']

/** An id that the tab shows, and more often a recent one, so that writes pile up on temporary ids. */
function idIn(app, table, n) {
  const ids = app.resources[table].list().getState().ids ?? []
  return pick([table === 'tasks' ? 3 : 1, ...ids, ...ids.slice(-2), ...ids.slice(-1)], n)
}

const write = (method) => (world, a, b, c) => {
  const app = pick(world.apps, a)
  if (!app) return
  const table = method === 'toggle' ? 'tasks' : pick(['tasks', 'tasks', 'projects'], a >> 2)
  const text = `write ${world.deeds.length}`
  const fields =
    table === 'tasks'
      ? { title: text, done: c % 2 === 0, projectId: idIn(app, 'projects', c >> 1) }
      : { name: text, color: text }
  const body = {
    create: fields,
    put: fields,
    patch: Object.fromEntries([pick(Object.entries(fields), c >> 4)]),
  }
  world.write(app, table, method, idIn(app, table, b), body[method])
}

/** Each step, with how often it is taken. */
const steps = {
  create: [4, write('create')],
  patch: [4, write('patch')],
  put: [1, write('put')],
  toggle: [2, write('toggle')],
  delete: [1, write('delete')],
  disk: [16, ({ browser: { jobs } }, a) => jobs.length && jobs.splice(a % jobs.length, 1)[0].run()],
  message: [8, ({ browser }, a) => browser.mail.length && browser.deliver(pick(browser.mail, a))],
  settle: [8, (world) => world.settleLocally()],
  serve: [
    12,
    (world, a, b) => {
      const exchange = world.online.get() && pick(world.network.unserved, a)
      if (exchange) world.serve(exchange, pick(FATES, b))
    },
  ],
  deliver: [12, ({ network }, a) => network.served.length && network.deliver(pick(network.served, a))],
  connection: [3, (world, a) => world.online.set(a % 3 > 0)],
  open: [2, (world) => world.apps.length < 3 && world.open()],
  close: [1, (world, a, b) => world.apps.length && world.close(pick(world.apps, a), b % 2)],
  reload: [
    2,
    (world, a, b) => {
      if (world.apps.length) world.close(pick(world.apps, a), b % 2)
      world.open()
    },
  ],
  refetch: [
    2,
    (world, a, b) => void pick(world.apps, a)?.resources[pick(['tasks', 'projects'], b)].list().refetch(),
  ],
  wait: [2, (world) => world.clock.tick()],
}

const choice = fc.noBias(fc.nat(1023))
const name = fc.oneof(
  ...Object.entries(steps).map(([name, [weight]]) => ({ weight, arbitrary: fc.constant(name) })),
)
const schedule = fc.array(fc.tuple(name, choice, choice, choice), {
  minLength: 1,
  maxLength: 120,
  size: 'max',
})
const config = fc.record({
  keyed: fc.boolean(),
  maxIdle: fc.constantFrom(undefined, 0),
  generateId: fc.boolean(),
  answers: fc.constantFrom('whole', 'whole', 'terse', 'versioned'),
})

function simulate(options, sabotage?) {
  const property = fc.asyncProperty(config, schedule, async (settings, taken) => {
    const world = new OfflineWorld({ ...settings, [settings.answers]: true })
    sabotage?.(world.browser.disk)
    world.open()
    await world.check()
    await world.settleLocally()
    for (const [name, ...choices] of taken) {
      await steps[name][1](world, ...choices)
      await world.check()
    }
    await world.finish()
  })
  return fc.assert(property, { includeErrorInReport: true, ...options })
}

test(
  `${numRuns} schedules of reloads, tabs and offline spells lose no write, double none and keep their order`,
  async () => {
    await expect(simulate({ numRuns, seed })).resolves.toBeUndefined()
  },
  Math.max(numRuns * 1000, 300_000),
)

test('the simulation notices a disk that forgets that a write has left', async () => {
  const forget = (disk) => {
    disk.set = (key, text) => Map.prototype.set.call(disk, key, text.replace('"sending"', '"waiting"'))
  }
  await expect(simulate({ numRuns: 500, seed: 1, endOnFailure: true }, forget)).rejects.toThrow(
    /applied twice/,
  )
}, 300_000)

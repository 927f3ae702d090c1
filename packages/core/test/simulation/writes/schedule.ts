import fc from 'fast-check'
import { pick, simulation } from '../steps.ts'
import { calls, entityOf } from './calls.ts'
import { World } from './world.ts'

const FATES = ['ok', 'ok', 'ok', 'ok', 'ok', 'refused', 'never arrives', 'answer lost']

/** Each step, with how often it is taken. */
const steps = {
  ...calls,
  subscribe: [5, (world, a, b) => world.watch(a, b)],
  unsubscribe: [1, ({ watched }, a) => watched.length && watched.splice(a % watched.length, 1)[0].stop()],
  refetch: [2, (world, a) => world.watched.length && world.read(pick(world.watched, a).view.refetch())],
  loadNext: [1, (world) => world.watched.forEach(({ view }) => view.loadNext && world.read(view.loadNext()))],
  push: [
    1,
    (world, a, b) => {
      const task = world.config.pushes && entityOf(world, 'tasks', a)
      if (task) world.push(task.uid, { order: (b % 5) + world.unique() / 1000 })
    },
  ],
  serve: [
    14,
    (world, a, b) => {
      const exchange = pick(world.network.unserved, a)
      if (exchange) world.serve(exchange, world.config.lossy ? pick(FATES, b) : 'ok')
    },
  ],
  deliver: [14, (world, a) => world.network.served.length && world.deliver(pick(world.network.served, a))],
  wait: [2, (world) => world.clock.tick()],
  hide: [1, ({ focus }, a) => a % 2 && (focus.set(false), focus.set(true))],
}

const sometimes = fc.constantFrom(false, false, true)

/** What the server is like, and what the app does. A run has only some of them, so that their races are dense. */
const TRAITS = [
  ...['versioned', 'renames', 'cascade', 'writeOnly', 'mergingPut', 'deepPatch', 'pushes', 'lossy'],
  ...['bulk', 'changes', 'nested', 'debounce', 'matches', 'generateId', 'batch', 'evicting'],
]

const settings = {
  answers: fc.constantFrom('whole', 'whole', 'empty', 'acknowledgement', 'accepted'),
  traits: fc
    .tuple(...TRAITS.map(() => fc.noBias(sometimes)))
    .map((drawn) => TRAITS.filter((_, n) => drawn[n])),
  /** Whether the app starts with the lists loaded. */
  isWarm: fc.boolean(),
  paged: fc.boolean(),
  /** Whether the checks leave `getState` alone, since the cache may make its rows only when it is asked for them. */
  viewsOnly: fc.boolean(),
}

async function start(drawn) {
  const config = { ...drawn, ...Object.fromEntries(drawn.traits.map((trait) => [trait, true])) }
  // A server that makes slugs does not keep the client's ids.
  if (config.renames) config.generateId = false
  const world = new World(config)
  if (config.isWarm) {
    for (const resource of Object.values(world.resources)) world.read(resource.list().load())
    await world.quieten()
  }
  return world
}

export const simulateWrites = simulation({ settings, steps, maxLength: 40, start })

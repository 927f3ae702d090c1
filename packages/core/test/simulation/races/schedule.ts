import fc from 'fast-check'
import { World } from './world.ts'
import { pick, simulation } from '../steps.ts'

const TABLES = ['tasks', 'tasks', 'projects']
const LISTS = [
  undefined,
  undefined,
  { done: true },
  { done: false, sort: 'order' },
  { sort: 'order', page: 2, size: 2 },
]
const PAGES = [{ sort: 'pages' }, { sort: 'pages', done: true }]
const FATES = ['ok', 'ok', 'ok', 'ok', 'ok', 'ok', 'refused', 'never arrives', 'answer lost']

/** Recent ids more often than old ones, so that calls pile up on entities that are still being created. */
const idOf = (sim, table, n) => pick([...sim.ids[table], ...sim.ids[table].slice(-2)], n)

function fieldsOf(sim, table, n, all = false) {
  const unique = sim.unique()
  const fields =
    table === 'projects'
      ? { name: `p${unique}`, color: `c${unique}` }
      : {
          title: `t${unique}`,
          done: n % 2 === 0,
          order: (n % 7) + unique / 1000,
          projectId: idOf(sim, 'projects', n >> 1),
        }
  // A field that comes and goes, which an old answer must not bring back.
  if (sim.config.replacing && table === 'tasks' && !all && n % 3 === 0) return { note: `n${unique}` }
  return all ? fields : Object.fromEntries([pick(Object.entries(fields), n >> 3)])
}

function viewOf(sim, a, b) {
  const table = pick(TABLES, a)
  const resource = sim.resources[table]
  const include = b % 3 === 0 ? (table === 'tasks' ? { project: true } : { tasks: true }) : undefined
  const kind = pick(
    table === 'tasks' ? ['item', 'list', 'list', sim.config.paged ? 'pages' : 'list'] : ['item', 'list'],
    a >> 2,
  )
  if (kind === 'item') {
    const id = idOf(sim, table, b >> 2)
    return { table, kind, id, include, view: resource.item(id, { include }) }
  }
  const params = table === 'tasks' ? pick(kind === 'list' ? LISTS : PAGES, b >> 2) : undefined
  return { table, kind, params, include, view: resource[kind](params, { include }) }
}

const write = (method, all?) => (sim, a, b, c) => {
  const table = method === 'TOGGLE' ? 'tasks' : pick(TABLES, a)
  const body = method === 'DELETE' || method === 'TOGGLE' ? undefined : fieldsOf(sim, table, c, all)
  sim.write(table, method, method === 'POST' ? undefined : idOf(sim, table, b), body, a % 5 > 0)
}

/** Each step, with how often it is taken. */
const steps = {
  subscribe: [5, (sim, a, b) => sim.watch(viewOf(sim, a, b))],
  unsubscribe: [1, (sim, a) => sim.watched.length && sim.watched.splice(a % sim.watched.length, 1)[0].stop()],
  refetch: [2, (sim, a) => sim.watched.length && sim.call(pick(sim.watched, a).view.refetch())],
  loadNext: [2, (sim) => sim.watched.forEach(({ view }) => view.loadNext && sim.call(view.loadNext()))],
  get: [
    2,
    (sim, a, b, c) => {
      const table = pick(TABLES, a)
      for (const n of c % 2 ? [b] : [b, c])
        sim.call(sim.resources[table].getApiHandlers().get(idOf(sim, table, n)))
    },
  ],
  list: [2, (sim, a) => sim.call(sim.resources.tasks.getApiHandlers().list(pick(LISTS, a)))],
  create: [3, write('POST', true)],
  patch: [4, write('PATCH')],
  put: [1, write('PUT', true)],
  toggle: [1, write('TOGGLE')],
  delete: [2, write('DELETE')],
  push: [
    2,
    (sim, a, b, c) => {
      const table = pick(TABLES, a)
      const kind = pick(['create', 'edit', 'edit', 'delete'], a >> 2)
      const fields = kind === 'delete' ? undefined : fieldsOf(sim, table, c, kind === 'create')
      if (fields?.projectId) fields.projectId = 1 + (c % 2)
      sim.push(table, kind === 'create' ? undefined : idOf(sim, table, b), fields)
    },
  ],
  serve: [
    12,
    (sim, a, b) => {
      const exchange = pick(sim.network.unserved, a)
      if (!exchange) return
      const isRead = exchange.request.method === 'GET'
      const fate = isRead && !sim.config.readsFail ? 'ok' : pick(FATES, b)
      sim.network.serve(exchange, fate)
    },
  ],
  deliver: [12, (sim, a) => sim.network.served.length && sim.deliver(pick(sim.network.served, a))],
  wait: [2, (sim) => sim.clock.tick()],
  clear: [1, (sim, a) => a % 4 === 0 && sim.clear()],
}

const settings = {
  matches: fc.boolean(),
  generateId: fc.boolean(),
  batch: fc.boolean(),
  paged: fc.boolean(),
  evicting: fc.boolean(),
  maxIdle: fc.nat(4),
  readsFail: fc.boolean(),
  answers: fc.constantFrom('whole', 'whole', 'terse', 'versioned', 'replacing'),
}

const start = (drawn) => new World({ ...drawn, [drawn.answers]: true })

export const simulateRaces = simulation({ settings, steps, maxLength: 80, start })

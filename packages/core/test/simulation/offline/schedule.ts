import fc from 'fast-check'
import { OfflineWorld } from './world.ts'
import { pick, simulation } from '../steps.ts'

const FATES = ['ok', 'ok', 'ok', 'ok', 'refused', 'never arrives', 'answer lost']

/** An id that the tab shows, and more often a recent one, so that writes pile up on temporary ids. */
function idIn(app, table, n) {
  const ids = app.resources[table].list().getState().ids ?? []
  return pick([table === 'tasks' ? 3 : 1, ...ids, ...ids.slice(-2), ...ids.slice(-1)], n)
}

/** A step that one of the open tabs takes, with new values for an entity of the given table or of either. */
const inTab = (take, only?) => (world, a, b, c) => {
  const app = pick(world.apps, a)
  if (!app) return
  const table = only ?? pick(['tasks', 'tasks', 'projects'], a >> 2)
  const text = `write ${world.deeds.length}`
  const fields =
    table === 'tasks'
      ? { title: text, done: c % 2 === 0, projectId: idIn(app, 'projects', c >> 1) }
      : { name: text, color: text }
  take(world, app, { table, id: idIn(app, table, b) }, fields, c >> 4)
}

const create = inTab((world, app, { table }, fields) =>
  world.write(app, { table, method: 'create', projectId: fields.projectId }, (api) =>
    api.create({ ...fields, uid: `u${world.deeds.length}` }),
  ),
)

const edit = (method) =>
  inTab((world, app, entity, fields, n) => {
    const body = method === 'put' ? fields : Object.fromEntries([pick(Object.entries(fields), n)])
    world.write(app, { ...entity, method, projectId: body.projectId }, (api) => api[method](entity.id, body))
  })

const remove = inTab((world, app, entity) =>
  world.write(app, { ...entity, method: 'delete' }, (api) => api.delete(entity.id)),
)

const toggle = inTab((world, app, entity) => {
  const optimistic = (task) => ({ ...task, done: !task.done })
  world.write(app, { ...entity, method: 'toggle' }, (api) => api.with({ optimistic }).toggle(entity.id))
}, 'tasks')

/** One request that changes two tasks. */
const bulk = inTab((world, app, entity, { title }, n) => {
  if (!world.config.changes) return
  const ids = [...new Set([entity.id, idIn(app, 'tasks', n)])]
  const targets = ids.map((id) => ({ table: 'tasks', id }))
  const changes = ids.map((id) =>
    app.resources.tasks.change(id, n % 2 ? { title } : (task) => ({ ...task, title })),
  )
  world.write(app, { table: 'tasks', method: 'bulk', targets }, (api) =>
    api.with({ changes }).bulk(ids.map((id) => ({ id, title }))),
  )
}, 'tasks')

/** One request that changes an entity of each resource. */
const move = inTab((world, app, entity, { title: name, projectId }) => {
  if (!world.config.changes) return
  const { projects, tasks } = app.resources
  const targets = [entity, { table: 'projects', id: projectId }]
  const changes = [tasks.change(entity.id, { projectId }), projects.change(projectId, { name })]
  world.write(app, { ...entity, method: 'move', targets }, (api) =>
    api.with({ changes }).move(entity.id, { projectId, name }),
  )
}, 'tasks')

/** A burst of debounced patches, which is one write to the server, and can be undone until it leaves. */
const type = inTab((world, app, entity, { projectId: _projectId, ...fields }, n) => {
  if (!world.config.debounce) return
  const controller = new AbortController()
  const options = { debounce: pick([5, 300], n), signal: controller.signal }
  world.write(app, { ...entity, method: 'type', fields, undo: () => controller.abort() }, (api) =>
    Promise.all(
      Object.entries(fields).map(([field, value]) => api.patch(entity.id, { [field]: value }, options)),
    ),
  )
})

function undo(world, a, b) {
  const deeds = pick(world.apps, a)?.deeds.filter((deed) => deed.undo) ?? []
  pick(deeds, b)?.undo()
}

/** Each step, with how often it is taken. */
const steps = {
  create: [4, create],
  patch: [4, edit('patch')],
  put: [1, edit('put')],
  toggle: [2, toggle],
  delete: [1, remove],
  bulk: [2, bulk],
  move: [1, move],
  type: [2, type],
  undo: [1, undo],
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

const settings = {
  keyed: fc.boolean(),
  maxIdle: fc.constantFrom(undefined, 0),
  generateId: fc.boolean(),
  answers: fc.constantFrom('whole', 'whole', 'empty', 'acknowledgement'),
  versioned: fc.constantFrom(false, false, true),
  changes: fc.boolean(),
  debounce: fc.boolean(),
  lockless: fc.constantFrom(false, false, false, true),
}

async function start(drawn) {
  const world = new OfflineWorld(drawn)
  drawn.sabotage?.(world.browser.disk)
  world.open()
  await world.check()
  await world.settleLocally()
  return world
}

export const simulateOffline = simulation({ settings, steps, maxLength: 120, start })

import { pick } from '../steps.ts'

/** An entity that the app knows, and more often a recent one, so that calls pile up on those still being created. */
export function entityOf(world, table, n) {
  const known = [...world.ids[table]]
  const [uid, id] = pick([...known, ...known.slice(-1)], n) ?? []
  return uid && { table, uid, id }
}

/** Up to three tasks, each once. */
function tasksOf(world, n) {
  const tasks = [n, n >> 2, n >> 4].map((one) => entityOf(world, 'tasks', one)).filter(Boolean)
  return [...new Map(tasks.map((task) => [task.uid, task])).values()]
}

/** A new value for each field, as the app means it: `owner` is a project's `uid`. */
function valuesOf(world, table, n) {
  const unique = world.unique()
  if (table === 'projects') return { name: `n${unique}`, color: `c${unique}` }
  const owner = entityOf(world, 'projects', n >> 1)?.uid
  const place = { shelf: `s${unique}`, box: `b${unique}` }
  return { title: `t${unique}`, order: (n % 5) + unique / 1000, done: n % 2 === 0, place, owner }
}

const only = (fields, ...names) => Object.fromEntries(names.map((name) => [name, fields[name]]))

const bodyOf = (world, { owner, ...fields }, secret?) => ({
  ...fields,
  ...(owner && { projectId: world.ids.projects.get(owner) }),
  ...(secret && { secret }),
})

const tableOf = (n) => pick(['tasks', 'tasks', 'tasks', 'projects'], n)
const apiOf = (world, table) => world.resources[table].getApiHandlers()
const secretOf = (world, n) =>
  world.config.writeOnly && n % 3 === 0 ? `secret-${world.unique()}.` : undefined

/** The changes that describe a call's effects, some as fields and some as functions. */
const changesOf = (world, effects, n) =>
  effects.map((effect) => {
    const { table, id, fields } = effect
    const body = fields && bodyOf(world, fields)
    effect.isComputed = n % 2 === 1 && !!body
    return world.resources[table].change(id, effect.isComputed ? (entity) => ({ ...entity, ...body }) : body)
  })

function create(world, a, _b, c) {
  const table = tableOf(a)
  const uid = `u${world.unique()}`
  const fields = { ...valuesOf(world, table, c), uid }
  const secret = secretOf(world, a >> 2)
  const effects = [{ table, uid, fields, creates: true, isNamed: true }]
  return world.write({ name: 'create', effects, secret }, (options) =>
    apiOf(world, table).create(bodyOf(world, fields, secret), options),
  )
}

function patch(world, a, b, c) {
  const entity = entityOf(world, tableOf(a), b)
  if (!entity) return
  const values = valuesOf(world, entity.table, c)
  const fields = only(values, pick(Object.keys(values), c >> 3))
  if (fields.place && world.config.deepPatch) fields.place = only(fields.place, 'box')
  const secret = secretOf(world, a >> 2)
  return world.write({ name: 'patch', effects: [{ ...entity, fields, isNamed: true }], secret }, (options) =>
    apiOf(world, entity.table).patch(entity.id, bodyOf(world, fields, secret), options),
  )
}

function put(world, a, b, c) {
  const entity = entityOf(world, tableOf(a), b)
  if (!entity) return
  const values = { ...valuesOf(world, entity.table, c), uid: entity.uid }
  const isShort = world.config.mergingPut && c % 4 > 0
  const fields = isShort ? only(values, pick(Object.keys(values).slice(0, 2), c >> 3)) : values
  const effects = [{ ...entity, fields, replaces: true, isNamed: true }]
  return world.write({ name: 'put', effects }, (options) =>
    apiOf(world, entity.table).put(entity.id, bodyOf(world, fields), options),
  )
}

function remove(world, a, b) {
  const entity = entityOf(world, world.config.cascade ? pick(['tasks', 'projects'], a) : tableOf(a), b)
  // Each task needs a project.
  if (!entity || (entity.table === 'projects' && entity.uid === 'a')) return
  return world.write({ name: 'delete', effects: [{ ...entity, fields: null, isNamed: true }] }, (options) =>
    apiOf(world, entity.table).delete(entity.id, options),
  )
}

function type(world, a, b, c) {
  const entity = world.config.debounce && entityOf(world, tableOf(a), b % 2)
  if (!entity) return
  const values = valuesOf(world, entity.table, c)
  const fields = only(values, pick(Object.keys(values).slice(0, 2), c >> 3))
  const controller = new AbortController()
  const options = { debounce: pick([0, 300, 300], a >> 2), signal: controller.signal }
  const effects = [{ ...entity, fields, isNamed: true }]
  return world.write({ name: 'type', effects, isDebounced: true, undo: () => controller.abort() }, () =>
    apiOf(world, entity.table).patch(entity.id, fields, options),
  )
}

/** A delete that waits, so that the user can take it back. */
function discard(world, _a, b) {
  const entity = world.config.debounce && entityOf(world, 'tasks', b)
  if (!entity) return
  const controller = new AbortController()
  const effects = [{ ...entity, fields: null, isNamed: true }]
  return world.write({ name: 'discard', effects, undo: () => controller.abort() }, (options) =>
    apiOf(world, 'tasks').delete(entity.id, { ...options, debounce: 5000, signal: controller.signal }),
  )
}

function undo(world, a) {
  const call = pick(
    world.pending.filter((one) => one.undo && !one.exchange),
    a,
  )
  if (!call) return
  call.isUndone = true
  call.undo()
}

/** One request for several tasks, which says what it changes, or leaves the cache to find out. */
function bulk(world, a, b, c) {
  const { config } = world
  const isNamed = config.changes && (!config.bulk || a % 2 === 0)
  const tasks = tasksOf(world, b)
  if (!(isNamed || config.bulk) || !tasks.length) return
  const name = pick(['bulk', 'bulk', 'bulk', 'archive', 'archive', 'removeMany'], a >> 1)
  const effects = tasks.map((task, n) => {
    const values = only(valuesOf(world, 'tasks', c + n), 'order', ...(c % 2 ? ['done'] : []))
    return { ...task, fields: name === 'removeMany' ? null : values, isNamed }
  })
  const rows = effects.map(({ id, uid, fields }) => ({ id, uid, ...fields }))
  const described = isNamed && { changes: changesOf(world, effects, c >> 1) }
  return world.write({ name, effects }, (options) => {
    const api = apiOf(world, 'tasks').with({ ...options, ...described })
    return api[name](rows)
  })
}

/** A route that changes one entity of each resource. */
function move(world, a, b, c) {
  const task = entityOf(world, 'tasks', a)
  const project = entityOf(world, 'projects', b)
  if (!world.config.changes || !task) return
  const { name } = valuesOf(world, 'projects', c)
  const effects = [
    { ...task, fields: { owner: project.uid }, isNamed: true },
    { ...project, fields: { name }, isNamed: true },
  ]
  return world.write({ name: 'move', effects }, (options) =>
    apiOf(world, 'tasks')
      .with({ ...options, changes: changesOf(world, effects, c) })
      .move(task.id, { projectId: project.id, name }),
  )
}

/** A patch of a project that holds one of its tasks, edited. */
function nest(world, a, b, c) {
  const task = world.config.nested && entityOf(world, 'tasks', b)
  const shown = task && world.resources.tasks.getResource(task.id)
  const project = shown && [...world.ids.projects].find(([, id]) => id === shown.projectId)
  if (!project) return
  const [uid, id] = project
  const { order } = valuesOf(world, 'tasks', c)
  const { color } = valuesOf(world, 'projects', c)
  const child = { ...task, fields: { order }, isNamed: world.config.changes && a % 2 === 0 }
  const effects = [{ table: 'projects', uid, fields: { color }, isNamed: true }, child]
  const body = { color, tasks: [{ ...shown, uid: task.uid, order }] }
  return world.write({ name: 'nest', effects }, (options) =>
    apiOf(world, 'projects').patch(id, body, {
      ...options,
      ...(child.isNamed && { changes: changesOf(world, [child], c) }),
    }),
  )
}

/** The app's writes as steps, with how often each is taken. One that the run's dialect lacks does nothing. */
export const calls = {
  create: [2, create],
  patch: [5, patch],
  put: [2, put],
  delete: [2, remove],
  type: [4, type],
  discard: [1, discard],
  undo: [1, undo],
  bulk: [4, bulk],
  move: [2, move],
  nest: [2, nest],
}

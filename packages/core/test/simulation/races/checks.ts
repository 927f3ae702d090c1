import assert from 'node:assert/strict'
import { isDeepStrictEqual } from 'node:util'
import { byOrder, matches } from '../server.ts'

const rowOf = ({ project: _project, tasks: _tasks, ...row }) => row
const entitiesOf = ({ data }) => (Array.isArray(data) ? data : data ? [data] : [])
const idsOf = (rows) => rows.map((row) => String(row.id))

function checkEntity(model, table, entity, shallow = false) {
  const expected = model.row(table, entity.id)
  // A related entity that is not loaded reads as its id alone.
  if (!(shallow && !expected && Object.keys(entity).length === 1))
    assert.deepEqual(rowOf(entity), expected, `${table} ${entity.id} is not what the guarantees give`)
  if (entity.project) {
    assert.equal(entity.project.id, entity.projectId)
    checkEntity(model, 'projects', entity.project, true)
  } else if (entity.project === null) assert.equal(model.row('projects', entity.projectId), undefined)
  for (const task of entity.tasks ?? []) checkEntity(model, 'tasks', task)
}

/** Checks one state that a listener saw, given the one that it saw before. */
export function checkState({ model, config }, { table, id, params, kind }, state, previous) {
  assert.notEqual(state, previous, 'a listener was called with no change')
  const entities = entitiesOf(state)
  for (const entity of entities) {
    checkEntity(model, table, entity)
    const before = entitiesOf(previous).find((other) => other.id === entity.id)
    if (before && table === 'projects' && !entity.tasks && isDeepStrictEqual(before, entity))
      assert.equal(before, entity, 'an unchanged entity lost its object')
  }
  if (kind === 'item' || !state.data) return
  const ids = idsOf(entities)
  assert.deepEqual(state.ids.map(String), ids)
  assert.equal(new Set(ids).size, ids.length, 'a row is in a list twice')
  if (isDeepStrictEqual(previous.ids, state.ids) && previous.data) assert.equal(previous.ids, state.ids)
  // The guarantees leave open where an entity belongs that a later read brought back, or that a put may have made.
  const isDecided = (one) => !model.row(table, one) || !(model.wasDeleted(table, one) || model.put.has(one))
  if (kind === 'pages') assert.deepEqual(state.pages.flat(), entities)
  if (table === 'tasks' && !params && !config.evicting) {
    const expected = model.allTasks().filter(isDecided)
    // With `matches`, an edit is enough to make a row join.
    assert.deepEqual(
      ids.filter((one) => (config.matches ? expected.includes(one) : isDecided(one))).sort(),
      expected,
    )
  }
  if (config.matches && params)
    for (const entity of entities)
      if (model.pendingOn(table, entity.id).length)
        assert(matches(entity, params), `${entity.id} should have left ${id}`)
}

/** Once the network is quiet, an observed view equals the server. */
export function checkSettled({ server, config }, { table, id, params, kind, view, include }, realId) {
  const state = view.getState()
  assert.equal(state.isFetching, false)
  if (kind === 'item') {
    const row = server.tables[table].get(String(realId(id)))
    if (!row) return assert.equal(state.data, undefined, `${table} ${id} is gone from the server`)
    assert.deepEqual(state.data && rowOf(state.data), row)
    if (include?.tasks) {
      const tasks = server.select('tasks', { projectId: row.id })
      assert.deepEqual(idsOf(state.data.tasks).sort(), idsOf(tasks).sort())
    }
  } else {
    assert.equal(state.status, 'success')
    const all = server.select(table, params)
    const isPaged = kind === 'pages' ? state.hasNext : params?.page
    const start = params?.page ? (params.page - 1) * params.size : 0
    const expected = isPaged ? all.slice(start, start + (params.size ?? state.data.length)) : all
    const shown = state.data.map(rowOf)
    const byId = (a, b) => String(a.id).localeCompare(String(b.id))
    // Without `compare`, new rows join in the order of their answers.
    if (!params?.sort) for (const rows of [shown, expected]) rows.sort(byId)
    else if (config.matches) assert.deepEqual(shown, [...shown].sort(byOrder))
    assert.deepEqual(shown, expected)
    assert.equal(state.total, all.length)
  }
  for (const { project, projectId } of table === 'tasks' ? entitiesOf(state) : []) {
    const expected = server.tables.projects.get(String(projectId))
    // An answer with no body nests nothing, and only `include` fetches what a row refers to.
    if (config.terse && !include && project && !project.name) continue
    assert.equal(project?.name, expected?.name, `project ${projectId}`)
    if (include?.project && expected) assert.deepEqual(project, expected)
  }
}

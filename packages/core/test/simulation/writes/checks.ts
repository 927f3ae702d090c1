import assert from 'node:assert/strict'
import { RestError } from '@restweave/core'
import { assertSame } from '../json.ts'
import { TRACED, type Call } from './ledger.ts'

const TABLES = ['projects', 'tasks']
const rowOf = ({ project: _project, tasks: _tasks, ...row }) => row
const byUid = (rows) => Object.fromEntries(rows.map((row) => [row.uid, row]))
const entitiesOf = ({ data }) => (Array.isArray(data) ? data : data ? [data] : [])

/** The server equals the calls that it accepted, applied in order. */
export function checkServer({ server, ledger }) {
  for (const table of TABLES)
    assertSame(
      byUid(server.select(table).map((row) => server.meaningOf(row))),
      Object.fromEntries(ledger.rows[table]),
      'the server differs from the calls that it accepted',
    )
  assertSame(server.secrets, ledger.secrets, 'a write-only field was lost or sent again')
}

/** Each value that shows is a pending call's, or one that the server has had since the last confirmed write. */
function checkValues(ledger, effects, row) {
  for (const field of TRACED) {
    const value = row[field]
    if (value === undefined || effects.some(({ fields }) => fields?.[field] === value)) continue
    const fault = ledger.faultOf(row.uid, field, value)
    if (fault) assert.fail(`${row.uid} shows ${field} ${value}, ${fault}`)
  }
}

/** The pending calls that name an entity show on it, the last on top. */
function checkPending({ resources, ids }, effects) {
  const expected = new Map()
  for (const effect of effects) {
    const { uid, fields, creates, replaces } = effect
    const before = creates || replaces ? {} : expected.has(uid) ? expected.get(uid).fields : {}
    if (effect.isNamed) expected.set(uid, { ...effect, fields: fields && before && { ...before, ...fields } })
  }
  for (const { table, uid, fields } of expected.values()) {
    const entity = ids[table].has(uid) && resources[table].getResource(ids[table].get(uid))
    if (!entity) continue
    assert(fields, `${uid} shows while its removal is pending`)
    for (const field of TRACED)
      if (field in fields && entity[field] !== fields[field])
        assert.fail(`${uid} shows ${field} ${entity[field]} while ${fields[field]} is pending`)
  }
}

/** By id, the entities of a table that some views show. */
function shownBy(watched, table) {
  const shown = {}
  for (const spec of watched)
    if (spec.table === table) for (const entity of entitiesOf(spec.view.getState())) shown[entity.id] = entity
  return shown
}

/** What must hold after every step, however often the cache chooses to read. */
export function checkShown(world) {
  const { resources, ledger, ended, strayed, watched, config } = world
  const effects = world.pending.flatMap((call) => call.effects)
  if (effects.length) checkPending(world, effects)
  // The old key of an entity that was not cached may be an alias, so an older read can bring its row for a moment.
  const mayGoBack = config.renames && (config.evicting || !config.isWarm)
  for (const table of mayGoBack ? ['projects'] : TABLES) {
    const rows = config.viewsOnly ? shownBy(watched, table) : resources[table].getState()
    for (const id in rows) {
      if (rows[id].uid && !strayed.has(rows[id].uid)) checkValues(ledger, effects, rows[id])
      // A put shows its body, whether or not the entity is there.
      if (ended.size && ended.has(`${table}/${id}`) && !effects.some(({ replaces }) => replaces))
        assert.fail(`${table} ${id} came back`)
    }
  }
  for (const { table, view } of watched) {
    const entities = entitiesOf(view.getState())
    assert(new Set(entities.map(({ id }) => id)).size === entities.length, 'a row is in a list twice')
    for (const entity of entities) {
      const cached = resources[table].getResource(entity.id)
      if (entity !== cached)
        assertSame(rowOf(entity), cached && rowOf(cached), 'a view has a copy of its own')
    }
  }
}

/** Returns a check that a call which is about to fail goes in one step: all that shows of it stays, or none. */
export function checkWhole({ resources }, { n, effects }: Call) {
  const shows = ({ table, fields }) =>
    Object.values(resources[table].getState()).some((row) =>
      TRACED.some((field) => fields?.[field] !== undefined && row[field] === fields[field]),
    )
  const before = effects.filter(shows).length
  return () => assert([0, before].includes(effects.filter(shows).length), `half of call ${n} was taken back`)
}

/** A call's promise tells the truth about what the server did with it. */
export function checkEnded({ calls, config }, call: Call) {
  const { n, status, error, exchange, isApplied, effects } = call
  assert.notEqual(status, 'pending', `call ${n} never settled`)
  if (status === 'resolved') {
    const wasGone = !effects[0].fields && exchange?.answer.status === 404
    return assert(isApplied || wasGone, `call ${n} resolved, and was never applied`)
  }
  assert(error instanceof RestError, error)
  const failure = `call ${n} failed as ${error.outcome} with "${error.message}"`
  if (!exchange) {
    const creates = calls.filter((other) => other.effects[0].creates && other.status === 'rejected')
    const needs = (uid) => effects.some((effect) => effect.uid === uid || effect.fields?.owner === uid)
    assert(
      call.isUndone || creates.some((create) => needs(create.effects[0].uid)),
      `${failure}, for no cause`,
    )
    return assert.equal(error.outcome, 'unsent', `${failure}, and never left`)
  }
  assert(!call.isUndone, `call ${n} was undone, and still left`)
  assert.notEqual(error.outcome, 'unsent', `${failure}, and had left`)
  if (!isApplied) return
  assert.equal(error.outcome, 'unknown', `${failure}, and was applied`)
  // Nothing in a 202 says which entity a create made.
  const isNameless = effects[0].creates && config.answers === 'accepted'
  assert(exchange.answer === 'lost' || isNameless, `${failure}, and the server had said yes`)
}

function checkItem({ server, calls, strayed }, { table, id, uid, include }, state) {
  const row = server.select(table).find((one) => one.uid === uid)
  const create = calls.find(({ tempId }) => tempId === id)
  // The app cannot follow an entity whose create failed for all that it knows.
  if (create?.status === 'rejected' && id !== row?.id) return
  // A temporary id follows its entity through each rename that the app hears of.
  const isThere = create ? row && !strayed.has(uid) : row?.id === id
  if (!isThere)
    return assertSame(state.data && rowOf(state.data), undefined, `${table} ${id} is gone from the server`)
  assertSame(state.data && rowOf(state.data), row, `${table} ${id} differs from the server`)
  if (include?.tasks)
    assertSame(
      byUid(state.data.tasks.map(rowOf)),
      byUid(server.select('tasks', { projectId: row.id })),
      `the tasks of project ${id} differ from the server`,
    )
}

function checkList({ server }, { table, params }, state) {
  const what = `the list ${table} ${JSON.stringify(params)}`
  assert.equal(state.status, 'success', `${what} is ${state.status}: ${state.error?.message}`)
  const all = server.select(table, params)
  const expected = state.hasNext ? all.slice(0, state.data.length) : all
  // Without `compare`, new rows join in the order of their answers.
  const ordered = (rows) => (params?.sort ? rows : rows.toSorted((a, b) => (a.id + '' < b.id + '' ? -1 : 1)))
  assertSame(ordered(state.data.map(rowOf)), ordered(expected), `${what} differs from the server`)
  assert.equal(state.total, all.length, `${what} has the total ${state.total}, and not ${all.length}`)
}

/** Once the network is quiet, an observed view equals the server. */
export function checkSettled(world, spec) {
  const state = spec.view.getState()
  assert.equal(state.isFetching, false)
  if (spec.kind === 'item') checkItem(world, spec, state)
  else checkList(world, spec, state)
  if (spec.include?.project)
    for (const { project, projectId } of entitiesOf(state)) {
      const expected = world.server.tables.projects.get(String(projectId))
      assertSame(project ?? undefined, expected, `the included project ${projectId} differs from the server`)
    }
}

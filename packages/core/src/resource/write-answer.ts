import { RestError } from '../error.ts'
import type { NetworkResponse } from '../http/client.ts'
import { pathOf } from '../http/url.ts'
import { commit, confirmRemoval } from '../store/confirm.ts'
import { extraOf, type Entry } from '../store/entry.ts'
import { isTempId, sameId, toKey, type Id } from '../store/ids.ts'
import type { Row } from '../store/model.ts'
import { incoming, transform, type Normalized } from '../store/normalize.ts'
import { removeWrite, settle } from '../store/settle.ts'
import { doubt } from '../store/stale.ts'
import { promote, removeTemp } from '../store/temp-ids.ts'
import { isEqual, isObject, own, type Fields } from '../values.ts'
import { isSummary, toEntities, toRows, unwrapData, unwrapItem, unwrapList, type Outcome } from './answer.ts'
import { ask, labelOf } from './call.ts'
import { doubtLists } from './revalidate.ts'
import { validate } from './schema.ts'
import type { Write } from './write.ts'

/** What a write's answer says of the entity. */
interface Answer {
  readonly rows?: Normalized
  readonly whole?: boolean
  /** For a create whose answer has no entity: the id that it got. */
  readonly id?: Id | undefined
  /** Whether the answer had something in it that could not be used. */
  readonly unclear?: boolean
  readonly data?: unknown
  readonly etag?: string | undefined
}

const isEmpty = (body: unknown): boolean => body == null || body === ''

/** Whether an answer leaves out fields that the entity is known to have. */
function isPartial({ table, call, fields = {}, entry }: Write, entity: Fields): boolean {
  const lacks = (field: string): boolean =>
    !(field in entity) && !table.links.some(({ path, idPath }) => path[0] === field || idPath[0] === field)
  const sent = Object.keys(fields).filter((field) => field !== table.model.idField)
  if (call.effect === 'create' || call.effect === 'put') return sent.length > 0 && sent.every(lacks)
  const known = Object.keys(entry?.base ?? {})
  return (table.model.partialUpdate ? known : sent.filter((field) => known.includes(field))).some(lacks)
}

async function readEntity(write: Write, response: NetworkResponse, signal: AbortSignal): Promise<Answer> {
  const { scope, call, options, table } = write
  const { etag, location } = response.headers
  const entity = isEmpty(response.body) ? undefined : transform(table, unwrapItem(scope, call, response))
  if (isObject(entity) && table.model.idOf(entity) != null) {
    const whole = !isPartial(write, entity)
    const entities = whole
      ? await validate(scope.config.schema, [entity], () => labelOf(scope, call))
      : [entity]
    return options.store === false
      ? { data: entities[0] }
      : { rows: toRows(scope, call, entities), whole, etag }
  }

  if (location && (response.status === 201 || call.effect === 'create') && call.effect !== 'put') {
    // The new entity is read at its own URL, so that a Location cannot send the client's credentials elsewhere.
    const id = toKey(decodeURIComponent(pathOf(location).replace(/\/$/, '').replace(/.*\//, '')))
    const get = { handler: 'get', method: 'GET', id, params: scope.params } as const
    try {
      const { headers, ...rest } = await ask(scope, get, options, signal)
      return await readEntity(write, { ...rest, headers: { ...headers, location: '' } }, signal)
    } catch {
      // The write stands, though the entity could not be read back.
      return { id, unclear: true }
    }
  }

  const id = call.id ?? (isTempId(call.tempId) ? undefined : call.tempId)
  if (id === undefined && options.store !== false)
    throw new RestError(
      'parse',
      `${labelOf(scope, call)}: the answer has neither an id nor a Location, so the entity cannot be told. Set \`parseItem\`, \`primaryKey\` or \`generateId\``,
      { status: response.status, body: response.body },
    )
  return {
    id,
    etag,
    data: options.store === false ? entity : undefined,
    unclear: isObject(entity) && Object.keys(entity).length > 0,
  }
}

/** Whether something that landed during the write says otherwise than its answer, with no way to tell which is newer. */
function isContested(write: Write, seen: Row | null | undefined, row: Row): boolean {
  if (!seen || write.table.model.version?.(row) !== undefined) return false
  return Object.keys(seen).some(
    (field) =>
      own(row, field) !== undefined &&
      // A read may well show the old value of a sent field, but a push is news.
      (write.pushed || !write.fields || !(field in write.fields)) &&
      !isEqual(seen[field], row[field]),
  )
}

/** Hands a created entity its real id, and tells whatever was waiting for it. */
function settleTemp({ temp, table }: Write, shown: Entry, id: Id): void {
  if (!temp) return
  temp.real = id
  if (sameId(id, temp.id)) removeTemp(temp)
  else promote(shown, table.exact(id))
  for (const waiter of temp.waiters) waiter()
  temp.waiters.clear()
}

function land(write: Write, answer: Answer): Outcome {
  const { table, call, entry, fields, parent, options } = write
  const { store, model } = table
  const { effect } = call
  const stamp = store.stamp()
  const before = entry?.extra?.before
  const root = answer.rows?.roots[0]
  const id = root?.id ?? answer.id
  const isOwn =
    !!entry && effect !== 'list' && (id === undefined || effect === 'create' || sameId(id, entry.id))
  const isGuess = typeof options.optimistic === 'function'
  const expected = entry && (isOwn && root && answer.whole ? undefined : write.expect(entry.base))
  if (entry) removeWrite(entry, write)
  if (options.store === false) return (settle(store), { data: answer.data })

  if (effect === 'delete' || (isOwn && !root && expected === null && isGuess)) {
    if (entry) confirmRemoval(entry, stamp, { before })
    else doubtLists(table)
    return (settle(store), { data: answer.data })
  }

  const target = id === undefined ? entry : table.exact(id)
  const seen = effect === 'create' ? target?.base : write.seen
  const removedMeanwhile =
    target?.base === null && (effect === 'create' ? store.races.has(target) : !write.wasDeleted)
  let rows = answer.rows ?? { roots: [], related: [], lists: [] }

  if (isOwn && !answer.whole) {
    // What the answer leaves out stays as it was sent.
    const kept = { ...(isGuess ? expected : fields) }
    if (root && effect === 'patch')
      for (const field in kept) if (!(entry.base && field in entry.base)) delete kept[field]
    if (model.idField) kept[model.idField] = effect === 'create' ? id : entry.id
    if (root) root.row = { ...kept, ...root.row }
    else if (fields || expected || effect === 'create')
      rows = { ...rows, roots: [incoming(table, target!.id, kept)] }
  }
  if (effect === 'create') settleTemp(write, entry!, id!)

  // An edit's answer does not bring back what was deleted while it was on its way.
  const stays = isOwn && removedMeanwhile && effect !== 'create' && effect !== 'put'
  const entries = commit(
    store,
    stays ? { ...rows, roots: [] } : rows,
    (item) => ({
      stamp,
      whole: answer.whole || (!root && !!fields && (effect === 'create' || effect === 'put')),
      replace: effect === 'put' && isOwn && (answer.whole || !!fields) ? true : undefined,
      sent: fields ?? {},
      change: isOwn
        ? { kind: write.kind, before, parent }
        : { kind: table.get(item.id)?.base ? 'edit' : 'upsert', parent },
    }),
    { ...write.sent!, time: stamp.time, start: write.sent!.time },
  )
  if (target && write.scope.config.etag) extraOf(target).etag = answer.etag

  // With no entity in the answer and none in the body, what the write did can only be found by reading.
  const isUnknown = (!isOwn || !root) && (entry ? !fields || isGuess || !isOwn : !rows.roots.length)
  if (isUnknown && !rows.roots.some((item) => answer.rows && (!entry || sameId(item.id, entry.id)))) {
    if (entry?.base) doubt(entry)
    if (!answer.rows) doubtLists(table)
  }
  const isDoubtful =
    answer.unclear || removedMeanwhile || (root ? isContested(write, seen, root.row) : !!model.version)
  if (isOwn && isDoubtful && target?.base) doubt(target)
  if (effect === 'none') return { data: answer.data }
  return { entries: entries.length || effect === 'list' ? entries : [target!], answered: rows }
}

/** Checks a write's answer, and returns the step that confirms the write with it. */
export async function readAnswer(
  write: Write,
  response: NetworkResponse,
  signal: AbortSignal,
): Promise<() => Outcome> {
  const { scope, call, options } = write
  let answer: Answer = {}
  if (call.effect === 'none') answer = { data: unwrapData(scope, call, response) }
  else if (call.effect === 'list') {
    const whole = !isSummary(scope, call.params)
    const entities = await toEntities(scope, call, unwrapList(scope, call, response).items, whole)
    answer = options.store === false ? { data: entities } : { rows: toRows(scope, call, entities), whole }
  } else if (call.effect !== 'delete') answer = await readEntity(write, response, signal)
  return () => land(write, answer)
}

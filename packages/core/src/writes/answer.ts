import { validate } from '../config/schema.ts'
import { RestError } from '../error.ts'
import type { NetworkResponse } from '../http/client.ts'
import { pathOf } from '../http/url.ts'
import { isSummary, toEntities, toRows, unwrapData, unwrapItem, unwrapList } from '../requests/answer.ts'
import { ask, labelOf } from '../requests/call.ts'
import { isId, isTempId, toKey, type Id } from '../store/ids.ts'
import { transform, type Normalized } from '../store/normalize.ts'
import { isObject, type Fields } from '../values.ts'
import type { Write } from './write.ts'

/** What a write's answer says of the entity. */
export interface Answer {
  readonly rows?: Normalized
  readonly whole?: boolean
  /** For a create whose answer has no entity: the id that it got. */
  readonly id?: Id | undefined
  /** Whether the answer had something in it that could not be used. */
  readonly unclear?: boolean
  /** Whether the status says that the answer may be something new, such as a revision or a job. */
  readonly isNew?: boolean
  readonly data?: unknown
  readonly etag?: string | undefined
}

const isEmpty = (body: unknown): boolean => body == null || body === ''

/** Whether an answer leaves out fields that the entity is known to have. */
function isPartial({ table, call, fields = {}, own }: Write, entity: Fields): boolean {
  const entry = own?.entry
  const lacks = (field: string): boolean =>
    !(field in entity) && !table.links.some(({ path, idPath }) => path[0] === field || idPath[0] === field)
  const sent = Object.keys(fields).filter((field) => field !== table.model.idField)
  if (call.effect === 'create' || call.effect === 'put') return sent.length > 0 && sent.every(lacks)
  if (!entry?.base) return sent.some(lacks)
  const known = Object.keys(entry.base)
  return (table.model.partialUpdate ? known : sent.filter((field) => known.includes(field))).some(lacks)
}

async function readEntity(write: Write, response: NetworkResponse, signal: AbortSignal): Promise<Answer> {
  const { scope, call, options, table } = write
  const { etag, location } = response.headers
  const label = (): string => labelOf(scope, call)
  let entity = isEmpty(response.body) ? undefined : transform(table, unwrapItem(scope, call, response), label)
  let isShort = false
  if (isObject(entity) && !table.model.idField && call.id !== undefined) {
    // A key that is worked out from fields may need some that a short answer leaves out.
    const filled = { ...write.own?.entry.base, ...write.fields, ...entity }
    isShort = table.model.idOf(filled) !== table.model.idOf(entity)
    if (isShort) entity = filled
  }
  if (isObject(entity) && table.model.idOf(entity) != null) {
    const whole = !isShort && !isPartial(write, entity)
    const entities = whole ? await validate(scope.config.schema, [entity], label) : [entity]
    return options.store === false
      ? { data: entities[0] }
      : {
          rows: toRows(scope, call, entities),
          whole,
          etag,
          isNew: response.status === 201 || response.status === 202,
        }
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

  const given = write.fields?.[table.model.idField!]
  const id =
    call.id ?? (isId(given) && given !== '' ? given : isTempId(call.tempId) ? undefined : call.tempId)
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

/** Unwraps and checks a write's answer, without touching the cache. */
export async function readAnswer(
  write: Write,
  response: NetworkResponse,
  signal: AbortSignal,
): Promise<Answer> {
  const { scope, call, options } = write
  let answer: Answer = {}
  if (call.effect === 'none') answer = { data: unwrapData(scope, call, response) }
  else if (call.effect === 'list') {
    const whole = !isSummary(scope, call.params)
    const entities = await toEntities(scope, call, unwrapList(scope, call, response).items, whole)
    answer = options.store === false ? { data: entities } : { rows: toRows(scope, call, entities), whole }
  } else if (call.effect !== 'delete') answer = await readEntity(write, response, signal)
  return answer
}

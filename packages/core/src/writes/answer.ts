// Reads a write's answer without touching the cache: which entity it is about, and what it proves. Where it only
// hints at the entity's id, by a `Location` or by accepting a new key, or leaves its ETag unknown, it is read back first.

import { validate } from '../config/schema.ts'
import { DEV } from '../dev.ts'
import { RestError, withRemedy } from '../error.ts'
import type { NetworkResponse } from '../http/client.ts'
import { isGone } from '../http/failure.ts'
import { forReading } from '../reads/get.ts'
import { isSummary, toEntities, toRows, unwrapData, unwrapItem, unwrapList } from '../requests/answer.ts'
import { ask, labelOf, methodOf } from '../requests/call.ts'
import { idInLocation } from '../requests/location.ts'
import { isId, isTempId, sameId, type Id } from '../store/ids.ts'
import { transform, type Normalized } from '../store/normalize.ts'
import { extend, isObject, isPlain, type Fields } from '../values.ts'
import { asRow } from './call.ts'
import { etagOf, isRenewed } from './etag.ts'
import { proofOf, type Proof } from './proof.ts'
import type { Write } from './write.ts'

/** What a write's answer says. */
export interface Answer {
  readonly rows?: Normalized | undefined
  /** What the roots of `rows` prove. */
  readonly proof?: Proof
  /** For a create that is answered with no entity: the id that it got. */
  readonly id?: Id | undefined
  /** Whether the root of `rows` is some other entity than the write's own, such as a copy or a revision. */
  readonly isOther?: boolean
  /** Whether the status or the body leaves open what the write did. */
  readonly isVague?: boolean
  /** For a delete: whether the server found nothing at that URL. */
  readonly wasMissing?: boolean
  readonly data?: unknown
  readonly etag?: string | undefined
}

const idIn = ({ table }: Write, entity: unknown): Id | undefined =>
  (isObject(entity) ? table.model.idOf(entity) : undefined) as Id | undefined

/** The entity in an answer, in the app's shape, or else whatever the answer holds. */
function entityIn(write: Write, response: NetworkResponse): unknown {
  const { scope, call, table, fields, own } = write
  if (response.body == null || response.body === '') return
  const body = unwrapItem(scope, call, response)
  const entity = transform(table, body, () => labelOf(scope, call))
  if (!isObject(entity) || !own || !table.model.idField) return entity
  // An envelope is unmistakable where it holds this very entity, with a field that was sent.
  const sent = Object.keys(fields ?? {})
  const isWritten = (inner: unknown): boolean =>
    isPlain(inner) && sameId(idIn(write, inner), own.id) && sent.some((field) => field in inner)
  return (idIn(write, entity) == null && Object.values(entity).find(isWritten)) || entity
}

/** Whether a 202's body is the entity. It may as well be the job that will do the work. */
function isNoJob(write: Write, entity: Fields, { headers: { location }, url }: NetworkResponse): boolean {
  const { scope, call, fields = {}, own } = write
  const id = idIn(write, entity)
  if (!own || sameId(id, own.id)) return true
  if (call.effect !== 'create') return false
  const sent = Object.keys(fields)
  return (
    (sent.length > 0 && sent.every((field) => field in entity)) ||
    sameId(id, location && idInLocation(scope, call.params, location, url))
  )
}

async function toAnswer(
  write: Write,
  entity: Fields,
  proof: Proof,
  response: NetworkResponse,
): Promise<Answer> {
  const { scope, call, options } = write
  const entities =
    proof === 'entity' ? await validate(scope.config.schema, [entity], () => labelOf(scope, call)) : [entity]
  if (options.store === false) return { data: entities[0] }
  return { rows: toRows(scope, call, entities, response), proof, etag: response.headers.etag }
}

/** Reads an entity at its own URL, so that a `Location` cannot send the client's credentials elsewhere. */
async function readBack(write: Write, id: Id, signal: AbortSignal): Promise<Answer | 'gone' | 'failed'> {
  const { scope, options } = write
  try {
    const call = {
      handler: 'get',
      method: methodOf(scope, 'get'),
      id,
      params: scope.at(write.call.params).params,
    }
    const response = await ask(scope, call, forReading(options), signal)
    const entity = transform(write.table, unwrapItem(scope, call, response), () => labelOf(scope, call))
    return await toAnswer(write, entity as Fields, 'entity', response)
  } catch (error) {
    // The write stands all the same.
    return isGone(error) ? 'gone' : 'failed'
  }
}

const orElse = (read: Answer | string, answer: Answer): Answer =>
  isObject(read) ? read : { ...answer, isVague: true }

/** For an answer that holds an entity with its id. */
async function readEntity(write: Write, entity: Fields, response: NetworkResponse): Promise<Answer> {
  const { call, own, table } = write
  // An edit that is answered 200 with another id has changed the entity's key.
  const mayBeOther = call.effect === 'item' || (call.effect !== 'create' && response.status === 201)
  const isOther = !own || (mayBeOther && !sameId(idIn(write, entity), own.entry.id))
  const isBare = Object.keys(entity).length < 2 && !!table.model.idField
  const proof = isOther
    ? isBare
      ? 'acknowledgement'
      : 'entity'
    : proofOf(write, own.entry, asRow(table, entity))
  return extend(await toAnswer(write, entity, proof, response), { isOther })
}

/** For an answer that names no entity. */
async function readAcknowledgement(
  write: Write,
  body: unknown,
  response: NetworkResponse,
  signal: AbortSignal,
): Promise<Answer> {
  const { scope, call, options, fields, own } = write
  const { status, headers, url } = response
  const isCreated = call.effect === 'create' ? status !== 202 : status === 201 && call.effect !== 'put'
  const located =
    isCreated && headers.location ? idInLocation(scope, call.params, headers.location, url) : undefined
  if (located !== undefined) {
    const isOther = call.effect !== 'create' && !sameId(located, own?.id)
    return { ...orElse(await readBack(write, located, signal), { id: located }), isOther }
  }
  if (options.store === false) return { data: body }

  const answer = { etag: headers.etag, isVague: isObject(body) && Object.keys(body).length > 0 }
  const given = fields && idIn(write, { ...own?.entry.base, ...fields })
  const sentId = isId(given) && given !== '' && !isTempId(given) ? given : undefined
  if (call.id !== undefined) {
    if (!own?.entry.base || sentId === undefined || sameId(sentId, own.entry.id)) return answer
    // The body holds a new key, which the server may have taken or ignored.
    const old = await readBack(write, own.entry.id, signal)
    return orElse(old === 'gone' ? await readBack(write, sentId, signal) : old, answer)
  }
  if (!own) return answer
  const id = sentId ?? (isTempId(call.tempId) ? undefined : call.tempId)
  if (id !== undefined) return { ...answer, id }
  const cause = `${labelOf(scope, call)}: the answer has neither an id nor a Location that is this resource's own, so the entity cannot be told`
  const remedy =
    DEV &&
    'Set `parseItem`, `primaryKey` or `generateId`. Across origins, CORS hides a Location that Access-Control-Expose-Headers does not name'
  throw new RestError('parse', withRemedy(cause, remedy), { status, body: response.body })
}

function readItem(write: Write, response: NetworkResponse, signal: AbortSignal): Promise<Answer> {
  const { table, call, fields, own } = write
  const entity = entityIn(write, response)
  if (!isObject(entity)) return readAcknowledgement(write, entity, response, signal)
  // A key that is worked out from fields may need some that a short answer leaves out.
  const filled =
    table.model.idField || call.id === undefined ? entity : { ...own?.entry.believed, ...fields, ...entity }
  const isShort = idIn(write, filled) !== idIn(write, entity)
  if (idIn(write, filled) == null || (response.status === 202 && !isNoJob(write, filled, response)))
    return readAcknowledgement(write, entity, response, signal)
  return isShort
    ? toAnswer(write, { ...own?.entry.base, ...filled }, 'acknowledgement', response)
    : readEntity(write, entity, response)
}

async function readList({ scope, call, options }: Write, response: NetworkResponse): Promise<Answer> {
  const whole = !isSummary(scope, call.params)
  const entities = await toEntities(scope, call, unwrapList(scope, call, response).items, whole)
  if (options.store === false) return { data: entities }
  return { rows: toRows(scope, call, entities, response), proof: whole ? 'entity' : 'echo', isOther: true }
}

export async function readAnswer(
  write: Write,
  response: NetworkResponse,
  signal: AbortSignal,
): Promise<Answer> {
  const { scope, call, own, options } = write
  const { status, headers } = response
  if (call.effect === 'delete') return { wasMissing: status >= 400, isVague: status === 202 }
  let answer: Answer =
    call.effect === 'none'
      ? { data: unwrapData(scope, call, response), etag: headers.etag }
      : await (call.effect === 'list' ? readList(write, response) : readItem(write, response, signal))
  if (status === 202) answer = { ...answer, isVague: true }
  // With no entity to compare it with, a later read could not tell this write's ETag from someone else's.
  const isBlind = own && !answer.isOther && answer.proof !== 'entity' && options.store !== false
  if (
    !isBlind ||
    !etagOf(scope, own.entry) ||
    isRenewed(scope, own.entry, answer.etag, answer.rows?.roots[0]?.row)
  )
    return answer
  return {
    ...orElse(await readBack(write, answer.rows?.roots[0]?.id ?? own.entry.id, signal), answer),
    data: answer.data,
  }
}

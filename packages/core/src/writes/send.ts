import { describeIssues, pathOfIssue, type Schema } from '../config/schema.ts'
import { RestError, withOutcome } from '../error.ts'
import type { NetworkResponse } from '../http/client.ts'
import { isGone } from '../http/failure.ts'
import { labelOf, transmit } from '../requests/call.ts'
import { denormalize } from '../store/resolve.ts'
import { extend, isPlain, type Fields } from '../values.ts'
import { bodySupportOf, copyBody, replaces, sendsEntity } from './call.ts'
import { conditionOf, explainRefusal } from './etag.ts'
import type { Write } from './write.ts'

/** The confirmed entity in the form of a body, so that `serialize` can lay a patch over it. */
function currentOf({ table, own, call }: Write): Fields | undefined {
  const row = call.id === undefined ? undefined : own?.entry.believed
  return row
    ? (copyBody(table, { ...call, effect: 'put', body: denormalize(table, row) }) as Fields)
    : undefined
}

/** A patch has only some of the fields, so only what is wrong with those counts. */
async function checkInput({ scope, call }: Write, input: Schema<unknown>, body: Fields): Promise<void> {
  const { issues = [] } = await input['~standard'].validate(body)
  const own = issues.filter((issue) => replaces(call) || body[pathOfIssue(issue)[0] ?? ''] !== undefined)
  if (!own.length) return
  const message = `${labelOf(scope, call)}: the body does not fit \`input\`. ${describeIssues(own)}`
  throw new RestError('invalid', message, { cause: own, outcome: 'unsent' })
}

function toWireBody({ scope, call, table, own }: Write, current: Fields | undefined): unknown {
  const { config } = scope
  const convert = (item: unknown): unknown =>
    (isPlain(item) && bodySupportOf(table)?.toWire(table, item)) || item
  const body = Array.isArray(call.body) ? call.body.map(convert) : convert(call.body)
  if (!config.serialize || !isPlain(body) || !sendsEntity(call)) return body
  const isPartial = !!current && !own?.entry.stamp && !own?.entry.extra?.guess
  try {
    return config.serialize(body, { handler: call.handler, id: call.id, current, isPartial, config })
  } catch (cause) {
    if (cause instanceof RestError) throw withOutcome(cause, 'unsent')
    throw new RestError('invalid', `${config.name}: serialize failed: ${String(cause)}`, {
      cause,
      outcome: 'unsent',
    })
  }
}

/** One attempt to send a write, made from what is known at this moment. */
export async function sendWrite(write: Write, signal: AbortSignal): Promise<NetworkResponse> {
  const { scope, call, options } = write
  const { input, serialize, urls } = scope.config
  if (input && isPlain(call.body) && sendsEntity(call)) await checkInput(write, input, call.body)
  const condition = conditionOf(write)
  const etag = condition instanceof Promise ? await condition : condition
  const current = serialize || urls ? currentOf(write) : undefined
  const sent = extend(call, { current, body: toWireBody(write, current) })
  try {
    return await transmit(scope, sent, options, 'write', signal, etag ? { 'if-match': etag } : undefined)
  } catch (error) {
    // What was to be deleted is not there, which is what was wanted.
    if (call.effect === 'delete' && isGone(error)) return { status: 404, headers: {}, body: undefined }
    throw error instanceof RestError ? explainRefusal(error, etag) : error
  }
}

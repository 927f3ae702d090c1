import { RestError } from '../error.ts'
import type { NetworkResponse } from '../http/client.ts'
import { isGone } from '../http/failure.ts'
import { transmit } from '../requests/call.ts'
import { isPlain } from '../values.ts'
import { sendsEntity } from './call.ts'
import type { Write } from './write.ts'

function serialized({ scope, call }: Write): unknown {
  const { serialize, name } = scope.config
  try {
    return serialize && isPlain(call.body) && sendsEntity(call) ? serialize(call.body) : call.body
  } catch (cause) {
    throw new RestError('invalid', `${name}: serialize failed: ${String(cause)}`, {
      cause,
      outcome: 'unsent',
    })
  }
}

/** One attempt to send a write, made from what is known at this moment. */
export async function sendWrite(write: Write, signal: AbortSignal): Promise<NetworkResponse> {
  const { scope, call, options, own } = write
  const etag = scope.config.etag && call.id !== undefined && own?.entry.extra?.etag
  const sent = { ...call, body: serialized(write) }
  try {
    return await transmit(scope, sent, options, 'write', signal, etag ? { 'if-match': etag } : undefined)
  } catch (error) {
    if (call.effect !== 'delete' || !isGone(error)) throw error
    return { status: 204, headers: {}, body: undefined }
  }
}

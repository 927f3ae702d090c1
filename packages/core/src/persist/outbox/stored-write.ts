// A write as plain data, and back. Invariant: the data holds no function and no credential.

import type { CallOptions } from '../../requests/call.ts'
import { Scope } from '../../requests/scope.ts'
import { callWrite } from '../../resource/handlers.ts'
import type { Row } from '../../store/model.ts'
import { RealIds } from '../../store/real-ids.ts'
import { isEqual, isPlain, own, setField, type Fields } from '../../values.ts'
import type { Write } from '../../writes/write.ts'
import type { Effect, StoredWrite } from '../format.ts'
import { withoutUnset } from '../records.ts'
import { bodyOf } from './body.ts'

/** The headers that say what a write means. Any other may be a credential. */
const STORED_HEADERS =
  /^(accept|content-type|content-language|idempotency-key|if-match|if-none-match|if-unmodified-since|prefer)$/i

/** Whether the call has client arguments or headers that are not stored, so that only its own tab has them. */
const hasCredentials = ({ clientArgs, headers = {} }: CallOptions): boolean =>
  !!clientArgs || Object.keys(headers).some((name) => !STORED_HEADERS.test(name))

export const hasIdempotencyKey = ({ call, headers }: StoredWrite): boolean =>
  !!(call.idempotencyKey ?? headers?.['idempotency-key'])

/** Whether the server ends the same if it gets the write twice. */
export const isRepeatable = (stored: StoredWrite): boolean =>
  stored.call.method === 'PUT' || stored.call.method === 'DELETE' || hasIdempotencyKey(stored)

/** A function cannot be stored, but what it did to the row that the user saw can. */
function effectOf(write: Write): Effect | false {
  const { own: target, table } = write
  const entry = target?.entry
  let before = entry?.base
  for (const other of entry?.extra?.writes ?? []) {
    if (other === target) break
    before = other.apply(before)
  }
  const after = target?.expected(before)
  if (!after) return before ? null : false
  const set: Row = {}
  for (const field in after)
    if (field !== (table.model.idField ?? 'id') && !isEqual(after[field], before && own(before, field)))
      setField(set, field, after[field])
  return { set, unset: Object.keys(before ?? {}).filter((field) => !(field in after)) }
}

export function toStoredWrite(write: Write, page: string): StoredWrite {
  const { scope, call, options } = write
  const { optimistic, store, tag } = options
  const headers = Object.entries(options.headers ?? {})
    .filter(([name]) => STORED_HEADERS.test(name))
    .map(([name, value]) => [name.toLowerCase(), value])
  return withoutUnset({
    resource: scope.config.name,
    at: scope.runtime.clock.now(),
    page,
    pinned: hasCredentials(options) || undefined,
    call,
    headers: headers.length ? (Object.fromEntries(headers) as Record<string, string>) : undefined,
    optimistic: typeof optimistic === 'function' ? effectOf(write) : optimistic,
    store,
    tag: typeof tag === 'string' ? tag : undefined,
  })
}

function replayEffect(scope: Scope, effect: Effect): (entity: Fields) => Fields | null {
  return (entity) => {
    if (!effect) return null
    const set = new RealIds(scope.table).fields(effect.set)
    if (!effect.unset.length) return set
    const whole = { ...entity, ...set }
    for (const field of effect.unset) delete whole[field]
    return whole
  }
}

/** Makes a stored write again, with the credentials that the client has when it is sent. */
export function startStoredWrite({ definition, runtime }: Scope, stored: StoredWrite): Promise<unknown> {
  const { call, headers, optimistic, store, tag } = stored
  // The write belongs to the outbox even if its resource is no longer `offline`.
  const config = { ...definition.config, offline: true }
  const scope = new Scope({ ...definition, config }, runtime).at(call.params)
  const isEffect = optimistic === null || isPlain(optimistic)
  return callWrite(scope, () => ({ ...call, body: bodyOf(stored) }), {
    headers,
    store,
    tag,
    optimistic: isEffect ? replayEffect(scope, optimistic) : optimistic,
  })
}

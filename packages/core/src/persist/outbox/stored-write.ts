// A write as plain data, and back. Invariant: the data holds no function and no credential.

import type { CallOptions } from '../../requests/call.ts'
import { Scope } from '../../requests/scope.ts'
import { callWrite } from '../../resource/handlers.ts'
import { RealIds } from '../../store/real-ids.ts'
import { isPlain } from '../../values.ts'
import { partsNamedBy, StalePart } from '../../writes/invalidate.ts'
import { Target } from '../../writes/target.ts'
import type { Write } from '../../writes/write.ts'
import type { StoredWrite } from '../format.ts'
import { unlessEmpty, withoutUnset } from '../records.ts'
import { bodyOf } from './body.ts'
import { effectOf, fromStoredChange, replayEffect, toStoredChanges } from './effects.ts'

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

/** Whether it waits for a write that is in no outbox, and so that no other tab knows of. */
const followsLocalWrite = ({ targets }: Write): boolean =>
  targets.some(({ entry }) =>
    entry.extra?.writes?.some((other) => other instanceof Target && !other.write.scope.config.offline),
  )

function optimisticOf({ options: { optimistic }, own }: Write): StoredWrite['optimistic'] {
  if (typeof optimistic !== 'function') return optimistic
  const effect = own && effectOf(own)
  return effect !== undefined && effect
}

/** What is known of a write as soon as it is made. */
export function toStoredWrite(write: Write, page: string): StoredWrite {
  const { scope, call, options } = write
  const { store, tag, debounce } = options
  const at = scope.runtime.clock.now()
  const headers = Object.entries(options.headers ?? {})
    .filter(([name]) => STORED_HEADERS.test(name))
    .map(([name, value]) => [name.toLowerCase(), value])
  return withoutUnset({
    resource: scope.config.name,
    at,
    page,
    pinned: hasCredentials(options) || followsLocalWrite(write) || undefined,
    call,
    headers: headers.length ? (Object.fromEntries(headers) as Record<string, string>) : undefined,
    optimistic: optimisticOf(write),
    due: debounce === undefined ? undefined : at + debounce,
    store,
    tag: typeof tag === 'string' ? tag : undefined,
  })
}

/** The write as it goes into the storage, by when ids in it may have changed. */
export function completeStoredWrite(stored: StoredWrite, write: Write): StoredWrite {
  const { call, options, own } = write
  const stale = partsNamedBy(options.invalidates, write, own?.entry, own?.entry.believed)
  return {
    ...stored,
    call,
    changes: unlessEmpty(toStoredChanges(write)),
    invalidates: unlessEmpty(stale.map(({ table, key }) => withoutUnset({ table, key }))),
  }
}

/** Makes a stored write again, with the credentials that the client has when it is sent. */
export async function startStoredWrite(
  { definition, runtime }: Scope,
  stored: StoredWrite,
): Promise<unknown> {
  const { call, headers, optimistic, changes, invalidates, at, due, store, tag } = stored
  // The write belongs to the outbox even if its resource is no longer `offline`.
  const config = { ...definition.config, offline: true }
  const scope = new Scope({ ...definition, config }, runtime).at(call.params)
  const isEffect = optimistic === null || isPlain(optimistic)
  const staleParts = (): StalePart[] | undefined =>
    new RealIds(scope.table, true).fields(invalidates)?.map(({ table, key }) => new StalePart(table, key))
  return callWrite(scope, () => ({ ...call, body: bodyOf(stored) }), {
    headers,
    store,
    tag,
    optimistic: isEffect ? replayEffect(scope, optimistic) : optimistic,
    changes: changes?.map((change) => fromStoredChange(runtime, change)),
    invalidates: invalidates && staleParts,
    // No longer than it was at first, should the clock have been set back.
    debounce: due === undefined ? undefined : Math.max(due - Math.max(runtime.clock.now(), at), 0),
  })
}

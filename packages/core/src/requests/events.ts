import type { RestError } from '../error.ts'
import { getRequestKey } from '../keys.ts'
import type { RequestEvent } from '../store/events.ts'
import type { Store } from '../store/store.ts'
import { isEqual } from '../values.ts'
import { entriesOf, type Outcome } from './answer.ts'
import type { Call } from './call.ts'
import type { Scope } from './scope.ts'

export type Announcement = Omit<RequestEvent, 'type'>

let requests = 0

export function announce(
  { config }: Scope,
  { handler, id, routeParams, params, body }: Call,
  kind: 'read' | 'write',
  tag: unknown,
): Announcement {
  const parts = [id, routeParams, params, kind === 'read' ? body : undefined]
  const key = getRequestKey(
    config.name,
    handler,
    ...parts.filter((part) => part !== undefined && !isEqual(part, {})),
  )
  return { requestId: ++requests, key, resource: config.name, handler, kind, id, params, tag, reason: 'call' }
}

/** Reports how a request ended. */
export function conclude(store: Store, event: Announcement, error?: RestError, outcome: Outcome = {}): void {
  if (!store.listeners.size) return
  const ids = entriesOf(outcome)?.map((entry) => entry.id)
  store.emit(
    error
      ? { ...event, type: error.code === 'aborted' ? 'aborted' : 'failed', error }
      : { ...event, type: 'succeeded', ids, data: outcome.data },
  )
}

// What becomes of a write whose attempt has failed. docs/offline.md has the same table.

import type { RestError } from '../../error.ts'
import type { OutboxEntry } from './entry.ts'
import { hasIdempotencyKey, isRepeatable } from './stored-write.ts'

/** How often a write may fail at the server before the app is asked what to do. */
const MAX_FAILURES = 5

/** Answers that refuse the moment or the credentials, and not the write. */
const NOT_NOW = [401, 408, 425, 429]

/** A failed attempt that is not the end of its write. */
export interface Setback {
  readonly next: 'waiting' | 'held'
  /** Whether the server may have applied the attempt. */
  readonly isUnknown: boolean
  readonly isServerAtFault: boolean
}

/** `undefined`: the write has failed for good. */
export function judgeFailure(
  { stored, inDoubt, failures }: OutboxEntry,
  error: RestError,
  isOnline: boolean,
): Setback | undefined {
  const { code, status = 0, outcome } = error
  const isUnknown = outcome === 'unknown'
  // A server answers 409 while it is still at work on an earlier attempt with the same key.
  const isBusy = status === 409 && inDoubt && hasIdempotencyKey(stored)
  const isNotNow = NOT_NOW.includes(status) || (outcome === 'unsent' && (code === 'network' || !isOnline))
  if (!isUnknown && !isBusy && !isNotNow) return

  const isServerAtFault = isBusy || (isUnknown && code !== 'network' && !isNotNow)
  const isHeld = (isUnknown && !isRepeatable(stored)) || (isServerAtFault && failures + 1 >= MAX_FAILURES)
  return { next: isHeld ? 'held' : 'waiting', isUnknown, isServerAtFault }
}

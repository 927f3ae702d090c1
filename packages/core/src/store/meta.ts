import type { RestError } from '../error.ts'
import { extraOf, type Entry } from './entry.ts'

/** How the reads, or the writes, of one entity are going. */
export interface RequestStatus {
  readonly status: 'idle' | 'pending' | 'success' | 'error'
  /** How many have not settled. */
  readonly pending: number
  /** The last failure, until a new request starts with none pending. */
  readonly error: RestError | undefined
  readonly startedAt: number | undefined
  readonly settledAt: number | undefined
}

/** One entity's read and write status, and the app's own data about it. */
export interface MetaState<Data = unknown> {
  readonly read: RequestStatus
  readonly write: RequestStatus
  /** Whatever `setMeta` was last given. */
  readonly data: Data | undefined
}

const idle: RequestStatus = {
  status: 'idle',
  pending: 0,
  error: undefined,
  startedAt: undefined,
  settledAt: undefined,
}

const noMeta: MetaState = { read: idle, write: idle, data: undefined }

export const metaOf = (entry: Entry): MetaState => entry.extra?.meta ?? noMeta

export function updateMeta(entry: Entry, update: Partial<MetaState>): void {
  extraOf(entry).meta = { ...metaOf(entry), ...update }
  entry.wake()
}

/** Counts a request in (`step` is 1) or out (-1). */
export function track(entry: Entry, kind: 'read' | 'write', step: 1 | -1, failure?: RestError): void {
  const last = metaOf(entry)[kind]
  const pending = Math.max(last.pending + step, 0)
  const now = entry.table.store.host.clock.now()
  const aborted = failure?.code === 'aborted'
  const error = failure && !aborted ? failure : last.pending ? last.error : undefined
  const next: RequestStatus = {
    status: pending ? 'pending' : error ? 'error' : aborted ? 'idle' : 'success',
    pending,
    error,
    startedAt: step > 0 ? now : last.startedAt,
    settledAt: step > 0 ? last.settledAt : now,
  }
  // A request that ends before it was sent has closed no read.
  if (failure) entry.table.store.released = true
  updateMeta(entry, kind === 'read' ? { read: next } : { write: next })
}

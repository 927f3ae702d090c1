import type { RestError } from '../error.ts'
import type { Id } from './ids.ts'

/** Which rows of one resource changed in a batch. */
export interface ResourceChange {
  /** The resource's name. Under one parent of a `scoped` resource, the parent's params follow it. */
  readonly resource: string
  /** Rows that were added or changed. */
  readonly updated: readonly Id[]
  readonly removed: readonly Id[]
}

/**
 * Why a request was sent.
 * - `call`: the app called a handler or an endpoint.
 * - `subscribe`, `focus`, `reconnect`, `poll`: a view's subscriber needed it.
 * - `load`, `refetch`, `page`: the app asked a view for it.
 * - `include`: another read includes it.
 * - `invalidate`: the app invalidated it.
 * - `write`: a write put it in doubt.
 * - `doubt`: something else did, such as a push, another tab, or an answer that crossed a write.
 */
export type RequestReason =
  | 'call'
  | 'subscribe'
  | 'focus'
  | 'reconnect'
  | 'poll'
  | 'load'
  | 'refetch'
  | 'page'
  | 'include'
  | 'invalidate'
  | 'write'
  | 'doubt'

/** Why something is asked for, or has gone stale. */
export type Cause = Pick<RequestEvent, 'reason' | 'causedBy'>

/** One step in the life of a request. It never holds client arguments or headers. */
export interface RequestEvent {
  readonly type: 'pending' | 'succeeded' | 'failed' | 'aborted'
  /** The same for every event of one request. */
  readonly requestId: number
  /** Equal for requests that ask the same thing: see `getRequestKey`. */
  readonly key: string
  /** The name of the resource or endpoint. */
  readonly resource: string
  /** A built-in handler, an extra route's name, `pages` for a paged list, or `call` for an endpoint. */
  readonly handler: string
  readonly kind: 'read' | 'write'
  /** The entity's id. For a create, its temporary id. */
  readonly id?: Id | undefined
  /** The URL and query params, or an endpoint's argument. */
  readonly params?: unknown
  /** The `key` option of a paged list. */
  readonly window?: string | undefined
  readonly tag?: unknown
  /** For a read that several share, the first one's. */
  readonly reason?: RequestReason
  /** The `requestId` of the write that made the data stale, if one did. */
  readonly causedBy?: number | undefined
  /** On success, the ids of the entities in the answer. */
  readonly ids?: readonly Id[] | undefined
  /** On success, an answer that is no entity. */
  readonly data?: unknown
  readonly error?: RestError | undefined
}

/** Rows or lists changed. There is at most one of these a batch. */
export interface CacheChangeEvent {
  readonly type: 'change'
  readonly changes: readonly ResourceChange[]
}

/** The cache was cleared, or one `resource` in it. */
export interface CacheClearEvent {
  readonly type: 'clear'
  readonly resource?: string | undefined
}

/** What `cache.subscribe` reports. */
export type CacheEvent = CacheChangeEvent | CacheClearEvent | RequestEvent

/** A {@link CacheEvent} as the cache reports it: checking its `type` shows that a failure has an `error`. */
export type ReportedEvent =
  | CacheChangeEvent
  | CacheClearEvent
  | (RequestEvent & { readonly reason: RequestReason } & (
        | { readonly type: 'pending' | 'succeeded' }
        | { readonly type: 'failed' | 'aborted'; readonly error: RestError }
      ))

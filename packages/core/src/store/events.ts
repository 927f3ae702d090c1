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

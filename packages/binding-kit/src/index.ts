// What the React and Pinia bindings have in common. This folder is no package: each of them imports it as
// `#binding-kit` and ships its own copy, so it must hold no state.
import type { Cache } from '@restweave/core'

/** What views and resources have in common. */
export interface Source<State = unknown> {
  getState(): State
  subscribe(listener: () => void): string | (() => void)
  in(cache: Cache): unknown
  unsubscribe?(subscription: string): unknown
  preview?(): State
  readonly key?: string
}

/** Subscribes to a view or a resource, until the returned function is called. */
export function follow(source: Source, listener: () => void): () => void {
  const subscription = source.subscribe(listener)
  return typeof subscription === 'string' ? () => void source.unsubscribe!(subscription) : subscription
}

/** What `useResource` gives for `null`. It has the fields of items, lists and pages too. */
export interface IdleState {
  readonly status: 'idle'
  readonly data: undefined
  readonly error: undefined
  readonly isFetching: false
  readonly updatedAt: undefined
}

export const IDLE = {
  status: 'idle',
  data: undefined,
  error: undefined,
  isFetching: false,
  updatedAt: undefined,
  isPartial: false,
  ids: [],
  total: undefined,
  pages: [],
  page: 0,
  hasNext: false,
}

/** The state that `useResource` gives for a view, a resource or `null`. */
export type ResourceState<From> = [NonNullable<From>] extends [never]
  ? IdleState
  : NonNullable<From> extends { load: unknown; getState(): infer State }
    ? State & {
        /** Set while `keepPrevious` shows the last view's data. */
        readonly isPrevious?: true
      }
    : From extends { getState(): infer State }
      ? State
      : IdleState

/** Options of `useResource`. */
export interface UseResourceOptions {
  /** While a new view loads, go on showing the last one's data, with `isPrevious` and `isFetching` set. */
  keepPrevious?: boolean | undefined
}

/** The part of any state that a binding reads. */
export interface Progress {
  readonly status?: string
  readonly data?: unknown
  readonly isFetching?: boolean
  readonly isPrevious?: boolean
}

import type { Cache } from '@restweave/core'

/** What views and resources have in common. */
export interface Source<State = unknown> {
  getState(): State
  subscribe(listener: () => void): string | (() => void)
  in(cache: Cache): unknown
  unsubscribe?(subscription: string): unknown
  preview?(): State
  load?(): Promise<unknown>
  refetch?(): Promise<unknown>
  readonly key?: string
}

export const inCache = (source: Source, cache: Cache | undefined): Source =>
  cache ? (source.in(cache) as Source) : source

/** Subscribes to a view or a resource, until the returned function is called. */
export function follow(source: Source, listener: () => void): () => void {
  const subscription = source.subscribe(listener)
  return typeof subscription === 'string' ? () => void source.unsubscribe!(subscription) : subscription
}

/** For a promise whose failure shows in a state. */
export const ignore = (): void => {}

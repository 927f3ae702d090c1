import type { Cache } from '@restweave/core'
import type { Source as Followable } from '#binding-kit'

/** A view or a resource. Only a view that fetches can load. */
export interface Source<State = unknown> extends Followable<State> {
  load?(): Promise<unknown>
  refetch?(): Promise<unknown>
}

export const inCache = (source: Source, cache: Cache | undefined): Source =>
  cache ? (source.in(cache) as Source) : source

/** For a promise whose failure shows in a state. */
export const ignore = (): void => {}

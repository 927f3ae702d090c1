import { RestError, type FetchState } from '@restweave/core'
import type { Progress } from '#binding-kit'
import type { Source } from './source.ts'

/**
 * A view's state on the server and during hydration. Data may go stale between the two, so neither shows a
 * background refetch. Unless both sides know of a failure, it shows as `loading`.
 */
export function htmlState(view: Source, showsFailure: boolean): Progress {
  const held = view.getState() as FetchState<unknown>
  if (!view.preview) return held
  const state = (showsFailure && held.error ? held : view.preview()) as Progress
  return state.isFetching && state.status !== 'loading' ? { ...state, isFetching: false } : state
}

/** Loads a view whose failure shows in its state. On a server, where nobody may look there, a mistake is logged too. */
export const loadQuietly = (view: Source, isServer: boolean): Promise<unknown> =>
  view.load!().catch((error: unknown) => {
    if (isServer && error instanceof RestError && error.code === 'invalid') console.error(error)
  })

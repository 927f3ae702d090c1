import type { Cache } from '../config/cache.ts'
import { runtimeOf, type Runtime } from '../requests/runtime.ts'
import { onePer } from '../values.ts'
import { viewOf, type View } from '../views/view.ts'

/** How many requests of a cache are under way or waiting. */
export interface Activity {
  readonly reads: number
  readonly writes: number
}

const activityOf = /* @__PURE__ */ onePer(({ requests, store }: Runtime): View<Activity> => {
  let state: Activity = { reads: 0, writes: 0 }
  const getState = (): Activity => {
    const { read: reads, write: writes } = requests.counts
    return reads === state.reads && writes === state.writes ? state : (state = { reads, writes })
  }
  const listeners = new Set<() => void>()
  const tell = (): void => store.tell(listeners, (listener) => listener())
  requests.listeners.add(() => listeners.size && store.afterBatch(tell))
  return viewOf(getState, listeners, getActivity)
})

/**
 * A view of how many reads and writes are under way or waiting, for a spinner or a "saving" label.
 *
 * @example getActivity(cache).subscribe(({ writes }) => show(writes ? 'Saving…' : 'Saved'))
 */
export const getActivity = (cache: Cache): View<Activity> => activityOf(runtimeOf(cache))

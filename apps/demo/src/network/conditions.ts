import type { Toggle } from '@restweave/core'
import { createState } from '@restweave/core/state'
import { remember } from '../remember.ts'

/** What the network panel's controls are set to. */
export const conditions = createState({
  name: 'conditions',
  initial: { latency: 0, reorder: false, failWrites: false, offline: false },
})
remember('conditions', conditions, (stored) => conditions.merge([], stored))

/** The browser's own connection, and the panel's switch. */
export const online: Toggle = {
  get: () => navigator.onLine && !conditions.getState().offline,
  subscribe(listener) {
    const unsubscribe = conditions.at('offline').subscribe(listener)
    addEventListener('online', listener)
    addEventListener('offline', listener)
    return () => {
      unsubscribe()
      removeEventListener('online', listener)
      removeEventListener('offline', listener)
    }
  },
}

import type { StateAction } from '@restweave/core/state'
import type { AnyState } from './sources.ts'
import { own, type Table } from './state.ts'

export function reduceStates(
  states: Map<string, AnyState>,
  last: Table<unknown>,
  action: StateAction,
): Table<unknown> {
  let next = last
  for (const [name, state] of states) {
    const value = state.reducer(own(last, name), action)
    if (value !== own(last, name)) next = { ...next, [name]: value }
  }
  return next
}

export interface Mount {
  /** Shows the store's value in the state's views, and runs the effects of `action`. */
  show(localState: Table<unknown>, action?: StateAction): void
  stop(): void
}

/** Makes the store the owner of a local state: its actions go through `dispatch`, and its views follow. */
export function mount(state: AnyState, dispatch: (action: StateAction) => unknown): Mount {
  const { name } = state
  const commit = state.mount(dispatch)
  let shown = state.getState()
  // A change that did not come from the store is the cache being hydrated or cleared.
  const unsubscribe = state.subscribe((value) => {
    if (value !== shown) dispatch({ type: `${name}/$set`, payload: [value] })
  })
  return {
    show(localState, action) {
      const value = own(localState, name)
      commit(value === shown ? state.getState() : (shown = value), action)
    },
    stop() {
      unsubscribe()
      state.mount(undefined)
    },
  }
}

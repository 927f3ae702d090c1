export { createState } from './create-state.ts'
export type { Path, ValueAt } from './path-types.ts'
export type { Flow, LocalState, StateAction, StateOptions, StateView } from './types.ts'

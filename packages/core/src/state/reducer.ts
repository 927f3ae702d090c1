import { invalid } from '../error.ts'
import { GONE, isPlain, read, toKeys, write, type Pattern } from './paths.ts'
import type { StateAction } from './types.ts'

type Functions = Record<string, (...args: unknown[]) => unknown>

/** What was declared for one place in a state's tree. */
export interface Part {
  readonly at: Pattern
  readonly initial?: unknown
  readonly reducers?: Functions
  readonly selectors?: Functions
  readonly effects?: Functions
  readonly flows?: Record<string, Functions>
  /** A plain Redux reducer, which sees every action. */
  readonly redux?: (state: unknown, action: StateAction) => unknown
}

/** The parts at `path`, and at the places above it. */
export const partsAlong = (parts: readonly Part[], path: readonly string[]): Part[] =>
  parts.filter(({ at }) => at.length <= path.length && at.every((key, i) => key === null || key === path[i]))

/** Where one of a state's own actions applies, and then its name. `meta.path` keeps apart keys that hold a dot. */
export const routeOf = (name: string, { type, meta }: StateAction): readonly string[] | undefined =>
  type.startsWith(`${name}/`) ? (meta?.path ?? toKeys(type.slice(name.length + 1))) : undefined

/** An item that the initial collection lacks falls back on the state that applies to each item. */
const initialAt = (parts: readonly Part[], path: readonly string[]): unknown => {
  for (const { at, initial } of partsAlong(parts, path)) {
    const value = read(initial, path.slice(at.length))
    if (value !== undefined) return value
  }
  return GONE
}

export const reduce = (
  name: string,
  parts: readonly Part[],
  state: unknown,
  action: StateAction,
): unknown => {
  const path = [...(routeOf(name, action) ?? [])]
  const verb = path.pop()!
  const fail = (problem: string): never => {
    throw invalid(`${action.type}: ${problem}`)
  }
  const operations = {
    $set: (_: unknown, value: unknown) => value,
    $delete: () => GONE,
    $toggle: (value: unknown) => !value,
    $merge: (value: unknown, fields: object) =>
      isPlain(value) ? { ...value, ...fields } : fail('the value is not a plain object'),
    $insert: (value: unknown, index: number, item: unknown) =>
      Array.isArray(value) ? value.toSpliced(index, 0, item) : fail('the value is not an array'),
    $reset: (value: unknown, ...paths: string[][]) =>
      paths.reduce((all, keys) => write(all, keys, () => initialAt(parts, [...path, ...keys])), value),
  }
  let reducer = read(operations, [verb]) as Functions[string] | undefined
  for (const { at, reducers } of partsAlong(parts, path))
    if (at.length === path.length && read(reducers, [verb]))
      reducer = (value, ...args) => {
        if (value !== undefined) value = reducers![verb]!(value, ...args)
        return value === undefined ? fail('the value is missing, or the reducer returned none') : value
      }
  if (reducer) state = write(state, path, (value) => reducer(value, ...[action.payload ?? []].flat()))
  for (const { at, redux } of parts) if (redux) state = write(state, at, (value) => redux(value, action))
  return state
}

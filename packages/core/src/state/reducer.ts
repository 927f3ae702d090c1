import { invalid } from '../error.ts'
import { isPlain, type Fields } from '../values.ts'
import { GONE, read, write, type Pattern } from './paths.ts'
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

export const partsAt = (parts: readonly Part[], path: readonly string[]): Part[] =>
  partsAlong(parts, path).filter(({ at }) => at.length === path.length)

/** Where one of a state's own actions applies, and then its name. `meta.path` keeps apart keys that hold a dot. */
export const routeOf = (name: string, { type, meta }: StateAction): readonly string[] | undefined =>
  type.startsWith(`${name}/`) ? (meta?.path ?? type.slice(name.length + 1).split('.')) : undefined

export function reduce(name: string, parts: readonly Part[], state: unknown, action: StateAction): unknown {
  const path = [...(routeOf(name, action) ?? [])]
  const verb = path.pop()
  const check = (holds: unknown, problem: string): void => {
    if (!holds) throw invalid(`${action.type}: ${problem}`)
  }
  const initialAt = (keys: string[]): unknown => {
    for (const { at, initial } of partsAlong(parts, keys)) {
      const value = read(initial, keys.slice(at.length))
      if (value !== undefined) return value
    }
    return GONE
  }
  const reducers: Fields = {
    $set: (_: unknown, value: unknown) => value,
    $delete: () => GONE,
    $toggle: (value: unknown) => !value,
    $merge(value: object, fields: object) {
      check(isPlain(value), 'the value is not a plain object')
      return { ...value, ...fields }
    },
    $insert(items: unknown[], index: number, item: unknown) {
      check(Array.isArray(items), 'the value is not an array')
      return items.toSpliced(index, 0, item)
    },
    $reset: (slice: unknown, ...paths: string[][]) =>
      paths.reduce((all, keys) => write(all, keys, () => initialAt([...path, ...keys])), slice),
  }
  for (const part of partsAt(parts, path)) Object.assign(reducers, part.reducers)
  const reducer = verb && (read(reducers, [verb]) as Functions[string] | undefined)
  if (reducer)
    state = write(state, path, (slice) => {
      if (verb[0] === '$') return reducer(slice, ...([action.payload ?? []].flat() as unknown[]))
      check(slice !== undefined, 'there is no such item')
      const next = reducer(slice, ...([action.payload ?? []].flat() as unknown[]))
      check(next !== undefined, 'the reducer must return the next state')
      return next
    })
  for (const { at, redux } of parts) if (redux) state = write(state, at, (slice) => redux(slice, action))
  return state
}

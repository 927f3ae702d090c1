import { invalid } from '../error.ts'
import { defaultCache, type Cache } from '../resource/cache.ts'
import type { Fields } from '../values.ts'
import { observableKey, toSubscribable } from '../views/view.ts'
import { createCell } from './cell.ts'
import { isSame, read, toKeys, type Key } from './paths.ts'
import { partsAlong, partsAt, reduce, routeOf, type Part } from './reducer.ts'
import type { CreateState, StateAction } from './types.ts'

type Where = Key | readonly Key[]

interface Options extends Omit<Part, 'at'> {
  readonly name: string
  readonly cache?: Cache
  readonly children?: Record<string, object>
  readonly each?: object
}

interface Slice extends Record<'actions' | 'selectors' | 'flows', Fields> {
  getState(): unknown
}

/** Finds the slice at a path, in one cache. */
type Tree = (path: readonly string[]) => Slice

const partsOf = new WeakMap<object, Part[]>()

function createTree(
  name: string,
  parts: Part[],
  cache: Cache | undefined,
  treeIn: (cache: Cache) => Tree,
): Tree {
  const { initial } = parts[0]!
  const cell = createCell(name, initial, cache)
  const slices = new Map<string, Slice>()
  let send: ((action: StateAction) => unknown) | undefined

  const reducer = (state = initial, action: StateAction): unknown => reduce(name, parts, state, action)

  function commit(state: unknown, action?: StateAction): void {
    if (state !== cell.get()) cell.set(state)
    if (!action) return
    const route = routeOf(name, action)
    // An action from elsewhere reaches the effects that name its whole type, outside collections.
    for (const { at, effects } of route ? partsAlong(parts, route.slice(0, -1)) : parts)
      for (const type of route ? [route.slice(at.length).join('.'), '*'] : [action.type]) {
        const effect = read(effects, [type]) as ((self: Slice, action: StateAction) => unknown) | undefined
        const path = (route ?? at).slice(0, at.length) as string[]
        if (effect && !path.includes(null!)) void cell.guard(() => effect(sliceAt(path), action))
      }
  }

  const dispatch = (action: StateAction): void =>
    void (send ? send(action) : commit(reducer(cell.get(), action), action))

  function createView(getState: () => unknown, elsewhere: (cache: Cache) => unknown) {
    const view = {
      getState,
      subscribe(listener: (value: unknown, previous: unknown) => void): () => void {
        let last = getState()
        const check = (): void => {
          const previous = last
          if (!Object.is(previous, (last = getState()))) listener(last, previous)
        }
        cell.listeners.add(check)
        return () => void cell.listeners.delete(check)
      },
      in: elsewhere,
      [observableKey()]: (): unknown => toSubscribable(view),
    }
    return view
  }

  function createSlice(path: readonly string[]): Slice {
    const getState = (): unknown => read(cell.get(), path)
    const elsewhere = (other: Cache): Slice => treeIn(other)(path)
    const act = (where: Where, verb: string, payload: unknown[], tag?: unknown): void => {
      const route = [...path, ...toKeys(where), verb]
      const meta = tag === undefined ? { path: route } : { path: route, tag }
      dispatch({ type: `${name}/${route.join('.')}`, payload, meta })
    }
    const slice = {
      ...createView(getState, elsewhere),
      name,
      get cache() {
        return cache ?? defaultCache
      },
      actions: {},
      selectors: {},
      flows: {},
      at: (where: Where) => sliceAt([...path, ...toKeys(where)]),
      set: (where: Where, value: unknown, tag?: unknown) => act(where, '$set', [value], tag),
      update: (where: Where, change: (value: unknown) => unknown, tag?: unknown) =>
        act(where, '$set', [change(read(getState(), toKeys(where)))], tag),
      merge: (where: Where, fields: object, tag?: unknown) => act(where, '$merge', [fields], tag),
      delete: (where: Where, tag?: unknown) => act(where, '$delete', [], tag),
      toggle: (where: Where, tag?: unknown) => act(where, '$toggle', [], tag),
      insert: (where: Where, index: number, item: unknown, tag?: unknown) =>
        act(where, '$insert', [index, item], tag),
      remove: (where: Where, index: number, tag?: unknown) =>
        act([...toKeys(where), index], '$delete', [], tag),
      reset: (paths: Where[] = [[]], tag?: unknown) => act([], '$reset', paths.map(toKeys), tag),
      extend(more: object): Slice {
        parts.push({ ...more, at: path })
        return sliceAt(path)
      },
      flow: (key: string, steps: object): Slice => slice.extend({ flows: { [key]: steps } }),
      dispatch,
      reducer,
      mount: (to: typeof send) => ((send = to), commit),
    }

    /** Gives the slice what has been declared for it since it was last asked for. */
    refreshers.set(slice, () => {
      const self: Slice = slice
      for (const { reducers, selectors, flows } of partsAt(parts, path)) {
        for (const key in reducers) self.actions[key] ??= (...args: unknown[]) => act([], key, args)
        for (const key in selectors) {
          let input: unknown
          let output: unknown
          const select = (): unknown => {
            const state = getState()
            if (state !== input) {
              // An item may leave its collection while it is being watched.
              const next = state === undefined ? state : selectors[key]!(state)
              if (!isSame(output, next)) output = next
              input = state
            }
            return output
          }
          self.selectors[key] ??= createView(select, (other) => elsewhere(other).selectors[key])
        }
        for (const key in flows)
          self.flows[key] ??= async (...args: unknown[]) => {
            const steps = flows[key]!
            try {
              steps.before?.(self, ...args)
              const result = await steps.request!(self, ...args)
              await steps.success?.(self, result, ...args)
              return result
            } catch (error) {
              await steps.failure?.(self, error, ...args)
              throw error
            } finally {
              await steps.finally?.(self, ...args)
            }
          }
      }
    })
    return slice
  }

  function sliceAt(path: readonly string[]): Slice {
    const key = JSON.stringify(path)
    const slice = slices.get(key) ?? createSlice(path)
    slices.set(key, slice)
    refreshers.get(slice)!()
    return slice
  }

  return sliceAt
}

const refreshers = new WeakMap<Slice, () => void>()

/**
 * Declares state of the app's own. It is a view, so every binding takes it.
 *
 * @example
 * const ui = createState({ name: 'ui', initial: { count: 0 }, reducers: { add: (state, n = 1) => ({ count: state.count + n }) } })
 * ui.actions.add(2)
 */
export const createState = ((options: Options): Slice => {
  const { name, cache, children, each } = options
  if (!name) throw invalid('createState needs a name')
  let { initial } = options
  const parts: Part[] = []
  const adopt = (key: string | null, child: object): unknown => {
    const redux = child as NonNullable<Part['redux']>
    const own =
      typeof child === 'function'
        ? [{ at: [], redux, initial: redux(undefined, { type: '@@init' }) }]
        : partsOf.get(child)
    if (!own) throw invalid(`${name}: a child must be a state or a reducer`)
    for (const part of own) parts.push({ ...part, at: [key, ...part.at] })
    return own[0]!.initial
  }
  for (const key in children) initial = { [key]: adopt(key, children[key]!), ...(initial as object) }
  if (each) adopt(null, each)
  parts.unshift({ ...options, initial, at: [] })

  const trees = new WeakMap<Cache, Tree>()
  const treeIn = (other: Cache): Tree =>
    other === (cache ?? defaultCache)
      ? home
      : (trees.get(other) ?? trees.set(other, createTree(name, parts, other, treeIn)).get(other)!)
  const home = createTree(name, parts, cache, treeIn)
  const state = home([])
  partsOf.set(state, parts)
  return state
}) as unknown as CreateState

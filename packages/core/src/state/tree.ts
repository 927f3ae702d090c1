import type { Cache } from '../config/cache.ts'
import { defaultCache } from '../resource/cache.ts'
import type { Fields } from '../values.ts'
import { observableKey, type Subscribable } from '../views/view.ts'
import { createCell } from './cell.ts'
import { isSame, read, toKeys, type Key } from './paths.ts'
import { partsAlong, reduce, routeOf, type Part } from './reducer.ts'
import type { StateAction } from './types.ts'

type Where = Key | readonly Key[]

export interface Slice extends Record<'actions' | 'selectors' | 'flows', Fields> {
  readonly parts: Part[]
  getState(): unknown
}

/** Finds the slice at a path, in one cache. */
export type Tree = (path: readonly string[]) => Slice

export const createTree = (
  name: string,
  parts: Part[],
  cache: Cache | undefined,
  treeIn: (cache: Cache) => Tree,
): Tree => {
  const { initial } = parts[0]!
  const [get, set, listeners, guard] = createCell(name, initial, cache)
  const slices: Record<string, Slice> = {}
  let send: ((action: StateAction) => unknown) | undefined

  const reducer = (state = initial, action: StateAction): unknown => reduce(name, parts, state, action)

  const commit = (state: unknown, action?: StateAction): void => {
    if (state !== get()) set(state)
    if (!action) return
    const route = routeOf(name, action)
    // An action from elsewhere reaches the effects that name its whole type, outside collections.
    for (const { at, effects } of route ? partsAlong(parts, route.slice(0, -1)) : parts)
      for (const type of route ? [route.slice(at.length).join('.'), '*'] : [action.type]) {
        const effect = read(effects, [type]) as ((self: Slice, action: StateAction) => unknown) | undefined
        const path = (route ?? at).slice(0, at.length) as string[]
        if (effect && !path.includes(null!)) void guard(() => effect(sliceAt(path), action))
      }
  }

  const dispatch = (action: StateAction): unknown =>
    send ? send(action) : commit(reducer(get(), action), action)

  const createView = (getState: () => unknown, elsewhere: (cache: Cache) => unknown) => {
    const subscribe = (listener: (value: unknown, previous: unknown) => void): (() => void) => {
      let last = getState()
      const check = (): void => {
        const previous = last
        if (!Object.is(previous, (last = getState()))) listener(last, previous)
      }
      listeners.add(check)
      return () => listeners.delete(check)
    }
    return {
      getState,
      subscribe,
      in: elsewhere,
      [observableKey()]: (): Subscribable<unknown> => ({
        subscribe(observer) {
          const unsubscribe = subscribe((value) => observer.next?.(value))
          observer.next?.(getState())
          return { unsubscribe }
        },
      }),
    }
  }

  const sliceAt = (path: readonly string[]): Slice => {
    const getState = (): unknown => read(get(), path)
    const elsewhere = (other: Cache): Slice => treeIn(other)(path)
    const act = (where: Where, verb: string, tag: unknown, ...payload: unknown[]): void => {
      const route = [...path, ...toKeys(where), verb]
      dispatch({ type: `${name}/${route.join('.')}`, payload, meta: { path: route, tag } })
    }
    const extend = (more: object): Slice => {
      parts.push({ ...more, at: path })
      return sliceAt(path)
    }
    const self: Slice = (slices[JSON.stringify(path)] ??= {
      ...createView(getState, elsewhere),
      name,
      parts,
      get cache() {
        return cache ?? defaultCache
      },
      actions: {},
      selectors: {},
      flows: {},
      at: (where: Where) => sliceAt([...path, ...toKeys(where)]),
      set: (where: Where, value: unknown, tag?: unknown) => act(where, '$set', tag, value),
      update: (where: Where, change: (value: unknown) => unknown, tag?: unknown) =>
        act(where, '$set', tag, change(read(getState(), toKeys(where)))),
      merge: (where: Where, fields: object, tag?: unknown) => act(where, '$merge', tag, fields),
      delete: (where: Where, tag?: unknown) => act(where, '$delete', tag),
      toggle: (where: Where, tag?: unknown) => act(where, '$toggle', tag),
      insert: (where: Where, index: number, item: unknown, tag?: unknown) =>
        act(where, '$insert', tag, index, item),
      remove: (where: Where, index: number, tag?: unknown) => act([...toKeys(where), index], '$delete', tag),
      reset: (paths: Where[] = [[]], tag?: unknown) => act([], '$reset', tag, ...paths.map(toKeys)),
      extend,
      flow: (key: string, steps: object) => extend({ flows: { [key]: steps } }),
      dispatch,
      reducer,
      mount: (to: typeof send) => ((send = to), commit),
    } as Slice)

    // Parts can be added at any time, so the slice catches up whenever it is asked for.
    for (const { at, reducers, selectors, flows } of partsAlong(parts, path)) {
      if (at.length < path.length) continue
      for (const key in reducers)
        self.actions[key] ??= (...args: unknown[]) => act([], key, undefined, ...args)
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
    return self
  }

  return sliceAt
}

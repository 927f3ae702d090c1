import type { Cache } from '../config/cache.ts'
import { invalid } from '../error.ts'
import { defaultCache } from '../resource/cache.ts'
import type { Part } from './reducer.ts'
import { createTree, type Slice, type Tree } from './tree.ts'
import type { CreateState } from './types.ts'

type Child = Slice | NonNullable<Part['redux']>

interface Options extends Part {
  readonly name: string
  readonly cache?: Cache
  readonly children?: Record<string, Child>
  readonly each?: Child
}

/**
 * Declares state of the app's own. It is a view, so every binding takes it.
 *
 * @example
 * const ui = createState({ name: 'ui', initial: { count: 0 }, reducers: { add: (state, n = 1) => ({ count: state.count + n }) } })
 * ui.actions.add(2)
 */
export const createState = (({ name, cache, children, each, ...declared }: Options): Slice => {
  const root = { ...declared, at: [] }
  const parts: Part[] = [root]
  const adopt = (key: string | null, child: Child): unknown => {
    const own =
      typeof child === 'function'
        ? [{ at: [], redux: child, initial: child(undefined, { type: '@@init' }) }]
        : child.parts
    if (!own) throw invalid(`${name}: a child must be a state or a reducer`)
    for (const part of own) parts.push({ ...part, at: [key, ...part.at] })
    return own[0]!.initial
  }
  for (const key in children)
    root.initial = { [key]: adopt(key, children[key]!), ...(root.initial as object) }
  if (each) adopt(null, each)

  const trees = new WeakMap<Cache, Tree>()
  const treeIn = (other: Cache): Tree =>
    other === (cache ?? defaultCache)
      ? home
      : (trees.get(other) ?? trees.set(other, createTree(name, parts, other, treeIn)).get(other)!)
  const home = createTree(name, parts, cache, treeIn)
  return home([])
}) as unknown as CreateState

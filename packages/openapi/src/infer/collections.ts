import type { Operation } from '../read/model.ts'
import { paramsIn, patternOf } from './paths.ts'
import { isPlural, nounOf } from './words.ts'

type ByMethod = Readonly<Partial<Record<string, Operation>>>

/** Paths that look like a resource's. Whether they are depends on what they answer. */
export interface Collection {
  readonly path: string
  readonly itemPath: string | undefined
  /** The params that the item's path has beyond the collection's. */
  readonly keyParams: readonly string[]
  readonly onList: ByMethod
  readonly onItem: ByMethod
}

interface PathItem {
  readonly path: string
  readonly operations: Record<string, Operation>
}

/** Whether an item is where core looks for it by default: at its collection's path, a slash and its id. */
export const hasPlainItems = ({ path, itemPath, onList }: Collection): boolean =>
  itemPath === undefined ||
  (patternOf(itemPath) === `${patternOf(path)}/{}` &&
    (path.endsWith('/') || !itemPath.endsWith('/') || !Object.keys(onList).length))

function groupByPath(operations: readonly Operation[]): Map<string, PathItem> {
  const groups = new Map<string, PathItem>()
  for (const operation of operations) {
    const pattern = patternOf(operation.path)
    const group = groups.get(pattern) ?? { path: operation.path, operations: {} }
    if (operation.path.endsWith('/') === group.path.endsWith('/'))
      group.operations[operation.method] ??= operation
    groups.set(pattern, group)
  }
  return groups
}

/** Where the collection of an item may be, the likeliest first. An empty list means that this is no item. */
function basesOf(path: string): string[] {
  const [, inParentheses] = /^(.*\/[^/{}()]+)\([^/]*\{[^/]*\)$/.exec(path) ?? []
  if (inParentheses) return [inParentheses]
  const [, base, extension = ''] = /^(.+)\/\{[^}]+\}(\.\w+)?\/?$/.exec(path) ?? []
  if (!base) return []
  // The last is for a composite key, as in `/lines/{order}/{position}`.
  return [base + extension, base, base.replace(/(\/\{[^}]+\})+$/, '')]
}

/** Whether one is the other with its last word in the plural, as `/pets` is for `/pet/{id}`. */
function isPluralOf(plural: string, path: string): boolean {
  const split = (one: string): string[] => patternOf(one).split(/\/(?=[^/]*$)/)
  const [[pluralParent, pluralLast = ''], [parent, last = '']] = [split(plural), split(path)]
  return pluralParent === parent && isPlural(pluralLast) && nounOf(pluralLast) === nounOf(last)
}

export function findCollections(operations: readonly Operation[]): Collection[] {
  const byPattern = groupByPath(operations)
  const groups = [...byPattern.values()]
  const items = groups.filter(({ path }) => basesOf(path).length)
  const nearBase = ({ path }: PathItem): string => basesOf(path).slice(0, 2).at(-1) ?? path
  const unpaired = new Set(groups)
  const lists = new Map<PathItem, PathItem>()
  const pair = (item: PathItem, choices: (PathItem | undefined)[]): void => {
    const list = choices.find((one) => one && unpaired.has(one))
    if (!list || lists.has(item)) return
    lists.set(item, list)
    unpaired.delete(list)
  }
  for (const item of items)
    pair(
      item,
      basesOf(item.path).map((base) => byPattern.get(patternOf(base))),
    )
  for (const item of items.filter((one) => !lists.has(one)))
    pair(
      item,
      groups.filter(({ path }) => isPluralOf(path, nearBase(item))),
    )

  const withItems = items.map((item): Collection => {
    const { path, operations: onList } = lists.get(item) ?? { path: nearBase(item), operations: {} }
    const keyParams = paramsIn(item.path).slice(paramsIn(path).length)
    return { path, itemPath: item.path, keyParams, onList, onItem: item.operations }
  })
  const withoutItems = [...unpaired]
    .filter((one) => !items.includes(one))
    .map(({ path, operations: onList }): Collection => ({
      path,
      itemPath: undefined,
      keyParams: [],
      onList,
      onItem: {},
    }))
  return [...withItems, ...withoutItems]
}

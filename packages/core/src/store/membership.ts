// Whether a changed row belongs in a list, and where. These functions only decide: `List` acts on their verdicts.
// Wherever they cannot tell they say `undefined`, and the list asks the server rather than guess.

import { keyOf } from '../keys.ts'
import { isEqual, isObject, type Fields } from '../values.ts'
import type { Entry } from './entry.ts'
import { isLinked } from './graph.ts'
import { sameId } from './ids.ts'
import type { List } from './list.ts'
import type { MaybeRow, Row } from './model.ts'
import { getPath } from './paths.ts'
import { entityOf } from './resolve.ts'

/** A write or a push, as lists see it. */
export interface Change {
  readonly rank: number
  /** An `upsert` is a row that may or may not be new. */
  readonly kind: 'create' | 'edit' | 'remove' | 'upsert'
  /** Where later edits have been folded into the change, the rank of the one that gave it its kind. */
  readonly kindAt?: number
  readonly before?: MaybeRow
  /** Under a nested URL, the key of the parent through which the change was made. */
  readonly parent?: string | undefined
  /** A list that cannot follow a quiet change goes stale, but is not read again for it. */
  readonly quiet?: boolean | undefined
}

/** Whether a row belonged and belongs to a list's whole result, loaded or not. `undefined`: cannot tell. */
export interface Verdict {
  readonly was: boolean | undefined
  readonly now: boolean | undefined
  /** Whether it is among the loaded rows. */
  readonly member: boolean
  /** Whether it may sort elsewhere than it did. */
  readonly moves: boolean
}

/** The key of the parent that `params` name in a nested URL, if they name one. */
export function parentOf(urlParams: readonly string[], params: Fields): string | undefined {
  if (!urlParams.length) return
  const values = urlParams.map((name) => params[name])
  return values.includes(undefined) ? undefined : keyOf(values, true)
}

/** Whether a foreign key, or an array of them, names `owner`. A link or an object in its place cannot be read. */
export function namesOwner(key: unknown, owner: unknown): boolean | undefined {
  if (sameId(key, owner)) return true
  if (Array.isArray(key)) {
    const verdicts = key.map((one) => namesOwner(one, owner))
    return verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false)
  }
  if (isObject(key)) return namesOwner(key.id, owner)
  if (key !== undefined && !(typeof key === 'string' && key.includes('/') && !String(owner).includes('/')))
    return false
}

/** What `matches` says, if it says the same however the views spell the params. */
function match({ judges, params, spellings }: List, entry: Entry, row: Row): boolean | undefined {
  if (!judges?.matches) return
  const entity = entityOf(entry, row)
  const matched = judges.matches(entity, params)
  for (let index = 1; index < spellings.length; index++)
    if (judges.matches(entity, spellings[index]!) !== matched) return
  return matched
}

function test(list: List, entry: Entry, row: Row): boolean | undefined {
  const { foreignKey, params, table } = list
  if (!foreignKey) return match(list, entry, row)
  const field = foreignKey.join('.')
  const isOwned = namesOwner(getPath(row, foreignKey), params[field])
  if (isOwned === false) return false
  const isFilter = (name: string): boolean => name !== field && !table.model.urlParams.includes(name)
  return match(list, entry, row) ?? (Object.keys(params).some(isFilter) ? undefined : isOwned)
}

/** Whether the list would hold any row that came the way this one did: unfiltered, and under the same parent. */
function covers(list: List, change: Omit<Change, 'rank'>): boolean | undefined {
  if (list.filtered) return
  const parent = parentOf(list.table.model.urlParams, list.params)
  return !parent || (change.parent ? parent === change.parent : undefined)
}

/** Whether a row that is not among the loaded ones was in the list's whole result before the change. */
function belonged(
  list: List,
  entry: Entry,
  row: MaybeRow,
  change: Omit<Change, 'rank'>,
): boolean | undefined {
  const { kind, before } = change
  if (list.complete || kind === 'create' || before === null) return false
  if (before) return test(list, entry, before) ?? covers(list, change)
  if (kind === 'edit' && row) return covers(list, change)
}

/** Whether a row is in the list's whole result after the change. */
function belongs(
  list: List,
  entry: Entry,
  row: Row,
  change: Omit<Change, 'rank'>,
  member: boolean,
  was: boolean | undefined,
): boolean | undefined {
  const { kind, before } = change
  const { urlParams, summaries } = list.table.model
  // Too little is known of an entity that only came nested, or only as the fields that were sent, to show it here.
  const isSketchy = entry.base && !entry.stamp && !(before && summaries)
  if (isSketchy && !member && kind !== 'create') return kind === 'edit' && !list.filtered ? was : undefined

  const matched = test(list, entry, row)
  if (matched !== undefined || list.filtered) return matched
  if (before && urlParams.some((name) => name in before && !isEqual(before[name], row[name]))) return
  if (kind === 'edit' || kind === 'remove') return was
  return member || (covers(list, change) ?? (before ? was : undefined))
}

export function judge(list: List, entry: Entry, row: MaybeRow, change: Omit<Change, 'rank'>): Verdict {
  const { before } = change
  const member = isLinked(entry, list)
  const was = member || belonged(list, entry, row, change)
  const now = !!row && belongs(list, entry, row, change, member, was)
  const compare = now && was ? list.comparator() : undefined
  const moves =
    !!(compare && row) && (!before || compare(entityOf(entry, before), entityOf(entry, row)) !== 0)
  return { was, now, member, moves }
}

/** Whether a verdict changes which rows the whole result has, or their order. */
export const differs = ({ was, now, moves }: Verdict): boolean => was !== now || moves

/**
 * Whether a list must ask the server after a confirmed change. `mayBeCounted` says that its total was read
 * while the write was under way, and so on either side of it.
 */
export function needsRead({ complete, pages }: List, verdict: Verdict, mayBeCounted: boolean): boolean {
  const { was, now, member } = verdict
  if (now === undefined) return true
  if (complete || !differs(verdict)) return false
  // Rows that leave pages loaded from the start leave them a true prefix of the result.
  const leavesPrefix = was && !now && pages && pages.at(-1)?.number === pages.length
  return !leavesPrefix || (!member && mayBeCounted)
}

const createdAtOf = ({ extra }: Entry): number => extra?.createdAt ?? 0

/** Rows that were created here keep the order of their calls, whichever is answered first. */
function placeOfNew({ extra }: Entry, members: readonly Entry[], isFirst: boolean): number {
  const createdAt = extra?.createdAt ?? Infinity
  let place = isFirst ? 0 : members.length
  if (isFirst) while (place < members.length && createdAtOf(members[place]!) > createdAt) place++
  else while (place > 0 && createdAtOf(members[place - 1]!) > createdAt) place--
  return place
}

/** What the verdicts make of the members. Rows without a verdict keep their order, whatever `compare` thinks of it. */
export function arrange(
  list: List,
  verdicts: Map<Entry, Verdict>,
  side: 'believed' | 'row',
  from = list.confirmed,
): Entry[] {
  const isFirst = list.table.model.insert === 'first'
  const compare = list.comparator()
  // The top of a list is there to see, though its end is not.
  const showsNew = isFirst && !compare && (list.pages ? list.pages[0]?.number === 1 : !list.filtered)
  const joining: Entry[] = []
  let touchesMember = false
  verdicts.forEach(({ was, now, member }, entry) => {
    if (member) touchesMember = true
    else if (now && (list.complete || (showsNew && was === false && entry.extra?.createdAt)))
      joining.push(entry)
  })

  const members = touchesMember ? [] : from.slice()
  const staying: [entry: Entry, oldPlace: number][] = []
  if (touchesMember)
    for (const entry of from) {
      const now = verdicts.get(entry)?.now
      if (now) staying.push([entry, members.length + staying.length])
      else if (now === undefined) members.push(entry)
    }

  const entity = (entry: Entry): Fields => entityOf(entry, entry[side] ?? entry.base ?? {})
  const insert = (entry: Entry, home: number): void => {
    const place = compare ? placeByOrder(members, entry, home, entity, compare) : home
    if (place < members.length) members.splice(place, 0, entry)
    else members.push(entry)
  }
  for (const [entry, place] of staying) insert(entry, place)
  for (const entry of joining) insert(entry, placeOfNew(entry, members, isFirst))
  return members
}

/** Where a row goes in a sorted list. Among equals, it stays as near to `home` as it can. */
function placeByOrder(
  members: readonly Entry[],
  entry: Entry,
  home: number,
  entity: (entry: Entry) => Fields,
  compare: (a: Fields, b: Fields) => number,
): number {
  const subject = entity(entry)
  let low = 0
  for (let high = members.length; low < high;) {
    const middle = (low + high) >> 1
    if ((compare(subject, entity(members[middle]!)) || home - middle) > 0) low = middle + 1
    else high = middle
  }
  return low
}

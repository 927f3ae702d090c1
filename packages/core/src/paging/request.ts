// The request behind a paged list. It either adds pages to those that are loaded, or reads them all again.
// Invariant: pages are joined only if no row can have crossed the boundary between them unseen. Where one may
// have, the answer is dropped or the list goes stale, and whoever wanted the page asks again.

import { isRestError } from '../error.ts'
import { fly, type Landing } from '../reads/flight.ts'
import { whenDrained } from '../reads/revalidate.ts'
import { attemptCall, methodOf, type Call } from '../requests/call.ts'
import type { Scope } from '../requests/scope.ts'
import type { Entry } from '../store/entry.ts'
import { expireDependents, isLinked, type Stamp } from '../store/graph.ts'
import type { List, Page } from '../store/list.ts'
import type { Query } from '../store/query.ts'
import { markStale } from '../store/stale.ts'
import type { Paging } from './paging.ts'
import { chunk, hasPage, headingOf, turnIfLoaded, type Want } from './position.ts'
import { commitPage, PageRun } from './read-pages.ts'

/** `extend` adds the page that the list wants, and `renew` reads the loaded ones again. */
export type Purpose = 'extend' | 'renew'

type Filled = [Page, Entry[]]

/** What a request sets out to do, from the list as it is when the request leaves. */
interface Plan {
  /** Whether the answer is joined to the loaded pages, rather than replacing them. */
  readonly appends: boolean
  readonly kept: readonly Page[]
  /** The numbers of the loaded pages that are read again. */
  readonly again: readonly number[]
  readonly wanted: Want | undefined
  readonly confirmed: readonly Entry[]
  readonly wasComplete: boolean
}

/** Stands for a page that was asked for first and lies past the end, so that there is something to show. */
const emptyPage = (number: number): Page => ({ number, params: {}, end: 0, size: 0, digest: '' })

/**
 * The loaded pages that can stay as they are. Rows that left have pulled unseen ones back across the boundary,
 * so the pages that they left short are read again.
 */
function intactPages({ pages = [], confirmed }: List): readonly Page[] {
  let left = confirmed.length
  const short = pages.findIndex(({ size, digest }) => !digest || (left -= size) < 0)
  return short < 0 ? pages : pages.slice(0, short)
}

function planFor(list: List, purpose: Purpose): Plan {
  const { pages = [], confirmed, complete } = list
  const appends = purpose === 'extend' && !list.isInvalidated()
  const kept = appends ? intactPages(list) : []
  const again = pages
    .slice(kept.length)
    .flatMap((page) => (page.digest || purpose === 'renew' ? page.number : []))
  const wanted = headingOf(list).wanted ?? (pages.length ? undefined : { number: 1, jump: false })
  return { appends, kept, again, wanted, confirmed, wasComplete: complete }
}

/** The next page on the way to one that is wanted, after page `after` has been read. */
function stepTowards({ number, jump }: Want, { kept, again }: Plan, after: number): number {
  if (number <= after || hasPage(kept, number)) return Infinity
  if (jump) return number
  const lastKept = kept.findLast((page) => page.number < number)?.number ?? 0
  return Math.max(after, lastKept, again.findLast((one) => one < number) ?? 0) + 1
}

/** The number of the page to read after `last`, if any. */
function nextNumber(plan: Plan, wanted: Want | undefined, last: Page | undefined): number | undefined {
  const after = last?.number ?? 0
  const number = Math.min(
    plan.again.find((one) => one > after) ?? Infinity,
    wanted ? stepTowards(wanted, plan, after) : Infinity,
  )
  if (number < Infinity) return number
  // Rows that joined a complete list may have spilled on to a page of their own.
  if (plan.wasComplete && last && last.end < plan.confirmed.length) return after + 1
}

/** Puts the pages that were read among those that were kept, in order and with no row twice. */
function combine(list: List, kept: readonly Page[], read: readonly Filled[]): Filled[] {
  const held = kept.length ? chunk(list.confirmed, list.pages ?? []) : []
  const replaced = new Set(held.slice(kept.length).flat())
  const seen = new Set<Entry>()
  const isNew = (entry: Entry): boolean =>
    !(kept.length && isLinked(entry, list) && !replaced.has(entry)) && seen.size < seen.add(entry).size
  const all = kept.map((page, index): Filled => [page, held[index] ?? []])
  for (const [page, entries] of read) {
    const members = entries.filter(isNew)
    all.push([{ ...page, size: members.length }, members])
  }
  return all.sort(([a], [b]) => a.number - b.number)
}

/**
 * Whether new pages can be joined to the loaded ones.
 * - `overtaken`: a write since the request started may have moved the boundary.
 * - `shrunk`: so may someone else's delete, which only a fallen total gives away.
 */
function judgeBoundary(
  { runtime }: Scope,
  list: List,
  plan: Plan,
  run: PageRun,
): 'safe' | 'overtaken' | 'shrunk' {
  if (list.confirmed !== plan.confirmed || (list.pending.size && runtime.requests.isWriting(list.table)))
    return 'overtaken'
  return run.hasShrunk ? 'shrunk' : 'safe'
}

function showPages(list: List, filled: Filled[], { endsAfter, total }: PageRun, { rank }: Stamp): void {
  const pages = filled.map(([page]) => (page.number === endsAfter ? { ...page, next: undefined } : page))
  const members = filled.flatMap(([, entries]) => entries)
  const last = pages.at(-1) ?? emptyPage(endsAfter + 1)
  const heading = headingOf(list)
  if ((heading.wanted?.number ?? 0) > endsAfter) heading.wanted = undefined
  list.setPages(pages.length ? pages : [last])
  turnIfLoaded(list)

  const hasEveryPage = !last.next && last.number === Math.max(pages.length, 1)
  const surplus = (total ?? members.length) - members.length
  // A complete list shows its length as its total, which must not hide that the server counts more.
  const listing = { members, total: surplus < 0 ? undefined : total, complete: hasEveryPage && surplus <= 0 }
  list.replace(listing, rank, pages.length > 1 || endsAfter < Infinity)
  expireDependents(list)
}

/** Whether a failure may come from what the kept pages say, as with an expired cursor, so that asking again is no use. */
const blamesKept = (paging: Paging, error: unknown): boolean =>
  isRestError(error) &&
  (error.status ? !paging.at && /40[0-4]|410/.test(`${error.status}`) : error.code === 'invalid')

async function readPlanned(
  scope: Scope,
  list: List,
  purpose: Purpose,
  call: Call,
  signal: AbortSignal,
): Promise<Landing> {
  const plan = planFor(list, purpose)
  const { appends, kept } = plan
  const run = new PageRun(scope, call, {}, signal, kept, appends ? list.total : undefined)
  try {
    // A page that is asked for during a refetch is part of it.
    await run.read((last) => nextNumber(plan, headingOf(list).wanted ?? plan.wanted, last))
  } catch (error) {
    if (kept.length && blamesKept(scope.config.pagination as Paging, error)) markStale(list)
    throw error
  }

  return (stamp) => {
    const read = run.fresh.map((one): Filled => [one.page, commitPage(list.table.store, one, stamp)])
    const boundary = appends ? judgeBoundary(scope, list, plan, run) : 'safe'
    if (boundary === 'shrunk') markStale(list)
    if (boundary !== 'safe' || !(appends || list.accept(stamp))) return {}
    showPages(list.takeRealIds(call.params), combine(list, kept, read), run, stamp)
    return { list }
  }
}

/** `window` is the `key` option of the list's views. */
export const requestFor =
  (scope: Scope, list: List, window: string | undefined, purpose: Purpose): Query['request'] =>
  (caller) =>
    attemptCall(scope, caller, () => {
      const extending = purpose === 'extend'
      return fly(
        {
          scope,
          call: { handler: 'pages', method: methodOf(scope, 'list'), params: list.params },
          options: {},
          key: `${list.key} ${extending && headingOf(list).wanted?.number}`,
          event: { key: list.key, window },
          wait: () => (extending ? whenDrained(scope.runtime, scope.table) : undefined),
          run: (call, signal) => readPlanned(scope, list, purpose, call, signal),
        },
        caller,
      )
    })

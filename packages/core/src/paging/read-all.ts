import { RestError } from '../error.ts'
import { isGone } from '../http/failure.ts'
import type { ListLanding } from '../reads/completeness.ts'
import { labelOf, type Call, type CallOptions } from '../requests/call.ts'
import type { Scope } from '../requests/scope.ts'
import { toKey } from '../store/ids.ts'
import type { Page } from '../store/list.ts'
import { MAX_PAGES } from './paging.ts'
import { commitPage, PageRun } from './read-pages.ts'

/** Whether a run has all the rows that the server counts, or the server's word that there are no more. */
function isWhole({ fresh, total = 0 }: PageRun): boolean {
  const ids = new Set(fresh.flatMap(({ rows }) => rows.roots.map(({ id }) => toKey(id))))
  return ids.size >= total || fresh.at(-1)?.read.answer.hasMore === false
}

/** Reads every page of a list as one answer. If the list changes between two pages, it starts again, once. */
export async function readAll(
  scope: Scope,
  call: Call,
  options: CallOptions,
  signal: AbortSignal,
): Promise<ListLanding> {
  const wanted = (last: Page | undefined): number => {
    if (last?.number !== MAX_PAGES || !last.next) return (last?.number ?? 0) + 1
    throw new RestError('limit', `${labelOf(scope, call)}: the included list has over ${MAX_PAGES} pages`)
  }
  const start = (): PageRun => new PageRun(scope, call, options, signal)

  let run = start()
  const isSteady = await run.read(wanted).then(
    () => !run.hasShrunk && (isWhole(run) || !run.fresh[0]?.page.next),
    (error: unknown) => {
      if (!run.fresh.length || !isGone(error)) throw error
    },
  )
  if (!isSteady) run = await start().read(wanted)
  return (stamp) => ({
    members: run.fresh.flatMap((page) => commitPage(scope.runtime.store, page, stamp)),
    total: run.total,
    complete: isWhole(run),
    isPieced: !!run.fresh[0]?.page.next,
  })
}

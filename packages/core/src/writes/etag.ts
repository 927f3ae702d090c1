// With `etag`, a write to an entity is conditional. Invariant: once an entity has an ETag, none leaves without one.

import { DEV } from '../dev.ts'
import { invalid, RestError, withRemedy } from '../error.ts'
import { forReading, getItem } from '../reads/get.ts'
import { labelOf } from '../requests/call.ts'
import type { Scope } from '../requests/scope.ts'
import type { Entry } from '../store/entry.ts'
import type { MaybeRow } from '../store/model.ts'
import { denormalize } from '../store/resolve.ts'
import type { Table } from '../store/table.ts'
import { isEqual } from '../values.ts'
import { ignore } from '../views/fetch-query.ts'
import type { Target } from './target.ts'
import type { Write } from './write.ts'

/** The tables whose server has been reported for sending no ETag. */
const reported = new WeakSet<Table>()

/** The ETag that a row holds, for a resource whose `etag` is a function. */
function etagIn({ config: { etag }, table }: Scope, row: MaybeRow): string | undefined {
  return typeof etag === 'function' && row ? table.store.guard(etag, denormalize(table, row)) : undefined
}

export const etagOf = (scope: Scope, { base, extra }: Entry): string | undefined =>
  scope.config.etag ? etagIn(scope, base) || extra?.etag : undefined

/** Whether an answer has an entity's new ETag, in the place where the next write will look. */
export const isRenewed = (
  scope: Scope,
  { base }: Entry,
  header: string | undefined,
  answered: MaybeRow,
): boolean => !!(etagIn(scope, answered) || (header && !etagIn(scope, base)))

/** What a write to an entity sends as `If-Match`. It is a promise only if the ETag must be read first. */
export function conditionOf({
  scope,
  call,
  own,
  table,
}: Write): string | undefined | Promise<string | undefined> {
  if (call.id === undefined || !own) return
  const { entry } = own
  const { base } = entry
  const etag = etagOf(scope, entry)
  // A function that finds none is the app's own word that there is none.
  if (etag === '' && scope.config.etag === true && !reported.has(table)) {
    reported.add(table)
    table.store.host.onError(
      invalid(
        `${labelOf(scope, call)}: the server has shown no ETag, so writes leave with no If-Match`,
        DEV && 'Across origins, CORS hides an ETag that Access-Control-Expose-Headers does not name',
      ),
    )
  }
  const renewal = etag ? renewals.get(entry)?.() : undefined
  // If the read finds a change, it is someone else's, and the old ETag has this write refused.
  return renewal?.then(() => (isEqual(entry.base, base) ? etagOf(scope, entry) : etag)) ?? etag
}

/** The reads that will bring each entity's ETag. Calling one starts it, unless it has started. */
const renewals = new WeakMap<Entry, () => Promise<unknown>>()

/** Takes the ETag that a write has left its entity with. If the answer has none, a read brings it soon. */
export function takeEtag(
  { scope, write }: Target,
  entry: Entry,
  header: string | undefined,
  answered: MaybeRow,
): void {
  const { runtime } = scope
  if (!entry.base) return
  if (header) entry.setEtag(header)
  const etag = etagOf(scope, entry)
  const hasNone = scope.config.etag === true ? etag === '' : !etag
  if (hasNone || isRenewed(scope, entry, header, answered)) return
  // A key of its own keeps the read out of a batch, whose answer has no ETag for each entity.
  const options = { ...forReading(write.options), requestKey: `etag ${entry.id}` }
  let read: Promise<unknown> | undefined
  const renew = (): Promise<unknown> => {
    stop()
    return (read ??= (entry.base ? getItem(scope, entry.id, options, { done: ignore }) : Promise.resolve())
      // The old ETag then stays, and has the next write refused.
      .catch(ignore)
      .then(() => renewals.delete(entry)))
  }
  // Soon, since a later read could bring the ETag of someone else's change, and let the next write overwrite that.
  const stop = runtime.clock.setTimer(renew, runtime.options.debounce ?? 50, true)
  renewals.set(entry, renew)
}

/** A server that compares strictly, as HTTP asks, refuses every weak ETag. */
export const explainRefusal = (error: RestError, etag: string | undefined): RestError =>
  error.status === 412 && etag?.startsWith('W/')
    ? new RestError(
        error.code,
        withRemedy(
          `${error.message}. Its If-Match was a weak ETag`,
          DEV && 'A server that compares strictly needs strong ones',
        ),
        { ...error },
      )
    : error

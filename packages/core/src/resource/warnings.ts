// In development, looks at each write for the mistakes that raise no error. The work does not grow with the cache.
import type { Outcome } from '../requests/answer.ts'
import { lastMoves, type Scope } from '../requests/scope.ts'
import type { Entry } from '../store/entry.ts'
import { dependentsOf } from '../store/graph.ts'
import { checkInPlace } from '../store/in-place.ts'
import { Observer } from '../store/query.ts'
import type { Table } from '../store/table.ts'
import { isObject } from '../values.ts'
import { warn } from '../warn.ts'
import { replaces } from '../writes/call.ts'
import type { Write } from '../writes/write.ts'
import { defaultCache } from './cache.ts'

/** How many entities, or queries, are looked at. */
const SAMPLE = 100

function firstOf<Item>(items: Iterable<Item>): Item[] {
  const first: Item[] = []
  for (const item of items) if (first.push(item) === SAMPLE) break
  return first
}

/** What servers annotate an entity with, such as `_links` or `@odata.etag`, is not rendered. */
const isAnnotation = (field: string): boolean => /^[_$]|@/.test(field)

const hasView = (table: Table, counts: (view: Observer) => boolean): boolean =>
  firstOf(table.queries.values()).some((query) =>
    firstOf(dependentsOf(query)).some((vertex) => vertex instanceof Observer && counts(vertex)),
  )

/** The fields that each write showed its entity without, until its answer tells whether they are optional. */
const omitted = /* @__PURE__ */ new WeakMap<Write, string[]>()

const warnOfFields = ({ scope, call, table }: Write, missing: readonly string[]): void =>
  warn(
    scope.definition,
    call.effect,
    `${table.name}: an optimistic ${call.effect} shows an entity without ${missing.map((field) => `"${field}"`).join(', ')}, which the others all have`,
    call.effect === 'create'
      ? "Supply what is missing with the resource's `draft`, or pass `optimistic: false`"
      : 'A put replaces the entity: send all of it, use patch, or pass `optimistic: false`',
  )

function checkShownFields(write: Write, { heldRow: shown, heldBase, table }: Entry): void {
  const rows = firstOf(table.entries.values()).flatMap(({ heldBase: row }) => (row ? [row] : []))
  const [first] = rows
  if (!shown || shown === heldBase || !first) return
  const missing = Object.keys(first).filter(
    (field) => shown[field] === undefined && !isAnnotation(field) && rows.every((row) => row[field] != null),
  )
  // A render that reaches into a missing object or string throws before any answer comes.
  const mayThrow = missing.some((field) => isObject(first[field]) || typeof first[field] === 'string')
  if (mayThrow && rows.length > 1 && hasView(table, (view) => view.isActive)) warnOfFields(write, missing)
  else if (missing.length) omitted.set(write, missing)
}

/** Call when a write has settled. */
export function checkAnswer(write: Write, outcome: Outcome | undefined): void {
  const row = outcome?.entries?.[0]?.heldBase
  const supplied = omitted.get(write)?.filter((field) => row?.[field] != null)
  if (supplied?.length) warnOfFields(write, supplied)
}

function checkOptimistic({ scope, call, options: { optimistic }, changes }: Write): void {
  if (!optimistic || (optimistic === true && changes.length)) return
  warn(
    scope.definition,
    `optimistic ${call.handler}`,
    `${scope.config.name}: \`optimistic\` shows nothing, since ${call.handler} names no entity`,
    "Return a `resourceId` from the route's handler, or describe what it does with `changes`",
  )
}

const isObserved = (table: Table | undefined): boolean =>
  !!table && (table.listeners.size > 0 || hasView(table, (view) => view.isLive))

/** Warns if the default cache is written while only another shows the resource. */
export function checkCache(scope: Scope): void {
  const { definition, runtime, table } = scope
  const other = runtime.cache === defaultCache && lastMoves.get(definition)?.deref()
  if (!other || other === runtime || !isObserved(other.store.tables.get(table.name)) || isObserved(table))
    return
  warn(
    definition,
    'cache',
    `${scope.config.name}: it is written in the default cache, but its views are in another, such as a provider's, and will not show the change`,
    'Get the handlers from useApi(resource), or from resource.in(cache)',
  )
}

/** Call once the write shows. */
export function checkWrite(write: Write): void {
  const { scope, own, call } = write
  checkCache(scope)
  if (!own) return checkOptimistic(write)
  const entry = own.table.get(own.id)
  if (!entry) return
  checkInPlace(entry)
  if (write.isShown && replaces(call)) checkShownFields(write, entry)
}

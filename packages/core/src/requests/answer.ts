import type { Route } from '../config/route.ts'
import { validate } from '../config/schema.ts'
import { RestError } from '../error.ts'
import type { NetworkResponse } from '../http/client.ts'
import type { Entry } from '../store/entry.ts'
import type { List } from '../store/list.ts'
import { normalize, transform, type Normalized } from '../store/normalize.ts'
import { denormalize, resolve } from '../store/resolve.ts'
import { isObject, type Fields } from '../values.ts'
import { labelOf, type Call } from './call.ts'
import type { Scope } from './scope.ts'

/** What a request came to, once it is in the cache. */
export interface Outcome {
  readonly entries?: readonly Entry[] | undefined
  readonly list?: List | undefined
  /** What stands in for `entries` where they are not in the cache, or an answer that is no entity. */
  readonly data?: unknown
  /** The rows as they were answered. */
  readonly answered?: Normalized | undefined
}

/** The entity that a call resolves to. One that has been deleted meanwhile is given as it was answered. */
export function entityOf({ entries, answered, data }: Outcome): unknown {
  const entry = entries?.[0]
  if (!entry) return data
  return entry.row ? resolve(entry) : denormalize(entry.table, answered?.roots[0]?.row ?? { id: entry.id })
}

export const entriesOf = ({ entries, list }: Outcome): readonly Entry[] | undefined =>
  list?.stamp ? list.shown().members : entries?.filter((entry) => entry.row)

export const entitiesOf = (outcome: Outcome): unknown =>
  outcome.list?.stamp ? outcome.list.entities().slice() : (entriesOf(outcome)?.map(resolve) ?? outcome.data)

const routeOf = ({ config }: Scope, { handler }: Call): Route | undefined =>
  Object.hasOwn(config.routes, handler) ? config.routes[handler] : undefined

/** Runs the app's own unwrapping of an answer. */
function parse<T>(scope: Scope, call: Call, run: () => T): T {
  try {
    return run()
  } catch (cause) {
    if (cause instanceof RestError) throw cause
    throw new RestError('parse', `${labelOf(scope, call)}: unwrapping the answer failed: ${String(cause)}`, {
      cause,
    })
  }
}

export function unwrapData(scope: Scope, call: Call, response: NetworkResponse): unknown {
  const route = routeOf(scope, call)
  return route?.parseResponse
    ? parse(scope, call, () => route.parseResponse!(response.body, response))
    : response.body
}

export function unwrapItem(scope: Scope, call: Call, response: NetworkResponse): unknown {
  const { config } = scope
  if (routeOf(scope, call)?.parseResponse || !config.parseItem) return unwrapData(scope, call, response)
  return parse(scope, call, () => config.parseItem!(response.body, response))
}

const toCount = (value: unknown): number | undefined =>
  /^\d+$/.test(String(value)) && !isObject(value) ? Number(value) : undefined

export function unwrapList(
  scope: Scope,
  call: Call,
  response: NetworkResponse,
): { items: unknown[]; total: number | undefined } {
  const { config } = scope
  const { body, headers, status } = response
  const parsed =
    routeOf(scope, call)?.parseResponse || !config.parseList
      ? unwrapData(scope, call, response)
      : parse(scope, call, () => config.parseList!(body, response))
  const envelope = isObject(parsed) ? parsed : {}
  const items = [parsed, envelope.results, envelope.data, envelope.items, status === 204 && []].find(
    Array.isArray,
  )
  if (!items)
    throw new RestError(
      'parse',
      `${labelOf(scope, call)}: the answer is not a list. ${
        isObject(parsed)
          ? `Its keys are: ${Object.keys(parsed).join(', ')}`
          : `It is ${parsed == null ? 'empty' : `a ${typeof parsed}`}`
      }. Unwrap it with \`parseList\``,
      { status, body },
    )
  const outer = isObject(body) ? body : {}
  // A `count` beside a `total` is usually the size of this page.
  const totals = [parsed !== body && envelope.total, headers['x-total-count'], outer.total, outer.count]
  return { items, total: totals.map(toCount).find((total) => total !== undefined) }
}

/** Wire shapes to entities: transformed and, if they are whole, validated. */
export function toEntities(
  scope: Scope,
  call: Call,
  wire: unknown[],
  whole: boolean,
): unknown[] | Promise<unknown[]> {
  const { table, config } = scope
  const label = (): string => labelOf(scope, call)
  const entities = config.transformData ? wire.map((item) => transform(table, item, label)) : wire
  return whole ? validate(config.schema, entities, label) : entities
}

export const toRows = (scope: Scope, call: Call, entities: unknown[]): Normalized =>
  normalize(scope.table, entities, { label: () => labelOf(scope, call), wire: true })

export function isSummary({ config: { summaries } }: Scope, params: Fields): boolean {
  return typeof summaries === 'function' ? summaries(params) : !!summaries
}

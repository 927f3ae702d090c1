import type { ParseContext } from '../config/answers.ts'
import type { Route } from '../config/route.ts'
import { validate, type Schema } from '../config/schema.ts'
import { DEV } from '../dev.ts'
import { invalid, RestError, withRemedy } from '../error.ts'
import type { NetworkResponse } from '../http/client.ts'
import type { Entry } from '../store/entry.ts'
import type { List } from '../store/list.ts'
import { normalize, transform, type Normalized } from '../store/normalize.ts'
import { omit } from '../store/paths.ts'
import { denormalize, resolve } from '../store/resolve.ts'
import { isObject, toArray, type Fields } from '../values.ts'
import { labelOf, queryOf, type Call } from './call.ts'
import { runtimeOf } from './runtime.ts'
import type { Config, Scope } from './scope.ts'
import { fieldsOf, signsOf, type Signs } from './signs.ts'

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

const contextOf = (scope: Scope, call: Call): ParseContext => ({
  config: scope.config,
  params: queryOf(scope, call.listParams ?? call.params) ?? {},
  isForRelation: !!call.isForRelation,
})

/** A route's own `parseResponse` comes before its resource's option. */
function unwrap(scope: Scope, call: Call, response: NetworkResponse, using: Config['parseItem']): unknown {
  if (routeOf(scope, call)?.parseResponse || !using) return unwrapData(scope, call, response)
  return parse(scope, call, () => using.call(scope.config, response.body, response, contextOf(scope, call)))
}

export const unwrapItem = (scope: Scope, call: Call, response: NetworkResponse): unknown =>
  unwrap(scope, call, response, scope.config.parseItem)

/** The rows of an answer in the wire shape, and what it says of those that it lacks. */
export interface ListAnswer extends Signs {
  readonly items: unknown[]
}

export function unwrapList(scope: Scope, call: Call, response: NetworkResponse): ListAnswer {
  const { body, status } = response
  const parsed = unwrap(scope, call, response, scope.config.parseList)
  const envelope = fieldsOf(parsed)
  const items = [parsed, envelope.results, envelope.data, envelope.items, status === 204 && []].find(
    Array.isArray,
  )
  if (items) return { items, ...signsOf(parsed, response, items.length) }
  const found = isObject(parsed)
    ? `Its keys are: ${Object.keys(parsed).join(', ')}`
    : `It is ${parsed == null ? 'empty' : `a ${typeof parsed}`}`
  const cause = `${labelOf(scope, call)}: the answer is not a list. ${found}`
  throw new RestError('parse', withRemedy(cause, DEV && 'Unwrap it with `parseList`'), { status, body })
}

/** A schema that allows for missing fields still converts those that came. Its defaults would pass for data. */
const refine = (schema: Schema<unknown>, entities: unknown[]): Promise<unknown[]> =>
  Promise.all(
    entities.map(async (entity) => {
      const result = await schema['~standard'].validate(entity)
      if (result.issues || !isObject(result.value)) return entity
      return Object.keys(result.value)
        .filter((field) => !(field in fieldsOf(entity)))
        .reduce(omit, result.value)
    }),
  )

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
  if (whole) return validate(config.schema, entities, label)
  const isDeclared = call.id === undefined && config.summaries !== undefined
  return config.schema && !isDeclared ? refine(config.schema, entities) : entities
}

/** The resource with this name, in the scope's cache and under the call's parent. */
function scopeNamed(scope: Scope, call: Call, name: string): Scope {
  const { runtime, config } = scope
  const other = runtime.names.get(name) ?? runtimeOf(config.cache).names.get(name)
  if (other) return other.in(runtime).at({ ...scope.params, ...call.params })
  throw invalid(
    `${labelOf(scope, call)}: sideload names "${name}", which is no resource of this cache`,
    DEV && 'Declare that resource, or leave it out',
  )
}

/** Takes entities apart. With their `response`, what `sideload` finds in it joins the nested entities. */
export function toRows(
  scope: Scope,
  call: Call,
  entities: unknown[],
  response: NetworkResponse | undefined,
  isForCommit = false,
): Normalized {
  const { config, table } = scope
  const rows = normalize(table, entities, { label: () => labelOf(scope, call), wire: true, isForCommit })
  if (!config.sideload || response?.body == null) return rows
  const beside = parse(scope, call, () => config.sideload!(response.body, contextOf(scope, call)))
  for (const [name, wire] of Object.entries(beside ?? {})) {
    if (wire == null) continue
    const other = scopeNamed(scope, call, name).table
    const label = (): string => `${labelOf(scope, call)}: the sideloaded ${name}`
    const sideloaded = toArray(wire).map((item) => transform(other, item, label))
    const { roots, related, lists } = normalize(other, sideloaded, { label, wire: true })
    for (const item of related.concat(roots)) rows.related.push(item)
    for (const list of lists) rows.lists.push(list)
  }
  return rows
}

/** The params by which JSON:API, OData, WordPress, PostgREST and others are asked for fewer fields. */
const asksForLess = (params: Fields): boolean =>
  Object.keys(params).some((name) => params[name] != null && /^[$_]?(fields|select)(\[|$)/.test(name))

/** Whether the rows of a list with these params may lack fields. */
export function isSummary({ config: { summaries } }: Scope, params: Fields): boolean {
  return typeof summaries === 'function' ? summaries(params) : (summaries ?? asksForLess(params))
}

/** Whether one entity that was read with these params may lack fields. With no query, it is whole. */
export function isPartialItem(scope: Scope, params: Fields): boolean {
  const { summaries } = scope.config
  if (!queryOf(scope, params)) return false
  if (typeof summaries !== 'function') return summaries !== false && asksForLess(params)
  // The function speaks of lists, so it counts only where it is the query that makes the difference.
  return summaries(params) && (asksForLess(params) || !summaries(scope.at(params).params))
}

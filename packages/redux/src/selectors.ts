import { getRequestKey, type Id, type QueryParams } from '@restweave/core'
import type { EndpointSelectors, ResourceSelectors } from './connect-types.ts'
import { invalid } from './errors.ts'
import { reuse } from './requests.ts'
import type { AnyEndpoint, AnyResource, Fields } from './sources.ts'
import { own, type Mirrored, type RequestState, type Table } from './state.ts'

const NOTHING: readonly never[] = []
const IDLE: RequestState = { status: 'idle', isFetching: false }
const ANSWERED: RequestState = { status: 'success', isFetching: false }

function mirrored(state: unknown): Mirrored {
  if (!(state as Mirrored | undefined)?.restRequests)
    throw invalid('A selector needs the whole state of a store that has connectToRestResources')
  return state as Mirrored
}

/** Results are kept by the part of the state that they came from, so any number of stores and arguments can share a selector. */
function memoize<Input extends object, Result>(compute: (input: Input) => Result): (input: Input) => Result {
  const results = new WeakMap<Input, Result>()
  return (input) => results.get(input) ?? results.set(input, compute(input)).get(input)!
}

/** Resolves a row's relations, again only when a row that it reached has changed. */
function createResolver(resource: AnyResource): (tables: Table<Table>, id: Id, row: object) => unknown {
  const results = new WeakMap<object, { entity: unknown; reached: [string, string, object | undefined][] }>()
  return (tables, id, row) => {
    const last = results.get(row)
    if (last?.reached.every(([name, key, seen]) => own(tables[name], key) === seen)) return last.entity
    const reached: [string, string, object | undefined][] = []
    const spyOn = (name: string, rows: Table): Table =>
      new Proxy(rows, {
        getOwnPropertyDescriptor(_, key: string) {
          reached.push([name, key, own(rows, key)])
          return Object.getOwnPropertyDescriptor(rows, key)
        },
      })
    const spies = Object.fromEntries(Object.entries(tables).map(([name, rows]) => [name, spyOn(name, rows)]))
    const entity = resource.denormalize(id, spies)
    results.set(row, { entity, reached })
    return entity
  }
}

export function resourceSelectors(resource: AnyResource): ResourceSelectors<Fields> {
  const { name } = resource.config
  const table = (state: unknown): Table<Fields> => {
    const rows = own(mirrored(state).restResources, name)
    if (!rows) throw invalid(`"${name}" was not passed to connectToRestResources`)
    return rows as Table<Fields>
  }
  const item = (state: unknown, id: Id): Fields | undefined => own(table(state), id)
  const request = (state: unknown, handler: string, ...args: unknown[]): RequestState =>
    mirrored(state).restRequests[getRequestKey(name, handler === 'remove' ? 'delete' : handler, ...args)] ??
    // An entity that came in a list has had no request of its own.
    (handler === 'get' && item(state, args[0] as Id) ? ANSWERED : IDLE)
  const paged = (state: unknown, params?: QueryParams, key?: string): RequestState =>
    request(state, 'pages', params, key)

  const listed = memoize((): { from?: Table<Fields>; rows?: readonly Fields[] } => ({}))
  function rowsOf(state: unknown, ids: readonly Id[] | undefined): readonly Fields[] {
    const from = table(state)
    if (!ids?.length) return NOTHING
    const last = listed(ids)
    if (last.from !== from)
      last.rows = reuse(
        last.rows,
        ids.map((id) => own(from, id)).filter((row) => !!row),
      )
    last.from = from
    return last.rows!
  }
  const all = memoize((rows: Table<Fields>) => Object.values(rows))
  const pagination = memoize(({ page = 0, hasNext = false, total }: RequestState) => ({
    page,
    hasNext,
    total,
  }))
  const resolve = createResolver(resource)

  return {
    table,
    item,
    entity(state, id) {
      const row = item(state, id)
      return row && (resolve(mirrored(state).restResources, id, row) as Fields)
    },
    all: (state) => all(table(state)),
    list: (state, params) => rowsOf(state, request(state, 'list', params).ids),
    pages: (state, params, { key } = {}) => rowsOf(state, paged(state, params, key).ids),
    page(state, params, options = {}) {
      const { pages, page = 0 } = paged(state, params, options.key)
      return rowsOf(state, pages?.[(options.page ?? page) - 1])
    },
    pagination: (state, params, { key } = {}) => pagination(paged(state, params, key)),
    request,
    status: (state, handler, ...args) => request(state, handler, ...args).status,
    error: (state, handler, ...args) => request(state, handler, ...args).error,
  }
}

export function endpointSelectors({
  config: { name, kind },
}: AnyEndpoint): EndpointSelectors<unknown, unknown> {
  const request = (state: unknown, arg?: unknown): RequestState =>
    mirrored(state).restRequests[getRequestKey(name, 'call', kind === 'read' ? arg : undefined)] ?? IDLE
  return {
    request,
    data: (state, arg) => request(state, arg).data,
    ids: (state, arg) => request(state, arg).ids ?? NOTHING,
    status: (state, arg) => request(state, arg).status,
    error: (state, arg) => request(state, arg).error,
  }
}

import type { Cache } from '../config/cache.ts'
import type {
  AnyClient,
  PositionalConfig,
  QueryParams,
  ResourceOptions,
  RouteMap,
  UncheckedRoutes,
  WithRelations,
} from '../config/options.ts'
import { DEV } from '../dev.ts'
import { invalid } from '../error.ts'
import { identityOf, keyOf } from '../keys.ts'
import { joinKey } from '../requests/composite-key.ts'
import { runtimeOf, type Runtime } from '../requests/runtime.ts'
import { nextSerial, Scope, scopes, type Config } from '../requests/scope.ts'
import { checkUrls, urlParamsOf } from '../requests/urls.ts'
import type { ResourceChange } from '../store/events.ts'
import type { Id } from '../store/ids.ts'
import { metaOf, updateMeta } from '../store/meta.ts'
import { identify } from '../store/normalize.ts'
import { resolve } from '../store/resolve.ts'
import type { Rows } from '../store/table.ts'
import { isEqual, onePer, type Fields } from '../values.ts'
import { ExpectedChange } from '../writes/plan.ts'
import { declareIn, getDefaultCache } from './cache.ts'
import { createHandlers } from './handlers.ts'
import { clear, forceRemove, forceUpdate, invalidate, retain } from './local.ts'
import { fromEntitiesByName, toEntitiesByName } from './normalizr.ts'
import { checkForceUpdateNames, checkResourceNames } from './option-names.ts'
import { prepare } from './prepare.ts'
import type { ForceUpdateOptions, Resource, UrlParamNames } from './types.ts'
import { itemView, listView, metaView, pagedView } from './views.ts'
import { checkCache } from './warnings.ts'

type Listener = (state: Rows, change: ResourceChange) => void

let subscriptions = 0

/** How to end each whole-resource subscription of a cache. */
const subscriptionsOf = /* @__PURE__ */ onePer((_: Runtime) => new Map<string, () => void>())

/** `homes` holds the resource in each cache, so that `in` returns the same object every time. */
function toResource(scope: Scope, homes: WeakMap<Cache, object>): object {
  const { config, runtime } = scope
  const { cache } = runtime
  const idOf = (entity: unknown): Id => identify(scope.table, entity, () => `${config.name}: the entity`)
  const resource = {
    config: { ...config, cache },
    key: `${scope.definition.serial} ${identityOf(cache)} ${keyOf(scope.params, true)}`,
    getState: () => scope.table.getState(),
    subscribe(listener: Listener) {
      const { table } = scope
      const id = `${config.name}:${++subscriptions}`
      const own: Listener = (state, change) => listener(state, change)
      table.listeners.add(own)
      subscriptionsOf(runtime).set(id, () => {
        table.listeners.delete(own)
        if (!table.listeners.size) table.store.release(table.entries.values())
      })
      return id
    },
    unsubscribe(id: string) {
      if (!String(id).startsWith(`${config.name}:`)) return false
      subscriptionsOf(runtime).get(id)?.()
      return subscriptionsOf(runtime).delete(id)
    },
    getResource(id: Id) {
      const entry = scope.table.get(id)
      if (!entry?.row) return
      entry.touch(runtime.store.stamp())
      return resolve(entry)
    },
    getIdFromResource: idOf,
    keyOf(entity: unknown) {
      const id = idOf(entity)
      return scope.table.get(id)?.extra?.renderKey ?? String(id)
    },
    forceUpdate(entities: unknown, options?: ForceUpdateOptions) {
      if (DEV) checkForceUpdateNames(scope, options)
      if (DEV) checkCache(scope)
      forceUpdate(scope, entities, options)
    },
    forceRemove: forceRemove.bind(null, scope),
    clearStore: () => clear(runtime, scope.tables, scope.table.name),
    invalidate: invalidate.bind(null, scope),
    retain: retain.bind(null, scope),
    normalize: (entities: unknown) => toEntitiesByName(scope.table, entities),
    denormalize: (ids: unknown, entities?: never) => fromEntitiesByName(scope.table, ids, entities),
    getApiHandlers: (...clientArgs: unknown[]) =>
      createHandlers(scope, clientArgs.length ? { clientArgs } : {}),
    change: (id: Id, change: ExpectedChange['change']) => new ExpectedChange(scope, id, change),
    item: itemView.bind(null, scope),
    list: listView.bind(null, scope),
    pages: pagedView.bind(null, scope),
    meta: metaView.bind(null, scope),
    setMeta: (id: Id, data: unknown) =>
      runtime.store.batch(() => {
        const entry = scope.table.entry(id)
        entry.touch(runtime.store.stamp())
        if (!isEqual(metaOf(entry).data, data)) updateMeta(entry, { data })
      }),
    in: (other: Cache) => homes.get(other) ?? toResource(scope.in(runtimeOf(other)), homes),
    at(params: Fields) {
      const unknown = Object.keys(params).find((name) => !scope.definition.urlParams.includes(name))
      if (unknown) throw invalid(`${config.name}: its URL has no param named "${unknown}"`)
      return toResource(scope.at(params), new WeakMap())
    },
  }
  scopes.set(resource, scope)
  homes.set(cache, resource)
  return resource
}

function problemWith(options: Partial<Config>, isPositional: boolean): string | undefined {
  const { name, url, client, schema, customStore, pagination, batch, routes = {}, relations = {} } = options
  if (!name || typeof name !== 'string') return 'needs a name'
  if (typeof url !== 'string') return 'needs a url'
  if (typeof client !== 'function') return 'needs a client, such as createFetchClient()'
  if (customStore && !isPositional) return 'takes customStore only in its positional form'
  if (schema && !schema['~standard']) return 'needs a Standard Schema as its schema, or shape()'
  if (pagination && !pagination.kind) return 'needs a pagination such as byPage(), called'
  if (batch && !((batch.param || options.filterBy !== undefined) && (batch.maxSize ?? 1) >= 1))
    return 'needs a batch with a param or filterBy, and a maxSize of at least 1'
  if (routes.with) return 'cannot have a route named "with"'
  for (const key in routes)
    if (!routes[key]?.method || !/^(item|list|delete|none)$/.test(routes[key].dataType ?? 'item'))
      return `needs the route "${key}" to have a method, and a dataType of item, list, delete or none`
  for (const key in relations)
    if (typeof relations[key]?.target !== 'function' || !relations[key].support)
      return `needs the relation "${key}" to be hasOne(() => resource) or hasMany(() => resource)`
}

/**
 * Declares a resource: one kind of entity, its URL, and the client that reaches it.
 *
 * @example
 * const posts = createResource({ name: 'posts', url: '/posts', client, schema: shape<Post>() })
 */
export function createResource<
  Entity extends object = Record<string, unknown>,
  Client extends AnyClient = AnyClient,
  Routes extends object = object,
  Params extends object = QueryParams,
  Url extends string = string,
  Input = unknown,
  Relations = object,
>(
  options: ResourceOptions<Entity, Client, Routes, Params, Url, Input> & { relations?: Relations },
): Resource<WithRelations<Entity, Relations>, Client, Routes, Params, UrlParamNames<Url>, Input>
/** Declares a resource that has no routes, with the arguments of `rest-api-handler`. */
export function createResource<
  Entity extends object = Record<string, unknown>,
  Client extends AnyClient = AnyClient,
>(
  name: string,
  url: string,
  client: Client,
  routes?: Record<string, never>,
  config?: PositionalConfig<Entity, Client>,
): Resource<Entity, Client>
/** Declares a resource with the arguments of `rest-api-handler`. Give all three type arguments, or none, to have its routes checked. */
export function createResource<
  Entity extends object = Record<string, unknown>,
  Client extends AnyClient = AnyClient,
  Routes extends object = UncheckedRoutes,
>(
  name: string,
  url: string,
  client: Client,
  routes: (string extends keyof Routes ? unknown : Routes) & RouteMap,
  config?: PositionalConfig<Entity, Client>,
): Resource<Entity, Client, Routes>
/** Declares a resource, with the arguments of `rest-api-handler`. */
export function createResource<
  Entity extends object = Record<string, unknown>,
  Client extends AnyClient = AnyClient,
  Routes extends object = object,
>(
  name: string,
  url: string,
  client: Client,
  routes?: Routes & RouteMap,
  config?: PositionalConfig<Entity, Client>,
): Resource<Entity, Client, Routes>
export function createResource(
  first: string | object,
  url?: string,
  client?: AnyClient,
  routes?: object,
  rest?: object,
): object {
  const isPositional = typeof first === 'string'
  const options = (
    isPositional ? { ...rest, name: first, url, client, routes } : (first ?? {})
  ) as Partial<Config>
  const {
    name,
    cache = getDefaultCache(),
    primaryKey = 'id',
    partialUpdate = true,
    staleTime = 30_000,
  } = options
  const problem = DEV && problemWith(options, isPositional)
  if (problem) throw invalid(`${name || 'A resource'}: createResource ${problem}`)

  if (DEV) checkResourceNames(options)
  const keyFields = typeof primaryKey === 'function' ? [] : [primaryKey].flat()
  const compositeId = (entity: Fields) => joinKey(keyFields.map((field) => entity[field]))
  const config = {
    ...options,
    routes: options.routes ?? {},
    cache,
    primaryKey: keyFields.length > 1 ? compositeId : (keyFields[0] ?? primaryKey),
    keyFields,
    partialUpdate,
    staleTime,
  } as Config
  if (DEV) checkUrls(config)
  const definition = {
    config,
    urlParams: urlParamsOf(config),
    serial: nextSerial(),
    isPositional,
    prepare,
  }
  return declareIn(cache, (runtime) => toResource(new Scope(definition, runtime).claim(), new WeakMap()))
}

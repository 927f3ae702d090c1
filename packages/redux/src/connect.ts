import {
  createResource,
  type AnyClient,
  type Endpoint,
  type PositionalConfig,
  type QueryParams,
  type Resource,
  type ResourceOptions,
  type RouteMap,
  type UrlParamNames,
  type WithRelations,
} from '@restweave/core'
import { createCommand } from './commands.ts'
import type { ConnectedEndpoint, ConnectedResource } from './connect-types.ts'
import { invalid } from './errors.ts'
import type { CommandOptions } from './options.ts'
import { endpointSelectors, resourceSelectors } from './selectors.ts'
import { isResource, type AnyEndpoint, type AnyResource, type Fields } from './sources.ts'

/** How many arguments each built-in handler takes before its options. */
const ARITIES = { get: 1, list: 1, create: 1, put: 2, patch: 2, delete: 1 }

function withLifecycle(creator: object, resource: string, handler: string): object {
  const steps = ['pending', 'succeeded', 'failed', 'aborted'].map((step) => {
    const type = `${resource}/${handler}/${step}`
    return [step, { type, match: (action: { type?: unknown } | null) => action?.type === type }]
  })
  return Object.assign(creator, Object.fromEntries(steps)) as object
}

function resourceActions(resource: AnyResource, shared?: CommandOptions): Fields {
  const { name, routes } = resource.config
  const merge = (given: CommandOptions | undefined): CommandOptions | undefined =>
    shared && given
      ? {
          ...shared,
          ...given,
          params: { ...shared.params, ...given.params },
          headers: (shared.headers ?? given.headers) && { ...shared.headers, ...given.headers },
        }
      : (given ?? shared)
  const handler = (command: string, arity?: number): object =>
    withLifecycle(
      (...args: unknown[]) =>
        createCommand(name, command, args.slice(0, arity), merge(args[arity ?? -1] as CommandOptions)),
      name,
      command,
    )
  const paging = (command: string, args: unknown[], params: QueryParams = {}, options?: object) =>
    createCommand(name, command, args, merge({ ...options, params }))
  const local = ['merge', 'update', 'replace', 'remove', 'invalidate', 'reset'].map((command) => [
    command,
    (...args: unknown[]) => createCommand(name, `cache/${command}`, args),
  ])
  return {
    ...Object.fromEntries(
      Object.entries(ARITIES).map(([command, arity]) => [command, handler(command, arity)]),
    ),
    remove: handler('delete', ARITIES.delete),
    loadPage: withLifecycle(
      (page: number, params?: QueryParams, options?: object) => paging('loadPage', [page], params, options),
      name,
      'pages',
    ),
    loadNext: withLifecycle(paging.bind(null, 'loadNext', []), name, 'pages'),
    resetPages: paging.bind(null, 'resetPages', []),
    cache: Object.fromEntries(local),
    ...Object.fromEntries(Object.keys(routes).map((route) => [route, handler(route)])),
    with: (options: CommandOptions) => resourceActions(resource, merge(options)),
  }
}

function additionsTo(source: AnyResource | AnyEndpoint): object {
  const { name } = source.config
  if (isResource(source)) {
    const selectors = resourceSelectors(source)
    return { actions: resourceActions(source), selectors, storeId: name, getAllResources: selectors.table }
  }
  const call = (arg: unknown, options?: object) => createCommand(name, 'call', [arg], options)
  return {
    actions: {
      call: withLifecycle(call, name, 'call'),
      invalidate: () => createCommand(name, 'invalidate', []),
    },
    selectors: endpointSelectors(source),
  }
}

/** Adds to the object itself, because core knows a resource by its identity. What `in` and `at` give is connected too. */
function extend(source: object, additions: object): object {
  if ('actions' in source) return source
  const members = source as Record<string, ((arg: unknown) => object) | undefined>
  for (const method of ['in', 'at']) {
    const derive = members[method]
    if (derive) members[method] = (arg) => extend(derive(arg), additions)
  }
  return Object.assign(source, additions)
}

/** Gives a resource `actions` and `selectors`, and returns it. */
export function connect<Entity, Client, Routes, Params, UrlParam extends string>(
  resource: Resource<Entity, Client, Routes, Params, UrlParam>,
): ConnectedResource<Entity, Client, Routes, Params, UrlParam>
/** Gives an endpoint `actions` and `selectors`, and returns it. */
export function connect<Data, Arg, DataView>(
  endpoint: Endpoint<Data, Arg, DataView>,
): Endpoint<Data, Arg, DataView> &
  ConnectedEndpoint<
    Data,
    Arg,
    DataView extends { getState(): { ids: unknown } | { isPartial: unknown } } ? never : Data
  >
export function connect(source: object): object {
  if (!(source as Partial<AnyResource> | undefined)?.config)
    throw invalid('connect needs a resource or an endpoint')
  return extend(source, additionsTo(source as AnyResource))
}

/** Declares a resource as `createResource` does, with `actions` and `selectors`. */
export function createConnectedResource<
  Entity extends object = Record<string, unknown>,
  Client extends AnyClient = AnyClient,
  Routes extends object = object,
  Params extends object = QueryParams,
  Url extends string = string,
  Relations = object,
>(
  options: ResourceOptions<Entity, Client, Routes, Params, Url> & { relations?: Relations },
): ConnectedResource<WithRelations<Entity, Relations>, Client, Routes, Params, UrlParamNames<Url>>
/** Declares a resource with `actions` and `selectors`, with the arguments of `rest-api-handler`. */
export function createConnectedResource<
  Entity extends object = Record<string, unknown>,
  Client extends AnyClient = AnyClient,
  Routes extends object = object,
>(
  name: string,
  url: string,
  client: Client,
  routes?: Routes & RouteMap,
  config?: PositionalConfig<Entity, Client>,
): ConnectedResource<Entity, Client, Routes>
export function createConnectedResource(...args: unknown[]): object {
  return connect((createResource as (...args: unknown[]) => AnyResource)(...args))
}

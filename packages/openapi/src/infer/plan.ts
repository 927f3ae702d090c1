// Decides what each operation becomes. Everything after this only prints.
import { HANDLERS, type Config, type OperationConfig, type ResourceConfig } from '../config.ts'
import { labelOf, type Api, type Operation } from '../read/model.ts'
import { findCollections } from './collections.ts'
import { toEndpoint, type Endpoint } from './endpoints.ts'
import { findEntities, type Entity } from './entities.ts'
import { findHandlers, findRoutes, type Route } from './handlers.ts'
import { Identities } from './identity.ts'
import { distinctNames, endpointName, Names, resourceNames, routeName } from './names.ts'
import { isWithin, literalsOf, patternOf } from './paths.ts'
import { findRelations } from './relations.ts'
import { toResource, type Resource } from './resources.ts'

export interface Plan {
  readonly api: Api
  readonly resources: readonly Resource[]
  readonly endpoints: readonly Endpoint[]
  readonly skipped: ReadonlyMap<Operation, string>
  /** By the pattern of a path, why it is no resource's. */
  readonly refusals: ReadonlyMap<string, string>
  nameOf(thing: Entity | Endpoint | Route): string
  /** What a write leaves out of date, beyond what it answers. */
  madeStaleBy(write: Endpoint | Route): (Entity | Endpoint)[]
}

export interface PlanOptions {
  readonly config: Config
  readonly includes: (path: string) => boolean
  readonly hasPresets: boolean
  /** The names that the module uses for other things. */
  readonly reserved: readonly string[]
}

function whySkipped(operation: Operation, { config, includes }: PlanOptions): string | undefined {
  if (!includes(operation.path)) return 'It is outside --only'
  if (config.operations.get(labelOf(operation))?.as === 'skipped') return 'The config skips it'
  if (operation.method === 'TRACE') return 'fetch cannot send a TRACE request'
}

function nameAll(
  resources: readonly Resource[],
  endpoints: readonly Endpoint[],
  { config, reserved }: PlanOptions,
): Map<object, string> {
  const exports = new Names(reserved)
  const named = new Map<object, string>()
  const configOf = ({ operation }: Endpoint | Route) => config.operations.get(labelOf(operation)) ?? {}
  const obey = (thing: object, { name, place }: ResourceConfig | OperationConfig, names: Names): void => {
    if (name === undefined) return
    if (names.has(name)) place?.get('name').fail(`the name "${name}" is taken, or reserved`)
    named.set(thing, names.take(name))
  }
  for (const { entity } of resources) obey(entity, entity.config, exports)
  for (const endpoint of endpoints) obey(endpoint, configOf(endpoint), exports)

  const entities = resources.map(({ entity }) => entity).filter((entity) => !named.has(entity))
  const paths = entities.map(({ collection }) => collection.path)
  const choices = new Map(entities.map((entity) => [entity, resourceNames(entity.collection.path, paths)]))
  for (const [entity, name] of distinctNames(choices, exports, 'Resource')) named.set(entity, name)
  for (const endpoint of endpoints.filter((one) => !named.has(one))) {
    const name = endpointName(endpoint.operation)
    named.set(
      endpoint,
      exports.take(name, endpointName({ ...endpoint.operation, id: undefined }), `${name}Endpoint`),
    )
  }
  for (const { routes } of resources) {
    const handlers = new Names([
      ...HANDLERS,
      'remove',
      'then',
      ...Object.getOwnPropertyNames(Object.prototype),
    ])
    for (const route of routes) obey(route, configOf(route), handlers)
    for (const route of routes.filter((one) => !named.has(one))) {
      const name = routeName(route, routes)
      named.set(route, handlers.take(name, `${name}Item`))
    }
  }
  return named
}

function staleAfter(
  write: Endpoint | Route,
  entities: readonly Entity[],
  reads: readonly Endpoint[],
): (Entity | Endpoint)[] {
  const pattern = patternOf(write.operation.path)
  const sameData = [pattern, pattern.replace(/\/\{\}$/, '')]
  const views = reads.filter(({ operation }) => sameData.includes(patternOf(operation.path)))
  // A route's own entity, and the lists of a resource that an answer is stored in, are core's to follow.
  if (!('into' in write)) return views
  if (write.kind === 'read') return []
  if (write.into) return views.filter(({ into }) => into?.entity !== write.into?.entity)
  const [home] = entities
    .filter(
      ({ collection: { path, itemPath = path } }) =>
        (isWithin(pattern, path) || isWithin(pattern, itemPath)) &&
        literalsOf(pattern).length <= literalsOf(path).length + 1,
    )
    .sort((a, b) => b.collection.path.length - a.collection.path.length)
  const removedFrom = write.operation.method === 'DELETE' ? write.answers : undefined
  return [...new Set([home, removedFrom, ...views])].filter((one) => one !== undefined)
}

export function makePlan(api: Api, options: PlanOptions): Plan {
  const { config } = options
  const skipped = new Map<Operation, string>()
  const unclaimed = new Set<Operation>()
  for (const operation of api.operations) {
    const reason = whySkipped(operation, options)
    if (reason) skipped.set(operation, reason)
    else unclaimed.add(operation)
  }
  const { entities, refusals } = findEntities(findCollections([...unclaimed]), config)
  const identities = new Identities(entities, config)
  const relations = findRelations(identities)
  const claimed = entities.map((entity) => ({ entity, handlers: findHandlers(entity, identities, config) }))
  for (const { handlers } of claimed) for (const operation of handlers.values()) unclaimed.delete(operation)

  // The innermost resource has the first choice of the actions below it.
  const routesOf = new Map<Entity, Route[]>()
  for (const { entity, handlers } of claimed.toSorted(
    (a, b) => b.entity.collection.path.length - a.entity.collection.path.length,
  )) {
    const routes = findRoutes(entity, [...handlers.values()], [...unclaimed], identities, config)
    for (const { operation } of routes) unclaimed.delete(operation)
    routesOf.set(entity, routes)
  }
  const resources = claimed.map(({ entity, handlers }) =>
    toResource(
      entity,
      { handlers, routes: routesOf.get(entity) ?? [], relations: relations.get(entity) ?? [] },
      identities,
      options.hasPresets,
    ),
  )
  const endpoints = [...unclaimed].map((operation) =>
    toEndpoint(operation, identities, config.operations.get(labelOf(operation)) ?? {}),
  )
  const names = nameAll(resources, endpoints, options)
  const reads = endpoints.filter(({ operation }) => operation.method === 'GET')
  return {
    api,
    resources,
    endpoints,
    skipped,
    refusals,
    nameOf: (thing) => names.get(thing) ?? '',
    madeStaleBy: (write) => staleAfter(write, entities, reads),
  }
}

// The names that `rest-api-handler` had for these types.
import type { Row } from '../config/options.ts'
import type { RouteRequest } from '../config/route.ts'
import type { ResourceChange } from '../store/events.ts'
import type { Id } from '../store/ids.ts'

/** What a route's handler returns, as `rest-api-handler` calls it. */
export type RouteData<_Entity = unknown> = RouteRequest

/** Entities by id, as `initialData` takes them. */
export type CacheStoreData<Entity> = Record<string, Entity>

/** The listener that `resource.subscribe` takes. */
export type SubscribeCallback<Entity> = (
  state: Readonly<Record<Id, Row<Entity>>>,
  event: ResourceChange,
) => void

/** The type of `resource.getIdFromResource`. */
export type GetIdFromResource<Entity> = (entity: Entity) => Id

export { RestError, type RestErrorCode, type RestErrorDetails, type WriteOutcome } from './error.ts'
export type { Clock, Toggle } from './host.ts'
export * from './http/index.ts'
export { getRequestKey } from './keys.ts'

export {
  createCache,
  getDefaultCache,
  serializeSnapshot,
  type Cache,
  type CacheOptions,
  type Snapshot,
} from './resource/cache.ts'
export { createResource } from './resource/create-resource.ts'
export { createEndpoint } from './resource/endpoint.ts'
export type {
  Endpoint,
  EntityEndpoint,
  FunctionEndpointOptions,
  HttpEndpointOptions,
} from './resource/endpoint-types.ts'
export type {
  AnyClient,
  CacheStore,
  ClientArgs,
  Draft,
  HandlerName,
  PositionalConfig,
  QueryParams,
  ResourceConfig,
  ResourceOptions,
  RouteMap,
  Row,
} from './resource/options.ts'
export { byCursor, byLink, byOffset, byPage, type Pagination } from './resource/pagination.ts'
export { hasMany, hasOne, type Relation } from './resource/relations.ts'
export { createRoute, type Route, type RouteDataType, type RouteRequest } from './resource/route.ts'
export { shape, type Schema } from './resource/schema.ts'
export { showRows } from './resource/show-rows.ts'
export type {
  ApiHandlers,
  EntitiesByName,
  ForceUpdateOptions,
  HandlerOptions,
  JsonPatchOperation,
  RequestOptions,
  Resource,
  UrlParamNames,
} from './resource/types.ts'

export type { ValueCodec } from './store/codec.ts'
export type {
  CacheChangeEvent,
  CacheClearEvent,
  CacheEvent,
  RequestEvent,
  ResourceChange,
} from './store/events.ts'
export type { Id } from './store/ids.ts'
export type { MetaState, RequestStatus } from './store/meta.ts'

export type {
  FetchingView,
  FetchOptions,
  FetchState,
  Include,
  ItemState,
  ItemView,
  ListOptions,
  ListState,
  ListView,
  LoadAllOptions,
  PagesOptions,
  PagesState,
  PagesView,
  ViewOptions,
} from './views/types.ts'
export type { Subscribable, View } from './views/view.ts'

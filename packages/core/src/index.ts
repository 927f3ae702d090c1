export {
  isRestError,
  RestError,
  type RestErrorCode,
  type RestErrorDetails,
  type WriteOutcome,
} from './error.ts'
export type { Clock, Toggle } from './host.ts'
export * from './http/index.ts'
export { getRequestKey } from './keys.ts'

export type { ParseContext, ParsedList, Sideloaded } from './config/answers.ts'
export type { Cache, CacheOptions, EntitiesByName, Snapshot, ValueCodec } from './config/cache.ts'
export type { HandlerOptions, Include, RequestOptions } from './config/call-options.ts'
export type { EntityChange } from './config/write-options.ts'
export { getActivity, type Activity } from './resource/activity.ts'
export { createCache, getDefaultCache } from './resource/cache.ts'
export { serializeSnapshot } from './snapshot/snapshot.ts'
export type { CacheStoreData, GetIdFromResource, RouteData, SubscribeCallback } from './resource/aliases.ts'
export { createResource, createResource as default } from './resource/create-resource.ts'
export { createEndpoint } from './resource/endpoint.ts'
export type {
  Endpoint,
  EntityEndpoint,
  FunctionEndpointOptions,
  HttpEndpointOptions,
  ListEndpoint,
} from './resource/endpoint-types.ts'
export type {
  AnyClient,
  CacheStore,
  ClientArgs,
  Draft,
  HandlerName,
  Pagination,
  ParsedError,
  PositionalConfig,
  QueryParams,
  Relation,
  ResourceConfig,
  ResourceOptions,
  RouteMap,
  Row,
  WithRelations,
} from './config/options.ts'
export { byCursor, byLink, byOffset, byPage } from './paging/strategies.ts'
export { hasMany, hasOne, type HasManyOptions } from './relations/relations.ts'
export { createRoute, type Route, type RouteDataType, type RouteRequest } from './config/route.ts'
export { shape, type Schema } from './config/schema.ts'
export type { ItemUrlContext, ListRequest, UrlContext, Urls } from './config/urls.ts'
export { showRows } from './resource/show-rows.ts'
export type {
  ApiHandlers,
  ForceUpdateOptions,
  JsonPatchOperation,
  Resource,
  UrlParamNames,
} from './resource/types.ts'

export type {
  CacheChangeEvent,
  CacheClearEvent,
  CacheEvent,
  ReportedEvent,
  RequestEvent,
  RequestReason,
  ResourceChange,
} from './store/events.ts'
export type { Id } from './store/ids.ts'
export type { MetaState, RequestStatus } from './store/meta.ts'

export { toReadable, type Readable } from './views/readable.ts'
export type {
  FetchingView,
  FetchOptions,
  FetchState,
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

export type { IdleState, ResourceState, UseResourceOptions } from '#binding-kit'
export { createFetchStore } from './create-fetch-store.ts'
export { restweavePlugin, useCache, type RestweavePlugin } from './plugin.ts'
export type {
  CreateFetchStoreOptions,
  EndpointBuilder,
  EndpointDefinition,
  Endpoints,
  FetchStoreDefinition,
  FetchStoreRequestState,
  FetchStoreThis,
  RequestContext,
  ViewDefinition,
} from './types.ts'
export { useResource, type ResourceRef } from './use-resource.ts'

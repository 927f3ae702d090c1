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
export { useResource, type IdleState, type ResourceState, type UseResourceOptions } from './use-resource.ts'

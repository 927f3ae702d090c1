export type { Retry } from './attempt.ts'
export {
  createNetworkClient,
  type HeadersInput,
  type NetworkClient,
  type NetworkRequest,
  type NetworkResponse,
  networkResponse,
  RouteMethod,
} from './client.ts'
export {
  createHttpClient,
  type HttpClientOptions,
  type Transport,
  type TransportRequest,
} from './http-client.ts'
export type { ArrayFormat } from './query.ts'

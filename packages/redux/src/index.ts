export { restActions, type Command, type RestDispatch } from './commands.ts'
export { connect, createConnectedResource, createConnectedResource as default } from './connect.ts'
export type {
  ConnectedEndpoint,
  ConnectedResource,
  EndpointSelectors,
  ResourceActions,
  ResourceSelectors,
} from './connect-types.ts'
export { connectToRestResources, type ConnectOptions, type RestState } from './enhancer.ts'
export type { RequestAction, SerializedError } from './lifecycle.ts'
export { restMiddleware } from './middleware.ts'
export type { CommandOptions } from './options.ts'
export type { RequestState } from './state.ts'

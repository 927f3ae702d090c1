// For the other packages, which are released in step with core. Nothing here is public API.
export { NEVER_VISIBLE } from '../host.ts'
export { clashListeners } from '../requests/scope.ts'
export { currentRequest, onePerRequest, type ServerGlobals, type ServerRequest } from '../server.ts'
export { dehydrateNews, handOver, takeOver, type Handover } from '../snapshot/handover.ts'
export { receiverOf, type Receiver, type Timing } from '../snapshot/receiver.ts'
export { takenOf, type Taken } from '../snapshot/snapshot.ts'

export { events, observe } from './observe.ts'
export { connectStream, type StreamMessage, type StreamOptions } from './stream.ts'

export { inspect } from './inspect.ts'
export type {
  InspectedEntity,
  InspectedView,
  InspectedWrite,
  Inspector,
  LateAnswer,
  NetworkCondition,
  ViewName,
} from './types.ts'

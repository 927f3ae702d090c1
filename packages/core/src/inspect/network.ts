import { RestError } from '../error.ts'
import type { Clock } from '../host.ts'
import { networkResponse } from '../http/client.ts'
import type { Interceptor } from '../requests/simulation.ts'
import type { NetworkCondition } from './types.ts'

const SLOW = 2000

const answerWith = async (status: number, message: string): Promise<unknown> =>
  networkResponse({ status, body: { message } })

export const interceptorFor = (condition: NetworkCondition, clock: Clock): Interceptor | undefined =>
  (
    ({
      normal: undefined,
      // The wait comes after the server has answered, which is what lets an answer go out of date.
      slow: (send) => send().finally(() => new Promise<void>((resolve) => clock.setTimer(resolve, SLOW))),
      failing: () => answerWith(500, 'The devtools are failing requests'),
      refusing: (send, kind) =>
        kind === 'read' ? send() : answerWith(422, 'The devtools are refusing writes'),
      offline: () =>
        Promise.reject(
          new RestError('network', 'the devtools have cut the connection', { outcome: 'unsent' }),
        ),
    }) satisfies Record<NetworkCondition, Interceptor | undefined>
  )[condition]

// In development, a tool can stand between a cache and its network.
import type { AnyClient } from '../config/options.ts'
import type { Toggle } from '../host.ts'
import { onePer } from '../values.ts'

/** Runs in place of each attempt, which `send` makes. */
export type Interceptor = (send: () => Promise<unknown>, kind: 'read' | 'write') => Promise<unknown>

class Simulation {
  private intercept: Interceptor | undefined
  private isCut = false
  private readonly listeners = new Set<() => void>()

  set(intercept: Interceptor | undefined, isCut: boolean): void {
    this.intercept = intercept
    if (isCut === this.isCut) return
    this.isCut = isCut
    for (const listener of [...this.listeners]) listener()
  }

  wrapClient(client: AnyClient, kind: 'read' | 'write'): AnyClient {
    return (...clientArgs) =>
      (request) => {
        const send = (): Promise<unknown> => client(...clientArgs)(request)
        return this.intercept ? this.intercept(async () => send(), kind) : send()
      }
  }

  wrapOnline(online: Toggle): Toggle {
    return {
      get: () => !this.isCut && online.get(),
      subscribe: (listener) => {
        const own = (): void => listener()
        const stop = online.subscribe(listener)
        this.listeners.add(own)
        return () => {
          this.listeners.delete(own)
          stop()
        }
      },
    }
  }
}

export const simulationOf = /* @__PURE__ */ onePer((_: object) => new Simulation())

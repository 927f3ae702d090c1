import { createNetworkClient, networkResponse, type NetworkRequest } from '@restweave/core'
import { copy } from './json.ts'
import type { Server } from './server.ts'

/** Set for a replay, which prints each step and each request. */
export const trace: { log?: (line: string) => void } = {}

export interface Exchange {
  n: number
  request: NetworkRequest
  /** Set once the request has reached the server, or has been refused or lost on the way. */
  answer?: { status: number; headers?: Record<string, string>; body?: unknown } | 'lost'
  resolve(response: unknown): void
  reject(error: unknown): void
}

/** A network on which nothing moves until it is told to: first to the server, and then back. */
export class Network {
  readonly open: Exchange[] = []
  private count = 0
  onRequest?: (exchange: Exchange) => void

  constructor(private readonly server: Server) {}

  client = createNetworkClient(
    () => (request) =>
      new Promise((resolve, reject) => {
        const exchange = { n: ++this.count, request, resolve, reject }
        trace.log?.(
          `  ${exchange.n} leaves: ${request.method} ${request.url} ${JSON.stringify(request.body) ?? ''}`,
        )
        this.open.push(exchange)
        this.onRequest?.(exchange)
      }),
  )

  get unserved() {
    return this.open.filter((exchange) => !exchange.answer)
  }

  get served() {
    return this.open.filter((exchange) => exchange.answer)
  }

  serve(exchange: Exchange, fate: 'ok' | 'refused' | 'never arrives' | 'answer lost' = 'ok') {
    if (fate === 'refused') exchange.answer = { status: 422 }
    else if (fate === 'never arrives') exchange.answer = 'lost'
    else {
      const answer = this.server.handle(exchange.request)
      exchange.answer = fate === 'ok' ? answer : 'lost'
    }
    trace.log?.(`  ${exchange.n} is served (${fate}): ${JSON.stringify(exchange.answer)}`)
  }

  deliver(exchange: Exchange) {
    trace.log?.(`  ${exchange.n} lands${exchange.answer === 'lost' ? ' lost' : ''}`)
    this.open.splice(this.open.indexOf(exchange), 1)
    if (exchange.answer === 'lost') exchange.reject(new TypeError('connection lost'))
    else exchange.resolve(networkResponse(copy(exchange.answer!)))
  }
}

/** Lets every promise that can settle do so. */
export const drain = () => new Promise((resolve) => setImmediate(resolve))

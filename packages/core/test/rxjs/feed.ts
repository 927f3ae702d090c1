import type { StreamMessage } from '@restweave/core/rxjs'
import { createServer, get, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createInterface } from 'node:readline'
import { Observable } from 'rxjs'
import { expect, onTestFinished, vi } from 'vitest'

/** A server-sent event feed on loopback, and a source that reads it. */
export async function startFeed() {
  const clients = new Set<ServerResponse>()
  const count = { opened: 0, received: 0, closed: 0 }
  const http = createServer((_, response) => {
    response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders()
    clients.add(response.on('close', () => clients.delete(response)))
  })
  await new Promise<void>((resolve) => http.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    http.closeAllConnections()
    http.close()
  })

  const source = new Observable<StreamMessage>((subscriber) => {
    const request = get(`http://127.0.0.1:${(http.address() as AddressInfo).port}`, (response) => {
      subscriber.next({ type: 'open' })
      count.opened++
      response.on('end', () => subscriber.complete())
      createInterface(response)
        .on('error', (error) => subscriber.error(error))
        .on('line', (line) => {
          if (!line.startsWith('data: ')) return
          subscriber.next(JSON.parse(line.slice('data: '.length)))
          count.received++
        })
    }).on('error', (error) => subscriber.error(error))
    return () => {
      count.closed++
      request.destroy()
    }
  })

  const reach = (what: keyof typeof count, total: number) =>
    vi.waitFor(() => expect(count[what]).toBe(total), { interval: 2, timeout: 20_000 })

  return {
    source,
    clients,
    opened: (times: number) => reach('opened', times),
    /** Resolves once the source has passed the messages on. */
    send(...messages: unknown[]) {
      for (const client of clients)
        for (const one of messages) client.write(`data: ${JSON.stringify(one)}\n\n`)
      return reach('received', count.received + messages.length)
    },
    close(how: 'destroy' | 'end') {
      for (const client of clients) client[how]()
      return reach('closed', count.closed + 1)
    },
  }
}

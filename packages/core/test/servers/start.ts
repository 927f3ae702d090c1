import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createAxiosClient } from '@restweave/axios-client'
import { createFetchClient } from '@restweave/fetch-client'
import jsonServer from 'json-server'
import { onTestFinished } from 'vitest'

export const clients = [
  ['fetch', createFetchClient],
  ['axios', createAxiosClient],
] as const

/** Serves `listener` on loopback until the test ends. `seen` holds each request as `GET /path?query`, decoded. */
export async function start(listener: RequestListener) {
  const seen: string[] = []
  const server = createServer((request, response) => {
    seen.push(`${request.method} ${decodeURIComponent(request.url!)}`)
    listener(request, response)
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return { seen, baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}` }
}

export function startJsonServer(data: object, idField = 'id') {
  const router = jsonServer.router(data)
  router.db._.id = idField
  return start(jsonServer.create().use(jsonServer.bodyParser).use(router))
}

/** Subscribes to a view until the test ends. */
export function observed<V extends { subscribe(listener: () => void): () => void }>(view: V): V {
  onTestFinished(view.subscribe(() => {}))
  return view
}

export const range = (count: number, first = 1) => Array.from({ length: count }, (_, index) => first + index)

export const idsOf = (entities: readonly any[] | undefined) => entities?.map((entity) => entity.id)

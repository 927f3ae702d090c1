import { isDeepStrictEqual } from 'node:util'
import { createCache, createResource } from '@restweave/core'
import { expect, onTestFinished } from 'vitest'
import { type clients, reply, serve } from '../../core/test/http/harness.ts'

export { clients, failure } from '../../core/test/http/harness.ts'

/** A request as `GET /path?query`, decoded, with what it must send and what it is answered. */
interface Exchange {
  request: string
  sends?: unknown
  status?: number
  headers?: Record<string, string>
  body?: unknown
}

/** Serves each exchange once. The test fails if one is left over, or if any other request comes. */
export async function replay(createClient: (typeof clients)[number][1], preset: object, script: Exchange[]) {
  const left = [...script]
  const unexpected: unknown[] = []
  const { baseUrl, seen } = await serve((response, incoming, count) => {
    const request = `${incoming.method} ${decodeURIComponent(incoming.url)}`
    const index = left.findIndex((exchange) => exchange.request === request)
    const [{ sends, status, headers, body }] = index < 0 ? [{ request, status: 418 }] : left.splice(index, 1)
    const sent = incoming.text ? JSON.parse(incoming.text) : undefined
    if (index < 0 || !isDeepStrictEqual(sent, sends)) unexpected.push({ request, sent })
    reply(body, status, headers)(response, incoming, count)
  })
  onTestFinished(() => expect({ left, unexpected }).toEqual({ left: [], unexpected: [] }))
  const shared = { ...preset, client: createClient({ baseUrl }), cache: createCache() }
  const declare = (name: string, options?: object) =>
    createResource<any>({ ...shared, name, url: `/${name}`, ...options })
  return { declare, seen }
}

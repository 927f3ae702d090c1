import { createAxiosClient } from '@restweave/axios-client'
import { createCache, isRestError, type Cache, type NetworkClient, type RestError } from '@restweave/core'
import { createFetchClient } from '@restweave/fetch-client'
import { expect } from 'vitest'
import type { Data } from './servers.ts'

export const clients = [
  ['fetch', createFetchClient],
  ['axios', createAxiosClient],
] as const

/** Holds each character that means something in a path, a query or a filter. */
export const AWKWARD = "O'Neil, (a/b) & c.d?e=f#100%"

/** Seven books, which is three pages. `toId` makes the kind of id that the server has. */
export const library = (toId: (id: number) => unknown = Number): Data => ({
  authors: ['Ada', 'Ben', 'Cy'].map((name, index) => ({ id: toId(index + 1), name })),
  books: ['Atlas', 'Brook', 'Cedar', AWKWARD, "O'Neil", 'Fjord', 'Grove'].map((title, index) => ({
    id: toId(index + 1),
    title,
    year: 2001 + index,
    author_id: toId([1, 2, 1, 3, 1, 2, 1][index]),
  })),
  tags: ['plain', AWKWARD, '7'].map((code) => ({ code, label: `Label of ${code}` })),
})

/** What a test's resources share. */
export interface Wiring {
  client: NetworkClient
  cache: Cache
}

/** A new cache, and a client that notes each request in `seen`. */
export function wire(createClient: (typeof clients)[number][1], baseUrl: string) {
  const seen: string[] = []
  const send = createClient({ baseUrl })()
  const client: NetworkClient = () => (request) => {
    seen.push(`${request.method} ${request.url}`)
    return send(request)
  }
  return { seen, client: Object.assign(client, { baseUrl }), cache: createCache() }
}

export async function failure(promise: Promise<unknown>): Promise<RestError> {
  const error = await promise.then(
    () => 'no failure',
    (thrown) => thrown,
  )
  expect(error).toSatisfy(isRestError)
  return error
}

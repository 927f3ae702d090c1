import { createAxiosClient } from '@restweave/axios-client'
import { createNetworkClient, type NetworkClient } from '@restweave/core'
import { createFetchClient, fetchHttpClient } from '@restweave/fetch-client'
import { expectTypeOf, test } from 'vitest'

test('a client with static options takes no arguments', () => {
  expectTypeOf(createFetchClient()).toEqualTypeOf<NetworkClient>()
  expectTypeOf(createAxiosClient({ headers: { a: 'b' } })).toEqualTypeOf<NetworkClient>()
})

test('client arguments are inferred from the headers function', () => {
  const headers = (token: string) => Promise.resolve({ authorization: token })
  expectTypeOf(createAxiosClient({ headers })).parameters.toEqualTypeOf<[string]>()
  expectTypeOf(createFetchClient({ headers, onUnauthorized: () => {} })).parameters.toEqualTypeOf<[string]>()
  createFetchClient({ headers, onUnauthorized: (token) => expectTypeOf(token).toEqualTypeOf<string>() })
})

test('a custom client keeps its arguments', () => {
  const client = createNetworkClient(
    (tenant: number) =>
      ({ url }) =>
        Promise.resolve([tenant, url]),
  )
  expectTypeOf(client).parameters.toEqualTypeOf<[number]>()
})

test('wrong options and arguments do not compile', () => {
  // @ts-expect-error not a format
  createFetchClient({ arrayFormat: 'pipes' })
  // @ts-expect-error not a RequestInit
  fetchHttpClient('token')
})

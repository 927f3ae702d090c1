import { createNetworkClient } from '@restweave/core'
import { createFetchClient } from '@restweave/fetch-client'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { clients, failure, inTurn, reply, setUp } from './harness.ts'

const post = { id: 7, title: 'Café 100% 🎉' }

afterEach(() => void vi.unstubAllGlobals())

describe.each(clients)('a platform that lacks a global, through %s', (_, create) => {
  test('with no TextDecoder, UTF-8 is still read, and other bytes are an error', async () => {
    const long = { ...post, text: 'é'.repeat(10_000) }
    const latin1 = (status) => reply(Buffer.from('{"why":"é"}', 'latin1'), status)
    const { api } = await setUp(
      create,
      inTurn(reply(`\ufeff${JSON.stringify(long)}`), latin1(200), latin1(422)),
    )
    vi.stubGlobal('TextDecoder', undefined)
    expect(await api.get(7)).toEqual(long)
    expect((await failure(api.get(7))).code).toBe('parse')
    expect((await failure(api.get(7))).status).toBe(422)
  })

  test("with no AbortSignal.any, the client's own signal aborts, and keeps no listener", async () => {
    const any = vi.spyOn(AbortSignal, 'any')
    const controller = new AbortController()
    const { signal } = controller
    const [added, removed] = [vi.spyOn(signal, 'addEventListener'), vi.spyOn(signal, 'removeEventListener')]
    const handler = inTurn(reply(post), () => controller.abort())
    const { api } = await setUp(create, handler, { init: { signal }, config: { signal } })
    expect(await api.get(7)).toEqual(post)
    expect(removed.mock.calls).toEqual(added.mock.calls)
    expect((await failure(api.get(7))).code).toBe('aborted')
    expect(any).not.toHaveBeenCalled()
  })
})

const missingFetch = createNetworkClient(
  () => () => Promise.reject(new ReferenceError('fetch is not defined')),
)

test.each([
  ['the fetch client', createFetchClient],
  ['a custom client', () => missingFetch],
])('in %s, a missing fetch is a programming error, and is not retried', async (_, create) => {
  const { api, clock } = await setUp(create, reply(post))
  vi.stubGlobal('fetch', undefined)
  const error = await failure(api.get(7))
  expect([error.code, clock.waits]).toEqual(['invalid', []])
  expect(error.message).toMatch(/fetch/)
  expect(await failure(api.create({}))).toMatchObject({ code: 'invalid', outcome: 'unsent' })
})

import { describe, expect, test } from 'vitest'
import { clients, failure, inTurn, reply, setUp } from './harness.ts'

const post = { id: 7, title: 'Hello' }
const to = (location, status) => reply('', status, { location })
const signIn = reply({ message: 'Please sign in' })
const writes = {
  delete: (api) => api.delete(7),
  patch: (api) => api.patch(7, { title: 'New' }),
  put: (api) => api.put(7, { id: 7, title: 'New' }),
}

describe.each(clients)('redirects through %s', (_, create) => {
  describe.each(Object.entries(writes))('a %s', (_, write) => {
    test.each([
      [302, 'a 200', signIn],
      [303, 'a 200', signIn],
      [307, 'a 200', signIn],
      [301, 'an empty 200', reply('')],
      [307, 'a page', reply('<form></form>', 200, { 'content-type': 'text/html' })],
      [307, 'a 404', reply({}, 404)],
      [308, 'a 410', reply({}, 410)],
    ])('that a %i sends elsewhere, to %s, has not succeeded', async (status, _, answer) => {
      const { api, posts } = await setUp(create, inTurn(reply(post), to('/login', status), answer))
      await api.get(7)
      expect((await failure(write(api))).outcome).toBe('unknown')
      expect(posts.getResource(7)).toEqual(post)
    })

    test.each([301, 302, 307, 308])(
      'follows a %i to the same entity under another prefix',
      async (status) => {
        const { api, seen } = await setUp(create, inTurn(to('/v2/posts/7/', status), reply('')))
        await write(api)
        expect(seen[1]).toMatchObject({ url: '/v2/posts/7/', method: seen[0].method })
      },
    )
  })

  test('a delete is not repeated on the list that a 302 points at', async () => {
    const { api, seen } = await setUp(create, inTurn(to('/posts', 302), reply('', 204)))
    expect(await failure(api.delete(7))).toMatchObject({ code: 'http', status: 302 })
    expect(seen).toHaveLength(1)
  })

  test('a refusal after a redirect is still a refusal', async () => {
    const { api } = await setUp(create, inTurn(to('/posts/', 307), reply({}, 422)))
    expect(await failure(api.create({}))).toMatchObject({
      status: 422,
      outcome: 'rejected',
      redirected: true,
    })
  })

  test('a read that is redirected to a 404 fails, and keeps the entity', async () => {
    const { api, posts } = await setUp(create, inTurn(reply(post), to('/login', 302), reply({}, 404)))
    await api.get(7)
    expect((await failure(api.get(7))).message).toContain('404 after a redirect')
    expect(posts.getResource(7)).toEqual(post)
  })
})

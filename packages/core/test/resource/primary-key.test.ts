import { hasOne } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { watch } from '../support/index.ts'
import { answering } from './answering.ts'

describe('primaryKey', () => {
  test('may be another field, which then holds the temporary id', async () => {
    const { server, posts, api } = await answering({ body: { slug: 'a', id: 9 } }, { primaryKey: 'slug' })
    const created = api.create({ id: 9 })
    expect(posts.getResource(created.tempId)).toEqual({ slug: created.tempId, id: 9 })
    expect(posts.getIdFromResource(await created)).toBe('a')
    expect([Object.keys(posts.getState()), server.requests[0]!.body]).toEqual([['a'], { id: 9 }])
  })

  const primaryKey = ({ from, to }) => `${from}-${to}`

  test('may be a function, which adds no field to the entity or to a body', async () => {
    const flight = { from: 'A', to: 'B', n: 1 }
    const { server, posts, api } = await answering(
      ({ line, body }) => ({ body: line === 'GET /posts' ? [flight] : { ...flight, ...body } }),
      { primaryKey },
    )
    const list = watch(posts.list())
    await server.idle()
    const done = [api.patch('A-B', { n: 2 }), api.create({ from: 'C', to: 'D' })]
    expect(list.now.data![0]).toEqual({ ...flight, n: 2 })
    const key = posts.keyOf(list.now.data![1])
    await Promise.all(done)
    expect(list.now.ids).toEqual(['A-B', 'C-D'])
    expect([list.now.data![1], posts.keyOf(list.now.data![1])]).toEqual([{ from: 'C', to: 'D', n: 1 }, key])
    expect(server.requests.slice(1).map(({ body }) => body)).toEqual([{ n: 2 }, { from: 'C', to: 'D' }])
  })

  test('with a function, an entity that is not loaded still tells its id', async () => {
    const { posts, resource } = await answering({}, { primaryKey })
    const trips = resource('trips', { relations: { flight: hasOne(() => posts) } })
    trips.forceUpdate({ id: 1, flight: 'A-B' })
    const { flight } = trips.getResource(1)
    expect([
      posts.getIdFromResource(flight),
      trips.normalize(trips.getResource(1)).entities.trips![1],
    ]).toEqual(['A-B', { id: 1, flight: 'A-B' }])
  })

  test('with a function, a short answer to a patch lands on the patched entity', async () => {
    const { posts, api } = await answering({ body: { n: 3 } }, { primaryKey })
    posts.forceUpdate({ from: 'A', to: 'B', n: 1 })
    await api.patch('A-B', { n: 3 })
    expect(posts.getState()).toEqual({ 'A-B': { from: 'A', to: 'B', n: 3 } })
  })

  test('a get by an alias shows the entity that came, and follows it', async () => {
    const { server, posts } = await answering({ body: { id: 7, title: 'Mine' } })
    const item = watch(posts.item('me'))
    await server.idle()
    posts.forceUpdate({ id: 7, title: 'Edited' })
    expect([item.seen((state) => state.data?.title), Object.keys(posts.getState())]).toEqual([
      ['Mine', 'Edited'],
      ['7'],
    ])
  })
})

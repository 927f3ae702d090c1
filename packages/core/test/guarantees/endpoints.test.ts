import { createEndpoint, hasOne } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { failure, setUp, watch } from '../support/index.ts'

async function start() {
  const world = await setUp({
    posts: [
      { id: 1, title: 'One' },
      { id: 2, title: 'Two' },
    ],
  })
  const { client, cache } = world
  const endpoint = (options): any =>
    createEndpoint({ name: 'stats', cache, retry: false, ...(!options.request && { client }), ...options })
  return { ...world, endpoint, posts: world.resource('posts') }
}

describe('an endpoint', () => {
  test('is aborted and emptied by a clear, even a function that ignores its signal', async () => {
    const { cache, endpoint, server } = await start()
    let finish
    const slow = endpoint({
      request: (arg) => (arg ? new Promise((resolve) => (finish = resolve)) : 'secret'),
    })
    await slow.view(0).load()
    const failed = failure(slow.call(1))
    cache.clear()
    finish('secret')
    await server.idle()
    expect((await failed).code).toBe('aborted')
    expect([slow.view(0).getState().data, slow.view(1).getState().data]).toEqual([undefined, undefined])
  })
})

describe('an endpoint into a resource', () => {
  test('loses to a later write, as any read does', async () => {
    const { server, posts, endpoint } = await start()
    const old = server.hold('GET /posts')
    const done = endpoint({ url: '/posts', into: posts, dataType: 'list' }).call()
    await old.apply()
    await Promise.all([posts.getApiHandlers().patch(1, { title: 'New' }), posts.getApiHandlers().delete(2)])
    await old.answer()
    expect(await done).toEqual([{ id: 1, title: 'New' }])
  })

  test('that is a write ranks at confirmation, and its entity reaches lists', async () => {
    const { server, posts, endpoint, pass } = await start()
    const list = watch(posts.list())
    await server.idle()
    await endpoint({ url: '/posts', method: 'POST', into: posts, dataType: 'item' }).call({ title: 'New' })
    await pass()
    expect(list.now.ids).toEqual([1, 2, 100])
  })

  test('lands in the cache that it is used in, relations too', async () => {
    const { posts, resource, endpoint, newCache } = await start()
    const comments = resource('comments', { relations: { post: hasOne(() => posts) } })
    const other = newCache()
    const request = async () => ({ id: 1, post: { id: 9, title: 'Nine' } })
    await endpoint({ request, into: comments, dataType: 'item' }).in(other).call()
    expect([posts.getState(), posts.in(other).getResource(9)?.title]).toEqual([{}, 'Nine'])
  })

  test("is aborted by that resource's clearStore", async () => {
    const { server, posts, endpoint } = await start()
    const failed = failure(endpoint({ url: '/posts', into: posts, dataType: 'list' }).call())
    posts.clearStore()
    await server.idle()
    expect([(await failed).code, posts.getState()]).toEqual(['aborted', {}])
  })
})

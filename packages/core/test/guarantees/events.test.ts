import { describe, expect, test } from 'vitest'
import { failure, watch } from '../support/index.ts'
import { blog } from './blog.ts'

async function recorded(options?) {
  const world = await blog(options)
  const events: any[] = []
  const stop = world.cache.subscribe((event) => events.push(event))
  return { ...world, events, stop, requests: () => events.filter((event) => 'requestId' in event) }
}

describe("the cache's events", () => {
  test.for([
    ['get', 'read', [1]],
    ['list', 'read', [{ draft: true }]],
    ['create', 'write', [{}]],
    ['put', 'write', [1, {}]],
    ['patch', 'write', [1, {}]],
    ['delete', 'write', [1]],
    ['search', 'read', []],
    ['ping', 'write', [1]],
  ] as const)('%s is pending and then succeeds or fails, with its tag', async ([handler, kind, args]) => {
    const { server, api, requests } = await recorded()
    const tag = { screen: 'editor' }
    await api.with({ tag })[handler](...args)
    server.on(/./, { status: 403 })
    const error = await failure(api.with({ tag })[handler](...args))
    expect(requests().map(({ type }) => type)).toEqual(['pending', 'succeeded', 'pending', 'failed'])
    for (const event of requests()) expect(event).toMatchObject({ resource: 'posts', handler, kind, tag })
    const [a, b, c, d] = requests().map(({ requestId }) => requestId)
    expect([a === b, b === c, c === d]).toEqual([true, false, true])
    expect(requests()[3].error).toBe(error)
  })

  test("a view's request is reported, with its params and the ids that came", async () => {
    const { server, posts, requests } = await recorded()
    watch(posts.list({ draft: false }))
    await server.idle()
    expect(requests()).toMatchObject([{ params: { draft: false } }, { type: 'succeeded', ids: [1, 2] }])
  })

  test('a create reports its temporary id, and then the real one', async () => {
    const { api, requests } = await recorded()
    const created = api.create({})
    await created
    expect(requests()).toMatchObject([{ id: created.tempId }, { id: created.tempId, ids: [100] }])
  })

  test('each caller of a shared read hears its own tag', async () => {
    const { server, api, requests } = await recorded()
    await Promise.all([api.get(1, { tag: 'a' }), api.get(1, { tag: 'b' })])
    expect(server.requests).toHaveLength(1)
    const succeeded = requests().filter(({ type }) => type === 'succeeded')
    expect(succeeded.map(({ tag }) => tag)).toEqual(['a', 'b'])
  })

  test('retries are one request', async () => {
    const { server, api, requests, pass } = await recorded({ retry: 1 })
    const first = server.hold('GET /posts/1')
    const done = api.get(1)
    await first.refuse(503)
    await pass(1000)
    await done
    expect(requests().map(({ type }) => type)).toEqual(['pending', 'succeeded'])
  })

  test('an abort and a clear end each request exactly once, as aborted', async () => {
    const { server, cache, api, events, requests } = await recorded()
    const controller = new AbortController()
    const failed = [api.get(1, { signal: controller.signal }), api.list(), api.patch(1, {}), api.patch(1, {})]
    const done = Promise.all(failed.map(failure))
    controller.abort()
    cache.clear()
    await done
    await server.idle()
    const steps = (type) => requests().flatMap((event) => (event.type === type ? [event.requestId] : []))
    expect(steps('aborted').sort()).toEqual(steps('pending').sort())
    expect(requests()).toHaveLength(8)
    expect(events.filter(({ type }) => type === 'clear')).toHaveLength(1)
  })

  test('one change event names every row of a batch', async () => {
    const { cache, posts, events } = await recorded()
    posts.forceUpdate({ id: 1 })
    events.length = 0
    cache.batch(() => {
      posts.forceUpdate({ id: 2, author: { id: 5, name: 'Eve' } })
      posts.forceRemove(1)
    })
    expect(events).toHaveLength(1)
    expect(events[0].changes).toEqual(
      expect.arrayContaining([
        { resource: 'posts', updated: [2], removed: [1] },
        { resource: 'users', updated: [5], removed: [] },
      ]),
    )
  })

  test('no event or error holds a header or a client argument', async () => {
    const { server, posts, events } = await recorded()
    const api = posts.getApiHandlers('secret-argument').with({ headers: { authorization: 'secret-header' } })
    await api.get(1)
    server.on(/./, { status: 403 })
    const error = await failure(api.patch(1, {}))
    expect(events.length).toBeGreaterThan(3)
    expect(JSON.stringify([events, error, error.message])).not.toContain('secret')
  })

  test('a listener hears nothing once it has stopped', async () => {
    const { api, events, stop } = await recorded()
    const done = api.get(1)
    stop()
    await done
    expect(events.map(({ type }) => type)).toEqual(['pending'])
  })
})

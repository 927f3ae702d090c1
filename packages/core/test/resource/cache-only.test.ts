import { RestError } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { setUp, watch } from '../support/index.ts'

describe('subscribe', () => {
  test('hears each change with the state and what changed, until unsubscribed', async () => {
    const posts = (await setUp()).resource('posts')
    const calls: unknown[] = []
    const id = posts.subscribe((state, event) => calls.push([state === posts.getState(), event]))
    posts.forceUpdate([{ id: 1 }, { id: 2 }])
    posts.forceRemove([1, 9])
    posts.clearStore()
    expect([posts.unsubscribe(id), posts.unsubscribe(id), posts.unsubscribe('other')]).toEqual([
      true,
      false,
      false,
    ])
    posts.forceUpdate({ id: 3 })
    expect(calls).toEqual([
      [true, { resource: 'posts', updated: [1, 2], removed: [] }],
      [true, { resource: 'posts', updated: [], removed: [1] }],
      [true, { resource: 'posts', updated: [], removed: [2] }],
    ])
  })

  test('one function may be subscribed twice, and stopped once', async () => {
    const posts = (await setUp()).resource('posts')
    let calls = 0
    const listener = () => void calls++
    const view = posts.item(1, { passive: true })
    const [id, stop] = [posts.subscribe(listener), view.subscribe(listener)]
    posts.subscribe(listener)
    view.subscribe(listener)
    posts.unsubscribe(id)
    stop()
    stop()
    posts.forceUpdate({ id: 1 })
    expect(calls).toBe(2)
  })

  test('a listener that another has just stopped is not called', async () => {
    const { resource, cache } = await setUp()
    const posts = resource('posts')
    const calls: string[] = []
    const view = posts.item(1, { passive: true })
    view.subscribe(() => stopView())
    const stopView = view.subscribe(() => calls.push('view'))
    posts.subscribe(() => posts.unsubscribe(id))
    const id = posts.subscribe(() => calls.push('resource'))
    cache.subscribe(() => stopCache())
    const stopCache = cache.subscribe(() => calls.push('cache'))
    posts.forceUpdate({ id: 1 })
    expect(calls).toEqual([])
  })

  test('an earlier state is never changed', async () => {
    const posts = (await setUp()).resource('posts')
    posts.forceUpdate([{ id: 1, a: 1 }, { id: 2 }])
    const before = posts.getState()
    posts.forceUpdate([{ id: 1, a: 2 }, { id: 3 }])
    posts.forceRemove(2)
    expect([before, posts.getState()]).toEqual([
      { 1: { id: 1, a: 1 }, 2: { id: 2 } },
      { 1: { id: 1, a: 2 }, 3: { id: 3 } },
    ])
  })
})

describe('forceUpdate', () => {
  test('merges, or with replace replaces', async () => {
    const posts = (await setUp()).resource('posts')
    posts.forceUpdate({ id: 1, a: 1 })
    posts.forceUpdate({ id: '1', b: 2 })
    expect(posts.getResource(1)).toMatchObject({ a: 1, b: 2 })
    posts.forceUpdate({ id: 1, c: 3 }, { replace: true })
    expect(posts.getResource(1)).toEqual({ id: 1, c: 3 })
  })

  test("runs the resource's transformData, another, or by default none", async () => {
    const posts = (await setUp()).resource('posts', { transformData: (wire) => ({ ...wire, by: 'own' }) })
    posts.forceUpdate({ id: 1 }, { transformData: true })
    posts.forceUpdate({ key: 2 }, { transformData: ({ key }) => ({ id: key, by: 'given' }) })
    posts.forceUpdate({ id: 3 })
    expect(Object.values(posts.getState()).map(({ by }) => by)).toEqual(['own', 'given', undefined])
  })

  test('adds to an unfiltered list, with no request', async () => {
    const { server, resource, pass } = await setUp({ posts: [{ id: 1 }] })
    const posts = resource('posts')
    const [all] = [watch(posts.list()), watch(posts.list({ id: 1 }))]
    await server.idle()
    posts.forceUpdate({ id: 2 })
    await pass()
    expect([all.now.ids, server.requests.length]).toEqual([[1, 2], 2])
  })

  test('one bad entity or id changes nothing', async () => {
    const posts = (await setUp()).resource('posts')
    posts.forceUpdate({ id: 1 })
    const before = posts.getState()
    expect(() => posts.forceUpdate([{ id: 2 }, { title: 'No id' }])).toThrow(/posts.*index 1/)
    expect(() => posts.forceUpdate(null as never)).toThrow(RestError)
    expect(() => posts.forceRemove([1, undefined as never])).toThrow(RestError)
    expect(() => posts.getIdFromResource({})).toThrow(RestError)
    expect(posts.getState()).toBe(before)
  })
})

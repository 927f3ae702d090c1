import { events, observe } from '@restweave/core/rxjs'
import { firstValueFrom, from } from 'rxjs'
import { expect, test } from 'vitest'
import { setUp } from '../support/index.ts'

const tables = { posts: [{ id: 1, title: 'One' }] }

test('a view is fetched on subscription, and emits each state until unsubscribed', async () => {
  const { resource, server } = await setUp(tables)
  const posts = resource('posts')
  const post$ = observe(posts.item(1))
  await server.idle()
  expect(server.lines()).toEqual([])
  const seen: unknown[] = []
  const subscription = post$.subscribe(({ status, data }) => seen.push(data?.title ?? status))
  await server.idle()
  subscription.unsubscribe()
  posts.forceUpdate({ id: 1, title: 'Later' })
  expect(seen).toEqual(['loading', 'One'])
})

test('a failed request is a state, and the observable goes on', async () => {
  const { resource, server } = await setUp(tables)
  const posts = resource('posts')
  server.on('GET /posts', { status: 500 })
  const seen: string[] = []
  from(posts.list()).subscribe(({ status }) => seen.push(status))
  await server.idle()
  server.on('GET /posts', (_, fallback) => fallback())
  await posts.list().refetch()
  expect(seen).toEqual(['loading', 'error', 'loading', 'success'])
})

test('a resource emits its rows, and lets go of them when unsubscribed', async () => {
  const { resource, pass } = await setUp({}, { gcTime: 10 })
  const posts = resource('posts')
  const seen: unknown[] = []
  const subscription = observe(posts).subscribe((rows) => seen.push(rows))
  posts.forceUpdate({ id: 1 })
  expect(await firstValueFrom(observe(posts))).toEqual({ 1: { id: 1 } })
  subscription.unsubscribe()
  await pass(10_000)
  expect(seen).toEqual([{}, { 1: { id: 1 } }])
  expect(posts.getState()).toEqual({})
})

test('events tells of changes and requests', async () => {
  const { resource, cache } = await setUp(tables)
  const seen: string[] = []
  const subscription = events(cache).subscribe(({ type }) => seen.push(type))
  await resource('posts').getApiHandlers().get(1)
  subscription.unsubscribe()
  cache.clear()
  expect(seen).toEqual(['pending', 'change', 'succeeded'])
})

test('anything else is refused', () => {
  expect(() => observe({} as any)).toThrow('observe needs a view or a resource')
})

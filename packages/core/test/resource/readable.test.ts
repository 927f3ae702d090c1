import { toReadable } from '@restweave/core'
import { createState } from '@restweave/core/state'
import { expect, test, vi } from 'vitest'
import { setUp } from '../support/index.ts'

const tables = { posts: [{ id: 1, title: 'One' }] }

test('a readable fetches only once it is subscribed to, and gives its state at once', async () => {
  const { server, resource } = await setUp(tables)
  const post = toReadable(resource('posts').item(1))
  await server.idle()
  expect(server.lines()).toEqual([])

  const statuses = []
  const stop = post.subscribe(({ status }) => statuses.push(status))
  expect(statuses).toEqual(['loading'])
  await server.idle()
  expect(statuses).toEqual(['loading', 'success'])
  stop()
})

test('a function and an observer each follow a resource until they unsubscribe', async () => {
  const posts = (await setUp()).resource('posts')
  const [listener, next] = [vi.fn(), vi.fn()]
  const stop = toReadable(posts).subscribe(listener)
  const subscription = toReadable(posts).subscribe({ next })
  posts.forceUpdate({ id: 1 })
  stop()
  subscription.unsubscribe()
  posts.forceUpdate({ id: 2 })
  for (const spy of [listener, next]) expect(spy.mock.calls).toEqual([[{}], [{ 1: { id: 1 } }]])
})

test('a local state is readable', () => {
  const listener = vi.fn()
  toReadable(createState({ name: 'count', initial: 7 })).subscribe(listener)()
  expect(listener.mock.calls).toEqual([[7]])
})

test('anything else is refused', () => {
  expect(() => toReadable(null)).toThrow('toReadable needs a view or a resource')
})

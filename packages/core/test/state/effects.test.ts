import { createCache, getDefaultCache } from '@restweave/core'
import { observe } from '@restweave/core/rxjs'
import { createState } from '@restweave/core/state'
import { from } from 'rxjs'
import { expect, test, vi } from 'vitest'
import { failure, setUp, watch } from '../support/index.ts'

const counter = (options = {}) =>
  createState({
    name: 'counter',
    initial: { count: 0, title: '' },
    reducers: { add: (state, n = 1) => ({ ...state, count: state.count + n }) },
    selectors: { double: ({ count }) => count * 2 },
    ...options,
  })

test('state from before the default cache existed carries over into it', () => {
  const ui = counter({ name: 'early' })
  ui.actions.add()
  expect(ui.cache).toBeUndefined()
  expect(ui.in(getDefaultCache())).toBe(ui)
  expect(ui.getState().count).toBe(1)
})

test('an async effect calls a handler and then another action', async () => {
  const { cache, resource, server } = await setUp({ posts: [{ id: 2, title: 'Two' }] })
  const posts = resource('posts')
  const ui = counter({ cache }).extend({
    effects: {
      async add(self) {
        const post = await posts.getApiHandlers().get(self.getState().count)
        self.set('title', post.title)
      },
    },
  })
  ui.actions.add(2)
  await server.idle()
  expect(ui.getState()).toEqual({ count: 2, title: 'Two' })
})

test("an effect sees a path operation's tag", () => {
  const effect = vi.fn()
  counter({ name: 'tagged', effects: { 'count.$set': effect } }).set('count', 3, 'typed')
  expect(effect.mock.calls[0]![1]).toMatchObject({
    type: 'tagged/count.$set',
    payload: [3],
    meta: { tag: 'typed' },
  })
})

test('a listener or an effect that fails is reported, and stops no other', async () => {
  const onError = vi.fn()
  const ui = counter({ cache: createCache({ onError }), effects: { add: () => Promise.reject('effect') } })
  ui.subscribe(() => {
    throw 'listener'
  })
  const { states } = watch(ui)
  ui.actions.add()
  await vi.waitFor(() => expect(onError.mock.calls).toEqual([['listener'], ['effect']]))
  expect(states).toHaveLength(1)
})

test('a flow runs its steps around the request, and chains', async () => {
  const { cache, resource } = await setUp({ posts: [{ id: 1, title: 'One' }] })
  const posts = resource('posts')
  const steps: unknown[] = []
  const ui = counter({ cache }).flow('open', {
    request: (_, id: number) => posts.getApiHandlers().get(id),
    before: (_, id) => steps.push(`before ${id}`),
    success: (self, post) => self.set('title', post.title),
    failure: (_, error: any) => steps.push(error.status),
    finally: (self) => steps.push(`finally ${self.getState().title}`),
  })
  const chain = failure(ui.flows.open(1).then((post) => ui.flows.open(post.id + 1)))
  expect(steps).toEqual(['before 1'])
  expect((await chain).status).toBe(404)
  expect(steps).toEqual(['before 1', 'finally One', 'before 2', 404, 'finally One'])
})

test('each cache has a state of its own, and effects stay in theirs', () => {
  const seen: unknown[] = []
  const ui = counter({ name: 'own' }).extend({ effects: { add: (self) => seen.push(self.cache) } })
  const [a, b] = [createCache(), createCache()]
  ui.in(a).actions.add(1)
  ui.in(b).actions.add(2)
  expect([ui, ui.in(a), ui.in(b)].map((one) => one.getState().count)).toEqual([0, 1, 2])
  expect(ui.selectors.double.in(b).getState()).toBe(4)
  expect(ui.at('count').in(a)).toBe(ui.in(a).at('count'))
  expect(seen[0] === a && seen[1] === b).toBe(true)
})

test('cache.batch tells listeners once', () => {
  const cache = createCache()
  const ui = counter({ cache })
  const { states } = watch(ui)
  cache.batch(() => [1, 2].forEach((n) => ui.actions.add(n)))
  expect(states).toEqual([{ count: 3, title: '' }])
})

test('state travels in a snapshot, below what was changed here', () => {
  const ui = counter({ name: 'travelling' })
  const [server, browser, busy] = [createCache(), createCache(), createCache()]
  ui.in(server).actions.add(5)
  const snapshot = JSON.parse(JSON.stringify(server.dehydrate()))
  const { states } = watch(ui.in(browser))
  ui.in(busy).actions.add(1)
  browser.hydrate(snapshot)
  busy.hydrate(snapshot)
  expect(states).toEqual([{ count: 5, title: '' }])
  expect(ui.in(busy).getState().count).toBe(1)
})

test('clearing the cache resets the state, and collecting idle data does not', async () => {
  const { cache, resource, pass } = await setUp({}, { maxIdle: 0, gcTime: 10 })
  const ui = counter({ cache })
  ui.actions.add(5)
  resource('posts').forceUpdate([{ id: 1 }, { id: 2 }])
  await pass(10_000)
  const { states, now } = watch(ui)
  expect(now.count).toBe(5)
  cache.clear()
  expect(states).toEqual([{ count: 0, title: '' }])
})

test('rxjs takes a state and a selector as it takes any view', () => {
  const ui = counter({ cache: createCache() })
  const seen: unknown[] = []
  from(ui).subscribe(({ count }) => seen.push(count))
  observe(ui.selectors.double).subscribe((double) => seen.push(double))
  ui.actions.add(2)
  expect(seen).toEqual([0, 0, 2, 4])
})

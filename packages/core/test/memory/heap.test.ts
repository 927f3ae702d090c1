import {
  createCache,
  createEndpoint,
  createNetworkClient,
  createResource,
  hasOne,
  type CacheOptions,
} from '@restweave/core'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { range } from '../servers/start.ts'
import { createClock, createToggle } from '../support/index.ts'

const MiB = 2 ** 20

/** A `WeakRef` holds its target until the current task ends. */
async function collectGarbage() {
  await new Promise((resolve) => setImmediate(resolve))
  globalThis.gc!()
}

async function heap() {
  await collectGarbage()
  return process.memoryUsage().heapUsed
}

function setUp(cacheOptions: CacheOptions = {}, options = {}) {
  const cache = createCache(cacheOptions)
  let lastId = 0
  const client = createNetworkClient(() => async ({ method, resourceId, queryParams }: any) => {
    if (method === 'DELETE') return undefined
    if (method === 'POST') return { id: ++lastId }
    if (resourceId !== undefined) return { id: resourceId, title: `Post ${resourceId}` }
    const { from = 0, count = 1 } = queryParams ?? {}
    return range(count, from).map((id) => ({ id, title: `Post ${id}`, author: id }))
  })
  const users = createResource<any>({ name: 'users', url: '/users', client, cache })
  const relations = { author: hasOne(() => users) }
  const posts = createResource<any>({ name: 'posts', url: '/posts', client, cache, relations, ...options })
  return { cache, client, posts, api: posts.getApiHandlers() }
}

describe('G12: the heap stays flat', { timeout: 300_000 }, () => {
  test('while a million distinct entities stream through a default cache', async () => {
    const { api } = setUp()
    const empty = await heap()
    const sizes: number[] = []
    for (let from = 0; from < 1_000_000; from += 5000) {
      await api.list({ from, count: 5000 })
      if ((from + 5000) % 200_000 === 0) sizes.push((await heap()) - empty)
    }
    if (process.env.SHOW_HEAP) console.log(sizes.map((size) => (size / MiB).toFixed(1)).join(' '))
    // A cache that forgot nothing would end at five times the first sample.
    expect(Math.max(...sizes)).toBeLessThan(sizes[0]! * 1.3)
  })

  test.each<[string, number, (world: ReturnType<typeof setUp>, id: number) => unknown, object?]>([
    ['pushed and removed', 5000, ({ posts }, id) => (posts.forceUpdate({ id }), posts.forceRemove(id))],
    ['pushed, with meta', 5000, ({ posts }, id) => (posts.forceUpdate({ id }), posts.setMeta(id, { id }))],
    ['created and deleted', 2000, async ({ api }) => api.delete((await api.create({})).id)],
    ['viewed and left', 12_000, ({ posts }, id) => posts.item(id, { passive: true }).subscribe(() => {})()],
    ['only looked at', 12_000, ({ posts }, id) => posts.item(id).getState()],
    [
      'read in batches',
      1500,
      ({ api }, id) => Promise.all([api.get(id), api.get(-id)]),
      { batch: { param: 'id' } },
    ],
    [
      'each under a parent of its own',
      2000,
      ({ posts }, blog) => posts.at({ blog }).forceUpdate({ id: 1 }),
      { url: '/blogs/:blog/posts', scoped: true },
    ],
  ])('while entities are %s', async (_, count, step, options) => {
    const world = setUp({ maxIdle: 100 }, options)
    const sizes: number[] = []
    for (const round of range(4)) {
      for (const id of range(count, round * count)) await step(world, id)
      sizes.push(await heap())
    }
    if (process.env.SHOW_HEAP) console.log(_, sizes.map((size) => (size / MiB).toFixed(1)).join(' '))
    // Under a hundred bytes for each entity of the last two rounds, which no record fits in.
    expect(Math.min(sizes[3]! - sizes[1]!, 2 * (sizes[3]! - sizes[2]!))).toBeLessThan(count * 2 * 100)
  })
})

describe('G12: what is dropped is collected', () => {
  /** In a function of its own, so that the test’s frame holds no promise of the object. */
  const weakly = async (make: () => Promise<object>) => new WeakRef(await make())

  async function expectCollected(refs: WeakRef<object>[]) {
    await collectGarbage()
    await collectGarbage()
    expect(refs.map((ref) => !ref.deref())).toEqual(refs.map(() => true))
  }

  test('an unsubscribed view and its listener, while the cache lives', async () => {
    const { posts } = setUp()
    async function use() {
      const view = posts.list({}, { poll: 60_000, include: { author: true } })
      const listener = () => view
      const stop = view.subscribe(listener)
      await view.load()
      stop()
      return [new WeakRef(view), new WeakRef(listener)]
    }
    await expectCollected(await use())
    expect(posts.getResource(0).author.id).toBe(0)
  })

  test('a dropped cache, though its resources, its toggles and a gcTime timer live', async () => {
    const { posts, client } = setUp()
    const stats = createEndpoint({ name: 'stats', url: '/stats', client, cache: posts.config.cache })
    const toggle = createToggle()
    async function use() {
      const cache = createCache({ gcTime: 60_000, focus: toggle, online: toggle })
      const view = posts.in(cache).list({}, { include: { author: true } })
      const stop = view.subscribe(() => {})
      const [post] = await view.load()
      const answer = (await stats.in(cache).call()) as object
      await posts.in(cache).getApiHandlers().patch(5, { title: 'Edited' })
      stop()
      return [cache, post, answer].map((object) => new WeakRef(object))
    }
    await expectCollected(await use())
    expect([posts.getState(), toggle.listeners.size, stats.config.name]).toEqual([{}, 0, 'stats'])
  })

  test.each<[string, (world: ReturnType<typeof setUp>) => unknown]>([
    ['evicted', ({ api }) => api.list({ from: 10, count: 10 })],
    ['cleared', ({ cache }) => cache.clear()],
    ['replaced', ({ posts }) => posts.forceUpdate({ id: 0, title: 'Other' })],
  ])('an entity that was %s', async (how, drop) => {
    const clock = createClock()
    const world = setUp({ maxIdle: 2, clock })
    const ref = await weakly(async () => (await world.posts.list().load())[0])
    await drop(world)
    clock.advance(2000)
    // A record is rebuilt when it is next read.
    if (how === 'replaced') world.posts.list().getState()
    await expectCollected([ref])
  })

  test('a call’s signal that outlives it holds no answer', async () => {
    const clock = createClock()
    const { api, cache } = setUp({ clock })
    const { signal } = new AbortController()
    const ref = await weakly(() => api.get(1, { signal }))
    cache.clear()
    clock.advance(2000)
    await expectCollected([ref])
    expect(signal.aborted).toBe(false)
  })
})

test('G12: no idle timer keeps a process alive', async () => {
  const started = vi.spyOn(globalThis, 'setTimeout')
  const cleared = vi.spyOn(globalThis, 'clearTimeout')
  onTestFinished(() => void vi.restoreAllMocks())
  const { posts, api } = setUp({ gcTime: 60_000 }, { timeout: 60_000 })
  const view = posts.list({ count: 2 }, { poll: 60_000 })
  const stop = view.subscribe(() => {})
  await view.load()
  stop()
  await api.create({})

  const ended = new Set(cleared.mock.calls.map(([timer]) => timer))
  const timers = started.mock.results.map(({ value }) => value).filter((timer) => !ended.has(timer))
  expect(timers).not.toEqual([])
  expect(timers.filter((timer) => timer.hasRef())).toEqual([])
})

import { inRequest } from './support/next-server.ts'
import { byPage, type Cache } from '@restweave/core'
import { receiverOf } from '@restweave/core/internal'
import { createState } from '@restweave/core/state'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { setUp, watch } from './support/index.ts'

const POSTS = [
  { id: 1, title: 'One' },
  { id: 2, title: 'Two' },
]

/** A browser's cache, and a server that renders from the same API. */
async function setUpSite(options: object = {}, rows: object[] = POSTS) {
  const world = await setUp({ posts: rows as any })
  const { cache, clock, newCache, server } = world
  const receiver = receiverOf(cache)
  const posts = world.resource('posts', options)
  const loadList = (own: typeof posts) => own.list().load()

  /** Renders on the server now. The returned function delivers the snapshot, with or without proof of its time. */
  async function render(load: (own: typeof posts, cache: Cache) => unknown = loadList) {
    clock.advance(1)
    const startedAt = clock.now()
    const own = newCache()
    const before = server.requests.length
    await load(posts.in(own), own)
    server.requests.splice(before)
    const snapshot = JSON.parse(JSON.stringify(inRequest(() => own.dehydrate())))
    clock.advance(1)
    return (isProven = true) =>
      receiver.receive(snapshot, { readAfter: isProven ? startedAt : -Infinity, takenAt: startedAt })
  }
  const edit = (title: string) => void (server.db.posts![0]!.title = title)
  return { ...world, posts, api: posts.getApiHandlers(), render, edit }
}

const titlesOf = ({ data }: { data?: readonly any[] }) => data?.map(({ title }) => title).join()

test('a newer snapshot replaces what the browser read and wrote, with no request', async () => {
  const { posts, api, render, edit, server, pass } = await setUpSite()
  const list = watch(posts.list())
  await api.patch(1, { title: 'Written' })
  await pass()
  edit('Newer')
  server.db.posts!.splice(1, 1, { id: 3, title: 'Three' })
  server.forget()
  expect((await render())()).toBe(true)
  expect(titlesOf(list.now)).toBe('Newer,Three')
  await pass()
  expect(server.lines()).toEqual([])
})

test('a snapshot that may be older never shows, and one read settles it', async () => {
  const { posts, api, render, edit, server, pass } = await setUpSite()
  const list = watch(posts.list())
  await pass()
  const deliver = await render()
  await api.patch(1, { title: 'Written' })
  await pass()
  edit('Latest')
  server.forget()
  list.forget()
  expect(deliver()).toBe(false)
  await pass()
  await pass()
  expect(list.seen(titlesOf).filter((titles) => titles !== 'Written,Two')).toEqual(['Latest,Two'])
  expect(server.lines()).toHaveLength(1)
})

test('a snapshot of unknown time that agrees costs no read, and makes the data fresh', async () => {
  const { posts, render, server, pass } = await setUpSite()
  await posts.list().load()
  await pass(60_000)
  server.forget()
  expect((await render())(false)).toBe(true)
  watch(posts.list())
  watch(posts.item(1))
  await pass()
  expect(server.lines()).toEqual([])
})

test('of two snapshots the later wins, in whichever order they come, with no read', async () => {
  for (const isReversed of [false, true]) {
    const { posts, render, edit, server, pass } = await setUpSite()
    const deliveries = [await render()]
    edit('Later')
    deliveries.push(await render())
    for (const deliver of isReversed ? deliveries.reverse() : deliveries) deliver(false)
    const list = watch(posts.list())
    await pass()
    expect([titlesOf(list.now), server.lines()]).toEqual(['Later,Two', []])
  }
})

test('a pending write stays on top of a newer snapshot, and its refusal uncovers that', async () => {
  const { posts, api, render, edit, server } = await setUpSite()
  await posts.list().load()
  const held = server.hold('PATCH /posts/1')
  api.patch(1, { title: 'Pending' }).catch(() => {})
  await held.arrived()
  edit('Newer')
  ;(await render())()
  expect(posts.getResource(1).title).toBe('Pending')
  await held.refuse()
  expect(posts.getResource(1).title).toBe('Newer')
})

test('a slow read from before a snapshot loses to it, and one from after wins', async () => {
  const { posts, api, render, edit, server } = await setUpSite()
  const early = server.hold('GET /posts/1')
  void api.get(1)
  await early.apply()
  edit('Snapshot')
  const deliver = await render()
  server.db.posts![1]!.title = 'Read'
  const late = server.hold('GET /posts/2')
  void api.get(2)
  await late.apply()
  deliver()
  await early.answer()
  await late.answer()
  expect(titlesOf(posts.list().getState())).toBe('Snapshot,Read')
})

test('an older snapshot does not bring a deleted entity back, though its tombstone was collected', async () => {
  const { posts, api, render, pass } = await setUpSite()
  const deliver = await render()
  await api.delete(1)
  await pass(5000)
  deliver()
  expect(posts.getResource(1)).toBeUndefined()
  expect(titlesOf({ data: await posts.list().load() })).toBe('Two')
})

test('a newer snapshot that found an entity gone removes it', async () => {
  const { posts, render, server, pass } = await setUpSite()
  const list = watch(posts.list())
  await pass()
  server.db.posts!.shift()
  ;(await render((own) => own.item(1).load().catch(String)))()
  expect([titlesOf(list.now), posts.item(1).getState().status]).toEqual(['Two', 'deleted'])
})

test('a list from before a create is shown, and read again', async () => {
  const { posts, api, render, pass } = await setUpSite()
  const deliver = await render()
  await api.create({ title: 'New' })
  deliver()
  const list = watch(posts.list())
  await pass()
  expect(titlesOf(list.now)).toBe('One,Two,New')
})

test('nothing from before a clear lands, and a snapshot from after it does', async () => {
  const { posts, cache, render } = await setUpSite()
  const deliver = await render()
  cache.clear()
  deliver()
  expect(posts.getState()).toEqual({})
  ;(await render())()
  expect(titlesOf(posts.list().getState())).toBe('One,Two')
})

test('a snapshot from before an invalidation is stale, and one from after it is fresh', async () => {
  const { posts, cache, render } = await setUpSite()
  ;(await render())()
  const deliver = await render()
  cache.invalidate()
  deliver()
  expect(posts.list().preview().isFetching).toBe(true)
  ;(await render())()
  expect(posts.list().preview().isFetching).toBe(false)
})

test("a snapshot's first page does not take away the pages that the user has loaded", async () => {
  const { posts, render, edit, server } = await setUpSite({ pagination: byPage({ pageSize: 1 }) })
  server.on('GET /posts', ({ query }) => ({
    body: server.db.posts!.slice(+query.get('page')! - 1).slice(0, 1),
  }))
  const pages = posts.pages()
  await pages.load()
  await pages.loadNext()
  edit('Newer')
  ;(await render((own) => own.pages().load()))()
  expect(titlesOf(pages.getState())).toBe('Newer,Two')
})

test('state that the browser has set outranks any snapshot', async () => {
  const { cache, render } = await setUpSite()
  const tab = createState({ name: 'tab', cache, initial: '', reducers: { set: (_, name: string) => name } })
  const renderTab = (name: string) => render((_, own) => tab.in(own).actions.set(name))
  ;(await renderTab('first'))()
  expect(tab.getState()).toBe('first')
  tab.actions.set('own')
  ;(await renderTab('second'))()
  expect(tab.getState()).toBe('own')
})

test('however snapshots, reads and writes interleave, a row never goes back, and ends no older than any of them', async () => {
  const step = fc.tuple(
    fc.constantFrom('edit', 'write', 'read', 'render', 'deliver', 'deliver unproven', 'wait'),
    fc.nat(),
  )
  const { clock, server, newCache, resource, pass } = await setUp({ posts: [{ id: 1, version: 0 }] })
  const declared = resource('posts')
  const row = server.db.posts![0]!
  const run = async (steps: [string, number][]) => {
    const cache = newCache()
    const receiver = receiverOf(cache)
    const posts = declared.in(cache)
    const list = watch(posts.list())
    await pass()
    const rendered: { snapshot: any; at: number; version: number }[] = []
    let newest = 0
    for (const [kind, index] of steps) {
      clock.advance(1)
      if (kind === 'edit') row.version++
      else if (kind === 'write') await posts.getApiHandlers().patch(1, { version: row.version + 1 })
      else if (kind === 'read') await posts.item(1).refetch()
      else if (kind === 'wait') await pass()
      else if (kind === 'render') {
        const own = newCache()
        const [{ version }] = await declared.in(own).list().load()
        rendered.push({ snapshot: inRequest(() => own.dehydrate()), at: clock.now(), version })
      } else
        for (const { snapshot, at, version } of rendered.splice(index % rendered.length, 1)) {
          receiver.receive(snapshot, { readAfter: kind === 'deliver' ? at : -Infinity, takenAt: at })
          newest = Math.max(newest, version)
        }
      await server.idle()
    }
    await pass()
    await pass()
    list.stop()
    const seen = list.seen(({ data }) => data?.[0].version)
    expect(seen).toEqual(seen.toSorted((a, b) => a - b))
    expect(seen.at(-1)).toBeGreaterThanOrEqual(newest)
  }
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 16 }), run), {
    seed: 1,
    numRuns: 30,
  })
})

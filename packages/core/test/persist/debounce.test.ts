import { expect, test } from 'vitest'
import { createToggle, failure } from '../support/index.ts'
import { ignore, setUpApp } from './app.ts'

const debounce = 300
const burst = [{ title: 'x' }, { userId: null }, { title: 'xy' }]
const merged = { title: 'xy', userId: null }

const type = ({ api }) => burst.map((body) => ignore(api.patch(1, body, { debounce })))
const bodies = ({ requests }) => requests.filter(({ method }) => method !== 'GET').map(({ body }) => body)

test('a burst is stored at once, shows in every tab, and leaves as one request though the leader is hidden', async () => {
  const { server, browser, openWithPosts, pass } = await setUpApp()
  const [a, b] = [await openWithPosts({ cache: { focus: createToggle(false) } }), await openWithPosts()]
  const saved = type(b)
  await pass(debounce - 1)
  expect([browser.records('outbox/').length, a.titles(), bodies(server)]).toEqual([3, ['xy', 'Two'], []])
  await pass(1)
  expect(await Promise.all(saved)).toMatchObject([merged, merged, merged])
  expect(bodies(server)).toEqual([merged])
  for (const app of [a, b]) expect([app.titles(), app.statuses()]).toEqual([['xy', 'Two'], []])
})

test('a burst whose page has closed waits out its time, and leaves as one request', async () => {
  const { server, open, openWithPosts, pass } = await setUpApp()
  const first = await openWithPosts()
  type(first)
  await pass(100)
  first.close()
  const second = await open()
  await pass(debounce - 101)
  expect([second.titles(), bodies(server)]).toEqual([['xy', 'Two'], []])
  await pass(1)
  expect([bodies(server), second.statuses()]).toEqual([[merged], []])
})

test('bursts made with no connection leave as one request', async () => {
  const { server, online, openWithPosts, pass } = await setUpApp()
  const app = await openWithPosts()
  online.set(false)
  for (const body of burst) {
    app.api.patch(1, body, { debounce })
    await pass(5000)
  }
  online.set(true)
  await server.idle()
  expect(bodies(server)).toEqual([merged])
})

test('hiding its page sends it now', async () => {
  const { server, openWithPosts } = await setUpApp()
  const focus = createToggle()
  const [, app] = [await openWithPosts(), await openWithPosts({ cache: { focus } })]
  const saved = type(app)
  focus.set(false)
  await Promise.all(saved)
  expect(bodies(server)).toEqual([merged])
})

test('an abort undoes it in every tab and in the storage', async () => {
  const { server, open, openWithPosts, pass } = await setUpApp()
  const [a, b] = [await openWithPosts(), await openWithPosts()]
  const undo = new AbortController()
  const error = failure(b.api.delete(1, { debounce, signal: undo.signal }))
  await pass(debounce - 1)
  expect(a.titles()).toEqual(['Two'])
  undo.abort()
  expect(await error).toMatchObject({ code: 'aborted', outcome: 'unsent' })
  await pass(debounce)
  for (const app of [a, b, await open()]) expect(app.titles()).toEqual(['One', 'Two'])
  expect(bodies(server)).toEqual([])
})

test('after a reload, discard undoes one patch of a burst and leaves the others', async () => {
  const { server, open, openWithPosts, pass } = await setUpApp()
  const first = await openWithPosts()
  type(first)
  await first.flush()
  first.close()
  const { outbox } = await open()
  expect(await outbox.discard(outbox.getState().writes[1].key)).toBe(true)
  await pass(debounce)
  expect(bodies(server)).toEqual([{ title: 'xy' }])
})

test.each(['the connection is lost', 'the page closes'])(
  'when %s in flight, the repeat has the same key and body, and later patches follow it',
  async (how) => {
    const { server, open, openWithPosts, pass } = await setUpApp()
    const options = { resource: { idempotencyKey: true } }
    let app = await openWithPosts(options)
    const held = server.hold('PATCH /posts/1')
    type(app)
    await pass(debounce)
    ignore(app.api.patch(1, { title: 'xyz' }, { debounce }))
    await pass(debounce)
    if (how === 'the page closes') {
      app.close()
      app = await open(options)
    } else await held.drop()
    await pass(1000)
    expect(bodies(server)).toEqual([merged, merged, { title: 'xyz' }])
    const [one, two, three] = server.requests.map(({ headers }) => headers['idempotency-key'])
    expect([two === one, three === one, app.statuses()]).toEqual([true, false, []])
  },
)

test('a refusal takes the whole burst back in every tab', async () => {
  const { server, openWithPosts, pass } = await setUpApp()
  const apps = [await openWithPosts(), await openWithPosts()]
  server.on('PATCH /posts/1', { status: 422 })
  const errors = type(apps[1]).map(failure)
  await pass(debounce)
  expect(await Promise.all(errors)).toMatchObject([{ status: 422 }, { status: 422 }, { status: 422 }])
  for (const { titles, outbox } of apps)
    expect([titles(), outbox.getState()]).toEqual([['One', 'Two'], { writes: [], failed: [] }])
})

test.each(['discard', 'retry'])('a held burst is one write to %s, from any tab', async (action) => {
  const { server, openWithPosts, pass, reported } = await setUpApp()
  const [a, b] = [await openWithPosts(), await openWithPosts()]
  const held = server.hold('PATCH /posts/1')
  type(b)
  await pass(debounce)
  await held.refuse(500)
  expect([a.statuses(), reported().length]).toEqual([['held', 'held', 'held'], 1])
  await a.outbox[action](a.outbox.getState().writes[2].key)
  await pass(debounce)
  expect(bodies(server)).toEqual(action === 'retry' ? [merged, merged] : [merged])
  for (const app of [a, b])
    expect([app.titles()[0], app.statuses()]).toEqual([action === 'retry' ? 'xy' : 'One', []])
})

test('a page that closes between the receipts of a burst does not have the rest sent again', async () => {
  const { server, browser, open, openWithPosts, pass } = await setUpApp()
  const first = await openWithPosts()
  type(first)
  await first.flush()
  const parts = [...browser.disk].filter(([key]) => key.startsWith('outbox/')).slice(1)
  await pass(debounce)
  first.close()
  for (const [key, text] of parts) browser.disk.set(key, text)
  const second = await open()
  await pass(debounce)
  expect([bodies(server), second.statuses()]).toEqual([[merged], []])
})

test('a burst that cannot be stored still leaves as one request', async () => {
  const { server, browser, openWithPosts, pass, reported } = await setUpApp()
  const app = await openWithPosts()
  browser.fault = () => new Error('Disk error')
  type(app)
  await pass(debounce)
  expect([bodies(server), reported().length]).toEqual([[merged], 1])
})

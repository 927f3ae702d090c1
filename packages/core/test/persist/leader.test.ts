import { describe, expect, test } from 'vitest'
import { failure } from '../support/index.ts'
import { ignore, setUpApp } from './app.ts'

async function setUpTabs(hasLocks, count, options = {}) {
  const world = await setUpApp()
  world.browser.hasLocks = hasLocks
  const apps = []
  while (count--) apps.push(await world.openWithPosts(options))
  const senders = () =>
    world.server.requests
      .filter(({ method }) => method !== 'GET')
      .map(({ line, headers }) => `${line} from ${headers['x-tab']}`)
  return { ...world, apps, senders }
}

describe.each([
  ['with Web Locks', true],
  ['without Web Locks', false],
])('%s', (_, hasLocks) => {
  test.each([true, false])('three tabs send five offline creates five times (keyed: %s)', async (keyed) => {
    const { online, apps, senders } = await setUpTabs(hasLocks, 3, { resource: { idempotencyKey: keyed } })
    online.set(false)
    const created = [0, 1, 2, 0, 1].map((index) => apps[index].api.create({ title: 'New' }))
    for (const app of apps) await app.flush()
    online.set(true)
    await Promise.all(created)
    expect(senders()).toEqual(Array(5).fill('POST /posts from tab 1'))
  })

  test('a slow answer is waited for, and its tab is not taken for closed', async () => {
    const { server, apps, passSeconds, senders } = await setUpTabs(hasLocks, 2)
    const held = server.hold('POST /posts')
    const created = apps[1].api.create({ title: 'New' })
    const edited = apps[1].api.patch(created.tempId, { title: 'Edited' })
    await passSeconds(20)
    expect(apps[1].statuses()).toEqual(['sending', 'waiting'])
    await held.answer()
    await edited
    expect(senders()).toEqual(['POST /posts from tab 1', 'PATCH /posts/100 from tab 1'])
  })

  test("the other tabs keep to the leader's pause", async () => {
    const { server, apps, passSeconds, writes } = await setUpTabs(hasLocks, 3)
    server.on('POST /posts', { status: 429, headers: { 'retry-after': '20' } })
    ignore(apps[2].api.create({ title: 'New' }))
    await passSeconds(19)
    expect(writes()).toHaveLength(1)
  })

  test('a write with credentials of its own is sent by no other tab, even while its own is frozen', async () => {
    const { server, online, apps, passSeconds, senders } = await setUpTabs(hasLocks, 2)
    online.set(false)
    const saved = apps[1].posts.getApiHandlers('special').patch(1, { title: 'Edited' })
    await server.idle()
    apps[1].tab.freeze()
    online.set(true)
    await passSeconds(4)
    apps[1].tab.thaw()
    await saved
    expect(senders()).toEqual(['PATCH /posts/1 from tab 2'])
  })

  test("a refusal whose caller's tab is open is reported by no other", async () => {
    const { server, apps, passSeconds } = await setUpTabs(hasLocks, 3)
    server.on('PATCH /posts/1', { status: 422 })
    expect(await failure(apps[2].api.patch(1, { title: '' }))).toMatchObject({ status: 422 })
    await passSeconds(10)
    for (const { outbox } of apps) expect(outbox.getState().failed).toEqual([])
  })

  test('a refusal whose caller has closed is reported', async () => {
    const { server, apps, passSeconds, reported } = await setUpTabs(hasLocks, 2)
    const held = server.hold('PATCH /posts/1')
    ignore(apps[1].api.patch(1, { title: '' }))
    await held.arrived()
    apps[1].close()
    await held.refuse()
    await passSeconds(6)
    expect(reported()).toEqual([expect.stringContaining('422')])
    expect(apps[0].outbox.getState().failed).toHaveLength(1)
  })

  test('a write whose sender closes is repeated by the next tab, though an older one is frozen', async () => {
    const { server, apps, passSeconds, senders } = await setUpTabs(hasLocks, 3)
    const held = server.hold('PUT /posts/1')
    const saved = apps[2].api.put(1, { title: 'Edited' })
    await held.arrived()
    apps[1].tab.freeze()
    apps[0].close()
    await passSeconds(6)
    await saved
    expect(senders()).toEqual(['PUT /posts/1 from tab 1', 'PUT /posts/1 from tab 3'])
  })

  describe('a frozen tab', () => {
    test('delays the first write of the tab in use by two seconds, and no other', async () => {
      const { server, apps, passSeconds, senders } = await setUpTabs(hasLocks, 3)
      for (const app of apps.slice(0, 2)) app.tab.freeze()
      const first = apps[2].api.create({ title: 'Three' })
      await passSeconds(2)
      await first
      await apps[2].api.delete(1)
      for (const app of apps) app.tab.thaw()
      await server.idle()
      expect(senders()).toEqual(['POST /posts from tab 3', 'DELETE /posts/1 from tab 3'])
      for (const app of apps) expect([app.titles(), app.statuses()]).toEqual([['Two', 'Three'], []])
    })

    test('has its waiting writes sent by a tab that opens later, and hears the answers when it thaws', async () => {
      const { server, online, apps, open, passSeconds, senders } = await setUpTabs(hasLocks, 1)
      const held = server.hold('POST /posts')
      const created = apps[0].api.create({ title: 'Three' })
      await held.refuse(429)
      online.set(false)
      apps[0].tab.freeze()
      online.set(true)
      await open()
      await passSeconds(2)
      apps[0].tab.thaw()
      expect(await created).toMatchObject({ id: 100 })
      await server.idle()
      expect(senders()).toEqual(['POST /posts from tab 1', 'POST /posts from tab 2'])
    })

    test('is passed by the writes that were to follow its write in flight', async () => {
      const { server, online, apps, passSeconds, senders } = await setUpTabs(hasLocks, 2)
      online.set(false)
      const saved = [1, 2].map((id) => apps[1].api.patch(id, { title: 'Edited' }))
      const held = server.hold('PATCH /posts/1')
      await server.idle()
      online.set(true)
      await held.arrived()
      apps[0].tab.freeze()
      await held.answer()
      await passSeconds(2)
      await saved[1]
      apps[0].tab.thaw()
      await saved[0]
      expect(senders()).toEqual(['PATCH /posts/1 from tab 1', 'PATCH /posts/2 from tab 2'])
    })

    test('has a write in flight that holds up another repeated, and its late answer undoes nothing', async () => {
      const { server, browser, apps, passSeconds, writes } = await setUpTabs(hasLocks, 2)
      const held = server.hold('PUT /posts/1')
      const first = apps[0].api.put(1, { title: 'First' })
      await held.arrived()
      apps[0].tab.freeze()
      await held.answer()
      const second = apps[1].api.patch(1, { title: 'Second' })
      await passSeconds(6)
      await second
      apps[0].tab.thaw()
      await first
      await passSeconds(1)
      expect(writes()).toEqual(['PUT /posts/1', 'PUT /posts/1', 'PATCH /posts/1'])
      for (const app of apps) expect(app.titles()).toEqual(['Second', 'Two'])
      expect(browser.records('row/posts/1')).toMatchObject([{ row: { title: 'Second' } }])
    })

    test('has such a write held if it cannot be repeated, and settles it when it thaws', async () => {
      const { server, apps, passSeconds, writes, reported } = await setUpTabs(hasLocks, 2)
      const held = server.hold('POST /posts')
      const { tempId } = apps[1].api.create({ title: 'Three' })
      const edited = apps[1].api.patch(tempId, { title: 'Edited' })
      await held.arrived()
      apps[0].tab.freeze()
      await held.answer()
      await passSeconds(6)
      expect(apps[1].statuses()).toEqual(['held', 'waiting'])
      expect(reported()).toEqual([expect.stringContaining('the page stopped answering')])
      apps[0].tab.thaw()
      await edited
      expect(writes()).toEqual(['POST /posts', 'PATCH /posts/100'])
    })

    test('does not send a write that it had marked, and that another tab has sent since', async () => {
      const { browser, apps, passSeconds, senders } = await setUpTabs(hasLocks, 2)
      browser.fault = (records) => {
        if (![...(records?.values() ?? [])].join().includes('"sending"')) return
        apps[0].tab.freeze()
        return (browser.fault = undefined)
      }
      const saved = ['First', 'Second'].map((title) => apps[1].api.put(1, { title }))
      await passSeconds(9)
      await Promise.all(saved)
      apps[0].tab.thaw()
      await passSeconds(1)
      expect(senders()).toEqual(Array(2).fill('PUT /posts/1 from tab 2'))
    })
  })
})

test('a frozen tab that is known to be open keeps its write in flight while that holds up nothing', async () => {
  const { server, apps, passSeconds, writes } = await setUpTabs(true, 2)
  const held = server.hold('PUT /posts/1')
  const saved = apps[1].api.put(1, { title: 'Edited' })
  await held.arrived()
  apps[0].tab.freeze()
  await held.answer()
  await passSeconds(20)
  apps[0].tab.thaw()
  await saved
  expect(writes()).toHaveLength(1)
})

test('a tab that has missed a whole write finds its rows in the storage', async () => {
  const { server, apps } = await setUpTabs(true, 2)
  apps[0].tab.isMuted = true
  await apps[0].api.create({ title: 'Three' })
  await apps[0].flush()
  apps[0].close()
  await server.idle()
  expect(apps[1].titles()).toEqual(['One', 'Two', 'Three'])
})

test('a leader that has missed the news of a write finds it at the next roll call', async () => {
  const { server, browser, apps, passSeconds, senders } = await setUpTabs(true, 2)
  apps[1].tab.isMuted = true
  const saved = apps[1].api.delete(1)
  await server.idle()
  browser.mail.length = 0
  apps[1].tab.isMuted = false
  await passSeconds(1)
  await saved
  expect(senders()).toEqual(['DELETE /posts/1 from tab 1'])
})

test('without Web Locks, the next tab leads at once when the leader stops', async () => {
  const { apps, senders } = await setUpTabs(false, 2)
  await apps[0].stop()
  await apps[1].api.delete(1)
  expect(senders()).toEqual(['DELETE /posts/1 from tab 2'])
})

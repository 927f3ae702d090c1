import { expect, type Page } from '@playwright/test'
import { startSite, test } from './site.ts'

const statuses = (page: Page) => page.evaluate(() => app.statuses())
const drained = (page: Page) => expect.poll(() => statuses(page)).toEqual([])

/** Fifty writes of every kind, which use each other's temporary ids. With `wait`, each awaits its answer. */
async function makeWrites(wait: boolean) {
  const { api } = app
  const made = async (promise) => (wait ? await promise : promise.catch(() => {}), promise.tempId)
  let previous = 3
  for (let round = 0; round < 5; round++) {
    const user = await made(app.users.getApiHandlers().create({ name: `User ${round}` }))
    const post = await made(api.create({ title: `New ${round}`, userId: user }))
    const spare = await made(api.create({ title: `Spare ${round}`, userId: 1 }))
    await made(api.like(post))
    await made(api.patch(post, { title: `Edited ${round}` }))
    await made(api.put(spare, { title: `Replaced ${round}`, userId: user }))
    await made(api.patch(1, { userId: user }))
    await made(api.like(2))
    await made(app.users.getApiHandlers().patch(user, { name: `Renamed ${round}` }))
    await made(api.delete(previous))
    previous = spare
  }
  await app.flush()
}

test('50 offline writes, the tab closed and two opened, leave the server as if they had been made online', async ({
  browser,
  context,
  site,
}) => {
  const reference = await startSite()
  const elsewhere = await browser.newContext()
  await (await reference.open(elsewhere, { offline: false })).evaluate(makeWrites, true)
  await elsewhere.close()
  reference.close()

  const first = await site.open(context)
  await first.evaluate(() => app.api.list().then(() => {}))
  await context.setOffline(true)
  await first.waitForFunction(() => !navigator.onLine)
  await first.evaluate(makeWrites, false)
  expect(await statuses(first)).toHaveLength(50)
  const titles = await first.evaluate(() => app.titles())
  await first.close()
  expect(site.writes()).toEqual([])

  await context.setOffline(false)
  const tabs = await Promise.all(['a', 'b'].map((name) => site.open(context, { name })))
  for (const tab of tabs) await drained(tab)
  expect(site.db).toEqual(reference.db)
  expect(site.writes().map(({ line }) => line)).toEqual(reference.writes().map(({ line }) => line))
  expect(site.writes()).toHaveLength(50)
  expect(titles).toEqual(site.db.posts.map(({ title }) => title))
  for (const tab of tabs) {
    await expect.poll(() => tab.evaluate(() => Object.values(app.posts.getState()))).toEqual(site.db.posts)
    expect(await tab.evaluate(() => [app.titles(), app.errors])).toEqual([titles, []])
  }
})

/** A create, and an edit that needs its id. */
const createAndEdit = () => {
  const created = app.api.create({ title: 'New' })
  for (const promise of [created, app.api.patch(created.tempId, { title: 'Edited' })]) promise.catch(() => {})
  return app.flush()
}

const steps = {
  async 'before sending'(page: Page) {
    await page.context().setOffline(true)
    await page.waitForFunction(() => !navigator.onLine)
    await page.evaluate(createAndEdit)
  },
  async 'in flight'(page: Page, site) {
    await Promise.all([site.holdAnswer(), page.evaluate(createAndEdit)])
  },
  async 'after the answer, before it is recorded'(page: Page, site) {
    const [answer] = await Promise.all([site.holdAnswer(), page.evaluate(createAndEdit)])
    await page.evaluate(() => (app.disk.isFrozen = true))
    answer()
    await page.waitForFunction(() => app.posts.getResource(100))
  },
}

for (const [step, reach] of Object.entries(steps))
  for (const keyed of [true, false])
    test(`a page closed ${step} creates once, ${keyed ? 'with' : 'without'} an idempotency key`, async ({
      context,
      site,
    }) => {
      const first = await site.open(context, { keyed })
      await reach(first, site)
      await first.close()
      await context.setOffline(false)
      const second = await site.open(context, { keyed })
      const created = () => site.db.posts.slice(3)

      if (keyed || step === 'before sending') {
        await drained(second)
        expect(created()).toEqual([{ id: 100, title: 'Edited' }])
        expect(await second.evaluate(() => app.errors)).toEqual([])
        return
      }
      await expect.poll(() => statuses(second)).toEqual(['held', 'waiting'])
      await expect
        .poll(() => second.evaluate(() => app.errors))
        .toMatchObject([{ message: expect.stringMatching(/held until/) }])
      expect(await second.evaluate(() => app.outbox.discard(app.outbox.getState().writes[0].key))).toBe(true)
      await drained(second)
      expect(site.writes()).toHaveLength(1)
      expect(created()).toEqual([{ id: 100, title: 'New' }])
    })

test('one tab sends, and another takes over in mid-flight when it closes', async ({ context, site }) => {
  const a = await site.open(context, { keyed: true, name: 'a' })
  const b = await site.open(context, { keyed: true, name: 'b' })
  const held = site.holdAnswer()
  const created = b.evaluate(() => app.api.create({ title: 'New' }))
  await held
  await a.close()
  expect(await created).toEqual({ id: 100, title: 'New' })
  expect(site.writes().map(({ headers }) => headers['x-tab'])).toEqual(['a', 'b'])
  expect(site.db.posts).toHaveLength(4)
})

test('a change reaches another tab with no request, and clear wipes both and the storage', async ({
  context,
  site,
}) => {
  const [a, b] = [await site.open(context), await site.open(context)]
  await b.evaluate(() => app.api.list().then(() => {}))
  await a.evaluate(() => app.posts.forceUpdate({ id: 1, title: 'Pushed' }))
  await a.evaluate(() => app.api.delete(2))
  await expect.poll(() => b.evaluate(() => app.titles())).toEqual(['Pushed', 'Post 3'])
  expect(site.requests.map(({ line }) => line)).toEqual(['GET /posts', 'DELETE /posts/2'])

  await context.setOffline(true)
  for (const tab of [a, b]) await tab.waitForFunction(() => !navigator.onLine)
  await a.evaluate(createAndEdit)
  await expect.poll(() => statuses(b)).toHaveLength(2)
  await b.evaluate(() => (app.cache.clear(), app.flush()))
  await drained(a)
  expect(await a.evaluate(async () => [app.posts.getState(), await app.keys()])).toEqual([{}, ['meta']])
})

for (const web of [false, true])
  test(`a reload in the middle of a debounce sends the burst as one request, from ${web ? 'localStorage' : 'IndexedDB'}`, async ({
    context,
    site,
  }) => {
    const page = await site.open(context, { web })
    await page.evaluate(() => {
      for (const title of ['H', 'He', 'Hello'])
        app.api.patch(1, { title }, { debounce: 3000 }).catch(() => {})
      return app.flush()
    })
    await page.reload()
    await page.evaluate(async (web) => void Object.assign(window, { app: await start({ web }) }), web)
    await drained(page)
    expect(site.writes().map(({ body }) => body)).toEqual([{ title: 'Hello' }])
    expect(await page.evaluate(() => app.errors)).toEqual([])
  })

import { readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { test } from './site.ts'

test('restores 100,000 entities, and one edit then writes one record', async ({ context, site }) => {
  test.setTimeout(300_000)
  site.db.posts = Array.from({ length: 100_000 }, (_, id) => ({
    id,
    title: `Post ${id}`,
    userId: 1,
    likes: id % 50,
  }))
  let page = await site.open(context, { offline: false })
  await page.evaluate(() => app.api.list().then(app.flush))

  const times: number[] = []
  for (let run = 0; run < 5; run++) {
    await page.close()
    page = await site.open(context, { offline: false })
    times.push(Math.round(await page.evaluate(() => app.restoreTime)))
  }
  console.log(`Restoring 100,000 entities took ${times.sort((a, b) => a - b).join(', ')} ms`)
  expect(await page.evaluate(() => app.titles().length)).toBe(100_000)

  const written = await page.evaluate(async () => {
    const keys = []
    const { put } = IDBObjectStore.prototype
    IDBObjectStore.prototype.put = function (value, key) {
      keys.push(key)
      return put.call(this, value, key)
    }
    await app.api.patch(7, { title: 'Edited' })
    await app.flush()
    return keys
  })
  expect(written).toEqual(['row/posts/7'])
})

test('opens an IndexedDB database of format 1', async ({ context, site }) => {
  const fixture = readFileSync(new URL('../test/persist/fixtures/format-1.json', import.meta.url), 'utf8')
  const first = await site.open(context, { web: true })
  await first.evaluate(
    (records) =>
      new Promise((resolve) => {
        const request = indexedDB.open('restweave:app', 1)
        request.onupgradeneeded = () => {
          const store = request.result.createObjectStore('records')
          for (const [key, value] of Object.entries(records)) store.put(JSON.stringify(value), key)
        }
        request.onsuccess = () => resolve(request.result.close())
      }),
    JSON.parse(fixture),
  )
  const second = await site.open(context)
  expect(await second.evaluate(() => app.posts.getResource(1).user.name)).toBe('Ada')
  await expect.poll(() => second.evaluate(() => app.statuses())).toEqual(['held'])
  expect(site.writes().map(({ line }) => line)).toEqual(['POST /posts', 'PATCH /posts/1', 'PUT /posts/100'])
})

test('restores in a browser that has no getAllRecords', async ({ context, site }) => {
  await context.addInitScript(() => Reflect.deleteProperty(IDBObjectStore.prototype, 'getAllRecords'))
  const first = await site.open(context)
  await first.evaluate(() => app.api.list().then(app.flush))
  const second = await site.open(context)
  expect(await second.evaluate(() => 'getAllRecords' in IDBObjectStore.prototype)).toBe(false)
  expect(await second.evaluate(() => app.titles())).toEqual(['Post 1', 'Post 2', 'Post 3'])
})

test('a full localStorage is reported, and the app goes on', async ({ context, site }) => {
  const page = await site.open(context, { web: true })
  await page.evaluate(() => app.api.list().then(app.flush))
  await page.evaluate(() => app.api.patch(1, { title: 'x'.repeat(6_000_000) }).then(app.flush))
  expect(await page.evaluate(() => [app.titles()[0].length, app.errors[0].code])).toEqual([
    6_000_000,
    'limit',
  ])
  const next = await site.open(context, { web: true })
  expect(await next.evaluate(() => app.titles().join().slice(0, 50))).toBe('Post 1,Post 2,Post 3')
})

test('a database of a newer layout is reported and left intact', async ({ context, site }) => {
  const first = await site.open(context)
  await first.evaluate(
    () =>
      new Promise((resolve) => {
        const request = indexedDB.open('restweave:app', 2)
        request.onsuccess = () => resolve(request.result.close())
      }),
  )
  const second = await site.open(context)
  expect(await second.evaluate(() => app.api.create({ title: 'New' }))).toEqual({ id: 100, title: 'New' })
  expect(await second.evaluate(() => app.errors)).toMatchObject([
    { message: expect.stringMatching(/cannot be used.*version/) },
  ])
  expect(await second.evaluate(() => indexedDB.databases())).toEqual([{ name: 'restweave:app', version: 2 }])
})

test('a connection that is lost with no event is opened again', async ({ context, site }) => {
  const page = await site.open(context)
  await page.evaluate(() => {
    const { transaction } = IDBDatabase.prototype
    let count = 0
    IDBDatabase.prototype.transaction = function (...args) {
      if (count++ % 2 === 0) this.close()
      return transaction.apply(this, args)
    }
  })
  await context.setOffline(true)
  await page.waitForFunction(() => !navigator.onLine)
  await page.evaluate(() => (void app.api.create({ title: 'New' }), app.flush()))
  expect(await page.evaluate(() => app.outbox.getState().writes)).toMatchObject([{ isStored: true }])
  await context.setOffline(false)
  await expect.poll(() => page.evaluate(() => app.keys())).toContain('row/posts/100')
  expect(await page.evaluate(() => app.errors)).toEqual([])
})

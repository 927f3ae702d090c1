import { readFileSync } from 'node:fs'
import { expect, type Page } from '@playwright/test'
import { test } from './site.ts'

const postsOf = (length, title = 'Post') =>
  Array.from({ length }, (_, id) => ({ id, title: `${title} ${id}` }))

/** Puts `records` in the app's database, where an array stands for a `Map`, and gives all that it then holds as text. */
const disk = (page: Page, records = {}) =>
  page.evaluate(
    (records) =>
      new Promise<{ keys: string[]; text: string }>((resolve) => {
        const request = indexedDB.open('restweave:app', 1)
        request.onupgradeneeded = () => request.result.createObjectStore('records')
        request.onsuccess = () => {
          const transaction = request.result.transaction('records', 'readwrite')
          const store = transaction.objectStore('records')
          for (const [key, value] of Object.entries(records))
            store.put(Array.isArray(value) ? new Map(value) : value, key)
          const [keys, values] = [store.getAllKeys(), store.getAll()]
          transaction.oncomplete = () => {
            request.result.close()
            const text = values.result.flatMap((value) => (value instanceof Map ? [...value] : value)).join()
            resolve({ keys: keys.result as string[], text })
          }
        }
      }),
    records,
  )

const looseRows = async (page) => (await disk(page)).keys.filter((key) => key.startsWith('row/'))
const titlesIn = (page) => page.evaluate(() => Object.values(app.posts.getState()).map(({ title }) => title))

test('an edit and a delete outdate packed rows, whose old data goes after the next start', async ({
  context,
  site,
}) => {
  site.db.posts = postsOf(1500)
  Object.assign(site.db.posts[7]!, { title: 'Overwritten' })
  Object.assign(site.db.posts[8]!, { title: 'Deleted' })
  const first = await site.open(context)
  await first.evaluate(() => app.api.list().then(app.flush))
  expect(await looseRows(first)).toEqual([])
  await first.evaluate(() =>
    Promise.all([app.api.patch(7, { title: 'Edited' }), app.api.delete(8)]).then(app.flush),
  )
  expect(await looseRows(first)).toEqual(['row/posts/7', 'row/posts/8'])

  const expected = site.db.posts.map(({ title }) => title)
  expect(await titlesIn(await site.open(context))).toEqual(expected)
  await expect.poll(() => looseRows(first)).toEqual([])
  expect((await disk(first)).text).not.toMatch(/Overwritten|Deleted/)
  expect(await titlesIn(await site.open(context))).toEqual(expected)
})

test('a large answer replaces rows that have records of their own', async ({ context, site }) => {
  const page = await site.open(context)
  await page.evaluate(() => app.api.list().then(app.flush))
  site.db.posts = postsOf(1500, 'New')
  await page.evaluate(() => app.api.list().then(app.flush))
  expect(await looseRows(page)).toEqual([])
  expect(await titlesIn(await site.open(context))).toEqual(site.db.posts.map(({ title }) => title))
})

for (const what of ['resource', 'cache'])
  test(`clearing the ${what} removes its packed rows`, async ({ context, site }) => {
    site.db.posts = postsOf(1500)
    const page = await site.open(context)
    await page.evaluate(() => Promise.all([app.api.list(), app.users.list().load()]).then(app.flush))
    await page.evaluate(
      (what) => (what === 'cache' ? app.cache.clear() : app.posts.clearStore(), app.flush()),
      what,
    )
    const { text } = await disk(page)
    expect([text.includes('Post'), text.includes('Ada')]).toEqual([false, what === 'resource'])
  })

test('many rows that were stored one by one move into packs', async ({ context, site }) => {
  const posts = postsOf(2500)
  const recordOf = (row) => ({ v: 1, table: 'posts', id: row.id, at: 1, row, whole: true, nested: 0 })
  const first = await site.open(context, { web: true })
  await disk(
    first,
    Object.fromEntries(posts.map((row) => [`row/posts/${row.id}`, JSON.stringify(recordOf(row))])),
  )
  const titles = posts.map(({ title }) => title)
  expect(await titlesIn(await site.open(context))).toEqual(titles)
  await expect.poll(() => looseRows(first), { timeout: 30_000 }).toEqual([])
  expect(await titlesIn(await site.open(context))).toEqual(titles)
})

test('opens packs as they were first stored, and finds a row in them by its key', async ({
  context,
  site,
}) => {
  const fixture = readFileSync(
    new URL('../test/persist/fixtures/format-1-packs.json', import.meta.url),
    'utf8',
  )
  const first = await site.open(context, { web: true })
  await disk(first, JSON.parse(fixture))
  const page = await site.open(context)
  expect(await titlesIn(page)).toEqual(['Packed 1', 'Edited 2', 'Packed é'])
  await page.evaluate(() => (app.posts.clearStore(), app.flush()))
  expect((await disk(page)).keys).toEqual(['meta'])
})

import { asyncStorage, webStorage } from '@restweave/core/persist'
import { describe, expect, test } from 'vitest'
import { ignore, setUpApp } from './app.ts'

function createArea(items: Map<string, string>, room = Infinity) {
  return {
    get length() {
      return items.size
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => void items.delete(key),
    setItem(key, value) {
      if (!items.has(key) && items.size >= room) throw new DOMException('No room', 'QuotaExceededError')
      items.set(key, value)
    },
  } as Storage
}

const kinds = {
  webStorage: (name, items) => webStorage(name, createArea(items)),
  asyncStorage: (name, items) =>
    asyncStorage(name, {
      getAllKeys: async () => [...items.keys()],
      getItem: async (key) => items.get(key) ?? null,
      setItem: async (key, value) => items.set(key, value),
      removeItem: async (key) => items.delete(key),
    }),
}

describe.each(Object.entries(kinds))('%s', (_, create) => {
  test('carries data and writes to the next page', async () => {
    const { server, online, open, openWithPosts, writes } = await setUpApp()
    const items = new Map()
    const first = await openWithPosts({ storage: create('app', items) })
    online.set(false)
    ignore(first.api.create({ title: 'Three' }))
    await first.stop()
    expect((await open({ storage: create('app', items) })).titles()).toEqual(['One', 'Two', 'Three'])
    online.set(true)
    await server.idle()
    expect(writes()).toEqual(['POST /posts'])
  })

  test("clear leaves other names and the app's own keys alone", async () => {
    const { openWithPosts } = await setUpApp()
    const items = new Map([['theme', 'dark']])
    await openWithPosts({ storage: create('app:other', items) })
    const others = [...items.keys()]
    const app = await openWithPosts({ storage: create('app', items) })
    app.cache.clear()
    await app.flush()
    expect([...items.keys()]).toEqual([...others, 'restweave:app:meta'])
  })
})

test('webStorage undoes a batch that does not fit', async () => {
  const { openWithPosts, errors } = await setUpApp()
  const items = new Map()
  await openWithPosts({ storage: webStorage('app', createArea(items, 2)) })
  expect(errors.splice(0)).toMatchObject([{ code: 'limit' }])
  expect([...items.keys()]).toEqual(['restweave:app:meta'])
})

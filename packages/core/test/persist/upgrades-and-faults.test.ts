import { persist } from '@restweave/core/persist'
import { describe, expect, test } from 'vitest'
import { ignore, setUpApp } from './app.ts'

describe('a new version of the app', () => {
  async function setUpOld() {
    const world = await setUpApp()
    const old = await world.openWithPosts()
    world.online.set(false)
    ignore(old.api.patch(1, { title: 'Edited' }))
    await old.flush()
    return { ...world, old }
  }
  const rename = ({ title, ...rest }) => ({ ...rest, heading: title })

  test('migrates each row once, and each write, taking them over from a tab of the old one', async () => {
    const { server, online, open, reported } = await setUpOld()
    const migrate = (data, from) => {
      expect(from).toBe(1)
      return data.kind === 'row' ? { ...data, row: rename(data.row) } : { ...data, body: rename(data.body) }
    }
    ;(await open({ version: 2, migrate })).close()
    expect(reported()).toEqual([expect.stringContaining('version 2 of the app')])
    const { posts } = await open({ version: 2, migrate })
    expect(posts.list().getState().data).toMatchObject([{ heading: 'Edited' }, { heading: 'Two' }])
    online.set(true)
    await server.idle()
    expect(server.requests.map(({ body }) => body)).toEqual([{ heading: 'Edited' }])
  })

  test('with no migrate drops the rows and keeps the writes', async () => {
    const { browser, old, open } = await setUpOld()
    old.close()
    expect((await open({ version: 2 })).statuses()).toEqual(['waiting'])
    expect(browser.records('row/')).toEqual([])
  })

  test('reports a write that migrate drops', async () => {
    const { old, open, reported } = await setUpOld()
    old.close()
    const { outbox } = await open({ version: 2, migrate: () => null })
    expect(reported()).toEqual(['posts: migrate dropped a queued patch'])
    expect(outbox.getState()).toMatchObject({ writes: [], failed: [{ body: { title: 'Edited' } }] })
  })

  test('leaves intact what migrate throws for, so that a later release can have it', async () => {
    const { old, open, reported } = await setUpOld()
    old.close()
    ;(await open({ version: 2, migrate: () => expect.fail('a bug') })).close()
    expect(reported()).toEqual([expect.stringContaining('a bug'), expect.stringContaining('a bug')])
    expect((await open({ version: 2, migrate: (data) => data })).titles()).toEqual(['Edited', 'Two'])
  })
})

describe('trouble with the storage', () => {
  test.each([
    ['{"format":2}', 'Upgrade Restweave'],
    ['{"format":1,"version":5,"cleared":0}', 'version 5 of the app'],
    ['{"form', 'corrupt'],
  ])('under %s nothing is touched, until clear', async (meta, message) => {
    const { browser, open, openWithPosts, reported } = await setUpApp()
    ;(await openWithPosts()).close()
    const before = new Map(browser.disk.set('meta', meta))
    const app = await open()
    expect(app.posts.getState()).toEqual({})
    expect(await app.api.patch(1, { title: 'Edited' })).toMatchObject({ title: 'Edited' })
    await app.flush()
    expect(browser.disk).toEqual(before)
    expect(reported()).toEqual([expect.stringContaining(message)])
    app.cache.clear()
    await app.api.get(2)
    await app.flush()
    expect([...browser.disk.keys()]).toEqual(['meta', 'row/posts/2'])
  })

  test('corrupt records are reported and kept, and the rest is used', async () => {
    const { browser, open, openWithPosts, reported } = await setUpApp()
    ;(await openWithPosts()).close()
    browser.disk.set('row/posts/1', '{"v":1,"row"').set('outbox/x', '{"v":1,"id":"x","state":"waiting"}')
    const app = await open()
    expect(app.titles()).toEqual(['Two'])
    await app.api.list()
    await app.flush()
    expect(reported()).toEqual([
      expect.stringContaining('"row/posts/1"'),
      expect.stringContaining('"outbox/x"'),
    ])
    expect(browser.disk.get('corrupt/row/posts/1')).toBe('{"v":1,"row"')
    expect(browser.disk.has('outbox/x')).toBe(true)
  })

  test('a full disk is reported once, writes go on in memory, and rows are stored when there is room', async () => {
    const { browser, online, errors, open, openWithPosts } = await setUpApp()
    const app = await openWithPosts()
    browser.fault = (records) =>
      records?.size ? new DOMException('No room', 'QuotaExceededError') : undefined
    online.set(false)
    const saved = Promise.all(['a', 'b'].map((title) => app.api.patch(1, { title })))
    await app.flush()
    expect(app.outbox.getState().writes).toMatchObject([{ isStored: false }, { isStored: false }])
    online.set(true)
    await saved
    await app.flush()
    expect(errors.splice(0)).toMatchObject([{ code: 'limit' }])
    browser.fault = undefined
    await app.flush()
    expect((await open()).titles()).toEqual(['b', 'Two'])
  })

  test('a stored create is not sent while it cannot be marked as leaving', async () => {
    const { server, browser, online, openWithPosts, pass, reported, writes } = await setUpApp()
    const app = await openWithPosts()
    online.set(false)
    const saved = app.api.create({ title: 'Three' })
    await app.flush()
    browser.fault = () => new Error('Disk error')
    online.set(true)
    await server.idle()
    expect(writes()).toEqual([])
    expect(reported()).toHaveLength(1)
    browser.fault = undefined
    await pass(1000)
    expect(await saved).toMatchObject({ id: 100 })
  })

  test('blocked storage is reported, and the app works', async () => {
    const { browser, open, reported } = await setUpApp()
    browser.fault = () => new DOMException('Access is denied', 'SecurityError')
    const { api } = await open()
    expect(await api.create({ title: 'Three' })).toMatchObject({ id: 100 })
    expect(reported()).toEqual([expect.stringContaining('Access is denied')])
  })

  test('a value that cannot be stored is reported, and costs no other row or write', async () => {
    const { browser, open, reported } = await setUpApp()
    const { api, posts, flush } = await open()
    class Money {}
    posts.forceUpdate([{ id: 5, price: new Money() }, { id: 6 }])
    await Promise.all([api.create({ price: new Money() }), api.create({})])
    await flush()
    expect(reported()).toEqual([expect.stringContaining('Money'), expect.stringContaining('Money')])
    expect(browser.records('row/').map(({ id }) => id)).toEqual([6, 100, 101])
  })

  test('a write that vanishes from the storage fails aloud', async () => {
    const { browser, online, openWithPosts } = await setUpApp()
    const app = await openWithPosts()
    online.set(false)
    const saved = app.api.patch(1, { title: 'Edited' })
    await app.flush()
    browser.disk.clear()
    online.set(true)
    await expect(saved).rejects.toThrow('vanished')
  })
})

test('persist names what is wrong with its arguments', async () => {
  const { open } = await setUpApp()
  const { cache, start } = await open()
  await expect(persist(cache, {} as any)).rejects.toThrow('needs a storage')
  await expect(start({ resources: ['posts'] })).rejects.toThrow('needs `resources`')
  await expect(start({ version: '2' })).rejects.toThrow('an integer')
  await expect(start()).rejects.toThrow('already called')
})

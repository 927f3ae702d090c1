import { expect, test } from 'vitest'
import { setUpApp } from './app.ts'

test("a put takes a field out of the storage, though only another tab's row had it", async () => {
  const { server, browser, open, openWithPosts, pass } = await setUpApp()
  const app = await open()
  const other = await openWithPosts()
  await other.flush()
  const stored = () => browser.records('row/posts/1')[0].row

  // This tab first sees the post as the put will leave it, and the other then stores its own fuller row.
  server.db.posts[0] = { id: 1, title: 'Bare' }
  await pass()
  await app.api.get(1)
  await app.flush()
  await pass()
  await other.api.get(1)
  await other.flush()
  other.close()
  expect(stored()).toEqual({ id: 1, title: 'Bare', userId: 1 })

  await pass()
  await app.api.put(1, { title: 'Bare' })
  await app.flush()
  expect(stored()).toEqual({ id: 1, title: 'Bare' })
})

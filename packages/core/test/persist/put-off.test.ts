import { expect, test } from 'vitest'
import { setUpApp } from './app.ts'

test('a debounced write that is put off while it is being marked, and falls due again at once, settles', async () => {
  const { server, browser, clock, openWithPosts } = await setUpApp()
  const app = await openWithPosts()
  const type = (title) => void app.api.patch(1, { title }, { debounce: 100 })
  const runJob = async () => {
    browser.jobs.shift()?.run()
    await server.idle()
  }
  type('a')
  await app.flush()

  browser.isManual = true
  clock.advance(100)
  await server.idle()
  type('ab')
  await runJob()
  clock.advance(100)
  const held = server.hold('PATCH /posts/1')
  while (browser.jobs.length) await runJob()
  browser.isManual = false
  await held.answer()
  await app.flush()
  await server.idle()
  expect([app.statuses(), server.db.posts[0].title]).toEqual([[], 'ab'])
})

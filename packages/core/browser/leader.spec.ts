import { expect, type Page } from '@playwright/test'
import { test } from './site.ts'

const outcome = (page: Page) => page.evaluate(() => [app.statuses(), app.errors])

/** Playwright keeps every page visible, and a visible page cannot be frozen. Pausing its script has the same effect. */
async function freeze(page: Page) {
  const session = await page.context().newCDPSession(page)
  await session.send('Debugger.enable')
  const paused = new Promise((resolve) => session.once('Debugger.paused', resolve))
  const resumed = session.send('Runtime.evaluate', { expression: 'debugger' })
  await paused
  return () => session.send('Debugger.resume').then(() => resumed)
}

test('a frozen tab does not stop the writes of the tab in use, and repeats none when it thaws', async ({
  context,
  site,
}) => {
  const old = await site.open(context, { name: 'old' })
  const page = await site.open(context, { name: 'new' })
  const thaw = await freeze(old)
  expect(await page.evaluate(() => app.api.create({ title: 'New' }))).toMatchObject({ id: 100 })
  await thaw()
  await old.evaluate(() => app.api.delete(1))
  expect(await old.evaluate(() => app.posts.getResource(100))).toMatchObject({ title: 'New' })
  expect(site.writes().map(({ line }) => line)).toEqual(['POST /posts', 'DELETE /posts/1'])
  for (const tab of [old, page]) await expect.poll(() => outcome(tab)).toEqual([[], []])
})

for (const keyed of [true, false])
  test(`without Web Locks, three tabs send five creates five times, ${keyed ? 'with' : 'without'} a key`, async ({
    playwright,
    launchOptions,
    site,
  }) => {
    const args = [
      ...(launchOptions.args ?? []),
      '--host-resolver-rules=MAP plain.test 127.0.0.1',
      '--no-proxy-server',
    ]
    const browser = await playwright.chromium.launch({ ...launchOptions, args })
    try {
      const context = await browser.newContext()
      const tabs: Page[] = []
      for (const name of 'abc') tabs.push(await site.open(context, { keyed, name }, 'plain.test'))
      expect(await tabs[0].evaluate(() => 'locks' in navigator)).toBe(false)
      await context.setOffline(true)
      for (const tab of tabs) await tab.waitForFunction(() => !navigator.onLine)
      for (const index of [0, 1, 2, 1, 2])
        await tabs[index].evaluate(() => (void app.api.create({ title: 'New' }), app.flush()))
      await context.setOffline(false)
      for (const tab of tabs) await expect.poll(() => outcome(tab)).toEqual([[], []])
      expect(site.writes()).toHaveLength(5)

      const held = site.holdAnswer()
      await tabs[2].evaluate(() => void app.api.put(1, { title: 'Edited' }))
      await held
      await tabs[0].close()
      await expect.poll(() => outcome(tabs[2]), { timeout: 15_000 }).toEqual([[], []])
    } finally {
      await browser.close()
    }
  })

import { ATLANTA, Demo, expect, test } from './demo.ts'

/** Stops the page's timers, so that the test decides when a delayed answer arrives. */
async function stopTime(page) {
  await page.clock.install()
  await page.clock.pauseAt(Date.now() + 5000)
}

test('with latency, an edit shows at once and stays pending for that long', async ({ demo, page }) => {
  await demo.network.getByRole('slider').fill('3000')
  await stopTime(page)
  const answered = page.waitForEvent('response')
  await demo.rename('Peach Field')
  await demo.expectName('Peach Field')
  await answered
  await page.clock.runFor(2500)
  await expect(demo.total('Pending writes')).toHaveText('1')
  await expect(demo.outbox).toContainText('sending')
  await page.clock.resume()
  await expect(demo.total('Pending writes')).toHaveText('0')
  await expect(demo.log.first()).toContainText('PATCH /airports/ATL 200')
})

test('an old answer that arrives after a newer write does not undo it', async ({ demo, page }) => {
  await demo.toggle('Reorder answers').check()
  await stopTime(page)
  const read = page.waitForResponse(/airports\?.*_page=1/)
  await demo.network.getByRole('button', { name: 'Refetch all' }).click()
  await read
  const written = page.waitForResponse((response) => response.request().method() === 'PATCH')
  await demo.rename('Peach Field')
  await written
  // A later read could put the name right again, so each one that shows is noted.
  const shown = await page.locator('#react [data-airport=ATL]').evaluateHandle((element) => {
    const names = new Set([element.textContent])
    new MutationObserver(() => names.add(element.textContent)).observe(element, {
      characterData: true,
      childList: true,
      subtree: true,
    })
    return names
  })
  await page.clock.resume()
  await expect(demo.log.filter({ hasText: /airports\?_page=1.*overtaken/ })).toHaveCount(1)
  await demo.idle()
  await demo.expectName('Peach Field')
  expect(await shown.evaluate((names) => [...names])).toEqual(['Peach Field'])
})

test('a reload while offline keeps the queued edits, and reconnecting sends them in order', async ({
  demo,
  page,
  server,
}) => {
  await page.getByRole('button', { name: 'Go offline, edit, reload' }).click()
  await demo.rename('Peach Field')
  await demo.vue.getByLabel('Delete ATL to DFW').click()
  await demo.setFlights('ATL to MCO', 20_000)
  await demo.addRoute('FAR')
  await expect(demo.outbox.locator('.tag')).toHaveText(Array(4).fill('waiting'))

  await page.reload()
  await expect(demo.toggle('Offline')).toBeChecked()
  await expect(page.locator('#status')).toHaveText('Offline, 4 edits queued')
  await expect(demo.total('Pending writes')).toHaveText('4')
  await expect(page.locator('[data-airport=ATL]:not(input)')).toHaveText(Array(7).fill('Peach Field'))
  await expect(page.locator('.bars .code')).toContainText(['MCO', 'FAR', 'LGA'])
  await expect(page.locator('[data-step=offline]')).toHaveAttribute('data-done')
  expect(demo.requests).toEqual([])

  await demo.toggle('Offline').uncheck()
  await expect(demo.outbox).toHaveCount(0)
  expect(
    demo.requests.filter((line) => !line.startsWith('GET')).map((line) => line.replace(/\d+$/, 'n')),
  ).toEqual(['PATCH /airports/ATL', 'DELETE /routes/n', 'PATCH /routes/n', 'POST /routes'])
  await demo.expectName('Peach Field')
  await demo.expectRoutes(173, 'MCO')
  await expect(demo.vue).toContainText('Hector')
  await expect(page.locator('[role=alert]:not(:empty)')).toHaveCount(0)
  expect(await server.read('/airports/ATL')).toMatchObject({ name: 'Peach Field' })
  expect(await server.read('/routes?originId=ATL&flights_gte=12000')).toMatchObject([
    { destinationId: 'MCO' },
    { destinationId: 'FAR' },
  ])
})

test('a queued edit can be discarded', async ({ demo }) => {
  await demo.toggle('Offline').check()
  await demo.rename('Peach Field')
  await demo.expectName('Peach Field')
  await demo.outbox.getByRole('button', { name: 'Discard' }).click()
  await demo.expectName(ATLANTA)
  await expect(demo.total('Pending writes')).toHaveText('0')
})

test('an edit that was in flight at a reload is held until it is retried', async ({ demo, page, server }) => {
  const release = await demo.holdWrites()
  await demo.rename('Peach Field')
  await expect.poll(() => demo.requests).toEqual(['PATCH /airports/ATL'])
  await page.reload()
  await expect(demo.outbox).toContainText('held')
  release()
  await demo.outbox.getByRole('button', { name: 'Retry' }).click()
  await expect(demo.outbox).toHaveCount(0)
  expect(await server.read('/airports/ATL')).toMatchObject({ name: 'Peach Field' })
})

test('what was missed while offline shows after reconnecting', async ({ demo, other }) => {
  await demo.toggle('Offline').check()
  await other.rename('Peach Field')
  await other.addRoute('FAR')
  await other.expectRoutes(174, 'FAR')
  await other.idle()
  await demo.expectName(ATLANTA)
  await demo.toggle('Offline').uncheck()
  await demo.expectName('Peach Field')
  await demo.expectRoutes(174, 'FAR')
  // The routes come again as lists, not one by one.
  expect(demo.requests.filter((line) => line.includes('/routes/'))).toEqual([])
})

test('an airport chosen while offline loads after reconnecting', async ({ demo, page }) => {
  await demo.toggle('Offline').check()
  await demo.react.getByRole('radio', { name: 'SEA' }).check()
  await expect(demo.vue.getByRole('heading', { name: 'Seattle-Tacoma Intl' })).toBeVisible()
  for (const pane of [demo.redux, demo.vue]) await expect(pane).toContainText('There is no connection')
  await demo.toggle('Offline').uncheck()
  await demo.expectRoutes(56, 'LAX')
  await expect(page.locator('[role=alert]:not(:empty)')).toHaveCount(0)
})

test('stored data gives way to what changed while the page was closed', async ({ demo, page, server }) => {
  // With no connection, the name can only have come from the storage.
  await demo.toggle('Offline').check()
  await page.reload()
  await demo.expectName(ATLANTA)
  await demo.toggle('Offline').uncheck()
  await expect(demo.log.filter({ hasText: /\/airports\?_page=1 200/ })).not.toHaveCount(0)
  await demo.idle()
  await page.goto('about:blank')
  await page.request.patch(`${server.url}api/airports/ATL`, { data: { name: 'Changed meanwhile' } })
  await page.goto(server.url)
  await demo.expectName('Changed meanwhile')
})

test('the guide sets each step up, and ticks it off once it has happened', async ({
  demo,
  page,
  context,
}) => {
  const done = page.locator('#guide [data-done]')
  for (const [index, step] of ['Rename an airport', 'Make an edit fail'].entries()) {
    await page.getByRole('button', { name: step }).click()
    await expect(done).toHaveCount(index)
    await page.keyboard.type(`Name ${index}\n`)
    await expect(done).toHaveCount(index + 1)
    await demo.expectName('Name 0')
  }
  const opened = context.waitForEvent('page')
  await page.getByRole('link', { name: 'Open a second window' }).click()
  const second = new Demo(await opened)
  await second.rename('From afar')
  await expect(done).toHaveCount(3)
  await demo.expectName('From afar')
  await second.page.close()
})

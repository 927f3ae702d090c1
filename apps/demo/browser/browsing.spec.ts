import { readFileSync } from 'node:fs'
import { ATLANTA, expect, test } from './demo.ts'

test('it opens on the busiest airport, with the real data in four panes', async ({ demo, page }) => {
  await expect(demo.react.getByRole('status')).toHaveText('3,376 airports')
  await expect(demo.react.locator('.code')).toContainText(['ATL', 'ORD', 'DFW', 'DEN'])
  await demo.expectName(ATLANTA)
  await demo.expectRoutes(173, 'LGA')
  await expect(page.locator('.map .land')).toHaveAttribute('d', /^M/)
  await expect(page.getByRole('contentinfo')).toContainText('vega-datasets')
  // Both clients are at work, and the related airports came in a batch.
  await expect(demo.log.filter({ hasText: /\/airports\?id=\[\d+ ids\].*fetch/ }).first()).toBeVisible()
  await expect(demo.log.filter({ hasText: /\/routes.*axios/ })).toHaveCount(2)
})

test('search and the filter narrow the airports, and a search made before asks nothing', async ({ demo }) => {
  const search = demo.react.getByRole('searchbox')
  const total = demo.react.getByRole('status')
  await demo.react.getByLabel('With flights').check()
  await expect(total).toHaveText('303 airports')
  await search.fill('chicago')
  await expect(demo.react.locator('.code')).toHaveText(['ORD', 'MDW'])
  await search.fill('a&b=(')
  await expect(demo.react).toContainText('No airport matches.')
  demo.requests.length = 0
  await search.fill('chicago')
  await expect(total).toHaveText('2 airports')
  expect(demo.requests).toEqual([])
})

test('the airports load as they are scrolled', async ({ demo }) => {
  const rows = demo.react.getByRole('radio')
  for (const count of [30, 60, 90]) {
    await expect(rows).toHaveCount(count)
    await demo.react.locator('.scroll').evaluate((list) => list.scrollTo(0, list.scrollHeight))
  }
  await expect(rows).toHaveCount(120)
})

test('the routes turn by page, from one airport or from all', async ({ demo, server }) => {
  const ends = async (query) =>
    (await server.read(`/routes?_sort=flights&_order=desc&_limit=6&${query}`)).flatMap((route) => [
      route.originId,
      route.destinationId,
    ])
  const codes = demo.redux.locator('.code')
  await demo.redux.getByLabel('Next page').click()
  await expect(codes).toHaveText(await ends('originId=ATL&_page=2'))
  await expect(demo.redux.getByRole('navigation')).toHaveText('2 of 29')
  await demo.redux.getByLabel('Previous page').click()
  await expect(codes).toHaveText(await ends('originId=ATL&_page=1'))
  await demo.redux.getByLabel('Only from ATL').uncheck()
  await expect(demo.redux.getByRole('status')).toHaveText('5,366 routes')
  await expect(codes).toHaveText(await ends('_page=1'))
})

test('an airport chosen in the list or on the map shows in every pane, and after a reload', async ({
  demo,
  page,
}) => {
  await demo.react.getByRole('radio', { name: 'SEA' }).check()
  await demo.expectRoutes(56, 'LAX')
  await expect(demo.plain.getByRole('img')).toHaveAccessibleName('Map of 56 routes from Seattle-Tacoma Intl')
  await page.locator('.stop', { hasText: 'Denver' }).click()
  await expect(demo.react.getByRole('radio', { name: 'DEN' })).toBeChecked()
  await expect(demo.vue.getByRole('heading', { name: 'Denver Intl' })).toBeVisible()
  await expect(demo.redux.getByLabel('Only from DEN')).toBeChecked()
  await page.reload()
  await expect(demo.vue.getByRole('heading', { name: 'Denver Intl' })).toBeVisible()
})

test('an airport with no routes and no place on the map says so', async ({ demo }) => {
  await demo.react.getByRole('searchbox').fill('Yap')
  await demo.react.getByRole('radio', { name: 'YAP' }).check()
  await expect(demo.plain).toContainText('YAP is off this map')
  await expect(demo.redux).toContainText('No routes from YAP')
  await expect(demo.vue).toContainText('No routes from YAP')
})

test('every file behind a Source button shows as it is on disk', async ({ demo, page }) => {
  const dialog = page.getByRole('dialog')
  const buttons = await demo.page.locator('[data-source]').all()
  expect(buttons).toHaveLength(5)
  for (const button of buttons) {
    await button.click()
    for (const path of (await button.getAttribute('data-source'))!.split(' ')) {
      await dialog.getByRole('button', { name: path.split('/').at(-1), exact: true }).click()
      const text = readFileSync(new URL(`../src/${path}`, import.meta.url), 'utf8')
      expect(await dialog.locator('code').textContent()).toBe(text.trimEnd())
    }
    await page.keyboard.press('Escape')
    await expect(button).toBeFocused()
  }
})

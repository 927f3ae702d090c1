import AxeBuilder from '@axe-core/playwright'
import { ATLANTA, expect, test } from './demo.ts'

test('it can be worked by keyboard alone', async ({ demo, page }) => {
  const { keyboard } = page
  async function tabTo(target, key = 'Tab') {
    const element = await target.elementHandle()
    for (let presses = 0; presses < 40; presses++) {
      await keyboard.press(key)
      if (await element.evaluate((element) => element === document.activeElement)) return
    }
    throw new Error(`40 presses of ${key} did not reach ${target}`)
  }

  await tabTo(demo.react.getByRole('radio', { name: 'ATL' }))
  await keyboard.press('ArrowDown')
  await expect(demo.vue.getByRole('heading', { name: "Chicago O'Hare" })).toBeVisible()
  await keyboard.press('ArrowUp')

  const rename = demo.react.getByRole('button', { name: 'Rename ATL' })
  await tabTo(rename)
  await keyboard.type('\nNever mind')
  await keyboard.press('Escape')
  await expect(rename).toBeFocused()
  await demo.expectName(ATLANTA)
  await keyboard.type('\nPeach Field\n')
  await expect(rename).toBeFocused()
  await demo.expectName('Peach Field')

  const flights = demo.redux.getByTitle('Edit flights, ATL to DFW')
  await tabTo(flights)
  await keyboard.type('\n11000\n')
  await demo.expectRoutes(173, 'DFW')
  await expect(flights).toBeFocused()

  await tabTo(demo.vue.getByLabel('New route to'))
  await keyboard.type('FAR\n')
  await demo.expectRoutes(174, 'FAR')

  await tabTo(page.getByRole('link', { name: 'Skip the routes' }))
  await keyboard.press('Enter')
  await tabTo(demo.toggle('Offline'))
  await keyboard.press('Space')
  await expect(page.locator('#status')).toHaveText('Offline')
})

for (const colorScheme of ['light', 'dark'] as const)
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme })

    test('axe finds no fault, with an error and a queued edit showing', async ({ demo, page }) => {
      test.slow()
      await demo.toggle('Fail writes').check()
      await demo.rename('Refused')
      await expect(demo.vue.getByText('Rolled back')).toBeVisible()
      await demo.toggle('Offline').check()
      await demo.setFlights('ATL to MCO', 20_000)
      await expect(demo.outbox).toContainText('waiting')
      // The rows past the tenth are more of the same.
      const { violations } = await new AxeBuilder({ page }).exclude('.bars li:nth-child(n + 11)').analyze()
      expect(violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`))).toEqual([])
    })
  })

test.describe('on a phone', () => {
  test.use({ viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true })

  test('every pane can be reached and fits, whatever the name', async ({ demo, page }) => {
    const name = 'W'.repeat(80)
    await demo.rename(name, 'redux')
    await demo.expectName(name)
    for (const pane of ['React', 'Plain', 'Redux', 'Vue', 'Network']) {
      await page.getByRole('link', { name: pane, exact: true }).tap()
      await expect(demo[pane.toLowerCase()].getByRole('heading').first()).toBeInViewport()
    }
    const overflowing = await page
      .locator('html, .pane, .body, .scroll')
      .evaluateAll((all) =>
        all.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.className),
      )
    expect(overflowing).toEqual([])
    await demo.toggle('Offline').tap()
    await expect(page.locator('#status')).toHaveText('Offline')
  })
})

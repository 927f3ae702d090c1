import { test as base, expect, type Page } from '@playwright/test'
import { buildPage } from '../server/page.js'
import { serve } from '../server/serve.js'

export { expect }

export const ATLANTA = 'William B Hartsfield-Atlanta Intl'

export const PENDING = '[data-write=pending], [data-write=loading]'

/** What development builds say of a page that has nothing wrong with it, on a busy machine. */
const HARMLESS = /Download the React DevTools|StateInvariantMiddleware took/

/** The demo in one tab, as a visitor works it. */
export class Demo {
  readonly react
  readonly redux
  readonly vue
  readonly plain
  readonly network
  readonly outbox
  readonly log
  /** The API requests that left the browser, as `PATCH /airports/ATL`. */
  readonly requests: string[] = []
  readonly console: string[] = []

  constructor(readonly page: Page) {
    const pane = (name) => page.getByRole('region', { name })
    this.react = pane('React hooks')
    this.redux = pane('Redux')
    this.vue = pane('Vue + Pinia')
    this.plain = pane('Plain callbacks')
    this.network = pane('Network')
    this.outbox = page.locator('.outbox li')
    this.log = page.locator('.log li')
    page.on('pageerror', (error) => this.console.push(String(error.stack)))
    page.on('console', (message) => HARMLESS.test(message.text()) || this.console.push(message.text()))
    page.on('request', (request) => {
      const [, path] = request.url().split('/api')
      if (path && !path.startsWith('/events')) this.requests.push(`${request.method()} ${path}`)
    })
  }

  async open(url) {
    await this.page.goto(url)
    await expect(this.page.locator('.bars')).toContainText('Lehigh Valley International')
    await expect(this.log.filter({ hasText: 'Listening' })).toHaveCount(1)
    await this.idle()
    this.requests.length = 0
    return this
  }

  async idle() {
    await expect(this.page.locator(`${PENDING}, [aria-busy=true]`)).toHaveCount(0)
  }

  /** Renames the selected airport in one pane. */
  async rename(name, pane = 'vue') {
    if (pane === 'react' || pane === 'redux') await this[pane].getByTitle('Rename').first().click()
    const field = this[pane].getByRole('textbox').first()
    await field.fill(name)
    await field.press('Enter')
  }

  async addRoute(to) {
    await this.vue.getByLabel('New route to').fill(to)
    await this.vue.getByRole('button', { name: 'Add' }).click()
  }

  async setFlights(route, flights) {
    await this.redux.getByTitle(`Edit flights, ${route}`).click()
    await this.redux.getByRole('spinbutton').fill(String(flights))
    await this.page.keyboard.press('Enter')
  }

  /** Checks every place in the four panes that names Atlanta. */
  async expectName(name) {
    await expect(this.page.locator('#react [data-airport=ATL]')).toHaveText(name)
    await expect(this.page.locator('#redux [data-airport=ATL]')).toHaveText(Array(6).fill(name))
    await expect(this.page.locator('#vue [data-airport=ATL]')).toHaveText(name)
    await expect(this.page.locator('#plain input')).toHaveValue(name)
  }

  /** Checks how many routes the three panes that show routes have, and where the busiest goes. */
  async expectRoutes(total, first) {
    await expect(this.page.locator('#redux output')).toHaveText(`${total} routes`)
    await expect(this.page.locator('.routes .code').nth(1)).toHaveText(first)
    await expect(this.page.locator('.bars li')).toHaveCount(total)
    await expect(this.page.locator('.bars .code').first()).toHaveText(first)
    await expect(this.page.locator('.map .arc')).toHaveCount(total)
  }

  total(name) {
    return this.page.locator('.totals div', { hasText: name }).locator('dd')
  }

  toggle(name) {
    return this.network.getByRole('switch', { name })
  }

  /** Holds the page's writes on their way to the server, until the returned function is called. */
  async holdWrites() {
    let release
    const released = new Promise((resolve) => (release = resolve))
    await this.page.route('**/api/{airports,routes}{,/*}', async (route) => {
      if (route.request().method() !== 'GET') await released
      await route.continue().catch(() => {})
    })
    return release
  }
}

/** Each test gets a server of its own, and fails if the page wrote to the console. */
export const test = base.extend<{ server: any; demo: Demo; other: Demo }, { files: any }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  files: [async ({}, use) => use(await buildPage('development')), { scope: 'worker', timeout: 120_000 }],

  async server({ files }, use) {
    const server = await serve(files, 0)
    await use({ ...server, read: async (path) => (await fetch(`${server.url}api${path}`)).json() })
    server.close()
  },

  async demo({ server, page }, use) {
    const demo = await new Demo(page).open(server.url)
    await use(demo)
    expect(demo.console).toEqual([])
    await page.close()
  },

  async other({ server, browser }, use) {
    const context = await browser.newContext()
    const other = await new Demo(await context.newPage()).open(server.url)
    await use(other)
    expect(other.console).toEqual([])
    await context.close()
  },
})

import { expect, test } from '@playwright/test'
import { expectNothingShared, open, recordTexts, serve } from './support.ts'

for (const name of ['nuxt', 'nuxt-scoped'] as const)
  test.describe(name, () => {
    const site = serve(name)

    test('a page with dependent views hydrates with no warning and no doubled request', async ({ page }) => {
      const response = await open(page, `${site.url}/notes`)
      const html = await response!.text()
      expect(html).toContain(`Hello, ${site.user}`)
      expect(html).toContain(`Pinned: Travel of ${site.user}`)
      await expect(page.locator('li a')).toHaveText([/Groceries/, /Travel/])
      expect(site.requests).toEqual(['GET /notes', 'GET /profile'])
      // Once as HTML, and once as data.
      expect(html.match(/Groceries of/g)).toHaveLength(2)
    })

    test('40 users at once share nothing', async () => {
      await expectNothingShared((user) => site.get('/notes', user))
      expect(site.requests).toHaveLength(80)
    })

    test("the default cache serves one request, in a page and in the server's own handlers", async () => {
      for (const path of ['/checks/default-cache', '/checks/handler']) {
        await expectNothingShared((user) => site.get(path, user))
        expect((await site.get(path, site.user)).text).toContain('Version 1')
      }
      expect(site.requests.filter((line) => line === 'GET /notes')).toHaveLength(82)
    })

    test('a store that was loaded with callOnce follows the cache', async ({ page }) => {
      await open(page, `${site.url}/notes`)
      await page.getByRole('button', { name: 'Star' }).first().click()
      await expect(page.locator('li a').first()).toHaveText(`Groceries of ${site.user} ★`)
      await expect(page.locator('ul')).toHaveAttribute('aria-busy', 'false')
      site.api.notesOf(site.user).pop()
      await page.getByRole('button', { name: 'Refresh' }).click()
      await expect(page.locator('li')).toHaveCount(1)
    })

    test('a 401 is rendered, and signing in ends it', async ({ page, context }) => {
      await context.clearCookies()
      const response = await open(page, `${site.url}/notes`)
      expect(response!.status()).toBe(200)
      expect(await response!.text()).toContain('Please sign in')
      await expect(page.getByRole('alert')).toHaveText('Please sign in')
      await page.getByLabel('User').fill('ada')
      await page.getByRole('button', { name: 'Sign in' }).click()
      await expect(page.locator('h1')).toHaveText('Hello, ada')
    })

    test('an item that is 404 hydrates with its error, and is not asked for again', async ({ page }) => {
      const response = await open(page, `${site.url}/notes/99`)
      expect(response!.status()).toBe(404)
      await expect(page.getByRole('alert')).toContainText('404')
      expect(site.requests).toEqual(['GET /notes/99'])
    })

    test("whatever a store's request threw reaches the browser, without the request's headers", async ({
      page,
    }) => {
      const response = await open(page, `${site.url}/checks/errors`)
      await expect(page.locator('li')).toHaveText([
        'deleted 404',
        'true 404',
        'true No such note',
        '401 Sign in first',
        'TypeError mistyped',
        'refused',
      ])
      expect(await response!.text()).not.toContain('SECRET')
      expect(site.browserRequests).toEqual([])
    })

    test('nothing that middleware loads polls on after the response', async ({ page }) => {
      expect((await site.get('/checks/poll', site.user)).text).toContain('Polled')
      const { length } = site.requests
      await page.waitForTimeout(500)
      expect(site.requests).toHaveLength(length)
      expect(site.requests).toContain('GET /news')
    })

    test('navigation waits for an awaited view', async ({ page }) => {
      await open(page, `${site.url}/notes/1`)
      const texts = await recordTexts(page, 'main')
      const { arrival, release } = site.hold('GET /profile')
      await page.getByRole('link', { name: 'Notes' }).click()
      await arrival
      expect(await texts()).toEqual([`Groceries of ${site.user}`])
      release()
      await expect(page.locator('h1')).toHaveText(`Hello, ${site.user}`)
    })

    test('a prerendered page shows the data of the build, and then reads again', async ({ page }) => {
      site.api.news[0].title = 'Version 1.1 is out'
      expect((await site.get('/')).text).toContain('<h2>Version 1 is out')
      await open(page, site.url)
      await expect(page.locator('h2')).toHaveText('Version 1.1 is out')
      expect(site.requests).toEqual(['GET /news'])
    })

    test("a page that the server caches holds no user's data, and is read again", async ({ page }) => {
      expect((await site.get('/checks/cached', 'user0x')).text).not.toContain('user0x')
      site.api.news[0].title = 'Version 1.2 is out'
      await open(page, `${site.url}/checks/cached`)
      await expect(page.locator('h2')).toHaveText('Version 1.2 is out')
      await expect(page.locator('p')).toHaveText(`Groceries of ${site.user}`)
    })
  })

for (const name of ['nuxt-no-module', 'nuxt-no-module-scoped'] as const)
  test.describe(name, () => {
    const site = serve(name)

    test('a page and a handler that make their own caches work without the module', async ({ page }) => {
      await open(page, site.url)
      await expect(page.locator('h2')).toHaveText('Version 1 is out')
      expect(site.requests).toEqual(['GET /news'])
      expect((await site.get('/api/titles')).text).toContain('Version 1 is out')
    })
  })

for (const name of ['nuxt', 'nuxt-scoped'] as const)
  test.describe(`${name} dev`, () => {
    const site = serve(name, 'dev')

    test("a resource's url can be edited while the server runs", async ({ page }) => {
      await open(page, `${site.url}/notes`)
      await page.getByRole('button', { name: 'Star' }).first().click()
      await expect(page.locator('li a').first()).toContainText('★')
      // The page's pinned note has to be found at the new URL too.
      site.api.news.push({ id: 2, title: 'Version 2 is out' })
      const undo = site.edit('shared/api.ts', "url: '/notes'", "url: '/news'")
      try {
        await expect(page.locator('li a').first()).toContainText('Version 1', { timeout: 60_000 })
        // Vite reports the update that failed, just before the page reloads.
        site.warnings = site.warnings.filter((text) => !text.startsWith('[vite]'))
        expect(await site.get('/notes', site.user)).toMatchObject({
          status: 200,
          text: expect.stringContaining('Version 1'),
        })
      } finally {
        undo()
      }
    })
  })
